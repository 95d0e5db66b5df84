import { jobId } from '../contracts/jobs';
import type { Job, JobFailure, ParkedJob, ParkedJobs, ParkedSelection } from '../contracts/queue';

/** The oldest failures make room for new ones. Each was reported when it happened. */
const MOST = 10_000;

/** The failures of a queue that lives in the process. */
export class ParkedInMemory implements ParkedJobs {
  private readonly entries = new Map<string, ParkedJob>();
  private serial = 0;

  constructor(private readonly push: (jobs: readonly Job[]) => Promise<void>) {}

  /** Forgets how `jobs` failed before, and keeps how they failed now. */
  replace(jobs: readonly Job[], failures: readonly JobFailure[]): void {
    if (this.entries.size > 0) for (const job of jobs) this.entries.delete(jobId(job));
    for (const { job, error } of failures)
      this.entries.set(jobId(job), { id: String(++this.serial), job, reason: error.message, failedAt: new Date() });
    for (const id of this.entries.keys()) {
      if (this.entries.size <= MOST) break;
      this.entries.delete(id);
    }
  }

  count(index: string): number {
    return this.selected({ indexes: [index] }).length;
  }

  list(selection: ParkedSelection, limit: number): Promise<ParkedJob[]> {
    return Promise.resolve(this.selected(selection).slice(0, limit));
  }

  async retry(selection: ParkedSelection): Promise<number> {
    const jobs = this.take(selection);
    await this.push(jobs);
    return jobs.length;
  }

  clear(selection: ParkedSelection): Promise<number> {
    return Promise.resolve(this.take(selection).length);
  }

  private take(selection: ParkedSelection): Job[] {
    const jobs = this.selected(selection).map(({ job }) => job);
    this.replace(jobs, []);
    return jobs;
  }

  private selected({ indexes, ids }: ParkedSelection): ParkedJob[] {
    const wanted = ids && new Set(ids);
    return [...this.entries.values()].filter(({ id, job }) => indexes.includes(job.index) && (wanted?.has(id) ?? true));
  }
}
