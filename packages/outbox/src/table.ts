import { EntitySchema, type Configuration, type EntityManager } from '@mikro-orm/core';
import { ConfigurationError } from '@scout/core';
import { sqlFamily, type SqlFamily } from '@scout/core/internal';

// The stored format, as docs/formats.md describes it. Any change to the columns or their meaning needs a new FORMAT.

export const FORMAT = 1;

/** The `origin` of a row that a trigger wrote. Its `row_key` is a JSON list of column values. */
export const TRIGGER = 'trigger';

const ENTITY = 'ScoutOutbox';

/** Milliseconds since 1970 by the database's clock, the only one that all machines share. */
const NOW: Record<SqlFamily, string> = {
  postgresql: 'floor(extract(epoch from clock_timestamp()) * 1000)::bigint',
  mysql: "(timestampdiff(microsecond, '1970-01-01', utc_timestamp(3)) div 1000)",
  sqlite: "cast(round((julianday('now') - 2440587.5) * 86400000) as integer)",
};

export interface TableName {
  readonly table: string;
  readonly schema?: string;
}

/** The outbox table in one database. */
export interface OutboxTable {
  readonly family: SqlFamily;
  /** Without schema and quotes. */
  readonly name: string;
  /** Quoted, with its schema where the config or the options name one. */
  readonly sql: string;
  /** An expression for the present time. */
  readonly now: string;
}

function familyOf(config: Configuration): SqlFamily {
  const family = sqlFamily(config);
  if (family) return family;
  throw new ConfigurationError(
    'outbox() needs PostgreSQL, MySQL, MariaDB or SQLite. Use bullmq() or memory() instead.',
  );
}

export function outboxTable(em: EntityManager, { table, schema = em.config.get('schema') }: TableName): OutboxTable {
  const family = familyOf(em.config);
  const parts = schema && family !== 'sqlite' ? [schema, table] : [table];
  const sql = parts.map((part) => em.getPlatform().quoteIdentifier(part)).join('.');
  return { family, name: table, sql, now: NOW[family] };
}

/** Only the schema generator and migrations use it. Rows are read and written in plain SQL. */
export function outboxEntity(config: Configuration, { table, schema }: TableName): EntitySchema {
  const sqlite = familyOf(config) === 'sqlite';
  const columns = {
    // SQLite counts up only an `integer`, which has 64 bits there.
    id: { type: sqlite ? 'integer' : 'bigint', primary: true, autoincrement: true },
    format: { type: 'smallint' },
    index_name: { type: 'string', length: 255 },
    schema_name: { type: 'string', length: 255, nullable: true },
    action: { type: 'string', length: 16 },
    row_key: { type: 'text' },
    path: { type: 'text', nullable: true },
    after_key: { type: 'text', nullable: true },
    origin: { type: 'string', length: 36, nullable: true },
    root_id: { type: 'bigint', nullable: true },
    created_at: { type: 'bigint' },
    due_at: { type: 'bigint', nullable: true },
    lease: { type: 'string', length: 36, nullable: true },
    attempts: { type: 'smallint', nullable: true },
    reason: { type: 'text', nullable: true },
  };
  const indexes = { due: ['due_at', 'id'], origin: ['origin', 'due_at', 'id'], action: ['action', 'id'] };
  return new EntitySchema<Record<string, unknown>>({
    name: ENTITY,
    tableName: table,
    schema: sqlite ? undefined : schema,
    properties: Object.fromEntries(Object.entries(columns).map(([name, prop]) => [name, { ...prop, fieldName: name }])),
    indexes: Object.entries(indexes).map(([name, properties]) => ({ name: `${table}_${name}`, properties })),
  }) as EntitySchema;
}

/**
 * The ORM's own `compile` runs no extension, so its output lacks the entity. At start-up MikroORM 7 asks for three
 * functions of every entity, and would generate them where that is not allowed. It never loads a row of this one.
 */
export function completeCompiledFunctions(config: Configuration): void {
  const compiled = config.get('compiledFunctions' as never) as object | undefined;
  if (!compiled) return;
  type Row = { id: unknown };
  const own = {
    [`pkGetter-${ENTITY}`]: () => (row: Row) => row.id,
    [`pkGetterConverted-${ENTITY}`]: () => (row: Row) => String(row.id),
    [`pkSerializer-${ENTITY}`]: () => (row: Row) => String(row.id),
  };
  config.set('compiledFunctions' as never, { ...own, ...compiled } as never);
}
