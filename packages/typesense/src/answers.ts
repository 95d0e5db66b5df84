import type { EngineHit, SearchDocument } from '@scout/core';
import { decode } from './documents';
import { malformed, NodeFailure } from './errors';
import { holdsWideNumber, parseAnswer, parseExact } from './json';
import type { Layout } from './layout';
import type { Parameters } from './search-parameters';

interface Hit {
  document: SearchDocument;
  text_match?: number;
  hybrid_search_info?: { rank_fusion_score: number };
}

interface Result {
  found: number;
  hits?: Hit[];
  grouped_hits?: { hits: Hit[] }[];
  facet_counts?: { stats?: { total_values?: number } }[];
  search_cutoff?: boolean;
  code?: number;
  error?: string;
}

export interface Page {
  raw: Result & { hits: Hit[] };
  hits: EngineHit[];
}

export const nothing = (): Page => ({ raw: { found: 0, hits: [] }, hits: [] });

const hitsOf = (result: Result): Hit[] | undefined => result.grouped_hits?.flatMap(({ hits }) => hits) ?? result.hits;

/**
 * Reads the answer to a page's searches. The first gives the hits, and one with a facet counts the groups. A search
 * that failed is still an HTTP 200.
 */
export function readPage(
  layout: Layout,
  searches: readonly Parameters[],
  text: string,
  failure: (status: number, reason: string) => Error,
): Page {
  const { results = [] } = parseAnswer<{ results?: Result[] }>(text);
  for (const at of searches.keys()) {
    const result = results[at];
    if (result?.code === 404 && /^(collection\b.*)?not found\.?$/i.test(result.error ?? '')) return nothing();
    if (result?.error !== undefined) throw failure(result.code ?? 500, result.error);
    if (typeof result?.found !== 'number' || !Array.isArray(hitsOf(result))) throw malformed();
    if (result.search_cutoff) throw new NodeFailure('the server ran out of time and cut the search short');
  }
  const [first] = results as [Result];
  const count = results[searches.findIndex((search) => search.facet_by)];
  const raw = { ...first, hits: hitsOf(first) ?? [], ...(count && { found: groupsIn(count), facet_counts: [] }) };
  delete raw.grouped_hits;

  // `raw` keeps plain numbers, as the official client gives them, so that it can be serialised.
  const plain = raw.hits.map((hit) => decode(layout, hit.document));
  const exact = plain.some(holdsWideNumber) && hitsOf(parseExact<{ results: [Result] }>(text).results[0]);
  const documents = exact ? exact.map((hit) => decode(layout, hit.document)) : plain;
  const hits = raw.hits.map((hit, at) => ({
    document: documents[at] as SearchDocument,
    score: hit.hybrid_search_info?.rank_fusion_score ?? hit.text_match,
  }));
  return { raw, hits };
}

function groupsIn({ found, facet_counts: facets }: Result): number {
  const groups = found === 0 ? 0 : facets?.[0]?.stats?.total_values;
  if (typeof groups !== 'number') throw malformed();
  return groups;
}
