import { FlushMode, type EntityManager } from '@mikro-orm/core';
import { toError } from '../errors';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { ownPaths, type Path } from '../mapping/paths';
import { bypassResultCache, copyCondition, divertRows, entityName, type Condition } from '../orm/compat';
import { requestFiltersOff, trashFiltersOff, type FiltersOff } from '../orm/filters';
import { isDerived, isEmbedded, isRelation, metadataOf, type Entity } from '../orm/metadata';
import type { Place, RowReader } from '../orm/rows';
import { isPlainObject } from '../support/options';
import { EntityReader } from './entity-reader';
import { hasLoadHooks, hasOddFilters, planTables, type Table } from './plain/plan';
import { PlainReader, type FindRows, type PlainRow } from './plain/reader';
import { snapshotter } from './snapshot';
import { isTransient } from './transient';

export interface Row {
  /** Absent when the application could not load the row, or a `when` condition does not hold. */
  readonly entity?: Entity;
  readonly error?: Error;
  /** Equal between two loads exactly when nothing that the documents depend on has changed. */
  state(): string;
}

const ABSENT: Row = { state: () => '' };

const READ = { populateWhere: 'all', strategy: 'select-in', connectionType: 'write', disableIdentityMap: false };

export interface LoadOptions extends Place {
  /** Ignores `when`. */
  readonly force?: boolean;
  readonly signal: AbortSignal;
}

/** A formula may differ on every read, so the columns of its row stand in for it. */
function stablePaths({ meta, reads }: IndexMapping): Path[] {
  const derived = (path: Path): boolean => path.some(({ prop }) => prop && !isRelation(prop) && isDerived(prop));
  const row = (path: Path): Path => path.slice(0, path.findLastIndex(({ prop }) => prop && isRelation(prop)) + 1);
  return reads.flatMap((path) => (derived(path) ? ownPaths(meta, row(path)).filter((own) => !derived(own)) : [path]));
}

/** Whether a document needs more of a row than the values at its paths. */
function needsEntities({ options, fields }: IndexMapping): boolean {
  const takesWhole = ({ path, options: { transform } }: FieldMapping): boolean => {
    const last = path?.at(-1)?.prop;
    return Boolean(last && (isEmbedded(last) || (isRelation(last) && transform)));
  };
  const inFields = [...fields.values()].some((field) => field.options.value ?? takesWhole(field));
  return inFields || typeof options.when === 'function' || Boolean(options.toDocument ?? options.split);
}

/** Reloads the rows of one index from the primary, in a fork that knows nothing of any request. */
export class Loader {
  private readonly em: EntityManager;
  private readonly hydrating: EntityReader;
  private readonly snapshot: (entity: object) => string;
  private readonly needsEntities: boolean;
  private readonly transforms: boolean;
  /** Reads all that a plain mapping needs. For any other it reads enough to tell whether a row has changed. */
  private readonly plain?: { table: Table; reader: PlainReader };

  constructor(
    rows: RowReader,
    private readonly mapping: IndexMapping,
  ) {
    const stable = stablePaths(mapping);
    this.em = rows.em;
    this.hydrating = new EntityReader(rows, mapping.meta, mapping.reads);
    this.snapshot = snapshotter(this.em, stable);
    const whole = needsEntities(mapping) ? undefined : planTables(this.em, mapping.meta, mapping.reads);
    const table = whole ?? planTables(this.em, mapping.meta, stable);
    this.needsEntities = !whole;
    this.transforms = [...mapping.fields.values()].some(({ options }) => options.transform);
    this.plain = table && { table, reader: new PlainReader(rows, table) };
  }

  /** Gives every key a row. It throws only for trouble that may pass; a row that cannot be loaded holds its error. */
  async load(keys: readonly string[], options: LoadOptions): Promise<Map<string, Row>> {
    try {
      const rows = new Map<string, Row>();
      for (const key of keys) rows.set(key, ABSENT);
      const reader = this.needsEntities ? undefined : this.reader();
      if (reader)
        for (const row of await this.plainRows(reader, keys, options)) rows.set(row.key, this.rowOf(reader, row));
      else
        for (const entity of await this.entities(keys, options))
          rows.set(this.mapping.keys.keyOf(entity) as string, this.entityRow(entity));
      return rows;
    } catch (thrown) {
      options.signal.throwIfAborted();
      const error = toError(thrown);
      if (options.transaction || (await isTransient(this.em, error))) throw error;
      if (keys.length === 1) return new Map(keys.map((key) => [key, { error, state: () => 'failed' }]));
      const half = Math.ceil(keys.length / 2);
      return new Map([
        ...(await this.load(keys.slice(0, half), options)),
        ...(await this.load(keys.slice(half), options)),
      ]);
    }
  }

  /** Those of `loaded` that are different now, as they are now. */
  async changed(loaded: ReadonlyMap<string, Row>, options: LoadOptions): Promise<Map<string, Row>> {
    const keys = await this.suspects(loaded, options);
    const now = keys.length > 0 ? await this.load(keys, options) : new Map<string, Row>();
    for (const [key, row] of now) if (row.state() === loaded.get(key)?.state()) now.delete(key);
    return now;
  }

  /** The rows that have documents, unless a `when` function says otherwise. */
  async count(options: LoadOptions): Promise<number> {
    const { meta, softDelete } = this.mapping;
    const filters = softDelete?.keep ? await trashFiltersOff(this.em, meta, softDelete.property) : {};
    const count = (where: Condition): Promise<number> =>
      this.fork(options).count(entityName(this.em, meta), this.where([where], options) as never, {
        filters: { ...requestFiltersOff(this.em), ...filters },
        connectionType: 'write',
      });
    return (await count({})) - (softDelete && !softDelete.keep ? await count(softDelete.trashed) : 0);
  }

  private reader(): PlainReader | undefined {
    const { em, plain } = this;
    return plain && !hasLoadHooks(em, plain.table) && !hasOddFilters(em, plain.table) ? plain.reader : undefined;
  }

  /** Plain rows clear most keys at a fraction of the cost of entities. Entities have the last word on the rest. */
  private async suspects(loaded: ReadonlyMap<string, Row>, options: LoadOptions): Promise<string[]> {
    const keys = [...loaded.keys()];
    const reader = this.needsEntities && !options.transaction ? this.reader() : undefined;
    if (!reader) return keys;
    try {
      const rows = await this.plainRows(reader, keys, options);
      const states = new Map(rows.map(({ key, entity }) => [key, this.mapping.meta.className + this.snapshot(entity)]));
      return keys.filter((key) => (states.get(key) ?? ABSENT.state()) !== loaded.get(key)?.state());
    } catch {
      // Loading them meets the same trouble, and knows what to make of it.
      return keys;
    }
  }

  private rowOf(reader: PlainReader, row: PlainRow): Row {
    // A transform may change the value that it is given.
    let state = this.transforms ? reader.state(row) : undefined;
    return { entity: row.entity, state: () => (state ??= reader.state(row)) };
  }

  private entityRow(entity: Entity): Row {
    const state = metadataOf(entity).className + this.snapshot(entity);
    return { entity, state: () => state };
  }

  private plainRows(reader: PlainReader, keys: readonly string[], options: LoadOptions): Promise<PlainRow[]> {
    return this.withTrashed(keys, options, (where, filters) => {
      const find: FindRows = async (meta, condition, fields) => {
        const fork = this.fork(options);
        let found: Entity[] = [];
        divertRows(fork, (rows) => (found = rows));
        await fork.find(
          entityName(this.em, meta),
          condition as never,
          { ...READ, filters, fields, populate: [] } as never,
        );
        return found;
      };
      return reader.read(where, find, options);
    });
  }

  private entities(keys: readonly string[], options: LoadOptions): Promise<Entity[]> {
    return this.withTrashed(keys, options, (where, filters) =>
      this.hydrating.read(this.fork(options), where, { ...READ, filters }, options),
    );
  }

  /** Finds the rows, and then the trashed ones that are to be kept and that a filter hides. */
  private async withTrashed<T>(
    keys: readonly string[],
    options: LoadOptions,
    find: (where: Condition, filters: FiltersOff) => Promise<T[]>,
  ): Promise<T[]> {
    const { meta, softDelete } = this.mapping;
    const among = (): Condition => this.mapping.keys.condition(keys, 'runtime');
    const off = requestFiltersOff(this.em);
    const found = await find(this.where([among()], options), off);
    if (!softDelete?.keep || found.length === keys.length) return found;
    const filters = await trashFiltersOff(this.em, meta, softDelete.property);
    if (Object.keys(filters).length === 0) return found;
    return [...found, ...(await find(this.where([among(), softDelete.trashed], options), { ...off, ...filters }))];
  }

  private fork({ schema, transaction, signal }: LoadOptions): EntityManager {
    signal.throwIfAborted();
    const fork = this.em.fork({ disableContextResolution: true, flushMode: FlushMode.COMMIT, schema });
    if (transaction) fork.setTransactionContext(transaction);
    bypassResultCache(fork);
    return fork;
  }

  private where(conditions: readonly Condition[], { force }: LoadOptions): Condition {
    const { when } = this.mapping.options;
    const all = copyCondition([...conditions, !force && isPlainObject(when) ? when : {}]);
    const given = all.filter((condition) => Reflect.ownKeys(condition).length > 0);
    return given.length > 0 ? { $and: given } : {};
  }
}
