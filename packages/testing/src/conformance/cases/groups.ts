import type { SearchRequest } from '@scout/core';
import { assertSame } from '../assertions';
import { field, times, type Case } from '../sandbox';
import { hitIds, type TestIndex } from '../test-index';

const FACET = { facet: true, filter: true };

const FIELDS = [
  field('title', 'string', { weight: 1 }),
  field('brand', 'string', FACET),
  field('size', 'int32', FACET),
  field('sold', 'bool', FACET),
  field('rank', 'int32', { sort: true, filter: true }),
];

/** Each group as its value, its total and its ids, and then the number of groups. */
async function groupsOf(
  index: TestIndex,
  name: string,
  limit: number,
  request: Partial<SearchRequest> = {},
): Promise<unknown[]> {
  const sort = [{ field: 'rank', direction: 'asc', nulls: 'last' } as const];
  const { groups = [], hits, total } = await index.search({ group: { field: name, limit }, sort, ...request });
  const found = groups.map((group) => [group.value, group.total, hitIds(group.hits)] as const);
  assertSame(
    hitIds(hits),
    found.flatMap(([, , ids]) => ids),
    'the hits beside the groups',
  );
  return [...found, total];
}

export const groupCases: readonly Case[] = [
  {
    name: 'a group has a typed value, a true total and its first hits',
    needs: ['groups', 'sort', 'text', 'filter'],
    async run(sandbox) {
      const documents = times(7, (n) => ({
        id: `${n}`,
        rank: n,
        title: n < 4 ? 'kettle' : 'toaster',
        brand: n % 3 ? 'b' : 'a',
        size: n % 2,
        sold: n > 4,
      }));
      const index = await sandbox.filled(FIELDS, documents.toReversed());
      assertSame(
        await groupsOf(index, 'brand', 2),
        [['a', 3, ['0', '3']], ['b', 4, ['1', '2']], 2],
        'the groups of a string',
      );
      assertSame(await groupsOf(index, 'size', 1), [[0, 4, ['0']], [1, 3, ['1']], 2], 'the groups of a number');
      assertSame(await groupsOf(index, 'sold', 1), [[false, 5, ['0']], [true, 2, ['5']], 2], 'the groups of a boolean');
      const narrowed = { text: 'kettle', filter: { op: 'gt', field: 'rank', value: 0 } } as const;
      assertSame(
        await groupsOf(index, 'brand', 99, narrowed),
        [['b', 2, ['1', '2']], ['a', 1, ['3']], 2],
        'the groups of',
        narrowed,
      );
      assertSame(await groupsOf(index, 'brand', 1, { text: 'xylophone' }), [0], 'the groups of a search without hits');
    },
  },
  {
    name: 'groups go by the exact value, and documents that lack it make one',
    needs: ['groups', 'sort'],
    async run(sandbox) {
      const brands = ['C', null, 'C++', 'c', null, 'C'];
      const index = await sandbox.filled(
        FIELDS,
        brands.map((brand, n) => ({ id: `${n}`, rank: n, ...(brand && { brand }) })),
      );
      const expected = [['C', 2, ['0', '5']], [null, 2, ['1', '4']], ['C++', 1, ['2']], ['c', 1, ['3']], 4];
      assertSame(await groupsOf(index, 'brand', 5), expected, 'the groups');
    },
  },
  {
    name: 'offset, limit and the total count groups',
    needs: ['groups', 'sort'],
    async run(sandbox) {
      const index = await sandbox.filled(
        FIELDS,
        times(900, (n) => ({ id: `${n}`, rank: n, size: n % 300 })),
      );
      const all = times(300, (n) => [n, 3, [`${n}`, `${n + 300}`]]);
      for (const [offset, limit] of [
        [0, 0],
        [3, 2],
        [10, 280],
        [298, 10],
        [300, 10],
      ] as const) {
        const expected = [...all.slice(offset, offset + limit), 300];
        assertSame(await groupsOf(index, 'size', 2, { offset, limit }), expected, 'the page', { offset, limit });
      }
    },
  },
];
