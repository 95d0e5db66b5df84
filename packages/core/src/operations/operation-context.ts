import { hash } from 'node:crypto';
import { QueryError, toError, UnsupportedError } from '../contracts/errors';
import type { IndexInfo } from '../contracts/events';
import type { Generations } from '../contracts/lifecycle';
import type { Job } from '../contracts/queue';
import type { IndexSchema } from '../contracts/schema';
import { indexInfo, type Events } from '../indexing/events';
import { RebuildState } from '../indexing/rebuild-state';
import type { JobRunner } from '../indexing/job-runner';
import type { RowIndexer, RowOutcome, WriteOptions } from '../indexing/row-indexer';
import type { IndexWatch } from '../indexing/watch/index-watch';
import type { LoadOptions } from '../loading/index-query';
import type { Restriction } from '../loading/row-security';
import type { Catalog } from '../mapping/catalog';
import type { IndexMapping } from '../mapping/index-mapping';
import { fingerprinted } from '../mapping/native-options';
import type { Condition } from '../orm/conditions';
import type { DbContext } from '../orm/rows';
import type { SyncRowReader } from '../orm/sync-rows';
import { isTransient } from '../orm/transient';
import type { Dispatcher } from '../queue/dispatcher';
import { show } from '../support/options';
import { backoff, pause } from '../support/retry';

/** With the default backoff, about eleven seconds of trouble in a row. */
const ATTEMPTS = 8;

/** What operations share with live sync. */
export interface LiveSync {
  readonly catalog: Catalog;
  readonly runner: JobRunner;
  readonly dispatcher: Dispatcher;
  readonly events: Events;
}

/** One long piece of work on one index: what imports, rebuilds and checks have in common. */
export class OperationContext {
  readonly info: IndexInfo;
  /** Stops the work between two chunks. */
  readonly signal: AbortSignal;
  /** Only the closing of the ORM cuts a chunk short, since a row that was written must also be checked. */
  readonly loading: LoadOptions;

  constructor(
    readonly live: LiveSync,
    readonly mapping: IndexMapping,
    readonly db: DbContext,
    signal?: AbortSignal,
    private readonly closing = live.dispatcher.signal,
  ) {
    this.info = indexInfo(mapping, db.schema);
    this.signal = signal ? AbortSignal.any([closing, signal]) : closing;
    this.loading = { ...db, signal: closing };
  }

  get rows(): SyncRowReader {
    return this.live.runner.rows;
  }

  get indexer(): RowIndexer {
    return this.live.runner.indexer(this.mapping);
  }

  /** Absent in a test's transaction, whose rows nothing else can see. */
  get watch(): IndexWatch | undefined {
    return this.db.transaction ? undefined : this.live.runner.watches.of(this.mapping, this.db.schema);
  }

  get notes(): RebuildState | undefined {
    return RebuildState.of(this.mapping, this.db.schema);
  }

  /** Changes with the fields and options of the index. */
  get fingerprint(): string {
    return digest(fingerprinted(this.index()));
  }

  /** The same operation, which `signal` stops as well. */
  until(signal: AbortSignal): OperationContext {
    return new OperationContext(this.live, this.mapping, this.db, AbortSignal.any([this.signal, signal]), this.closing);
  }

  index(collection?: string): IndexSchema {
    return this.mapping.schema(this.db.schema, collection);
  }

  generations(feature: string): Generations {
    const { generations, engine } = this.mapping;
    if (generations) return generations;
    throw new UnsupportedError(
      `${this.info.entity}: ${feature} needs an engine that has 'lifecycle', and ${engine.name} has none.`,
    );
  }

  /** Creates the index unless it exists, and says whether it did. `filling` if this work goes on to copy every row. */
  create(filling: boolean): Promise<boolean> {
    return this.watch?.create({ filling }) ?? this.mapping.engine.create(this.index());
  }

  /** Runs work that writes every row, after which the index is no longer incomplete. It is given what tells one creation from the next. */
  async filling<T extends { unread: boolean }>(fill: (since: number | undefined) => Promise<T>): Promise<T> {
    const completeness = this.watch?.completeness;
    const since = await this.retrying(async () => completeness?.since());
    const result = await fill(since);
    if (since !== undefined && !result.unread && !(await this.restriction()))
      await this.retrying(async () => completeness?.filled(since));
    return result;
  }

  /** Says so when row-level security may hide rows from this work. */
  restriction(): Promise<Restriction | undefined> {
    return this.retrying(() => this.indexer.security.restriction(this.db));
  }

  /** Checks the option `into`, and says whether it is standalone: no generation of the index, and made if it is missing. */
  async checkInto(into: string | undefined): Promise<boolean> {
    if (into === undefined) return false;
    const generations = this.generations("'into'");
    const { entity, index } = this.info;
    const owner = this.live.catalog.mappings.find((mapping) => mapping.schema(this.db.schema).name === into);
    if (owner)
      throw new QueryError(
        `${entity}: 'into' takes a collection, and '${into}' is the index of ${owner.meta.className}. Leave it out, or choose another name.`,
      );
    const own = (await this.retrying(() => generations.collections(index))).map(({ name }) => name);
    if (own.includes(into)) return false;
    if (/^\w[\w.~-]*$/.test(into)) return true;
    throw new QueryError(`${entity}: '${index}' has no collection ${show(into)}. It has ${own.join(', ') || 'none'}.`);
  }

  /** Walks the keys of the table in their order. */
  async *pages(where: Condition, limit: number, after?: string): AsyncGenerator<string[]> {
    for (let last = after; ;) {
      const window = { ...this.db, limit, after: last };
      const keys = await this.retrying(() => this.rows.page(this.mapping.meta, where, window));
      if (keys.length > 0) yield keys;
      if (keys.length < limit) return;
      last = keys.at(-1);
    }
  }

  /** Syncs rows as the queue would, and leaves to the queue those that keep changing. */
  async sync(
    keys: readonly string[],
    options: Omit<WriteOptions, 'signal'> = {},
    troubled?: () => void,
  ): Promise<Map<string, RowOutcome>> {
    const { mapping, db } = this;
    const outcomes = await this.retrying(() => this.indexer.sync(keys, { ...this.loading, ...options }), troubled);
    const hot = [...outcomes].filter(([, outcome]) => outcome === 'unsettled');
    const jobs = [
      ...hot.map(([key]): Job => ({ index: mapping.id, schema: db.schema, action: 'sync', key })),
      ...(options.collection ? [] : await this.followUps([...outcomes.keys()])),
    ];
    if (jobs.length > 0) await this.live.dispatcher.push(jobs);
    return outcomes;
  }

  async retrying<T>(work: () => Promise<T>, troubled?: () => void): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      this.closing.throwIfAborted();
      try {
        return await work();
      } catch (error) {
        this.signal.throwIfAborted();
        if (attempt >= ATTEMPTS || this.db.transaction) throw error;
        if (!(await isTransient(this.rows.em, toError(error)))) throw error;
        troubled?.();
        await pause(backoff(attempt), this.signal);
        this.signal.throwIfAborted();
      }
    }
  }

  /** The jobs of the indexes that reference these rows. One that does not exist yet is imported afterwards. */
  private async followUps(keys: readonly string[]): Promise<Job[]> {
    const { mapping, db } = this;
    const jobs = this.live.catalog.references.followUps(mapping, db.schema, keys);
    if (jobs.length === 0) return jobs;
    const existing: string[] = [];
    for (const dependant of this.live.catalog.references.dependants(mapping))
      if ((await this.retrying(() => dependant.tenants())).length > 0) existing.push(dependant.id);
    return jobs.filter(({ index }) => existing.includes(index));
  }
}

export function digest(value: unknown): string {
  const text = JSON.stringify(value, (_key, item: unknown) =>
    typeof item === 'bigint' || item instanceof RegExp ? String(item) : item,
  );
  return hash('sha256', text).slice(0, 16);
}
