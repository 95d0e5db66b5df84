import type { Queue } from '../contracts/queue';
import { checkOptions, is, type Rule } from '../support/options';
import { MemoryQueue } from './memory-queue';
import { QUEUE_RULES, queueSettings, type QueueOptions } from './options';

export interface MemoryQueueOptions extends QueueOptions {
  /** Batches in flight at once. 2 by default. */
  concurrency?: number;
  /**
   * The most keys held for one index during an outage, 100,000 by default. Past it they are traded for one job that
   * syncs the whole index afterwards.
   */
  maxPending?: number;
}

const RULES: Record<keyof MemoryQueueOptions, Rule> = {
  ...QUEUE_RULES,
  concurrency: is.positive,
  maxPending: is.positive,
};

function inProcess(name: string, options: MemoryQueueOptions, wait: boolean): Queue {
  checkOptions(`${name}()`, options, RULES);
  const { maxPending = 100_000 } = options;
  const settings = { ...queueSettings({ ...options, attempts: 1, gather: wait ? 0 : undefined }), maxPending, wait };
  return { name, open: (worker, { indexes }) => new MemoryQueue(worker, indexes, settings) };
}

/** Syncs in the background of this process. Commits do not wait, and what is queued dies with the process. */
export function memory(options: MemoryQueueOptions = {}): Queue {
  return inProcess('memory', options, false);
}

/** Makes each commit wait for the index. During an outage commits go on, and it behaves as `memory()` does. */
export function immediate(options: MemoryQueueOptions = {}): Queue {
  return inProcess('immediate', options, true);
}
