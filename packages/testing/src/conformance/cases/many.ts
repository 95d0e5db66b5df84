import type { SearchRequest } from '@scout/core';
import { assertSame } from '../assertions';
import { field, times, type Case } from '../sandbox';
import { fullRequest, hitIds } from '../test-index';

const FIELDS = [field('rank', 'int32', { filter: true })];

export const manyCases: readonly Case[] = [
  {
    name: 'searchMany, where the engine has it, gives each search its own result or error',
    needs: ['filter'],
    async run(sandbox) {
      if (!sandbox.engine.searchMany) return;
      const { schema } = await sandbox.filled(
        FIELDS,
        times(60, (n) => ({ id: `${n}`, rank: n })),
      );
      const equal = (name: string, value: number): SearchRequest =>
        fullRequest({ filter: { op: 'in', field: name, values: [value] }, limit: 10 });
      const results = await sandbox.engine.searchMany([
        { index: schema, request: equal('unknown', 1) },
        { index: sandbox.index(FIELDS).schema, request: equal('rank', 1) },
        ...times(60, (n) => ({ index: schema, request: equal('rank', n) })),
      ]);
      const found = results.map((result) => ('hits' in result ? hitIds(result.hits) : 'error'));
      assertSame(found, ['error', [], ...times(60, (n) => [`${n}`])], 'the results');
      assertSame(await sandbox.engine.searchMany([]), [], 'the results of no searches');
    },
  },
];
