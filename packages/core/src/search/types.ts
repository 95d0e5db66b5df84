import type { SearchDocument } from '../contracts/schema';

/** A condition on the fields of an index, in MikroORM's syntax. */
export type SearchFilter = Readonly<Record<string, unknown>>;

type Order = 'asc' | 'desc' | `${'asc' | 'desc'} nulls ${'first' | 'last'}`;

/** Nulls go last unless it says otherwise. */
export type Direction = Order | Uppercase<Order> | 1 | -1;

/** Sortable fields, or `_score`, with their directions. */
export interface SearchOrder {
  readonly [field: string]: Direction | SearchOrder;
}

export interface Hit<T> {
  readonly entity: T;
  /** What the index holds. */
  readonly document: SearchDocument;
  /** Higher is better. Comparable within one search only. */
  readonly score?: number;
}

export interface Facet {
  readonly values: readonly { readonly value: unknown; readonly count: number }[];
  readonly total: number;
}

export interface Page<T> {
  /** The entities of this page, in rank order. */
  readonly items: T[];
  readonly hits: Hit<T>[];
  /** The number of all matches. */
  readonly total: number;
  readonly page: number;
  readonly perPage: number;
  /** At least 1. */
  readonly lastPage: number;
  readonly facets: Readonly<Record<string, Facet>>;
}

/** All that a builder has been told. */
export interface SearchState {
  readonly text: string;
  readonly where: readonly SearchFilter[];
  readonly orderBy: readonly SearchOrder[];
  readonly populate: readonly string[];
  readonly limit?: number;
  readonly offset: number;
  readonly trashed?: 'with' | 'only';
  readonly within?: string;
}
