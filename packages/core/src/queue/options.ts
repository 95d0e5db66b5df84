import { between, is, type Rule } from '../support/options';
import { DEFAULT_BACKOFF } from '../support/retry';

/** The options of every queue. */
export interface QueueOptions {
  /** Rows in one batch. 500 by default. */
  batchSize?: number;
  /** Milliseconds before the first retry, 100 by default. The wait doubles each time. */
  retryDelay?: number;
  /** The longest wait between two attempts, 5,000 milliseconds by default. */
  maxRetryDelay?: number;
}

/** The options of the queues that outlive a process. */
export interface DurableQueueOptions extends QueueOptions {
  /** How often a row that fails is tried before it is parked, 3 by default. An outage uses up none. */
  attempts?: number;
  /** Milliseconds after which the batch of a worker that died goes to another. 15,000 by default. */
  lease?: number;
}

const DAY = 24 * 3600 * 1000;

export const QUEUE_RULES: Record<keyof QueueOptions, Rule> = {
  batchSize: is.positive,
  retryDelay: is.positive,
  maxRetryDelay: is.positive,
};

export const DURABLE_QUEUE_RULES: Record<keyof DurableQueueOptions, Rule> = {
  batchSize: between(1, 10_000),
  retryDelay: between(1, DAY),
  maxRetryDelay: between(1, DAY),
  attempts: between(1, 1000),
  lease: between(100, DAY),
};

/** How the queue core treats one store. */
export interface QueueSettings extends Required<DurableQueueOptions> {
  /** Whether the process that commits runs its own jobs. */
  readonly deliver: boolean;
  /** Its batches in flight at once. */
  readonly concurrency: number;
  /** Milliseconds for which it gathers commits that come faster than they are synced. */
  readonly gather: number;
  /** The longest wait of an idle worker between two looks at the store. */
  readonly pollInterval: number;
}

export function queueSettings(options: Partial<QueueSettings>): QueueSettings {
  const { batchSize = 500, attempts = 3, lease = 15_000 } = options;
  const { retryDelay = DEFAULT_BACKOFF.retryDelay, maxRetryDelay = DEFAULT_BACKOFF.maxRetryDelay } = options;
  const { deliver = true, concurrency = 2, gather = 200, pollInterval = 250 } = options;
  return { batchSize, retryDelay, maxRetryDelay, attempts, lease, deliver, concurrency, gather, pollInterval };
}

/** The wait after the store had nothing to give so many times in a row. It doubles up to the poll interval. */
export function pollDelay(times: number, { pollInterval }: QueueSettings): number {
  return Math.min(5 * 2 ** (times - 1), pollInterval);
}
