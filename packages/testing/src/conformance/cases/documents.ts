import assert from 'node:assert';
import type { SearchDocument } from '@scout/core';
import { assertSame, assertSameIds } from '../assertions';
import { AWKWARD_FLOATS, AWKWARD_IDS, AWKWARD_INTEGERS, AWKWARD_STRINGS } from '../samples';
import { field, type Case } from '../sandbox';

const BOOK = [
  field('title', 'string', { optional: false, weight: 1, filter: true }),
  field('year', 'int32', { filter: true, sort: true }),
  field('tags', 'string[]', { filter: true }),
];

export const documentCases: readonly Case[] = [
  {
    name: 'come back as they went in, without additions',
    async run(sandbox) {
      const flags = { filter: true };
      const fields = [
        ...(['string', 'int32', 'int64', 'float', 'bool'] as const).flatMap((type) => [
          field(`one_${type}`, type, { ...flags, sort: true }),
          field(`many_${type}`, `${type}[]`, flags),
        ]),
        field('author.name', 'string', { ...flags, weight: 1, facet: true }),
        field('place', 'geopoint'),
        field('details', 'object'),
        field('parts', 'object[]'),
      ];
      const documents: SearchDocument[] = [
        {
          id: 'scalars',
          one_string: 'Dune',
          one_int32: -(2 ** 31),
          one_int64: 2 ** 40,
          one_float: 1.5,
          one_bool: true,
        },
        { id: 'falsy', one_string: '', one_int32: 0, one_int64: 0, one_float: 0, one_bool: false },
        { id: 'lists', many_string: ['b', 'a', 'b'], many_int32: [2 ** 31 - 1, 1], many_bool: [true, false] },
        { id: 'empty', many_string: [], many_int32: [], many_int64: [], many_float: [], many_bool: [] },
        { id: 'shapes', 'author.name': 'Frank Herbert', place: [48.85, 2.35] },
        {
          id: 'nested',
          details: { size: { pages: 412 }, binding: 'cloth' },
          parts: [{ name: 'one' }, { name: 'two' }],
        },
        { id: 'bare' },
      ];
      await (await sandbox.filled(fields, documents)).holds(documents);
    },
  },
  {
    name: 'keep awkward strings, doubles and 64-bit integers exactly',
    async run(sandbox) {
      const fields = [
        field('text', 'string', { weight: 1, filter: true }),
        field('float', 'float', { filter: true }),
        field('integer', 'int64', { filter: true }),
        field('integers', 'int64[]', { filter: true }),
      ];
      const documents: SearchDocument[] = [
        ...AWKWARD_STRINGS.map((text, n) => ({ id: `s${n}`, text })),
        ...AWKWARD_FLOATS.map((float, n) => ({ id: `f${n}`, float })),
        ...AWKWARD_INTEGERS.map((integer, n) => ({ id: `i${n}`, integer })),
        { id: 'list', integers: [...AWKWARD_INTEGERS], text: '9007199254740993' },
      ];
      await (await sandbox.filled(fields, documents)).holds(documents);
    },
  },
  {
    name: 'keep undeclared keys, and any JSON in a field that is not indexed',
    async run(sandbox) {
      const documents: SearchDocument[] = [
        { id: '1', title: 'Dune', extra: { list: [1, 'two', null, { three: true }] }, 'other.key': 5 },
        { id: '2', title: 'Emma', payload: { list: [1, 'two', null], empty: {} } },
        { id: '3', title: 'Ulysses', payload: 42 },
      ];
      await (await sandbox.filled([...BOOK, field('payload', 'string', { index: false })], documents)).holds(documents);
    },
  },
  {
    name: 'never show a field that is not stored, which can still be searched',
    async run(sandbox) {
      const fields = [...BOOK, field('notes', 'string', { store: false, weight: 1, filter: true })];
      const index = await sandbox.filled(fields, [{ id: '1', title: 'Dune', notes: 'sandworms' }]);
      await index.holds([{ id: '1', title: 'Dune' }]);
      const { capabilities } = sandbox.engine;
      if (capabilities.has('text')) await index.finds('sandworms', ['1']);
      if (capabilities.has('filter')) await index.finds({ op: 'in', field: 'notes', values: ['sandworms'] }, ['1']);
    },
  },
  {
    name: 'are replaced whole',
    async run(sandbox) {
      const index = await sandbox.filled(BOOK, [{ id: '1', title: 'Dune', year: 1965, tags: ['desert'], extra: 1 }]);
      await index.put([{ id: '1', title: 'Persuasion' }]);
      await index.holds([{ id: '1', title: 'Persuasion' }]);
      if (sandbox.engine.capabilities.has('text')) {
        await index.finds('dune', []);
        await index.finds('persuasion', ['1']);
      }
      if (sandbox.engine.capabilities.has('filter')) {
        await index.finds({ op: 'in', field: 'tags', values: ['desert'] }, []);
        await index.finds({ op: 'gt', field: 'year', value: 0 }, []);
        await index.finds({ op: 'null', field: 'year' }, ['1']);
      }
    },
  },
  {
    name: 'can be written again, also none, and are left as the caller gave them',
    async run(sandbox) {
      const make = (): SearchDocument[] => [{ id: '1', title: 'Dune', tags: ['b', 'a'] }];
      const documents = make();
      const index = await sandbox.filled(BOOK, documents);
      await index.put(documents);
      await index.put([]);
      assertSame(documents, make(), "the caller's documents after upsert");
      await index.holds(make());
    },
  },
  {
    name: 'are rejected one at a time, with a reason, and the old version stays',
    async run(sandbox) {
      const old = { id: 'wrong-type', title: 'Dune', year: 1965 };
      const index = await sandbox.filled(BOOK, [old]);
      const [first, middle, last] = [
        { id: 'first', title: 'Emma' },
        { id: 'middle', title: 'Ivanhoe' },
        { id: 'last', title: 'Ulysses' },
      ] as const;
      const rejections = await sandbox.engine.upsert(index.schema, [
        first,
        { id: 'no-title', year: 1999 },
        { id: 'wrong-type', title: 'Dune', year: 'long ago' },
        middle,
        { id: 'overflow', title: 'Dune', year: 2 ** 31 },
        { id: 'null-element', title: 'Dune', tags: ['desert', null] },
        last,
      ]);
      const culprits: Record<string, string> = {
        'no-title': 'title',
        'wrong-type': 'year',
        overflow: 'year',
        'null-element': 'tags',
      };
      const rejected = rejections.map(({ id }) => id);
      assertSameIds(rejected, Object.keys(culprits), 'the rejected ids');
      for (const { id, reason } of rejections) {
        assert.ok(reason.includes(culprits[id] ?? ''), `The reason for '${id}' does not name the field: ${reason}`);
      }
      await index.holds([old, first, middle, last]);
    },
  },
  {
    name: 'have ids that are told apart, and can be deleted one at a time',
    async run(sandbox) {
      const ids = sandbox.encoded(AWKWARD_IDS);
      const documents = ids.map((id) => ({ id, title: `book ${id}` }));
      const index = sandbox.index(BOOK);
      for (const document of documents) await index.put([document]);
      await index.holds(documents);
      for (const [position, id] of ids.entries()) {
        await sandbox.engine.delete(index.schema, [id]);
        assertSameIds(await index.ids(), ids.slice(position + 1), 'what is left after deleting', id);
      }
    },
  },
];
