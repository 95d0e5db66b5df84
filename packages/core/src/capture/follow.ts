import type { EntityManager, EntityMetadata, QueryResult } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import { inSession } from '../orm/compat';
import { toDatabaseCondition, type Condition } from '../orm/conditions';
import { MAX_ROWS, type Execution } from '../orm/dialects/dialect';
import { tenantOf, type Entity } from '../orm/metadata';
import type { RowReader } from '../orm/rows';
import { quotedTable } from '../orm/tables';
import type { Table } from './affected-jobs';
import type { Capture } from './capture';
import { Cascades, tiesOf, TOO_MANY } from './cascades';
import { Effects } from './effects';

/**
 * One call of `follow`. It looks at the rows that match before and after a write, which may insert, change, relink or
 * delete them. Those reads take no lock, since the write's are not known. So a plain update or delete is made to tell
 * its rows as well.
 */
export class FollowedWrite {
  private readonly table: Table;
  private readonly effects: Effects;

  constructor(
    private readonly parts: { capture: Capture; rows: RowReader },
    private readonly em: EntityManager,
    meta: EntityMetadata,
    private readonly send: (jobs: readonly Job[]) => Promise<void>,
  ) {
    this.table = { meta, schema: tenantOf(em, meta, em.schema) };
    this.effects = new Effects(parts.capture.affected);
  }

  async run<T>(where: unknown, write: () => T | Promise<T>): Promise<T> {
    const { capture, rows } = this.parts;
    const { meta, schema } = this.table;
    const transaction: unknown = this.em.getTransactionContext();
    const condition = toDatabaseCondition(this.em, meta, where);
    const before = await this.look(condition, true);
    let told = 0;
    let result: T;
    try {
      result = await capture.connection.intercepting(
        { transaction, schema },
        (execution) => this.intercept(execution)?.then((one) => ((told += one?.affectedRows ?? 0), one)),
        write,
      );
    } catch (error) {
      // Without a transaction, a part of the write may stand.
      if (!transaction) await this.record();
      throw error;
    }
    const seen = new Set(await rows.keysInMany(meta, [...before, ...(await this.look(condition, false))]));
    if (((result as Partial<QueryResult> | null | undefined)?.affectedRows ?? 0) > Math.max(seen.size, told))
      this.effects.unknown(this.table, 'it reached rows that the condition given to follow() does not match');
    await this.record();
    return result;
  }

  /** Notes the rows that match. Before the write, that includes what a delete would take with them. */
  private look(condition: Condition, beforeWrite: boolean): Promise<Entity[]> {
    const { table, effects } = this;
    const { capture, rows } = this.parts;
    const { affected, touched } = capture;
    const { meta } = table;
    return inSession(this.em, async (transaction) => {
      const db = { schema: table.schema, transaction };
      const cascades = new Cascades(affected, rows, db, effects);
      const access = beforeWrite ? await touched.access(db, meta, cascades.tablesOf(meta)) : undefined;
      const found = await touched.select(meta, condition, db, tiesOf(affected, meta));
      if (found.length > MAX_ROWS) return (effects.unknown(table, TOO_MANY), []);
      await cascades.delete(meta, found, access);
      effects.add(found, (some) => affected.change(table, rows.keysIn(meta, some)));
      return found;
    });
  }

  /** Takes a statement that updates or deletes rows of the entity in a transaction. */
  private intercept(execution: Execution): Promise<QueryResult> | undefined {
    const { sql, db } = execution;
    const { meta } = this.table;
    const bare = (name: string): string => name.replace(/["`]/g, '');
    const own = bare(sql.table) === bare(quotedTable(this.em, meta, db.schema));
    if (!own || sql.verb === 'insert' || !db.transaction) return undefined;
    const { capture } = this.parts;
    const plan = capture.plan({ kind: sql.verb, meta, db, form: 'database', silent: true });
    return plan
      .run((intercept) => intercept?.(execution) ?? execution.run())
      .then(async (result) => {
        for await (const jobs of plan.effects.jobs()) await capture.transactions.record(jobs, db.transaction);
        return result as QueryResult;
      });
  }

  private async record(): Promise<void> {
    for await (const jobs of this.effects.jobs()) await this.send(jobs);
  }
}
