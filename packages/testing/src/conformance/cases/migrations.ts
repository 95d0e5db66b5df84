import type { IndexSchema } from '@scout/core';
import { assertRefused, assertSame, assertSameIds } from '../assertions';
import { field, type Case, type Sandbox } from '../sandbox';

const TITLE = field('title', 'string', { weight: 1, optional: false });
const GENRE = field('genre', 'string', { filter: true, optional: false });
const PAGES = field('pages', 'int32', { filter: true, sort: true, optional: false });

const OLD = { id: 'old', title: 'Dune', genre: 'sf' };
const NEW = { id: 'new', title: 'Dune Messiah', pages: 256 };

async function assertChanges({ generations }: Sandbox, schema: IndexSchema, ...expected: string[]): Promise<void> {
  const changes = (await generations.compare(schema)).map(({ kind, subject, needs }) => `${kind} ${subject}: ${needs}`);
  assertSameIds(changes, expected, 'the changes');
}

export const migrationCases: readonly Case[] = [
  {
    name: 'compare tells what each change needs, and changes nothing',
    needs: ['lifecycle'],
    async run(sandbox) {
      const index = sandbox.index([TITLE, GENRE]);
      await assertChanges(sandbox, index.schema);
      assertSame(await sandbox.listed(), [], 'the list after compare');
      await index.put([OLD]);
      const { schema } = index.with({ fields: [TITLE, PAGES] });
      await assertChanges(sandbox, schema, 'add field pages: backfill', 'remove field genre: alter');
      await assertChanges(sandbox, index.schema);
    },
  },
  {
    name: 'old and new mappings both write, before and after alter',
    needs: ['lifecycle', 'text', 'filter'],
    async run(sandbox) {
      const { engine, generations } = sandbox;
      const before = await sandbox.filled([TITLE, GENRE], [OLD]);
      const after = before.with({ fields: [TITLE, PAGES] });
      const long = { op: 'gt', field: 'pages', value: 100 } as const;
      await assertRefused(after.search({ filter: long }), 'a filter on a new field', /pages.*scout:migrate/s);
      await after.finds('dune', ['old']);

      await generations.alter(after.schema, { keepFields: true });
      await after.put([NEW]);
      await before.put([OLD]);
      await after.finds(long, ['new']);
      await before.finds({ op: 'in', field: 'genre', values: ['sf'] }, ['old']);

      await generations.alter(after.schema, { keepFields: false });
      await assertChanges(sandbox, after.schema);
      await engine.delete(after.schema, ['old']);
      await before.put([OLD]);
      await after.finds('dune', ['old', 'new']);
    },
  },
  {
    name: 'a field that was kept is still to be removed, except with keepFields',
    needs: ['lifecycle'],
    async run(sandbox) {
      const { generations } = sandbox;
      const { schema } = (await sandbox.filled([TITLE, GENRE], [OLD])).with({ fields: [TITLE] });
      await generations.alter(schema, { keepFields: true });
      assertSame(await generations.compare(schema, { keepFields: true }), [], 'the changes with keepFields');
      await assertChanges(sandbox, schema, 'remove field genre: alter');
    },
  },
  {
    name: 'a new field can be written before alter, and is found after the backfill',
    needs: ['lifecycle', 'sort'],
    async run(sandbox) {
      const after = (await sandbox.filled([TITLE, GENRE], [OLD])).with({ fields: [TITLE, GENRE, PAGES] });
      const documents = [
        { ...OLD, pages: 412 },
        { ...NEW, genre: 'sf' },
      ];
      const sort = [{ field: 'pages', direction: 'asc', nulls: 'last' }] as const;
      await after.put(documents.slice(1));
      await assertRefused(after.search({ sort }), 'a sort by a new field', /pages.*scout:migrate/s);
      await sandbox.generations.alter(after.schema, { keepFields: false });
      await after.put(documents);
      await after.ranks({ sort }, ['new', 'old']);
      await assertChanges(sandbox, after.schema);
    },
  },
  {
    name: 'another type needs a rebuild, whose collection old code can write to',
    needs: ['lifecycle', 'filter'],
    async run(sandbox) {
      const { engine, generations } = sandbox;
      const code = field('code', 'int32', { filter: true });
      const before = await sandbox.filled([TITLE, code], [{ id: 'old', title: 'Dune', code: 7 }]);
      const retyped = before.with({ fields: [TITLE, { ...code, type: 'string' }] });
      await assertChanges(sandbox, retyped.schema, 'change field code: rebuild');

      const after = retyped.with({ fields: [...retyped.schema.fields, PAGES] });
      await engine.create(after.in(1).schema);
      await after.in(1).put([{ ...NEW, code: 'x7' }]);
      await before.in(1).put([{ id: 'old', title: 'Dune' }]);
      await generations.promote(after.schema, after.collection(1));
      await assertChanges(sandbox, after.schema);
      await after.finds({ op: 'in', field: 'code', values: ['x7'] }, ['new']);
      await after.finds('', ['old', 'new']);
    },
  },
];
