import type {
  Capability,
  Engine,
  Filter,
  IndexSchema,
  Rejection,
  SearchDocument,
  SearchRequest,
  SearchResult,
} from '@scout/core';
import { Collections } from './collections';
import { Connection } from './connection';
import { checkIndexName, layoutOf } from './layout';
import type { Settings } from './options';
import { scan } from './scan';
import { Searcher } from './search';
import { Writer } from './writer';

/** What lives from first use until `close`. A call keeps the parts it began with, so it cannot outlive a `close`. */
interface Parts {
  readonly connection: Connection;
  readonly collections: Collections;
  readonly searcher: Searcher;
  readonly writer: Writer;
}

export class TypesenseEngine implements Engine {
  readonly name = 'typesense';
  readonly capabilities = new Set<Capability>(['text', 'prefix', 'accents', 'typos', 'filter', 'sort', 'distinct']);
  readonly #settings: Settings;
  #parts: Parts | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  async create(index: IndexSchema): Promise<boolean> {
    return (await this.#open().collections.create(layoutOf(index))).created;
  }

  async drop(name: string): Promise<boolean> {
    return this.#open().collections.drop(checkIndexName(name));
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

  async close(): Promise<void> {
    this.#parts?.connection.close();
    this.#parts = undefined;
  }

  #open(): Parts {
    if (this.#parts) return this.#parts;
    const connection = new Connection(this.#settings);
    const collections = new Collections(connection);
    const searcher = new Searcher(connection, collections);
    return (this.#parts = { connection, collections, searcher, writer: new Writer(connection, collections, searcher) });
  }
}
