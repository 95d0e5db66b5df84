import type { EntityMetadata, EntityProperty, QueryResult } from '@mikro-orm/core';
import type { Entity } from '../metadata';
import type { Projection } from '../projection';
import type { DbContext, SelectOptions } from '../rows';
import type { Sql, WriteSql } from '../write-sql';

/** The most rows that are learnt of one write. Past it, the indexes concerned are synced whole. */
export const MAX_ROWS = 500_000;

export const TOO_MANY = `it reached more than ${MAX_ROWS} rows`;

/** A way to the database beside a write: in its transaction, and under its role. */
export interface Queryable {
  readonly db: DbContext;
  /** `quiet` keeps what is not about rows out of the ORM's query log. */
  query<Row = Entity>(sql: Sql, options?: { quiet?: boolean; method?: 'run' }): Promise<Row[]>;
}

/** The application's statement, on its way to the database. */
export interface Execution extends Queryable {
  readonly sql: WriteSql;
  /** How the caller wants the result. */
  readonly method: 'all' | 'get' | 'run';
  /** Runs it, or another in its place. */
  run(instead?: Partial<Sql>, method?: 'run'): Promise<QueryResult>;
}

/** The result of a write, and its rows in database values. */
export interface WriteResult {
  /** As the application's statement would have given it. */
  readonly result?: QueryResult;
  /** The rows that it changed or deleted, as they were. */
  readonly before?: readonly Entity[];
  /** The rows that it changed or inserted, as they are. */
  readonly after?: readonly Entity[];
  /** Why these may not be all, so that the indexes must be synced whole. */
  readonly resyncCause?: string;
}

/** A table that a write reaches through a foreign key. */
export interface Referrer {
  readonly meta: EntityMetadata;
  readonly foreignKey: EntityProperty;
  /** What the database does to its rows, as far as the metadata says. */
  readonly onDelete: 'delete' | 'update' | 'none';
  /** The properties that are read of it, beside the primary key. */
  readonly fields: readonly EntityProperty[];
}

/** How many rows a delete was seen to take from a table, and to change in it. */
export interface RowCounts {
  deleted: number;
  updated: number;
}

/** The rows that a write is aimed at, as a projection selected them. */
export interface Target {
  readonly selected: readonly Entity[];
  /** They are all of them, and cannot change until it runs. */
  readonly locked: boolean;
}

/** How the rows of one delete, and those that point at them, may be read before it. */
export interface PreWriteReader {
  target(execution: Execution, projection: Projection): Promise<Target | undefined>;
  /** Runs `read` with the options that suit the table. Undefined when it cannot be read. */
  referring(table: Referrer, read: (options: SelectOptions) => Promise<Entity[]>): Promise<Entity[] | undefined>;
  /**
   * After the delete: whether it reached rows that were not seen. It is absent where the database cannot tell.
   * `doubted` says that the delete itself may have met other rows than were read.
   */
  missed?(seen: ReadonlyMap<EntityMetadata, RowCounts>, doubted: boolean): Promise<boolean>;
}

/** How one kind of database tells which rows a write touches, with no lock or privilege that the write lacks. */
export interface Dialect {
  /** Whether learning the rows of such a write takes more than one statement, which must share a transaction. */
  needsTransaction(verb: WriteSql['verb'], before: boolean): boolean;
  /** Runs the write so that it tells its own rows. Undefined, with nothing run, when it cannot. */
  report(execution: Execution, projection: Projection, before: boolean): Promise<WriteResult | undefined>;
  /** `lock` says that a delete of `meta` follows for certain, so that its locks may be taken early. */
  reader(
    connection: Queryable,
    meta: EntityMetadata,
    tables: readonly Referrer[],
    lock: boolean,
  ): Promise<PreWriteReader>;
  /** A delete that takes no more than the rows that a locking read gave, which `keys` matches. */
  confine?(sql: WriteSql, keys: Sql): Sql | undefined;
  /** The options for reading rows that the transaction has just written. */
  readonly ownRows?: SelectOptions;
}

/** Reads the rows that a write is aimed at, by its own table and condition. */
export function selectTarget(
  execution: Execution,
  projection: Projection,
  { extra = [], where = execution.sql.where, lock = '' }: { extra?: string[]; where?: Sql; lock?: string } = {},
): Promise<Entity[]> {
  const columns = [...projection.selection, ...extra].join(', ');
  const text = `select ${columns} from ${execution.sql.table} ${where.text} limit ${MAX_ROWS + 1} ${lock}`;
  return execution.query({ text: text.trimEnd(), params: where.params });
}

/** The result of a write that was given more to return, as it would have been without. */
export function withoutAdded(result: QueryResult, returned: boolean): QueryResult {
  if (!returned) return { ...result, row: undefined, rows: [] };
  const rows = (result.rows ?? []).map((row) =>
    Object.fromEntries(Object.entries(row).filter(([name]) => !/^scout_\d+$/.test(name))),
  );
  return { ...result, row: rows[0], rows };
}
