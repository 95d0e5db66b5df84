import type { WriteObserver } from '../contracts/engine';
import type { SearchDocument } from '../contracts/schema';

export interface Write {
  readonly action: 'sync' | 'add' | 'remove';
  /** Every row of the write, also those that have no documents because they failed. */
  readonly keys: readonly string[];
  readonly documents: ReadonlyMap<string, readonly SearchDocument[]>;
}

export const hasDocuments = ({ documents }: Write): boolean => [...documents.values()].some(({ length }) => length > 0);

/** One request to the engine. */
export interface WriteRequest {
  readonly action: 'upsert' | 'delete';
  readonly keys: readonly string[];
}

/** Sees every write to one index. The folder `watch` implements it. */
export interface WriteWatch {
  /** Comes before the writes for some rows. `live` unless they go to one collection by its name. */
  prepare(write: Write, options: { live: boolean; repairing?: boolean }): Promise<void>;
  /** Sends one write, and notes its rows if the engine may yet apply it. */
  send<T>(request: WriteRequest, write: (observer: WriteObserver) => Promise<T>): Promise<T>;
  /** Creates the index for a write that has no documents. */
  ensure(): Promise<void>;
  /** Follows the writes for some rows to the live index. */
  finish(write: Write): Promise<void>;
}
