import assert from 'node:assert';
import type { SearchDocument } from '@scout/core';
import { assertSame } from '../assertions';
import { field, times, type Case, type Sandbox } from '../sandbox';
import { hitIds, type TestIndex } from '../test-index';

// Words that must not match are far from every word that may, so that these cases hold with typo tolerance too.
const FIELDS = [
  field('title', 'string', { weight: 3 }),
  field('author.name', 'string', { weight: 1 }),
  field('tags', 'string[]', { weight: 1 }),
  field('shelf', 'string', { filter: true }),
];

const BOOKS: SearchDocument[] = [
  { id: 'dune', title: 'Dune', 'author.name': 'Frank Herbert', tags: ['desert', 'giant worms'], shelf: 'upstairs' },
  { id: 'messiah', title: 'Dune Messiah', 'author.name': 'Frank Herbert', tags: [], shelf: 'cellar' },
  { id: 'foundation', title: 'Foundation', 'author.name': 'Isaac Asimov', tags: ['empire'], shelf: 'cellar' },
  { id: 'martian', title: 'The Martian Chronicles', 'author.name': 'Ray Bradbury' },
  { id: 'bare' },
];

const library = (sandbox: Sandbox): Promise<TestIndex> => sandbox.filled(FIELDS, BOOKS);

export const textCases: readonly Case[] = [
  {
    name: 'empty text matches every document, also where no field has a weight',
    async run(sandbox) {
      const ids = BOOKS.map(({ id }) => id);
      await (await library(sandbox)).finds('', ids);
      await (await sandbox.filled([field('shelf', 'string')], BOOKS)).finds('', ids);
    },
  },
  {
    name: 'every word must match, in any order, case and field',
    needs: ['text'],
    async run(sandbox) {
      const index = await library(sandbox);
      await index.finds('dune', ['dune', 'messiah']);
      await index.finds('  DUNE  ', ['dune', 'messiah']);
      await index.finds('messiah dune', ['messiah']);
      await index.finds('herbert messiah', ['messiah']);
      await index.finds('dune foundation', []);
      await index.finds('dune xylophone', []);
      await index.finds('xylophone dune', []);
    },
  },
  {
    name: 'lists are searched, and fields without a weight are not',
    needs: ['text'],
    async run(sandbox) {
      const index = await library(sandbox);
      await index.finds('worms', ['dune']);
      await index.finds('desert herbert', ['dune']);
      await index.finds('cellar', []);
      await index.finds('bare', []);
    },
  },
  {
    name: 'the strings inside objects are searched, and their keys are not',
    needs: ['text'],
    async run(sandbox) {
      const index = await sandbox.filled(
        [field('details', 'object', { weight: 1 }), field('parts', 'object[]', { weight: 1 })],
        [
          { id: '1', details: { publisher: { city: 'Philadelphia' } }, parts: [{ heading: 'Arrival' }] },
          { id: '2', details: { publisher: { city: 'London' } }, parts: [{ heading: 'One' }, { heading: 'Prophet' }] },
        ],
      );
      await index.finds('philadelphia', ['1']);
      await index.finds('prophet', ['2']);
      await index.finds('publisher', []);
    },
  },
  {
    name: 'text without a word matches nothing',
    needs: ['text'],
    async run(sandbox) {
      const index = await library(sandbox);
      for (const text of ['*', '---', '?!', '""', '( )', '%', '\\', '`', ' ']) await index.finds(text, []);
    },
  },
  {
    name: 'what looks like syntax is text',
    needs: ['text'],
    async run(sandbox) {
      const index = await library(sandbox);
      const wrapped = ['"dune', 'dune"', "'dune'", '(dune', 'dune)', '{dune}', '[dune', '`dune`', 'dune*', '^dune'];
      for (const text of [...wrapped, '-dune', '+dune', 'dune\\', 'dune;', 'dune &', 'dune\n', 'dune\0']) {
        await index.finds(text, ['dune', 'messiah']);
      }
      for (const text of ['dune -messiah', '"messiah dune"', 'dune && messiah']) await index.finds(text, ['messiah']);
      for (const text of ['dune OR foundation', 'dune || foundation', 'dune NOT asimov', 'NEAR(dune messiah)']) {
        await index.finds(text, []);
      }
      for (const text of ['title:dune', 'dune&query_by=*', "dune' OR '1'='1"]) await index.finds(text, []);
    },
  },
  {
    name: 'a word is found as it is written, in any script and with its punctuation',
    needs: ['text'],
    async run(sandbox) {
      const titles = ['Spider-Man', "Ocean's Eleven", '1984', 'Война и мир', 'Οδύσσεια', '東京物語', 'गोदान', '기생충'];
      const documents = titles.map((title, n) => ({ id: `${n}`, title }));
      const index = await sandbox.filled(FIELDS, documents);
      for (const { id, title } of documents) await index.finds(title, [id]);
    },
  },
  {
    name: 'the last word is a prefix, and no other is',
    needs: ['text', 'prefix'],
    async run(sandbox) {
      const index = await library(sandbox);
      await index.finds('found', ['foundation']);
      await index.finds('martian chr', ['martian']);
      await index.finds('chr martian', []);
      await index.finds('nicles', []);
    },
  },
  {
    name: 'a prefix finds every word that it begins',
    needs: ['text', 'prefix'],
    async run(sandbox) {
      const documents = times(111, (n) => ({ id: `${n}`, title: `part${n}` }));
      const index = await sandbox.filled(FIELDS, [...documents, ...BOOKS]);
      const ids = documents.map(({ id }) => id);
      await index.finds('par', ids);
    },
  },
  {
    name: 'accents count on neither side',
    needs: ['text', 'accents'],
    async run(sandbox) {
      const titles = { accented: 'Éléphant à Noël', plain: 'Elephant a Noel', other: 'Dune' };
      const documents = Object.entries(titles).map(([id, title]) => ({ id, title }));
      const index = await sandbox.filled(FIELDS, documents);
      for (const text of ['elephant', 'ÉLÉPHANT', 'à noël', 'a noel']) await index.finds(text, ['accented', 'plain']);
    },
  },
  {
    name: 'a typo is forgiven',
    needs: ['text', 'typos'],
    async run(sandbox) {
      await (await library(sandbox)).finds('foundasion', ['foundation']);
    },
  },
  {
    name: 'a match in a heavier field ranks first, with a higher score',
    needs: ['text'],
    async run(sandbox) {
      const documents = [
        { id: 'left', left: 'winter garden', right: 'summer house' },
        { id: 'right', left: 'summer house', right: 'winter garden' },
        ...times(5, (n) => ({ id: `${n}`, left: 'other words', right: 'nothing here' })),
      ];
      for (const order of [['left', 'right'] as const, ['right', 'left'] as const]) {
        const fields = ['left', 'right'].map((name) => field(name, 'string', { weight: name === order[0] ? 10 : 1 }));
        const { hits } = await (await sandbox.filled(fields, documents)).search({ text: 'winter' });
        const ids = hitIds(hits);
        assertSame(ids, order, 'the order when the heavier field is', order[0]);
        const [first, second] = hits.map(({ score }) => score);
        if (first !== undefined) assert.ok(first > (second ?? NaN), `The scores ${first} and ${second} do not fall.`);
      }
    },
  },
  {
    name: 'text and a filter must both hold',
    needs: ['text', 'filter'],
    async run(sandbox) {
      const index = await library(sandbox);
      await index.finds({ text: 'dune', filter: { op: 'in', field: 'shelf', values: ['cellar'] } }, ['messiah']);
      await index.finds({ text: 'dune', filter: { op: 'null', field: 'shelf' } }, []);
      await index.finds({ text: 'dune', filter: { op: 'or', filters: [] } }, []);
    },
  },
];
