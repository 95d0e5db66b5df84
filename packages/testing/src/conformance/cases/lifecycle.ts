import { assertRefused, assertSame } from '../assertions';
import { field, type Case, type Sandbox } from '../sandbox';
import type { TestIndex } from '../test-index';

const FIELDS = [field('title', 'string', { weight: 1, filter: true })];
const DUNE = { id: '1', title: 'Dune' };
const EMMA = { id: '2', title: 'Emma' };
const KIM = { id: '3', title: 'Kim' };

async function assertCollections(
  { lifecycle }: Sandbox,
  { schema }: TestIndex,
  ...expected: [number: number, documents: number, live: boolean][]
): Promise<void> {
  assertSame(
    await lifecycle.collections(schema.name),
    expected.map(([number, documents, live]) => ({ name: `${schema.name}@${number}`, documents, live })),
    'the collections',
  );
}

export const lifecycleCases: readonly Case[] = [
  {
    name: 'a collection is written and read without touching the live one',
    needs: ['lifecycle', 'filter'],
    async run(sandbox) {
      const { engine } = sandbox;
      const live = await sandbox.filled(FIELDS, [DUNE, EMMA]);
      const next = live.in(1);
      assertSame(await engine.create(next.schema), true, 'the answer of the first create');
      await next.put([DUNE, EMMA, KIM]);
      assertSame(await engine.create(next.schema), false, 'the answer of the second create');
      await assertCollections(sandbox, live, [0, 2, true], [1, 3, false]);
      await engine.delete(next.schema, ['1']);
      await engine.deleteWhere(next.schema, { op: 'in', field: 'title', values: ['Emma'] });
      await next.holds([KIM]);
      await engine.clear(next.schema);
      await next.holds([]);
      await live.holds([DUNE, EMMA]);
      await assertCollections(sandbox, live, [0, 2, true], [1, 0, false]);
      assertSame(await sandbox.listed(), [live.schema.name], 'the list');
    },
  },
  {
    name: 'promote leads the name to a collection, and back',
    needs: ['lifecycle'],
    async run(sandbox) {
      const { engine, lifecycle } = sandbox;
      const live = await sandbox.filled(FIELDS, [DUNE]);
      const { schema } = live;
      await engine.create(live.in(1).schema);
      await live.in(1).put([EMMA]);
      await lifecycle.promote(schema, live.collection(1));
      await lifecycle.promote(schema, live.collection(1));
      await live.put([KIM]);
      await live.holds([EMMA, KIM]);
      await assertCollections(sandbox, live, [0, 1, false], [1, 2, true]);
      await lifecycle.promote(schema, live.collection(0));
      await assertRefused(lifecycle.promote(schema, live.collection(2)), 'promoting a missing collection');
      await live.holds([DUNE]);
    },
  },
  {
    name: 'discard removes any collection but the live one, and drop removes all',
    needs: ['lifecycle'],
    async run(sandbox) {
      const { engine, lifecycle } = sandbox;
      const live = await sandbox.filled(FIELDS, [DUNE]);
      const { name } = live.schema;
      for (const number of [10, 9]) await engine.create(live.in(number).schema);
      await assertCollections(sandbox, live, [0, 1, true], [9, 0, false], [10, 0, false]);
      await lifecycle.discard(name, live.collection(9));
      await lifecycle.discard(name, live.collection(9));
      await assertRefused(lifecycle.discard(name, live.collection(0)), 'discarding the live collection');
      await assertRefused(engine.upsert(live.in(9).schema, [EMMA]), 'an upsert into a discarded collection');
      await engine.delete(live.in(9).schema, ['1']);
      await assertCollections(sandbox, live, [0, 1, true], [10, 0, false]);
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
      await assertCollections(sandbox, live, [1, 1, false]);
      await sandbox.lifecycle.promote(live.schema, live.collection(1));
      await live.holds([DUNE]);
      assertSame(await sandbox.listed(), [live.schema.name], 'the list');
    },
  },
  {
    name: 'a collection with a plain name is searched by that name',
    needs: ['lifecycle'],
    async run(sandbox) {
      const [live, copy] = [await sandbox.filled(FIELDS, [DUNE]), sandbox.index(FIELDS)];
      const into = live.with({ collection: copy.schema.name });
      await assertRefused(sandbox.engine.upsert(into.schema, [EMMA]), 'an upsert into a missing collection');
      await sandbox.engine.create(into.schema);
      await into.put([EMMA]);
      await copy.holds([EMMA]);
      await live.holds([DUNE]);
      await assertCollections(sandbox, live, [0, 1, true]);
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
