import type { Row } from './answers';
import type { Parameters } from './parameters';

export const MAX_PER_PAGE = 250;
/** The server counts hits in 32 bits. */
export const MAX_POSITION = 2 ** 31 - 1;

export interface Window {
  readonly offset: number;
  readonly limit: number;
}

export interface Page {
  readonly page: number;
  readonly size: number;
}

const endOf = ({ offset, limit }: Window): number => Math.min(offset + limit, MAX_POSITION - MAX_PER_PAGE);

/** Its size is the smallest at which one page holds the whole window, else the largest there is. */
export function firstPage(window: Window): Page {
  const [start, end] = [window.offset, endOf(window)];
  if (end <= start) return { page: 1, size: 0 };
  let size = Math.min(end - start, MAX_PER_PAGE);
  while (size < MAX_PER_PAGE && Math.floor(start / size) !== Math.floor((end - 1) / size)) size++;
  return { page: Math.floor(start / size) + 1, size };
}

/** Past `limit_hits`, a million by default, pages are empty. A later page is no new query to the analytics. */
export function paged(parameters: Parameters, { page, size }: Page, isLater = false): Parameters {
  return { ...parameters, page, per_page: size, limit_hits: MAX_POSITION, ...(isLater && { enable_analytics: false }) };
}

/** Gives the rows of a window, from those of its first page on. */
export async function fillWindow(
  window: Window,
  first: readonly Row[],
  total: number,
  fetch: (page: Page) => Promise<readonly Row[]>,
): Promise<Row[]> {
  const [{ page: start, size }, end] = [firstPage(window), endOf(window)];
  if (size === 0) return [];
  const rows = [...first];
  for (let page = start, last = first; last.length >= size && page * size < Math.min(end, total);) {
    last = await fetch({ page: ++page, size });
    rows.push(...last);
  }
  return rows.slice(window.offset % size).slice(0, end - window.offset);
}
