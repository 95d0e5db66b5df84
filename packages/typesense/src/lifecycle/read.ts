import { QueryError, type SearchDocument } from '@scout/core';
import { show } from '@scout/core/internal';
import type { Connection } from '../connection/connection';
import type { Collections } from '../storage/collections';
import { decode, isOutdated } from '../storage/documents';
import { isUsersOwn, type Layout } from '../storage/layout';
import type { HandMadeCounts } from './hand-made-counts';
import { readStored } from './stored';

/** Documents as they were written, so without what the server's counter rules have added. */
export async function read(
  { connection, collections, handMade }: { connection: Connection; collections: Collections; handMade: HandMadeCounts },
  layout: Layout,
  field: string,
  values: readonly string[],
): Promise<SearchDocument[]> {
  const known = layout.fields.get(field);
  if (field !== 'id' && !(known?.digests && known.type === 'string'))
    throw new QueryError(`${layout.name}: documents are read by 'id' or by a filterable string, not ${show(field)}.`);
  if (values.length === 0 || !(await collections.resolve(layout.target, isUsersOwn(layout)))) return [];
  const counters = await handMade.fields(layout);
  return (await readStored(connection, layout.target, field, values)).map((stored) => {
    const outdated = isOutdated(layout, stored);
    for (const name of counters) delete stored[name];
    const document = decode(layout, stored);
    return outdated ? { ...document, __outdated: true } : document;
  });
}
