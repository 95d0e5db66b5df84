import type { FieldType } from './field-type';
import type { NativeFieldOptions, NativeIndexOptions } from './native';
import type { IndexSettings } from './settings';

/** Makes a `float[]` field a vector, for `nearest` and `similarTo`. */
export interface VectorSchema {
  /** Absent only when it is `generated`. */
  readonly dimensions?: number;
  readonly distance: 'cosine' | 'dot';
  /** The engine makes it, as its native options say. Documents neither bring it nor show it. */
  readonly generated: boolean;
}

/** One field of an index, with every default resolved. */
export interface FieldSchema extends Readonly<NativeFieldOptions> {
  /** The key in the document. It may hold dots, and is never `id`. Names that begin with `__` are the plugin's. */
  readonly name: string;
  readonly type: FieldType;
  /** Whether a document may lack the field. */
  readonly optional: boolean;
  /** Its weight in text search, from 1 to 127, or 0 when text search leaves it out. */
  readonly weight: number;
  /** Whether a filter may name it. Only string, integer, float and boolean types, and their lists, are. */
  readonly filter: boolean;
  readonly facet: boolean;
  readonly sort: boolean;
  /** Whether a search may count the documents that share its value as one. Only for a required, filterable string. */
  readonly distinct?: boolean;
  /** False for a field that is only stored. Its value may then be any JSON, whatever `type` says. */
  readonly index: boolean;
  /** False for a field that is indexed and never returned. */
  readonly store: boolean;
  readonly infix: boolean;
  readonly stem: boolean;
  readonly locale?: string;
  /** The most typos in a word that matches this field, in place of the index's setting. */
  readonly typos?: 0 | 1 | 2;
  readonly vector?: VectorSchema;
  /** For `joins`: the name of the index, one of `references`, whose document ids the field holds. */
  readonly reference?: string;
}

/** All that an engine knows of an index. The same object is passed on every call, so it can key a `WeakMap`. */
export interface IndexSchema extends IndexSettings, Readonly<NativeIndexOptions> {
  /** The full name, with prefix and tenant, in the engine's `encoding`. It matches `/^[\w.~-]+$/`. */
  readonly name: string;
  /**
   * For an engine with generations: the one to act on, in place of the one that `name` leads to. It is the handle of one
   * of the index's own, or another index's name. Only `create` makes it: an upsert into a missing one is an `EngineError`.
   */
  readonly collection?: string;
  readonly fields: readonly FieldSchema[];
  /** The indexes that its `reference` fields lead to. Whatever creates this index creates them first. */
  readonly references?: readonly IndexSchema[];
}

/** An index as `Engine.validate` gets it. */
export interface IndexDefinition extends IndexSchema {
  /** What the application calls it, such as `Book`. A refusal begins with this, or with `Book.title` for a field. */
  readonly entity: string;
}

/** A value in a filter. An integer beyond 2^53 is a `bigint`, and a date is its milliseconds since 1970. */
export type Scalar = string | number | bigint | boolean;

export type DocumentValue = Scalar | null | DocumentValue[] | { [key: string]: DocumentValue };

/**
 * A flat document: `author.name` is one key. A null field is left out, a declared field has its declared type, and
 * keys that the schema does not declare are stored as they are.
 */
export interface SearchDocument {
  /** In the engine's `encoding`. It matches `/^[\w.~-]+$/`, so it is safe in a URL and in a filter. Case matters. */
  id: string;
  [field: string]: DocumentValue;
}
