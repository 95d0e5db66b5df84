import assert from 'node:assert';
import { randomBytes } from 'node:crypto';
import type {
  Capability,
  Engine,
  FieldSchema,
  FieldType,
  Filter,
  IndexSchema,
  IndexSettings,
  Lifecycle,
  SearchDocument,
  SearchRequest,
  SearchResult,
} from '@scout/core';
import { assertSame, assertSameIds } from './assertions';

/** A capability, or an optional member of the engine. */
export type Need = Capability | 'lifecycle' | 'read';

export interface Case {
  readonly name: string;
  readonly needs?: readonly Need[];
  readonly run: (sandbox: Sandbox) => Promise<void>;
}

/** An optional, indexed, stored field that is nothing else until `options` say so. */
export function field(name: string, type: FieldType, options: Partial<FieldSchema> = {}): FieldSchema {
  const flags = { filter: false, facet: false, sort: false, index: true, store: true, infix: false, stem: false };
  return { name, type, optional: true, weight: 0, ...flags, ...options };
}

export function times<T>(count: number, make: (position: number) => T): T[] {
  return Array.from({ length: count }, (_, position) => make(position));
}

export function fullRequest(request: Partial<SearchRequest>): SearchRequest {
  return { text: '', sort: [], offset: 0, limit: 200, ...request };
}

function sorted(list: readonly SearchDocument[]): SearchDocument[] {
  return list.toSorted((a, b) => Number(a.id > b.id) - Number(a.id < b.id));
}

/** Hands out indexes whose names nobody else has, and removes them afterwards. */
export class Sandbox {
  readonly engine: Engine;
  readonly #prefix = `conformance_${randomBytes(6).toString('hex')}_`;
  readonly #names = new Set<string>();

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** For a case that needs `lifecycle`. */
  get lifecycle(): Lifecycle {
    return this.engine.lifecycle ?? assert.fail('The engine has no lifecycle.');
  }

  /** An index that does not exist yet. */
  index(
    fields: readonly FieldSchema[],
    suffix: string = String(this.#names.size),
    settings: IndexSettings = {},
  ): TestIndex {
    const name = this.#prefix + suffix;
    this.#names.add(name);
    return new TestIndex(this.engine, { ...settings, name, fields });
  }

  async filled(
    fields: readonly FieldSchema[],
    documents: readonly SearchDocument[],
    settings?: IndexSettings,
  ): Promise<TestIndex> {
    const index = this.index(fields, undefined, settings);
    await index.put(documents);
    return index;
  }

  /** What the engine lists of this sandbox, so that a physical name or a helper index would show. */
  async listed(): Promise<string[]> {
    return (await this.engine.list()).filter((name) => name.includes(this.#prefix)).sort();
  }

  async dispose(): Promise<void> {
    try {
      for (const name of this.#names) await this.engine.drop(name);
    } finally {
      await this.engine.close();
    }
  }
}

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

  collection(number: number): string {
    return `${this.schema.name}@${number}`;
  }

  /** One of its collections, in place of the live one. */
  in(number: number): TestIndex {
    return this.with({ collection: this.collection(number) });
  }

  async put(documents: readonly SearchDocument[]): Promise<void> {
    assertSame(await this.#engine.upsert(this.schema, documents), [], 'the rejections of valid documents');
  }

  search(request: Partial<SearchRequest> = {}): Promise<SearchResult> {
    return this.#engine.search(this.schema, fullRequest(request));
  }

  /** The ids of the hits, in their order. */
  async ids(request: Partial<SearchRequest> = {}): Promise<string[]> {
    return (await this.search(request)).hits.map(({ document }) => document.id);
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
    const found = hits.map(({ document }) => document.id);
    assertSameIds(found, ids, 'the hits of', request);
    assertSame(total, ids.length, 'the total of', request);
  }

  /** Asserts the hits in their order, and the total. */
  async ranks(request: Partial<SearchRequest>, ids: readonly string[], total: number = ids.length): Promise<void> {
    const result = await this.search(request);
    assertSame(
      [result.hits.map(({ document }) => document.id), result.total],
      [ids, total],
      'the hits and the total of',
      request,
    );
  }

  /** Asserts the whole content, as both a scan and a search give it. */
  async holds(documents: readonly SearchDocument[]): Promise<void> {
    assertSame(sorted(await this.scanned()), sorted(documents), 'the documents of a scan');
    const { hits, total } = await this.search({ limit: documents.length + 20 });
    assertSame(sorted(hits.map(({ document }) => document)), sorted(documents), 'the documents of a search');
    assertSame(total, documents.length, 'the total of a search for everything');
  }
}
