import assert from 'node:assert/strict';
import type { Job, JobOutcome } from '@scout/core';
import { pause } from '@scout/core/internal';
import { DONE, GRACE_MS, row, walk, type Harness, type QueueCase } from './harness';

/** Pushes `later` while `earlier` runs, and gives what ran after that. */
async function overtake(harness: Harness, earlier: Job, later: Job, outcome: JobOutcome = DONE): Promise<string[]> {
  const { process, letGo } = await harness.holding(earlier, outcome);
  await process.push(later);
  await pause(GRACE_MS);
  assert.equal(process.runs.length, 1, `'${later.action}' began while an earlier '${earlier.action}' ran.`);
  letGo();
  await process.drain();
  return process.ran.slice(1);
}

export const orderCases: readonly QueueCase[] = [
  {
    name: 'runs the latest of the jobs for a row last',
    async run(harness) {
      const process = harness.open();
      await process.push(row(1), row(1, 'add'), row(1, 'remove'), row(2, 'remove'), row(2));
      await process.drain();
      const last = (key: number): string | undefined => process.ran.findLast((ran) => ran.endsWith(` ${key}`));
      assert.deepEqual([last(1), last(2)], ['remove 1', 'sync 2']);
    },
  },
  {
    name: 'runs an override after a sync of its row that has begun',
    run: async (harness) => assert.deepEqual(await overtake(harness, row(1), row(1, 'remove')), ['remove 1']),
  },
  {
    name: 'runs a sync after an override of its row that has begun',
    run: async (harness) => assert.deepEqual(await overtake(harness, row(1, 'remove'), row(1)), ['sync 1']),
  },
  {
    name: 'lets no retry undo a later override',
    async run(harness) {
      const outcome = { next: [], failures: [{ job: row(1), error: new Error('bad') }] };
      assert.equal((await overtake(harness, row(1), row(1, 'remove'), outcome)).at(-1), 'remove 1');
    },
  },
  {
    name: 'holds an override back until an earlier walk has passed its row',
    async run(harness) {
      const outcome = { next: [row(1)], failures: [] };
      assert.equal((await overtake(harness, walk(7), row(1, 'remove'), outcome)).at(-1), 'remove 1');
    },
  },
  {
    name: 'holds an override back behind a walk of the same push',
    async run(harness) {
      const process = harness.open(([job]) => ({ next: job?.action === 'related' ? [row(1)] : [], failures: [] }));
      await process.push(walk(7), row(1, 'remove'));
      await process.drain();
      assert.equal(process.ran.at(-1), 'remove 1');
    },
  },
];
