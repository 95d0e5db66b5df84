import type { EntityManager, EntityName, FilterQuery, MikroORM } from '@mikro-orm/core';
import { ManualSync } from './capture/manual';
import type { Triggers } from './contracts/queue';
import type { TrackedEvent } from './contracts/settings';
import { QueryError } from './errors';
import { indexInfo, type IndexInfo, type Listener, type ScoutEvents } from './events';
import { checkImportOptions, Importer, type ImportOptions, type ImportResult } from './lifecycle/import';
import { isSearchIndex, type SearchIndex } from './mapping/define';
import type { IndexMapping } from './mapping/index-mapping';
import { contextOf, findMetadata } from './orm/compat';
import { tenantOf } from './orm/metadata';
import { checkScoutOptions, type ScoutOptions } from './plugin-options';
import type { FailureSelection, ParkedFailure, Status, WorkOptions } from './queue/control';
import { Runtime } from './runtime';
import { recordedQueries, track } from './search/analytics';
import { checkCall } from './search/arguments';
import { SearchBuilder } from './search/builder';
import type { EntityFields } from './search/field-types';
import { addMacro } from './search/macros';
import { multiSearch, union, type AnySearch, type MultiSearchResult, type UnionPage } from './search/multi-search';
import { searchKey } from './search/search-key';
import { Searcher, windowOf } from './search/searcher';
import { initialState, type Where } from './search/state';
import type { PageOptions, RecordedQuery, SearchKey, SearchKeyOptions } from './search/types';
import { toArray } from './support/lists';
import { checkOptions, is } from './support/options';

/** An entity, one of its indexes, or the name of either. */
export type Target<T extends object = object> = EntityName<T> | SearchIndex<T> | string;

/** An entity, a reference, or a list or collection of them. */
export type Entities = object | Iterable<object>;

/** What goes into the ORM's `extensions`. */
export interface ScoutExtension {
  register(orm: object): void;
}

/** The search service, bound to one entity manager for hydration, transaction and schema. */
export class Scout {
  private constructor(
    private readonly runtime: Runtime,
    private readonly bound: EntityManager,
  ) {}

  /** The plugin, for `extensions` in the ORM's config. */
  static with(options: ScoutOptions): ScoutExtension {
    checkScoutOptions(options);
    return { register: (orm) => Runtime.install(orm as MikroORM, options) };
  }

  /** The service. It is cheap to make, and follows the request context when `em` is the global one. */
  static of(em: EntityManager): Scout {
    return new Scout(Runtime.of(em), em);
  }

  /** Adds a method to every search builder. Declare its type by augmenting `SearchMacros`. */
  static macro(name: string, method: (this: SearchBuilder, ...args: never[]) => unknown): void {
    addMacro(SearchBuilder.prototype, name, method);
  }

  private get em(): EntityManager {
    return contextOf(this.bound);
  }

  /** Starts a search, with the field types of an index's definition. Without text it matches every document. */
  search<T extends object, Fields>(index: SearchIndex<T, Fields>, text?: string | null): SearchBuilder<T, Fields>;
  /** The same for an entity, whose fields are its property paths. `More` gives the types of renamed and computed ones. */
  search<T extends object, More = unknown>(
    entity: EntityName<T> | string,
    text?: string | null,
  ): SearchBuilder<T, EntityFields<T> & More>;
  search(target: unknown, text?: string | null): unknown {
    const subject = this.runtime.catalog.resolve(target);
    checkCall('search', { text: text ?? undefined });
    return new SearchBuilder(
      (state) => new Searcher(this.runtime, this.em, subject, state),
      initialState(text?.trim().toWellFormed() ?? ''),
    );
  }

  /** Runs searches in one request, with a page or an `error` for each. A search without a limit gives 15 hits. */
  multiSearch<const Searches extends readonly AnySearch[]>(searches: Searches): Promise<MultiSearchResult<Searches>>;
  /** Ranks the hits of all the searches as one list, and gives a page of it. */
  multiSearch<const Searches extends readonly AnySearch[]>(
    searches: Searches,
    options: PageOptions & { union: true },
  ): Promise<UnionPage<Searches>>;
  async multiSearch(searches: readonly unknown[], options: PageOptions & { union?: boolean } = {}): Promise<unknown> {
    checkCall('multiSearch', options);
    if (!Array.isArray(searches)) throw new QueryError('multiSearch() takes a list of what search() returns.');
    if (options.union) return union(searches, windowOf(options.page, options.perPage));
    if (options.page ?? options.perPage)
      throw new QueryError('multiSearch(): only a union has pages. Give each search its limit() and offset().');
    return multiSearch(searches);
  }

  /** An expiring key with which a browser searches the engine itself. It embeds `scope` and the soft-delete condition. */
  searchKey<T extends object, Fields>(
    index: SearchIndex<T, Fields>,
    options?: SearchKeyOptions<NoInfer<Fields>>,
  ): Promise<SearchKey>;
  searchKey<T extends object, More = unknown>(
    entity: EntityName<T> | string,
    options?: SearchKeyOptions<NoInfer<EntityFields<T> & More>>,
  ): Promise<SearchKey>;
  async searchKey(target: unknown, options: { where?: object; expiresIn?: number } = {}): Promise<SearchKey> {
    checkCall('searchKey', options);
    return searchKey(
      this.searcher(target, 'where' in options ? [{ condition: options.where }] : []),
      options.expiresIn,
    );
  }

  /** Adds the weight of a click or a conversion to the entity's counters. */
  async track(entity: object, event: TrackedEvent, options: { userId?: string | number } = {}): Promise<void> {
    checkCall('track', options, { event });
    await track(this.runtime.catalog, this.em, entity, { type: event, userId: options.userId?.toString() });
  }

  /** What people search for, the most frequent first: 10 by default. */
  async popularQueries<T extends object>(
    target: Target<T>,
    options: { limit?: number } = {},
  ): Promise<RecordedQuery[]> {
    checkCall('popularQueries', options);
    return recordedQueries(this.searcher(target), 'popular', options.limit);
  }

  /** What people search for in vain. */
  async noHitQueries<T extends object>(target: Target<T>, options: { limit?: number } = {}): Promise<RecordedQuery[]> {
    checkCall('noHitQueries', options);
    return recordedQueries(this.searcher(target), 'noHits', options.limit);
  }

  /** Queues entities for the index, whatever `when` says. Inside a transaction it waits for the commit. */
  searchable(entities: Entities): Promise<void>;
  /** Queues the rows that match, and the documents that hold them. `when` decides. */
  searchable<T extends object>(target: Target<T>, where: FilterQuery<NoInfer<T>>): Promise<void>;
  async searchable(subject: unknown, where?: unknown): Promise<void> {
    await (where === undefined ? this.manual().entities('add', subject) : this.manual().sync(subject, where));
  }

  /** Queues the removal of entities from the index. They come back with their next change or import. */
  unsearchable(entities: Entities): Promise<void>;
  /** Queues the removal of the rows that `em.find` gives for the condition. */
  unsearchable<T extends object>(target: Target<T>, where: FilterQuery<NoInfer<T>>): Promise<void>;
  async unsearchable(subject: unknown, where?: unknown): Promise<void> {
    await (where === undefined ? this.manual().entities('remove', subject) : this.manual().remove(subject, where));
  }

  /** Runs a QueryBuilder or raw SQL write, and follows the rows that match `where` before it or after it. */
  async follow<T extends object, Result>(
    target: Target<T>,
    where: FilterQuery<NoInfer<T>>,
    write: () => Result | Promise<Result>,
  ): Promise<Result> {
    if (where == null || typeof write !== 'function')
      throw new QueryError('follow() takes an entity, a condition and a function that writes.');
    return this.manual().around(target, where, write);
  }

  /** Leaves what is written during `work` out of the index. Other requests are not affected. */
  withoutSyncing<Result>(work: () => Result | Promise<Result>): Promise<Result>;
  /** The same for some entities only: their changes are not followed, and their indexes are not written. */
  withoutSyncing<Result>(
    entities: object | string | readonly (object | string)[],
    work: () => Result | Promise<Result>,
  ): Promise<Result>;
  async withoutSyncing(first: unknown, second?: unknown): Promise<unknown> {
    const work = second ?? first;
    if (typeof work !== 'function' || findMetadata(this.bound, work)?.class === work) {
      throw new QueryError(
        'withoutSyncing() takes a function, with any entities before it: withoutSyncing([Book], work).',
      );
    }
    const named = second === undefined ? undefined : toArray(first);
    const metas = named?.map(
      (target) =>
        (isSearchIndex(target) ? undefined : findMetadata(this.bound, target)) ??
        this.runtime.catalog.resolve(target).meta,
    );
    return this.runtime.capture.pause.run(metas, work as () => unknown);
  }

  /**
   * Waits until all that was committed so far is in the index, or reported as failed. It rejects after `timeout`
   * milliseconds, or without one after a minute in which nothing moved. The queue keeps its jobs then.
   */
  async drain(options: { timeout?: number } = {}): Promise<void> {
    checkOptions('drain()', options, { timeout: is.natural }, QueryError);
    await this.runtime.dispatcher.drain(options.timeout);
  }

  /** Runs the jobs of all processes, for a queue that they share. It resolves once `signal` or `orm.close()` has stopped it. */
  work(options: WorkOptions = {}): Promise<void> {
    return this.runtime.queue.work(options);
  }

  /** The queue's depth, the age of its oldest job and its failures: in all, and for each index. */
  status(): Promise<Status> {
    return this.runtime.queue.status((mapping) => this.tenant(mapping));
  }

  /** The rows that the queue has parked, the oldest first: 100 by default. */
  failures<T extends object>(
    target?: Target<T>,
    options: FailureSelection & { limit?: number } = {},
  ): Promise<ParkedFailure[]> {
    return this.runtime.queue.failures(target, options);
  }

  /** Queues parked rows again, and gives their number. */
  retryFailures<T extends object>(target?: Target<T>, options: FailureSelection = {}): Promise<number> {
    return this.runtime.queue.settleFailures('retry', target, options);
  }

  /** Forgets parked rows, and gives their number. Their documents stay as they are. */
  clearFailures<T extends object>(target?: Target<T>, options: FailureSelection = {}): Promise<number> {
    return this.runtime.queue.settleFailures('clear', target, options);
  }

  /** The database triggers of `outbox({ triggers: true })`, in this entity manager's schema. */
  triggers(): Triggers {
    return this.runtime.queue.triggers(this.em.schema);
  }

  /** Copies an entity's rows into its indexes, creating them if need be. Rows that fail are in the result. */
  async import<T extends object>(target: Target<T>, options: ImportOptions<NoInfer<T>> = {}): Promise<ImportResult> {
    checkImportOptions(options);
    const results = await this.each(target, (mapping, schema, transaction) =>
      new Importer(this.runtime, mapping, { schema, transaction }, options).run(),
    );
    const sum = (count: 'imported' | 'skipped' | 'failed' | 'queued'): number =>
      results.reduce((total, result) => total + (result[count] ?? 0), 0);
    return {
      imported: sum('imported'),
      skipped: sum('skipped'),
      failed: sum('failed'),
      failures: results.flatMap(({ failures }) => failures),
      ...(options.queue && { queued: sum('queued') }),
    };
  }

  /** Removes every document from an entity's indexes. The indexes and their settings stay. */
  async flush<T extends object>(target: Target<T>): Promise<void> {
    await this.each(target, async (mapping, schema) => {
      await mapping.engine.clear(mapping.schema(schema));
      this.runtime.events.emit('flushed', indexInfo(mapping, schema));
    });
  }

  /** Creates an entity's indexes ahead of their first write. Says whether any was missing. */
  async createIndex<T extends object>(target: Target<T>): Promise<boolean> {
    return (await this.each(target, (mapping, schema) => mapping.engine.create(mapping.schema(schema)))).includes(true);
  }

  /** Deletes an entity's indexes with their documents. Says whether there was any. */
  async deleteIndex<T extends object>(target: Target<T>): Promise<boolean> {
    return (await this.each(target, (mapping, schema) => mapping.engine.drop(mapping.schema(schema).name))).includes(
      true,
    );
  }

  /** The indexes of the application, or of one entity. `name` serves as a target. */
  indexes<T extends object>(target?: Target<T>): (IndexInfo & { readonly name: string })[] {
    const { catalog } = this.runtime;
    const mappings = target === undefined ? catalog.mappings : catalog.owned(target);
    return mappings.map((mapping) => ({ name: mapping.id, ...indexInfo(mapping, this.tenant(mapping)) }));
  }

  /** Listens to the whole ORM instance, and gives a function that stops it. */
  on<Name extends keyof ScoutEvents>(name: Name, listener: Listener<Name>): () => void {
    return this.runtime.events.on(name, listener);
  }

  private searcher(target: unknown, where: readonly Where[] = []): Searcher {
    return new Searcher(this.runtime, this.em, this.runtime.catalog.resolve(target), { ...initialState(''), where });
  }

  private manual(): ManualSync {
    return new ManualSync(this.runtime, this.em);
  }

  private tenant(mapping: IndexMapping): string | undefined {
    return tenantOf(this.em, mapping.meta, this.em.schema);
  }

  private async each<Result>(
    target: unknown,
    act: (mapping: IndexMapping, schema?: string, transaction?: unknown) => Promise<Result>,
  ): Promise<Result[]> {
    const indexes = this.runtime.catalog.owned(target).map((mapping) => [mapping, this.tenant(mapping)] as const);
    const open: unknown = this.em.getTransactionContext();
    const results: Result[] = [];
    for (const [mapping, schema] of indexes)
      results.push(await this.runtime.dispatcher.writing(open, (transaction) => act(mapping, schema, transaction)));
    return results;
  }
}
