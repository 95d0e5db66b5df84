import type { Queue } from '../contracts/queue';
import { checkOptions, is, type Rule } from '../support/options';
import { DEFAULT_BACKOFF } from '../support/retry';
import { MemoryQueue } from './memory-queue';

export interface MemoryQueueOptions {
  /** Rows in one batch. 500 by default. */
  batchSize?: number;
  /** Batches in flight at once. 2 by default. */
  concurrency?: number;
  /**
   * The most keys held for one index during an outage, 100,000 by default. Past it they are traded for one job that
   * syncs the whole index afterwards.
   */
  maxPending?: number;
  /** Milliseconds before the first retry, 100 by default. The wait doubles each time. */
  retryDelay?: number;
  /** The longest wait between two attempts, 5,000 milliseconds by default. */
  maxRetryDelay?: number;
}

const RULES: Record<keyof MemoryQueueOptions, Rule> = {
  batchSize: is.positive,
  concurrency: is.positive,
  maxPending: is.positive,
  retryDelay: is.positive,
  maxRetryDelay: is.positive,
};

function inProcess(name: string, options: MemoryQueueOptions, wait: boolean): Queue {
  checkOptions(name, options, RULES);
  const { batchSize = 500, concurrency = 2, maxPending = 100_000 } = options;
  const { retryDelay = DEFAULT_BACKOFF.retryDelay, maxRetryDelay = DEFAULT_BACKOFF.maxRetryDelay } = options;
  return {
    open: (worker) => new MemoryQueue(worker, { batchSize, concurrency, maxPending, retryDelay, maxRetryDelay, wait }),
  };
}

/** Syncs in the background of this process. Commits do not wait, and what is queued dies with the process. */
export function memory(options: MemoryQueueOptions = {}): Queue {
  return inProcess('memory()', options, false);
}

/** Makes each commit wait for the index. During an outage commits go on, and it behaves as `memory()` does. */
export function immediate(options: MemoryQueueOptions = {}): Queue {
  return inProcess('immediate()', options, true);
}
