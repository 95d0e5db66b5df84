import type { EntityMetadata, EntityProperty, QueryResult } from '@mikro-orm/core';
import type { Condition } from '../orm/conditions';
import {
  MAX_ROWS,
  type Dialect,
  type Execution,
  type ReadAccess,
  type Referring,
  type Report,
} from '../orm/dialects/dialect';
import type { WriteConnection } from '../orm/hooks/connection';
import type { Statement, Write } from '../orm/hooks/statement';
import type { Entity } from '../orm/metadata';
import { Projection, type Tuple } from '../orm/projection';
import type { DbContext, RowReader } from '../orm/rows';
import { chunks } from '../support/lists';
import { TOO_MANY, type Cascades } from './cascades';

/** What must be learnt of the rows of a write. */
export interface Question {
  /** Beside the primary key. */
  readonly foreignKeys: readonly EntityProperty[];
  /** Whether their old values matter. */
  readonly before: boolean;
  /** Takes the rows of a delete. */
  readonly cascades: Cascades;
}

/** The rows of a write, in database values. */
export interface Touched {
  readonly result?: QueryResult;
  readonly before?: readonly Entity[];
  readonly after?: readonly Entity[];
  /** Why these may not be all. */
  readonly doubt?: string;
}

const RACED = 'it reached rows that the read before it had not seen';

const UNRESTRICTED: ReadAccess = { target: () => Promise.resolve(undefined), referring: (_table, read) => read({}) };

const exceeds = (result: QueryResult | undefined, rows: readonly unknown[]): boolean =>
  (result?.affectedRows ?? 0) > rows.length;

/** Runs a write and learns which rows it touched: from the statement itself where it can tell, or else by a read first. */
export class TouchedRows {
  constructor(
    private readonly rows: RowReader,
    private readonly connection: WriteConnection,
    private readonly dialect: Dialect | undefined,
  ) {}

  needsTransaction({ kind, meta }: Statement, { before, cascades }: Question): boolean {
    if (!this.dialect) return false;
    if (kind === 'delete' && cascades.tablesOf(meta).length > 0) return true;
    return this.dialect.needsTransaction(kind === 'delete' ? 'delete' : 'update', before);
  }

  async of(statement: Statement, question: Question, write: Write): Promise<Touched> {
    const { dialect } = this;
    if (!dialect) return this.byCondition(statement, question, () => write());
    let touched: Promise<Touched> | undefined;
    const result = await write((execution) => {
      if (touched) return undefined;
      touched = this.inSql(dialect, execution, statement, question);
      return touched.then(({ result }) => result as QueryResult);
    });
    const unseen = result?.affectedRows ? { doubt: 'its SQL has a form that the plugin does not know' } : {};
    return { ...((await touched) ?? unseen), result };
  }

  /** Access for reads that take no lock. */
  access(db: DbContext, meta: EntityMetadata, tables: readonly Referring[]): Promise<ReadAccess> {
    return this.dialect?.access(this.connection.channel(db), meta, tables, false) ?? Promise.resolve(UNRESTRICTED);
  }

  /** Reads rows that the transaction has just written. */
  async written(
    db: DbContext,
    meta: EntityMetadata,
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

  select(
    meta: EntityMetadata,
    where: Condition,
    options: DbContext,
    fields: readonly EntityProperty[],
  ): Promise<Entity[]> {
    const names = fields.map(({ name }) => name);
    const owner = names.every((name) => name in meta.properties) ? meta : meta.root;
    return this.rows.select(owner, where, { ...options, fields: names, limit: MAX_ROWS + 1 });
  }

  private async inSql(
    dialect: Dialect,
    execution: Execution,
    statement: Statement,
    question: Question,
  ): Promise<Touched> {
    const { kind, meta } = statement;
    const projection = new Projection(this.rows.em, meta, question.foreignKeys);
    if (kind === 'delete') return this.delete(dialect, execution, meta, projection, question.cascades);
    const report = await dialect.report(execution, projection, question.before);
    if (report) return this.reported(report, projection);
    const run = async (): Promise<Touched> => {
      const told = question.before ? await dialect.report(execution, projection, false) : undefined;
      return told ? this.reported(told, projection) : { result: await execution.run() };
    };
    const access = await dialect.access(execution, meta, [], false);
    if (kind === 'upsert') {
      const where = statement.where?.();
      const before = where ? await this.select(meta, where, execution.db, question.foreignKeys) : [];
      return { ...(await run()), before };
    }
    const tuples = (await access.target(execution, projection))?.tuples ?? [];
    const touched = await run();
    const doubt = touched.doubt ?? this.doubtOf(execution, touched.result, tuples);
    return { ...touched, before: await projection.rows(tuples), doubt };
  }

  /** Afterwards the database no longer knows what a delete took with it, so that is read first, under its locks. */
  private async delete(
    dialect: Dialect,
    execution: Execution,
    meta: EntityMetadata,
    projection: Projection,
    cascades: Cascades,
  ): Promise<Touched> {
    const run = async (): Promise<Touched | undefined> => {
      const report = await dialect.report(execution, projection, true);
      const touched = report && (await this.reported(report, projection));
      await cascades.delete(meta, touched?.before ?? []);
      return touched;
    };
    const tables = cascades.tablesOf(meta);
    const alone = tables.length === 0 && (await run());
    if (alone) return alone;

    const { transaction } = execution.db;
    const access = await dialect.access(execution, meta, tables, Boolean(transaction));
    const { tuples = [], locked = false } = (await access.target(execution, projection)) ?? {};
    if (tuples.length > MAX_ROWS) return { result: await execution.run(), doubt: TOO_MANY };
    await cascades.delete(meta, await projection.rows(tuples), access);

    const keys = locked && !execution.sql.returns ? projection.matching(tuples) : undefined;
    const confined = keys && dialect.confine?.(execution.sql, keys);
    const told = confined ? undefined : await run();
    const result = told?.result ?? (await execution.run(confined));
    if (!confined && !told) return { result, doubt: this.doubtOf(execution, result, tuples) };
    const counted = transaction ? await access.missed?.(cascades.seen, !confined) : undefined;
    return { result, doubt: told?.doubt ?? ((counted ?? exceeds(result, tuples)) ? RACED : undefined) };
  }

  /** Why the rows that were read first may not be those that the write met. */
  private doubtOf({ sql }: Execution, result: QueryResult | undefined, read: readonly Tuple[]): string | undefined {
    if (read.length > MAX_ROWS) return TOO_MANY;
    if (sql.isRandom(this.rows.em.getPlatform())) return 'its condition is random';
    return exceeds(result, read) ? RACED : undefined;
  }

  /** For a database whose statements are not read: the driver finds the rows by the write's condition. */
  private async byCondition(
    { kind, meta, db, where }: Statement,
    { foreignKeys, cascades }: Question,
    write: () => ReturnType<Write>,
  ): Promise<Touched> {
    const condition = where?.() ?? (kind === 'upsert' ? undefined : {});
    const before = condition ? await this.select(meta, condition, db, foreignKeys) : [];
    if (before.length > MAX_ROWS) return { result: await write(), doubt: TOO_MANY };
    if (kind === 'delete') await cascades.delete(meta, before, UNRESTRICTED);
    const result = await write();
    return { result, before, doubt: kind !== 'upsert' && exceeds(result, before) ? RACED : undefined };
  }

  private async reported({ result, before, after, overflow }: Report, projection: Projection): Promise<Touched> {
    if (overflow) return { result, doubt: TOO_MANY };
    return {
      result,
      before: before && (await projection.rows(before)),
      after: after && (await projection.rows(after)),
    };
  }
}
