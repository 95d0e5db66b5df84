import type { Filter, Point } from './filter';
import type { IndexSchema, Scalar, SearchDocument } from './schema';

/** The most hits that one call returns. */
export const MAX_HITS = 10_000;

export interface SortKey {
  /** A sortable field, or `_score` for relevance. */
  readonly field: string;
  readonly direction: 'asc' | 'desc';
  /** Where documents that lack the field go. */
  readonly nulls: 'first' | 'last';
  /** For a geopoint: sorts by the distance from here. At most one key has it. */
  readonly from?: Point;
}

/** Holds the values from `from` on, up to and without `to`. Ranges may overlap. */
export interface FacetRange {
  readonly label: string;
  readonly from?: number;
  readonly to?: number;
}

/** Counts run over all matches, whatever the page. With `distinct` or `group` they still count documents. */
export interface FacetRequest {
  /** A field that has `facet`. */
  readonly field: string;
  /** The most values to give, 1 or more. */
  readonly limit: number;
  /** For strings: only values in which each word of this text is a word, the last as a prefix. Never syntax. */
  readonly text?: string;
  /** For numbers: counts these in place of the values. */
  readonly ranges?: readonly FacetRange[];
  /** Takes the place of the request's filter for this facet. */
  readonly filter?: Filter;
}

export interface FacetStats {
  readonly min: number;
  readonly max: number;
  readonly sum: number;
  readonly avg: number;
}

export interface FacetResult {
  /**
   * Exact values of the field's own type, the most frequent first. A list counts once for each distinct element. For
   * ranges: every label in the order asked, empty ranges too.
   */
  readonly values: readonly { readonly value: Scalar; readonly count: number }[];
  /** The number of distinct values before `limit`, or of ranges. */
  readonly total: number;
  /** For a number field that some match has: over all the matches. */
  readonly stats?: FacetStats;
}

export interface VectorQuery {
  /** A field that has `vector`. */
  readonly field: string;
  /** A vector, or the id of a document whose vector to use. That document is no hit. */
  readonly near: readonly number[] | string;
  /** How many neighbours there are at most. */
  readonly k: number;
  readonly maxDistance?: number;
  /** With text, the search is hybrid. This is the vector's share of the rank, from 0 to 1. */
  readonly alpha?: number;
}

/** Parameters in the engine's own terms, or a function that changes those about to be sent, in place or by returning others. */
export type NativeOptions =
  Readonly<Record<string, unknown>> | ((parameters: Record<string, unknown>, client: never) => unknown);

export interface SearchRequest {
  /**
   * The user's text, never syntax. Empty matches every document. Otherwise each of its words must match in some field
   * that has a weight, the last one as a prefix, and text without a word matches nothing.
   */
  readonly text: string;
  /** Every hit passes it: a pinned or curated one too, and whatever `native` says. */
  readonly filter?: Filter;
  /** Relevance when empty. Ties keep one order from page to page. */
  readonly sort: readonly SortKey[];
  /**
   * A field that has `distinct`. Matches with the identical value in it count as one, in `offset`, `limit` and the
   * total. The hit is the first of them by `sort`, then by relevance. It never comes with `_score` ascending.
   */
  readonly distinct?: string;
  /**
   * Groups the matches by the exact value of a facet field that is no list, with up to `limit` hits (1 to 99) in each.
   * Documents that lack the field make one group. `offset`, `limit` and the total count groups. Never with `distinct`.
   */
  readonly group?: { readonly field: string; readonly limit: number };
  readonly offset: number;
  /** Any size within the engine's `limits`. With 0 only the total and the facets are wanted. */
  readonly limit: number;
  /** The keys that core will read of each document, beside `id`. The engine may return more. */
  readonly select?: readonly string[];
  /** One for each field at most. */
  readonly facets?: readonly FacetRequest[];
  /** Marks the words of `text` in string fields that have a weight. A snippet is the part around the first match. */
  readonly highlight?: { readonly fields: readonly string[]; readonly snippet: boolean };
  readonly vector?: VectorQuery;
  /** Documents to put at these positions, counted from 1, whether or not they match the text. */
  readonly pinned?: readonly { readonly id: string; readonly position: number }[];
  /** Turns on the curations that have one of these tags. */
  readonly curationTags?: readonly string[];
  /** Applied in order. They can narrow `filter`, and can never lift it or change the index. */
  readonly native?: readonly NativeOptions[];
}

/** Asks only how many documents there are. */
export const COUNT_ALL: SearchRequest = { text: '', sort: [], offset: 0, limit: 0 };

/** A run of the stored text, as it is, with no markup and no escaping. */
export interface Segment {
  readonly text: string;
  readonly match: boolean;
}

export interface EngineHit {
  /** The stored document, without what the engine added for its own use. */
  readonly document: SearchDocument;
  /** Higher is better. Comparable within one search only. */
  readonly score?: number;
  /** Metres from the point of the sort key that has one. */
  readonly distance?: number;
  readonly vectorDistance?: number;
  /** For each field that matched, the segments of each of its values that did. */
  readonly highlights?: Readonly<Record<string, readonly (readonly Segment[])[]>>;
}

export interface EngineGroup {
  readonly value: Scalar | null;
  /** The number of all matches in the group. */
  readonly total: number;
  readonly hits: readonly EngineHit[];
}

export interface SearchResult {
  /** With `group`, the hits of all the groups in order. */
  readonly hits: readonly EngineHit[];
  /** The number of all matches. */
  readonly total: number;
  /** The engine stopped counting at `total`, and more may match. */
  readonly totalIsLowerBound?: boolean;
  readonly facets?: Readonly<Record<string, FacetResult>>;
  readonly groups?: readonly EngineGroup[];
  /** The engine's own answer. */
  readonly raw: unknown;
}

export interface IndexSearch {
  readonly index: IndexSchema;
  readonly request: SearchRequest;
}

export interface UnionResult extends SearchResult {
  /** `search` is the position of the search that gave the hit. */
  readonly hits: readonly (EngineHit & { readonly search: number })[];
}

/** What an engine would send for a search. It never holds an API key. */
export interface Explanation {
  readonly request: unknown;
  /** A shell command that sends it, with the key taken from an environment variable. */
  readonly curl?: string;
}
