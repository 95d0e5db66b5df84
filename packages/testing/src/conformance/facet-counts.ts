import type { FacetRequest, FacetResult, Scalar, SearchDocument, SearchRequest } from '@scout/core';
import { assertSame } from './assertions';
import { times } from './sandbox';
import type { TestIndex } from './test-index';

export async function facetOf(
  index: TestIndex,
  facet: Partial<FacetRequest> & { field: string },
  request: Partial<SearchRequest> = {},
): Promise<FacetResult | undefined> {
  return (await index.search({ limit: 0, ...request, facets: [{ limit: 100, ...facet }] })).facets?.[facet.field];
}

/** Asserts the values in their order, and the total. */
export async function assertCounts(
  found: Promise<FacetResult | undefined>,
  what: string,
  values: readonly (readonly [Scalar, number])[],
  total: number = values.length,
): Promise<void> {
  const facet = await found;
  assertSame(
    [facet?.values.map(({ value, count }) => [value, count]), facet?.total],
    [values, total],
    `the values and the total of ${what}`,
  );
}

/** Documents in which each value occurs once less than the one before it, and the counts of those. */
export function falling(name: string, values: readonly Scalar[]): [SearchDocument[], [Scalar, number][]] {
  const counts = values.map((value, at): [Scalar, number] => [value, values.length - at]);
  return [
    counts.flatMap(([value, count]) => times(count, (n) => ({ id: `${name}-${count}-${n}`, [name]: value }))),
    counts,
  ];
}
