import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { toError } from '../../contracts/errors';
import { mapInSlices } from '../../support/lists';
import type { Projection } from '../projection';
import { quotedTable } from '../tables';
import type { WriteSql } from '../write-sql';
import {
  MAX_ROWS,
  selectTarget,
  withoutAdded,
  type Channel,
  type Dialect,
  type Execution,
  type ReadAccess,
  type Report,
} from './dialect';

/** There is one writer at a time, so a read in its transaction sees just what its write will. */
export class Sqlite implements Dialect {
  private readonly locked = new WeakSet<object>();

  constructor(private readonly em: EntityManager) {}

  needsTransaction(verb: WriteSql['verb'], before: boolean): boolean {
    return verb === 'delete' || before;
  }

  /** `returning` gives no old values, and the drivers of MikroORM 6 drop what a delete returns. */
  async report(execution: Execution, projection: Projection, before: boolean): Promise<Report | undefined> {
    const { sql } = execution;
    if (sql.verb === 'delete' || before || execution.method !== 'run') return undefined;
    try {
      const result = await execution.run({ text: sql.returning(projection.selection) });
      const rows = result.rows ?? [];
      if (rows.length > MAX_ROWS) return { result: withoutAdded(result, sql.returns), overflow: true };
      const after = await mapInSlices(rows, (row) => projection.tupleOf(row));
      return { result: withoutAdded(result, sql.returns), after };
    } catch (error) {
      if (/RETURNING is not available on virtual tables/.test(toError(error).message)) return undefined;
      throw error;
    }
  }

  async access(channel: Channel, meta: EntityMetadata): Promise<ReadAccess> {
    await this.lockFile(channel, meta);
    return {
      target: async (execution, projection) => ({ tuples: await selectTarget(execution, projection), locked: false }),
      referring: (_table, read) => read({}),
    };
  }

  /** A transaction that reads and then writes fails if another process wrote in between. This write comes first. */
  private async lockFile(channel: Channel, meta: EntityMetadata): Promise<void> {
    const { schema, transaction } = channel.db;
    if (!transaction || this.locked.has(transaction)) return;
    const text = `delete from ${quotedTable(this.em, meta, schema)} where 0`;
    await channel.query({ text, params: [] }, { method: 'run' });
    this.locked.add(transaction);
  }
}
