import type { SearchDocument } from '@scout/core';
import { chunks } from '@scout/core/internal';
import type { Connection } from '../connection/connection';
import { holdsWideNumber } from '../json';
import type { Answer } from '../search/answers';
import { MAX_PER_PAGE } from '../search/paging';
import type { Parameters } from '../search/parameters';
import { Transport } from '../search/transport';
import { NO_CURATIONS } from '../settings/dialects';
import { isId } from '../storage/documents';
import { digest, EXACT } from '../storage/format';

/** A search that only reads. */
export const PLAIN_SEARCH = { q: '*', ...NO_CURATIONS, enable_analytics: false, per_page: MAX_PER_PAGE } as const;

/** Documents as the leader stores them. A search takes its filter in the body, where any length will do. */
export function readStored(
  connection: Connection,
  collection: string,
  field: string,
  values: readonly string[],
): Promise<SearchDocument[]> {
  const { send } = new Transport(connection);
  const search = (terms: readonly string[], page = 1): Parameters => {
    const filter = field === 'id' ? `id:[${terms.join()}]` : `${EXACT}:=[${terms.join()}]`;
    return { ...PLAIN_SEARCH, collection, filter_by: filter, page };
  };
  return connection.viaLeader(async () => {
    const terms = field === 'id' ? values.filter(isId) : values.map((value) => digest(field, value));
    const documents = new Map<string, SearchDocument>();
    let lists = [...chunks([...new Set(terms)], MAX_PER_PAGE)];
    while (lists.length > 0) {
      const answers = await send(lists.map((list) => search(list)));
      const next: string[][] = [];
      for (const [at, list] of lists.entries()) {
        const first = answers[at] as Answer;
        const pages = Math.ceil((first.result.found ?? 0) / MAX_PER_PAGE);
        // A deletion between two pages would hide another value's document, so only one value's are paged.
        if (pages > 1 && list.length > 1) {
          next.push(...chunks(list, Math.ceil(list.length / (2 * pages))));
          continue;
        }
        const rest = await send(Array.from({ length: pages - 1 }, (_, page) => search(list, page + 2)));
        for (const document of [first, ...rest].flatMap(documentsIn)) documents.set(document.id, document);
      }
      lists = next;
    }
    return [...documents.values()];
  });
}

function documentsIn({ result, exact }: Answer): SearchDocument[] {
  const documents = ({ hits = [] }: Answer['result']): SearchDocument[] => hits.map((hit) => hit.document);
  return documents(holdsWideNumber(documents(result)) ? exact() : result);
}
