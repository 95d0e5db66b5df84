import type { EntityManager } from '@mikro-orm/core';
import { isOverride, jobId } from '../contracts/jobs';
import type { Job, OpenQueue } from '../contracts/queue';
import type { TransactionHooks } from '../contracts/test-hooks';
import { endOf, wasCommitted } from '../orm/compat';
import { originalOf } from '../orm/hooks/patch';
import { logError } from '../orm/log';
import { pack } from '../queue/packed-jobs';

/** PostgreSQL's answer to any statement in a transaction that has failed. */
const ABORTED = '25P02';

/** The jobs that wait for one transaction or savepoint. */
class Frame {
  readonly jobs = new Map<string, Job>();
  unstaged: Job[] = [];
  /** Its commit threw, and may have reached the database. */
  doubtful = false;
  /** It holds a manual call. */
  overridden = false;

  constructor(readonly parent?: object) {}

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

export interface Delivery extends Required<Pick<OpenQueue, 'push' | 'stage'>> {
  /** Whether the queue wants to see jobs inside their transaction. */
  readonly stages: boolean;
  /** Whether the queue stores jobs in the transaction of their change. */
  readonly transactional: boolean;
  readonly hooks?: TransactionHooks;
}

/**
 * Holds jobs until the outermost commit. It watches the connection and not the ORM's events, because version 6 fires
 * none for savepoints, and neither version does for a transaction begun on the connection.
 */
export class Transactions {
  private readonly frames = new WeakMap<object, Frame>();
  private readonly ended = new WeakSet<object>();
  private warned = false;
  private beginning = 0;

  constructor(
    private readonly em: EntityManager,
    private readonly delivery: Delivery,
  ) {}

  watch(): void {
    const connection = this.em.getDriver().getConnection('write');
    const begin = originalOf(connection, 'begin');
    const commit = originalOf(connection, 'commit');
    const rollback = originalOf(connection, 'rollback');

    connection.begin = async (options): Promise<object> => {
      this.beginning++;
      const transaction = (await begin(options).finally(() => this.beginning--)) as object;
      this.frameOf(transaction, options?.ctx as object | undefined);
      return transaction;
    };
    connection.commit = async (transaction: object, ...rest): Promise<void> => {
      await this.stage(transaction)?.catch((error: unknown) => {
        // The application swallowed an error of PostgreSQL, whose commit then rolls back and does not complain.
        if ((error as { code?: unknown }).code !== ABORTED) throw error;
      });
      try {
        await commit(transaction, ...rest);
      } catch (error) {
        const frame = this.frames.get(transaction);
        if (frame) frame.doubtful = true;
        if (await wasCommitted(transaction)) await this.committed(transaction);
        throw error;
      }
      await this.committed(transaction);
    };
    connection.rollback = async (transaction: object, ...rest): Promise<void> => {
      try {
        await rollback(transaction, ...rest);
      } finally {
        await this.rolledBack(transaction);
      }
    };
  }

  /** Holds jobs for `transaction`, or sends them on when there is none. */
  record(jobs: readonly Job[], transaction: unknown, manual = false): Promise<void> | undefined {
    if (jobs.length === 0) return undefined;
    if (!transaction || this.ended.has(transaction)) return this.delivery.push(pack(jobs));
    const frame = this.frames.get(transaction) ?? this.adopt(transaction);
    // In a list, a key would not meet the manual call that stands in for it.
    const held = [...this.around(frame)].some(({ overridden }) => overridden) ? jobs : pack(jobs);
    frame.add(held, manual);
    if (this.delivery.stages) for (const job of held) frame.unstaged.push(manual ? job : this.winner(job, frame));
    return undefined;
  }

  /** Shows the queue the jobs that it has not seen yet, inside their transaction. */
  stage(transaction: unknown): Promise<void> | undefined {
    const frame = transaction ? this.frames.get(transaction) : undefined;
    if (!frame || frame.staged) return undefined;
    const jobs = frame.unstaged.splice(0);
    return this.delivery.stage(jobs, transaction).catch((error: unknown) => {
      // The application may swallow the error and commit.
      frame.unstaged = [...jobs, ...frame.unstaged];
      throw error;
    });
  }

  /** The manual call of this transaction, or of one around it, that stands in for a captured job. */
  private winner(job: Job, innermost: Frame): Job {
    const id = jobId(job);
    for (const frame of this.around(innermost)) {
      const known = frame.jobs.get(id);
      if (known && isOverride(known)) return known;
    }
    return job;
  }

  private *around(innermost: Frame): Generator<Frame> {
    for (let frame: Frame | undefined = innermost; frame; frame = frame.parent && this.frames.get(frame.parent))
      yield frame;
  }

  private frameOf(transaction: object, parent?: object): Frame {
    // A hook on the transaction's start may have written in it already.
    const frame = new Frame(parent);
    const early = this.frames.get(transaction);
    frame.add(early?.jobs.values() ?? [], true);
    frame.unstaged = early?.unstaged ?? [];
    this.frames.set(transaction, frame);
    // MongoDB's context is a session, which may serve one transaction after another.
    this.ended.delete(transaction);
    return frame;
  }

  /** A transaction that was begun on Knex or Kysely, behind the ORM's back. */
  private adopt(transaction: object): Frame {
    const frame = this.frameOf(transaction);
    const adopted = (): boolean => this.frames.get(transaction) === frame;
    const end = endOf(transaction);
    void end?.then(() => {
      // Knex reports a rollback without an error as success, so only what is safe to repeat goes on.
      frame.doubtful = true;
      return adopted() ? this.rolledBack(transaction) : undefined;
    });
    if (!end && !this.warned && this.beginning === 0 && !this.delivery.transactional) {
      this.warned = true;
      logError(
        this.em,
        'A write in a transaction that the ORM did not begin is not indexed. Use em.transactional(), or call searchable() after the commit.',
      );
    }
    return frame;
  }

  private async end(transaction: object, committed: boolean): Promise<Frame | undefined> {
    const frame = this.frames.get(transaction);
    this.frames.delete(transaction);
    this.ended.add(transaction);
    await this.delivery.hooks?.ended(transaction, { committed, parent: frame?.parent });
    return frame?.jobs.size ? frame : undefined;
  }

  private async committed(transaction: object): Promise<void> {
    const frame = await this.end(transaction, true);
    if (!frame) return;
    if (!frame.parent) return this.delivery.push([...frame.jobs.values()], { staged: frame.staged });
    const parent = this.frames.get(frame.parent) ?? this.adopt(frame.parent);
    parent.add(frame.jobs.values(), false);
    parent.unstaged = [...parent.unstaged, ...frame.unstaged];
  }

  private async rolledBack(transaction: object): Promise<void> {
    const frame = await this.end(transaction, false);
    if (!frame?.doubtful) return;
    const jobs = [...frame.jobs.values()].map((job): Job => (isOverride(job) ? { ...job, action: 'sync' } : job));
    await (frame.parent ? this.record(jobs, frame.parent) : this.delivery.push(jobs, { staged: frame.staged }));
  }
}
