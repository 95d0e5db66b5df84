import type { IndexSchema } from '@scout/core';
import { layoutOf, type Layout } from './layout';

/**
 * Has the referenced indexes created, and gives the layout with references to their collections. A reference to an alias
 * can stay unbound for good: when a server replays its log, it may create the collection before the alias.
 */
export async function bindReferences(
  layout: Layout,
  create: (referenced: Layout) => Promise<{ collection: string }>,
): Promise<Layout> {
  const bound = new Map<string | undefined, string>();
  for (const index of layout.schema.references ?? [])
    bound.set(`${index.name}.id`, `${(await create(layoutOf(index))).collection}.id`);
  if (bound.size === 0) return layout;
  const fields: IndexSchema['fields'] = layout.schema.fields.map((field) => {
    const reference = bound.get(field.typesense?.reference);
    return reference ? { ...field, typesense: { ...field.typesense, reference } } : field;
  });
  return layoutOf({ ...layout.schema, fields });
}
