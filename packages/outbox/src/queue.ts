import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Job, OpenQueue, PushOptions, QueueContext, QueueCounts, DurableQueueOptions, Worker } from '@scout/core';
import { GATHER_MS, isTransient, pause, pluginOf, reportAll, resyncJob, toError, Trouble } from '@scout/core/internal';
import { Courier } from './courier';
import { Database } from './database';
import { ParkedRows } from './parked';
import { Store, type Scope } from './store';
import { outboxTable, type TableName } from './table';
import { openTriggers } from './triggers';

export interface OutboxSettings extends Required<DurableQueueOptions>, TableName {
  readonly triggers: boolean;
  readonly deliver: boolean;
  readonly pollInterval: number;
}

/** The first wait for rows that another delivery holds. It doubles up to the poll interval. */
const FIRST_WAIT_MS = 5;

/** What one step of a delivery says of the next. */
type Step = 'again' | 'wait' | 'done';

/** Three kinds of delivery share the table: that of a process for its own commits, `drain`, and workers. */
export class OutboxQueue implements OpenQueue {
  readonly parked: ParkedRows;
  readonly triggers: OpenQueue['triggers'];
  private readonly origin = randomUUID();
  private readonly db: Database;
  private readonly store: Store;
  private readonly courier: Courier;
  private readonly closing = new AbortController();
  private readonly settling = new AbortController();
  private readonly steps = new Set<Promise<unknown>>();
  private own?: Promise<void>;
  private wakes = 0;
  private trouble?: Trouble;

  constructor(
    private readonly worker: Worker,
    private readonly context: QueueContext,
    private readonly settings: OutboxSettings,
  ) {
    const table = outboxTable(context.em, settings);
    this.db = new Database(context.em, table);
    this.store = new Store(context.em, this.db, settings.lease);
    this.courier = new Courier(this.store, worker, settings);
    this.parked = new ParkedRows(this.store, table, { origin: this.origin, wake: (): void => this.wake() });
    this.triggers = settings.triggers ? (schema) => openTriggers(pluginOf(context.em).graph, table, schema) : undefined;
  }

  stage(jobs: readonly Job[], transaction: unknown): Promise<void> {
    return this.store.insert(
      jobs.map((job) => ({ job, origin: this.origin })),
      transaction,
    );
  }

  async push(jobs: readonly Job[], { staged, bulk }: PushOptions = {}): Promise<void> {
    if (bulk) return this.store.insert(jobs.map((job) => ({ job })));
    if (!staged) await this.stage(jobs, undefined);
    this.wake();
  }

  async drain(signal: AbortSignal): Promise<void> {
    this.courier.hurry();
    let upTo: number | undefined;
    await this.repeat(signal, async () => {
      const scope = { indexes: this.context.indexes, upTo: (upTo ??= await this.store.lastPosition()) };
      if ((await this.courier.round(scope)).claimed > 0) return 'again';
      return (await this.store.holds(scope)) ? 'wait' : 'done';
    });
  }

  async work({ signal, concurrency }: { signal: AbortSignal; concurrency: number }): Promise<void> {
    // Even a worker that is stopped at once says that the table is missing.
    await this.store.lastPosition().catch((error: unknown) => this.rethrowLasting(error));
    const failing = new AbortController();
    const stop = AbortSignal.any([signal, failing.signal]);
    const scope: Scope = { indexes: this.context.indexes };
    const step = async (): Promise<Step> => ((await this.courier.round(scope)).claimed > 0 ? 'again' : 'wait');
    const lanes = Array.from({ length: concurrency }, () =>
      this.repeat(stop, step).catch((error) => failing.abort(error)),
    );
    await Promise.all(lanes);
    failing.signal.throwIfAborted();
  }

  /** The rows are safe in the table, so an outage is not waited for. */
  async settle(): Promise<void> {
    this.settling.abort();
    this.courier.hurry();
    while (this.own && !this.courier.outage && !this.trouble?.outage) await Promise.race([this.own, pause(50)]);
    await Promise.allSettled(this.steps);
  }

  counts(): Promise<Map<string, QueueCounts>> {
    return this.store.counts();
  }

  /** Rows in hand keep their lease until it runs out, since the engine may yet apply their request. */
  close(): Promise<void> {
    this.settling.abort();
    this.closing.abort();
    this.db.close();
    return Promise.resolve();
  }

  private wake(): void {
    this.wakes++;
    if (this.settings.deliver) this.own ??= this.keepDelivering();
  }

  private async keepDelivering(): Promise<void> {
    try {
      // Lets the commit return first, and gathers what else commits in this turn of the event loop.
      await nextTurn();
      while ((await this.deliverOwn()) < this.wakes) await pause(GATHER_MS, this.settling.signal);
    } catch (error) {
      reportAll(this.worker, this.everything(), toError(error), true);
    }
    this.own = undefined;
  }

  /** Gives the number of wakes that it has served. After a plain commit it takes one round, and asks nothing more. */
  private async deliverOwn(): Promise<number> {
    const all: Scope = { indexes: this.context.indexes };
    const own: Scope = { ...all, origin: this.origin };
    let [seen, unfinished, blocked] = [this.wakes, false, false];
    await this.repeat(undefined, async () => {
      const before = unfinished;
      [seen, unfinished] = [this.wakes, true];
      // The rows that ours wait for may have nobody else to deliver them.
      const helped = blocked && (await this.courier.round(all)).claimed > 0;
      const round = await this.courier.round(own);
      blocked = round.blocked || (blocked && round.claimed === 0);
      unfinished = before || round.more;
      if (helped || round.claimed >= this.settings.batchSize || (round.claimed > 0 && unfinished)) return 'again';
      if (unfinished) unfinished = await this.store.holds(own);
      return unfinished ? 'wait' : 'done';
    });
    return seen;
  }

  /** Takes steps until one says `done` or `signal` aborts, and waits out an outage of the database. */
  private async repeat(given: AbortSignal | undefined, step: () => Promise<Step>): Promise<void> {
    const signal = given ? AbortSignal.any([given, this.closing.signal]) : this.closing.signal;
    for (let wait = FIRST_WAIT_MS; !signal.aborted;) {
      const started = Date.now();
      const stepping = step();
      this.steps.add(stepping);
      try {
        const next = await stepping.finally(() => this.steps.delete(stepping));
        this.trouble = undefined;
        if (next === 'done') return;
        // SQLite's driver never leaves the event loop a turn by itself.
        await (next === 'again' ? nextTurn() : pause(Math.min(wait, this.settings.pollInterval), signal));
        wait = next === 'again' ? FIRST_WAIT_MS : Math.min(wait * 2, this.settings.pollInterval);
      } catch (error) {
        if (this.closing.signal.aborted) return;
        await this.rethrowLasting(error);
        const trouble = (this.trouble ??= new Trouble(this.worker, this.settings, started));
        const delay = trouble.next();
        trouble.report(this.everything(), toError(error));
        await pause(delay, signal);
      }
    }
  }

  private async rethrowLasting(error: unknown): Promise<void> {
    if (!(await isTransient(this.context.em, toError(error)))) throw error;
  }

  /** Stands for rows that cannot be named, in a report. */
  private everything(): Job[] {
    return this.context.indexes.map((index) => resyncJob(index, undefined));
  }
}
