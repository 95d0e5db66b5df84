import assert from 'node:assert/strict';
import type { ParkedJobs } from '@scout/core';
import { pause } from '@scout/core/internal';
import { failing, INDEXES, row, until, walk, type Harness, type Process, type QueueCase } from './harness';

const ALL = { indexes: INDEXES };

/** Parks the rows 1, 2 and 3, in this order. */
async function withParked(harness: Harness): Promise<{ process: Process; parked: ParkedJobs; bad: Set<string> }> {
  const bad = new Set(['1', '2', '3']);
  const process = harness.open(failing(bad));
  for (const key of bad) await process.push(row(key)).then(() => process.drain());
  return { process, parked: process.queue.parked as ParkedJobs, bad };
}

const keysOf = async (parked: ParkedJobs): Promise<string[]> => (await parked.list(ALL, 10)).map(({ job }) => job.key);

export const statusCases: readonly QueueCase[] = [
  {
    name: 'counts the jobs that wait or run, by index',
    needs: ['counts'],
    async run(harness) {
      const { process, letGo } = await harness.holding(row(1));
      await pause(50);
      const { depth, oldestAge } = await process.counts();
      assert.deepEqual([depth, oldestAge >= 40, (await process.counts('author')).depth], [1, true, 0]);
      letGo();
      await process.drain();
      assert.deepEqual(await process.counts(), { depth: 0, oldestAge: 0, failures: 0 });
    },
  },
  {
    name: 'gives the age of the oldest change that is not done, however long it has been busy',
    needs: ['counts'],
    async run(harness) {
      // Each walk leads to a row, and meanwhile the next walk is pushed.
      const pushedAt = [Date.now()];
      let excess: number | undefined;
      const process: Process = harness.open(async (jobs) => {
        const walks = jobs.filter(({ action }) => action === 'related');
        if (walks.length > 0 && pushedAt.length < 8)
          await pause(30).then(() => process.push(walk(pushedAt.push(Date.now()))));
        else if (walks.length > 0) excess = (await process.counts()).oldestAge - (Date.now() - (pushedAt[3] as number));
        return { next: walks.map(({ key }) => row(key)), failures: [] };
      });
      await process.push(walk(1));
      void process.work();
      await until(() => excess !== undefined);
      assert.ok(Number(excess) <= 0, `The age is at least ${excess} ms more than that of any job that is left.`);
    },
  },
  {
    name: 'lists parked jobs with their reasons, the oldest first',
    needs: ['parked', 'counts'],
    async run(harness) {
      const { process, parked } = await withParked(harness);
      const listed = await parked.list(ALL, 2);
      assert.deepEqual(
        listed.map(({ reason, failedAt }) => [reason, Math.abs(Date.now() - +failedAt) < 60_000]),
        ['1 is bad', '2 is bad'].map((reason) => [reason, true]),
      );
      assert.deepEqual(await parked.list({ ...ALL, ids: [String(listed[1]?.id), 'none'] }, 10), listed.slice(1));
      assert.deepEqual(await parked.list({ indexes: ['author'] }, 10), []);
      assert.deepEqual(await process.counts(), { depth: 0, oldestAge: 0, failures: 3 });
    },
  },
  {
    name: 'retries each parked job once, and parks again what still fails',
    needs: ['parked'],
    async run(harness) {
      const { process, parked, bad } = await withParked(harness);
      bad.delete('2');
      assert.equal(await parked.retry(ALL), 3);
      await process.drain();
      assert.deepEqual((await keysOf(parked)).sort(), ['1', '3']);
    },
  },
  {
    name: 'clears the parked jobs that are chosen',
    needs: ['parked'],
    async run(harness) {
      const { parked } = await withParked(harness);
      const ids = (await parked.list(ALL, 1)).map(({ id }) => id);
      const cleared = [await parked.clear({ ...ALL, ids: [] }), await parked.clear({ ...ALL, ids })];
      assert.deepEqual(
        [cleared, await keysOf(parked)],
        [
          [0, 1],
          ['2', '3'],
        ],
      );
    },
  },
  {
    name: 'keeps a row parked once, and only until it is synced',
    needs: ['parked'],
    async run(harness) {
      const { process, parked, bad } = await withParked(harness);
      bad.delete('2');
      await process.push(row(1), row(2));
      await process.drain();
      assert.deepEqual(await keysOf(parked), ['3', '1']);
    },
  },
];
