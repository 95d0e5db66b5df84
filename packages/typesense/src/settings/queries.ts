import type { Connection } from '../connection/connection';
import { allow } from '../errors';
import { pathOf } from '../storage/collections';
import { queriesName, type QueryKind } from './names';

interface Answer {
  hits: { document: { q: string; count: number } }[];
}

/** What the analytics rules have recorded. There is no collection before the index's first write. */
export async function recordedQueries(
  connection: Connection,
  index: string,
  kind: QueryKind,
  limit: number,
): Promise<{ text: string; count: number }[]> {
  const path = `${pathOf(queriesName(index, kind))}/documents/search`;
  const query = { q: '*', sort_by: 'count:desc', per_page: String(limit) };
  const answer = await connection
    .json<Answer>({ action: `read the queries of '${index}'`, method: 'get', path, query })
    .catch(allow(404));
  return (answer?.hits ?? []).map(({ document }) => ({ text: document.q, count: document.count }));
}
