import assert from 'node:assert/strict';
import { pause } from '@scout/core/internal';
import { DONE, GRACE_MS, row, until, type QueueCase } from './harness';

export const workerCases: readonly QueueCase[] = [
  {
    name: 'shares the jobs of a process that has gone between workers, each job once',
    needs: ['work'],
    async run(harness) {
      const writer = harness.open();
      await writer.queue.push(
        Array.from({ length: 1500 }, (_, key) => row(key)),
        { bulk: true },
      );
      await writer.close();
      const workers = [harness.open(), harness.open()];
      for (const worker of workers) void worker.work();
      await until(() => new Set(workers.flatMap(({ ran }) => ran)).size === 1500);
      await workers[0]?.drain();
      assert.equal(workers.flatMap(({ ran }) => ran).length, 1500);
    },
  },
  {
    name: 'finishes the batch in hand when a worker is stopped',
    needs: ['work', 'counts'],
    async run(harness) {
      const stop = new AbortController();
      const process = harness.open(() => (stop.abort(), pause(GRACE_MS).then(() => DONE)));
      await process.queue.push([row(1)], { bulk: true });
      await process.work(stop.signal);
      assert.deepEqual([process.ran, (await process.counts()).depth], [['sync 1'], 0]);
    },
  },
  {
    name: 'makes a drain wait for the batch of another process, and a later override too',
    needs: ['work'],
    async run(harness) {
      const { process, letGo } = await harness.holding(row(1));
      const other = harness.open();
      await other.push(row(1, 'remove'));
      const draining = other.drain();
      assert.equal(await Promise.race([draining, pause(GRACE_MS).then(() => 'waits')]), 'waits');
      assert.deepEqual(other.ran, []);
      letGo();
      await draining;
      assert.deepEqual([...process.ran, ...other.ran], ['sync 1', 'remove 1']);
    },
  },
  {
    name: 'neither loses nor parks a job whose worker dies again and again, or the change behind it',
    needs: ['work'],
    async run(harness) {
      await harness.open().queue.push([row(1)], { bulk: true });
      for (let deaths = 0; deaths < 4; deaths++) {
        const doomed = harness.open(() => new Promise(() => undefined));
        void doomed.work();
        await until(() => doomed.runs.length > 0);
        await doomed.close();
      }
      const process = harness.open();
      await process.push(row(1, 'remove'));
      await process.drain();
      assert.deepEqual([process.ran.at(-1), process.reports], ['remove 1', []]);
    },
  },
  {
    name: 'leaves the jobs of an index to a process that maps it',
    needs: ['work'],
    async run(harness) {
      const [older, newer] = [harness.open(undefined, ['book']), harness.open()];
      await newer.queue.push([{ ...row(1), index: 'author' }, row(2)], { bulk: true });
      await older.drain();
      await newer.drain();
      assert.deepEqual([older.ran, newer.ran], [['sync 2'], ['sync 1']]);
    },
  },
];
