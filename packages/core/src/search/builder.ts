import type { AutoPath, Loaded, PopulatePath, Primary } from '@mikro-orm/core';
import { QueryError } from '../errors';
import { toArray } from '../support/lists';
import { checkOptions, is, show, type Rule } from '../support/options';
import { MAX_HITS, type Searcher } from './searcher';
import type { Direction, Page, SearchFilter, SearchOrder, SearchState } from './types';

const upTo = (least: number): Rule => [
  (value) => Number.isSafeInteger(value) && (value as number) >= least && (value as number) <= MAX_HITS,
  `a whole number from ${least} to ${MAX_HITS}`,
];

/** A search. It is immutable: each call gives a new builder, and nothing runs until a result is asked for. */
export class SearchBuilder<T extends object, Hint extends string = never> {
  /** @internal Use `Scout.of(em).search()`. */
  constructor(
    private readonly searcher: (state: SearchState) => Searcher,
    private readonly state: SearchState,
  ) {}

  /** Keeps the rows that match, in MikroORM's syntax. Several calls must all hold. */
  where(filter: SearchFilter): SearchBuilder<T, Hint> {
    return this.with({ where: [...this.state.where, filter] });
  }

  /** Sorts by fields, or by `_score`, in place of relevance. Later calls break ties. */
  orderBy(order: SearchOrder | readonly SearchOrder[]): SearchBuilder<T, Hint>;
  orderBy(field: string, direction?: Direction): SearchBuilder<T, Hint>;
  orderBy(order: string | SearchOrder | readonly SearchOrder[], direction: Direction = 'asc'): SearchBuilder<T, Hint> {
    return this.with({
      orderBy: [...this.state.orderBy, ...toArray(typeof order === 'string' ? { [order]: direction } : order)],
    });
  }

  /** At most this many hits, up to 10,000. */
  limit(limit: number): SearchBuilder<T, Hint> {
    checkOptions('limit()', { limit: limit ?? null }, { limit: upTo(0) }, QueryError);
    return this.with({ limit });
  }

  offset(offset: number): SearchBuilder<T, Hint> {
    checkOptions('offset()', { offset: offset ?? null }, { offset: is.natural }, QueryError);
    return this.with({ offset });
  }

  /** Loads relations with the entities, as the `populate` of `em.find` does. */
  populate<More extends string>(
    hints: readonly AutoPath<T, More, PopulatePath.ALL>[] | AutoPath<T, More, PopulatePath.ALL>,
  ): SearchBuilder<T, Hint | More> {
    return new SearchBuilder(this.searcher, {
      ...this.state,
      populate: [...this.state.populate, ...toArray(hints as string)],
    });
  }

  /** Includes soft-deleted rows. The index must keep them. */
  withTrashed(): SearchBuilder<T, Hint> {
    return this.with({ trashed: 'with' });
  }

  /** Only soft-deleted rows. The index must keep them. */
  onlyTrashed(): SearchBuilder<T, Hint> {
    return this.with({ trashed: 'only' });
  }

  /** Searches another index: one of the entity's by its `name`, or any index of the same form by its full name. */
  within(index: string): SearchBuilder<T, Hint> {
    if (typeof index !== 'string' || !/^\w[\w.~-]*$/.test(index))
      throw new QueryError(`within(): ${show(index)} is not the name of an index.`);
    return this.with({ within: index });
  }

  /** Applies `then` if `value` is truthy, and else `otherwise`. */
  when<Value>(
    value: Value,
    then: (builder: this, value: NonNullable<Value>) => SearchBuilder<T, Hint>,
    otherwise?: (builder: this) => SearchBuilder<T, Hint>,
  ): SearchBuilder<T, Hint> {
    return value ? then(this, value) : (otherwise?.(this) ?? this);
  }

  /** The entities, managed and in rank order. Without a limit: all of them, or an error above 10,000. */
  async get(): Promise<Loaded<T, Hint>[]> {
    const searcher = this.searcher(this.state);
    const { hits } = await searcher.search(this.state.offset, this.state.limit);
    return (await searcher.hydrate<Loaded<T, Hint>>(hits)).map(({ entity }) => entity);
  }

  async first(): Promise<Loaded<T, Hint> | null> {
    const [entity = null] = await this.limit(1).get();
    return entity;
  }

  /** The primary keys in rank order, without a query to the database. A composite key is a tuple. */
  async keys(): Promise<Primary<T>[]> {
    const searcher = this.searcher(this.state);
    return searcher.primaryKeys((await searcher.search(this.state.offset, this.state.limit)).hits) as Primary<T>[];
  }

  /** The number of all matches, whatever the limit. */
  async count(): Promise<number> {
    return (await this.searcher(this.state).search(0, 0)).total;
  }

  /** One page, with the true total. Pages count from 1, and hold 15 unless told otherwise. */
  async paginate(options: { page?: number; perPage?: number } = {}): Promise<Page<Loaded<T, Hint>>> {
    checkOptions('paginate()', options, { page: is.positive, perPage: upTo(1) }, QueryError);
    const { page = 1, perPage = 15 } = options;
    const searcher = this.searcher(this.state);
    const { hits: found, total } = await searcher.search((page - 1) * perPage, perPage);
    const hits = await searcher.hydrate<Loaded<T, Hint>>(found);
    const lastPage = Math.max(1, Math.ceil(total / perPage));
    return { items: hits.map(({ entity }) => entity), hits, total, page, perPage, lastPage, facets: {} };
  }

  /** The engine's own answer. */
  async raw(): Promise<unknown> {
    return (await this.searcher(this.state).search(this.state.offset, this.state.limit ?? 250)).raw;
  }

  private with(change: Partial<SearchState>): SearchBuilder<T, Hint> {
    return new SearchBuilder(this.searcher, { ...this.state, ...change });
  }
}
