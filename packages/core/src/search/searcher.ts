import type { EntityManager } from '@mikro-orm/core';
import { QueryError, TooManyHitsError } from '../contracts/errors';
import type { IndexSchema, SearchDocument } from '../contracts/schema';
import { MAX_HITS, type EngineHit, type SearchRequest, type SearchResult } from '../contracts/search';
import type { Catalog, Subject } from '../mapping/catalog';
import { KEY_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { isListType } from '../mapping/values';
import { tenantOf } from '../orm/metadata';
import { chunks } from '../support/lists';
import { requireCapabilities, warnOfStrictText } from './capabilities';
import { chooseIndex } from './choose-index';
import { facetField, readFacets, runtimeValue } from './facets';
import { fieldError, fieldNamed } from './fields';
import { Hydrator, pickFields, publicDocument } from './hydration';
import { withJson } from './json';
import { mostMatches, searchInPages } from './limits';
import type { ReadRepair } from './read-repair';
import { buildQuery } from './request';
import type { Query, SearchTarget } from './target';
import type { SearchState } from './state';
import type { Facet, GroupPage, Hit, Page, PageOptions, Paging, SearchExplanation } from './types';

/** What a search without a limit asks for first. */
const FIRST_PAGE = 250;

/** For calls that return no facets and no highlights. */
const BARE = { facets: undefined, highlight: undefined };

export interface Window {
  readonly offset: number;
  readonly limit: number;
}

export const windowOf = (page = 1, perPage = 15): Window => ({ offset: (page - 1) * perPage, limit: perPage });

export function pagingOf(
  { total, totalIsLowerBound }: Pick<SearchResult, 'total' | 'totalIsLowerBound'>,
  { offset, limit }: Window,
  reachable = Infinity,
): Paging {
  const pages = (count: number): number => (limit > 0 ? Math.floor(count / limit) : 0);
  return {
    total,
    ...(totalIsLowerBound && { totalIsLowerBound }),
    page: pages(offset) + 1,
    perPage: limit,
    lastPage: Math.max(1, pages(Math.min(total, reachable) + limit - 1)),
  };
}

export type MakeSearcher = (em: EntityManager, subject: Subject, state: SearchState) => Searcher;

/** Runs one search for one entity manager, in each of the forms that a builder offers. */
export class Searcher {
  readonly mapping: IndexMapping;
  readonly index: IndexSchema;
  readonly hydrator: Hydrator;
  private readonly target: SearchTarget;
  private readonly repair?: ReadRepair;
  private readonly depth: number;
  private query?: Promise<Query>;

  constructor(
    catalog: Catalog,
    repair: ReadRepair,
    em: EntityManager,
    subject: Subject,
    readonly state: SearchState,
  ) {
    const { mapping, named } = chooseIndex(subject, state.within);
    const tenant = tenantOf(em, mapping.meta, em.schema);
    const own = mapping.schema(tenant);
    this.mapping = mapping;
    this.depth = mapping.engine.limits?.depth ?? Infinity;
    this.index = named || state.within === undefined ? own : { ...own, name: state.within };
    this.target = { em, catalog, meta: subject.meta, mapping };
    this.repair = this.index === own ? repair : undefined;
    this.hydrator = new Hydrator(this.target, state, this.repair);
  }

  async request({ offset, limit }: Window, more: Partial<Query> = {}): Promise<SearchRequest> {
    const query = { ...(await (this.query ??= buildQuery(this.target, this.state))), ...more };
    requireCapabilities(this.mapping, query);
    if (query.text) warnOfStrictText(this.target.em, this.mapping);
    const end = Math.min(offset + limit, this.state.maxHits ?? Infinity, this.depth);
    return { ...query, offset: Math.min(offset, this.depth), limit: Math.max(0, end - offset) };
  }

  async run(window: Window, more?: Partial<Query>): Promise<SearchResult> {
    const request = await this.request(window, more);
    return this.guard(await searchInPages(this.mapping.engine, { index: this.index, request }), window);
  }

  /** Refuses a result that has too many matches, or lacks hits of the window that the engine cannot reach. */
  guard(result: SearchResult, { offset, limit }: Window): SearchResult {
    const { throwAbove = Infinity, maxHits = Infinity } = this.state;
    const { depth, mapping } = this;
    if (result.total > 0) this.repair?.sawIndex(this.target.em, mapping);
    if (mostMatches(result) > throwAbove)
      throw this.tooMany(result, `more than the ${throwAbove} of throwAbove(). Narrow the search.`);
    if (limit > 0 && Math.min(offset + limit, maxHits, mostMatches(result)) > depth)
      throw this.tooMany(
        result,
        `and ${mapping.engine.name} reaches the first ${depth}. Narrow the search, or use maxHits().`,
      );
    return result;
  }

  async count(): Promise<number> {
    const result = await this.run({ offset: 0, limit: 0 }, BARE);
    if (!result.totalIsLowerBound) return result.total;
    throw this.tooMany(result, `and ${this.mapping.engine.name} counts no further. Use the total of paginate().`);
  }

  async exists(): Promise<boolean> {
    return (await this.run({ offset: 0, limit: 0 }, BARE)).total > 0;
  }

  async hits<T extends object>(): Promise<Hit<T>[]> {
    return [...(await this.hydrator.hits<T>(await this.all({ facets: undefined }))).values()];
  }

  async entities<T extends object>(): Promise<T[]> {
    return this.load(await this.keys());
  }

  async primaryKeys(): Promise<unknown[]> {
    return (await this.keys()).map((key) => this.mapping.keys.primaryKey(key));
  }

  async documents(select: readonly string[] | undefined, exclude: readonly string[] = []): Promise<SearchDocument[]> {
    const stored = (names: readonly string[]): string[] =>
      names.filter((name) => name !== 'id').map((name) => fieldNamed(this.mapping, name).schema.name);
    const [wanted, unwanted] = [select && stored(select), stored(exclude)];
    const keeps = (name: string): boolean =>
      name === 'id' || ((wanted?.includes(name) ?? true) && !unwanted.includes(name));
    const hits = await this.all({ ...BARE, select: wanted });
    return hits.map(({ document }) => withJson(pickFields(publicDocument(this.mapping, document), keeps)));
  }

  /** Reads all the keys first, so that a loop which changes the rows neither skips nor repeats any. */
  async *cursor<T extends object>(chunk: number): AsyncGenerator<T, void, undefined> {
    const keys = new Set<string>();
    const end = this.state.offset + (this.state.limit ?? Infinity);
    for (let offset = this.state.offset; offset < end; offset += MAX_HITS) {
      const { hits } = await this.run({ offset, limit: Math.min(MAX_HITS, end - offset) }, this.onlyKeys);
      for (const key of this.hydrator.keysOf(hits)) keys.add(key);
      if (hits.length < MAX_HITS) break;
    }
    for (const some of chunks([...keys], chunk)) yield* await this.load<T>(some);
  }

  async page<T extends object>(result: SearchResult, window: Window): Promise<Page<T>> {
    const hits = [...(await this.hydrator.hits<T>(result.hits)).values()];
    return { items: hits.map(({ entity }) => entity), hits, ...this.summary(result, window) };
  }

  async groups<T extends object>(name: string, limit: number, window: Window): Promise<GroupPage<T>> {
    const field = facetField(this.mapping, name);
    if (isListType(field.schema.type))
      throw fieldError(this.mapping, name, 'a row can be in one group only, and the field is a list.');
    if (this.mapping.options.split)
      throw fieldError(this.mapping, name, "an index with 'split' is grouped by row already.");
    const result = await this.run(window, { group: { field: field.schema.name, limit } });
    const hydrated = await this.hydrator.hits<T>((result.groups ?? []).flatMap((group) => group.hits));
    const groups = (result.groups ?? []).flatMap(({ value, total, hits: found }) => {
      const hits = found.flatMap((hit) => hydrated.get(hit) ?? []);
      const typed = value === null ? null : runtimeValue(field, value, this.target.em.getPlatform());
      return hits.length > 0 ? [withJson({ value: typed, total, items: hits.map(({ entity }) => entity), hits })] : [];
    });
    return { groups, ...this.summary(result, window) };
  }

  async raw(): Promise<unknown> {
    return (await this.run(this.window(FIRST_PAGE))).raw;
  }

  async explain(): Promise<SearchExplanation> {
    const { engine } = this.mapping;
    const search = await this.request(this.window(FIRST_PAGE));
    return {
      engine: engine.name,
      index: this.index.name,
      search,
      request: search,
      ...(await engine.explain?.(this.index, search)),
    };
  }

  /** The builder's own offset and limit. */
  window(defaultLimit: number): Window {
    return { offset: this.state.offset, limit: this.state.limit ?? defaultLimit };
  }

  /** The page that `call` asks for. The builder's offset may stand for `page`, and its limit for `perPage`. */
  pageWindow(call: string, { page, perPage }: PageOptions): Window {
    const { offset, limit } = this.state;
    const refuse = (builder: string, option: string): never => {
      throw new QueryError(`${this.target.meta.className}: ${builder} contradicts ${call}({ ${option} }). Keep one.`);
    };
    const window = windowOf(page, perPage ?? limit);
    if (limit !== undefined && limit !== window.limit) refuse(`limit(${limit})`, `perPage: ${perPage}`);
    if (page === undefined) return { offset, limit: window.limit };
    return offset === 0 || offset === window.offset ? window : refuse(`offset(${offset})`, `page: ${page}`);
  }

  private summary(result: SearchResult, window: Window): Paging & { facets: Record<string, Facet> } {
    const { depth } = this;
    const { maxHits = Infinity } = this.state;
    // A page that crosses the engine's depth is refused, so the one before is the last.
    const reachable = Math.min(maxHits, mostMatches(result)) > depth ? depth - (depth % window.limit) : maxHits;
    return {
      ...pagingOf(result, window, reachable),
      facets: readFacets(this.mapping, this.state, result, this.target.em.getPlatform()),
    };
  }

  private get onlyKeys(): Partial<Query> {
    return { ...BARE, select: this.mapping.keyed ? [KEY_FIELD] : [] };
  }

  private async keys(): Promise<string[]> {
    return this.hydrator.keysOf(await this.all(this.onlyKeys));
  }

  private async load<T extends object>(keys: readonly string[]): Promise<T[]> {
    const entities = await this.hydrator.entities<T>(keys);
    return keys.flatMap((key) => entities.get(key) ?? []);
  }

  /** Without a limit it gives every match, and refuses when there are too many for that. */
  private async all(more: Partial<Query>): Promise<readonly EngineHit[]> {
    const { offset, limit, maxHits = Infinity } = this.state;
    const first = await this.run(this.window(FIRST_PAGE), more);
    const wanted = Math.min(mostMatches(first), maxHits) - offset;
    if (limit !== undefined || wanted <= FIRST_PAGE) return first.hits;
    if (wanted <= MAX_HITS) return (await this.run({ offset, limit: wanted }, more)).hits;
    throw this.tooMany(first, `and one call returns at most ${MAX_HITS}. Use limit(), paginate() or cursor().`);
  }

  private tooMany({ total, totalIsLowerBound }: SearchResult, problem: string): TooManyHitsError {
    const rows = totalIsLowerBound ? `${total} or more rows` : `${total} rows`;
    return new TooManyHitsError(`${this.target.meta.className}: ${rows} match, ${problem}`);
  }
}
