import { setImmediate as nextTurn } from 'node:timers/promises';
import { ScoutError, toError } from '../contracts/errors';
import { isRowJob } from '../contracts/jobs';
import type { Job, OpenQueue, QueueCounts, Worker } from '../contracts/queue';
import type { Backoff } from '../support/retry';
import { Backlog, type Entry } from './backlog';
import { ParkedInMemory } from './parked';
import { reportAll, Trouble } from './trouble';
import { Waiters } from './waiters';

import PQueue from 'p-queue';

export interface MemoryQueueSettings extends Backoff {
  readonly batchSize: number;
  readonly concurrency: number;
  readonly maxPending: number;
  /** Whether `push` waits for its jobs, for as long as there is no outage. */
  readonly wait: boolean;
}

/** How long commits are gathered once they come faster than they are synced. Small batches would slow them down. */
export const GATHER_MS = 200;

/** The work of one index. Each has its own backoff, since indexes may have different engines. */
interface Lane {
  readonly backlog: Backlog;
  scheduled: boolean;
  trouble?: Trouble;
  retry?: NodeJS.Timeout;
  /** While it runs, only a full batch starts. */
  gathering?: NodeJS.Timeout;
}

export class MemoryQueue implements OpenQueue {
  readonly parked = new ParkedInMemory((jobs) => this.push(jobs));
  private readonly lanes = new Map<string, Lane>();
  private readonly pool: PQueue;
  private readonly waiters = new Waiters();
  private pushes = 0;
  private closed = false;

  constructor(
    private readonly worker: Worker,
    private readonly settings: MemoryQueueSettings,
  ) {
    this.pool = new PQueue({ concurrency: settings.concurrency });
  }

  async push(jobs: readonly Job[]): Promise<void> {
    const push = ++this.pushes;
    const lanes = new Set<Lane>();
    for (const job of jobs) {
      const lane = this.lanes.get(job.index) ?? { backlog: new Backlog(), scheduled: false };
      this.lanes.set(job.index, lane);
      lane.backlog.add(job, push);
      lanes.add(lane);
    }
    for (const lane of lanes) {
      this.keepBound(lane);
      if (lane.backlog.busy && !this.settings.wait && this.waiters.size === 0)
        lane.gathering ??= setTimeout(() => this.release(lane), GATHER_MS);
      this.schedule(lane);
    }
    if (!this.settings.wait) return;
    // A commit waits for its own rows, and not for a pass over the whole index that it did not ask for.
    const asked = jobs.some(({ action }) => action === 'resync');
    const isDone = ({ trouble, backlog }: Lane): boolean =>
      trouble?.outage || !backlog.holds(push) || (!asked && backlog.resyncing && !jobs.some((job) => backlog.has(job)));
    await this.waiters.until(() => [...lanes].every(isDone));
  }

  drain(): Promise<void> {
    const push = this.pushes;
    for (const lane of this.lanes.values()) {
      this.resume(lane);
      this.release(lane);
    }
    return this.waiters.until(() => [...this.lanes.values()].every((lane) => !lane.backlog.holds(push)));
  }

  counts(): Promise<Map<string, QueueCounts>> {
    const counts = [...this.lanes].map(([index, { backlog }]): [string, QueueCounts] => [
      index,
      { depth: backlog.size, oldestAge: backlog.oldestAge, failures: this.parked.count(index) },
    ]);
    return Promise.resolve(new Map(counts));
  }

  close(): Promise<void> {
    this.closed = true;
    this.pool.clear();
    for (const lane of this.lanes.values()) {
      clearTimeout(lane.retry);
      clearTimeout(lane.gathering);
      reportAll(
        this.worker,
        lane.backlog.abandon(),
        new ScoutError('The ORM was closed before this was indexed. Run scout:import.'),
        false,
      );
    }
    this.waiters.wake();
    return Promise.resolve();
  }

  private schedule(lane: Lane): void {
    if (this.closed || lane.scheduled || lane.retry || lane.backlog.size === 0) return;
    if (lane.gathering && lane.backlog.waitingSize < this.settings.batchSize) return;
    lane.scheduled = true;
    void this.pool.add(async () => {
      // Lets the commit return first, and gathers what else commits in this turn of the event loop.
      await nextTurn();
      lane.scheduled = false;
      const batch = lane.retry ? [] : lane.backlog.take(this.settings.batchSize);
      if (batch.length === 0) return;
      if (!lane.trouble) this.schedule(lane);
      await this.run(lane, batch);
      this.schedule(lane);
      this.waiters.wake();
    });
  }

  private async run(lane: Lane, batch: readonly Entry[]): Promise<void> {
    const started = Date.now();
    try {
      const jobs = batch.map(({ job }) => job);
      const { next, failures } = await this.worker.run(jobs);
      if (this.closed) return;
      this.parked.replace(jobs, failures);
      lane.backlog.finish(batch, next);
      // A walk reads only the database, so its success says nothing of the engine.
      if (lane.backlog.size === 0 || batch.some(({ job }) => isRowJob(job))) lane.trouble = undefined;
      this.worker.report(failures, { kept: false });
    } catch (error) {
      if (!this.closed) this.retryLater(lane, batch, toError(error), started);
    }
  }

  private retryLater(lane: Lane, batch: readonly Entry[], error: Error, started: number): void {
    lane.backlog.putBack(batch);
    const trouble = (lane.trouble ??= new Trouble(this.worker, this.settings, started));
    lane.retry ??= setTimeout(() => this.resume(lane), trouble.next());
    const jobs = batch.map(({ job }) => job);
    if (trouble.report(jobs, error)) this.keepBound(lane);
  }

  private resume(lane: Lane): void {
    clearTimeout(lane.retry);
    lane.retry = undefined;
    this.schedule(lane);
  }

  private release(lane: Lane): void {
    clearTimeout(lane.gathering);
    lane.gathering = undefined;
    this.schedule(lane);
  }

  private keepBound(lane: Lane): void {
    const { maxPending } = this.settings;
    if (!lane.trouble?.outage || lane.backlog.size <= maxPending) return;
    const { resyncs, lost } = lane.backlog.collapse(Math.floor(maxPending / 2));
    const reason = `More than ${maxPending} changes (maxPending) piled up during an outage.`;
    reportAll(this.worker, resyncs, new ScoutError(`${reason} The whole index will be synced when it is over.`), true);
    reportAll(
      this.worker,
      lost,
      new ScoutError(`${reason} Call searchable or unsearchable again when it is over.`),
      false,
    );
  }
}
