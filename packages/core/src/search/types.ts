import type { DocumentValue } from '../contracts/schema';
import type { EngineHit, Explanation, FacetStats, SearchRequest, Segment } from '../contracts/search';
import type { AnyFields, SearchFilter } from '../mapping/field-types';

export interface MarkedText {
  /** Escaped, with each match in a tag. Safe to put into a page. */
  readonly html: string;
  /** The same as plain text, for drawing it yourself. */
  readonly segments: readonly Segment[];
}

/** The first value of a field that matched. */
export interface Highlight extends MarkedText {
  /** Each value that matched: several when the field is a list. */
  readonly values: readonly MarkedText[];
}

/** `distance` is from the point of `orderByDistance`, and `vectorDistance` from the vector of `nearest` or `similarTo`. */
export interface Hit<T> extends Omit<EngineHit, 'highlights'> {
  readonly entity: T;
  /** By field, for the fields of `highlight` that matched. */
  readonly highlights: Readonly<Partial<Record<string, Highlight>>>;
}

export interface Facet<Value = unknown> {
  /** The most frequent first, or each range in the order given. */
  readonly values: readonly { readonly value: Value; readonly count: number }[];
  /** The number of distinct values, whatever the limit. */
  readonly total: number;
  /** For numbers, and for dates in milliseconds. */
  readonly stats?: FacetStats;
}

export interface Paging {
  /** The number of all matches, or of all groups. */
  readonly total: number;
  /** Present when the engine stopped counting at `total`, and more may match. */
  readonly totalIsLowerBound?: boolean;
  readonly page: number;
  readonly perPage: number;
  /** At least 1. */
  readonly lastPage: number;
}

export interface Page<T, Facets = object> extends Paging {
  /** The entities of this page, in rank order. */
  readonly items: T[];
  readonly hits: Hit<T>[];
  readonly facets: Facets;
}

export interface Group<T, Value = unknown> {
  readonly value: Value | null;
  /** The number of all matches in the group. */
  readonly total: number;
  readonly items: T[];
  readonly hits: Hit<T>[];
}

export interface GroupPage<T, Value = unknown, Facets = object> extends Paging {
  readonly groups: Group<T, Value>[];
  readonly facets: Facets;
}

/** A document with only the chosen fields. */
export type SelectedDocument<Name extends string> = { id: string } & Partial<
  Record<Exclude<Name, 'id'>, DocumentValue>
>;

export interface PageOptions {
  /** Counts from 1. */
  page?: number;
  /** 15 by default. */
  perPage?: number;
}

export interface FacetOptions {
  /** The most values to give: 10 by default, 10,000 at most. */
  limit?: number;
  /** Only the values that match this text. */
  text?: string;
  /** Counts as if the conditions that name only this field were not there, as a multi-select list needs. */
  multiSelect?: boolean;
}

/** Ranges by label. Each holds the values from its first bound on, up to and without its second. Null is open. */
export type FacetRanges<Label extends string = string> = Record<
  Label,
  readonly [from: number | Date | null, to: number | Date | null]
>;

export interface HighlightOptions {
  /** The tag around a match, `mark` by default. */
  tag?: string;
  /** Gives only the part around the first match. */
  snippet?: boolean;
}

export interface VectorOptions {
  /** How many neighbours there are at most: 100 by default. */
  k?: number;
  maxDistance?: number;
  /** With text, the vector's share of the rank, from 0 to 1. */
  alpha?: number;
}

export interface SearchExplanation extends Omit<Explanation, 'request'> {
  readonly engine: string;
  readonly index: string;
  /** The search in the terms of the engine contract, with `scope` and the soft-delete condition in its filter. */
  readonly search: SearchRequest;
  /** What the engine would send. */
  readonly request: unknown;
}

export interface SearchKeyOptions<Fields = AnyFields> {
  /** Narrows what the key can find. */
  where?: SearchFilter<Fields>;
  /** Seconds until it expires: an hour by default. */
  expiresIn?: number;
}

/** What a browser needs, beside the server's address. */
export interface SearchKey {
  readonly key: string;
  /** The name to search. */
  readonly index: string;
  readonly expiresAt: Date;
}

export interface RecordedQuery {
  readonly text: string;
  readonly count: number;
}
