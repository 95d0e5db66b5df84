import { ScoutError, type DurableQueueOptions, type Queue } from '@scout/core';
import type { ConnectionOptions } from 'bullmq';

export interface BullmqOptions extends DurableQueueOptions {
  connection: string | ConnectionOptions;
  name?: string;
  prefix?: string;
}

export function bullmq(options: BullmqOptions): Queue {
  return {
    name: 'bullmq',
    open: () => {
      throw new ScoutError(`bullmq(): the queue ${options.name ?? ''} cannot be opened yet.`);
    },
  };
}
