import type { IndexSchema } from './schema';

/** One way in which the live index differs from its mapping. */
export interface SchemaChange {
  readonly kind: 'add' | 'remove' | 'change';
  /** Such as `field price`, `synonyms` or `token_separators`. */
  readonly subject: string;
  /** For people, such as `int32 → float` or `string, facet`. It never holds a key. */
  readonly detail: string;
  /**
   * `alter`: `Lifecycle.alter` makes it, and the documents stay as they are. `backfill`: the same, and then every
   * document must be written again. `rebuild`: only a new collection can have it.
   */
  readonly needs: 'alter' | 'backfill' | 'rebuild';
}

/** A physical collection. Its name is the index's, `@` and a number. */
export interface CollectionInfo {
  readonly name: string;
  readonly documents: number;
  /** Whether the index's name leads to it. */
  readonly live: boolean;
}

/**
 * Small texts that an engine keeps beside an index, through which processes agree: locks, checkpoints, the journal.
 * A read sees every write that was acknowledged before it began, and creates nothing. Dropping the index removes them.
 * A `kind` is lower-case letters, an `id` matches `/^[\w.~-]+$/`, and a value may have a megabyte.
 */
export interface Notes {
  get(index: string, kind: string, id: string): Promise<string | undefined>;
  /** Any `limit` notes of the kind, by id. `limit` is 250 at most. */
  list(index: string, kind: string, limit: number): Promise<Map<string, string>>;
  /** Stores a note unless it exists, and says whether it did. Of several processes, only one does. */
  add(index: string, kind: string, id: string, value: string): Promise<boolean>;
  put(index: string, kind: string, notes: ReadonlyMap<string, string>): Promise<void>;
  delete(index: string, kind: string, ids: readonly string[]): Promise<void>;
}

/** What an engine needs for rebuilds, migrations and imports that can be resumed. Core holds the protocol. */
export interface Lifecycle {
  readonly notes: Notes;
  /** By rising number. It throws, with the way out, when the index's name belongs to something that cannot be swapped. */
  collections(index: string): Promise<CollectionInfo[]>;
  /** How the live collection and its settings differ from the mapping; nothing for a missing index. It only reads. */
  compare(index: IndexSchema, options?: { keepFields?: boolean }): Promise<SchemaChange[]>;
  /**
   * Makes every change that needs no rebuild. Code with the mapping from before can still write afterwards. With
   * `keepFields`, fields that the mapping has lost stay, and become optional.
   */
  alter(index: IndexSchema, options: { keepFields: boolean }): Promise<void>;
  /**
   * Leads the index's name to this collection, in one step. First it gives the collection the mapping's settings, and
   * whatever was added to the live one by hand. Searches then find all that was written to it before the call.
   */
  promote(index: IndexSchema, collection: string): Promise<void>;
  /** Removes a collection, if it exists. It refuses the live one. */
  discard(index: string, collection: string): Promise<void>;
}

/** One result of `scout:doctor`. */
export interface Finding {
  readonly level: 'ok' | 'warning' | 'error';
  /** What was looked at, such as `connection`. */
  readonly check: string;
  readonly message: string;
  /** Present unless the level is `ok`. */
  readonly fix?: string;
}
