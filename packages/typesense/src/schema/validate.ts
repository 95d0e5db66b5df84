import {
  ConfigurationError,
  type FieldSchema,
  type IndexDefinition,
  type TypesenseFieldOptions,
  type TypesenseIndexOptions,
} from '@scout/core';
import { checkOptions, FIELD_TYPES, is, isPlainObject, show, suggest, type Rule } from '@scout/core/internal';

const characters: Rule = [
  (value) => is.texts[0](value) && value.every((item) => Buffer.byteLength(item) === 1),
  'a list of single ASCII characters',
];

const FIELD: Record<keyof TypesenseFieldOptions, Rule> = {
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

const INDEX: Record<keyof TypesenseIndexOptions, Rule> = {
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
      value.every(
        (field) => isPlainObject(field) && is.text[0](field.name) && FIELD_TYPES.includes(field.type as never),
      ),
    "a list of Typesense's own fields, each with a 'name' and a known 'type'",
  ],
};

/** Refuses native options that are wrong, and what Typesense cannot do with the neutral ones. */
export function validate(index: IndexDefinition): void {
  const { entity, fields, curations = [] } = index;
  checkOptions(`${entity} (typesense)`, index.typesense ?? {}, INDEX);
  for (const field of fields) {
    checkOptions(`${entity}.${field.name} (typesense)`, field.typesense ?? {}, FIELD);
    const problem = nativeProblem(index, field) ?? referenceProblem(index, field);
    if (problem) throw new ConfigurationError(`${entity}.${field.name}: ${problem}`);
  }
  checkDefaultSort(index);
  const template = curations.findIndex(({ query }) => /[{}]/.test(query));
  if (template < 0) return;
  throw new ConfigurationError(
    `${entity} (curations[${template}]): Typesense reads braces in 'query' as a template for a filter. Write it without braces.`,
  );
}

const holdsNumbers = ({ type, vector }: FieldSchema): boolean => /^(int|float)/.test(type) && !vector;

function nativeProblem(index: IndexDefinition, field: FieldSchema): string | undefined {
  const { range_index: ranged, embed } = field.typesense ?? {};
  if (ranged && !holdsNumbers(field)) return `'range_index' needs numbers, and the field is ${field.type}. Remove it.`;
  const names = [...index.fields, ...(index.typesense?.fields ?? [])].map(({ name }) => name);
  const known = names.filter((name) => !name.startsWith('__'));
  const unknown = embed?.from.find((source) => source !== 'id' && !known.includes(source));
  if (unknown === undefined) return undefined;
  return `'embed' reads ${show(unknown)}, which is no field of the index. ${suggest(unknown, known)}`;
}

function referenceProblem({ analytics }: IndexDefinition, { reference, typesense }: FieldSchema): string | undefined {
  if (reference === undefined) return undefined;
  if (reference.includes('.'))
    return (
      `Typesense cannot reference '${reference}', a name with a dot. Change that index's 'name' or the 'prefix'. ` +
      "If it is a tenant's, separate the tenants with 'scope', or copy its fields in place of the reference."
    );
  if (analytics?.counters.length)
    return "Typesense deletes a document with the one it references, and its counters would be lost. Remove 'counters', or the reference.";
  if (typesense?.async_reference === false || typesense?.cascade_delete)
    return "a row is indexed whether or not the referenced one is. Remove 'async_reference' and 'cascade_delete'.";
  return undefined;
}

function checkDefaultSort({ entity, fields, typesense }: IndexDefinition): void {
  const name = typesense?.default_sorting_field;
  if (name === undefined || typesense?.fields?.some((field) => field.name === name)) return;
  const field = name.startsWith('__') ? undefined : fields.find((candidate) => candidate.name === name);
  if (field?.sort && !field.optional && (holdsNumbers(field) || field.type === 'string')) return;
  throw new ConfigurationError(
    `${entity}.${name}: default_sorting_field must name a sortable field of the index that is never null, other than id.`,
  );
}
