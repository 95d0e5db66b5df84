import type { EngineGroup, FacetResult, Scalar, SearchResult } from '@scout/core';
import { countsOf, noAnswer, readRows, type Answer, type Reading, type Result, type Row } from './answers';
import { facetSearches, MAX_RECOUNT, minusOneSearches, readFacet, type FacetSearch } from './facets';
import { fillWindow, firstPage, MAX_POSITION, paged, type Window } from './paging';
import type { Parameters } from './parameters';
import type { Plan } from './plan';
import { isBackwards } from './sorting';
import type { Send } from './transport';

/** The searches of the first request, which is the only one for a page of up to 250 hits. The hits' comes first. */
export interface Opening {
  readonly searches: readonly Parameters[];
  /** Where the search is that counts the groups, since a grouped `found` is an estimate. */
  readonly groupCount?: number;
  readonly facets: readonly (FacetSearch & { readonly at: number })[];
  /** For each int32 facet, where the search is that tells whether the field holds a -1. */
  readonly minusOnes: ReadonlyMap<string, number>;
}

const NO_HITS: Window = { offset: 0, limit: 0 };

export function openingOf(plan: Plan): Opening {
  const { request, parameters } = plan;
  const page = firstPage(isBackwards(request) ? NO_HITS : request);
  const searches = [paged(parameters, page)];
  let groupCount: number | undefined;
  if (parameters.group_by) {
    const count = {
      ...plan.counting(),
      facet_by: parameters.group_by,
      facet_strategy: 'exhaustive',
      max_facet_values: 1,
    };
    groupCount = page.size === 0 ? 0 : 1;
    searches[groupCount] = count;
  }
  const facets = facetSearches(plan).map((facet) => {
    // In a grouped search, facets would count groups. Native options may have facets of their own.
    if (facet.isPlain && !parameters.group_by && !request.native?.length) {
      searches[0] = { ...searches[0], ...facet.parameters };
      return { ...facet, at: 0 };
    }
    return { ...facet, at: searches.push({ ...plan.counting(facet.facets[0]?.filter), ...facet.parameters }) - 1 };
  });
  const minusOnes = new Map(minusOneSearches(plan).map(([field, search]) => [field, searches.push(search) - 1]));
  return { searches, groupCount, facets, minusOnes };
}

export async function runPlan(plan: Plan, send: Send): Promise<SearchResult> {
  const { layout, request, parameters } = plan;
  const opening = openingOf(plan);
  const answers = plan.isVoid ? opening.searches.map(noAnswer) : await send(opening.searches);
  const resultAt = (at: number): Result => (answers[at] as Answer).result;
  const total =
    opening.groupCount === undefined
      ? resultAt(0).found
      : (countsOf(resultAt(opening.groupCount), String(parameters.group_by))?.stats?.total_values ?? 0);

  let rows: Row[];
  if (isBackwards(request)) {
    const end = total - request.offset;
    const offset = Math.max(0, end - request.limit);
    rows = end > offset ? (await readWindow(plan, parameters, { offset, limit: end - offset }, send)).toReversed() : [];
  } else {
    rows = await readWindow(plan, parameters, request, send, { answer: answers[0] as Answer, total });
  }

  const facets: Record<string, FacetResult> = {};
  for (const search of opening.facets) {
    for (const facet of search.facets) {
      const probe = opening.minusOnes.get(facet.field);
      const counting = plan.counting(facet.filter);
      facets[facet.field] = await readFacet(layout, facet, resultAt(search.at), {
        holdsMinusOne: probe !== undefined && resultAt(probe).found > 0,
        async documents() {
          const all = { ...counting, include_fields: `id,${facet.field}`, highlight_fields: 'none' };
          const found = await readWindow({ layout }, all, { offset: 0, limit: MAX_RECOUNT }, send);
          return found.flatMap(({ hits }) => hits.map(({ document }) => document));
        },
        async allValues(field) {
          const all = { ...counting, ...search.parameters, facet_by: field, max_facet_values: MAX_POSITION };
          return ((await send([all]))[0] as Answer).result;
        },
      });
    }
  }

  const raw = { ...resultAt(0), found: total, hits: rows.flatMap((row) => row.raw) };
  if (opening.groupCount === 0) raw.facet_counts = [];
  delete raw.grouped_hits;
  const { group } = request;
  return {
    hits: rows.flatMap((row) => row.hits),
    total,
    ...(request.facets && { facets }),
    ...(group && { groups: rows.map((row) => groupOf(row, group.field)) }),
    raw,
  };
}

/** Reads as many pages as the window needs. `first` is the answer for its first page, if that is at hand. */
export async function readWindow(
  reading: Reading,
  parameters: Parameters,
  window: Window,
  send: Send,
  first?: { answer: Answer; total: number },
): Promise<Row[]> {
  const fetch = async (search: Parameters): Promise<Answer> => (await send([search]))[0] as Answer;
  const answer = first?.answer ?? (await fetch(paged(parameters, firstPage(window), true)));
  const rowsOf = (one: Answer): Row[] => readRows(one, reading);
  const total = first?.total ?? answer.result.found;
  return fillWindow(window, rowsOf(answer), total, async (page) => rowsOf(await fetch(paged(parameters, page, true))));
}

function groupOf({ hits, total }: Row, field: string): EngineGroup {
  return { value: (hits[0]?.document[field] ?? null) as Scalar | null, total, hits };
}
