import type { AutoPath, EntityName, Loaded, PopulatePath, Primary } from '@mikro-orm/core';
import { QueryError } from '../contracts/errors';
import type { Point } from '../contracts/filter';
import type { SearchDocument } from '../contracts/schema';
import type { SearchIndex } from '../mapping/define';
import type {
  AnyFields,
  Direction,
  EntityFields,
  FacetValue,
  FieldName,
  SearchFilter,
  SearchOrder,
} from '../mapping/field-types';
import { toArray } from '../support/lists';
import { checkCall } from './arguments';
import { macros } from './macros';
import type { Searcher } from './searcher';
import type { SearchState } from './state';
import type {
  Facet,
  FacetOptions,
  FacetRanges,
  GroupPage,
  HighlightOptions,
  Hit,
  Page,
  PageOptions,
  SearchExplanation,
  SelectedDocument,
  VectorOptions,
} from './types';

const SEARCHER = Symbol.for('mikro-orm-scout.searcher');

/** An entity, a reference, a primary key, or a value of the index's custom `key`. */
type Row = object | string | number | bigint;

/** Augment it with the methods that you add by `Scout.macro`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- applications fill it
export interface SearchMacros<T> {}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- it merges with the class
export interface SearchBuilder<T extends object, Fields, Hint extends string, Facets> extends SearchMacros<T> {}

/** A search. It is immutable: each call gives a new builder, and nothing runs until a result is asked for. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- the prototype inherits the macros
export class SearchBuilder<
  T extends object = object,
  Fields = AnyFields,
  Hint extends string = never,
  Facets = object,
> {
  readonly #open: (state: SearchState) => Searcher;
  readonly #state: SearchState;

  /** @internal Use `Scout.of(em).search()`. */
  constructor(open: (state: SearchState) => Searcher, state: SearchState) {
    this.#open = open;
    this.#state = state;
    Object.defineProperty(this, SEARCHER, { value: () => open(state) });
  }

  /** Keeps the rows that match a filter in the engine's own syntax, with a `?` for each value. */
  where(raw: string, values?: readonly unknown[]): this;
  // Last, because TypeScript 7 explains a mistake by the last overload alone.
  /** Keeps the rows that match, in MikroORM's syntax. Several calls must all hold. */
  where(filter: SearchFilter<Fields>): this;
  where(filter: unknown, values: readonly unknown[] = []): this {
    if (!Array.isArray(values)) {
      throw new QueryError(
        "where() takes a condition, as in where({ year: 1965 }), or a raw filter and a list, as in where('year:?', [1965]).",
      );
    }
    return this.#with({
      where: [...this.#state.where, typeof filter === 'string' ? { raw: filter, values } : { condition: filter }],
    });
  }

  /**
   * Keeps the rows that a `reference`, in either direction, joins to a matching row of another index. That index's
   * `scope` and soft-delete condition always hold. One joined row must meet all the calls for its index.
   */
  whereJoined<Other extends object, OtherFields>(
    index: SearchIndex<Other, OtherFields>,
    filter?: SearchFilter<NoInfer<OtherFields>>,
  ): this;
  whereJoined<Other extends object, More = unknown>(
    entity: EntityName<Other> | string,
    filter?: SearchFilter<NoInfer<EntityFields<Other> & More>>,
  ): this;
  whereJoined(target: unknown, ...given: unknown[]): this {
    return this.#with({ joins: [...this.#state.joins, { target, condition: given.length > 0 ? given[0] : {} }] });
  }

  /** Sorts by fields, or by `_score`, in place of relevance. Later calls break ties. */
  orderBy(order: SearchOrder<Fields> | readonly SearchOrder<Fields>[]): this;
  orderBy(field: FieldName<Fields> | '_score', direction?: Direction): this;
  orderBy(order: unknown, direction: Direction = 'asc'): this {
    return this.#with({
      orderBy: [...this.#state.orderBy, { order: typeof order === 'string' ? { [order]: direction } : order }],
    });
  }

  /** Sorts by the distance from a point, and gives each hit its `distance` in metres. */
  orderByDistance(field: FieldName<Fields>, from: Point, direction: 'asc' | 'desc' = 'asc'): this {
    checkCall('orderByDistance', {}, { from });
    return this.#with({ orderBy: [...this.#state.orderBy, { field, from, direction }] });
  }

  /** At most this many hits, up to 10,000. */
  limit(limit: number): this {
    checkCall('limit', {}, { limit });
    return this.#with({ limit });
  }

  offset(offset: number): this {
    checkCall('offset', {}, { offset });
    return this.#with({ offset });
  }

  /** No page, offset or cursor reaches past this many hits. The total stays true. */
  maxHits(maxHits: number): this {
    checkCall('maxHits', {}, { maxHits });
    return this.#with({ maxHits });
  }

  /** Throws `TooManyHitsError`, before any row is loaded, when more than this many match. */
  throwAbove(total: number): this {
    checkCall('throwAbove', {}, { total });
    return this.#with({ throwAbove: total });
  }

  /** Loads relations with the entities, as the `populate` of `em.find` does. */
  populate<More extends string>(
    hints: readonly AutoPath<T, More, PopulatePath.ALL>[] | AutoPath<T, More, PopulatePath.ALL>,
  ): SearchBuilder<T, Fields, Hint | More, Facets> {
    return new SearchBuilder(this.#open, {
      ...this.#state,
      populate: [...this.#state.populate, ...toArray(hints as string)],
    });
  }

  /** Counts the matches in labelled ranges of a number or date. */
  facet<Name extends FieldName<Fields>, Label extends string>(
    field: Name,
    options: FacetOptions & { ranges: FacetRanges<Label> },
  ): SearchBuilder<T, Fields, Hint, Omit<Facets, Name> & Record<Name, Facet<Label>>>;
  /** Counts the matches for each value of a field that has `facet`. The page holds the counts. */
  facet<Name extends FieldName<Fields>>(
    fields: Name | readonly Name[],
    options?: FacetOptions,
  ): SearchBuilder<T, Fields, Hint, Omit<Facets, Name> & { [Key in Name]: Facet<FacetValue<Fields[Key]>> }>;
  facet(fields: string | readonly string[], options: FacetOptions = {}): unknown {
    checkCall('facet', options);
    return this.#with({
      facets: new Map([...this.#state.facets, ...toArray(fields).map((name) => [name, options] as const)]),
    });
  }

  /** Marks the matched words in these fields, or in all that are searched. The hits hold the result. */
  highlight(fields?: FieldName<Fields> | readonly FieldName<Fields>[], options: HighlightOptions = {}): this {
    checkCall('highlight', options);
    return this.#with({
      highlight: { ...options, fields: fields === undefined ? undefined : toArray<string>(fields) },
    });
  }

  /** Ranks by closeness to a vector. With text too, the search is hybrid. */
  nearest(
    field: FieldName<Fields>,
    vector: readonly number[] | Float32Array | Float64Array,
    options: VectorOptions = {},
  ): this {
    const values = ArrayBuffer.isView(vector) ? [...vector] : vector;
    checkCall('nearest', options, { vector: values });
    return this.#with({ vector: { ...options, field, values } });
  }

  /** Ranks by closeness to the vector of a row, which is itself left out. */
  similarTo(field: FieldName<Fields>, row: Row, options: VectorOptions = {}): this {
    checkCall('similarTo', options);
    return this.#with({ vector: { ...options, field, like: row } });
  }

  /** Puts a row at a position, by default after those pinned so far. It must still pass the filters. */
  pin(row: Row, position = Math.max(0, ...this.#state.pinned.map((pin) => pin.position)) + 1): this {
    checkCall('pin', {}, { position });
    return this.#with({ pinned: [...this.#state.pinned, { row, position }] });
  }

  /** Leaves rows out of the hits and the counts. */
  hide(...rows: Row[]): this {
    return this.#with({ hidden: [...this.#state.hidden, ...rows] });
  }

  /** Turns on the index's curations that have one of these tags. */
  curationTags(...tags: string[]): this {
    checkCall('curationTags', { tags });
    return this.#with({ curationTags: [...this.#state.curationTags, ...tags] });
  }

  /** Includes soft-deleted rows. The index must keep them. */
  withTrashed(): this {
    return this.#with({ trashed: 'with' });
  }

  /** Only soft-deleted rows. The index must keep them. */
  onlyTrashed(): this {
    return this.#with({ trashed: 'only' });
  }

  /** Lifts the index's `scope`. Nothing else does. */
  unscoped(): this {
    return this.#with({ unscoped: true });
  }

  /** Searches another index: one of the entity's by its `name`, or any index of the same form by its full name. */
  within(index: string): this {
    checkCall('within', {}, { index });
    return this.#with({ within: index });
  }

  /**
   * Parameters in the engine's own terms, or a function that gets those about to be sent, with the engine's client, and
   * changes them. A filter among them is added to the others.
   */
  options<Client = unknown>(
    options: Readonly<Record<string, unknown>> | ((parameters: Record<string, unknown>, client: Client) => unknown),
  ): this {
    checkCall('options', {}, { options });
    return this.#with({ native: [...this.#state.native, options] });
  }

  /** Applies `then` if `value` is truthy, and else `otherwise`. */
  when<Value>(
    value: Value,
    then: (builder: this, value: NonNullable<Value>) => this,
    otherwise?: (builder: this) => this,
  ): this {
    return value ? then(this, value) : (otherwise?.(this) ?? this);
  }

  /** The entities, managed and in rank order. Without a limit: all of them, or an error above 10,000. */
  async get(): Promise<Loaded<T, Hint>[]> {
    return this.#searcher().entities();
  }

  /** The same, each with its document, score, distances and highlights. */
  async hits(): Promise<Hit<Loaded<T, Hint>>[]> {
    return this.#searcher().hits();
  }

  async first(): Promise<Loaded<T, Hint> | null> {
    const [entity = null] = await this.limit(Math.min(1, this.#state.limit ?? 1)).get();
    return entity;
  }

  /** The primary keys in rank order, without a query to the database. A composite key is a tuple. */
  async keys(): Promise<Primary<T>[]> {
    return (await this.#searcher().primaryKeys()) as Primary<T>[];
  }

  /** The stored documents, without a query to the database. Each keeps its `id`. */
  documents<Name extends FieldName<Fields>>(options: {
    select: readonly Name[];
    exclude?: readonly FieldName<Fields>[];
  }): Promise<SelectedDocument<Name>[]>;
  documents(options?: { exclude?: readonly FieldName<Fields>[] }): Promise<SearchDocument[]>;
  async documents(options: { select?: readonly string[]; exclude?: readonly string[] } = {}): Promise<object[]> {
    checkCall('documents', options);
    return this.#searcher().documents(options.select, options.exclude);
  }

  /** The number of all matches, whatever the limit. */
  async count(): Promise<number> {
    return this.#searcher().count();
  }

  async exists(): Promise<boolean> {
    return this.#searcher().exists();
  }

  /** Every matching entity, however many, loaded `chunk` at a time. */
  async *cursor(options: { chunk?: number } = {}): AsyncGenerator<Loaded<T, Hint>, void, undefined> {
    checkCall('cursor', options);
    yield* this.#searcher().cursor<Loaded<T, Hint>>(options.chunk ?? 500);
  }

  /** One page, with the true total and the facets. `offset` may stand for `page`, and `limit` for `perPage`. */
  async paginate(options: PageOptions = {}): Promise<Page<Loaded<T, Hint>, Facets>> {
    checkCall('paginate', options);
    const searcher = this.#searcher();
    const window = searcher.pageWindow('paginate', options);
    return (await searcher.page(await searcher.run(window), window)) as Page<Loaded<T, Hint>, Facets>;
  }

  /** One page of groups by a field that has `facet`, with the best `limit` hits in each: 3 by default, 99 at most. */
  async groups<Name extends FieldName<Fields>>(
    field: Name,
    options: PageOptions & { limit?: number } = {},
  ): Promise<GroupPage<Loaded<T, Hint>, FacetValue<Fields[Name]>, Facets>> {
    checkCall('groups', options);
    const searcher = this.#searcher();
    const page = await searcher.groups(field, options.limit ?? 3, searcher.pageWindow('groups', options));
    return page as GroupPage<Loaded<T, Hint>, FacetValue<Fields[Name]>, Facets>;
  }

  /** The engine's own answer. */
  async raw(): Promise<unknown> {
    return this.#searcher().raw();
  }

  /** What would be sent, without sending it. It holds no API key. */
  async explain(): Promise<SearchExplanation> {
    return this.#searcher().explain();
  }

  #searcher(): Searcher {
    return this.#open(this.#state);
  }

  #with(change: Partial<SearchState>): this {
    return new SearchBuilder(this.#open, { ...this.#state, ...change }) as unknown as this;
  }
}

Object.setPrototypeOf(SearchBuilder.prototype, macros);

/** The searcher of a builder, of either build. */
export function searcherOf(builder: unknown): Searcher | undefined {
  return (builder as { [SEARCHER]?: () => Searcher } | null | undefined)?.[SEARCHER]?.();
}
