import { AsyncResource } from 'node:async_hooks';
import { ConfigurationError, DrainTimeoutError, ScoutError, toError, UnsupportedError } from '../contracts/errors';
import type { Job, OpenQueue, PushOptions, Queue, QueueContext, QueueCounts, Worker } from '../contracts/queue';
import type { TransactionHooks } from '../contracts/test-hooks';
import type { Events } from '../indexing/events';
import type { JobRunner } from '../indexing/job-runner';
import { listedRows, unpacking } from './packed-jobs';

/** How long a drain without a timeout of its own waits for any sign of progress. */
const STALL_MS = 60_000;

/** The longest wait that a timer can hold. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Stands between one ORM instance and its queue: opens it on first use, and keeps requests' contexts out of it. */
export class Dispatcher {
  private readonly context = new AsyncResource('mikro-orm-scout');
  private controller = new AbortController();
  private opened?: OpenQueue;
  private pushes = 0;
  /** By index, the most rows that the packed jobs of one batch have named. A queue counts each such job as one. */
  private readonly listed = new Map<string, number>();
  private readonly working = new Map<AbortController, Promise<void>>();

  constructor(
    private readonly queue: Queue,
    private readonly application: QueueContext,
    private readonly runner: JobRunner,
    private readonly events: Events,
    readonly hooks?: TransactionHooks,
  ) {}

  /** Aborts when the ORM closes. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  get name(): string {
    return this.queue.name ?? 'custom';
  }

  get transactional(): boolean {
    return this.queue.transactional ?? false;
  }

  get stages(): boolean {
    return this.open().stage !== undefined;
  }

  /** Runs `work` in the async context of start-up, where there is no request, transaction or pause. */
  detached<T>(work: () => T): T {
    return this.context.runInAsyncScope(work);
  }

  /** Runs detached work that writes to the index. Only under the testing helpers does it read in the caller's transaction. */
  writing<T>(transaction: unknown, work: (transaction?: unknown) => Promise<T>): Promise<T> {
    const { hooks } = this;
    return this.detached(() => (hooks && transaction ? hooks.within(transaction, () => work(transaction)) : work()));
  }

  /** Calls the open queue, detached. */
  use<T>(call: (queue: OpenQueue) => T): T {
    return this.detached(() => call(this.open()));
  }

  stage(jobs: readonly Job[], transaction: unknown): Promise<void> {
    return this.use(async (queue) => queue.stage?.(jobs, transaction));
  }

  /** Never rejects: the data is committed, whatever becomes of the jobs. */
  async push(jobs: readonly Job[], options?: PushOptions): Promise<void> {
    this.pushes++;
    try {
      await this.use((queue) => queue.push(jobs, options));
    } catch (error) {
      this.events.failed(
        jobs.map((job) => ({ job, error: toError(error) })),
        false,
      );
    }
  }

  requireWorkers(what: string): void {
    if (this.use((queue) => queue.work !== undefined)) return;
    throw new ConfigurationError(
      `${what} needs a queue that processes share, and the ${this.name} queue lives in one. Give Scout.with() queue: outbox() or bullmq().`,
    );
  }

  lacks(member: keyof OpenQueue): never {
    throw new UnsupportedError(`The ${this.name} queue does not implement '${member}', which this call needs.`);
  }

  counts(): Promise<ReadonlyMap<string, QueueCounts>> {
    return this.use(async (queue) => (await queue.counts?.()) ?? this.lacks('counts'));
  }

  /** About how many rows the queue holds for an index. One that cannot tell may hold any number. */
  async depth(index: string): Promise<number> {
    const counts = await this.counts().catch(() => undefined);
    return counts ? (counts.get(index)?.depth ?? 0) + (this.listed.get(index) ?? 0) : Infinity;
  }

  drain(timeout?: number): Promise<void> {
    return this.within(timeout, (queue, signal) => queue.drain(signal));
  }

  /** Runs a worker, which `given` or the closing of the ORM stops. */
  async work(
    given: AbortSignal | undefined,
    run: (queue: OpenQueue, signal: AbortSignal) => Promise<void>,
  ): Promise<void> {
    const stop = new AbortController();
    const working = this.use((queue) => run(queue, given ? AbortSignal.any([given, stop.signal]) : stop.signal));
    this.working.set(stop, working);
    await working.finally(() => this.working.delete(stop));
  }

  /** Finishes what this process has in hand for at most `timeout`, then stops. The queue reports what that loses. */
  async close(timeout: number): Promise<void> {
    const deadline = Date.now() + timeout;
    for (const stop of this.working.keys()) stop.abort();
    // Requests that are still running may commit meanwhile.
    for (let seen = -1; this.opened && seen < this.pushes && Date.now() <= deadline;) {
      seen = this.pushes;
      await this.within(Math.max(0, deadline - Date.now()), (queue, signal) =>
        Promise.allSettled([queue.settle ? queue.settle() : queue.drain(signal), ...this.working.values()]),
      ).catch(() => undefined);
    }
    const { opened, controller } = this;
    this.opened = undefined;
    this.controller = new AbortController();
    const closing = opened?.close();
    controller.abort(new ScoutError('The ORM was closed.'));
    await Promise.all([closing, this.runner.watches.close(!opened?.work)]);
  }

  private async within(
    timeout: number | undefined,
    wait: (queue: OpenQueue, signal: AbortSignal) => Promise<unknown>,
  ): Promise<void> {
    const started = Date.now();
    const waiting = new AbortController();
    const { signal } = this;
    const deadline = (): number =>
      timeout === undefined ? Math.max(started, this.runner.progressedAt) + STALL_MS : started + timeout;
    let timer: NodeJS.Timeout | undefined;
    const expired = new Promise<never>((_resolve, reject) => {
      const watch = (): void => {
        timer = setTimeout(
          () => (Date.now() < deadline() ? watch() : reject(this.timedOut(timeout))),
          Math.min(Math.max(0, deadline() - Date.now()), MAX_TIMER_MS),
        );
      };
      watch();
    });
    try {
      await Promise.race([this.use((queue) => wait(queue, waiting.signal)), expired]);
    } finally {
      waiting.abort();
      clearTimeout(timer);
    }
    signal.throwIfAborted();
  }

  private open(): OpenQueue {
    if (this.opened) return this.opened;
    const { signal } = this;
    const worker: Worker = {
      run: (jobs, options) => {
        for (const [index, rows] of listedRows(jobs))
          this.listed.set(index, Math.max(rows, this.listed.get(index) ?? 0));
        return this.writing(options?.transaction, () =>
          unpacking(jobs, (some) => this.runner.run(some, { ...options, signal })),
        );
      },
      report: (failures, { kept }) => this.events.failed(failures, kept),
    };
    return (this.opened = this.detached(() => this.queue.open(worker, this.application)));
  }

  private timedOut(timeout?: number): DrainTimeoutError {
    const why = timeout === undefined ? `made no progress for ${STALL_MS} ms` : `was not drained within ${timeout} ms`;
    return new DrainTimeoutError(`The queue ${why}. It keeps its jobs and goes on trying. Is the engine reachable?`);
  }
}
