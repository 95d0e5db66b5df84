import type { Job, Worker } from '@scout/core';
import { isRowJob, toError, Trouble } from '@scout/core/internal';
import { entryId, type Entry } from './format';
import type { Settings } from './options';
import type { Result } from './store';

/** Runs the entries of a batch. Each index has its own backoff, since indexes may have different engines. */
export class Runner {
  private readonly outages = new Map<string, { trouble: Trouble; retryAt: number }>();

  constructor(
    private readonly worker: Worker,
    private readonly settings: Settings,
    private readonly closed: AbortSignal,
  ) {}

  /** The time before which this process leaves the index alone. */
  retryAt(index: string): number {
    return this.outages.get(index)?.retryAt ?? 0;
  }

  skipBackoff(): void {
    for (const outage of this.outages.values()) outage.retryAt = 0;
  }

  /** The index has caught up, so that its next trouble is a new outage. */
  caughtUp(index: string): void {
    this.outages.delete(index);
  }

  async run(index: string, entries: readonly Entry[]): Promise<Result> {
    const result: Result = { done: [], undone: [], failed: new Map(), next: [] };
    const parts = partsOf(entries);
    for (const [position, part] of parts.entries()) {
      const started = Date.now();
      try {
        await this.runPart(part, result);
        // A walk may read only the database, so its success says nothing of the engine.
        if (part.some(({ job }) => isRowJob(job))) this.outages.delete(index);
      } catch (error) {
        const rest = parts.slice(position).flat();
        const jobs = rest.map(({ job }) => job);
        if (!this.closed.aborted) this.backOff(index, jobs, toError(error), started);
        return { ...result, undone: rest.map(({ id }) => id) };
      }
    }
    return result;
  }

  private async runPart(part: readonly Entry[], result: Result): Promise<void> {
    const { next, failures } = await this.worker.run(part.map(({ job }) => job));
    const since = Math.min(...part.map((entry) => entry.since));
    const order = Math.min(...part.map((entry) => entry.order));
    const place = (job: Job): Result['next'][number] => ({ id: entryId(job), job, since, order });
    for (const job of next) result.next.push(place(job));
    for (const { job, error } of failures) result.failed.set(entryId(job), { ...place(job), error });
    for (const { id } of part) if (!result.failed.has(id)) result.done.push(id);
  }

  private backOff(index: string, jobs: readonly Job[], error: Error, started: number): void {
    const outage = this.outages.get(index) ?? { trouble: new Trouble(this.worker, this.settings, started), retryAt: 0 };
    this.outages.set(index, outage);
    if (outage.retryAt <= Date.now()) outage.retryAt = Date.now() + Math.ceil(outage.trouble.next());
    outage.trouble.report(jobs, error);
  }
}

/** An entry that has failed runs alone, so that it cannot fail others with it again. */
function partsOf(entries: readonly Entry[]): Entry[][] {
  const fresh = entries.filter(({ tries }) => tries === 0);
  return [
    fresh.filter(({ job }) => isRowJob(job)),
    fresh.filter(({ job }) => !isRowJob(job)),
    ...entries.filter(({ tries }) => tries > 0).map((entry) => [entry]),
  ].filter((part) => part.length > 0);
}
