import { EXACT, FORMAT, isHidden, METADATA_KEY, VERBATIM } from './format';
import { isDetected, type Layout, type StoredField } from './layout';

/** A field in Typesense's own form. */
export interface DeclaredField {
  name: string;
  type: string;
  optional?: boolean;
  [option: string]: unknown;
}

/** The body of the request that creates an index's collection. */
export function collectionSchema(layout: Layout, name: string, fields = declaredFields(layout)): object {
  const { metadata, ...options } = layout.schema.typesense ?? {};
  const filterable = [...layout.fields.values()].filter((field) => field.filter).map((field) => field.name);
  const own = fields.map((field) => field.name).filter((field) => !isHidden(field));
  return {
    ...options,
    name,
    enable_nested_fields: fields.some(({ type }) => type.startsWith('object')) || options.enable_nested_fields,
    fields,
    metadata: { ...metadata, [METADATA_KEY]: { format: FORMAT, filterable, fields: own } },
  };
}

/** Every field of the collection, the hidden ones too. */
export function declaredFields({ schema, fields }: Layout): DeclaredField[] {
  const mapped = [...fields.values()];
  return [
    ...mapped.map((field) => declare(field, schema.typesense?.default_sorting_field === field.name)),
    ...(schema.typesense?.fields ?? []),
    { name: EXACT, type: 'string[]' },
    { name: VERBATIM, type: 'string', index: false, optional: true },
    ...mapped.flatMap(({ twin, type, sort }) =>
      twin ? { name: twin, type: type.replace('float', 'int64'), optional: true, sort } : [],
    ),
    ...mapped.flatMap(({ group }) => (group ? { name: group, type: 'string', facet: true, optional: true } : [])),
  ];
}

/** Requires only what `live` requires too, so that code with its mapping can write to both. */
export function fieldsBeside(layout: Layout, live: readonly DeclaredField[]): DeclaredField[] {
  const staysRequired = ({ name, type }: DeclaredField): boolean =>
    name === layout.schema.typesense?.default_sorting_field ||
    live.some((held) => held.name === name && held.type === type && !held.optional);
  return declaredFields(layout).map((field) => (staysRequired(field) ? field : { ...field, optional: true }));
}

function declare(field: StoredField, isDefaultSort: boolean): DeclaredField {
  const { name, type, facet, store, infix, stem, locale } = field;
  // Typesense checks the type of a field that it does not index too, unless that type is `auto`.
  if (!field.index) return { name, type: 'auto', index: false, optional: true, store };
  // Geo filters and numeric facets read the sort index, which the server gives such fields unless told otherwise.
  const sort = field.sort || isDefaultSort || (type.startsWith('geo') || facet ? undefined : false);
  // The server wants a detected field to be optional. The engine checks for a required value itself.
  const optional = field.optional || isDetected(field);
  return { name, type, optional, facet, sort, store, infix, stem, locale, ...field.typesense };
}
