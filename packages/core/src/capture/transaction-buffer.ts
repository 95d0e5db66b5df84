import type { EntityManager } from '@mikro-orm/core';
import { isOverride, jobId } from '../contracts/jobs';
import type { Job, OpenQueue } from '../contracts/queue';
import type { TransactionHooks } from '../contracts/test-hooks';
import { TransactionWatcher, type Outcome, type TransactionListener } from '../orm/hooks/transactions';
import { logError } from '../orm/log';
import { pack } from '../queue/packed-jobs';

/** The jobs that wait for one transaction or savepoint. */
class PendingJobs {
  readonly jobs = new Map<string, Job>();
  unstaged: Job[] = [];
  /** It holds a manual call. */
  overridden = false;
  /** The transaction around a savepoint. */
  parent?: object;

  /** A manual call wins over what a flush of the same transaction captures. */
  add(jobs: Iterable<Job>, manual: boolean): void {
    for (const job of jobs) {
      const known = this.jobs.get(jobId(job));
      this.overridden ||= isOverride(job);
      if (manual || !known || isOverride(job)) this.jobs.set(jobId(job), job);
    }
  }

  get staged(): boolean {
    return this.unstaged.length === 0;
  }
}

interface JobQueue extends Required<Pick<OpenQueue, 'push' | 'stage'>> {
  /** Whether the queue wants to see jobs inside their transaction. */
  readonly stages: boolean;
  /** Whether the queue stores jobs in the transaction of their change. */
  readonly transactional: boolean;
  readonly hooks?: TransactionHooks;
}

/** Holds jobs until the outermost commit, and then gives them to the queue. */
export class TransactionBuffer implements TransactionListener {
  private readonly watcher: TransactionWatcher;
  private readonly pending = new WeakMap<object, PendingJobs>();
  private readonly over = new WeakSet<object>();
  private warned = false;

  constructor(
    private readonly em: EntityManager,
    private readonly queue: JobQueue,
  ) {
    this.watcher = new TransactionWatcher(em, this);
  }

  /** Whether jobs are stored in the transaction of their change, so that every write needs one. */
  get transactional(): boolean {
    return this.queue.transactional;
  }

  watch(): void {
    this.watcher.watch();
  }

  /** Holds jobs for `transaction`, or sends them on when there is none. */
  record(jobs: readonly Job[], transaction: unknown, manual = false): Promise<void> | undefined {
    if (jobs.length === 0) return undefined;
    if (!transaction || this.over.has(transaction)) return this.queue.push(pack(jobs));
    const pending = this.pending.get(transaction) ?? this.adopt(transaction);
    const overridden = [...this.around(pending)].filter((one) => one.overridden);
    // In a list, a key would not meet the manual call that stands in for it.
    const held = overridden.length > 0 ? jobs : pack(jobs);
    pending.add(held, manual);
    if (this.queue.stages) for (const job of held) pending.unstaged.push(manual ? job : this.winner(job, overridden));
    return undefined;
  }

  /** Shows the queue the jobs that it has not seen yet, inside their transaction. */
  stage(transaction: unknown): Promise<void> | undefined {
    const pending = transaction ? this.pending.get(transaction) : undefined;
    if (!pending || pending.staged) return undefined;
    const jobs = pending.unstaged.splice(0);
    return this.queue.stage(jobs, transaction).catch((error: unknown) => {
      // The application may swallow the error and commit.
      pending.unstaged = [...jobs, ...pending.unstaged];
      throw error;
    });
  }

  begun(transaction: object, parent: object | undefined): void {
    this.open(transaction).parent = parent;
  }

  beforeCommit(transaction: object): Promise<void> | undefined {
    return this.stage(transaction);
  }

  async ended(transaction: object, outcome: Outcome): Promise<void> {
    const pending = this.pending.get(transaction);
    this.pending.delete(transaction);
    this.over.add(transaction);
    await this.queue.hooks?.ended(transaction, { committed: outcome === 'committed', parent: pending?.parent });
    if (!pending?.jobs.size || outcome === 'rolledBack') return;
    const { parent, staged, unstaged } = pending;
    let jobs = [...pending.jobs.values()];
    // Of changes that may not have been stored, only what is safe to repeat goes on.
    if (outcome === 'unknown') jobs = jobs.map((job) => (isOverride(job) ? { ...job, action: 'sync' } : job));
    if (!parent) return this.queue.push(jobs, { staged });
    if (outcome === 'unknown') return this.record(jobs, parent);
    const outer = this.pending.get(parent) ?? this.adopt(parent);
    outer.add(jobs, false);
    outer.unstaged = [...outer.unstaged, ...unstaged];
  }

  /** The manual call of this transaction, or of one around it, that stands in for a captured job. */
  private winner(job: Job, overridden: readonly PendingJobs[]): Job {
    return overridden.map(({ jobs }) => jobs.get(jobId(job))).find((known) => known && isOverride(known)) ?? job;
  }

  private *around(innermost: PendingJobs): Generator<PendingJobs> {
    for (let one: PendingJobs | undefined = innermost; one; one = one.parent && this.pending.get(one.parent)) yield one;
  }

  private open(transaction: object): PendingJobs {
    // A hook on the transaction's start may have written in it already.
    const pending = this.pending.get(transaction) ?? new PendingJobs();
    this.pending.set(transaction, pending);
    // MongoDB's context is a session, which may serve one transaction after another.
    this.over.delete(transaction);
    return pending;
  }

  /** A transaction that the ORM did not begin. */
  private adopt(transaction: object): PendingJobs {
    if (!this.watcher.adopt(transaction) && !this.warned && !this.transactional) {
      this.warned = true;
      logError(
        this.em,
        'A write in a transaction that the ORM did not begin is not indexed. Use em.transactional(), or call searchable() after the commit.',
      );
    }
    return this.open(transaction);
  }
}
