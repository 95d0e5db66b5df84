import type { EntityManager } from '@mikro-orm/core';
import { wrap } from '@mikro-orm/core';
import { QueryError } from '../contracts/errors';
import type { TrackedEvent } from '../contracts/settings';
import type { Catalog } from '../mapping/catalog';
import { isEntity, metadataOf, tenantOf, unwrap } from '../orm/metadata';
import { show } from '../support/options';
import { requireCapability } from './capabilities';
import { fieldError } from './fields';
import type { Searcher } from './searcher';
import type { RecordedQuery } from './types';

/** Sends an event to each index of the entity that counts its kind. */
export async function track(
  catalog: Catalog,
  em: EntityManager,
  given: unknown,
  event: { type: TrackedEvent; userId?: string },
): Promise<void> {
  const entity = unwrap(given);
  if (!isEntity(entity)) throw new QueryError(`track() takes an entity or a reference, not ${show(given)}.`);
  const { mappings } = catalog.resolve(metadataOf(entity, em).class);
  const counting = mappings.filter((mapping) =>
    mapping.schema().analytics?.counters.some(({ weights }) => weights[event.type]),
  );
  if (counting.length === 0) {
    throw fieldError(
      mappings[0],
      '',
      `no counter takes '${event.type}'. Add one, such as analytics: { counters: { popularity: { ${event.type}: 1 } } }.`,
    );
  }
  for (const mapping of counting) {
    requireCapability(mapping, 'analytics');
    const index = mapping.schema(tenantOf(em, mapping.meta, wrap(entity, true).getSchema() ?? em.schema));
    await mapping.engine.track?.(index, { ...event, id: mapping.documentId(entity) });
  }
}

export async function recordedQueries(
  { mapping, index }: Searcher,
  kind: 'popular' | 'noHits',
  limit = 10,
): Promise<RecordedQuery[]> {
  if (!index.analytics?.[kind])
    throw fieldError(mapping, '', `these queries are not recorded. Set analytics: { ${kind}: true }.`);
  requireCapability(mapping, 'analytics');
  return (await mapping.engine.queries?.(index, kind, limit)) ?? [];
}
