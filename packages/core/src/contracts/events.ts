/** Names an index. */
export interface IndexInfo {
  /** The entity's class name. */
  readonly entity: string;
  /** The index's name in the engine. */
  readonly index: string;
  /** The tenant, where there is one. */
  readonly schema?: string;
}

export interface SyncedEvent extends IndexInfo {
  /** The primary keys of the rows whose documents were stored. */
  readonly upserted: readonly unknown[];
  /** The primary keys of the rows that now have no document. */
  readonly removed: readonly unknown[];
}

export interface Failure extends IndexInfo {
  /** The row's primary key. Absent when the failure is about many rows, such as all that hold a related row. */
  readonly key?: unknown;
  readonly reason: string;
  readonly error: Error;
}

export interface FailedEvent extends Failure {
  /** Whether the queue still holds the work and goes on trying. */
  readonly kept: boolean;
}

export interface ImportCounts {
  /** Rows whose documents were stored. */
  readonly imported: number;
  /** Rows left out by `when`, a soft delete or an ORM filter. */
  readonly skipped: number;
  /** Rows that could not be indexed. */
  readonly failed: number;
}

export interface ScoutEvents {
  synced: SyncedEvent;
  failed: FailedEvent;
  imported: IndexInfo & ImportCounts;
  flushed: IndexInfo;
  deleted: IndexInfo;
}

export type Listener<Name extends keyof ScoutEvents> = (event: ScoutEvents[Name]) => unknown;
