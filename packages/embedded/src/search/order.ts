import type { SearchRequest, SortKey } from '@scout/core';
import { measureDistances } from './geo';
import type { Workspace } from './workspace';

const BY_RELEVANCE: SortKey = { field: '_score', direction: 'desc', nulls: 'last' };

/** SQL in which the match is `d`. */
export interface Order {
  readonly by: string;
  readonly distance: string;
}

export function compileOrder(space: Workspace, matches: string, { text, sort, distinct, group }: SearchRequest): Order {
  let distance = 'NULL';
  const keys = sort.length === 0 || distinct || group ? [...sort, BY_RELEVANCE] : sort;
  const parts = keys.flatMap(({ field, direction, nulls, from }) => {
    const way = direction === 'asc' ? 'ASC' : 'DESC';
    if (field === '_score') return text === '' ? [] : [`d.score ${way}`];
    if (from) distance = measureDistances(space, matches, field, from);
    const value = from ? distance : space.firstEntry(space.field(field, 'sort').slot, 'coalesce(extra, value)');
    return [`${value} ${way} NULLS ${nulls === 'first' ? 'FIRST' : 'LAST'}`];
  });
  return { by: [...parts, 'd.number'].join(', '), distance };
}
