import type { EntityMetadata, EntityProperty, QueryResult } from '@mikro-orm/core';
import type { Condition } from '../orm/conditions';
import {
  MAX_ROWS,
  TOO_MANY,
  type Dialect,
  type Execution,
  type PreWriteReader,
  type Referrer,
  type WriteResult,
} from '../orm/dialects/dialect';
import type { WriteConnection } from '../orm/hooks/connection';
import type { Statement, Write } from '../orm/hooks/statement';
import type { Entity } from '../orm/metadata';
import { Projection } from '../orm/projection';
import type { DbContext, RowReader } from '../orm/rows';
import { chunks } from '../support/lists';
import type { Cascades } from './cascades';

/** The foreign keys whose old values are wanted, with the old primary key. Undefined where the new key is enough. */
export type OldValues = readonly EntityProperty[] | undefined;

const RACED = 'it reached rows that the read before it had not seen';

const UNRESTRICTED: PreWriteReader = {
  target: () => Promise.resolve(undefined),
  referring: (_table, read) => read({}),
};

const exceeds = (result: QueryResult | undefined, rows: readonly unknown[]): boolean =>
  (result?.affectedRows ?? 0) > rows.length;

/** Runs a write and learns which rows it affected: from the statement itself where it can tell, or else by a read first. */
export class AffectedRows {
  constructor(
    private readonly rows: RowReader,
    private readonly connection: WriteConnection,
    private readonly dialect: Dialect | undefined,
  ) {}

  needsTransaction({ kind, meta }: Statement, old: OldValues, cascades: Cascades): boolean {
    if (!this.dialect) return false;
    if (kind === 'delete' && cascades.tablesOf(meta).length > 0) return true;
    return this.dialect.needsTransaction(kind === 'delete' ? 'delete' : 'update', old !== undefined);
  }

  /** The rows of a delete go to `cascades`. */
  async of(statement: Statement, write: Write, old: OldValues, cascades: Cascades): Promise<WriteResult> {
    const { dialect } = this;
    if (!dialect) return this.byCondition(statement, write, old, cascades);
    let running: Promise<WriteResult> | undefined;
    const result = await write(statement.db, (execution) => {
      if (running) return undefined;
      const projection = new Projection(this.rows.em, statement.meta, old ?? []);
      running =
        statement.kind === 'delete'
          ? this.delete(dialect, execution, statement.meta, projection, cascades)
          : this.update(dialect, execution, statement, projection, old);
      return running.then(({ result }) => result as QueryResult);
    });
    const unseen = result?.affectedRows ? { resyncCause: 'its SQL has a form that the plugin does not know' } : {};
    return { ...((await running) ?? unseen), result };
  }

  /** For reads that take no lock. */
  reader(db: DbContext, meta: EntityMetadata, tables: readonly Referrer[]): Promise<PreWriteReader> {
    return this.dialect?.reader(this.connection.queryable(db), meta, tables, false) ?? Promise.resolve(UNRESTRICTED);
  }

  /** Reads rows that the transaction has just written. */
  async written(
    { meta, db }: Statement,
    keys: readonly string[],
    fields: readonly EntityProperty[],
  ): Promise<Entity[]> {
    const found: Entity[][] = [];
    for (const some of chunks(keys, 1000)) {
      const where = this.rows.codec(meta).condition(some, 'database');
      found.push(await this.select(meta, where, { ...db, ...this.dialect?.ownRows }, fields));
    }
    return found.flat();
  }

  select(meta: EntityMetadata, where: Condition, db: DbContext, fields: OldValues = []): Promise<Entity[]> {
    return this.rows.selectKeys(meta, where, fields, { ...db, limit: MAX_ROWS + 1 });
  }

  private async update(
    dialect: Dialect,
    execution: Execution,
    { kind, meta, where }: Statement,
    projection: Projection,
    old: OldValues,
  ): Promise<WriteResult> {
    const report = await dialect.report(execution, projection, old !== undefined);
    if (report) return report;
    const run = async (): Promise<WriteResult> =>
      (old && (await dialect.report(execution, projection, false))) ?? { result: await execution.run() };
    const reader = await dialect.reader(execution, meta, [], false);
    if (kind === 'upsert') {
      const conflicting = where?.();
      const before = conflicting ? await this.select(meta, conflicting, execution.db, old) : [];
      return { ...(await run()), before };
    }
    const selected = (await reader.target(execution, projection))?.selected ?? [];
    const written = await run();
    const resyncCause = written.resyncCause ?? this.doubtOf(execution, written.result, selected);
    return { ...written, before: await projection.rows(selected), resyncCause };
  }

  /** Afterwards the database no longer knows what a delete took with it, so that is read first, under its locks. */
  private async delete(
    dialect: Dialect,
    execution: Execution,
    meta: EntityMetadata,
    projection: Projection,
    cascades: Cascades,
  ): Promise<WriteResult> {
    const run = async (): Promise<WriteResult | undefined> => {
      const report = await dialect.report(execution, projection, true);
      await cascades.delete(meta, report?.before ?? []);
      return report;
    };
    const tables = cascades.tablesOf(meta);
    const alone = tables.length === 0 && (await run());
    if (alone) return alone;

    const { transaction } = execution.db;
    const reader = await dialect.reader(execution, meta, tables, Boolean(transaction));
    const { selected = [], locked = false } = (await reader.target(execution, projection)) ?? {};
    if (selected.length > MAX_ROWS) return { result: await execution.run(), resyncCause: TOO_MANY };
    await cascades.delete(meta, await projection.rows(selected), reader);

    const keys = locked && !execution.sql.returns ? projection.matching(selected) : undefined;
    const confined = keys && dialect.confine?.(execution.sql, keys);
    const told = confined ? undefined : await run();
    const result = told?.result ?? (await execution.run(confined));
    if (!confined && !told) return { result, resyncCause: this.doubtOf(execution, result, selected) };
    const counted = transaction ? await reader.missed?.(cascades.seen, !confined) : undefined;
    return { result, resyncCause: told?.resyncCause ?? ((counted ?? exceeds(result, selected)) ? RACED : undefined) };
  }

  /** Why the rows that were read first may not be those that the write met. */
  private doubtOf({ sql }: Execution, result: QueryResult | undefined, read: readonly Entity[]): string | undefined {
    if (read.length > MAX_ROWS) return TOO_MANY;
    if (sql.isRandom(this.rows.em.getPlatform())) return 'its condition is random';
    return exceeds(result, read) ? RACED : undefined;
  }

  /** For a database whose statements are not read: the driver finds the rows by the write's condition. */
  private async byCondition(
    { kind, meta, db, where }: Statement,
    write: Write,
    old: OldValues,
    cascades: Cascades,
  ): Promise<WriteResult> {
    const condition = where?.() ?? (kind === 'upsert' ? undefined : {});
    const before = condition ? await this.select(meta, condition, db, old) : [];
    if (before.length > MAX_ROWS) return { result: await write(db), resyncCause: TOO_MANY };
    if (kind === 'delete') await cascades.delete(meta, before, UNRESTRICTED);
    const result = await write(db);
    return { result, before, resyncCause: kind !== 'upsert' && exceeds(result, before) ? RACED : undefined };
  }
}
