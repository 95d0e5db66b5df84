import type { Filter } from '../contracts/filter';

export const ALWAYS: Filter = { op: 'and', filters: [] };
export const NEVER: Filter = { op: 'or', filters: [] };

export type Leaf = Exclude<Filter, { op: 'and' | 'or' }>;

export function membersOf(op: 'and' | 'or', filter: Filter): readonly Filter[] {
  return filter.op === op ? filter.filters : [filter];
}

export function combine(op: 'and' | 'or', filters: readonly Filter[]): Filter {
  const flat = filters.flatMap((filter) => membersOf(op, filter));
  return flat.length === 1 ? (flat[0] as Filter) : { op, filters: flat };
}

export function leavesOf(filter: Filter): Leaf[] {
  return 'filters' in filter ? filter.filters.flatMap(leavesOf) : [filter];
}
