import assert from 'node:assert';
import type { Engine, EngineHit, Filter, IndexSchema, SearchDocument, SearchRequest, SearchResult } from '@scout/core';
import { searchInPages } from '@scout/core/internal';
import { assertSame, assertSameIds } from './assertions';

export function fullRequest(request: Partial<SearchRequest>): SearchRequest {
  return { text: '', sort: [], offset: 0, limit: 200, ...request };
}

function sorted(list: readonly SearchDocument[]): SearchDocument[] {
  return list.toSorted((a, b) => Number(a.id > b.id) - Number(a.id < b.id));
}

export function hitIds(hits: readonly EngineHit[]): string[] {
  return hits.map(({ document }) => document.id);
}

/** One index of an engine, with the assertions that cases make about it. */
export class TestIndex {
  readonly schema: IndexSchema;
  readonly #engine: Engine;

  constructor(engine: Engine, schema: IndexSchema) {
    this.#engine = engine;
    this.schema = schema;
  }

  /** The same index under another mapping. */
  with(changes: Partial<IndexSchema>): TestIndex {
    return new TestIndex(this.#engine, { ...this.schema, ...changes });
  }

  /** The handle of a generation after the first. */
  collection(serial: number): string {
    const { lifecycle, generations } = this.#engine;
    return (lifecycle ?? generations)?.handle?.(this.schema.name, serial) ?? `${this.schema.name}@${serial}`;
  }

  /** One of those generations, in place of the live one. */
  in(serial: number): TestIndex {
    return this.with({ collection: this.collection(serial) });
  }

  async put(documents: readonly SearchDocument[]): Promise<void> {
    assertSame(await this.#engine.upsert(this.schema, documents), [], 'the rejections of valid documents');
  }

  /** Keeps within the engine's limits, as core does. */
  search(given: Partial<SearchRequest> = {}): Promise<SearchResult> {
    const { depth = Infinity } = this.#engine.limits ?? {};
    const full = fullRequest(given);
    const offset = Math.min(full.offset, depth);
    const request = { ...full, offset, limit: Math.min(full.limit, depth - offset) };
    return searchInPages(this.#engine, { index: this.schema, request });
  }

  /** The ids of the hits, in their order. */
  async ids(request: Partial<SearchRequest> = {}): Promise<string[]> {
    return hitIds((await this.search(request)).hits);
  }

  /** For a case that needs `read`. */
  async read(name: string, values: readonly string[]): Promise<SearchDocument[]> {
    return sorted((await this.#engine.read?.(this.schema, name, values)) ?? assert.fail('The engine has no read.'));
  }

  async scanned(): Promise<SearchDocument[]> {
    const documents: SearchDocument[] = [];
    for await (const batch of this.#engine.scan(this.schema)) documents.push(...batch);
    return documents;
  }

  /** Asserts the hits, in any order, and the total. */
  async finds(query: string | Filter | Partial<SearchRequest>, ids: readonly string[]): Promise<void> {
    const request = typeof query === 'string' ? { text: query } : 'op' in query ? { filter: query } : query;
    const { hits, total } = await this.search({ limit: ids.length + 20, ...request });
    const found = hitIds(hits);
    assertSameIds(found, ids, 'the hits of', request);
    assertSame(total, ids.length, 'the total of', request);
  }

  /** Asserts the hits in their order, and the total. */
  async ranks(request: Partial<SearchRequest>, ids: readonly string[], total: number = ids.length): Promise<void> {
    const result = await this.search(request);
    assertSame([hitIds(result.hits), result.total], [ids, total], 'the hits and the total of', request);
  }

  /** Asserts the whole content, as both a scan and a search give it. */
  async holds(documents: readonly SearchDocument[]): Promise<void> {
    assertSame(sorted(await this.scanned()), sorted(documents), 'the documents of a scan');
    const { hits, total } = await this.search({ limit: documents.length + 20 });
    assertSame(sorted(hits.map(({ document }) => document)), sorted(documents), 'the documents of a search');
    assertSame(total, documents.length, 'the total of a search for everything');
  }
}
