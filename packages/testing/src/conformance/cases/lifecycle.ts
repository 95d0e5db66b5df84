import assert from 'node:assert';
import type { SearchDocument } from '@scout/core';
import { assertRefused, assertSame } from '../assertions';
import { field, times, type Case, type Sandbox } from '../sandbox';
import type { TestIndex } from '../test-index';

const FIELDS = [field('title', 'string', { weight: 1, filter: true })];
const DUNE = { id: '1', title: 'Dune' };
const EMMA = { id: '2', title: 'Emma' };
const KIM = { id: '3', title: 'Kim' };

async function assertCollections(
  { generations }: Sandbox,
  { schema }: TestIndex,
  ...expected: [handle: string, documents: number, live: boolean][]
): Promise<void> {
  assertSame(
    await generations.collections(schema.name),
    expected.map(([name, documents, live]) => ({ name, documents, live })),
    'the collections',
  );
}

/** An index with these documents, and the handle that the engine gave its first generation. */
async function filled(sandbox: Sandbox, ...documents: SearchDocument[]): Promise<[TestIndex, string]> {
  const index = await sandbox.filled(FIELDS, documents);
  const [first] = await sandbox.generations.collections(index.schema.name);
  return [index, first?.name ?? assert.fail('An index that exists has no collection.')];
}

export const lifecycleCases: readonly Case[] = [
  {
    name: 'each serial has a handle of its own, the same every time',
    needs: ['lifecycle'],
    async run(sandbox) {
      const [live, first] = await filled(sandbox, DUNE);
      const handles = (): string[] => times(300, (n) => live.collection(n + 1));
      assertSame(handles(), handles(), 'the handles when they are asked for again');
      assertSame(new Set([first, ...handles()]).size, 301, 'the number of different handles');
      for (const handle of [first, ...handles()]) assert.match(handle, /^\S+$/);
    },
  },
  {
    name: 'a collection is written and read without touching the live one',
    needs: ['lifecycle', 'filter'],
    async run(sandbox) {
      const { engine } = sandbox;
      const [live, first] = await filled(sandbox, DUNE, EMMA);
      const next = live.in(1);
      assertSame(await engine.create(next.schema), true, 'the answer of the first create');
      await next.put([DUNE, EMMA, KIM]);
      assertSame(await engine.create(next.schema), false, 'the answer of the second create');
      await assertCollections(sandbox, live, [first, 2, true], [live.collection(1), 3, false]);
      await engine.delete(next.schema, ['1']);
      await engine.deleteWhere(next.schema, { op: 'in', field: 'title', values: ['Emma'] });
      await next.holds([KIM]);
      await engine.clear(next.schema);
      await next.holds([]);
      await live.holds([DUNE, EMMA]);
      await assertCollections(sandbox, live, [first, 2, true], [live.collection(1), 0, false]);
      assertSame(await sandbox.listed(), [live.schema.name], 'the list');
    },
  },
  {
    name: 'promote leads the name to a collection, and back',
    needs: ['lifecycle'],
    async run(sandbox) {
      const { engine, generations } = sandbox;
      const [live, first] = await filled(sandbox, DUNE);
      const { schema } = live;
      await engine.create(live.in(1).schema);
      await live.in(1).put([EMMA]);
      await generations.promote(schema, live.collection(1));
      await generations.promote(schema, live.collection(1));
      await live.put([KIM]);
      await live.holds([EMMA, KIM]);
      await assertCollections(sandbox, live, [first, 1, false], [live.collection(1), 2, true]);
      await generations.promote(schema, first);
      await assertRefused(generations.promote(schema, live.collection(2)), 'promoting a missing collection');
      await live.holds([DUNE]);
    },
  },
  {
    name: 'discard removes any collection but the live one, and drop removes all',
    needs: ['lifecycle'],
    async run(sandbox) {
      const { engine, generations } = sandbox;
      const [live, first] = await filled(sandbox, DUNE);
      const { name } = live.schema;
      for (const number of [10, 9]) await engine.create(live.in(number).schema);
      await assertCollections(
        sandbox,
        live,
        [first, 1, true],
        [live.collection(9), 0, false],
        [live.collection(10), 0, false],
      );
      await generations.discard(name, live.collection(9));
      await generations.discard(name, live.collection(9));
      await assertRefused(generations.discard(name, first), 'discarding the live collection');
      await assertRefused(engine.upsert(live.in(9).schema, [EMMA]), 'an upsert into a discarded collection');
      await engine.delete(live.in(9).schema, ['1']);
      await assertCollections(sandbox, live, [first, 1, true], [live.collection(10), 0, false]);
      await engine.drop(name);
      await assertCollections(sandbox, live);
    },
  },
  {
    name: 'a collection of a missing index makes no index until it is promoted',
    needs: ['lifecycle'],
    async run(sandbox) {
      const live = sandbox.index(FIELDS);
      await sandbox.engine.create(live.in(1).schema);
      await live.in(1).put([DUNE]);
      await live.holds([]);
      await assertCollections(sandbox, live, [live.collection(1), 1, false]);
      await sandbox.generations.promote(live.schema, live.collection(1));
      await live.holds([DUNE]);
      assertSame(await sandbox.listed(), [live.schema.name], 'the list');
    },
  },
  {
    name: 'a collection with a plain name is searched by that name',
    needs: ['lifecycle'],
    async run(sandbox) {
      const [live, first] = await filled(sandbox, DUNE);
      const copy = sandbox.index(FIELDS);
      const into = live.with({ collection: copy.schema.name });
      await assertRefused(sandbox.engine.upsert(into.schema, [EMMA]), 'an upsert into a missing collection');
      await sandbox.engine.create(into.schema);
      await into.put([EMMA]);
      await copy.holds([EMMA]);
      await live.holds([DUNE]);
      await assertCollections(sandbox, live, [first, 1, true]);
    },
  },
  {
    name: 'upsert adds its bytes to a meter',
    needs: ['lifecycle'],
    async run(sandbox) {
      const { schema } = sandbox.index(FIELDS);
      const meter = { bytes: 1_000_000 };
      await sandbox.engine.upsert(schema, [{ id: '1', title: '語 '.repeat(500) }], meter);
      assertSame(meter.bytes >= 1_002_000, true, 'whether 2,000 bytes were added to 1,000,000:', meter);
    },
  },
];
