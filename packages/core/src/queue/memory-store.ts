import type { Claim, QueueEntry, JobStore, NewEntry, ParkedEntry, QueueScope } from '../contracts/job-store';
import { isOverride, isRowJob, jobId } from '../contracts/jobs';
import type { Job, ParkedSelection, QueueCounts } from '../contracts/queue';

/** The oldest failures make room for new ones. Each was reported when it happened. */
const MOST_PARKED = 10_000;

interface Held extends QueueEntry {
  readonly id: string;
  readonly dueAt: number;
}

/** The entries of one index, by the id of their job. */
class Backlog {
  readonly waiting = new Map<string, Held>();
  readonly running = new Map<string, Held>();
  readonly walks = new Set<string>();

  get oldest(): number {
    let oldest = Infinity;
    for (const { createdAt } of this) oldest = Math.min(oldest, createdAt);
    return oldest;
  }

  *[Symbol.iterator](): Generator<Held> {
    yield* this.running.values();
    yield* this.waiting.values();
  }

  put(entry: Held): void {
    const twin = this.waiting.get(entry.id);
    const both = twin && {
      ...(twin.position > entry.position ? twin : entry),
      createdAt: Math.min(twin.createdAt, entry.createdAt),
      attempts: Math.max(twin.attempts, entry.attempts),
      dueAt: Math.min(twin.dueAt, entry.dueAt),
    };
    this.waiting.set(entry.id, both ?? entry);
    if (!isRowJob(entry.job)) this.walks.add(entry.id);
  }

  take(limit: number): Held[] {
    const [taken, now] = [[] as Held[], Date.now()];
    for (const entry of this.waiting.values()) {
      if (entry.dueAt > now || this.running.has(entry.id)) continue;
      this.waiting.delete(entry.id);
      this.running.set(entry.id, entry);
      if (taken.push(entry) === limit) break;
    }
    return taken;
  }

  end(id: string): void {
    this.running.delete(id);
    if (!this.waiting.has(id)) this.walks.delete(id);
  }

  firstWalk(): Held[] {
    const walks = [...this.walks].flatMap((id) => [this.running.get(id) ?? [], this.waiting.get(id) ?? []].flat());
    return walks.sort((a, b) => a.position - b.position).slice(0, 1);
  }
}

/** Keeps jobs in the process. A row has one entry that waits, and at most one that runs. */
export class MemoryStore implements JobStore {
  private readonly backlogs = new Map<string, Backlog>();
  private readonly parked = new Map<string, ParkedEntry>();
  /** A time that is later at each entry, and so serves as its position too. */
  private clock = 0;
  private serial = 0;

  /** The `createdAt` of the latest entry. */
  get now(): number {
    return this.clock;
  }

  get indexes(): string[] {
    return [...this.backlogs.keys()];
  }

  backlog(index: string): Backlog {
    const backlog = this.backlogs.get(index) ?? new Backlog();
    this.backlogs.set(index, backlog);
    return backlog;
  }

  add(entries: readonly NewEntry[]): Promise<void> {
    const now = Date.now();
    for (const { job, delay, reason, ...given } of entries) {
      this.clock = Math.max(now, this.clock + 0.001);
      const { position = this.clock, createdAt = this.clock, attempts = 0 } = given;
      const [id, dueAt] = [jobId(job), delay ? now + delay : 0];
      if (reason === undefined) this.backlog(job.index).put({ id, job, position, createdAt, attempts, dueAt });
      else this.parked.set(id, { id: String(++this.serial), job, position, reason, failedAt: new Date(now) });
    }
    for (const id of this.parked.keys()) {
      if (this.parked.size <= MOST_PARKED) break;
      this.parked.delete(id);
    }
    return Promise.resolve();
  }

  claim({ indexes }: QueueScope, limit: number): Promise<Claim<Held> | undefined> {
    for (const index of indexes) {
      const backlog = this.backlog(index);
      const entries = backlog.take(limit);
      if (entries.length > 0) return Promise.resolve(this.claimOf(backlog, entries));
    }
    return Promise.resolve(undefined);
  }

  mark(): Promise<number> {
    return Promise.resolve(this.clock);
  }

  holds({ indexes, upTo = Infinity }: QueueScope): Promise<boolean> {
    return Promise.resolve(indexes.some((index) => this.has(index, ({ createdAt }) => createdAt <= upTo)));
  }

  has(index: string, matches: (entry: QueueEntry) => boolean): boolean {
    for (const entry of this.backlog(index)) if (matches(entry)) return true;
    return false;
  }

  counts(): Promise<Map<string, QueueCounts>> {
    const counts = [...this.backlogs].map(([index, backlog]): [string, QueueCounts] => {
      const depth = backlog.waiting.size + backlog.running.size;
      const failures = this.selected({ indexes: [index] }).length;
      return [index, { depth, oldestAge: Math.max(0, Math.round(Date.now() - backlog.oldest)), failures }];
    });
    return Promise.resolve(new Map(counts));
  }

  listParked(selection: ParkedSelection, limit: number): Promise<ParkedEntry[]> {
    return Promise.resolve(this.selected(selection).slice(0, limit));
  }

  removeParked(entries: readonly ParkedEntry[]): Promise<void> {
    for (const entry of entries) if (this.parked.get(jobId(entry.job)) === entry) this.parked.delete(jobId(entry.job));
    return Promise.resolve();
  }

  /** Replaces the waiting jobs of an index. A new job comes before all others, and is as old as the oldest. */
  replaceWaiting(index: string, replace: (jobs: readonly Job[]) => readonly Job[]): void {
    const backlog = this.backlog(index);
    const entries = new Map([...backlog.waiting.values()].map((entry) => [entry.job, entry]));
    const first = { createdAt: backlog.oldest, position: 0, attempts: 0, dueAt: 0 };
    for (const id of backlog.waiting.keys()) if (!backlog.running.has(id)) backlog.walks.delete(id);
    backlog.waiting.clear();
    for (const job of replace([...entries.keys()])) backlog.put(entries.get(job) ?? { ...first, id: jobId(job), job });
  }

  /** Every job that is not finished. */
  unfinished(): Job[] {
    const entries = [...this.backlogs.values()].flatMap((backlog) => [...backlog]);
    return [...new Map(entries.map(({ id, job }) => [id, job])).values()];
  }

  close(): Promise<void> {
    this.backlogs.clear();
    return Promise.resolve();
  }

  private claimOf(backlog: Backlog, entries: readonly Held[]): Claim<Held> {
    return {
      entries,
      others: entries.some(({ job }) => isOverride(job)) ? backlog.firstWalk() : [],
      release: (some, delay) => {
        for (const entry of some) {
          backlog.running.delete(entry.id);
          backlog.put({ ...entry, dueAt: delay && Date.now() + delay });
        }
        return Promise.resolve();
      },
      finish: (done, added) => {
        for (const { id } of done) {
          backlog.end(id);
          this.parked.delete(id);
        }
        return this.add(added);
      },
    };
  }

  private selected({ indexes, ids }: ParkedSelection): ParkedEntry[] {
    const wanted = ids && new Set(ids);
    return [...this.parked.values()].filter(({ id, job }) => indexes.includes(job.index) && (wanted?.has(id) ?? true));
  }
}
