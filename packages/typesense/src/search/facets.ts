import { QueryError, type FacetRequest, type FacetResult, type Scalar, type SearchDocument } from '@scout/core';
import { groupBy, toArray } from '@scout/core/internal';
import { NOTHING } from '../filter/filter';
import { scaleOf } from '../filter/ranges';
import { fieldFor, type Layout, type StoredField } from '../storage/layout';
import { countsOf, type Result } from './answers';
import { numberFacets, readNumbers, summarise } from './facet-numbers';
import { MAX_POSITION } from './paging';
import { MAX_CANDIDATES, type Parameters } from './parameters';
import type { Plan } from './plan';
import { wordsOf } from './words';

/** The server keeps 255 bytes of a value, less the character that this cuts in two. */
const MAYBE_CUT = 252;
/** The most matches that are read to count what the server cannot. */
export const MAX_RECOUNT = 10_000;
/** With up to this many values of a number field, all are fetched, and its stats and ranges come from them. */
const ALL_NUMBERS = 1000;

/** Facets that one search counts. */
export interface FacetSearch {
  readonly facets: readonly FacetRequest[];
  readonly parameters: Parameters;
  /** Whether the search for the hits can count them too. */
  readonly isPlain: boolean;
}

/** Further requests, for where the server's own counts are not exact. */
export interface Fallbacks {
  readonly holdsMinusOne: boolean;
  /** Every match, with the facet's field. */
  documents(): Promise<SearchDocument[]>;
  /** The facet of this field, without a cap. */
  allValues(field: string): Promise<Result>;
}

/** A search has one filter, one text within a facet and one cap, so facets share a search only where those agree. */
export function facetSearches({ layout, request }: Plan): FacetSearch[] {
  const shared = groupBy(request.facets ?? [], (facet) =>
    facet.filter || facet.text ? facet : isNumber(facetField(layout, facet)),
  );
  return [...shared].map(([key, facets]) => {
    const parts = facets.map((facet) => {
      const field = facetField(layout, facet);
      if (!isNumber(field)) return { by: [field.name], cap: facet.limit };
      return { by: numberFacets(field, facet.ranges), cap: Math.max(facet.limit, ALL_NUMBERS) + 1 };
    });
    const parameters = {
      facet_by: parts.flatMap(({ by }) => by).join(),
      // The default counts only the values that it returns, in totals, stats and ranges alike.
      facet_strategy: 'exhaustive',
      max_facet_values: Math.min(Math.max(...parts.map(({ cap }) => cap)), MAX_POSITION),
      ...facetText(layout, facets[0]),
    };
    return { facets, parameters, isPlain: key === false };
  });
}

/** In an int32 facet the server takes -1 for "no value yet", and counts it as some other number. */
export function minusOneSearches({ layout, request }: Plan): [field: string, search: Parameters][] {
  const fields = (request.facets ?? []).map((facet) => facetField(layout, facet));
  const probe = { collection: layout.target, q: '*', per_page: 0, enable_analytics: false };
  return fields
    .filter(({ type }) => type.startsWith('int32'))
    .map(({ name }) => [name, { ...probe, filter_by: `${name}:-1` }]);
}

export async function readFacet(
  layout: Layout,
  facet: FacetRequest,
  result: Result,
  more: Fallbacks,
): Promise<FacetResult> {
  const field = facetField(layout, facet);
  const recount = async (why: string): Promise<(readonly Scalar[])[]> => {
    if (result.found > MAX_RECOUNT || !field.store) {
      throw new QueryError(
        `${layout.name}: Typesense ${why}, so the facet '${field.name}' is counted from the stored values of up to ` +
          `${MAX_RECOUNT} matches, and there are ${result.found}. Narrow the search, or use another field as the facet.`,
      );
    }
    const documents = result.found > 0 ? await more.documents() : [];
    return documents.map((document) => [...new Set(toArray((document[field.name] ?? []) as Scalar))]);
  };
  if (isNumber(field)) {
    const isList = field.type.endsWith('[]');
    const flaw =
      (field.type === 'float[]' && 'rounds the floats of a list') ||
      (isList && facet.ranges && 'has no ranges over a list') ||
      (!field.group && more.holdsMinusOne && 'miscounts -1 as an int32');
    if (!flaw) {
      const keys = field.group && more.holdsMinusOne ? countsOf(result, field.group) : undefined;
      const isPartial = keys && keys.counts.length !== keys.stats?.total_values;
      return readNumbers(field, facet, isPartial ? await more.allValues(keys.field_name) : result);
    }
    const lists = await recount(flaw);
    return summarise(facet, tally(lists), lists);
  }

  const { counts = [], stats } = countsOf(result, field.name) ?? {};
  const total = stats?.total_values ?? counts.length;
  const isCut = (value: Scalar): boolean => Buffer.byteLength(String(value)) >= MAYBE_CUT;
  const typed = counts.map(({ value, count }) => ({
    value: field.type.startsWith('bool') ? value === 'true' : value,
    count,
  }));
  if (!typed.slice(0, facet.limit).some(({ value }) => isCut(value)))
    return { values: typed.slice(0, facet.limit), total };

  const isListed = (value: Scalar): boolean =>
    counts.some((one) => (isCut(one.value) ? String(value).startsWith(one.value) : value === one.value));
  const all = tally(await recount('cuts a value at 255 bytes')).filter(({ value }) => !facet.text || isListed(value));
  return { values: all.slice(0, facet.limit), total: all.length + (facet.text ? total - counts.length : 0) };
}

function tally(lists: readonly (readonly Scalar[])[]): { value: Scalar; count: number }[] {
  const counts = new Map<Scalar, number>();
  for (const value of lists.flat()) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].map(([value, count]) => ({ value, count })).sort((a, b) => b.count - a.count);
}

function facetText(layout: Layout, facet: FacetRequest): Parameters {
  if (!facet.text) return {};
  const words = wordsOf(layout, facet.text, facetField(layout, facet)).join(' ');
  if (words === '') return { filter_by: NOTHING, filter_curated_hits: true };
  return { facet_query: `${facet.field}:${words}`, facet_query_num_typos: 0, max_candidates: MAX_CANDIDATES };
}

const isNumber = (field: StoredField): boolean => scaleOf(field.type) !== undefined;

function facetField(layout: Layout, { field: name, text, ranges }: FacetRequest): StoredField {
  const index = layout.name;
  const field = fieldFor(layout, name, 'a facet', ({ facet }) => facet);
  if (ranges && !isNumber(field)) throw new QueryError(`${index}: '${name}' is no number field, so it has no ranges.`);
  if (text && isNumber(field)) throw new QueryError(`${index}: '${name}' is a number field, so it has no text.`);
  return field;
}
