import fc from 'fast-check';
import { Cascades } from '../../packages/core/src/capture/cascades';
import { TransactionBuffer } from '../../packages/core/src/capture/transaction-buffer';
import { RebuildState } from '../../packages/core/src/indexing/rebuild-state';
import { RowLoader } from '../../packages/core/src/loading/row-loader';
import { describeStacks } from '../support/app';
import { ormMajor } from '../support/orm-version';
import { history, startWorld } from './model/world';

const numRuns = Number(process.env.MODEL_RUNS ?? 25);
const seed = Number(process.env.MODEL_SEED ?? 1);

// Races do not replay exactly, so a failing history is shown whole and not shrunk.
const options = { seed, endOnFailure: true, includeErrorInReport: true };

describeStacks(['sqlite', 'postgresql', 'mariadb', 'mysql'], 'random histories', (stack) => {
  const withOutbox = ormMajor === 6 || process.env.SLOW_TESTS || process.env.MODEL_RUNS;
  test.each(withOutbox ? (['memory', 'outbox'] as const) : (['memory'] as const))(
    'end with the index equal to the database, through the %s queue',
    async (queue) => {
      const { check, counts } = await startWorld(stack, queue);
      await fc.assert(fc.asyncProperty(history, check), {
        ...options,
        numRuns: queue === 'memory' ? numRuns : Math.ceil(numRuns / 2),
      });
      expect(counts.applied).toBeGreaterThan(counts.refused);
      if (process.env.MODEL_RUNS) process.stdout.write(`${stack.database.name}, ${queue}: ${JSON.stringify(counts)}\n`);
    },
    60_000 + numRuns * 2000,
  );
});

// These check the test itself, which is the same on both majors.
describeStacks(ormMajor === 7 ? ['postgresql'] : [], 'random histories find the fault', (stack) => {
  afterEach(() => jest.restoreAllMocks());

  const { record } = TransactionBuffer.prototype;
  const { read } = RebuildState.prototype;
  test.each([
    ['the read after each write', () => jest.spyOn(RowLoader.prototype, 'changed').mockResolvedValue(new Map())],
    ['the look at what a delete cascades over', () => jest.spyOn(Cascades.prototype, 'follow').mockResolvedValue()],
    [
      'the writers feeding a rebuild',
      () =>
        jest.spyOn(RebuildState.prototype, 'read').mockImplementation(function (id) {
          return id === 'rebuild' ? Promise.resolve(undefined) : read.call(this, id);
        }),
    ],
    [
      'the wait for the commit',
      () =>
        jest.spyOn(TransactionBuffer.prototype, 'record').mockImplementation(function (jobs) {
          return record.call(this, jobs, undefined);
        }),
    ],
  ])(
    'without %s',
    async (name, takeOut) => {
      const histories = name.includes('rebuild')
        ? history
        : history.map((one) => ({ ...one, upkeep: { ...one.upkeep, kind: 'none' } }));
      const { check, counts } = await startWorld({ ...stack, engine: 'embedded' });
      takeOut();
      const { errorInstance } = await fc.check(fc.asyncProperty(histories, check), { ...options, numRuns: 1500 });
      expect(errorInstance?.matcherResult?.expected).toHaveProperty('product');
      if (process.env.MODEL_RUNS) process.stdout.write(`without ${name}: found after ${counts.histories}\n`);
    },
    300_000,
  );
});
