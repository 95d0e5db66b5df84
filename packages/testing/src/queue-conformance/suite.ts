import { randomUUID } from 'node:crypto';
import type { EntityManager } from '@mikro-orm/core';
import type { Queue } from '@scout/core';
import { is } from '@scout/core/internal';
import { declareCases, type RunnerOptions } from '../declare-cases';
import { deliveryCases } from './delivery';
import { Harness, type QueueCase, type QueueNeed } from './harness';
import { orderCases } from './order';
import { statusCases } from './status';
import { workerCases } from './workers';

export interface QueueConformanceOptions extends RunnerOptions<QueueNeed> {
  /**
   * Called once for each case, for a queue that is empty. The case opens it once for each process that it plays.
   * Give it retry delays of a few milliseconds and a lease of about half a second, since cases wait for both.
   */
  queue: () => Queue | Promise<Queue>;
  /** For a queue that uses the database: the entity manager of an ORM that has the queue's tables. */
  em?: (queue: Queue) => EntityManager | Promise<EntityManager>;
}

const TOPICS = { delivery: deliveryCases, order: orderCases, status: statusCases, workers: workerCases };

/**
 * Declares the tests that hold a queue to the `Queue` contract, in any runner that has `describe` and `test`.
 * A case that needs `work`, `counts` or `parked` is not run on a queue without it.
 *
 * @example
 * queueConformance({ name: 'my queue', queue: () => myQueue({ retryDelay: 5, maxRetryDelay: 20, lease: 500 }) });
 */
export function queueConformance(options: QueueConformanceOptions): void {
  declareCases('queue', options, { queue: is.function, em: is.function }, TOPICS, async (item: QueueCase) => {
    const queue = await options.queue();
    const harness = new Harness(queue, { em: (await options.em?.(queue)) as EntityManager, prefix: randomUUID() });
    try {
      const { queue: opened } = harness.open();
      const lacking = (item.needs ?? []).filter((need) => !opened[need]);
      if (lacking.length > 0) return `${options.name} does not implement ${lacking.join(', ')}`;
      await item.run(harness);
      return undefined;
    } finally {
      await harness.dispose();
    }
  });
}
