import type { SearchDocument } from '@scout/core';
import { assertSame } from '../assertions';
import { assertCounts, facetOf, falling } from '../facet-counts';
import { field, times, type Case } from '../sandbox';
import { hitIds } from '../test-index';

const FACET = { facet: true, filter: true };

const FIELDS = [
  field('title', 'string', { weight: 1 }),
  field('brand', 'string', FACET),
  field('tags', 'string[]', FACET),
  field('sold', 'bool', FACET),
];

const GOODS: SearchDocument[] = [
  { id: '1', title: 'kettle', brand: 'North Star', tags: ['red', 'steel'], sold: true },
  { id: '2', title: 'kettle', brand: 'North Star', tags: ['red'], sold: true },
  { id: '3', title: 'toaster', brand: 'North Star', tags: ['red', 'steel', 'wide'], sold: false },
  { id: '4', title: 'kettle', brand: 'Starling', tags: [], sold: true },
  { id: '5', title: 'toaster', brand: 'Starling' },
  { id: '6', title: 'toaster', brand: '1984' },
  { id: '7', title: 'toaster' },
];

export const facetCases: readonly Case[] = [
  {
    name: 'values have their own type, come by frequency, and count all matches whatever the page',
    needs: ['facets', 'text', 'filter'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, GOODS);
      for (const page of [{ limit: 0 }, { offset: 2, limit: 1 }, { offset: 50, limit: 5 }]) {
        await assertCounts(facetOf(index, { field: 'brand' }, page), 'a string', [
          ['North Star', 3],
          ['Starling', 2],
          ['1984', 1],
        ]);
      }
      await assertCounts(facetOf(index, { field: 'sold' }), 'a boolean', [
        [true, 3],
        [false, 1],
      ]);
      await assertCounts(facetOf(index, { field: 'tags' }), 'a list', [
        ['red', 3],
        ['steel', 2],
        ['wide', 1],
      ]);
      await assertCounts(facetOf(index, { field: 'brand' }, { text: 'kettle' }), 'a search for text', [
        ['North Star', 2],
        ['Starling', 1],
      ]);
      const filter = { op: 'in', field: 'sold', values: [false] } as const;
      await assertCounts(facetOf(index, { field: 'brand' }, { filter }), 'a filtered search', [['North Star', 1]]);
      for (const nothing of [{ text: 'xylophone' }, { text: '*' }, { filter: { op: 'or', filters: [] } } as const]) {
        await assertCounts(facetOf(index, { field: 'brand' }, nothing), 'a search without hits', []);
      }
      await assertCounts(facetOf(sandbox.index(FIELDS), { field: 'brand' }), 'a missing index', []);
    },
  },
  {
    name: 'a list counts once for each distinct element',
    needs: ['facets'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, [
        { id: '1', tags: ['a', 'b', 'b', 'b'] },
        { id: '2', tags: ['a'] },
      ]);
      await assertCounts(facetOf(index, { field: 'tags' }), 'a list with repeats', [
        ['a', 2],
        ['b', 1],
      ]);
    },
  },
  {
    name: 'facet values that differ only in case or punctuation stay apart',
    needs: ['facets'],
    async run(sandbox) {
      const [documents, counts] = falling('brand', [
        'C',
        'C++',
        'C#',
        'c',
        'café',
        'cafe',
        '5',
        '05',
        'true',
        '"a" <b>',
      ]);
      await assertCounts(facetOf(await sandbox.filled(FIELDS, documents), { field: 'brand' }), 'like strings', counts);
    },
  },
  {
    name: 'each facet has its own cap, and its total is the number of all distinct values',
    needs: ['facets'],
    async run(sandbox) {
      const rare = times(300, (n) => ({ id: `rare${n}`, brand: `brand${n}` }));
      const index = await sandbox.filled(FIELDS, [...rare, ...GOODS]);
      const { facets } = await index.search({
        facets: [
          { field: 'brand', limit: 2 },
          { field: 'tags', limit: 1 },
        ],
      });
      await assertCounts(
        Promise.resolve(facets?.brand),
        'a facet of two',
        [
          ['North Star', 3],
          ['Starling', 2],
        ],
        303,
      );
      await assertCounts(Promise.resolve(facets?.tags), 'a facet of one', [['red', 3]], 3);
      assertSame((await facetOf(index, { field: 'brand', limit: 1000 }))?.values.length, 303, 'the number of values');
    },
  },
  {
    name: 'the text of a facet picks values by their words',
    needs: ['facets'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, GOODS);
      const picks = (text: string, ...values: [string, number][]): Promise<void> =>
        assertCounts(facetOf(index, { field: 'brand', text }), `the text '${text}'`, values);
      await picks('STAR', ['North Star', 3], ['Starling', 2]);
      await picks('north st', ['North Star', 3]);
      await picks('(starl*', ['Starling', 2]);
      for (const text of ['ling', 'starlong', 'tags:red']) await picks(text);
      await assertCounts(facetOf(index, { field: 'tags', text: 'ste' }), 'text on a list', [['steel', 2]]);
    },
  },
  {
    name: "a facet's own filter takes the place of the search's, for that facet alone",
    needs: ['facets', 'filter', 'text'],
    async run(sandbox) {
      const { hits, total, facets } = await (
        await sandbox.filled(FIELDS, GOODS)
      ).search({
        text: 'kettle',
        filter: { op: 'in', field: 'brand', values: ['Starling'] },
        facets: [
          { field: 'brand', limit: 10, filter: { op: 'and', filters: [] } },
          { field: 'tags', limit: 10, filter: { op: 'in', field: 'id', values: ['2', '3'] } },
          { field: 'sold', limit: 10 },
        ],
      });
      assertSame([hitIds(hits), total], [['4'], 1], 'the hits and the total');
      await assertCounts(Promise.resolve(facets?.brand), 'an open facet', [
        ['North Star', 2],
        ['Starling', 1],
      ]);
      await assertCounts(Promise.resolve(facets?.tags), 'a facet with another filter', [['red', 1]]);
      await assertCounts(Promise.resolve(facets?.sold), 'a facet without a filter', [[true, 1]]);
    },
  },
  {
    name: 'facets count documents in a grouped search too',
    needs: ['facets', 'groups'],
    async run(sandbox) {
      const found = facetOf(
        await sandbox.filled(FIELDS, GOODS),
        { field: 'sold' },
        { group: { field: 'brand', limit: 1 }, limit: 1 },
      );
      await assertCounts(found, 'a grouped search', [
        [true, 3],
        [false, 1],
      ]);
    },
  },
];
