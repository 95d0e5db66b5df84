import { EXACT, FORMAT, METADATA_KEY, VERBATIM } from './format';
import { isDetected, type Layout, type StoredField } from './layout';

/** The body of the request that creates an index's collection. */
export function collectionSchema({ schema, fields }: Layout, name: string): object {
  const { fields: native = [], metadata, ...options } = schema.typesense ?? {};
  const mapped = [...fields.values()];
  const holdsObjects = [...mapped.filter((field) => field.index), ...native].some(({ type }) =>
    type.startsWith('object'),
  );
  const filterable = mapped.filter((field) => field.filter).map((field) => field.name);
  return {
    ...options,
    name,
    enable_nested_fields: holdsObjects || options.enable_nested_fields,
    fields: [
      ...mapped.map((field) => declare(field, options.default_sorting_field === field.name)),
      ...native,
      { name: EXACT, type: 'string[]' },
      { name: VERBATIM, type: 'string', index: false, optional: true },
      ...mapped.filter((field) => field.twin).map(declareTwin),
      ...mapped.filter((field) => field.group).map(({ group }) => ({ name: group, type: 'string', facet: true })),
    ],
    metadata: { ...metadata, [METADATA_KEY]: { format: FORMAT, filterable } },
  };
}

function declare(field: StoredField, isDefaultSort: boolean): object {
  const { name, type, facet, store, infix, stem, locale } = field;
  // Typesense checks the type of a field that it does not index too, unless that type is `auto`.
  if (!field.index) return { name, type: 'auto', index: false, optional: true, store };
  // Geo filters and numeric facets read the sort index, which the server gives such fields unless told otherwise.
  const sort = field.sort || isDefaultSort || (type.startsWith('geo') || facet ? undefined : false);
  // The server wants a detected field to be optional. The engine checks for a required value itself.
  const optional = field.optional || isDetected(field);
  return { name, type, optional, facet, sort, store, infix, stem, locale, ...field.typesense };
}

function declareTwin({ twin, type, sort }: StoredField): object {
  return { name: twin, type: type.replace('float', 'int64'), optional: true, sort };
}
