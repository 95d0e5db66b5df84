import type { Engine } from '../contracts/engine';
import { QueryError, toError } from '../contracts/errors';
import type { IndexSearch, SearchResult } from '../contracts/search';
import { groupBy, inTurn } from '../support/lists';
import { checkCall } from './arguments';
import { searcherOf } from './builder';
import { requireCapability } from './capabilities';
import { searchInPages } from './limits';
import { pagingOf, windowOf, type Searcher, type Window } from './searcher';
import type { Hit, Page, PageOptions } from './types';

/** What `multiSearch` needs of a builder's type. */
export interface AnySearch {
  paginate(): Promise<Page<object, unknown>>;
}

type PageOf<Search extends AnySearch> = Awaited<ReturnType<Search['paginate']>>;

/** A page, or else the error of that one search. */
export type SearchOutcome<Result> =
  | (Result & { readonly error?: undefined })
  | ({ readonly error: Error } & { readonly [Key in keyof Result]?: undefined });

export type MultiSearchResult<Searches extends readonly AnySearch[]> = {
  -readonly [Key in keyof Searches]: SearchOutcome<PageOf<Searches[Key]>>;
};

export type UnionPage<Searches extends readonly AnySearch[]> = Page<PageOf<Searches[number]>['items'][number]>;

function open(builder: unknown): Searcher {
  const searcher = searcherOf(builder);
  if (searcher) return searcher;
  throw new QueryError('multiSearch() takes a list of what search() returns, without get() or paginate().');
}

const attempt = <T>(work: () => Promise<T>): Promise<T | Error> => Promise.resolve().then(work).catch(toError);

async function runMany(engine: Engine, searches: readonly IndexSearch[]): Promise<(SearchResult | Error)[]> {
  if (!engine.searchMany || searches.some(({ request }) => request.limit > (engine.limits?.pageSize ?? Infinity)))
    return Promise.all(searches.map((search) => attempt(() => searchInPages(engine, search))));
  return engine.searchMany(searches).catch((error: unknown) => searches.map(() => toError(error)));
}

export async function multiSearch(searches: unknown, options: PageOptions & { union?: boolean }): Promise<unknown> {
  checkCall('multiSearch', options);
  if (!Array.isArray(searches)) throw new QueryError('multiSearch() takes a list of what search() returns.');
  if (options.union) return union(searches, windowOf(options.page, options.perPage));
  if (options.page ?? options.perPage)
    throw new QueryError('multiSearch(): only a union has pages. Give each search its limit() and offset().');
  return separately(searches);
}

/** One request to each engine. A search that fails spoils no other. */
async function separately(builders: readonly unknown[]): Promise<(Page<object> | { error: Error })[]> {
  const prepared = await Promise.all(builders.map((builder) => attempt(() => prepare(builder))));
  const sound = prepared.filter((search) => 'searcher' in search);
  const runs = [...groupBy(sound, ({ searcher }) => searcher.mapping.engine)].map(async ([engine, own]) => {
    const results = await runMany(
      engine,
      own.map(({ search }) => search),
    );
    return own.map((one, position) => [one, results[position]] as const);
  });
  const results = new Map<object, SearchResult | Error | undefined>((await Promise.all(runs)).flat());
  // One at a time, since they may share an entity manager.
  return inTurn(prepared, async (one) => {
    if (!('searcher' in one)) return { error: one };
    const { searcher, window } = one;
    const result = results.get(one) as SearchResult | Error;
    const page = 'hits' in result ? await attempt(() => searcher.page(searcher.guard(result, window), window)) : result;
    return 'items' in page ? page : { error: page };
  });
}

async function prepare(builder: unknown): Promise<{ searcher: Searcher; window: Window; search: IndexSearch }> {
  const searcher = open(builder);
  const window = searcher.window(15);
  return { searcher, window, search: { index: searcher.index, request: await searcher.request(window) } };
}

/** One page of the hits of all the searches, ranked together. */
async function union(builders: readonly unknown[], window: Window): Promise<Page<object>> {
  const searchers = builders.map(open);
  const [first] = searchers;
  if (!first) return { items: [], hits: [], ...pagingOf({ total: 0 }, window), facets: {} };
  const { engine } = first.mapping;
  requireCapability(first.mapping, 'union');
  const { pageSize = Infinity, depth = Infinity } = engine.limits ?? {};
  if (window.limit > pageSize || window.offset + window.limit > depth)
    throw new QueryError(
      `multiSearch(): this page of a union is too large or too deep for ${engine.name}. Lower 'perPage' or 'page'.`,
    );
  for (const { mapping, state } of searchers) {
    if (mapping.engine !== engine)
      throw new QueryError(`${mapping.meta.className}: the searches of a union must all be on one engine.`);
    const isPaged = state.offset > 0 || (state.limit ?? state.maxHits ?? state.throwAbove) !== undefined;
    if (isPaged || state.facets.size > 0)
      throw new QueryError(
        `${mapping.meta.className}: a union has no facets, and is paged as a whole. Leave out facet(), limit(), offset(), maxHits() and throwAbove().`,
      );
  }
  const searches = await Promise.all(
    searchers.map(async (searcher) => ({ index: searcher.index, request: await searcher.request(window) })),
  );
  const { hits: found, ...counted } = (await engine.union?.(searches, window)) ?? { hits: [], total: 0 };
  const hydrated = new Map<object, Hit<object>>();
  for (const [position, { hydrator }] of searchers.entries()) {
    for (const [hit, result] of await hydrator.hits(found.filter(({ search }) => search === position)))
      hydrated.set(hit, result);
  }
  const hits = found.flatMap((hit) => hydrated.get(hit) ?? []);
  return { items: hits.map(({ entity }) => entity), hits, ...pagingOf(counted, window), facets: {} };
}
