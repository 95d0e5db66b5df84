import type { EntityManager, EntityName, FilterQuery, MikroORM } from '@mikro-orm/core';
import type { ManualSync } from './capture/manual';
import { ConfigurationError, QueryError } from './contracts/errors';
import type { IndexInfo, Listener, ScoutEvents } from './contracts/events';
import type { Triggers } from './contracts/queue';
import type { TrackedEvent } from './contracts/settings';
import { install, pluginOf } from './extension';
import { isSearchIndex, type AnySearchIndex, type SearchIndex } from './mapping/define';
import type { EntityFields, SearchFilter } from './mapping/field-types';
import type { IntoOptions } from './operations/direct';
import type { Diagnosis } from './operations/doctor';
import type { ImportOptions } from './operations/import';
import type { MigrateOptions, MigrateResult } from './operations/migrate';
import type { Operations } from './operations/operations';
import type { Preview } from './operations/preview';
import type { RebuildOptions, RebuildResult, RollbackOptions } from './operations/rebuild';
import type { Status, StatusOptions } from './operations/status';
import type { ImportResult } from './operations/tally';
import type { VerifyOptions, VerifyResult } from './operations/verifier';
import { contextOf } from './orm/internals';
import { checkScoutOptions, type ScoutOptions } from './plugin-options';
import type { FailureSelection, ParkedFailure, WorkOptions } from './queue/control';
import { recordedQueries, track } from './search/analytics';
import { checkCall } from './search/arguments';
import { SearchBuilder } from './search/builder';
import { addMacro } from './search/macros';
import { multiSearch, type AnySearch, type MultiSearchResult, type UnionPage } from './search/multi-search';
import { searchKey } from './search/search-key';
import type { Searcher } from './search/searcher';
import { initialState, type Where } from './search/state';
import type { PageOptions, RecordedQuery, SearchKey, SearchKeyOptions } from './search/types';
import { toArray } from './support/lists';
import { checkOptions, is, isPlainObject } from './support/options';
import type { Plugin } from './wiring';

/** An entity, one of its indexes, or the name of either. */
export type Target<T extends object = object> = EntityName<T> | SearchIndex<T> | string;

/** A target of whatever entity, as in a list of several. What has `meta` is an `EntitySchema`. */
export type AnyTarget = Target | AnySearchIndex | { readonly meta: object };

/** An entity, a reference, or a list or collection of them. */
export type Entities = object | Iterable<object>;

/** What goes into the ORM's `extensions`. */
export interface ScoutExtension {
  register(orm: object): void;
}

/** The search service, bound to one entity manager for hydration, transaction and schema. */
export class Scout {
  private constructor(
    private readonly plugin: Plugin,
    private readonly bound: EntityManager,
  ) {}

  /** The plugin, for `extensions` in the ORM's config. */
  static with(options: ScoutOptions): ScoutExtension {
    checkScoutOptions(options);
    return { register: (orm) => install(orm as MikroORM, options) };
  }

  /** The ORM calls this when `extensions` holds the class itself, as it does for the ORM's own extensions. */
  protected static register(): never {
    throw new ConfigurationError("The plugin needs options. In 'extensions', write Scout.with({ engine }) for Scout.");
  }

  /** The service. It is cheap to make, and follows the request context when `em` is the global one. */
  static of(em: EntityManager): Scout {
    return new Scout(pluginOf(em), em);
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
    const subject = this.plugin.catalog.resolve(target);
    checkCall('search', { text: text ?? undefined });
    return new SearchBuilder(
      (state) => this.plugin.searcher(this.em, subject, state),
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
  multiSearch(searches: readonly unknown[], options: PageOptions & { union?: boolean } = {}): Promise<unknown> {
    return multiSearch(searches, options);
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
    await track(this.plugin.catalog, this.em, entity, { type: event, userId: options.userId?.toString() });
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
    return this.manual().follow(target, where, write);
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
    if (typeof work !== 'function' || this.plugin.catalog.entity(work)?.class === work) {
      throw new QueryError(
        'withoutSyncing() takes a function, with any entities before it: withoutSyncing([Book], work).',
      );
    }
    const { catalog } = this.plugin;
    const named = second === undefined ? undefined : toArray(first);
    const metas = named?.map((target) => catalog.entity(target) ?? catalog.resolve(target).meta);
    return this.plugin.pause.run(metas, work as () => unknown);
  }

  /**
   * Waits until all that was committed so far is in the index, or reported as failed. It rejects after `timeout`
   * milliseconds, or without one after a minute in which nothing moved. The queue keeps its jobs then.
   */
  async drain(options: { timeout?: number } = {}): Promise<void> {
    checkOptions('drain()', options, { timeout: is.natural }, QueryError);
    await this.plugin.dispatcher.drain(options.timeout);
  }

  /** Runs the jobs of all processes, for a queue that they share. It resolves once `signal` or `orm.close()` has stopped it. */
  work(options: WorkOptions = {}): Promise<void> {
    return this.plugin.queue.work(options);
  }

  /** The rows that the queue has parked, the oldest first: 100 by default. */
  failures<T extends object>(
    target?: Target<T>,
    options: FailureSelection & { limit?: number } = {},
  ): Promise<ParkedFailure[]> {
    return this.plugin.queue.failures(target, options);
  }

  /** Queues parked rows again, and gives their number. */
  retryFailures<T extends object>(target?: Target<T>, options: FailureSelection = {}): Promise<number> {
    return this.plugin.queue.settleFailures('retry', target, options);
  }

  /** Forgets parked rows, and gives their number. Their documents stay as they are. */
  clearFailures<T extends object>(target?: Target<T>, options: FailureSelection = {}): Promise<number> {
    return this.plugin.queue.settleFailures('clear', target, options);
  }

  /** The database triggers of `outbox({ triggers: true })`, in this entity manager's schema. */
  triggers(): Triggers {
    return this.plugin.queue.triggers(this.em.schema);
  }

  /**
   * Copies an entity's rows into its indexes, creating them if need be. Rows that fail are in the result.
   * Several targets are imported in the order of their references.
   */
  import<T extends object>(
    target: Target<T> | readonly AnyTarget[],
    options: ImportOptions<NoInfer<T>> = {},
  ): Promise<ImportResult> {
    return this.operations().import(target, options);
  }

  /**
   * Fills a new collection and swaps it in, while searches and writes go on. It throws `RebuildError`, and leaves the
   * index as it is, when rows are rejected or another rebuild is running.
   */
  rebuild<T extends object>(target: Target<T>, options: RebuildOptions = {}): Promise<RebuildResult> {
    return this.operations().rebuild(target, options);
  }

  /** Repairs the collection that was live before the last rebuild, and returns to it. */
  rollback<T extends object>(target: Target<T>, options: RollbackOptions = {}): Promise<RebuildResult> {
    return this.operations().rollback(target, options);
  }

  /** Gives up an interrupted rebuild and removes its collection. Says whether there was one. */
  abandonRebuild<T extends object>(target: Target<T>): Promise<boolean> {
    return this.operations().abandonRebuild(target);
  }

  /** Brings every index in line with its mapping: it creates, alters, backfills or rebuilds, as need be. */
  migrate(options?: MigrateOptions): Promise<MigrateResult>;
  migrate<T extends object>(target: Target<T>, options?: MigrateOptions): Promise<MigrateResult>;
  migrate(first?: unknown, second?: MigrateOptions): Promise<MigrateResult> {
    const untargeted = isPlainObject(first) && !isSearchIndex(first);
    return untargeted ? this.operations().migrate(undefined, first) : this.operations().migrate(first, second ?? {});
  }

  /** Compares the content of every document with its row. Without a target, in all indexes. */
  verify<T extends object>(target?: Target<T>, options: VerifyOptions = {}): Promise<VerifyResult> {
    return this.operations().verify(target, options);
  }

  /** The queue's depth, the age of its oldest job and its failures; for each index those, and its state. */
  status(options: StatusOptions = {}): Promise<Status> {
    return this.operations().status(options);
  }

  /** Checks the config, the connections, the indexes and the queue, and gives the fix for each finding. */
  doctor(): Promise<Diagnosis> {
    return this.operations().doctor();
  }

  /** The documents that a sync of the row would write, for each of its indexes. It writes nothing. */
  preview(entity: object): Promise<Preview[]>;
  preview<T extends object>(target: Target<T>, primaryKey: unknown): Promise<Preview[]>;
  preview(subject: unknown, primaryKey?: unknown): Promise<Preview[]> {
    return this.operations().preview(subject, primaryKey);
  }

  /** Stores ready-made documents at once. Those that do not fit the schema are in the result's `failures`. */
  upsertDocuments<T extends object>(
    target: Target<T>,
    documents: readonly object[],
    options: IntoOptions = {},
  ): Promise<ImportResult> {
    return this.operations().upsertDocuments(target, documents, options);
  }

  /** Removes at once the documents that match, within the index's `scope`. Their rows stay. An empty filter is refused. */
  deleteWhere<T extends object, Fields>(
    index: SearchIndex<T, Fields>,
    filter: SearchFilter<NoInfer<Fields>>,
    options?: IntoOptions,
  ): Promise<void>;
  deleteWhere<T extends object, More = unknown>(
    entity: EntityName<T> | string,
    filter: SearchFilter<NoInfer<EntityFields<T> & More>>,
    options?: IntoOptions,
  ): Promise<void>;
  deleteWhere(target: unknown, filter: unknown, options: IntoOptions = {}): Promise<void> {
    return this.operations().deleteWhere(target, filter, options);
  }

  /** Removes every document from an entity's indexes. The indexes and their settings stay. */
  flush<T extends object>(target: Target<T> | readonly AnyTarget[]): Promise<void> {
    return this.operations().flush(target);
  }

  /** Creates an entity's indexes ahead of their first write. Says whether any was missing. */
  createIndex<T extends object>(target: Target<T>): Promise<boolean> {
    return this.operations().createIndex(target);
  }

  /** Deletes an entity's indexes with their documents. Says whether there was any. Counters and recorded queries can be kept. */
  deleteIndex<T extends object>(
    target: Target<T> | readonly AnyTarget[],
    options: { keepAnalytics?: boolean } = {},
  ): Promise<boolean> {
    return this.operations().deleteIndex(target, options);
  }

  /** Deletes the indexes that this application maps, and gives those that there were. Without a schema, every tenant's too. */
  deleteAllIndexes(): Promise<IndexInfo[]> {
    return this.operations().deleteAllIndexes();
  }

  /** The indexes of the application, or of one entity. `name` serves as a target. */
  indexes<T extends object>(target?: Target<T> | readonly AnyTarget[]): (IndexInfo & { readonly name: string })[] {
    return this.operations().indexes(target);
  }

  /** Listens to the whole ORM instance, and gives a function that stops it. */
  on<Name extends keyof ScoutEvents>(name: Name, listener: Listener<Name>): () => void {
    return this.plugin.events.on(name, listener);
  }

  private searcher(target: unknown, where: readonly Where[] = []): Searcher {
    return this.plugin.searcher(this.em, this.plugin.catalog.resolve(target), { ...initialState(''), where });
  }

  private manual(): ManualSync {
    return this.plugin.manual(this.em);
  }

  private operations(): Operations {
    return this.plugin.operations(this.em);
  }
}
