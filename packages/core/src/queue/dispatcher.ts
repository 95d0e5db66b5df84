import { AsyncResource } from 'node:async_hooks';
import type { Delivery } from '../capture/transactions';
import type { Job, OpenQueue, Queue, Worker } from '../contracts/queue';
import { DrainTimeoutError, ScoutError, toError } from '../errors';
import type { Events } from '../events';
import type { SyncEngine } from '../sync/sync-engine';
import type { TransactionHooks } from '../test-hooks';

/** How long a drain without a timeout of its own waits for any sign of progress. */
const STALL_MS = 60_000;

/** The longest wait that a timer can hold. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Stands between one ORM instance and its queue: opens it on first use, and keeps requests' contexts out of it. */
export class Dispatcher implements Delivery {
  private readonly context = new AsyncResource('mikro-orm-scout');
  private controller = new AbortController();
  private opened?: OpenQueue;
  private pushes = 0;

  constructor(
    private readonly queue: Queue,
    private readonly engine: SyncEngine,
    private readonly events: Events,
    readonly hooks?: TransactionHooks,
  ) {}

  /** Aborts when the ORM closes. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  get staging(): Delivery['staging'] {
    const queue = this.open();
    return {
      stage: queue.stage && ((...args) => this.detached(async () => queue.stage?.(...args))),
    };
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

  /** Never rejects: the data is committed, whatever becomes of the jobs. */
  async push(jobs: readonly Job[]): Promise<void> {
    this.pushes++;
    try {
      await this.detached(() => this.open().push(jobs));
    } catch (error) {
      this.events.failed(
        jobs.map((job) => ({ job, error: toError(error) })),
        false,
      );
    }
  }

  async drain(timeout?: number): Promise<void> {
    const started = Date.now();
    const { signal } = this;
    const deadline = (): number =>
      timeout === undefined ? Math.max(started, this.engine.progressedAt) + STALL_MS : started + timeout;
    let timer: NodeJS.Timeout | undefined;
    const expired = new Promise<never>((_resolve, reject) => {
      const wait = (): void => {
        timer = setTimeout(
          () => (Date.now() < deadline() ? wait() : reject(this.timedOut(timeout))),
          Math.min(deadline() - Date.now(), MAX_TIMER_MS),
        );
      };
      wait();
    });
    try {
      await Promise.race([this.detached(() => this.open().drain()), expired]);
    } finally {
      clearTimeout(timer);
    }
    signal.throwIfAborted();
  }

  /** Drains for at most `timeout`, then stops. The queue reports what that loses. */
  async close(timeout: number): Promise<void> {
    const deadline = Date.now() + timeout;
    // Requests that are still running may commit meanwhile.
    for (let seen = -1; this.opened && seen < this.pushes && Date.now() <= deadline;) {
      seen = this.pushes;
      await this.drain(Math.max(0, deadline - Date.now())).catch(() => undefined);
    }
    const { opened, controller } = this;
    this.opened = undefined;
    this.controller = new AbortController();
    const closing = opened?.close();
    controller.abort(new ScoutError('The ORM was closed.'));
    await closing;
  }

  private open(): OpenQueue {
    if (this.opened) return this.opened;
    const { signal } = this;
    const worker: Worker = {
      run: (jobs, options) => this.writing(options?.transaction, () => this.engine.run(jobs, { ...options, signal })),
      report: (failures, { kept }) => this.events.failed(failures, kept),
    };
    return (this.opened = this.detached(() => this.queue.open(worker)));
  }

  private timedOut(timeout?: number): DrainTimeoutError {
    const why = timeout === undefined ? `made no progress for ${STALL_MS} ms` : `was not drained within ${timeout} ms`;
    return new DrainTimeoutError(`The queue ${why}. It keeps its jobs and goes on trying. Is the engine reachable?`);
  }
}
