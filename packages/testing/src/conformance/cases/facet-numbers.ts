import { assertSame } from '../assertions';
import { assertCounts, facetOf, falling } from '../facet-counts';
import { field, times, type Case } from '../sandbox';

const NUMBER = { facet: true, filter: true, sort: true };

const FIELDS = [field('year', 'int32', NUMBER), field('serial', 'int64', NUMBER), field('price', 'float', NUMBER)];

const SIX_HUNDRED = [...times(600, (n) => ({ id: `${n}`, year: n % 300, price: (n % 4) / 2 })), { id: 'bare' }];

export const facetNumberCases: readonly Case[] = [
  {
    name: 'the values of a number field are numbers, and bigints beyond 2^53',
    needs: ['facets'],
    async run(sandbox) {
      const samples = {
        year: [1965, -5, 0],
        serial: [2n ** 53n + 1n, 2n ** 53n + 3n, 2 ** 40, -7],
        price: [19.99, 0.5, -3],
      };
      const made = Object.entries(samples).map(([name, values]) => [name, ...falling(name, values)] as const);
      const index = await sandbox.filled(
        FIELDS,
        made.flatMap(([, documents]) => documents),
      );
      for (const [name, , counts] of made) await assertCounts(facetOf(index, { field: name }), name, counts);
    },
  },
  {
    name: 'stats cover all the matches, whatever the cap',
    needs: ['facets', 'filter'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, SIX_HUNDRED);
      const year = await facetOf(index, { field: 'year', limit: 2 });
      assertSame(
        [year?.total, year?.stats],
        [300, { min: 0, max: 299, sum: 89_700, avg: 149.5 }],
        'the total and the stats',
      );
      const price = await facetOf(
        index,
        { field: 'price', limit: 1 },
        { filter: { op: 'lt', field: 'year', value: 4 } },
      );
      assertSame(price?.stats, { min: 0, max: 1.5, sum: 6, avg: 0.75 }, 'the stats of a filtered search');
      assertSame(
        (await facetOf(index, { field: 'serial' }))?.stats,
        undefined,
        'the stats of a field that no match has',
      );
    },
  },
  {
    name: 'ranges hold their start and not their end, may overlap, and come as asked',
    needs: ['facets'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, SIX_HUNDRED);
      const ranges = [
        { label: 'late', from: 290 },
        { label: 'none: [a, b]', from: 1000, to: 2000 },
        { label: 'early', to: 100 },
        { label: '50 to 150', from: 50, to: 150 },
      ];
      await assertCounts(facetOf(index, { field: 'year', ranges }), 'ranges', [
        ['late', 20],
        ['none: [a, b]', 0],
        ['early', 200],
        ['50 to 150', 200],
      ]);
      const halves = [
        { label: 'low', to: 0.5 },
        { label: 'high', from: 0.5 },
      ];
      await assertCounts(facetOf(index, { field: 'price', ranges: halves }), 'ranges of floats', [
        ['low', 150],
        ['high', 450],
      ]);
      await assertCounts(
        facetOf(sandbox.index(FIELDS), { field: 'price', ranges: halves }),
        'ranges in a missing index',
        [
          ['low', 0],
          ['high', 0],
        ],
      );
    },
  },
];
