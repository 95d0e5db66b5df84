import type { Filter } from './filter';
import type { IndexSchema, SearchDocument } from './schema';

/** What an engine can do beyond storing documents. Core refuses a search that needs one that is not declared. */
export type Capability = 'text' | 'prefix' | 'accents' | 'typos' | 'filter' | 'sort' | 'distinct';

export interface SortKey {
  /** A sortable field, or `_score` for relevance. */
  readonly field: string;
  readonly direction: 'asc' | 'desc';
  /** Where documents that lack the field go. */
  readonly nulls: 'first' | 'last';
}

export interface SearchRequest {
  /**
   * The user's text, never syntax. Empty matches every document. Otherwise each of its words must match in some field
   * that has a weight, the last one as a prefix, and text without a word matches nothing.
   */
  readonly text: string;
  readonly filter?: Filter;
  /** Relevance when empty. Ties keep one order from page to page. */
  readonly sort: readonly SortKey[];
  /**
   * A field that has `distinct`. Matches with the identical value in it count as one, in `offset`, `limit` and the
   * total. The hit is the first of them by `sort`, then by relevance. It never comes with `_score` ascending.
   */
  readonly distinct?: string;
  readonly offset: number;
  /** Any size: the engine pages past its own limit. With 0 only the total is wanted. */
  readonly limit: number;
}

export interface EngineHit {
  /** The stored document, without what the engine added for its own use. */
  readonly document: SearchDocument;
  /** Higher is better. Comparable within one search only. */
  readonly score?: number;
}

export interface SearchResult {
  readonly hits: readonly EngineHit[];
  /** The number of all matches. */
  readonly total: number;
  /** The engine's own answer. */
  readonly raw: unknown;
}

/** A document that the engine refused while it took the rest of the batch. */
export interface Rejection {
  readonly id: string;
  readonly reason: string;
}

/**
 * A search engine: documents and a filter tree in, hits out. It knows nothing of the ORM.
 *
 * Every call can be repeated safely. A missing index reads as an empty one. Trouble that may pass is thrown as
 * `EngineUnavailableError`, which core retries; any other refusal as `EngineError`.
 */
export interface Engine {
  /** Names the engine in messages. */
  readonly name: string;
  readonly capabilities: ReadonlySet<Capability>;
  /** Creates the index unless it exists, and says whether it did. Safe when several processes call it at once. */
  create(index: IndexSchema): Promise<boolean>;
  /** Removes the index and its documents, and says whether there was one. */
  drop(name: string): Promise<boolean>;
  /** Removes every document, and keeps the index and its settings. */
  clear(index: IndexSchema): Promise<void>;
  /** The names of the indexes that exist. */
  list(): Promise<string[]>;
  /** Stores whole documents in place of those with the same ids, creating the index if it is missing. */
  upsert(index: IndexSchema, documents: readonly SearchDocument[]): Promise<Rejection[]>;
  /** Removes any number of documents. Unknown ids are passed over. */
  delete(index: IndexSchema, ids: readonly string[]): Promise<void>;
  /** Removes the documents that match. */
  deleteWhere(index: IndexSchema, filter: Filter): Promise<void>;
  /** Yields every document in batches, in bounded memory. Writing between two batches is allowed. */
  scan(index: IndexSchema): AsyncIterable<SearchDocument[]>;
  search(index: IndexSchema, request: SearchRequest): Promise<SearchResult>;
  /** Ends requests in flight and lets go of sockets and files. A later call of any method opens them again. */
  close(): Promise<void>;
}
