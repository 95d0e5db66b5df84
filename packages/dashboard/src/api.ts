import type { NodeReport, QueueCounts, RebuildStatus, SchemaChange, Segment } from '@scout/core';

/**
 * What the page and the handler say to each other.
 *
 * A route's URL is `new URL(route, document.querySelector('script').src)`, since the script is served beside the
 * routes. Every request carries `REQUEST_HEADER: 1`, and a POST has `Content-Type: application/json`. An answer whose
 * status is not 200 is a `Refusal`. Ages and durations are milliseconds, sizes are bytes, and rates are per second.
 *
 * `scout:dashboard --token`: the page loads without the token, and the routes answer 401. The page then asks for the
 * token, keeps it in `sessionStorage`, and sends it as `Authorization: Bearer <token>`.
 */
export interface Routes {
  'GET api/overview': { answer: Overview };
  'GET api/cluster': { answer: Cluster };
  'GET api/failures': { answer: Failures };
  'POST api/retry': { body: RetryRequest; answer: RetryAnswer };
  'POST api/search': { body: SearchRequest; answer: SearchAnswer };
}

export const REQUEST_HEADER = 'x-scout-dashboard';

export interface Refusal {
  readonly error: string;
}

export interface Overview {
  /** The tenant, where there is one. */
  readonly schema?: string;
  /** Whether an engine has a cluster to show. The embedded one has none. */
  readonly cluster: boolean;
  readonly queue: QueueView;
  readonly indexes: readonly IndexView[];
}

/** A part that is read in the background. With `error`, any `value` is the last good one. With neither, it is under way. */
export interface Reading<Value> {
  readonly value?: Value;
  /** How long ago `value` was read. */
  readonly age?: number;
  readonly error?: string;
}

/** The counts are those of the whole queue, over all tenants. */
export interface QueueView extends Reading<QueueCounts> {
  /** Such as `memory`, `outbox` or `bullmq`. */
  readonly name: string;
}

export interface IndexView {
  /** Names the index in requests. */
  readonly name: string;
  readonly entity: string;
  /** Its name in the engine. */
  readonly index: string;
  readonly engine: string;
  readonly fields: readonly FieldView[];
  /** False where rows and documents may differ for good: with `split` or a `when` function. */
  readonly comparable: boolean;
  /** Why the playground cannot search it. Absent when it can. */
  readonly unsearchable?: string;
  readonly rows: Reading<number>;
  readonly state: Reading<IndexState>;
  /** Its share of the queue. Absent while the queue has no value. */
  readonly queue?: QueueCounts;
}

export interface FieldView {
  readonly name: string;
  readonly type: string;
  /** 0 when text search leaves it out. */
  readonly weight: number;
  readonly optional: boolean;
  readonly filter: boolean;
  readonly facet: boolean;
  readonly sort: boolean;
  /** A hidden property, which the playground does not show, count or sort by. */
  readonly hidden: boolean;
}

export interface IndexState {
  readonly documents: number;
  /** The collection behind the alias, and the others that the index has. */
  readonly collection?: string;
  readonly kept: readonly string[];
  readonly schemaState: 'current' | 'outdated' | 'missing' | 'incomplete';
  readonly changes: readonly SchemaChange[];
  readonly rebuild?: RebuildStatus;
}

export interface Cluster {
  /** Empty with the embedded engine. */
  readonly engines: readonly EngineView[];
}

export interface EngineView {
  /** Such as `typesense`. Two engines may have the same. */
  readonly name: string;
  /** The names of its indexes. */
  readonly indexes: readonly string[];
  readonly nodes: readonly NodeReport[];
  /** How long ago they were asked. */
  readonly age?: number;
  /** Why there are no nodes. */
  readonly error?: string;
}

export interface Failures {
  /** The oldest first, 100 at most. */
  readonly failures: readonly FailureView[];
}

export interface FailureView {
  readonly id: string;
  /** The `name` of its index. */
  readonly name: string;
  readonly entity: string;
  readonly schema?: string;
  /** The primary key as text. Absent when the failure is about many rows. */
  readonly key?: string;
  readonly reason: string;
  /** ISO 8601. */
  readonly failedAt: string;
}

/** Without `id`, all the failed rows of the index. */
export interface RetryRequest {
  readonly name: string;
  readonly id?: string;
}

export interface RetryAnswer {
  readonly retried: number;
}

export type FacetValue = string | number | boolean;

export interface SearchRequest {
  readonly name: string;
  readonly text?: string;
  /** By field, values as the answer gave them. Any value of one field will do, and every field must hold. */
  readonly selected?: Readonly<Record<string, readonly FacetValue[]>>;
  /** Relevance when absent. */
  readonly sort?: { readonly field: string; readonly direction: 'asc' | 'desc' };
  /** Counts from 1. */
  readonly page?: number;
  /** 10 by default, 50 at most. */
  readonly perPage?: number;
}

export interface SearchAnswer {
  readonly total: number;
  readonly page: number;
  readonly perPage: number;
  readonly lastPage: number;
  /** How long the engine took to answer, with the network. */
  readonly took: number;
  readonly hits: readonly HitView[];
  readonly facets: readonly FacetView[];
  /** What was sent to the engine, as JSON, and a shell command that sends it. */
  readonly request: unknown;
  readonly curl?: string;
}

export interface HitView {
  readonly id: string;
  /** JSON values by field, in the order of the index's fields. */
  readonly document: Readonly<Record<string, unknown>>;
  /** For each field that matched, the segments of each of its values that did. They are text, never markup. */
  readonly highlights: Readonly<Record<string, readonly (readonly Segment[])[]>>;
}

export interface FacetView {
  readonly field: string;
  /** The 10 most frequent, counted as if nothing were selected in this field. */
  readonly values: readonly { readonly value: FacetValue; readonly count: number }[];
  /** The number of distinct values. */
  readonly total: number;
}
