import type { Queue } from '@scout/core';
import { BullmqQueue } from './bullmq-queue';
import { checkBullmqOptions, settingsOf, type BullmqOptions } from './options';
import { unconnectedQueue } from './unconnected';

export type { BullmqOptions } from './options';

/** Hands changes to Redis after each commit. Workers deliver them: run `scout:work`, or call `scout.work()`. */
export function bullmq(options: BullmqOptions): Queue {
  checkBullmqOptions(options);
  return {
    name: 'bullmq',
    open: (worker, context) =>
      options.connection
        ? new BullmqQueue(worker, context.indexes, settingsOf(options, context.prefix))
        : unconnectedQueue(),
  };
}
