import { setTimeout as sleep } from 'node:timers/promises';

export interface Backoff {
  readonly retryDelay: number;
  readonly maxRetryDelay: number;
}

export const DEFAULT_BACKOFF: Backoff = { retryDelay: 100, maxRetryDelay: 5000 };

/** The wait after the given failed attempt. Jitter keeps processes from coming back all at once. */
export function backoff(attempt: number, { retryDelay, maxRetryDelay }: Backoff = DEFAULT_BACKOFF): number {
  return Math.min(retryDelay * 2 ** (attempt - 1), maxRetryDelay) * (1 - Math.random() / 4);
}

/** Waits `ms`, or less when `signal` aborts. */
export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return sleep(ms, undefined, { signal }).catch(() => undefined);
}
