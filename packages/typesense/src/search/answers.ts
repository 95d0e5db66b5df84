import type { EngineHit, SearchDocument } from '@scout/core';
import { FARTHEST } from '../filter/geo';
import { holdsWideNumber } from '../json';
import { decode } from '../storage/documents';
import type { Layout } from '../storage/layout';
import { readHighlights, type Highlighting } from './highlights';

export interface Hit {
  document: SearchDocument;
  highlight?: Record<string, unknown>;
  text_match?: number;
  text_match_info?: { score: string };
  hybrid_search_info?: { rank_fusion_score: number };
  geo_distance_meters?: Record<string, number>;
  vector_distance?: number;
  curated?: boolean;
}

export interface FacetCounts {
  field_name: string;
  counts: { value: string; count: number }[];
  stats?: { total_values?: number; min?: number; max?: number; sum?: number; avg?: number };
}

export interface Result {
  found: number;
  hits?: Hit[];
  grouped_hits?: { found?: number; hits: Hit[] }[];
  facet_counts?: FacetCounts[];
  search_cutoff?: boolean;
  code?: number;
  error?: string;
}

/** The answer to one search. `result` keeps plain numbers, as the official client does, so that it can be serialised. */
export interface Answer {
  readonly result: Result;
  /** The same with integers beyond 2^53 as bigints, which is slow to read. */
  readonly exact: () => Result;
}

/** What counts as one in a page: a hit, or a group of them. */
export interface Row {
  readonly raw: readonly Hit[];
  readonly hits: readonly EngineHit[];
  readonly total: number;
}

/** How to read the hits of a search. */
export interface Reading {
  readonly layout: Layout;
  readonly highlighting?: Highlighting;
}

export function noAnswer(): Answer {
  const result = { found: 0, hits: [] };
  return { result, exact: () => result };
}

const groupsOf = (result: Result): NonNullable<Result['grouped_hits']> =>
  result.grouped_hits ?? (result.hits ?? []).map((hit) => ({ hits: [hit] }));

export function readRows({ result, exact }: Answer, { layout, highlighting }: Reading): Row[] {
  let wide: Result['grouped_hits'];
  return groupsOf(result).map(({ found, hits: raw }, row) => {
    const hits = raw.map((hit, at) => {
      let document = decode(layout, hit.document);
      if (holdsWideNumber(document)) {
        wide ??= groupsOf(exact());
        document = decode(layout, (wide[row]?.hits[at] ?? hit).document);
      }
      // A document without a point gets the largest 32-bit integer.
      const distance = Object.values(hit.geo_distance_meters ?? {}).find((metres) => metres <= FARTHEST);
      return {
        document,
        score: hit.hybrid_search_info?.rank_fusion_score ?? hit.text_match,
        ...(distance !== undefined && { distance }),
        ...(hit.vector_distance !== undefined && { vectorDistance: hit.vector_distance }),
        ...(highlighting && { highlights: readHighlights(highlighting, hit.highlight ?? {}, document) }),
      };
    });
    return { raw, hits, total: found ?? raw.length };
  });
}

export function countsOf({ facet_counts: facets }: Result, field: string): FacetCounts | undefined {
  return facets?.find((facet) => facet.field_name === field);
}
