import type {
  Capability,
  Engine,
  Explanation,
  Filter,
  Finding,
  IndexSchema,
  Lifecycle,
  Meter,
  Rejection,
  SearchDocument,
  SearchRequest,
  SearchResult,
  WriteObserver,
} from '@scout/core';
import { EmbeddedLifecycle } from './lifecycle/lifecycle';
import { summarise } from './search/explain';
import { compileFilter, fieldsIn } from './search/filter';
import { emptyResult, search } from './search/search';
import { Workspace } from './search/workspace';
import { diagnose } from './sqlite/diagnose';
import type { Store } from './sqlite/store';
import { createGeneration, dropIndex, findGeneration, listIndexes, missingCollection } from './storage/catalog';
import { readAfter, readWhere, removeWhere, writeDocument } from './storage/documents';
import { resetTables } from './storage/generation';
import { withSlots } from './storage/slots';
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

/** Every call does its work in one transaction that looks the index up anew, as another process may have replaced it. */
export class EmbeddedEngine implements Engine {
  readonly name = 'embedded';
  readonly capabilities: ReadonlySet<Capability> = new Set(CAPABILITIES);
  readonly lifecycle: Lifecycle;
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
    this.lifecycle = new EmbeddedLifecycle(store);
  }

  create(index: IndexSchema): Promise<boolean> {
    return this.#store.write((db) => {
      if (findGeneration(db, index)) return false;
      createGeneration(db, index);
      return true;
    });
  }

  drop(name: string): Promise<boolean> {
    return this.#store.write((db) => dropIndex(db, name));
  }

  clear(index: IndexSchema): Promise<void> {
    return this.#store.write((db) => {
      const generation = findGeneration(db, index);
      if (generation) resetTables(db, generation);
    });
  }

  list(): Promise<string[]> {
    return this.#store.read(listIndexes);
  }

  async upsert(
    index: IndexSchema,
    documents: readonly SearchDocument[],
    meter?: Meter,
    observer?: WriteObserver,
  ): Promise<Rejection[]> {
    let bytes = 0;
    const rejected = await this.#store.write((db) => {
      const found = findGeneration(db, index);
      if (!found && index.collection !== undefined) throw missingCollection(index.collection);
      if (!found && observer?.creating) return undefined;
      const generation = found ?? createGeneration(db, index);
      const rejections: Rejection[] = [];
      // No events are counted here, so a counter stays at its start.
      const counters = index.analytics?.counters.map(({ field }) => [field, 0] as const) ?? [];
      for (const given of documents) {
        const document = { ...Object.fromEntries(counters), ...given };
        const reason = findFault(index, document);
        if (reason) rejections.push({ id: document.id, reason });
        else bytes += writeDocument(db, generation, index, document);
      }
      return rejections;
    });
    if (!rejected) {
      await observer?.creating?.();
      return this.upsert(index, documents, meter);
    }
    if (meter) meter.bytes += bytes;
    return rejected;
  }

  async delete(index: IndexSchema, ids: readonly string[]): Promise<void> {
    if (ids.length > 0) await this.deleteWhere(index, { op: 'in', field: 'id', values: ids });
  }

  deleteWhere(index: IndexSchema, filter: Filter): Promise<void> {
    return this.#matching('write', index, filter, ({ db, generation }, where) => removeWhere(db, generation, where));
  }

  async read(index: IndexSchema, field: string, values: readonly string[]): Promise<SearchDocument[]> {
    const found = await this.#matching('read', index, { op: 'in', field, values }, ({ db, generation }, where) =>
      readWhere(db, generation, index, where),
    );
    return found ?? [];
  }

  async *scan(index: IndexSchema): AsyncIterable<SearchDocument[]> {
    for (let after = ''; ;) {
      const batch = await this.#store.read((db) => {
        const generation = findGeneration(db, index);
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

  async diagnose(): Promise<Finding[]> {
    return diagnose(this.#store.path);
  }

  async close(): Promise<void> {
    this.#store.close();
  }

  /** Gives nothing for a missing index. */
  #query<T>(index: IndexSchema, work: (space: Workspace) => T): Promise<T | undefined> {
    return withSlots(this.#store, 'read', index, (db, generation) => Workspace.use(db, generation, index, work));
  }

  /** Hands `work` the filter as SQL. Unlike a search, it waits only for the slots of the filter's own fields. */
  #matching<T>(
    mode: 'read' | 'write',
    index: IndexSchema,
    filter: Filter,
    work: (space: Workspace, where: string) => T,
  ): Promise<T | undefined> {
    const named = new Set(fieldsIn(filter));
    const fields = index.fields.filter(({ name }) => named.has(name));
    // Sync finds a row's documents by the plugin's own fields, and must be able to before a migration too.
    const own = fields.filter(({ name }) => name.startsWith('__'));
    return withSlots(this.#store, mode, { ...index, fields }, (db, generation) =>
      Workspace.use(db, { ...generation, fields: [...generation.fields, ...own] }, index, (space) =>
        work(space, compileFilter(space, filter)),
      ),
    );
  }
}
