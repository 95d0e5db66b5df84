import type { EntityManager } from '@mikro-orm/core';
import { toError } from '../contracts/errors';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { ownPaths, rowPath, type Path } from '../mapping/paths';
import { isDerived, isEmbedded, isRelation, metadataOf, type Entity } from '../orm/metadata';
import type { RowReader } from '../orm/rows';
import { isTransient } from '../orm/transient';
import { EntityReader } from './entity-reader';
import type { IndexQuery, LoadOptions } from './index-query';
import { hasLoadHooks, hasOddFilters, planTables, type Table } from './plain/plan';
import { PlainReader, type PlainRow } from './plain/reader';
import { snapshotter } from './snapshot';

export interface Row {
  /** Absent when the application could not load the row, or a `when` condition does not hold. */
  readonly entity?: Entity;
  readonly error?: Error;
  /** Equal between two loads exactly when nothing that the documents depend on has changed. */
  state(): string;
}

const ABSENT: Row = { state: () => '' };

/** A formula may differ on every read, so the columns of its row stand in for it. */
function stablePaths({ meta, reads }: IndexMapping): Path[] {
  const derived = (path: Path): boolean => path.some(({ prop }) => prop && !isRelation(prop) && isDerived(prop));
  return reads.flatMap((path) =>
    derived(path) ? ownPaths(meta, rowPath(path)).filter((own) => !derived(own)) : [path],
  );
}

/** Whether a document needs more of a row than the values at its paths. */
function needsEntities({ hasFunctions, fields }: IndexMapping): boolean {
  const takesWhole = ({ path, options: { transform } }: FieldMapping): boolean => {
    const last = path?.at(-1)?.prop;
    return Boolean(last && (isEmbedded(last) || (isRelation(last) && transform)));
  };
  return hasFunctions || [...fields.values()].some((field) => field.options.value ?? takesWhole(field));
}

/** Reloads the rows of one index, as plain rows where those will do, and tells which have changed since. */
export class RowLoader {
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
    private readonly indexQuery: IndexQuery,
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
        for (const row of await this.indexQuery.plainRows(reader, keys, options))
          rows.set(row.key, this.rowOf(reader, row));
      else
        for (const entity of await this.indexQuery.entities(this.hydrating, keys, options))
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
      const rows = await this.indexQuery.plainRows(reader, keys, options);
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
    // Taken at once: the mapping's functions may change the entity before it is compared.
    const state = metadataOf(entity).className + this.snapshot(entity);
    return { entity, state: () => state };
  }
}
