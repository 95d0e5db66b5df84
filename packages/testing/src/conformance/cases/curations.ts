import type { Curation, SearchRequest } from '@scout/core';
import { field, type Case } from '../sandbox';

const FIELDS = [
  field('title', 'string', { weight: 1 }),
  field('shop', 'string', { filter: true }),
  field('rank', 'int32', { sort: true }),
];

const GOODS = [
  ...['a', 'b', 'c', 'd'].map((id, rank) => ({ id, rank, title: 'steel kettle', shop: 'ours' })),
  { id: 'mug', rank: 8, title: 'mug', shop: 'ours' },
  { id: 'foreign', rank: 9, title: 'mug', shop: 'theirs' },
];

const KETTLE: Partial<SearchRequest> = { text: 'kettle', sort: [{ field: 'rank', direction: 'asc', nulls: 'last' }] };

const OURS = { op: 'in', field: 'shop', values: ['ours'] } as const;

const curation = (parts: Partial<Curation>): Curation => ({
  query: 'kettle',
  match: 'exact',
  tags: [],
  pin: [],
  hide: [],
  ...parts,
});

export const curationCases: readonly Case[] = [
  {
    name: 'a pinned document has its position on any page, once, whether or not it matches',
    needs: ['pins', 'text', 'sort'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, GOODS);
      const pinned = [
        { id: 'mug', position: 3 },
        { id: 'd', position: 1 },
      ];
      const order = ['d', 'a', 'mug', 'b', 'c'];
      await index.ranks({ ...KETTLE, pinned }, order);
      for (const offset of [0, 2, 4])
        await index.ranks({ ...KETTLE, pinned, offset, limit: 2 }, order.slice(offset, offset + 2), 5);
      await index.ranks({ ...KETTLE, pinned: [{ id: 'unknown', position: 1 }] }, ['a', 'b', 'c', 'd']);
    },
  },
  {
    name: 'a pinned document never passes the filter by being pinned',
    needs: ['pins', 'text', 'filter'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, GOODS);
      const pinned = [
        { id: 'mug', position: 1 },
        { id: 'foreign', position: 2 },
      ];
      for (const text of ['kettle', '']) await index.finds({ text, pinned, filter: OURS }, ['mug', 'a', 'b', 'c', 'd']);
      await index.finds({ text: 'kettle', pinned, filter: { op: 'in', field: 'shop', values: ['nobody'] } }, []);
    },
  },
  {
    name: 'a curation pins and hides for its text, and never past the filter',
    needs: ['curations', 'text', 'prefix', 'sort', 'filter'],
    async run(sandbox) {
      const curations = [
        curation({ pin: ['mug', 'c', 'foreign'], hide: ['a'] }),
        curation({ query: 'steel', match: 'contains', pin: ['d'] }),
      ];
      const index = await sandbox.filled(FIELDS, GOODS, { curations });
      await index.ranks({ ...KETTLE, text: 'Kettle' }, ['mug', 'c', 'foreign', 'b', 'd']);
      await index.ranks({ ...KETTLE, filter: OURS }, ['mug', 'c', 'b', 'd']);
      await index.ranks({ ...KETTLE, text: 'kettle steel' }, ['d', 'a', 'b', 'c']);
      await index.ranks({ ...KETTLE, text: 'kett' }, ['a', 'b', 'c', 'd']);
    },
  },
  {
    name: 'a curation with tags applies only to a search that names one',
    needs: ['curations', 'text', 'sort'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, GOODS, {
        curations: [curation({ tags: ['sale', 'spring'], pin: ['mug'] })],
      });
      await index.ranks({ ...KETTLE, curationTags: ['spring'] }, ['mug', 'a', 'b', 'c', 'd']);
      for (const curationTags of [undefined, ['winter']])
        await index.ranks({ ...KETTLE, curationTags }, ['a', 'b', 'c', 'd']);
    },
  },
];
