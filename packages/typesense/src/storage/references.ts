import { EngineError, type IndexSchema } from '@scout/core';
import { allow } from '../errors';
import type { Collections } from './collections';
import { GENERATION_MARK } from './format';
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

/** Throws if the live collections lack the reference between two indexes. The server would only find nothing. */
export async function checkJoined(collections: Collections, a: IndexSchema, b: IndexSchema): Promise<void> {
  const [from, to] = a.references?.some(({ name }) => name === b.name) ? [a, b] : [b, a];
  const live = await collections.describe(from.name).catch(allow(401));
  const leadsThere = (field: object): boolean =>
    'reference' in field && [GENERATION_MARK, '.'].some((mark) => String(field.reference).startsWith(to.name + mark));
  if (!live || live.fields.some(leadsThere)) return;
  throw new EngineError(`The index '${from.name}' lacks its reference to '${to.name}'. Run scout:migrate.`);
}
