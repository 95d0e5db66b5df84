import { toError } from '../contracts/errors';
import type { Claim, QueueEntry, JobStore, NewEntry, QueueScope } from '../contracts/job-store';
import { isRowJob, jobId } from '../contracts/jobs';
import type { Job, JobFailure, JobOutcome, Worker } from '../contracts/queue';
import { groupBy } from '../support/lists';
import { backoff } from '../support/retry';
import type { QueueSettings } from './options';
import { planBatch, type Merged } from './order';
import { RetryState } from './retry-state';
import { Waiters } from './waiters';

/** A batch in which nothing may run yet stays out of the way for a third of its age, within these bounds. */
const BLOCKED_MS = { least: 25, most: 5000 };

const LONGEST_REASON = 2000;

/** What a batch left in the store. */
export interface Leftover {
  /** The jobs that are due now. Some may be of other indexes. */
  due: Job[];
  /** Whether some are due later. */
  delayed: boolean;
  /** Whether some wait for entries that it did not hold. */
  blocked: boolean;
}

/** What became of the entries of one index. */
interface Result {
  readonly done: QueueEntry[];
  readonly again: QueueEntry[];
  readonly added: NewEntry[];
  readonly parked: JobFailure[];
}

/** Claims entries, runs their jobs, and stores what became of them. */
export class BatchProcessor {
  /** They are woken after each batch. */
  readonly waiters = new Waiters();
  /** How many batches have ended. */
  ended = 0;
  private readonly retries = new Map<string, RetryState>();

  constructor(
    private readonly store: JobStore,
    private readonly worker: Worker,
    private readonly settings: QueueSettings,
    private readonly closed: AbortSignal,
  ) {}

  /** Each index has its own backoff, since indexes may have different engines. */
  retryOf(index: string): RetryState {
    const retry = this.retries.get(index) ?? new RetryState(this.worker, this.settings);
    this.retries.set(index, retry);
    return retry;
  }

  /** Cuts every backoff short. */
  hurry(): void {
    for (const retry of this.retries.values()) retry.hurry();
  }

  async claim(scope: QueueScope): Promise<Claim | undefined> {
    const indexes = scope.indexes.filter((index) => this.retryOf(index).delay === 0);
    return indexes.length > 0 ? this.store.claim({ ...scope, indexes }, this.settings.batchSize) : undefined;
  }

  /** It rejects only when the store fails. The entries then come back when their lease runs out. */
  async process(claim: Claim): Promise<Leftover> {
    const left: Leftover = { due: [], delayed: false, blocked: false };
    const renew = (): void => void (this.closed.aborted || claim.renew?.().catch(() => undefined));
    const heartbeat = claim.renew && setInterval(renew, this.settings.lease / 4).unref();
    try {
      for (const [index, entries] of groupBy(claim.entries, ({ job }) => job.index))
        await this.processIndex(index, entries, claim, left);
      return left;
    } finally {
      clearInterval(heartbeat);
      // After closing they keep their lease until it runs out, since the engine may yet apply their request.
      if (!this.closed.aborted) await claim.end?.().catch(() => undefined);
      this.ended++;
      this.waiters.wake();
    }
  }

  private async processIndex(index: string, entries: QueueEntry[], claim: Claim, left: Leftover): Promise<void> {
    const others = claim.others.filter(({ job }) => job.index === index);
    const { runs, blocked, postponed } = planBatch(entries, others);
    left.blocked ||= blocked.length > 0;
    if (runs.length === 0) {
      left.delayed = true;
      return claim.release(blocked, blockedDelay(blocked));
    }
    if (postponed.length > 0) await claim.release(postponed, 0);

    const { done, again, added, parked } = await this.runAll(this.retryOf(index), runs);
    again.push(...blocked);
    if (done.length + added.length > 0) await claim.finish(done, added);
    if (again.length > 0) await claim.release(again, 0);
    if (parked.length > 0) this.worker.report(parked, { kept: false });

    const live = added.filter(({ reason }) => reason === undefined);
    for (const { job } of [...postponed, ...again, ...live.filter(({ delay }) => !delay)]) left.due.push(job);
    left.delayed ||= live.some(({ delay }) => delay);
  }

  private async runAll(retry: RetryState, runs: readonly Merged[][]): Promise<Result> {
    const result: Result = { done: [], again: [], added: [], parked: [] };
    for (const [at, run] of runs.entries()) {
      const [started, jobs] = [Date.now(), run.map(({ job }) => job)];
      const outcome = await this.worker.run(jobs).catch((thrown: unknown) => ({ error: toError(thrown) }));
      this.closed.throwIfAborted();
      if ('error' in outcome) {
        retry.fail(started, jobs, outcome.error);
        result.again.push(...entriesOf(runs.slice(at).flat()));
        break;
      }
      // A walk reads only the database, so its success says nothing of the engine while it leaves work.
      if (jobs.some(isRowJob) || (runs.length === 1 && outcome.next.length === 0)) retry.succeed();
      this.record(run, outcome, result);
    }
    return result;
  }

  private record(run: readonly Merged[], { next, failures }: JobOutcome, result: Result): void {
    const ran = new Map(run.map((item) => [jobId(item.job), item]));
    const ofRun = earliest(entriesOf(run));
    const unfinished = new Set<Merged>();
    for (const job of next) {
      const twin = ran.get(jobId(job));
      if (twin?.job.action === job.action) unfinished.add(twin);
      else result.added.push({ ...ofRun, job });
    }
    for (const item of run) (unfinished.has(item) ? result.again : result.done).push(...item.entries);
    for (const failure of failures) {
      // A walk can fail a row that was not in the batch.
      const twin = ran.get(jobId(failure.job));
      const attempts = (twin?.attempts ?? 0) + 1;
      const entry = { ...(twin ? earliest(twin.entries) : ofRun), job: failure.job, attempts };
      if (attempts < this.settings.attempts) {
        result.added.push({ ...entry, delay: Math.ceil(backoff(attempts, this.settings)) });
      } else {
        result.added.push({ ...entry, reason: failure.error.message.slice(0, LONGEST_REASON).toWellFormed() });
        result.parked.push(failure);
      }
    }
  }
}

const entriesOf = (run: readonly Merged[]): QueueEntry[] => run.flatMap(({ entries }) => entries);

/** What a job inherits from the entries that it carries on, so that whoever waits for those waits for it. */
function earliest(entries: readonly QueueEntry[]): Pick<QueueEntry, 'position' | 'createdAt'> {
  return {
    position: entries.reduce((least, { position }) => Math.min(least, position), Infinity),
    createdAt: entries.reduce((least, { createdAt }) => Math.min(least, createdAt), Infinity),
  };
}

function blockedDelay(entries: readonly QueueEntry[]): number {
  const age = Date.now() - earliest(entries).createdAt;
  return Math.round(Math.min(Math.max(age / 3, BLOCKED_MS.least), BLOCKED_MS.most));
}
