import assert from 'node:assert/strict';
import type { Job } from '@scout/core';
import { pause } from '@scout/core/internal';
import { DONE, failing, GRACE_MS, row, until, walk, type Process, type QueueCase } from './harness';

export const deliveryCases: readonly QueueCase[] = [
  {
    name: 'runs each job as it was pushed',
    async run(harness) {
      const process = harness.open();
      const jobs: Job[] = [
        row('a~20b.c'),
        { ...row(1), schema: "o'ne é" },
        { ...row(1), schema: 'two' },
        { ...row(1), index: 'author' },
        { ...walk(1), after: '500' },
        row(9, 'range'),
        row('', 'resync'),
      ];
      await process.push(...jobs);
      await process.drain();
      const text = (job: Job): string => JSON.stringify(job, ['index', 'schema', 'action', 'key', 'path', 'after']);
      assert.deepEqual(process.runs.flat().map(text).sort(), jobs.map(text).sort());
    },
  },
  {
    name: 'runs many rows in batches, with no two jobs for one row in a batch',
    async run(harness) {
      const process = harness.open();
      await process.push(...Array.from({ length: 2400 }, (_, at) => row(Math.floor(at / 2))));
      await process.drain();
      assert.equal(new Set(process.ran).size, 1200);
      assert.ok(process.runs.length <= 120, `It took ${process.runs.length} runs.`);
      for (const jobs of process.runs) assert.equal(new Set(jobs.map(({ key }) => key)).size, jobs.length);
    },
  },
  {
    name: 'runs a row again that changed while it ran',
    async run(harness) {
      const { process, letGo } = await harness.holding(row(1));
      await process.push(row(1));
      letGo();
      await until(() => process.ran.length === 2);
    },
  },
  {
    name: 'drains the jobs that carry others on, and one that asks to be run again',
    async run(harness) {
      const follow = (job: Job): Job[] => {
        if (job.action === 'related') return job.after ? [row(2)] : [row(1), { ...job, after: '1' }];
        return job.key === '1' && process.ran.filter((ran) => ran === 'sync 1').length === 1 ? [job] : [];
      };
      const process: Process = harness.open((jobs) => ({ next: jobs.flatMap(follow), failures: [] }));
      await process.push(walk(7));
      await process.drain();
      assert.deepEqual(process.ran.sort(), ['related 7', 'related 7', 'sync 1', 'sync 1', 'sync 2']);
    },
  },
  {
    name: 'runs a job that carries another on in a different index',
    async run(harness) {
      const process = harness.open(([job]) => ({ next: job?.index === 'author' ? [row(2)] : [], failures: [] }));
      await process.push({ ...row(1), index: 'author' });
      await process.drain();
      assert.deepEqual(process.ran, ['sync 1', 'sync 2']);
    },
  },
  {
    name: 'ends a drain although a row keeps changing',
    async run(harness) {
      const process: Process = harness.open(() => process.push(row(1)).then(() => DONE));
      await process.push(row(1));
      await process.drain();
      assert.ok(process.runs.length > 0);
    },
  },
  {
    name: 'ends a drain although walks keep coming',
    async run(harness) {
      const process: Process = harness.open(async (jobs) => {
        const walks = jobs.filter(({ action }) => action === 'related');
        if (walks.length > 0) await process.push(walk(process.runs.length));
        return { next: walks.map(({ key }) => row(key)), failures: [] };
      });
      await process.push(walk(0));
      await process.drain();
      assert.ok(process.ran.includes('sync 0'));
    },
  },
  {
    name: 'tries again without end in an outage, says that it keeps the jobs, and serves the other indexes',
    async run(harness) {
      let down = true;
      const process = harness.open((jobs) => {
        if (down && jobs.some(({ index }) => index === 'book')) throw new Error('down');
        return DONE;
      });
      await process.push(row(1));
      void process.work();
      await until(() => process.runs.length >= 8 && process.reports.length > 0);
      await process.push({ ...row(2), index: 'author' });
      await until(() => process.ran.includes('sync 2'));
      const refused = process.ran.length;
      down = false;
      await process.drain();
      assert.deepEqual(process.ran.slice(refused), ['sync 1']);
      assert.deepEqual(
        process.reports.map(({ job, error, kept }) => [job.key, error.message, kept]),
        [['1', 'down', true]],
      );
    },
  },
  {
    name: 'gives up on a row that keeps failing, reports it once, and runs the rest once',
    async run(harness) {
      const process = harness.open(failing(new Set(['2'])));
      await process.push(row(1), row(2), row(3));
      await process.drain();
      assert.deepEqual(process.ran.filter((ran) => ran !== 'sync 2').sort(), ['sync 1', 'sync 3']);
      assert.deepEqual(
        process.reports.map(({ job, error, kept }) => [job.key, error.message, kept]),
        [['2', '2 is bad', false]],
      );
    },
  },
  {
    name: 'starts nothing after it is closed, and reports the jobs that are lost by that',
    async run(harness) {
      const { process, letGo } = await harness.holding(walk(7), { next: [row(1)], failures: [] });
      await process.close();
      letGo();
      await pause(GRACE_MS);
      assert.deepEqual(process.ran, ['related 7']);
      assert.deepEqual(
        process.reports.map(({ job, kept }) => [job.key, kept]),
        process.queue.work ? [] : [['7', false]],
      );
    },
  },
];
