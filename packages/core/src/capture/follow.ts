import type { EntityManager, EntityMetadata, QueryResult } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import { inSession } from '../orm/compat';
import type { Condition } from '../orm/conditions';
import { toDatabaseCondition } from '../orm/database-condition';
import { MAX_ROWS, TOO_MANY, type Execution } from '../orm/dialects/dialect';
import { tenantOf, type Entity } from '../orm/metadata';
import { quotedTable } from '../orm/tables';
import { AffectedJobs } from './affected-jobs';
import { CapturedWrite, type CaptureParts } from './captured-write';
import { Cascades } from './cascades';

/**
 * One call of `follow`. It looks at the rows that match before and after a write, which may insert, change, relink or
 * delete them. Those reads take no lock, since the write's are not known. So a plain update or delete is made to tell
 * its rows as well.
 */
export class FollowedWrite {
  private readonly schema?: string;
  private readonly jobs: AffectedJobs;

  constructor(
    private readonly parts: CaptureParts,
    private readonly em: EntityManager,
    private readonly meta: EntityMetadata,
    private readonly send: (jobs: readonly Job[]) => Promise<void>,
  ) {
    this.schema = tenantOf(em, meta, em.schema);
    this.jobs = new AffectedJobs(parts.graph, this.schema);
  }

  async run<T>(where: unknown, write: () => T | Promise<T>): Promise<T> {
    const { connection, rows } = this.parts;
    const { meta, schema, jobs } = this;
    const transaction: unknown = this.em.getTransactionContext();
    const condition = toDatabaseCondition(this.em, meta, where);
    const before = await this.look(condition, true);
    let told = 0;
    let result: T;
    try {
      result = await connection.intercepting(
        { transaction, schema },
        (execution) => this.intercept(execution)?.then((one) => ((told += one?.affectedRows ?? 0), one)),
        write,
      );
    } catch (error) {
      // Without a transaction, a part of the write may stand.
      if (!transaction) await jobs.sendTo(this.send);
      throw error;
    }
    const seen = new Set(await rows.keysInMany(meta, [...before, ...(await this.look(condition, false))]));
    if (((result as Partial<QueryResult> | null | undefined)?.affectedRows ?? 0) > Math.max(seen.size, told))
      jobs.unknown(meta, 'it reached rows that the condition given to follow() does not match');
    await jobs.sendTo(this.send);
    return result;
  }

  /** Notes the rows that match. Before the write, that includes what a delete would take with them. */
  private look(condition: Condition, beforeWrite: boolean): Promise<Entity[]> {
    const { graph, rows, affectedRows } = this.parts;
    const { meta, schema, jobs } = this;
    return inSession(this.em, async (transaction) => {
      const db = { schema, transaction };
      const cascades = new Cascades(graph, rows, db, jobs);
      const reader = beforeWrite ? await affectedRows.reader(db, meta, cascades.tablesOf(meta)) : undefined;
      const found = await affectedRows.select(meta, condition, db, graph.of(meta).linkKeys);
      if (found.length > MAX_ROWS) return (jobs.unknown(meta, TOO_MANY), []);
      await cascades.delete(meta, found, reader);
      jobs.updated(meta, await rows.keysInMany(meta, found));
      return found;
    });
  }

  /** Takes a statement that updates or deletes rows of the entity in a transaction. */
  private intercept(execution: Execution): Promise<QueryResult> | undefined {
    const { sql, db } = execution;
    const { meta, parts } = this;
    const bare = (name: string): string => name.replace(/["`]/g, '');
    const own = bare(sql.table) === bare(quotedTable(this.em, meta, db.schema));
    if (!own || sql.verb === 'insert' || !db.transaction) return undefined;
    return new CapturedWrite(parts, { kind: sql.verb, meta, db, form: 'database', silent: true }).run(
      (_db, intercept) => intercept?.(execution) ?? execution.run(),
      (jobs, transaction) => parts.buffer.record(jobs, transaction),
    ) as Promise<QueryResult>;
  }
}
