import assert from 'node:assert';
import type { SortKey } from '@scout/core';
import { assertSame } from '../assertions';
import { field, times, type Case } from '../sandbox';

const COUNT = 12_000;
const by = (name: string): SortKey => ({ field: name, direction: 'asc', nulls: 'last' });

export const limitCases: readonly Case[] = [
  {
    name: 'a search reaches the declared depth, and its total is exact or says that it is not',
    async run(sandbox) {
      const { pageSize, depth } = sandbox.engine.limits ?? {};
      const index = await sandbox.filled(
        [field('rank', 'int32')],
        times(COUNT, (rank) => ({ id: `${rank}`, rank })),
      );
      const end = Math.min(depth ?? COUNT, COUNT);
      const { hits, total, totalIsLowerBound } = await index.search({ offset: end - 5, limit: 5 });
      assertSame(hits.length, 5, 'the number of hits on the deepest page');
      assertSame(
        totalIsLowerBound ? total >= end && total <= COUNT : total === COUNT,
        true,
        'whether the total is true:',
        total,
      );
      if (pageSize ?? depth ?? totalIsLowerBound)
        assert.ok(sandbox.has('read'), 'An engine that cannot search all of an index needs read.');
    },
  },
  {
    name: 'the last of as many sort keys as are declared, or of three, still counts',
    needs: ['sort'],
    async run(sandbox) {
      const names = times(Math.min(sandbox.engine.limits?.sortKeys ?? 3, 16), (n) => `key${n}`);
      const documents = [1, 2, 0].map((rank) => {
        const values = names.map((name) => [name, name === names.at(-1) ? rank : 7] as const);
        return { ...Object.fromEntries(values), id: `${rank}` };
      });
      const index = await sandbox.filled(
        names.map((name) => field(name, 'int32', { sort: true })),
        documents,
      );
      await index.ranks({ sort: names.map(by) }, ['0', '1', '2']);
    },
  },
];
