import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import type { Statement, Write } from './statement';

/** An entity that a flush has written. */
export interface EntityChange {
  readonly meta: EntityMetadata;
  readonly schema?: string;
  readonly key: string | undefined;
  /** Otherwise it was inserted or deleted. */
  readonly updated: boolean;
  /** The properties that an update set. Absent when any may have changed. */
  readonly props?: readonly string[];
}

/** All that the hooks tell of the ORM's writes, whichever of its methods made them. */
export interface WriteListener {
  /** Whether writes to the entity's rows are of interest now. */
  follows(meta: EntityMetadata, native: boolean): boolean;
  /** The driver is about to write. The listener carries that out, with `write`. */
  aroundStatement(statement: Statement, write: Write): ReturnType<Write>;
  entityChanged(em: EntityManager, change: EntityChange): void;
  /** A flush has ended, well or not. */
  flushed(em: EntityManager, succeeded: boolean): Promise<void> | undefined;
  /** Another write of the entity manager has ended. */
  wrote(transaction: unknown): Promise<void> | undefined;
  /** A materialized view has new rows. */
  refreshed(meta: EntityMetadata, transaction: unknown): Promise<void>;
  /** A filter was added to the global entity manager. */
  filterAdded(): void;
}
