import type { IndexSchema } from './schema';
import type { Notes } from './state-store';

/** One way in which the live index differs from its mapping. */
export interface SchemaChange {
  readonly kind: 'add' | 'remove' | 'change';
  /** Such as `field price`, `synonyms` or `token_separators`. */
  readonly subject: string;
  /** For people, such as `int32 → float` or `string, facet`. It never holds a key. */
  readonly detail: string;
  /**
   * `alter`: `Generations.alter` makes it, and the documents stay as they are. `backfill`: the same, and then every
   * document must be written again. `rebuild`: only a new collection can have it.
   */
  readonly needs: 'alter' | 'backfill' | 'rebuild';
}

/** One generation of an index. */
export interface CollectionInfo {
  /** Its handle: any text without spaces that the engine can tell from the name of an index. */
  readonly name: string;
  readonly documents: number;
  /** Whether the index's name leads to it. */
  readonly live: boolean;
}

/**
 * What an engine needs for rebuilds and migrations. An index's name leads to one of its generations, each of which is a
 * collection of documents. Core holds the protocol. It stores, compares and shows handles, and reads nothing into them.
 */
export interface Generations {
  /**
   * The handle of a generation that `Engine.create` is about to make: another one for each `serial`, which counts from 1.
   * Without this it is the index's name, `@` and the serial.
   */
  handle?(index: string, serial: number): string;
  /** By rising serial. It throws, with the way out, when the index's name belongs to something that cannot be swapped. */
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

/** The generations of an engine that is also a state store. That store serves unless the plugin has a `state`. */
export interface Lifecycle extends Generations {
  readonly notes: Notes;
}
