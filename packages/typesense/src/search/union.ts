import {
  QueryError,
  type EngineHit,
  type SearchRequest,
  type SearchResult,
  type SortKey,
  type UnionResult,
} from '@scout/core';
import type { Hit } from './answers';
import type { Window } from './paging';
import type { Plan, Search } from './plan';

// The server's own union keys a hit by a weak hash of its search and its document, and drops the hits that collide:
// of two collections of 300 it can lose half. So the searches run side by side, and their hits are merged here.

type Value = string | number | bigint | undefined;

interface Entry {
  readonly hit: EngineHit & { readonly search: number };
  readonly raw: Hit;
  readonly values: readonly Value[];
}

const BY_SCORE: SortKey = { field: '_score', direction: 'desc', nulls: 'last' };

const orderOf = ({ sort }: SearchRequest): readonly SortKey[] => (sort.length > 0 ? sort : [BY_SCORE]);

/** Each search, for all the hits that could reach the window and with what they are sorted by. */
export function unionSearches(searches: readonly Search[], { offset, limit }: Window): Search[] {
  const shapes = new Set(searches.map(shapeOf));
  if (shapes.size > 1) {
    const names = searches.map(({ layout }) => layout.name).join(', ');
    throw new QueryError(`${names}: the searches of a union must sort alike, not by ${[...shapes].join(' and by ')}.`);
  }
  return searches.map(({ layout, request }) => {
    const sorted = request.sort.flatMap(({ field }) => (field === '_score' ? [] : field));
    const select = request.select && [...request.select, ...sorted];
    return { layout, request: { ...request, select, facets: undefined, offset: 0, limit: limit && offset + limit } };
  });
}

export function checkUnionPlan({ layout, request, hasNativeSort }: Plan): void {
  const lacks =
    (request.group && 'groups') ||
    (request.sort.some(({ field }) => layout.withheld.includes(field)) && 'a sort by a field that is not stored') ||
    (hasNativeSort && 'a native sort_by');
  if (lacks) throw new QueryError(`${layout.name}: a union cannot have ${lacks}. Run this search on its own.`);
}

/** Takes the best of the first hits again and again, so each search keeps its own order. Ties go to the earlier one. */
export function merge(searches: readonly Search[], results: readonly SearchResult[], window: Window): UnionResult {
  const orders = searches.map(({ request }) => orderOf(request));
  const stacks = results.map(({ hits, raw: answer }, search) => {
    const entries = hits.map((hit, at): Entry => {
      const raw = { ...((answer as { hits: Hit[] }).hits[at] as Hit), search_index: search };
      return { hit: { ...hit, search }, raw, values: (orders[search] ?? []).map((key) => valueOf(key, hit, raw)) };
    });
    return entries.reverse();
  });
  const merged: Entry[] = [];
  while (merged.length < window.offset + window.limit) {
    const heads = stacks.flatMap((stack) => stack.at(-1) ?? []);
    const [best] = heads.sort((a, b) => compare(orders[0] ?? [], a, b));
    if (!best) break;
    merged.push(best);
    stacks[best.hit.search]?.pop();
  }
  const page = merged.slice(window.offset);
  const total = results.reduce((sum, result) => sum + result.total, 0);
  return { hits: page.map(({ hit }) => hit), total, raw: { found: total, hits: page.map(({ raw }) => raw) } };
}

function shapeOf({ layout, request }: Search): string {
  const kindOf = ({ field, from }: SortKey): string => {
    if (field === '_score') return request.vector ? `${request.text ? 'hybrid' : 'vector'} score` : 'relevance';
    return from ? 'distance' : layout.fields.get(field)?.type === 'string' ? 'string' : 'number';
  };
  return `[${orderOf(request)
    .map((key) => `${kindOf(key)} ${key.direction}`)
    .join(', ')}]`;
}

function valueOf({ field, from }: SortKey, hit: EngineHit, raw: Hit): Value {
  if (from) return hit.distance;
  if (field === '_score') {
    if (raw.hybrid_search_info) return hit.score;
    // As a number, the score has lost the bits that tell close matches apart.
    return hit.vectorDistance === undefined ? BigInt(raw.text_match_info?.score ?? 0) : -hit.vectorDistance;
  }
  const value = hit.document[field];
  if (typeof value !== 'string') return typeof value === 'boolean' ? Number(value) : (value as Value);
  const plain = value.normalize('NFKD').toLowerCase();
  return plain.replace(/[^\p{L}\p{N} ]/gu, '') || undefined;
}

function compare(order: readonly SortKey[], a: Entry, b: Entry): number {
  if (a.raw.curated || b.raw.curated) return Number(Boolean(b.raw.curated)) - Number(Boolean(a.raw.curated));
  for (const [at, { direction, nulls }] of order.entries()) {
    const [x, y] = [a.values[at], b.values[at]];
    if (x === undefined || y === undefined) {
      if (x !== y) return (x === undefined) === (nulls === 'first') ? -1 : 1;
    } else if (x < y || x > y) return x < y === (direction === 'asc') ? -1 : 1;
  }
  return 0;
}
