import type { Engine } from '../contracts/engine';
import type { IndexSearch, SearchResult } from '../contracts/search';

/** Runs a search, in as many pages as the engine needs for its `limit`. */
export async function searchInPages(engine: Engine, { index, request }: IndexSearch): Promise<SearchResult> {
  const { offset, limit } = request;
  const size = Math.min(limit, engine.limits?.pageSize ?? limit);
  let result = await engine.search(index, { ...request, limit: size });
  for (let done = size; done < limit && (result.groups ?? result.hits).length === done; done += size) {
    const window = { offset: offset + done, limit: Math.min(size, limit - done) };
    const { hits, groups = [] } = await engine.search(index, { ...request, ...window, facets: undefined });
    result = { ...result, hits: result.hits.concat(hits), groups: result.groups?.concat(groups) };
  }
  return result;
}

/** How many hits a search may have. */
export const mostMatches = ({ total, totalIsLowerBound }: SearchResult): number =>
  totalIsLowerBound ? Infinity : total;
