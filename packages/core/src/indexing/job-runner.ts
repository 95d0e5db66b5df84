import type { CacheAdapter, EntityProperty } from '@mikro-orm/core';
import { ConfigurationError, toError } from '../contracts/errors';
import { ALL_TENANTS, jobGroup } from '../contracts/jobs';
import type { Job, JobFailure, JobOutcome } from '../contracts/queue';
import { ValueCache } from '../documents/value-cache';
import type { Catalog } from '../mapping/catalog';
import type { IndexMapping } from '../mapping/index-mapping';
import { pathText } from '../mapping/paths';
import type { Condition } from '../orm/conditions';
import { isForeignKey, isRelation, targetOf } from '../orm/metadata';
import { joinsPartly, ownersOf, pointingAt } from '../orm/relations';
import type { SyncRowReader } from '../orm/sync-rows';
import { isTransient } from '../orm/transient';
import { chunks, groupBy } from '../support/lists';
import type { Events } from './events';
import { RowIndexer, type RowOutcome, type WriteOptions } from './row-indexer';
import { Watches, type WatchQueue } from './watch/watches';

import PQueue from 'p-queue';

/** Rows loaded and written at a time. */
export const CHUNK = 500;

/** Jobs that differ only in their key. */
type Group = readonly [Job, ...Job[]];

interface Run {
  readonly next: Job[];
  readonly failures: JobFailure[];
  readonly transaction?: unknown;
  readonly signal: AbortSignal;
  readonly repairing?: boolean;
}

/** Runs jobs, for whichever queue. */
export class JobRunner {
  /** When a chunk was last finished. */
  progressedAt = 0;
  readonly watches: Watches;
  private readonly indexers: Map<IndexMapping, RowIndexer>;

  constructor(
    readonly rows: SyncRowReader,
    private readonly catalog: Catalog,
    private readonly events: Events,
    { cache, valueConcurrency = 8 }: { cache?: CacheAdapter; valueConcurrency?: number },
    /** It is made after this, since it needs this. */
    private readonly queue: () => WatchQueue,
  ) {
    this.watches = new Watches({
      rows,
      queue,
      indexer: (mapping) => this.indexer(mapping),
      repair: (jobs) => this.repair(jobs),
    });
    const shared = {
      cache: new ValueCache(rows.em, cache),
      functions: new PQueue({ concurrency: valueConcurrency }),
      watches: this.watches,
    };
    this.indexers = new Map(catalog.mappings.map((mapping) => [mapping, new RowIndexer(mapping, rows, shared)]));
  }

  indexer(mapping: IndexMapping): RowIndexer {
    return this.indexers.get(mapping) as RowIndexer;
  }

  async run(jobs: readonly Job[], options: Pick<Run, 'transaction' | 'signal' | 'repairing'>): Promise<JobOutcome> {
    const run: Run = { ...options, next: [], failures: [] };
    for (const group of groupBy(jobs, jobGroup).values()) {
      for (const chunk of chunks(group, CHUNK)) {
        try {
          run.signal.throwIfAborted();
          await this.runGroup(chunk as unknown as Group, run);
        } catch (thrown) {
          const error = toError(thrown);
          if (run.signal.aborted || (!run.transaction && (await isTransient(this.rows.em, error)))) throw error;
          run.failures.push(...chunk.map((job) => ({ job, error })));
        }
        this.progressedAt = Date.now();
      }
    }
    return { next: [...run.next, ...this.watches.takeRefills()], failures: run.failures };
  }

  private async repair(jobs: readonly Job[]): Promise<void> {
    const { next, failures } = await this.run(jobs, { signal: this.queue().signal, repairing: true });
    this.events.failed(failures, false);
    if (next.length > 0) await this.queue().push(next);
  }

  private async runGroup(jobs: Group, run: Run): Promise<void> {
    const [first] = jobs;
    const mapping = this.catalog.byId(first.index);
    if (!mapping)
      throw new ConfigurationError(`A job names the index '${first.index}', which this application does not map.`);
    if (first.schema === ALL_TENANTS) {
      const tenants = await mapping.tenants();
      await this.watches.inspectUnlisted(mapping, tenants);
      for (const schema of tenants) run.next.push(...jobs.map((job) => ({ ...job, schema })));
      return;
    }
    await this.indexer(mapping).security.report({ schema: first.schema, transaction: run.transaction });
    const keys = jobs.map(({ key }) => key);
    if (first.action === 'related') await this.queueHolders(mapping, jobs, run);
    else if (first.action === 'range')
      for (const job of jobs) await this.walk(mapping, [job], job.key === '' ? {} : mapping.keys.upTo(job.key), run);
    else if (first.action !== 'resync') await this.syncRows(mapping, first, keys, run);
    else await this.resync(mapping, jobs, run);
  }

  private async resync(mapping: IndexMapping, jobs: Group, run: Run): Promise<void> {
    const done = await this.walk(mapping, jobs, {}, run);
    if (done) await this.removeOrphans(mapping, jobs[0], run);
    if (!run.transaction) await this.watches.of(mapping, jobs[0].schema).resyncing(done);
  }

  /** Queues the rows that reach the jobs' rows through their path. It starts from those, so no inverse side is needed. */
  private async queueHolders(mapping: IndexMapping, jobs: Group, run: Run): Promise<void> {
    const { meta } = mapping;
    const [{ index, schema, path: text = '' }] = jobs;
    const keys = jobs.map(({ key }) => key);
    const path = mapping.relatedPath(text);
    const props = path.map(({ prop }) => prop as EntityProperty);
    const [last, before] = props.toReversed() as [EntityProperty, EntityProperty?];
    const joined = isForeignKey(last) ? props.slice(0, -1) : props;
    if (!props.every(isRelation) || !joined.some((prop) => joinsPartly(this.rows, prop))) {
      const where = path.reduceRight<Condition>(
        (inner, { name }) => ({ [name]: inner }),
        pointingAt(this.rows, last, keys),
      );
      return void (await this.walk(mapping, jobs, where, run));
    }
    const db = { schema, transaction: run.transaction };
    const nearer = before
      ? ({ action: 'related', path: pathText(path.slice(0, -1)) } as const)
      : ({ action: 'sync' } as const);
    for (const key of await ownersOf(this.rows, [before ? targetOf(before) : meta, last], keys, db))
      run.next.push({ index, schema, ...nearer, key });
  }

  /**
   * Queues the next chunk of the rows that match, and says whether it was the last. Each row gets a job of its own:
   * after a failed write it must be synced again, even if it no longer matches.
   */
  private async walk(mapping: IndexMapping, jobs: Group, where: Condition, run: Run): Promise<boolean> {
    const [{ index, schema, after }] = jobs;
    const keys = await this.rows.page(mapping.meta, where, {
      schema,
      after,
      transaction: run.transaction,
      limit: CHUNK,
    });
    for (const key of keys) run.next.push({ index, schema, action: 'sync', key });
    if (keys.length < CHUNK) return true;
    run.next.push(...jobs.map((job) => ({ ...job, after: keys.at(-1) })));
    return false;
  }

  private async removeOrphans(mapping: IndexMapping, job: Job, run: Run): Promise<void> {
    const db = { schema: job.schema, transaction: run.transaction };
    for await (const documents of mapping.engine.scan(mapping.schema(job.schema))) {
      const held = documents.map((document) => mapping.keyOf(document)).filter((key) => mapping.keys.accepts(key));
      for (const keys of chunks([...new Set(held)], CHUNK)) {
        run.signal.throwIfAborted();
        const orphans = await this.rows.missing(mapping.meta, keys, db);
        if (orphans.length > 0) await this.syncRows(mapping, { ...job, action: 'sync' }, orphans, run);
        this.progressedAt = Date.now();
      }
    }
  }

  private async syncRows(
    mapping: IndexMapping,
    { index, schema, action }: Job,
    keys: readonly string[],
    run: Run,
  ): Promise<void> {
    const { transaction, signal, repairing } = run;
    const options: WriteOptions = { schema, transaction, signal, repairing, force: action === 'add' };
    const indexer = this.indexer(mapping);
    const outcomes = await (action === 'remove' ? indexer.remove(keys, options) : indexer.sync(keys, options));
    const keysThat = (wanted: RowOutcome): string[] =>
      [...outcomes].filter(([, outcome]) => outcome === wanted).map(([key]) => key);
    for (const [key, outcome] of outcomes) {
      if (outcome === 'unsettled') run.next.push({ index, schema, action, key });
      else if (typeof outcome !== 'string') run.failures.push({ job: { index, schema, action, key }, error: outcome });
    }
    for (const job of this.catalog.references.followUps(mapping, schema, [...outcomes.keys()])) run.next.push(job);
    this.events.synced(mapping, schema, keysThat('upserted'), keysThat('removed'));
  }
}
