import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { memory, type Queue } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { describeStacks, makeEngine, startApp } from '../support/app';
import { until } from '../support/gate';
import { Book, library } from '../support/library';
import { switchable } from '../support/queues';
import { describeRedis, redisServer } from '../support/redis';

/** A timer that is left behind outlasts the test. */
const SLOW = { retryDelay: 30_000, maxRetryDelay: 30_000 };

/** The timers and sockets that keep this process alive, beyond those in `before`. */
function handles(before: string[] = []): string[] {
  const now = process.getActiveResourcesInfo().filter((name) => /^(Timeout|TCP)/.test(name));
  for (const name of before) if (now.includes(name)) now.splice(now.indexOf(name), 1);
  return now;
}

/** A socket takes a moment to close. */
async function leftSince(before: string[]): Promise<string[]> {
  for (let tries = 0; tries < 50 && handles(before).length > 0; tries++) await sleep(20);
  return handles(before);
}

describeStacks(['sqlite', 'postgresql'], 'orm.close() leaves no timer or socket', (stack) => {
  function cases(queue: () => Queue, worker: boolean) {
    test.each([
      ['after a write and a search', false],
      ['while a retry waits for the engine', true],
    ])('%s', async (_name, down) => {
      const before = handles();
      const { engine, state } = switchable(await makeEngine(stack.engine));
      const options = { ...library(), engine, queue: queue(), closeTimeout: 200, unheard: true };
      const { orm, em, scout } = await startApp(stack, options);
      state.down = down;
      const working = worker ? scout.work() : undefined;
      await em.insert(Book, { title: 'Dune' });
      await until(async () => (down ? state.refused > 0 : await scout.search(Book).exists()));
      await orm.close();
      await working;
      expect(await leftSince(before)).toEqual([]);
    });
  }

  describe('with the memory queue', () => cases(() => memory(SLOW), false));
  describe('with the outbox', () => cases(() => outbox(SLOW), false));
  describe('with a worker of the outbox', () => cases(() => outbox({ ...SLOW, deliver: false }), true));
  describeRedis('with a worker of BullMQ', () => {
    const { bullmq } = require('mikro-orm-scout/bullmq');
    cases(() => bullmq({ connection: redisServer(), name: randomUUID(), ...SLOW }), true);
  });
});
