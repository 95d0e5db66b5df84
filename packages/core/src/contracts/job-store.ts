import type { Job, ParkedJob, ParkedSelection, QueueCounts } from './queue';

/** A job as a store holds it. */
export interface QueueEntry {
  readonly job: Job;
  /** Its place in the order of changes. The store counts it up, and a job that carries another on inherits it. */
  readonly position: number;
  /** When the change was queued, in milliseconds since 1970 by the store's clock. It is inherited too. */
  readonly createdAt: number;
  /** How often it has failed. */
  readonly attempts: number;
}

/** What is left out is the next position, the present time and no attempts. */
export interface NewEntry extends Partial<QueueEntry> {
  readonly job: Job;
  /** Milliseconds until it is due. */
  readonly delay?: number;
  /** Parks it: it is never due, and counts only among the failures. */
  readonly reason?: string;
}

export interface ParkedEntry extends ParkedJob {
  readonly position: number;
}

/** Which entries a call is about. Those of other indexes are left to code that maps them. */
export interface QueueScope {
  readonly indexes: readonly string[];
  /** Only those that this process added. */
  readonly own?: boolean;
  /** Only those from before this `mark()`, and those that carry them on. `claim` may give later ones too. */
  readonly upTo?: number;
}

/** Entries that one worker holds. The methods are given objects from `entries`. */
export interface Claim<Held extends QueueEntry = QueueEntry> {
  /** If there are none, the store is asked again at once. */
  readonly entries: readonly Held[];
  /**
   * The entries outside the claim that may have to run first: the overrides of the same rows, and for an index with
   * an override in the claim, the earliest other job that can still reach that row.
   */
  readonly others: readonly QueueEntry[];
  /** Extends the lease. */
  renew?(): Promise<void>;
  /** Gives entries back as they are, to be due after `delay` milliseconds. */
  release(entries: readonly Held[], delay: number): Promise<void>;
  /** Stores `added`, and removes `done` and what was parked for the same rows before. A crash must not leave only the removal. */
  finish(done: readonly Held[], added: readonly NewEntry[]): Promise<void>;
  /** Called last, whatever became of the entries. */
  end?(): Promise<void>;
}

/**
 * Where a queue keeps its jobs. It decides nothing: merging, order, retry, parking and draining are core's. It may
 * keep one entry for the waiting jobs of a row, with the job of the highest position, the earliest `createdAt` and the
 * most attempts. It then gives that entry to no worker while another holds the row.
 */
export interface JobStore {
  /** `bulk` entries are for the workers, and are not this process's own. */
  add(entries: readonly NewEntry[], options?: { bulk?: boolean }): Promise<void>;
  /** Leases up to `limit` of the entries that have been due longest. When the lease runs out, they are due again. */
  claim(scope: QueueScope, limit: number): Promise<Claim | undefined>;
  /** Stands for all that has been added so far, as `upTo`. */
  mark(): Promise<number>;
  /** Whether any entry waits or runs. */
  holds(scope: QueueScope): Promise<boolean>;
  counts(): Promise<ReadonlyMap<string, QueueCounts>>;
  /** The oldest first. */
  listParked(selection: ParkedSelection, limit: number): Promise<ParkedEntry[]>;
  removeParked(entries: readonly ParkedEntry[]): Promise<void>;
  /** Whether an error of these methods may pass. It is then waited out. By default every error is. */
  isTransient?(error: Error): boolean | Promise<boolean>;
  close(): Promise<void>;
}
