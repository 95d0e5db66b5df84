import { requireCapability } from './capabilities';
import type { Searcher } from './searcher';
import type { SearchKey } from './types';

/** A key that can find what `searcher` could, and no more. */
export async function searchKey(searcher: Searcher, expiresIn = 3600): Promise<SearchKey> {
  const { mapping, index } = searcher;
  requireCapability(mapping, 'searchKeys');
  const { filter } = await searcher.request({ offset: 0, limit: 0 });
  const expiresAt = new Date((Math.floor(Date.now() / 1000) + expiresIn) * 1000);
  return {
    key: (await mapping.engine.searchKey?.(index, { filter, expiresAt })) as string,
    index: index.name,
    expiresAt,
  };
}
