import { ConfigurationError } from '../contracts/errors';
import { FIELD_TYPES } from '../contracts/field-type';
import { between, checkOptions, is, isPlainObject, type Rule } from '../support/options';
import { NATIVE_RULES, nativeReference, nativeVector } from './native-options';
import type { FieldOptions, IndexOptions, SearchFieldOptions, SourceOptions } from './options';
import { fieldTyposRule, RELEVANCE_RULES } from './settings';

type Rules<Options> = Record<keyof Options, Rule>;

export const engineRule: Rule = [
  (value) => typeof (value as { upsert?: unknown } | null)?.upsert === 'function',
  'an engine, such as embedded({ path })',
];

export const nameRule: Rule = [
  (value) => typeof value === 'string' && /^\w[\w.-]*$/.test(value),
  "made of letters, digits, '_', '-' and '.'",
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
  type: [(value) => FIELD_TYPES.includes(value as never), `one of ${FIELD_TYPES.join(', ')}`],
  from: is.text,
  value: is.function,
  transform: is.function,
  uses: is.texts,
  cache: [(value) => isPlainObject(value) && value.version !== undefined, 'an object with a version'],
  vector: [(value) => isPlainObject(value) && value.dimensions !== undefined, 'an object such as { dimensions: 384 }'],
  reference: is.text,
  ...NATIVE_RULES,
};

const CACHE: Rules<NonNullable<FieldOptions['cache']>> = {
  version: [(value) => typeof value === 'string' || typeof value === 'number', 'a string or a number'],
  ttl: is.positive,
};

const VECTOR: Rules<NonNullable<FieldOptions['vector']>> = {
  dimensions: is.positive,
  distance: [(value) => value === 'cosine' || value === 'dot', "'cosine' or 'dot'"],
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
  ...NATIVE_RULES,
};

const SOURCE: Rules<SourceOptions> = { entity: is.anything, key: is.text, relations: is.texts, path: is.text };

export function checkIndexOptions(owner: string, options: IndexOptions): void {
  checkOptions(owner, options, INDEX);
  for (const source of options.sources ?? []) checkOptions(`${owner} (sources)`, source, SOURCE);
  if (typeof options.softDelete === 'object') {
    checkOptions(`${owner} (softDelete)`, options.softDelete, { property: is.text, keep: is.boolean });
  }
}

export function checkFieldOptions(owner: string, options: FieldOptions, more: Record<string, Rule> = {}): void {
  checkOptions(owner, options, { ...FIELD, ...more });
  checkOptions(`${owner} (vector)`, options.vector ?? {}, VECTOR);
  checkOptions(`${owner} (cache)`, options.cache ?? {}, CACHE);
  const conflict = findConflict(options);
  if (conflict) throw new ConfigurationError(`${owner}: ${conflict}`);
}

function findConflict(options: SearchFieldOptions): string | undefined {
  const { value, from, path, transform, cache, uses, vector, reference } = options;
  if (vector && nativeVector(options)) return "'vector' and the native options both declare the vector. Keep one.";
  if (reference && nativeReference(options)) return "'reference' is among the native options too. Keep one.";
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
