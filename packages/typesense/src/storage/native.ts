import type { FieldSchema, TypesenseFieldOptions } from '@scout/core';

/** Says a field's `vector` and `reference` in Typesense's own options, unless those already do. */
export function withNativeOptions(field: FieldSchema): FieldSchema {
  const { vector, reference, typesense: given = {} } = field;
  const spelled = (options: TypesenseFieldOptions): FieldSchema => ({ ...field, typesense: options });
  if (vector && !given.num_dim && !given.embed)
    return spelled({ num_dim: vector.dimensions, ...(vector.distance === 'dot' && { vec_dist: 'ip' }), ...given });
  if (reference === undefined || given.reference !== undefined) return field;
  // A document may come before the one that it references. The link goes by words, and an id may hold a dash.
  const { cascade_delete: _, ...rest } = given;
  return spelled({ ...rest, reference: `${reference}.id`, async_reference: true, symbols_to_index: ['-'] });
}
