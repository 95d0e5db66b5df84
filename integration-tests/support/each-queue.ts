import { randomUUID } from 'node:crypto';
import { immediate, memory, type Queue } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { describeRedis, redisServer } from './redis';

const QUICK = { retryDelay: 5, maxRetryDelay: 40 };

/** Runs `body` for each of the four queues. */
export function describeQueues(title: string, body: (queue: () => Queue) => void): void {
  describe(`${title}: memory`, () => body(() => memory(QUICK)));
  describe(`${title}: immediate`, () => body(() => immediate(QUICK)));
  describe(`${title}: outbox`, () => body(() => outbox({ ...QUICK, pollInterval: 20 })));
  describeRedis(`${title}: BullMQ`, () =>
    body(() => require('mikro-orm-scout/bullmq').bullmq({ connection: redisServer(), name: randomUUID(), ...QUICK })),
  );
}
