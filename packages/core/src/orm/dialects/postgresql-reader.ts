import { LockMode, type EntityManager, type EntityMetadata } from '@mikro-orm/core';
import type { Entity } from '../metadata';
import type { Projection } from '../projection';
import type { SelectOptions } from '../rows';
import { isInTable, tableOf } from '../tables';
import {
  selectTarget,
  type Queryable,
  type Execution,
  type PreWriteReader,
  type Referrer,
  type RowCounts,
  type Target,
} from './dialect';

/** What the current role may do with a table, and how many of its rows the transaction has written so far. */
interface TableState extends RowCounts {
  /** The columns that it may read. */
  readonly readable: readonly string[];
  /** `for update` needs the privilege to update, which a delete does not. */
  readonly lockable: boolean;
  /** Row-level security may hide rows from a read, and hides none from a cascade. */
  readonly secured: boolean;
  readonly counted: boolean;
}

const written = (counter: string): string =>
  `(select sum(pg_stat_get_xact_tuples_${counter}(relid))::float8 from (select relid from pg_partition_tree(c.oid) union select c.oid) parts) as ${counter}`;

const STATE = `
  select t.at, has_any_column_privilege(c.oid, 'update') and c.relkind in ('r', 'p') as lockable,
    row_security_active(c.oid) as secured, current_setting('track_counts')::boolean as counted,
    ${written('deleted')}, ${written('updated')},
    (select json_agg(attname)::text from pg_attribute where attrelid = c.oid and attnum > 0 and not attisdropped
      and has_schema_privilege(n.oid, 'usage') and has_column_privilege(c.oid, attnum, 'select')) as readable
  from (values TABLES) t (at, schema, name)
  join pg_class c on c.relname = t.name::name
  join pg_namespace n on n.oid = c.relnamespace and coalesce(n.nspname = t.schema, pg_table_is_visible(c.oid))`.replace(
  /\s+/g,
  ' ',
);

/**
 * A failed query would abort the transaction, so it asks first what the role may read and lock. That can change with
 * every `set role`. Where a read cannot be sure, the transaction's own counts of written rows show what it missed.
 */
export class PostgreSqlReader implements PreWriteReader {
  private states = new Map<string, TableState>();
  private unsure = false;

  constructor(
    private readonly em: EntityManager,
    private readonly connection: Queryable,
    private readonly deletion: { meta: EntityMetadata; tables: readonly Referrer[]; lock: boolean },
  ) {}

  async open(): Promise<this> {
    if (this.deletion.lock || this.deletion.tables.length > 0) this.states = await this.readStates();
    return this;
  }

  async target(execution: Execution, projection: Projection): Promise<Target> {
    const state = this.states.get(this.name(this.deletion.meta));
    const lock = this.deletion.lock && state?.lockable === true;
    const selected = await selectTarget(execution, projection, { lock: lock ? 'for update' : '' });
    // A locking read passes the policies for updates, and the delete those for deletes.
    return { selected, locked: lock && !state.secured };
  }

  async referring(
    { meta, foreignKey, onDelete, fields }: Referrer,
    read: (options: SelectOptions) => Promise<Entity[]>,
  ): Promise<Entity[] | undefined> {
    const state = this.states.get(this.name(meta));
    if (!state) return [];
    const columns = [...meta.getPrimaryProps(), foreignKey, ...fields]
      .filter((prop) => isInTable(meta, prop))
      .flatMap(({ fieldNames }) => fieldNames);
    const readable = columns.every((name) => state.readable.includes(name));
    // No row can come to point at one that is locked, so only those that go too need a lock.
    const cascades = onDelete === 'delete';
    const lock = cascades && this.deletion.lock && state.lockable;
    this.unsure ||= !readable || state.secured || (cascades && !lock);
    if (!readable) return this.deletion.lock ? [] : undefined;
    return read(lock ? { lockMode: LockMode.PESSIMISTIC_WRITE } : {});
  }

  async missed(seen: ReadonlyMap<EntityMetadata, RowCounts>, doubted: boolean): Promise<boolean> {
    if (!doubted && !this.unsure) return false;
    const expected = new Map([...this.states].map(([name, { deleted, updated }]) => [name, { deleted, updated }]));
    for (const [meta, { deleted, updated }] of seen) {
      const counts = expected.get(this.name(meta));
      if (counts) Object.assign(counts, { deleted: counts.deleted + deleted, updated: counts.updated + updated });
    }
    const referring = new Set(this.deletion.tables.map(({ meta }) => this.name(meta)));
    return [...(await this.readStates())].some(([name, now]) => {
      const { deleted = 0, updated = 0 } = expected.get(name) ?? {};
      return referring.has(name) && (!now.counted || now.deleted > deleted || now.updated > updated);
    });
  }

  private name(meta: EntityMetadata): string {
    return JSON.stringify(tableOf(this.em, meta, this.connection.db.schema));
  }

  private async readStates(): Promise<Map<string, TableState>> {
    const metas = [this.deletion.meta, ...this.deletion.tables.map(({ meta }) => meta)];
    const tables = metas.map((meta) => tableOf(this.em, meta, this.connection.db.schema));
    const sql = {
      text: STATE.replace('TABLES', tables.map((_table, at) => `(${at}, ?::text, ?::text)`).join(', ')),
      params: tables.flatMap(({ schema, name }) => [schema ?? null, name]),
    };
    type Row = Omit<TableState, 'readable'> & { at: number; readable: string | null };
    const rows = await this.connection.query<Row>(sql, { quiet: true });
    return new Map(
      rows.map((row) => [
        JSON.stringify(tables[row.at]),
        { ...row, readable: JSON.parse(row.readable ?? '[]') as string[] },
      ]),
    );
  }
}
