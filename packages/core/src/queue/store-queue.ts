import { setImmediate as nextTurn } from 'node:timers/promises';
import { ScoutError, toError } from '../contracts/errors';
import type { JobStore, NewEntry, QueueScope } from '../contracts/job-store';
import { resyncJob } from '../contracts/jobs';
import type { Job, OpenQueue, ParkedJobs, QueueCounts, Worker } from '../contracts/queue';
import { groupBy } from '../support/lists';
import { BatchProcessor } from './batch-processor';
import { LocalDelivery, type DeliveryParts } from './local-delivery';
import { pollDelay, type QueueSettings } from './options';
import { parkedJobs } from './parked-jobs';
import { reportAll, RetryState } from './retry-state';

import PQueue from 'p-queue';

/** How long closing waits for steps under way. MikroORM 7 never finishes closing a pool that is just connecting. */
const CLOSING_MS = 500;

/** What one step of a loop says of the next. */
export type Step = 'again' | 'wait' | 'done';

/** A queue over a store: what the queue in the process and the durable ones have in common. */
export abstract class StoreQueue<Store extends JobStore> implements OpenQueue {
  readonly parked: ParkedJobs;
  protected readonly processor: BatchProcessor;
  protected readonly deliveries = new Map<string, LocalDelivery>();
  protected readonly storeRetry: RetryState;
  /** How many steps are using the store. */
  protected steps = 0;
  private readonly closing = new AbortController();
  private readonly parts: DeliveryParts;

  constructor(
    protected readonly store: Store,
    protected readonly worker: Worker,
    protected readonly indexes: readonly string[],
    protected readonly settings: QueueSettings,
  ) {
    const closed = this.closing.signal;
    const processor = (this.processor = new BatchProcessor(store, worker, settings, closed));
    const pool = new PQueue({ concurrency: settings.concurrency });
    const attempt: DeliveryParts['attempt'] = (step) =>
      this.attempt(step).catch((error: unknown) => void reportAll(worker, this.everything(), toError(error), true));
    this.parts = { store, processor, settings, pool, closed, attempt, deliver: (jobs): void => this.deliver(jobs) };
    this.storeRetry = new RetryState(worker, settings);
    this.parked = parkedJobs(store, (entries) => this.add(entries));
  }

  push(jobs: readonly Job[]): Promise<void> {
    return this.add(jobs.map((job) => ({ job })));
  }

  async drain(signal: AbortSignal): Promise<void> {
    this.processor.hurry();
    let upTo: number | undefined;
    await this.repeat(signal, async () => {
      const scope = { indexes: this.indexes, upTo: (upTo ??= await this.store.mark()) };
      const next = await this.advance(scope);
      return (await this.store.holds(scope)) ? next : 'done';
    });
  }

  counts(): Promise<ReadonlyMap<string, QueueCounts>> {
    return this.store.counts();
  }

  async close(): Promise<void> {
    this.closing.abort(new ScoutError('The ORM was closed.'));
    for (const delivery of this.deliveries.values()) delivery.close();
    this.processor.waiters.wake();
    await Promise.all([this.store.close(), this.processor.waiters.until(() => this.steps === 0, CLOSING_MS)]);
  }

  protected get closed(): boolean {
    return this.closing.signal.aborted;
  }

  /** What a drain does to get the entries of a scope run. */
  protected abstract advance(scope: QueueScope): Promise<Step>;

  protected async add(entries: readonly NewEntry[]): Promise<void> {
    await this.store.add(entries);
    this.deliver(entries.map(({ job }) => job));
  }

  /** Has this process deliver jobs that it has stored. */
  protected deliver(jobs: readonly Job[]): void {
    if (!this.settings.deliver) return;
    for (const [index, group] of groupBy(jobs, (job) => job.index)) {
      const delivery = this.deliveries.get(index) ?? new LocalDelivery(index, this.parts);
      this.deliveries.set(index, delivery);
      delivery.wake(group.length);
    }
  }

  protected flush(): void {
    for (const delivery of this.deliveries.values()) delivery.flush();
  }

  /** Takes steps until one says `done` or `signal` aborts. The end of a batch in this process cuts a wait short. */
  protected async repeat(signal: AbortSignal, step: () => Promise<Step>): Promise<void> {
    const { processor } = this;
    const stopped = (): boolean => signal.aborted || this.closed;
    const wake = (): void => processor.waiters.wake();
    signal.addEventListener('abort', wake);
    try {
      for (let waits = 0; !stopped();) {
        let next = 'wait' as Step;
        const seen = processor.ended;
        const outage = await this.attempt(async () => (next = await step()));
        waits = next === 'again' ? 0 : waits + 1;
        if (next === 'done') return;
        if (outage !== undefined) await processor.waiters.until(stopped, outage);
        // SQLite's driver never leaves the event loop a turn by itself.
        else if (next === 'again') await nextTurn();
        else await processor.waiters.until(() => stopped() || processor.ended > seen, pollDelay(waits, this.settings));
      }
    } finally {
      signal.removeEventListener('abort', wake);
    }
  }

  /** Runs a step that uses the store. If the store is away, it gives the milliseconds until the next try. */
  protected async attempt(step: () => Promise<unknown>): Promise<number | undefined> {
    const started = Date.now();
    this.steps++;
    try {
      if (!this.closed) await step();
      this.storeRetry.succeed();
      return undefined;
    } catch (thrown) {
      if (this.closed) return undefined;
      const error = toError(thrown);
      if ((await this.store.isTransient?.(error)) === false) throw error;
      this.storeRetry.fail(started, this.everything(), error);
      return this.storeRetry.delay;
    } finally {
      this.steps--;
      if (this.closed) this.processor.waiters.wake();
    }
  }

  /** Stands for entries that cannot be named, in a report. */
  private everything(): Job[] {
    return this.indexes.map((index) => resyncJob(index, undefined));
  }
}
