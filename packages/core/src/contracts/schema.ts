import type { IndexSettings } from './settings';

/** Field types, in Typesense's vocabulary. */
export const FIELD_TYPES = [
  'string',
  'string[]',
  'int32',
  'int32[]',
  'int64',
  'int64[]',
  'float',
  'float[]',
  'bool',
  'bool[]',
  'geopoint',
  'geopoint[]',
  'geopolygon',
  'object',
  'object[]',
  'string*',
  'image',
  'auto',
] as const;

export type FieldType = (typeof FIELD_TYPES)[number];

/** Native Typesense options of a field, sent as they are. Other engines ignore them. */
export interface TypesenseFieldOptions {
  num_dim?: number;
  vec_dist?: 'cosine' | 'ip';
  hnsw_params?: { M?: number; ef_construction?: number };
  embed?: { from: string[]; model_config: { model_name: string } & Record<string, unknown> };
  range_index?: boolean;
  stem_dictionary?: string;
  token_separators?: string[];
  symbols_to_index?: string[];
  truncate_len?: number;
  reference?: string;
  async_reference?: boolean;
  cascade_delete?: boolean;
}

/** Native Typesense options of a collection, sent as they are. Other engines ignore them. */
export interface TypesenseIndexOptions {
  token_separators?: string[];
  symbols_to_index?: string[];
  default_sorting_field?: string;
  enable_nested_fields?: boolean;
  metadata?: Record<string, unknown>;
  voice_query_model?: { model_name: string };
  synonym_sets?: string[];
  curation_sets?: string[];
  /** Further fields in Typesense's own form, such as `{ name: '.*_facet', type: 'auto', facet: true }`. */
  fields?: ({ name: string; type: FieldType } & Record<string, unknown>)[];
}

/** One field of an index, with every default resolved. */
export interface FieldSchema {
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
  readonly typesense?: TypesenseFieldOptions;
}

/** All that an engine knows of an index. The same object is passed on every call, so it can key a `WeakMap`. */
export interface IndexSchema extends IndexSettings {
  /** The full name, with prefix and tenant. It matches `/^[\w.~-]+$/`. */
  readonly name: string;
  /**
   * For an engine with a `lifecycle`: the physical collection to act on, in place of the one that `name` leads to. It is
   * one of the index's own, or has a plain name. Only `create` makes it: an upsert into a missing one is an `EngineError`.
   */
  readonly collection?: string;
  readonly fields: readonly FieldSchema[];
  /** The indexes that its `reference` fields lead to. Whatever creates this index creates them first. */
  readonly references?: readonly IndexSchema[];
  readonly typesense?: TypesenseIndexOptions;
}

/** A value in a filter. An integer beyond 2^53 is a `bigint`, and a date is its milliseconds since 1970. */
export type Scalar = string | number | bigint | boolean;

export type DocumentValue = Scalar | null | DocumentValue[] | { [key: string]: DocumentValue };

/**
 * A flat document: `author.name` is one key. A null field is left out, a declared field has its declared type, and
 * keys that the schema does not declare are stored as they are.
 */
export interface SearchDocument {
  /** Matches `/^[\w.~-]+$/`, so it is safe in a URL and in a filter. Case matters. */
  id: string;
  [field: string]: DocumentValue;
}
