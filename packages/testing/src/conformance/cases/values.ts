import type { FieldType, Filter, Scalar, SearchDocument } from '@scout/core';
import { matchingIds } from '../reference';
import { AWKWARD_FLOATS, AWKWARD_IDS, AWKWARD_INTEGERS, AWKWARD_STRINGS } from '../samples';
import { field, type Case, type Sandbox } from '../sandbox';

/** Gives each value a document, and tries each operator with each value, on a single value and on a list. */
async function tellsApart(sandbox: Sandbox, type: FieldType, values: readonly Scalar[]): Promise<void> {
  const documents: SearchDocument[] = values.map((value, n) => ({ id: `${n}`, one: value, many: [value] }));
  documents.push({ id: 'bare' });
  const fields = [field('one', type, { filter: true }), field('many', `${type}[]` as FieldType, { filter: true })];
  const index = await sandbox.filled(fields, documents);
  for (const name of ['one', 'many']) {
    for (const value of values) {
      const filters: Filter[] = (['in', 'notIn'] as const).map((op) => ({ op, field: name, values: [value] }));
      if (typeof value === 'number' || typeof value === 'bigint') {
        filters.push(...(['gt', 'gte', 'lt', 'lte'] as const).map((op) => ({ op, field: name, value })));
      }
      for (const filter of filters) await index.finds(filter, matchingIds(documents, filter));
    }
    const everyOther: Filter = { op: 'in', field: name, values: values.filter((_, n) => n % 2 === 0) };
    await index.finds(everyOther, matchingIds(documents, everyOther));
  }
}

export const valueCases: readonly Case[] = [
  {
    name: 'strings are equal only when identical, and are never syntax',
    needs: ['filter'],
    run: (sandbox) => tellsApart(sandbox, 'string', AWKWARD_STRINGS),
  },
  {
    name: 'floats compare at 64 bits',
    needs: ['filter'],
    run: (sandbox) => tellsApart(sandbox, 'float', AWKWARD_FLOATS),
  },
  {
    name: 'integers compare exactly past 2^53',
    needs: ['filter'],
    run: (sandbox) => tellsApart(sandbox, 'int64', AWKWARD_INTEGERS),
  },
  {
    name: '32-bit integers compare exactly up to their bounds',
    needs: ['filter'],
    run: (sandbox) => tellsApart(sandbox, 'int32', [-(2 ** 31), -1, 0, 1, 16777216, 16777217, 2 ** 31 - 1]),
  },
  {
    name: 'a field that is searched as text is still filtered exactly',
    needs: ['filter'],
    async run(sandbox) {
      const documents = ['acme-1', 'acme1', 'ACME-1', 'acme-1 ltd'].map((tenant, n) => ({ id: `${n}`, tenant }));
      const flags = { filter: true, weight: 1, facet: true, sort: true };
      const index = await sandbox.filled([field('tenant', 'string', flags)], documents);
      for (const { id, tenant } of documents) await index.finds({ op: 'in', field: 'tenant', values: [tenant] }, [id]);
    },
  },
  {
    name: 'ids are filtered exactly',
    needs: ['filter'],
    async run(sandbox) {
      const ids = sandbox.encoded(AWKWARD_IDS);
      const documents = ids.map((id) => ({ id }));
      const index = await sandbox.filled([field('title', 'string')], documents);
      for (const id of [...ids, 'unknown']) {
        for (const op of ['in', 'notIn'] as const) {
          const filter: Filter = { op, field: 'id', values: [id] };
          await index.finds(filter, matchingIds(documents, filter));
        }
      }
    },
  },
];
