import { ScoutError, type Job, type Worker } from '@scout/core';
import { isOverride, jobId, reportAll, resyncJob, toError, Trouble, Waiters } from '@scout/core/internal';
import type { Settings } from './options';
import type { Store } from './store';

/** The most jobs that a process keeps while Redis is away. */
const MAX_KEPT = 100_000;

/** Takes the jobs of commits to Redis in their order, and keeps them for as long as it is away. */
export class Sender {
  private waiting = new Map<string, Job>();
  private sending = new Map<string, Job>();
  private pushes = 0;
  /** The latest push that Redis has. */
  private stored = 0;
  private trouble?: Trouble;
  private retry?: NodeJS.Timeout;
  private closed = false;
  private readonly waiters = new Waiters();

  constructor(
    private readonly store: Store,
    private readonly worker: Worker,
    private readonly settings: Settings,
  ) {}

  /** Resolves when Redis has the jobs, or as soon as it is known to be in trouble. */
  push(jobs: readonly Job[]): Promise<void> {
    if (jobs.length === 0) return Promise.resolve();
    const push = ++this.pushes;
    this.keep(jobs);
    if (this.trouble) this.keepBound();
    else this.resume();
    return this.until(() => this.stored >= push || this.trouble !== undefined);
  }

  /** Resolves when Redis has all that was pushed before the call. */
  settle(): Promise<void> {
    const push = this.pushes;
    this.resume();
    return this.until(() => this.stored >= push);
  }

  /** Redis is back, so commits wait for it again. */
  reconnected(): void {
    this.trouble = undefined;
    this.resume();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.retry);
    const lost = [...new Map([...this.sending, ...this.waiting]).values()];
    this.sending.clear();
    this.waiting.clear();
    this.fail(lost, 'The ORM was closed before Redis had this change. Run scout:import.', false);
    this.waiters.wake();
  }

  /** Sends what waits now, whatever the backoff. */
  private resume(): void {
    clearTimeout(this.retry);
    if (!this.closed && this.sending.size === 0 && this.waiting.size > 0) void this.send();
  }

  private async send(): Promise<void> {
    const [push, started, jobs] = [this.pushes, Date.now(), [...this.waiting.values()]];
    [this.sending, this.waiting] = [this.waiting, this.sending];
    try {
      await this.store.add(jobs);
      this.sending.clear();
      this.stored = push;
      this.trouble = undefined;
      this.resume();
    } catch (error) {
      if (this.closed) return;
      const newer = [...this.waiting.values()];
      [this.sending, this.waiting] = [new Map<string, Job>(), this.sending];
      this.keep(newer);
      this.trouble ??= new Trouble(this.worker, this.settings, started);
      this.retry = setTimeout(() => this.resume(), this.trouble.next());
      this.trouble.report(jobs, toError(error));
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

  /** Trades the jobs for a resync of each index and tenant. Overrides cannot be traded, and stay as far as there is room. */
  private keepBound(): void {
    if (this.waiting.size <= MAX_KEPT) return;
    const jobs = [...this.waiting.values()];
    const overrides = jobs.filter(isOverride);
    this.waiting.clear();
    this.keep(jobs.filter((job) => !isOverride(job)).map(({ index, schema }) => resyncJob(index, schema)));
    const resyncs = [...this.waiting.values()];
    this.keep(overrides.slice(0, MAX_KEPT / 2));
    const reason = `More than ${MAX_KEPT} changes piled up while Redis was unavailable.`;
    this.fail(resyncs, `${reason} The whole index will be synced when it is back.`, true);
    this.fail(overrides.slice(MAX_KEPT / 2), `${reason} Call searchable or unsearchable again when it is back.`, false);
  }

  private fail(jobs: readonly Job[], message: string, kept: boolean): void {
    if (jobs.length > 0) reportAll(this.worker, jobs, new ScoutError(message), kept);
  }

  private until(done: () => boolean): Promise<void> {
    return this.waiters.until(() => this.closed || done());
  }
}
