/**
 * One piece of sync work. It is plain JSON, holds keys and never documents, and can be run again safely.
 *
 * | action    | meaning                                                                     |
 * | --------- | --------------------------------------------------------------------------- |
 * | `sync`    | reload the row `key`, then store or remove its documents                    |
 * | `add`     | the same, whatever `when` says                                              |
 * | `remove`  | remove the documents of the row `key`                                       |
 * | `related` | sync every row that reaches the related row `key` through `path`            |
 * | `resync`  | sync every row of the table and every document of the index; `key` is empty |
 */
export interface Job {
  /** The index's name in the mapping, without prefix and tenant. */
  readonly index: string;
  /** The tenant of an entity with `schema: '*'`; `*` stands for all of them. */
  readonly schema?: string;
  readonly action: 'sync' | 'add' | 'remove' | 'related' | 'resync';
  readonly key: string;
  readonly path?: string;
  /** The last key done, when a `related` or `resync` job goes on with its next chunk. */
  readonly after?: string;
}

export interface JobFailure {
  readonly job: Job;
  readonly error: Error;
}

export interface JobOutcome {
  /** Jobs that carry on the work. The queue must run them as well. */
  readonly next: readonly Job[];
  /** Rows that cannot be indexed as they are. Running them again would not help. */
  readonly failures: readonly JobFailure[];
}

/** What core gives a queue to run its jobs with. */
export interface Worker {
  /**
   * Runs jobs. It rejects only for trouble that may pass, such as an outage; all the jobs are then to be run again.
   * With `transaction` it reads rows inside that open transaction.
   */
  run(jobs: readonly Job[], options?: { transaction?: unknown }): Promise<JobOutcome>;
  /** Tells the application of failures. `kept` says that the queue still holds the work and will try again. */
  report(failures: readonly JobFailure[], options: { kept: boolean }): void;
}

/** A queue at work for one ORM instance. */
export interface OpenQueue {
  /** Takes jobs after the outermost commit. The commit waits for the promise. */
  push(jobs: readonly Job[]): Promise<void>;
  /** Sees jobs inside their open transaction, after the write that caused them. They are pushed after the commit too. */
  stage?(jobs: readonly Job[], transaction: unknown): Promise<void>;
  /** Resolves when every job pushed before the call is done, with the jobs that carry it on. */
  drain(): Promise<void>;
  /** Stops at once, reports the jobs that are lost by that, and leaves no timer or connection. */
  close(): Promise<void>;
}

/** Carries jobs from commits to the worker. One value may serve several ORM instances: each opens its own. */
export interface Queue {
  /** Called on first use, so that merely loading the ORM's config starts nothing. */
  open(worker: Worker): OpenQueue;
}
