import { ConfigurationError } from '../contracts/errors';
import { FIELD_TYPES, type TypesenseFieldOptions, type TypesenseIndexOptions } from '../contracts/schema';
import { between, checkOptions, is, isPlainObject, type Rule } from '../support/options';
import type { FieldOptions, IndexOptions, SearchFieldOptions, SourceOptions } from './options';
import { fieldTyposRule, RELEVANCE_RULES } from './settings';

type Rules<Options> = Record<keyof Options, Rule>;

export const engineRule: Rule = [
  (value) => typeof (value as { upsert?: unknown } | null)?.upsert === 'function',
  'an engine, such as typesense() or embedded({ path })',
];

export const nameRule: Rule = [
  (value) => typeof value === 'string' && /^\w[\w.-]*$/.test(value),
  "made of letters, digits, '_', '-' and '.'",
];

const isFieldType = (value: unknown): boolean => FIELD_TYPES.includes(value as never);

const characters: Rule = [
  (value) => is.texts[0](value) && value.every((item) => Buffer.byteLength(item) === 1),
  'a list of single ASCII characters',
];

const FIELD: Rules<FieldOptions> = {
  query: [(value) => typeof value === 'boolean' || between(1, 127)[0](value), 'true, false or a weight from 1 to 127'],
  facet: is.boolean,
  sort: is.boolean,
  filter: is.boolean,
  optional: is.boolean,
  index: is.boolean,
  store: is.boolean,
  infix: is.boolean,
  stem: is.boolean,
  locale: is.text,
  typos: fieldTyposRule,
  type: [isFieldType, `one of ${FIELD_TYPES.join(', ')}`],
  from: is.text,
  value: is.function,
  transform: is.function,
  uses: is.texts,
  cache: [(value) => isPlainObject(value) && value.version !== undefined, 'an object with a version'],
  typesense: is.object,
};

const CACHE: Rules<NonNullable<FieldOptions['cache']>> = {
  version: [(value) => typeof value === 'string' || typeof value === 'number', 'a string or a number'],
  ttl: is.positive,
};

const TYPESENSE_FIELD: Rules<TypesenseFieldOptions> = {
  num_dim: is.positive,
  vec_dist: [(value) => value === 'cosine' || value === 'ip', "'cosine' or 'ip'"],
  hnsw_params: is.object,
  embed: [
    (value) => isPlainObject(value) && is.texts[0](value.from) && isPlainObject(value.model_config),
    "an object with 'from', a list of fields, and 'model_config'",
  ],
  range_index: is.boolean,
  stem_dictionary: is.text,
  token_separators: characters,
  symbols_to_index: characters,
  truncate_len: is.natural,
  reference: is.text,
  async_reference: is.boolean,
  cascade_delete: is.boolean,
};

const INDEX: Rules<IndexOptions> = {
  name: nameRule,
  fields: is.object,
  when: [(value) => isPlainObject(value) || typeof value === 'function', 'a condition or a function'],
  softDelete: [
    (value) => is.text[0](isPlainObject(value) ? value.property : value),
    "a property's name, or { property, keep }",
  ],
  key: is.text,
  toDocument: is.function,
  split: is.function,
  uses: is.texts,
  sources: [
    (value) => Array.isArray(value) && value.every((source) => isPlainObject(source) && source.entity != null),
    "a list of objects with an 'entity', such as [{ entity: Review, key: 'book' }]",
  ],
  scope: is.function,
  engine: engineRule,
  ...RELEVANCE_RULES,
  typesense: is.object,
};

const SOURCE: Rules<SourceOptions> = { entity: is.anything, key: is.text, relations: is.texts, path: is.text };

const TYPESENSE_INDEX: Rules<TypesenseIndexOptions> = {
  token_separators: characters,
  symbols_to_index: characters,
  default_sorting_field: is.text,
  enable_nested_fields: is.boolean,
  metadata: is.object,
  voice_query_model: is.object,
  synonym_sets: is.texts,
  curation_sets: is.texts,
  fields: [
    (value) =>
      Array.isArray(value) &&
      value.every((field) => isPlainObject(field) && is.text[0](field.name) && isFieldType(field.type)),
    "a list of Typesense's own fields, each with a 'name' and a known 'type'",
  ],
};

export function checkIndexOptions(owner: string, options: IndexOptions): void {
  checkOptions(owner, options, INDEX);
  checkOptions(`${owner} (typesense)`, options.typesense ?? {}, TYPESENSE_INDEX);
  for (const source of options.sources ?? []) checkOptions(`${owner} (sources)`, source, SOURCE);
  if (typeof options.softDelete === 'object') {
    checkOptions(`${owner} (softDelete)`, options.softDelete, { property: is.text, keep: is.boolean });
  }
}

export function checkFieldOptions(owner: string, options: FieldOptions, more: Record<string, Rule> = {}): void {
  checkOptions(owner, options, { ...FIELD, ...more });
  checkOptions(`${owner} (typesense)`, options.typesense ?? {}, TYPESENSE_FIELD);
  checkOptions(`${owner} (cache)`, options.cache ?? {}, CACHE);
  const conflict = findConflict(options);
  if (conflict) throw new ConfigurationError(`${owner}: ${conflict}`);
}

function findConflict({ value, from, path, transform, cache, uses }: SearchFieldOptions): string | undefined {
  if (value && from) return "'value' and 'from' both give the value. Keep one.";
  if (path && from) return "'path' and 'from' both give the value. Keep one.";
  if (value && transform) return "'transform' is for a value read from a path. Do its work in 'value'.";
  if (cache && !(value && uses?.length))
    return "'cache' keeps the result of 'value' under a digest of 'uses'. Give both.";
  return undefined;
}

export function checkFieldName(owner: string, name: string): void {
  const reserved = name.startsWith('__') || name === '_score';
  if (!reserved && /^[\p{L}\p{N}_][\p{L}\p{N}\p{M}_.-]*$/u.test(name)) return;
  const rule = reserved
    ? "'_score' and names that begin with '__' are the plugin's"
    : "a field's name is made of letters, digits, '_', '-' and '.'";
  throw new ConfigurationError(`${owner}: ${rule}. Choose another, and use 'from'.`);
}
