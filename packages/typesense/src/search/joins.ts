import { EngineError, type IndexSchema } from '@scout/core';
import { allow } from '../errors';
import type { Collections } from '../storage/collections';
import { GENERATION_MARK } from '../storage/format';

/** Throws if the live collections lack the reference between two indexes. The server would only find nothing. */
export async function checkJoined(collections: Collections, a: IndexSchema, b: IndexSchema): Promise<void> {
  const [from, to] = a.references?.some(({ name }) => name === b.name) ? [a, b] : [b, a];
  const live = await collections.describe(from.name).catch(allow(401));
  const leadsThere = (field: object): boolean =>
    'reference' in field && [GENERATION_MARK, '.'].some((mark) => String(field.reference).startsWith(to.name + mark));
  if (!live || live.fields.some(leadsThere)) return;
  throw new EngineError(`The index '${from.name}' lacks its reference to '${to.name}'. Run scout:migrate.`);
}
