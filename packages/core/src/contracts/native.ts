/** The options that a mapping gives in one engine's own terms. That engine checks them, and the others ignore them. */
import type { FieldType } from './field-type';

/** Native Typesense options of a field, sent as they are. */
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

/** Native Typesense options of a collection, sent as they are. */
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

export interface NativeFieldOptions {
  typesense?: TypesenseFieldOptions;
}

export interface NativeIndexOptions {
  typesense?: TypesenseIndexOptions;
}
