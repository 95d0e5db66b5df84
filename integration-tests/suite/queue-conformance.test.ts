import { randomUUID } from 'node:crypto';
import { immediate, memory, type OpenQueue, type Queue, type Worker } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { queueConformance } from 'mikro-orm-scout/testing';
import { arrayQueue } from '../../examples/array-queue';
import { startApp } from '../support/app';
import { describeDatabases } from '../support/databases';
import { library } from '../support/library';
import { ormMajor } from '../support/orm-version';
import { describeRedis, redisServer } from '../support/redis';

const QUICK = { retryDelay: 5, maxRetryDelay: 20 };
const DURABLE = { ...QUICK, lease: 1000 };

/** A queue in the process has no workers, so those cases are not declared for it. */
const withoutWorkers = { skip: ({ needs }) => (needs.includes('work') ? 'workers' : undefined) };
const declared = Object.assign((name, body) => test(name, body), { skip: () => undefined });

// Only the outbox's statements pass through the ORM, and the other tests of queues run those on both versions.
if (ormMajor === 7) {
  describeDatabases(['sqlite', 'postgresql', 'mariadb'], 'the outbox', (database) =>
    queueConformance({
      name: 'outbox()',
      queue: () => outbox({ ...DURABLE, pollInterval: 20 }),
      em: async (queue) => (await startApp({ database, engine: 'embedded' }, { ...library(), queue })).orm.em,
    }),
  );
} else {
  queueConformance({ name: 'memory()', queue: () => memory(QUICK), test: declared, ...withoutWorkers });
  queueConformance({ name: 'immediate()', queue: () => immediate(QUICK), test: declared, ...withoutWorkers });
  queueConformance({ name: 'the example store', queue: () => arrayQueue(DURABLE) });
  describeRedis('BullMQ', () =>
    queueConformance({
      name: 'bullmq()',
      queue: () =>
        require('mikro-orm-scout/bullmq').bullmq({ connection: redisServer(), name: randomUUID(), ...DURABLE }),
    }),
  );

  const withWorker = (change: (worker: Worker) => Partial<Worker>): Queue => ({
    open: (worker, context) => memory(QUICK).open({ ...worker, ...change(worker) }, context),
  });
  const withMember = (change: (queue: OpenQueue) => Partial<OpenQueue>): Queue => ({
    open(worker, context) {
      const queue = memory(QUICK).open(worker, context);
      return Object.assign(Object.create(queue), change(queue));
    },
  });

  test.each([
    [
      'drains the jobs that carry',
      withWorker(({ run }) => ({ run: async (jobs) => ({ ...(await run(jobs)), next: [] }) })),
    ],
    ['gives up on a row', withWorker(() => ({ report: () => undefined }))],
    [
      'runs each job as it was',
      withMember((queue) => ({ push: (jobs) => queue.push(jobs.map(({ schema: _, ...job }) => job)) })),
    ],
    ['runs the latest of the jobs', withMember((queue) => ({ push: (jobs) => queue.push(jobs.toReversed()) }))],
    ['counts the jobs that wait', withMember(() => ({ counts: async () => new Map() }))],
  ])('the queue conformance suite fails a faulty queue in "%s"', async (start, faulty) => {
    const cases = new Map<string, () => Promise<void>>();
    queueConformance({
      name: 'faulty',
      queue: () => faulty,
      describe: (_, body) => body(),
      test: (...args) => cases.set(...args),
    });
    const [, body] = [...cases].find(([name]) => name.startsWith(start))!;
    await expect(body()).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
  });
}
