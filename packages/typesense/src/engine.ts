import type {
  Capability,
  Engine,
  Explanation,
  Filter,
  IndexSearch,
  IndexSchema,
  Rejection,
  SearchDocument,
  SearchRequest,
  SearchResult,
  TrackedEvent,
  UnionResult,
} from '@scout/core';
import { CAPABILITIES } from '@scout/core/internal';
import { Collections } from './collections';
import { Connection } from './connection';
import { checkIndexName, layoutOf } from './layout';
import type { Settings } from './options';
import type { Window } from './paging';
import type { Search } from './plan';
import { scan } from './scan';
import { Searcher } from './search';
import { searchKey } from './search-key';
import { Counters } from './settings/counters';
import { SINCE, type QueryKind } from './settings/names';
import { recordedQueries } from './settings/queries';
import { Relevance } from './settings/relevance';
import { ServerVersion } from './settings/version';
import { Writer } from './writer';

/** What lives from first use until `close`. A call keeps the parts it began with, so it cannot outlive a `close`. */
interface Parts {
  readonly connection: Connection;
  readonly collections: Collections;
  readonly searcher: Searcher;
  readonly writer: Writer;
  readonly version: ServerVersion;
  readonly counters: Counters;
  readonly relevance: Relevance;
}

export class TypesenseEngine implements Engine {
  readonly name = 'typesense';
  readonly capabilities = new Set(Object.keys(CAPABILITIES) as Capability[]);
  readonly since = { analytics: String(SINCE) };
  readonly #settings: Settings;
  #parts: Parts | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  async create(index: IndexSchema): Promise<boolean> {
    const { collections, relevance } = this.#open();
    const layout = layoutOf(index);
    const { collection, created } = await collections.create(layout);
    await (created ? relevance.ensure(layout, collection, true) : relevance.apply(layout, collection));
    return created;
  }

  async drop(name: string, { keepAnalytics = false } = {}): Promise<boolean> {
    const { collections, relevance } = this.#open();
    await relevance.remove(checkIndexName(name), keepAnalytics);
    return collections.drop(name);
  }

  async clear(index: IndexSchema): Promise<void> {
    return this.#open().writer.clear(layoutOf(index));
  }

  async list(): Promise<string[]> {
    return this.#open().collections.list();
  }

  async upsert(index: IndexSchema, documents: readonly SearchDocument[]): Promise<Rejection[]> {
    return this.#open().writer.upsert(layoutOf(index), documents);
  }

  async delete(index: IndexSchema, ids: readonly string[]): Promise<void> {
    return this.#open().writer.delete(layoutOf(index), ids);
  }

  async deleteWhere(index: IndexSchema, filter: Filter): Promise<void> {
    return this.#open().writer.deleteWhere(layoutOf(index), filter);
  }

  async *scan(index: IndexSchema): AsyncIterable<SearchDocument[]> {
    yield* scan(this.#open().connection, layoutOf(index));
  }

  async search(index: IndexSchema, request: SearchRequest): Promise<SearchResult> {
    return this.#open().searcher.search(layoutOf(index), request);
  }

  async searchMany(searches: readonly IndexSearch[]): Promise<(SearchResult | Error)[]> {
    return this.#open().searcher.searchMany(searches.map(laidOut));
  }

  async union(searches: readonly IndexSearch[], window: Window): Promise<UnionResult> {
    return this.#open().searcher.union(searches.map(laidOut), window);
  }

  async explain(index: IndexSchema, request: SearchRequest): Promise<Explanation> {
    return this.#open().searcher.explain(layoutOf(index), request);
  }

  async searchKey(index: IndexSchema, options: { filter?: Filter; expiresAt: Date }): Promise<string> {
    return searchKey({ connection: this.#open().connection, settings: this.#settings }, layoutOf(index), options);
  }

  async track(index: IndexSchema, event: { type: TrackedEvent; id: string }): Promise<void> {
    const { collections, counters } = this.#open();
    await counters.track(layoutOf(index), await collections.resolve(index.name), event);
  }

  async queries(index: IndexSchema, kind: QueryKind, limit: number): Promise<{ text: string; count: number }[]> {
    const { connection, version } = this.#open();
    await version.require('analytics', SINCE);
    return recordedQueries(connection, checkIndexName(index.name), kind, limit);
  }

  async close(): Promise<void> {
    this.#parts?.connection.close();
    this.#parts = undefined;
  }

  #open(): Parts {
    if (this.#parts) return this.#parts;
    const connection = new Connection(this.#settings);
    const collections = new Collections(connection);
    const version = new ServerVersion(connection, this.#settings.version);
    const extras = {
      counters: new Counters(connection, version),
      relevance: new Relevance(connection, collections, version),
    };
    const searcher = new Searcher(connection, collections, version, this.#settings);
    const writer = new Writer(connection, collections, searcher, extras);
    return (this.#parts = { connection, collections, version, searcher, writer, ...extras });
  }
}

const laidOut = ({ index, request }: IndexSearch): Search => ({ layout: layoutOf(index), request });
