/** The most that a filter may take up in a URL. Common proxies refuse a request line from 8 kB. */
export const MAX_FILTER_LENGTH = 3500;

/** Queries that each fit in a URL, and together name all the ids. */
export function idFilters(ids: readonly string[]): { filter_by: string }[] {
  const lists: string[][] = [];
  let length = Infinity;
  for (const id of ids) {
    const size = id.length + '%2C'.length;
    if (length + size > MAX_FILTER_LENGTH) {
      lists.push([]);
      length = 0;
    }
    lists.at(-1)?.push(id);
    length += size;
  }
  return lists.map((list) => ({ filter_by: `id:[${list.join()}]` }));
}
