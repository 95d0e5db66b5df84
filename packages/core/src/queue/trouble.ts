import type { Job, Worker } from '../contracts/queue';
import { backoff, type Backoff } from '../support/retry';

/** Trouble counts as an outage, and is reported, after this many failed attempts in a row or this much time. */
const OUTAGE = { attempts: 5, ms: 3000 };

/** A run of failed attempts. It is dropped with the first success. */
export class Trouble {
  outage = false;
  private attempts = 0;

  constructor(
    private readonly worker: Pick<Worker, 'report'>,
    private readonly settings: Backoff,
    private readonly since: number,
  ) {}

  /** Counts a failed attempt, and gives the milliseconds to wait before the next. */
  next(): number {
    return backoff(++this.attempts, this.settings);
  }

  /** Reports the jobs as kept, at the moment when the trouble becomes an outage. Says whether this was it. */
  report(jobs: readonly Job[], error: Error): boolean {
    if (this.outage || (this.attempts < OUTAGE.attempts && Date.now() - this.since < OUTAGE.ms)) return false;
    this.outage = true;
    reportAll(this.worker, jobs, error, true);
    return true;
  }
}

/** Reports each of the jobs with the same error. */
export function reportAll(worker: Pick<Worker, 'report'>, jobs: readonly Job[], error: Error, kept: boolean): void {
  worker.report(
    jobs.map((job) => ({ job, error })),
    { kept },
  );
}
