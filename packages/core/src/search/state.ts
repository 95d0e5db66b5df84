import type { Point } from '../contracts/filter';
import type { NativeOptions } from '../contracts/search';
import type { FacetOptions, FacetRanges, HighlightOptions, VectorOptions } from './types';

export const MAX_TEXT_LENGTH = 1000;

export type Where = { readonly condition: unknown } | { readonly raw: string; readonly values: readonly unknown[] };

export interface Join {
  readonly target: unknown;
  readonly condition: unknown;
}

export type Ordering =
  { readonly order: unknown } | { readonly field: string; readonly from: Point; readonly direction: unknown };

/** All that a builder has been told. */
export interface SearchState {
  readonly text: string;
  readonly where: readonly Where[];
  readonly joins: readonly Join[];
  readonly orderBy: readonly Ordering[];
  readonly populate: readonly string[];
  readonly limit?: number;
  readonly offset: number;
  readonly maxHits?: number;
  readonly throwAbove?: number;
  readonly trashed?: 'with' | 'only';
  readonly within?: string;
  readonly unscoped?: boolean;
  readonly facets: ReadonlyMap<string, FacetOptions & { ranges?: FacetRanges }>;
  /** Without fields, all that take part in text search. */
  readonly highlight?: HighlightOptions & { readonly fields?: readonly string[] };
  readonly vector?: VectorOptions & { readonly field: string } & (
      { readonly values: readonly number[] } | { readonly like: unknown }
    );
  readonly pinned: readonly { readonly row: unknown; readonly position: number }[];
  readonly hidden: readonly unknown[];
  readonly curationTags: readonly string[];
  readonly native: readonly NativeOptions[];
}

export function initialState(text: string): SearchState {
  return {
    text,
    where: [],
    joins: [],
    orderBy: [],
    populate: [],
    offset: 0,
    facets: new Map(),
    pinned: [],
    hidden: [],
    curationTags: [],
    native: [],
  };
}
