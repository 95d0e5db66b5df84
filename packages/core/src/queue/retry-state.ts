import type { Job, Worker } from '../contracts/queue';
import { backoff, type Backoff } from '../support/retry';

/** Trouble counts as an outage, and is reported, after this many failed attempts in a row or this much time. */
const OUTAGE = { attempts: 5, ms: 3000 };

/** A failure this long after the last wait begins anew, since another process may have done the work between. */
const FORGET_MS = 60_000;

/** The backoff for something that may be down: the engine of one index, or a store. */
export class RetryState {
  outage = false;
  private attempts = 0;
  private since = 0;
  private retryAt = 0;

  constructor(
    private readonly worker: Pick<Worker, 'report'>,
    private readonly settings: Backoff,
  ) {}

  /** Whether the last attempt failed. */
  get failing(): boolean {
    return this.attempts > 0;
  }

  /** Milliseconds until the next attempt. */
  get delay(): number {
    return Math.max(0, this.retryAt - Date.now());
  }

  /** Counts an attempt that began at `started`. The one that makes it an outage reports its jobs as kept. */
  fail(started: number, jobs: readonly Job[], error: Error): void {
    if (started - this.retryAt > FORGET_MS) this.succeed();
    if (!this.failing) this.since = started;
    // Attempts that fail side by side are one.
    if (this.retryAt <= started) this.retryAt = Date.now() + Math.ceil(backoff(++this.attempts, this.settings));
    if (this.outage || (this.attempts < OUTAGE.attempts && Date.now() - this.since < OUTAGE.ms)) return;
    this.outage = true;
    reportAll(this.worker, jobs, error, true);
  }

  succeed(): void {
    this.outage = false;
    this.attempts = this.retryAt = 0;
  }

  /** Cuts the wait short. */
  hurry(): void {
    this.retryAt = Math.min(this.retryAt, Date.now());
  }
}

/** Reports each of the jobs with the same error. */
export function reportAll(worker: Pick<Worker, 'report'>, jobs: readonly Job[], error: Error, kept: boolean): void {
  const failures = jobs.map((job) => ({ job, error }));
  if (failures.length > 0) worker.report(failures, { kept });
}
