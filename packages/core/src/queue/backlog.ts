import { isOverride, isRowJob, jobId, resyncJob } from '../contracts/jobs';
import type { Job } from '../contracts/queue';

export interface Entry {
  readonly id: string;
  readonly job: Job;
  /** The earliest push that waits for this job. */
  readonly since: number;
  /** The latest push that asked for it. */
  readonly order: number;
  /** When it began to wait. */
  readonly time: number;
}

function lowest(entries: Iterable<Entry>, valueOf: (entry: Entry) => number): number {
  let least = Infinity;
  for (const entry of entries) least = Math.min(least, valueOf(entry));
  return least;
}

/** The jobs of one index that wait or run. Each row is in it once, and in one batch at a time. */
export class Backlog {
  private readonly waiting = new Map<string, Entry>();
  private readonly running = new Map<string, Entry>();

  get size(): number {
    return this.waiting.size + this.running.size;
  }

  get waitingSize(): number {
    return this.waiting.size;
  }

  get busy(): boolean {
    return this.running.size > 0;
  }

  get oldestAge(): number {
    return Math.max(0, Date.now() - lowest(this.entries(), ({ time }) => time));
  }

  add(job: Job, push: number): void {
    const id = jobId(job);
    const { since = push, time = Date.now() } = this.waiting.get(id) ?? {};
    this.waiting.set(id, { id, job, since, order: push, time });
  }

  /** Starts up to `limit` jobs. */
  take(limit: number): Entry[] {
    const batch: Entry[] = [];
    let firstWalk: number | undefined;
    for (const entry of this.waiting.values()) {
      if (batch.length >= limit) break;
      if (this.running.has(entry.id)) continue;
      if (isOverride(entry.job)) {
        // An earlier walk may still reach the row, and would undo the override.
        firstWalk ??= lowest(this.entries(), ({ job, order }) => (isRowJob(job) ? Infinity : order));
        if (firstWalk <= entry.order) continue;
      }
      batch.push(entry);
    }
    for (const entry of batch) {
      this.waiting.delete(entry.id);
      this.running.set(entry.id, entry);
    }
    return batch;
  }

  /** Ends a batch. The jobs in `next` take its place in line. */
  finish(batch: readonly Entry[], next: readonly Job[]): void {
    const since = lowest(batch, (entry) => entry.since);
    const order = lowest(batch, (entry) => entry.order);
    const time = lowest(batch, (entry) => entry.time);
    for (const { id } of batch) this.running.delete(id);
    for (const job of next) this.restore({ id: jobId(job), job, since, order, time });
  }

  putBack(batch: readonly Entry[]): void {
    for (const entry of batch) {
      this.running.delete(entry.id);
      this.restore(entry);
    }
  }

  /** Whether any job of `push`, or of an earlier one, is left. */
  holds(push: number): boolean {
    for (const entry of this.entries()) if (entry.since <= push) return true;
    return false;
  }

  /** Whether the whole index is being synced. */
  get resyncing(): boolean {
    for (const { job } of this.entries()) if (job.action === 'resync') return true;
    return false;
  }

  has(job: Job): boolean {
    const id = jobId(job);
    return this.waiting.has(id) || this.running.has(id);
  }

  /**
   * Trades the waiting jobs for one resync of the whole index for each tenant. Overrides cannot be traded: they stay
   * as far as there is room.
   */
  collapse(room: number): { resyncs: Job[]; lost: Job[] } {
    const entries = [...this.waiting.values()];
    const overrides = entries.filter(({ job }) => isOverride(job));
    this.waiting.clear();
    for (const entry of entries) {
      if (isOverride(entry.job)) continue;
      const job = resyncJob(entry.job.index, entry.job.schema);
      this.restore({ ...entry, id: jobId(job), job });
    }
    const resyncs = [...this.waiting.values()].map(({ job }) => job);
    for (const entry of overrides.slice(0, room)) this.restore(entry);
    return { resyncs, lost: overrides.slice(room).map(({ job }) => job) };
  }

  /** Empties it, and gives every job that was not finished. */
  abandon(): Job[] {
    const jobs = new Map([...this.running, ...this.waiting]);
    this.running.clear();
    this.waiting.clear();
    return [...jobs.values()].map(({ job }) => job);
  }

  private *entries(): Generator<Entry> {
    yield* this.running.values();
    yield* this.waiting.values();
  }

  /** A job that came in meanwhile is newer, and wins. */
  private restore(entry: Entry): void {
    const newer = this.waiting.get(entry.id);
    const both = newer && {
      ...newer,
      since: Math.min(entry.since, newer.since),
      time: Math.min(entry.time, newer.time),
    };
    this.waiting.set(entry.id, both ?? entry);
  }
}
