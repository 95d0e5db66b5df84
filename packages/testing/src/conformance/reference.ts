import type { Filter, Scalar, SearchDocument } from '@scout/core';

/** What a filter means, in the plainest code. */
export function matches(document: SearchDocument, filter: Filter): boolean {
  if ('filters' in filter) {
    const holds = (member: Filter): boolean => matches(document, member);
    return filter.op === 'and' ? filter.filters.every(holds) : filter.filters.some(holds);
  }
  if (!('field' in filter)) throw new Error(`A ${filter.op} filter means what its engine says.`);
  const present = Object.hasOwn(document, filter.field);
  const elements = present ? ([document[filter.field]].flat() as Scalar[]) : [];
  switch (filter.op) {
    case 'null':
      return !present;
    case 'notNull':
      return present;
    case 'in':
      return elements.some((element) => filter.values.includes(element));
    case 'notIn':
      return present && !elements.some((element) => filter.values.includes(element));
    case 'gt':
      return elements.some((element) => (element as number) > filter.value);
    case 'gte':
      return elements.some((element) => (element as number) >= filter.value);
    case 'lt':
      return elements.some((element) => (element as number) < filter.value);
    case 'lte':
      return elements.some((element) => (element as number) <= filter.value);
    default:
      throw new Error(`The filter '${filter.op}' has cases of its own, and no reference.`);
  }
}

export function matchingIds(documents: readonly SearchDocument[], filter: Filter): string[] {
  return documents.filter((document) => matches(document, filter)).map(({ id }) => id);
}
