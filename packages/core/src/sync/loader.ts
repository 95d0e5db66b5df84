import { FlushMode, type Collection, type EntityManager } from '@mikro-orm/core';
import { toError } from '../errors';
import type { IndexMapping } from '../mapping/index-mapping';
import { ownPaths, pathText, populateHint, readAll, type Path } from '../mapping/paths';
import { bypassResultCache, copyCondition, defaultOrder, entityName, reorder, type Condition } from '../orm/compat';
import { requestFiltersOff, trashFiltersOff, type FiltersOff } from '../orm/filters';
import { keysOf } from '../orm/keys';
import { isDerived, isRelation, isToMany, metadataOf, targetOf, type Entity } from '../orm/metadata';
import type { Place } from '../orm/rows';
import { isPlainObject } from '../support/options';
import { snapshotter } from './snapshot';
import { isTransient } from './transient';

export interface Row {
  /** Absent when the application could not load the row, or a `when` condition does not hold. */
  readonly entity?: Entity;
  readonly error?: Error;
  /** Equal between two loads exactly when nothing that the documents depend on has changed. */
  readonly state: string;
}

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

/** The collections whose order is up to the database. */
function unorderedPaths(reads: readonly Path[]): Path[] {
  const found = reads.flatMap((path) =>
    path.flatMap(({ prop }, index) => {
      const unordered = prop && isToMany(prop) && !prop.orderBy && !prop.fixedOrder && !defaultOrder(targetOf(prop));
      return unordered ? [path.slice(0, index + 1)] : [];
    }),
  );
  return [...new Map(found.map((path) => [pathText(path), path])).values()];
}

/** Reloads the rows of one index from the primary, in a fork that knows nothing of any request. */
export class Loader {
  private readonly populate: string[];
  private readonly unordered: Path[];
  private readonly snapshot: (entity: object) => string;

  constructor(
    private readonly em: EntityManager,
    private readonly mapping: IndexMapping,
  ) {
    this.populate = [...new Set(mapping.reads.flatMap((path) => populateHint(path) ?? []))];
    this.unordered = unorderedPaths(mapping.reads);
    this.snapshot = snapshotter(em, stablePaths(mapping));
  }

  /** Gives every key a row. It throws only for trouble that may pass; a row that cannot be loaded holds its error. */
  async load(keys: readonly string[], options: LoadOptions): Promise<Map<string, Row>> {
    try {
      const rows = new Map<string, Row>(keys.map((key) => [key, { state: '' }]));
      for (const entity of await this.findAll(keys, options)) {
        for (const path of this.unordered) this.sort(entity, path);
        const state = metadataOf(entity).className + this.snapshot(entity);
        rows.set(this.mapping.keys.keyOf(entity) as string, { entity, state });
      }
      return rows;
    } catch (thrown) {
      options.signal.throwIfAborted();
      const error = toError(thrown);
      if (options.transaction || (await isTransient(this.em, error))) throw error;
      if (keys.length === 1) return new Map(keys.map((key) => [key, { error, state: 'failed' }]));
      const half = Math.ceil(keys.length / 2);
      return new Map([
        ...(await this.load(keys.slice(0, half), options)),
        ...(await this.load(keys.slice(half), options)),
      ]);
    }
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

  private async findAll(keys: readonly string[], options: LoadOptions): Promise<Entity[]> {
    const { meta, softDelete } = this.mapping;
    const found = await this.find(keys, {}, {}, options);
    if (!softDelete?.keep || found.length === keys.length) return found;
    const filters = await trashFiltersOff(this.em, meta, softDelete.property);
    if (Object.keys(filters).length === 0) return found;
    return [...found, ...(await this.find(keys, softDelete.trashed, filters, options))];
  }

  private find(
    keys: readonly string[],
    where: Condition,
    filters: FiltersOff,
    options: LoadOptions,
  ): Promise<Entity[]> {
    return this.fork(options).find<Entity>(
      entityName(this.em, this.mapping.meta),
      this.where([this.mapping.keys.condition(keys, 'runtime'), where], options),
      {
        populate: this.populate,
        populateWhere: 'all',
        strategy: 'select-in',
        filters: { ...requestFiltersOff(this.em), ...filters },
        connectionType: 'write',
        disableIdentityMap: false,
      } as never,
    );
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

  /** Puts a collection in key order, so that one row always gives one document. */
  private sort(entity: Entity, path: Path): void {
    const { name, prop } = path.at(-1) as Required<Path[number]>;
    const codec = keysOf(targetOf(prop), this.em.getPlatform());
    for (const owner of readAll(entity, path.slice(0, -1))) {
      const collection = (owner as Entity)[name] as Collection<object> | undefined;
      const items = collection?.getItems(false) ?? [];
      if (!collection || items.length < 2) continue;
      const sorted = items
        .map((item) => ({ item, key: codec.keyOf(item) ?? '' }))
        .sort((a, b) => a.key.length - b.key.length || (a.key < b.key ? -1 : 1))
        .map(({ item }) => item);
      if (sorted.some((item, index) => item !== items[index])) reorder(collection, sorted);
    }
  }
}
