import { hash } from 'node:crypto';
import { GENERATION_MARK } from '../storage/format';

// What the engine owns on the server beside an index. These names are a stored format, described in docs/formats.md.

/** The first major version that is supported and has each of these. */
export const SINCE = 29;

/** The set of synonyms, and that of curations. */
export const setName = (index: string): string => `${index}${GENERATION_MARK}scout`;

export const ITEM_PREFIX = 'scout-';

/** An item's id is a digest of its content, so that comparing ids compares everything. */
export function identified<T extends object>(item: T): T & { id: string } {
  return { id: ITEM_PREFIX + hash('sha256', JSON.stringify(item)).slice(0, 16), ...item };
}

export type QueryKind = 'popular' | 'noHits';
export const QUERY_KINDS: readonly QueryKind[] = ['popular', 'noHits'];

/** The collection of recorded queries, and the rule that fills it. */
export const queriesName = (index: string, kind: QueryKind): string =>
  `${index}${GENERATION_MARK}${kind.toLowerCase()}`;

export const countersName = (index: string): string => `${index}${GENERATION_MARK}counters`;
