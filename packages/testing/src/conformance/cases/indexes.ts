import assert from 'node:assert';
import { assertSame } from '../assertions';
import { field, times, type Case } from '../sandbox';

const FIELDS = [field('title', 'string', { weight: 1, filter: true })];
const DUNE = { id: '1', title: 'Dune' };
const EMMA = { id: '2', title: 'Emma' };

export const indexCases: readonly Case[] = [
  {
    name: 'has a name and declares its capabilities',
    async run({ engine }) {
      assert.match(engine.name, /\S/);
      for (const capability of engine.capabilities) assert.match(capability, /^[a-z]/);
    },
  },
  {
    name: 'create and drop say whether they did anything, and list follows',
    async run(sandbox) {
      const { engine } = sandbox;
      const { schema } = sandbox.index(FIELDS);
      assertSame(await sandbox.listed(), [], 'the list before create');
      assertSame(await engine.create(schema), true, 'the answer of the first create');
      assertSame(await engine.create(schema), false, 'the answer of the second create');
      assertSame(await sandbox.listed(), [schema.name], 'the list after create');
      assertSame(await engine.drop(schema.name), true, 'the answer of the first drop');
      assertSame(await engine.drop(schema.name), false, 'the answer of the second drop');
      assertSame(await sandbox.listed(), [], 'the list after drop');
    },
  },
  {
    name: 'upsert creates a missing index, and create leaves its documents',
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, [DUNE]);
      assertSame(await sandbox.listed(), [index.schema.name], 'the list after upsert');
      assertSame(await sandbox.engine.create(index.schema), false, 'the answer of create after upsert');
      await index.holds([DUNE]);
    },
  },
  {
    name: 'exactly one of several creates at once succeeds',
    async run(sandbox) {
      const index = sandbox.index(FIELDS);
      const answers = await Promise.all(times(6, () => sandbox.engine.create({ ...index.schema })));
      assertSame(answers.filter(Boolean).length, 1, 'the number of creates that answer true');
      assertSame(await sandbox.listed(), [index.schema.name], 'the list');
      await index.put([DUNE]);
      await index.holds([DUNE]);
    },
  },
  {
    name: 'first writes at once all land in one index',
    async run(sandbox) {
      const index = sandbox.index(FIELDS);
      const documents = times(6, (n) => ({ id: `${n}`, title: 'Dune' }));
      await Promise.all(documents.map((document) => index.put([document])));
      await index.holds(documents);
    },
  },
  {
    name: 'a missing index reads as an empty one, and reading does not create it',
    async run(sandbox) {
      const index = sandbox.index(FIELDS);
      await index.holds([]);
      if (sandbox.engine.capabilities.has('text')) await index.finds('dune', []);
      if (sandbox.engine.capabilities.has('filter')) await index.finds({ op: 'null', field: 'title' }, []);
      assertSame(await sandbox.listed(), [], 'the list after reading');
    },
  },
  {
    name: 'removing from a missing index is no error',
    async run(sandbox) {
      const { engine } = sandbox;
      const index = sandbox.index(FIELDS);
      await engine.delete(index.schema, ['1']);
      if (engine.capabilities.has('filter')) await engine.deleteWhere(index.schema, { op: 'notNull', field: 'title' });
      await engine.clear(index.schema);
      await index.holds([]);
    },
  },
  {
    name: 'drop takes the documents along, and the next write starts afresh',
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, [DUNE]);
      await sandbox.engine.drop(index.schema.name);
      await index.holds([]);
      await index.put([EMMA]);
      await index.holds([EMMA]);
    },
  },
  {
    name: 'a dropped name can be used with other fields',
    async run(sandbox) {
      const before = sandbox.index(FIELDS, 'books');
      await before.put([DUNE]);
      await sandbox.engine.drop(before.schema.name);
      const after = sandbox.index([field('title', 'int32', { filter: true })], 'books');
      await after.put([{ id: '1', title: 1984 }]);
      await after.holds([{ id: '1', title: 1984 }]);
    },
  },
  {
    name: 'clear removes the documents and keeps the index',
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, [DUNE, EMMA]);
      await sandbox.engine.clear(index.schema);
      await index.holds([]);
      await sandbox.engine.clear(index.schema);
      assertSame(await sandbox.listed(), [index.schema.name], 'the list after clear');
      await index.put([EMMA]);
      await index.holds([EMMA]);
      if (!sandbox.engine.capabilities.has('text')) return;
      await index.finds('dune', []);
      await index.finds('emma', ['2']);
    },
  },
  {
    name: 'indexes with similar names stay apart',
    async run(sandbox) {
      const names = ['books', 'Books', 'books_1', 'books.1', 'books-1', 'books~1'];
      const indexes = names.map((name) => ({ index: sandbox.index(FIELDS, name), own: [{ id: '1', title: name }] }));
      for (const { index, own } of indexes) await index.put(own);
      assertSame(await sandbox.listed(), indexes.map(({ index }) => index.schema.name).sort(), 'the list');
      for (const { index, own } of indexes) {
        await index.holds(own);
        await sandbox.engine.clear(index.schema);
        await sandbox.engine.drop(index.schema.name);
      }
    },
  },
  {
    name: 'every method works after close, on the same data',
    async run(sandbox) {
      const { engine } = sandbox;
      const index = sandbox.index(FIELDS);
      const steps: (() => Promise<unknown>)[] = [
        () => engine.close(),
        async () => assertSame(await engine.create(index.schema), true, 'the answer of create'),
        () => index.put([DUNE, EMMA]),
        async () => assertSame(await sandbox.listed(), [index.schema.name], 'the list'),
        () => engine.delete(index.schema, ['2']),
        () => index.finds('', ['1']),
        () => index.holds([DUNE]),
        () => engine.clear(index.schema),
        () => index.holds([]),
        async () => assertSame(await engine.drop(index.schema.name), true, 'the answer of drop'),
      ];
      for (const step of steps) {
        await engine.close();
        await step();
      }
    },
  },
];
