import type { SearchRequest, SortKey } from '@scout/core';
import { assertSame, assertSameIds } from '../assertions';
import { field, times, type Case, type Sandbox } from '../sandbox';
import type { TestIndex } from '../test-index';

const GROUPS = 1300;

const FIELDS = [
  field('owner', 'string', { optional: false, filter: true, distinct: true }),
  field('title', 'string', { weight: 10 }),
  field('body', 'string', { weight: 1 }),
  field('rank', 'int32', { sort: true, filter: true }),
];

const byRank = (direction: SortKey['direction']): SortKey[] => [{ field: 'rank', direction, nulls: 'last' }];

/** Three documents for each owner, far apart in rank, and written in another order. An id is its document's rank. */
function crowd(sandbox: Sandbox): Promise<TestIndex> {
  const ranks = times(3 * GROUPS, (n) => (n * 37) % (3 * GROUPS));
  return sandbox.filled(
    FIELDS,
    ranks.map((rank) => ({ id: `${rank}`, owner: `${rank % GROUPS}`, title: 'common', rank })),
  );
}

async function page(index: TestIndex, request: Partial<SearchRequest>, key = 'id'): Promise<[string[], number]> {
  const { hits, total } = await index.search({ distinct: 'owner', ...request });
  return [hits.map(({ document }) => document[key] as string), total];
}

export const distinctCases: readonly Case[] = [
  {
    name: 'documents with one value count as one, in any slice and in the total',
    needs: ['distinct', 'sort', 'filter'],
    async run(sandbox) {
      const index = await crowd(sandbox);
      for (const offset of [0, 249, GROUPS - 5, GROUPS, 5000]) {
        for (const limit of [0, 10, 300]) {
          const expected = times(GROUPS, String).slice(offset, offset + limit);
          const request = { sort: byRank('asc'), offset, limit };
          assertSame(await page(index, request), [expected, GROUPS], 'the page', request);
        }
      }
      const last = times(2, (n) => `${3 * GROUPS - 1 - n}`);
      assertSame(await page(index, { sort: byRank('desc'), limit: 2 }), [last, GROUPS], 'the page from the far end');
      for (const total of [0, 1, 777]) {
        const filter = { op: 'gte', field: 'rank', value: 3 * GROUPS - total } as const;
        const first = total > 0 ? [`${filter.value}`] : [];
        assertSame(await page(index, { filter, sort: byRank('asc'), limit: 1 }), [first, total], 'the page of', filter);
      }
    },
  },
  {
    name: 'pages of ties hold each value once',
    needs: ['distinct', 'text', 'prefix'],
    async run(sandbox) {
      const index = await crowd(sandbox);
      for (const text of ['', 'comm']) {
        const owners: string[] = [];
        for (let offset = 0; offset < GROUPS; offset += 240) {
          const [found, total] = await page(index, { text, offset, limit: 240 }, 'owner');
          assertSame(total, GROUPS, 'the total of', { text, offset });
          owners.push(...found);
        }
        assertSameIds(owners, times(GROUPS, String), 'the values on all the pages of', text);
      }
    },
  },
  {
    name: 'the most relevant document stands for the others, as it was written',
    needs: ['distinct', 'text', 'sort'],
    async run(sandbox) {
      const [strong, weak] = [{ title: 'winter' }, { body: 'winter' }];
      const best = { id: 'a2', owner: 'a', rank: 2, wide: 2n ** 60n + 1n, ...strong };
      const index = await sandbox.filled(FIELDS, [
        { id: 'a1', owner: 'a', rank: 2, ...weak },
        best,
        { id: 'a3', owner: 'a', rank: 2, ...weak },
        { id: 'b1', owner: 'b', rank: 1, ...weak },
        { id: 'b2', owner: 'b', rank: 1, title: 'summer' },
        { id: 'c1', owner: 'c', rank: 0, title: 'summer' },
      ]);
      assertSame(await page(index, { text: 'winter' }), [['a2', 'b1'], 2], 'the hits by relevance');
      assertSame(await page(index, { text: 'winter', sort: byRank('asc') }), [['b1', 'a2'], 2], 'the sorted hits');
      assertSame(await page(index, { text: 'nothing' }), [[], 0], 'the hits of a word that no document has');
      const { hits } = await index.search({ text: 'winter', distinct: 'owner' });
      assertSame(hits[0]?.document, best, 'the document of the first hit');
      assertSame((await index.search({ text: 'winter' })).total, 4, 'the total without distinct');
    },
  },
  {
    name: 'values that differ in case, in punctuation or at their far end stay apart',
    needs: ['distinct'],
    async run(sandbox) {
      const long = 'x'.repeat(400);
      const owners = ['a.b', 'ab', 'A', 'a', 'a-b', 'a_b', 'a~20b', '-', '_', '~', '1', '01', '-1', '', '`', '*'];
      owners.push(`${long}1`, `${long}2`);
      const index = await sandbox.filled(
        FIELDS,
        [...owners, ...owners].map((owner, n) => ({ id: `${n}`, owner })),
      );
      const [found, total] = await page(index, {}, 'owner');
      assertSameIds(found, owners, 'the values of the hits');
      assertSame(total, owners.length, 'the total');
    },
  },
  {
    name: 'a value is no longer counted once its documents are gone or have another',
    needs: ['distinct'],
    async run(sandbox) {
      const index = sandbox.index(FIELDS);
      assertSame(await page(index, {}), [[], 0], 'the hits of a missing index');
      await index.put(['a1', 'a2', 'b1', 'c1'].map((id) => ({ id, owner: id.charAt(0) })));
      await index.put([{ id: 'b1', owner: 'a' }]);
      await sandbox.engine.delete(index.schema, ['a1', 'c1']);
      assertSame(await page(index, {}, 'owner'), [['a'], 1], 'the values that are left');
      await sandbox.engine.clear(index.schema);
      assertSame(await page(index, {}), [[], 0], 'the hits of an empty index');
    },
  },
];
