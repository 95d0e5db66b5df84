import type {
  Capability,
  Engine,
  Explanation,
  Filter,
  Finding,
  IndexDefinition,
  IndexSearch,
  IndexSchema,
  Lifecycle,
  Meter,
  NodeReport,
  Rejection,
  SearchDocument,
  SearchRequest,
  SearchResult,
  TrackedEvent,
  UnionResult,
  WriteObserver,
} from '@scout/core';
import { CAPABILITIES, toError } from '@scout/core/internal';
import { Connection } from './connection/connection';
import { diagnose } from './diagnose/diagnose';
import { Cluster } from './lifecycle/cluster';
import { Generations } from './lifecycle/generations';
import { HandMadeCounts } from './lifecycle/hand-made-counts';
import { TypesenseNotes } from './lifecycle/notes';
import { read } from './lifecycle/read';
import { Monitor } from './monitor';
import { MissingSetting, type Settings } from './options';
import { Migrator } from './schema/migrator';
import { validate } from './schema/validate';
import { searchKey } from './search/key';
import type { Window } from './search/paging';
import type { Search } from './search/plan';
import { Searcher } from './search/searcher';
import { MAX_SORT_KEYS } from './search/sorting';
import { Counters } from './settings/counters';
import { SINCE, type QueryKind } from './settings/names';
import { recordedQueries } from './settings/queries';
import { Relevance } from './settings/relevance';
import { ServerVersion } from './settings/version';
import { Collections } from './storage/collections';
import { generationName } from './storage/format';
import { checkIndexName, layoutOf } from './storage/layout';
import { scan } from './storage/scan';
import { Writer } from './storage/writer';

/** What lives from first use until `close`. A call keeps the parts it began with, so it cannot outlive a `close`. */
interface Parts {
  readonly connection: Connection;
  readonly collections: Collections;
  readonly searcher: Searcher;
  readonly writer: Writer;
  readonly version: ServerVersion;
  readonly counters: Counters;
  readonly handMade: HandMadeCounts;
  readonly relevance: Relevance;
  readonly generations: Generations;
  readonly migrator: Migrator;
}

export class TypesenseEngine implements Engine {
  readonly name = 'typesense';
  readonly capabilities = new Set(Object.keys(CAPABILITIES) as Capability[]);
  readonly since = { analytics: String(SINCE) };
  readonly limits = { sortKeys: MAX_SORT_KEYS };
  readonly lifecycle: Lifecycle = {
    handle: generationName,
    notes: new TypesenseNotes(() => this.#open().connection),
    collections: (index) => this.#onLeader(({ generations }) => generations.list(checkIndexName(index))),
    compare: (index, options) => this.#onLeader(({ migrator }) => migrator.compare(layoutOf(index), options)),
    alter: (index, options) => this.#onLeader(({ migrator }) => migrator.alter(layoutOf(index), options)),
    promote: (index, name) => this.#onLeader(({ generations }) => generations.promote(layoutOf(index), name)),
    discard: (index, name) => this.#onLeader(({ generations }) => generations.discard(checkIndexName(index), name)),
  };
  readonly #settings: () => Settings;
  #parts: Parts | undefined;
  #monitor: Monitor | undefined;

  constructor(settings: () => Settings) {
    this.#settings = settings;
  }

  validate(definition: IndexDefinition): void {
    validate(definition);
  }

  async create(index: IndexSchema): Promise<boolean> {
    const { collections, relevance } = this.#open();
    const layout = layoutOf(index);
    if (index.collection) return this.#onLeader(({ generations }) => generations.create(layout));
    const { collection, created } = await collections.create(layout);
    await relevance.apply(layout, collection);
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

  async upsert(
    index: IndexSchema,
    documents: readonly SearchDocument[],
    meter?: Meter,
    observer?: WriteObserver,
  ): Promise<Rejection[]> {
    return this.#open().writer.upsert(layoutOf(index), documents, meter, observer);
  }

  async delete(index: IndexSchema, ids: readonly string[], observer?: WriteObserver): Promise<void> {
    return this.#open().writer.delete(layoutOf(index), ids, observer);
  }

  async deleteWhere(index: IndexSchema, filter: Filter, observer?: WriteObserver): Promise<void> {
    return this.#open().writer.deleteWhere(layoutOf(index), filter, observer);
  }

  async *scan(index: IndexSchema): AsyncIterable<SearchDocument[]> {
    yield* scan(this.#open().connection, layoutOf(index));
  }

  async read(index: IndexSchema, field: string, values: readonly string[]): Promise<SearchDocument[]> {
    return this.#onLeader((parts) => read(parts, layoutOf(index), field, values));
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
    return searchKey({ connection: this.#open().connection, settings: this.#settings() }, layoutOf(index), options);
  }

  async track(index: IndexSchema, event: { type: TrackedEvent; id: string }): Promise<void> {
    return this.#onLeader(({ counters }) => counters.track(layoutOf(index), event));
  }

  async queries(index: IndexSchema, kind: QueryKind, limit: number): Promise<{ text: string; count: number }[]> {
    const { connection, version } = this.#open();
    await version.require('analytics', SINCE);
    return recordedQueries(connection, checkIndexName(index.name), kind, limit);
  }

  async diagnose(indexes: readonly IndexSchema[]): Promise<Finding[]> {
    const findings: Finding[] = [];
    const layouts = indexes.flatMap((index) => {
      try {
        return layoutOf(index);
      } catch (error) {
        const { message } = toError(error);
        findings.push({ level: 'error', check: 'mapping', message, fix: `Change the mapping of '${index.name}'.` });
        return [];
      }
    });
    try {
      return [...findings, ...(await diagnose({ ...this.#open(), settings: this.#settings() }, layouts))];
    } catch (error) {
      if (error instanceof MissingSetting) return [...findings, error.finding];
      throw error;
    }
  }

  async monitor(): Promise<NodeReport[]> {
    return (this.#monitor ??= new Monitor(this.#settings())).report();
  }

  async close(): Promise<void> {
    this.#monitor?.close();
    this.#monitor = undefined;
    this.#parts?.connection.close();
    this.#parts = undefined;
  }

  async #onLeader<T>(work: (parts: Parts) => Promise<T>): Promise<T> {
    const parts = this.#open();
    return parts.connection.viaLeader(() => work(parts));
  }

  #open(): Parts {
    if (this.#parts) return this.#parts;
    const settings = this.#settings();
    const connection = new Connection(settings);
    const collections = new Collections(connection);
    const version = new ServerVersion(connection, settings.version);
    const extras = {
      counters: new Counters(connection, collections, version),
      handMade: new HandMadeCounts(connection, collections),
      relevance: new Relevance(connection, collections, version),
    };
    const searcher = new Searcher(connection, collections, version, settings);
    const writer = new Writer(connection, collections, searcher, extras);
    const shared = { connection, collections, version, ...extras };
    const cluster = new Cluster(connection, collections, settings.writeTimeout);
    const generations = new Generations({ ...shared, cluster });
    return (this.#parts = { ...shared, searcher, writer, generations, migrator: new Migrator(shared) });
  }
}

const laidOut = ({ index, request }: IndexSearch): Search => ({ layout: layoutOf(index), request });
