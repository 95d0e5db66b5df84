import type { Filter, SearchDocument } from '@scout/core';
import { field, times, type Case, type Sandbox } from '../sandbox';
import type { TestIndex } from '../test-index';

const FIELDS = [
  field('name', 'string', { filter: true }),
  field('count', 'int32', { filter: true }),
  field('active', 'bool', { filter: true }),
  field('tags', 'string[]', { filter: true }),
  field('sizes', 'int32[]', { filter: true }),
];

const DOCUMENTS: SearchDocument[] = [
  { id: 'full', name: 'a', count: 5, active: true, tags: ['red', 'dark blue'], sizes: [1, 10] },
  { id: 'other', name: 'b', count: -5, active: true, tags: ['blue'], sizes: [5] },
  { id: 'falsy', name: '', count: 0, active: false, tags: [], sizes: [] },
  { id: 'bare' },
];

const filled = (sandbox: Sandbox): Promise<TestIndex> => sandbox.filled(FIELDS, DOCUMENTS);

export const filterCases: readonly Case[] = [
  {
    name: 'in finds a value, also false, 0 and the empty string',
    needs: ['filter'],
    async run(sandbox) {
      const index = await filled(sandbox);
      await index.finds({ op: 'in', field: 'name', values: ['a', 'b', 'unknown'] }, ['full', 'other']);
      await index.finds({ op: 'in', field: 'name', values: [''] }, ['falsy']);
      await index.finds({ op: 'in', field: 'count', values: [0] }, ['falsy']);
      await index.finds({ op: 'in', field: 'count', values: [-5] }, ['other']);
      await index.finds({ op: 'in', field: 'active', values: [false] }, ['falsy']);
      await index.finds({ op: 'in', field: 'active', values: [true, false] }, ['full', 'other', 'falsy']);
    },
  },
  {
    name: 'notIn and comparisons leave out a document that lacks the field',
    needs: ['filter'],
    async run(sandbox) {
      const index = await filled(sandbox);
      await index.finds({ op: 'notIn', field: 'name', values: ['a'] }, ['other', 'falsy']);
      await index.finds({ op: 'notIn', field: 'name', values: ['unknown'] }, ['full', 'other', 'falsy']);
      await index.finds({ op: 'notIn', field: 'count', values: [0, 5] }, ['other']);
      await index.finds({ op: 'notIn', field: 'active', values: [true] }, ['falsy']);
      await index.finds({ op: 'gt', field: 'count', value: 0 }, ['full']);
      await index.finds({ op: 'gte', field: 'count', value: 0 }, ['full', 'falsy']);
      await index.finds({ op: 'lt', field: 'count', value: 0 }, ['other']);
      await index.finds({ op: 'lte', field: 'count', value: 0 }, ['other', 'falsy']);
    },
  },
  {
    name: 'null means that the field is lacking: an empty list or string is present',
    needs: ['filter'],
    async run(sandbox) {
      const index = await filled(sandbox);
      for (const { name } of FIELDS) {
        await index.finds({ op: 'null', field: name }, ['bare']);
        await index.finds({ op: 'notNull', field: name }, ['full', 'other', 'falsy']);
      }
    },
  },
  {
    name: 'on a list, in and comparisons need one element, and notIn needs all',
    needs: ['filter'],
    async run(sandbox) {
      const index = await filled(sandbox);
      await index.finds({ op: 'in', field: 'tags', values: ['blue'] }, ['other']);
      await index.finds({ op: 'in', field: 'tags', values: ['red', 'dark blue'] }, ['full']);
      await index.finds({ op: 'notIn', field: 'tags', values: ['red'] }, ['other', 'falsy']);
      await index.finds({ op: 'notIn', field: 'sizes', values: [10] }, ['other', 'falsy']);
      await index.finds({ op: 'gt', field: 'sizes', value: 5 }, ['full']);
      const between: Filter[] = [
        { op: 'gt', field: 'sizes', value: 4 },
        { op: 'lt', field: 'sizes', value: 6 },
      ];
      await index.finds({ op: 'and', filters: between }, ['full', 'other']);
    },
  },
  {
    name: 'an empty and holds for every document, and an empty or for none',
    needs: ['filter'],
    async run(sandbox) {
      const index = await filled(sandbox);
      const all: Filter = { op: 'and', filters: [] };
      const none: Filter = { op: 'or', filters: [] };
      const one: Filter = { op: 'in', field: 'name', values: ['a'] };
      const everything = DOCUMENTS.map(({ id }) => id);
      await index.finds(all, everything);
      await index.finds(none, []);
      await index.finds({ op: 'or', filters: [one, all] }, everything);
      await index.finds({ op: 'or', filters: [one, none] }, ['full']);
      await index.finds({ op: 'and', filters: [one, all] }, ['full']);
      await index.finds({ op: 'and', filters: [one, none] }, []);
    },
  },
  {
    name: 'fields stay apart when their names hold dots or differ by case',
    needs: ['filter'],
    async run(sandbox) {
      const names = ['code', 'Code', 'author.code', 'author_code', 'author.home.code', '__soft_deleted'];
      const index = await sandbox.filled(
        names.map((name) => field(name, 'string', { filter: true })),
        names.map((name, n) => ({ id: `${n}`, [name]: 'same' })),
      );
      for (const [n, name] of names.entries()) {
        await index.finds({ op: 'in', field: name, values: ['same'] }, [`${n}`]);
        await index.finds({ op: 'notNull', field: name }, [`${n}`]);
      }
    },
  },
  {
    name: 'a list may hold 2,000 values',
    needs: ['filter'],
    async run(sandbox) {
      const uuid = (n: number): string => `3f2b8c1e-7a4d-4e9b-b6c5-${String(n).padStart(12, '0')}`;
      const documents = [0, 1999, 2000].map((count) => ({ id: uuid(count), name: uuid(count), count }));
      const index = await sandbox.filled(FIELDS, documents);
      const lists = { id: times(2000, uuid), name: times(2000, uuid), count: times(2000, (n) => n) };
      for (const [name, values] of Object.entries(lists)) {
        await index.finds({ op: 'in', field: name, values }, [uuid(0), uuid(1999)]);
        await index.finds({ op: 'notIn', field: name, values }, [uuid(2000)]);
      }
    },
  },
];
