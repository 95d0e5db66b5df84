import { ScoutError, type Job, type Worker } from '@scout/core';
import { jobId, reportAll, RetryState, toError, tradeForResyncs, Waiters } from '@scout/core/internal';
import type { Settings } from './options';

/** The most jobs that a process keeps while Redis is away. */
const MAX_KEPT = 100_000;

/** Takes the jobs of commits to Redis in their order, and keeps them for as long as it is away. */
export class Producer {
  private waiting = new Map<string, Job>();
  private sending = new Map<string, Job>();
  private pushes = 0;
  /** The latest push that Redis has. */
  private stored = 0;
  private readonly retry: RetryState;
  private timer?: NodeJS.Timeout;
  private closed = false;
  private readonly waiters = new Waiters();

  constructor(
    private readonly store: (jobs: readonly Job[]) => Promise<void>,
    private readonly worker: Worker,
    settings: Settings,
  ) {
    this.retry = new RetryState(worker, settings);
  }

  /** Resolves when Redis has the jobs, or as soon as it is known to be in trouble. */
  push(jobs: readonly Job[]): Promise<void> {
    if (jobs.length === 0) return Promise.resolve();
    const push = ++this.pushes;
    this.keep(jobs);
    if (this.retry.failing) this.keepBound();
    else this.resume();
    return this.until(() => this.stored >= push || this.retry.failing);
  }

  /** Resolves when Redis has all that was pushed before the call. */
  settle(): Promise<void> {
    const push = this.pushes;
    this.resume();
    return this.until(() => this.stored >= push);
  }

  /** Redis is back, so commits wait for it again. */
  reconnected(): void {
    this.retry.succeed();
    this.resume();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    const lost = [...new Map([...this.sending, ...this.waiting]).values()];
    this.sending.clear();
    this.waiting.clear();
    const error = new ScoutError('The ORM was closed before Redis had this change. Run scout:import.');
    reportAll(this.worker, lost, error, false);
    this.waiters.wake();
  }

  /** Sends what waits now, whatever the backoff. */
  private resume(): void {
    clearTimeout(this.timer);
    if (!this.closed && this.sending.size === 0 && this.waiting.size > 0) void this.send();
  }

  private async send(): Promise<void> {
    const [push, started, jobs] = [this.pushes, Date.now(), [...this.waiting.values()]];
    [this.sending, this.waiting] = [this.waiting, this.sending];
    try {
      await this.store(jobs);
      this.sending.clear();
      this.stored = push;
      this.retry.succeed();
      this.resume();
    } catch (error) {
      if (this.closed) return;
      const newer = [...this.waiting.values()];
      [this.sending, this.waiting] = [new Map<string, Job>(), this.sending];
      this.keep(newer);
      this.retry.fail(started, jobs, toError(error));
      this.timer = setTimeout(() => this.resume(), this.retry.delay);
      this.keepBound();
    }
    this.waiters.wake();
  }

  private keep(jobs: readonly Job[]): void {
    for (const job of jobs) {
      const id = jobId(job);
      this.waiting.delete(id);
      this.waiting.set(id, job);
    }
  }

  private keepBound(): void {
    if (this.waiting.size <= MAX_KEPT) return;
    const reason = `More than ${MAX_KEPT} changes piled up during an outage of Redis.`;
    const traded = tradeForResyncs(this.worker, [...this.waiting.values()], { room: MAX_KEPT / 2, reason });
    this.waiting.clear();
    this.keep(traded);
  }

  private until(done: () => boolean): Promise<void> {
    return this.waiters.until(() => this.closed || done());
  }
}
