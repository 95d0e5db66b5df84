import type {
  Capability,
  Engine,
  Explanation,
  Filter,
  IndexSchema,
  Rejection,
  SearchDocument,
  SearchRequest,
  SearchResult,
} from '@scout/core';
import { summarise } from './search/explain';
import { compileFilter } from './search/filter';
import { emptyResult, search } from './search/search';
import { Workspace } from './search/workspace';
import type { Connection } from './sqlite/connection';
import type { Store } from './sqlite/store';
import { createIndex, dropIndex, findGeneration, listIndexes, prepareGeneration } from './storage/catalog';
import { readAfter, removeWhere, writeDocument } from './storage/documents';
import { missingSlots, resetTables, type Generation } from './storage/generation';
import { findFault } from './storage/validate';

const SCAN_BATCH = 500;

const CAPABILITIES: readonly Capability[] = [
  'text',
  'prefix',
  'accents',
  'typos',
  'synonyms',
  'stopwords',
  'curations',
  'pins',
  'filter',
  'wordFilter',
  'sort',
  'distinct',
  'facets',
  'highlights',
  'groups',
  'geoRadius',
  'geoPolygon',
];

/** Every call is one transaction that looks the index up anew, as another process may have replaced it. */
export class EmbeddedEngine implements Engine {
  readonly name = 'embedded';
  readonly capabilities: ReadonlySet<Capability> = new Set(CAPABILITIES);
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  create(index: IndexSchema): Promise<boolean> {
    return this.#store.write((db) => {
      if (findGeneration(db, index.name)) return false;
      createIndex(db, index);
      return true;
    });
  }

  drop(name: string): Promise<boolean> {
    return this.#store.write((db) => dropIndex(db, name));
  }

  clear(index: IndexSchema): Promise<void> {
    return this.#store.write((db) => {
      const generation = findGeneration(db, index.name);
      if (generation) resetTables(db, generation);
    });
  }

  list(): Promise<string[]> {
    return this.#store.read(listIndexes);
  }

  upsert(index: IndexSchema, documents: readonly SearchDocument[]): Promise<Rejection[]> {
    return this.#store.write((db) => {
      const generation = prepareGeneration(db, index) ?? createIndex(db, index);
      const rejections: Rejection[] = [];
      // No events are counted here, so a counter stays at its start.
      const counters = index.analytics?.counters.map(({ field }) => [field, 0] as const) ?? [];
      for (const given of documents) {
        const document = { ...Object.fromEntries(counters), ...given };
        const reason = findFault(index, document);
        if (reason) rejections.push({ id: document.id, reason });
        else writeDocument(db, generation, index, document);
      }
      return rejections;
    });
  }

  async delete(index: IndexSchema, ids: readonly string[]): Promise<void> {
    if (ids.length > 0) await this.deleteWhere(index, { op: 'in', field: 'id', values: ids });
  }

  deleteWhere(index: IndexSchema, filter: Filter): Promise<void> {
    return this.#store.write((db) => {
      const generation = prepareGeneration(db, index);
      if (!generation) return;
      Workspace.use(db, generation, index, (space) => removeWhere(db, generation, compileFilter(space, filter)));
    });
  }

  async *scan(index: IndexSchema): AsyncIterable<SearchDocument[]> {
    for (let after = ''; ;) {
      const batch = await this.#store.read((db) => {
        const generation = findGeneration(db, index.name);
        return generation ? readAfter(db, generation, index, after, SCAN_BATCH) : [];
      });
      const last = batch.at(-1);
      if (!last) return;
      after = last.id;
      yield batch;
    }
  }

  async search(index: IndexSchema, request: SearchRequest): Promise<SearchResult> {
    const found = (await this.#query(index, (space) => search(space, request))) ?? emptyResult(request);
    return { ...found, raw: found };
  }

  /** Runs the search, since what it finds decides on later statements, such as those that look for typos. */
  async explain(index: IndexSchema, request: SearchRequest): Promise<Explanation> {
    const traced = (await this.#query(index, (space) => space.db.trace(() => search(space, request)))) ?? [];
    return { request: summarise(traced) };
  }

  async close(): Promise<void> {
    this.#store.close();
  }

  /** Gives nothing for a missing index. */
  async #query<T>(index: IndexSchema, work: (space: Workspace) => T): Promise<T | undefined> {
    const run = (db: Connection, generation: Generation | undefined): { value?: T } =>
      generation ? { value: Workspace.use(db, generation, index, work) } : {};
    const result = await this.#store.read((db) => {
      const generation = findGeneration(db, index.name);
      return generation && missingSlots(generation.slots, index).length > 0 ? undefined : run(db, generation);
    });
    // Only the first search after the mapping has gained a field needs the write lock.
    return (result ?? (await this.#store.write((db) => run(db, prepareGeneration(db, index))))).value;
  }
}
