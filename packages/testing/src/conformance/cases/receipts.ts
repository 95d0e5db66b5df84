import type { Receipt, WriteObserver } from '@scout/core';
import { assertSame } from '../assertions';
import { field, type Case } from '../sandbox';

const FIELDS = [field('title', 'string', { filter: true })];
const DUNE = { id: '1', title: 'Dune' };
const EMMA = { id: '2', title: 'Emma' };
const KIM = { id: '3', title: 'Kim' };

async function receiptsOf(write: (observer: WriteObserver) => Promise<unknown>): Promise<Receipt[]> {
  const receipts: Receipt[] = [];
  await write({ receipt: (receipt) => void receipts.push(receipt) });
  return receipts;
}

async function awaited(write: (observer: WriteObserver) => Promise<unknown>): Promise<void> {
  for (const receipt of await receiptsOf(write)) await receipt.searchable();
}

export const receiptCases: readonly Case[] = [
  {
    name: 'searches find a write once its receipts, if it gave any, are awaited',
    async run(sandbox) {
      const { engine } = sandbox;
      const index = sandbox.index(FIELDS);
      await awaited((observer) => engine.upsert(index.schema, [DUNE, EMMA, KIM], undefined, observer));
      await index.holds([DUNE, EMMA, KIM]);
      await awaited((observer) => engine.delete(index.schema, ['1'], observer));
      await index.holds([EMMA, KIM]);
      if (!sandbox.has('filter')) return;
      await awaited((observer) =>
        engine.deleteWhere(index.schema, { op: 'in', field: 'title', values: ['Kim'] }, observer),
      );
      await index.holds([EMMA]);
    },
  },
  {
    name: 'scan, read and later writes see a write whose receipt nobody awaits',
    async run(sandbox) {
      const { engine } = sandbox;
      const index = sandbox.index(FIELDS);
      const receipts = await receiptsOf((observer) => engine.upsert(index.schema, [DUNE], undefined, observer));
      assertSame(await index.scanned(), [DUNE], 'the documents of a scan');
      if (receipts.length > 0) assertSame(await index.read('id', ['1']), [DUNE], 'the documents that are read');
      if (sandbox.has('filter')) await engine.deleteWhere(index.schema, { op: 'notNull', field: 'title' });
      else await engine.delete(index.schema, ['1']);
      for (const receipt of receipts) await receipt.searchable();
      await index.holds([]);
    },
  },
  {
    name: 'promote makes such a write searchable',
    needs: ['lifecycle'],
    async run(sandbox) {
      const live = await sandbox.filled(FIELDS, [DUNE]);
      await sandbox.engine.create(live.in(1).schema);
      await receiptsOf((observer) => sandbox.engine.upsert(live.in(1).schema, [EMMA], undefined, observer));
      await sandbox.generations.promote(live.schema, live.collection(1));
      await live.holds([EMMA]);
    },
  },
];
