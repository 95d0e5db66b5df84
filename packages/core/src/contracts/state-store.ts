/**
 * Small texts about an index, through which processes agree: locks, checkpoints, the journal.
 * A read sees every write that was acknowledged before it began, and creates nothing.
 * A `kind` is lower-case letters, an `id` matches `/^[\w.~-]+$/`, and a value may have a megabyte.
 */
export interface StateStore {
  get(index: string, kind: string, id: string): Promise<string | undefined>;
  /** Any `limit` notes of the kind, by id. `limit` is 250 at most. */
  list(index: string, kind: string, limit: number): Promise<Map<string, string>>;
  /** Stores a note unless it exists, and says whether it did. Of several processes, only one does. */
  add(index: string, kind: string, id: string, value: string): Promise<boolean>;
  put(index: string, kind: string, notes: ReadonlyMap<string, string>): Promise<void>;
  delete(index: string, kind: string, ids: readonly string[]): Promise<void>;
}

/** A state store inside an engine. `Engine.drop` removes an index's notes with it. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it promises more, with the same methods
export interface Notes extends StateStore {}
