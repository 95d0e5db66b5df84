import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { toError } from '../../contracts/errors';
import type { Projection } from '../projection';
import { quotedTable } from '../tables';
import type { WriteSql } from '../write-sql';
import {
  MAX_ROWS,
  selectTarget,
  TOO_MANY,
  withoutAdded,
  type Queryable,
  type Dialect,
  type Execution,
  type PreWriteReader,
  type WriteResult,
} from './dialect';

/** There is one writer at a time, so a read in its transaction sees just what its write will. */
export class Sqlite implements Dialect {
  private readonly locked = new WeakSet<object>();

  constructor(private readonly em: EntityManager) {}

  needsTransaction(verb: WriteSql['verb'], before: boolean): boolean {
    return verb === 'delete' || before;
  }

  /** `returning` gives no old values, and the drivers of MikroORM 6 drop what a delete returns. */
  async report(execution: Execution, projection: Projection, before: boolean): Promise<WriteResult | undefined> {
    const { sql } = execution;
    if (sql.verb === 'delete' || before || execution.method !== 'run') return undefined;
    try {
      const result = await execution.run({ text: sql.returning(projection.selection) });
      const rows = result.rows ?? [];
      if (rows.length > MAX_ROWS) return { result: withoutAdded(result, sql.returns), resyncCause: TOO_MANY };
      return { result: withoutAdded(result, sql.returns), after: await projection.rows(rows) };
    } catch (error) {
      if (/RETURNING is not available on virtual tables/.test(toError(error).message)) return undefined;
      throw error;
    }
  }

  async reader(connection: Queryable, meta: EntityMetadata): Promise<PreWriteReader> {
    await this.lockFile(connection, meta);
    return {
      target: async (execution, projection) => ({ selected: await selectTarget(execution, projection), locked: false }),
      referring: (_table, read) => read({}),
    };
  }

  /** A transaction that reads and then writes fails if another process wrote in between. This write comes first. */
  private async lockFile(connection: Queryable, meta: EntityMetadata): Promise<void> {
    const { schema, transaction } = connection.db;
    if (!transaction || this.locked.has(transaction)) return;
    const text = `delete from ${quotedTable(this.em, meta, schema)} where 0`;
    await connection.query({ text, params: [] }, { method: 'run' });
    this.locked.add(transaction);
  }
}
