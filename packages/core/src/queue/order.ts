import type { QueueEntry } from '../contracts/job-store';
import { isOverride, isRowJob, jobGroup, jobId } from '../contracts/jobs';
import type { Job } from '../contracts/queue';
import { groupBy } from '../support/lists';
import { isPacked } from './packed-jobs';

/** Entries that run as one: the latest job stands in for the others. */
export interface Merged {
  readonly job: Job;
  readonly attempts: number;
  readonly entries: readonly QueueEntry[];
}

export interface Plan {
  /** What runs now. Each list is one call of the worker. */
  readonly runs: Merged[][];
  /** Entries that must let an earlier one go first. */
  readonly blocked: QueueEntry[];
  /** Entries that go to the back of the queue. */
  readonly postponed: QueueEntry[];
}

/** The chunks of tables that one batch reads. They are few, so that a change never waits behind many rows. */
const TABLE_WALKS = 4;

const walksTable = (job: Job): boolean => job.action === 'range' || (job.action === 'resync' && !isPacked(job));

/**
 * Lists of keys run first, so that their rows count as queued when the first write creates an index. Other walks run
 * last, so that an outage stops them from adding more rows.
 */
const turnOf = ({ job }: Merged): number => (isPacked(job) ? 0 : isRowJob(job) ? 1 : 2);

/**
 * Decides how the claimed entries of one index run. Syncs commute, but the overrides of `searchable` and
 * `unsearchable` do not: they wait for each earlier job that can still reach their row, and no job for their row
 * overtakes them. The earliest entry of all never waits.
 */
export function planBatch(entries: readonly QueueEntry[], others: readonly QueueEntry[]): Plan {
  const reaching = [...entries.filter(({ job }) => !isRowJob(job)), ...others.filter(({ job }) => !isOverride(job))];
  const barrier = Math.min(...reaching.map(({ position }) => position));
  const otherTwins = groupBy(others, ({ job }) => jobId(job));
  const [merged, blocked] = [[] as Merged[], [] as QueueEntry[]];
  for (const [id, twins] of groupBy(entries, ({ job }) => jobId(job))) {
    const mayRun = ({ job, position }: QueueEntry): boolean =>
      !(isOverride(job) && barrier < position) &&
      !otherTwins.get(id)?.some((other) => isOverride(other.job) && other.position < position);
    twins.sort((a, b) => a.position - b.position);
    const ready = twins.slice(0, twins.findLastIndex(mayRun) + 1);
    const latest = ready.at(-1);
    if (latest) merged.push({ job: latest.job, attempts: Math.max(...ready.map((e) => e.attempts)), entries: ready });
    blocked.push(...twins.slice(ready.length));
  }
  const postponed = new Set(merged.filter(({ job }) => walksTable(job)).slice(TABLE_WALKS));
  const running = merged.filter((item) => !postponed.has(item)).sort((a, b) => turnOf(a) - turnOf(b));
  const runs = [...groupBy(running, runOf).values()];
  return { runs, blocked, postponed: [...postponed].flatMap((item) => item.entries) };
}

/**
 * A job that has failed runs alone, so that it cannot fail others with it again. Each kind of walk runs apart, so that
 * the jobs it leads to inherit its own age, and not that of an older row beside it.
 */
function runOf(item: Merged): unknown {
  if (item.attempts > 0) return item;
  return isRowJob(item.job) ? 'rows' : jobGroup(item.job);
}
