import type { Reading } from './api';

export interface Source<Value> {
  read(): Promise<Value>;
  /** How long to leave the source alone after a read that took this long. */
  pause(took: number, failed: boolean): number;
  /** Runs a read when its turn has come. Waiting does not count as time that the read took. */
  inTurn(read: () => Promise<void>): Promise<void>;
  /** How long after the start of a read a poll still waits for it. */
  readonly patience: number;
  /** The error to show while a read is overdue. Without it, a read may take any time. */
  readonly silence?: string;
  describe(error: unknown): string;
}

/** The result, or `undefined` when it does not come in time. */
export async function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), ms)));
  return Promise.race([work, expiry]).finally(() => clearTimeout(timer));
}

/** Reads one source for all viewers: only when somebody asks, once at a time, and no sooner than its pause allows. */
export class Reader<Value> {
  private last?: { value: Value; at: number; took: number };
  private error?: string;
  private running?: { since: number; done: Promise<void> };
  private dueAt = 0;
  private expiredAt = -Infinity;

  constructor(private readonly source: Source<Value>) {}

  async get(): Promise<Reading<Value>> {
    const { source } = this;
    if (!this.running && performance.now() >= this.dueAt) {
      const done = source.inTurn(() => this.read()).finally(() => (this.running = undefined));
      this.running = { since: performance.now(), done };
    }
    const wait = source.patience - this.runningFor();
    if (this.running && wait > 0) await within(wait, this.running.done);

    const { last } = this;
    // A source that is always slow is not down.
    const isOverdue = this.running && (!last || this.runningFor() > 3 * last.took);
    const error = this.error ?? (isOverdue ? source.silence : undefined);
    return {
      ...(last && { value: last.value, age: Math.round(performance.now() - last.at) }),
      ...(error && { error }),
    };
  }

  /** Says that the source has changed, so that the next poll reads it. */
  expire(): void {
    this.dueAt = 0;
    this.expiredAt = performance.now();
  }

  private runningFor(): number {
    return this.running ? performance.now() - this.running.since : 0;
  }

  private async read(): Promise<void> {
    const start = performance.now();
    try {
      const value = await this.source.read();
      this.last = { value, at: performance.now(), took: performance.now() - start };
      this.error = undefined;
    } catch (error) {
      this.error = this.source.describe(error);
    }
    const end = performance.now();
    if (this.expiredAt < start) this.dueAt = end + this.source.pause(end - start, this.error !== undefined);
  }
}
