import type { Configuration, EntityManager, EntitySchema } from '@mikro-orm/core';

/**
 * One piece of sync work. It is plain JSON, holds keys and never documents, and can be run again safely.
 *
 * | action    | meaning                                                                       |
 * | --------- | ----------------------------------------------------------------------------- |
 * | `sync`    | reload the row `key`, then store or remove its documents                      |
 * | `add`     | the same, whatever `when` says                                                |
 * | `remove`  | remove the documents of the row `key`                                         |
 * | `related` | sync every row that reaches the related row `key` through `path`              |
 * | `range`   | sync every row that follows `after`, up to `key`; an empty `key` is the end   |
 * | `resync`  | sync every row of the table and every document of the index, or `key`'s list  |
 */
export interface Job {
  /** The index's name in the mapping, without prefix and tenant. */
  readonly index: string;
  /** The tenant of an entity with `schema: '*'`; `*` stands for all of them. */
  readonly schema?: string;
  readonly action: 'sync' | 'add' | 'remove' | 'related' | 'range' | 'resync';
  readonly key: string;
  readonly path?: string;
  /** The last key done, when a `related`, `range` or `resync` job goes on with its next chunk. */
  readonly after?: string;
}

export interface JobFailure {
  readonly job: Job;
  readonly error: Error;
}

export interface JobOutcome {
  /** Jobs that carry on the work. The queue must run them as well. */
  readonly next: readonly Job[];
  /** Rows that cannot be indexed as they are. */
  readonly failures: readonly JobFailure[];
}

/** What core gives a queue to run its jobs with. */
export interface Worker {
  /**
   * Runs jobs, of which no two are about the same row. It rejects only for trouble that may pass, such as an outage;
   * all the jobs are then to be run again. With `transaction` it reads rows inside that open transaction.
   */
  run(jobs: readonly Job[], options?: { transaction?: unknown }): Promise<JobOutcome>;
  /** Tells the application of failures. `kept` says that the queue still holds the work and will try again. */
  report(failures: readonly JobFailure[], options: { kept: boolean }): void;
}

/** The application that a queue serves. */
export interface QueueContext {
  /** The ORM's global entity manager. */
  readonly em: EntityManager;
  /** The names of its indexes, as jobs carry them. */
  readonly indexes: readonly string[];
  /** What goes before those names in the engine. */
  readonly prefix: string;
}

export interface PushOptions {
  /** `stage` has seen all of these jobs, in a transaction that has now ended. */
  readonly staged?: boolean;
  /** The jobs are for the workers, and not this process's to deliver. The promise must reject unless they are stored. */
  readonly bulk?: boolean;
}

/** What a queue holds for one index. */
export interface QueueCounts {
  /** Jobs that wait or run. */
  readonly depth: number;
  /** For how many milliseconds the oldest of them has waited; 0 when there is none. */
  readonly oldestAge: number;
  /** Jobs that are parked. */
  readonly failures: number;
}

/** A job that failed, and is kept until it is retried or cleared, or its row is synced again. */
export interface ParkedJob {
  readonly id: string;
  readonly job: Job;
  readonly reason: string;
  readonly failedAt: Date;
}

/** The parked jobs of these indexes, or of those only the ones with these ids. */
export interface ParkedSelection {
  readonly indexes: readonly string[];
  readonly ids?: readonly string[];
}

export interface ParkedJobs {
  /** The oldest first. */
  list(selection: ParkedSelection, limit: number): Promise<ParkedJob[]>;
  /** Queues them again, and gives their number. */
  retry(selection: ParkedSelection): Promise<number>;
  /** Forgets them, and gives their number. */
  clear(selection: ParkedSelection): Promise<number>;
}

/** The database triggers that feed a queue from the tables of one schema. */
export interface Triggers {
  /** The statements that create or replace the triggers, and those that drop them. It needs no connection. */
  sql(): { up: string[]; down: string[] };
  /** The names of the triggers that the database lacks, has in another form, or has and the mapping does not call for. */
  check(): Promise<{ missing: string[]; outdated: string[]; extra: string[] }>;
  /** Makes the database's triggers those of the mapping, and gives the statements that this took. */
  apply(): Promise<string[]>;
  /** Drops all of them, those of an earlier mapping too, and gives the statements that this took. */
  drop(): Promise<string[]>;
}

/** A queue at work for one ORM instance. */
export interface OpenQueue {
  /** Takes jobs after the outermost commit. The commit waits for the promise. */
  push(jobs: readonly Job[], options?: PushOptions): Promise<void>;
  /** Sees jobs inside their open transaction, after the write that caused them. They are pushed after the commit too. */
  stage?(jobs: readonly Job[], transaction: unknown): Promise<void>;
  /**
   * Resolves when every job that the queue held at the call is done or parked, with the jobs that carry it on. It runs
   * jobs itself, and so needs no worker. `signal` aborts when nobody waits any more.
   */
  drain(signal: AbortSignal): Promise<void>;
  /** What `orm.close()` waits for in place of `drain`: the work that this process has in hand, or alone knows of. */
  settle?(): Promise<void>;
  /** Runs the jobs of all processes until `signal` aborts, finishes the batches in hand, and resolves. */
  work?(options: { signal: AbortSignal; concurrency: number }): Promise<void>;
  /** By the name of the index. One that has nothing may be left out. */
  counts?(): Promise<ReadonlyMap<string, QueueCounts>>;
  readonly parked?: ParkedJobs;
  /** Absent when the queue has none. `schema` is a tenant. */
  triggers?(schema: string | undefined): Triggers;
  /** Stops at once, reports the jobs that are lost by that, and leaves no timer or connection. */
  close(): Promise<void>;
}

/** Carries jobs from commits to the worker. One value may serve several ORM instances: each opens its own. */
export interface Queue {
  /** Names the queue in messages. */
  readonly name?: string;
  /** Whether `stage` stores jobs. A native write or an upsert that has no transaction then gets one. */
  readonly transactional?: boolean;
  /** Entities to add to an ORM instance, for its schema generator and migrations. */
  entities?(config: Configuration): EntitySchema<object>[];
  /** Called on first use, so that merely loading the ORM's config starts nothing. */
  open(worker: Worker, context: QueueContext): OpenQueue;
}
