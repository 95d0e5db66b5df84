export const MAX_PER_PAGE = 250;
/** The server counts hits in 32 bits. */
export const MAX_POSITION = 2 ** 31 - 1;

/** The smallest size at which one page holds the whole window, else the largest there is. */
export function pageSize(start: number, end: number): number {
  let size = Math.min(end - start, MAX_PER_PAGE);
  while (size < MAX_PER_PAGE && Math.floor(start / size) !== Math.floor((end - 1) / size)) size++;
  return size;
}
