import assert from 'node:assert';
import type { Filter, SearchDocument } from '@scout/core';
import { assertSameIds } from '../assertions';
import { matches } from '../reference';
import { field, times, type Case } from '../sandbox';

const FIELDS = [
  field('title', 'string', { weight: 1 }),
  field('tenant', 'string', { filter: true }),
  field('rank', 'int32', { filter: true }),
];

const numbered = (count: number): SearchDocument[] => times(count, (rank) => ({ id: `${rank}`, rank }));
const idsOf = (documents: readonly SearchDocument[]): string[] => documents.map(({ id }) => id);

export const removalCases: readonly Case[] = [
  {
    name: 'delete passes over unknown ids, an empty list and a repetition',
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, numbered(3));
      await sandbox.engine.delete(index.schema, []);
      await sandbox.engine.delete(index.schema, ['unknown']);
      await index.holds(numbered(3));
      await sandbox.engine.delete(index.schema, ['2', 'unknown', '2']);
      await sandbox.engine.delete(index.schema, ['2']);
      await index.holds(numbered(2));
    },
  },
  {
    name: 'a deleted document leaves nothing to the next one',
    needs: ['text', 'filter'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, [{ id: '1', title: 'Dune', tenant: 'acme' }]);
      await sandbox.engine.delete(index.schema, ['1']);
      await index.put([{ id: '2', title: 'Persuasion' }]);
      await index.finds('dune', []);
      await index.finds({ op: 'notNull', field: 'tenant' }, []);
    },
  },
  {
    name: 'delete takes 10,000 UUIDs in one call',
    async run(sandbox) {
      const documents = times(10_003, (n) => ({ id: `3f2b8c1e-7a4d-4e9b-b6c5-${String(n).padStart(12, '0')}` }));
      const index = await sandbox.filled(FIELDS, documents);
      await sandbox.engine.delete(index.schema, idsOf(documents.slice(3)));
      await index.holds(documents.slice(0, 3));
    },
  },
  {
    name: 'deleteWhere removes exactly what matches',
    needs: ['filter'],
    async run(sandbox) {
      const tenants = ['acme-1', 'acme1', 'ACME-1', '*', ''];
      let left: SearchDocument[] = [
        ...times(20, (rank) => ({ id: `${rank}`, rank, tenant: tenants[rank % tenants.length] ?? '' })),
        { id: 'bare' },
      ];
      const index = await sandbox.filled(FIELDS, left);
      const filters: Filter[] = [
        { op: 'or', filters: [] },
        { op: 'in', field: 'tenant', values: ['*'] },
        { op: 'in', field: 'tenant', values: ['acme-1'] },
        { op: 'in', field: 'tenant', values: ['acme-1'] },
        {
          op: 'and',
          filters: [
            { op: 'in', field: 'tenant', values: ['acme1'] },
            { op: 'notIn', field: 'id', values: ['1', '6'] },
          ],
        },
        { op: 'gte', field: 'rank', value: 14 },
        { op: 'notIn', field: 'tenant', values: ['', 'acme1'] },
        { op: 'null', field: 'tenant' },
        { op: 'and', filters: [] },
      ];
      for (const filter of filters) {
        await sandbox.engine.deleteWhere(index.schema, filter);
        left = left.filter((document) => !matches(document, filter));
        assertSameIds(idsOf(await index.scanned()), idsOf(left), 'what is left after deleteWhere', filter);
      }
    },
  },
  {
    name: 'deleteWhere takes a long list, and removes more than a page',
    needs: ['filter'],
    async run(sandbox) {
      const documents = times(1203, (n) => ({ id: `${n}`, __key: `[${n},"key"]` }));
      const index = await sandbox.filled([field('__key', 'string', { filter: true })], documents);
      const values = documents.slice(3).map(({ __key }) => __key);
      await sandbox.engine.deleteWhere(index.schema, { op: 'in', field: '__key', values });
      await index.holds(documents.slice(0, 3));
    },
  },
  {
    name: 'scan yields each of 12,000 documents once, in several batches',
    async run(sandbox) {
      const documents = numbered(12_000);
      const index = await sandbox.filled(FIELDS, documents);
      const batches: SearchDocument[][] = [];
      for await (const batch of sandbox.engine.scan(index.schema)) batches.push(batch);
      assertSameIds(idsOf(batches.flat()), idsOf(documents), 'the ids of a scan');
      assert.ok(batches.length > 1, 'A scan gave everything in one batch, so its memory is not bounded.');
    },
  },
  {
    name: 'scan misses nothing while documents that it gave are deleted and rewritten',
    async run(sandbox) {
      const documents = numbered(2600);
      const index = await sandbox.filled(FIELDS, documents);
      const seen = new Set<string>();
      for await (const batch of sandbox.engine.scan(index.schema)) {
        const fresh = batch.filter(({ id }) => !seen.has(id));
        for (const { id } of fresh) seen.add(id);
        await sandbox.engine.delete(index.schema, idsOf(fresh.filter(({ id }) => Number(id) % 10 > 0)));
        await index.put(fresh.filter(({ id }) => Number(id) % 10 === 0).map(({ id }) => ({ id, title: 'seen' })));
      }
      assertSameIds([...seen], idsOf(documents), 'the ids of a scan');
      await index.holds(times(260, (n) => ({ id: `${n * 10}`, title: 'seen' })));
    },
  },
  {
    name: 'scan can be left early',
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, numbered(2600));
      for await (const batch of sandbox.engine.scan(index.schema)) if (batch.length > 0) break;
      await sandbox.engine.clear(index.schema);
      await index.holds([]);
    },
  },
];
