import type { Capability } from './capabilities';
import type { Filter } from './filter';
import type { Finding } from './findings';
import type { Generations, Lifecycle } from './lifecycle';
import type { NodeReport } from './monitor';
import type { IndexDefinition, IndexSchema, SearchDocument } from './schema';
import type { Explanation, IndexSearch, SearchRequest, SearchResult, UnionResult } from './search';
import type { TrackedEvent } from './settings';

/** A document that the engine refused while it took the rest of the batch. */
export interface Rejection {
  readonly id: string;
  readonly reason: string;
}

/** Counts what a write sends or stores. An engine adds to it. */
export interface Meter {
  bytes: number;
}

/** Stands for a write that is stored, and that searches may not find yet. */
export interface Receipt {
  /** Resolves once every search finds it. It may be called late, or never. */
  searchable(): Promise<void>;
}

/** What core wants to know of a write, beside its result. An engine may leave it unused. */
export interface WriteObserver {
  /** To be awaited before `upsert` creates a missing index, which may have been lost. If it rejects, so does the write. */
  readonly creating?: () => Promise<void>;
  /** A request got no answer and may still be applied, even if the write then succeeds, as on another node. */
  readonly unanswered?: () => void;
  /**
   * A write resolves when searches find it. Given this, it may hand over a receipt and resolve as soon as it is stored,
   * that is, when `read`, `scan` and later writes see it.
   */
  readonly receipt?: (receipt: Receipt) => void;
}

/** What one search can ask of an engine. Core keeps within them. */
export interface Limits {
  /** The highest `limit`. Core gets more hits by several searches. */
  readonly pageSize?: number;
  /** The most keys in `sort`. */
  readonly sortKeys?: number;
  /** The highest sum of `offset` and `limit`. */
  readonly depth?: number;
}

/** Takes a text that matches `/^[\w.~-]+$/` to another one, and back. */
export interface Codec {
  encode(text: string): string;
  decode(text: string): string;
}

/** For an engine that cannot take every index name or document id. Core gives it only encoded ones. */
export interface Encoding {
  readonly names?: Codec;
  /** An id of letters, digits and `-` alone stays as it is. */
  readonly ids?: Codec;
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
  /** For each capability that an older server lacks, the first version that has it. */
  readonly since?: Readonly<Partial<Record<Capability, string>>>;
  readonly limits?: Limits;
  readonly encoding?: Encoding;
  /** For rebuilds and migrations: `lifecycle` if the engine can keep their state too, and else `generations`. */
  readonly lifecycle?: Lifecycle;
  readonly generations?: Generations;
  /**
   * Throws a `ConfigurationError` for an index that the engine cannot have, or whose native options are wrong. It needs
   * no server and no credentials. Core asks at start-up, and on the first use of a tenant's index.
   */
  validate?(definition: IndexDefinition): void;
  /**
   * Creates the index unless it exists, and says whether it did. Safe when several processes call it at once. With
   * `collection` it creates that and moves no name, and code with the live collection's mapping can write to it too.
   */
  create(index: IndexSchema): Promise<boolean>;
  /** Removes the index and its documents, and says whether there was one. Counters and recorded queries can be kept for the next. */
  drop(name: string, options?: { keepAnalytics?: boolean }): Promise<boolean>;
  /** Removes every document, and keeps the index and its settings. */
  clear(index: IndexSchema): Promise<void>;
  /** The names of the indexes that exist. */
  list(): Promise<string[]>;
  /** Stores whole documents in place of those with the same ids, creating the index if it is missing. */
  upsert(
    index: IndexSchema,
    documents: readonly SearchDocument[],
    meter?: Meter,
    observer?: WriteObserver,
  ): Promise<Rejection[]>;
  /** Removes any number of documents. Unknown ids are passed over. */
  delete(index: IndexSchema, ids: readonly string[], observer?: WriteObserver): Promise<void>;
  /** Removes the documents that match. */
  deleteWhere(index: IndexSchema, filter: Filter, observer?: WriteObserver): Promise<void>;
  /** Yields every document in batches, in bounded memory. Writing between two batches is allowed. */
  scan(index: IndexSchema): AsyncIterable<SearchDocument[]>;
  /**
   * The documents whose `field`, `id` or a filterable string, is among `values`, with every acknowledged write. One whose
   * hidden parts are not what this mapping would write has the key `__outdated`. Without it, core searches, so an
   * engine needs it if it has receipts, a `pageSize`, a `depth`, or totals that are lower bounds.
   */
  read?(index: IndexSchema, field: string, values: readonly string[]): Promise<SearchDocument[]>;
  search(index: IndexSchema, request: SearchRequest): Promise<SearchResult>;
  /** Runs searches together, with a result or an error for each. Without it, core runs them one by one. */
  searchMany?(searches: readonly IndexSearch[]): Promise<(SearchResult | Error)[]>;
  /** For `union`: ranks the hits of all the searches as one list. Their own `offset` and `limit` do not count. */
  union?(searches: readonly IndexSearch[], window: { offset: number; limit: number }): Promise<UnionResult>;
  explain?(index: IndexSchema, request: SearchRequest): Promise<Explanation>;
  /** For `searchKeys`: a key that searches only this index and only what passes `filter`, and sees no `__` field. */
  searchKey?(index: IndexSchema, options: { filter?: Filter; expiresAt: Date }): Promise<string>;
  /** For `analytics`: adds an event's weights to the counters of a document. */
  track?(index: IndexSchema, event: { type: TrackedEvent; id: string; userId?: string }): Promise<void>;
  /** For `analytics`: the recorded queries, the most frequent first. */
  queries?(index: IndexSchema, kind: 'popular' | 'noHits', limit: number): Promise<{ text: string; count: number }[]>;
  /** For `scout:doctor`: checks the connection, the server and the key for these indexes. It changes nothing, and never throws. */
  diagnose?(indexes: readonly IndexSchema[]): Promise<Finding[]>;
  /** For the dashboard: how each server is doing. It answers within a few seconds, and a server that is down is no error. */
  monitor?(): Promise<NodeReport[]>;
  /** Ends requests in flight and lets go of sockets and files. A later call of any method opens them again. */
  close(): Promise<void>;
}
