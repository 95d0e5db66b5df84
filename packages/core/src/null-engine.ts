import { CAPABILITIES, type Capability } from './contracts/capabilities';
import type { Engine } from './contracts/engine';
import type { FacetResult, SearchRequest, SearchResult } from './contracts/search';

/** An engine that stores nothing and finds nothing: for turning search off. It has no keys for browsers. */
export function nullEngine(): Engine {
  return {
    name: 'null',
    capabilities: new Set((Object.keys(CAPABILITIES) as Capability[]).filter((name) => name !== 'searchKeys')),
    create: () => Promise.resolve(false),
    drop: () => Promise.resolve(false),
    clear: () => Promise.resolve(),
    list: () => Promise.resolve([]),
    upsert: () => Promise.resolve([]),
    delete: () => Promise.resolve(),
    deleteWhere: () => Promise.resolve(),
    async *scan() {},
    search: (_, request) => Promise.resolve(nothing(request)),
    searchMany: (searches) => Promise.resolve(searches.map(({ request }) => nothing(request))),
    union: () => Promise.resolve({ hits: [], total: 0, raw: null }),
    explain: () => Promise.resolve({ request: null }),
    track: () => Promise.resolve(),
    queries: () => Promise.resolve([]),
    close: () => Promise.resolve(),
  };
}

function nothing({ facets, group }: SearchRequest): SearchResult {
  const counts = facets?.map(({ field, ranges = [] }): [string, FacetResult] => [
    field,
    { values: ranges.map(({ label }) => ({ value: label, count: 0 })), total: ranges.length },
  ]);
  return {
    hits: [],
    total: 0,
    raw: null,
    ...(counts && { facets: Object.fromEntries(counts) }),
    ...(group && { groups: [] }),
  };
}
