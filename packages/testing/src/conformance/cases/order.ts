import assert from 'node:assert';
import type { FieldType, Scalar, SearchRequest, SortKey } from '@scout/core';
import { assertSame, assertSameIds } from '../assertions';
import { field, times, type Case, type Sandbox } from '../sandbox';
import { hitIds, type TestIndex } from '../test-index';

const COUNT = 700;

const ASCENDING: readonly (readonly [FieldType, readonly Scalar[]])[] = [
  ['int32', [-10, -9, 0, 9, 10]],
  ['int64', [-(2n ** 53n) - 1n, -1, 0, 2 ** 40, 2n ** 53n + 3n, 2n ** 53n + 4n, 2n ** 53n + 5n]],
  ['float', [-10.5, -0.25, 0, 0.25, 9.5, 10]],
  ['string', ['ant', 'antelope', 'bee', 'zebra']],
  ['bool', [false, true]],
];

function by(name: string, direction: SortKey['direction'], nulls: SortKey['nulls'] = 'last'): SortKey {
  return { field: name, direction, nulls };
}

/** Documents whose ids are their ranks, written in another order. */
function crowd(sandbox: Sandbox): Promise<TestIndex> {
  const flags = { sort: true, filter: true };
  const ranks = times(COUNT, (n) => (n * 37) % COUNT);
  return sandbox.filled(
    [field('title', 'string', { weight: 1 }), field('rank', 'int32', flags), field('group', 'int32', flags)],
    ranks.map((rank) => ({ id: `${rank}`, title: 'common', rank, group: rank % 2 })),
  );
}

async function pagesAgree(index: TestIndex, request: Partial<SearchRequest>): Promise<void> {
  const paged: string[] = [];
  for (let offset = 0; offset < COUNT; offset += 90)
    paged.push(...(await index.ids({ ...request, offset, limit: 90 })));
  assertSameIds(paged, times(COUNT, String), 'the hits of all the pages of', request);
  assertSame(await index.ids({ ...request, limit: COUNT }), paged, 'one long page beside short ones, for', request);
}

export const orderCases: readonly Case[] = [
  ...ASCENDING.map(([type, values]): Case => ({
    name: `${type} sorts both ways, with nulls first or last`,
    needs: ['sort'],
    async run(sandbox) {
      const documents = values.map((value, n) => ({ id: `${n}`, value }));
      const [odd, even] = [documents.filter((_, n) => n % 2), documents.filter((_, n) => n % 2 === 0)];
      const index = await sandbox.filled([field('value', type, { sort: true })], [...odd, { id: 'null' }, ...even]);
      for (const direction of ['asc', 'desc'] as const) {
        const ids = (direction === 'asc' ? documents : documents.toReversed()).map(({ id }) => id);
        for (const nulls of ['first', 'last'] as const) {
          const sort = [by('value', direction, nulls)];
          const expected = nulls === 'first' ? ['null', ...ids] : [...ids, 'null'];
          assertSame(await index.ids({ sort }), expected, 'the order of', sort);
        }
      }
    },
  })),
  {
    name: 'a later key orders the ties of an earlier one',
    needs: ['sort'],
    async run(sandbox) {
      const index = await crowd(sandbox);
      const ids = await index.ids({ sort: [by('group', 'desc'), by('rank', 'asc')], offset: 348, limit: 4 });
      assertSame(ids, ['697', '699', '0', '2'], 'the hits where the group changes');
    },
  },
  {
    name: 'a sort overrides relevance, and _score is a key like another',
    needs: ['text', 'sort'],
    async run(sandbox) {
      const fields = [
        field('title', 'string', { weight: 10 }),
        field('body', 'string', { weight: 1 }),
        field('year', 'int32', { sort: true }),
      ];
      const strong = { title: 'winter', body: 'summer' };
      const weak = { title: 'summer', body: 'winter' };
      const documents = [strong, weak, strong, weak].map((texts, year) => ({ id: `${year}`, year, ...texts }));
      const index = await sandbox.filled(fields, documents);
      const orders: [string, SortKey[], string[]][] = [
        ['winter', [by('year', 'desc')], ['3', '2', '1', '0']],
        ['winter', [by('_score', 'desc'), by('year', 'desc')], ['2', '0', '3', '1']],
        ['winter', [by('_score', 'asc'), by('year', 'asc')], ['1', '3', '0', '2']],
        ['', [by('_score', 'desc'), by('year', 'asc')], ['0', '1', '2', '3']],
      ];
      for (const [text, sort, ids] of orders) {
        assertSame(await index.ids({ text, sort }), ids, 'the order of', { text, sort });
      }
    },
  },
  {
    name: 'ties keep one order from page to page',
    async run(sandbox) {
      const index = await crowd(sandbox);
      await pagesAgree(index, {});
      if (sandbox.engine.capabilities.has('text')) await pagesAgree(index, { text: 'common' });
      if (sandbox.engine.capabilities.has('sort')) await pagesAgree(index, { sort: [by('group', 'asc')] });
    },
  },
  {
    name: 'any offset and limit give that slice, and the true total',
    needs: ['sort'],
    async run(sandbox) {
      const index = await crowd(sandbox);
      for (const offset of [0, 7, 249, 250, 333, 695, COUNT, 5000]) {
        for (const limit of [1, 10, 250, 251, 600, 100_000]) {
          const { hits, total } = await index.search({ sort: [by('rank', 'asc')], offset, limit });
          const ids = hitIds(hits);
          const expected = times(COUNT, String).slice(offset, offset + limit);
          assertSame({ ids, total }, { ids: expected, total: COUNT }, 'the page', { offset, limit });
        }
      }
    },
  },
  {
    name: 'a limit of 0 gives the total alone, with the raw answer',
    async run(sandbox) {
      const index = await crowd(sandbox);
      const { hits, total, raw } = await index.search({ limit: 0 });
      assertSame({ hits, total }, { hits: [], total: COUNT }, 'the result');
      assert.notStrictEqual(raw, undefined, 'The result has no raw answer.');
      if (!sandbox.engine.capabilities.has('filter')) return;
      const filtered = await index.search({ limit: 0, filter: { op: 'lt', field: 'rank', value: 300 } });
      assertSame(filtered.total, 300, 'the total with a filter');
    },
  },
];
