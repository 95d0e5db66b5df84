import { randomUUID } from 'node:crypto';
import { EngineUnavailableError, Scout, type DurableQueueOptions, type Engine, type Queue } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { afterTest, describeStacks, sqliteStack, type Stack } from './app';
import { intercepted } from './gate';
import { ormMajor } from './orm-version';
import { describeRedis, redisServer } from './redis';

/** Makes a queue whose committing process leaves the work to workers. Those of one `namer` share their jobs. */
export type QueueMaker = (options?: DurableQueueOptions) => Queue;

const QUICK = { retryDelay: 5, maxRetryDelay: 40 };

/** Runs `body` for the outbox on each database, and for BullMQ. `newQueue` starts an empty queue. */
export function describeDurableQueues(title: string, body: (stack: Stack, newQueue: () => QueueMaker) => void): void {
  describeStacks(['sqlite', 'postgresql', 'mariadb'], `${title}: outbox`, (stack) =>
    body(stack, () => (options) => outbox({ ...QUICK, deliver: false, pollInterval: 20, ...options })),
  );
  // It writes no SQL, so one major will do.
  if (ormMajor === 7) return;
  describeRedis(`${title}: BullMQ`, () =>
    body(sqliteStack, () => {
      const name = randomUUID();
      const { bullmq } = require('mikro-orm-scout/bullmq');
      return (options) => bullmq({ connection: redisServer(), name, ...QUICK, ...options });
    }),
  );
}

/** Starts a worker, which ends with the test if `stop` has not ended it. */
export function startWorker({ em }: { em: Parameters<typeof Scout.of>[0] }, concurrency?: number) {
  const controller = new AbortController();
  const stopped = Scout.of(em).work({ signal: controller.signal, concurrency });
  const stop = () => (controller.abort(), stopped);
  afterTest(stop);
  return { stop };
}

/** An engine whose writes fail as in an outage while `state.down` is set. */
export function switchable(real: Engine) {
  const state = { down: false, refused: 0 };
  const engine = intercepted(real, async (_name, call) => {
    if (!state.down) return call();
    state.refused++;
    throw new EngineUnavailableError('The engine is down.');
  });
  return { engine, state };
}
