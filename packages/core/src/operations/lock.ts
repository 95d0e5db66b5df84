import { randomUUID } from 'node:crypto';
import { RebuildError } from '../contracts/errors';
import type { RebuildState, LockNote } from '../indexing/rebuild-state';
import { pause } from '../support/retry';
import type { OperationContext } from './operation-context';

const BEAT_MS = 1000;
const SILENCE_MS = 10_000;

/** Whether a lock has given a sign of life of late. Another machine's clock may be off, so nothing rests on this alone. */
export const seemsAlive = (lock: LockNote | undefined): boolean =>
  lock !== undefined && Date.now() - lock.at < SILENCE_MS;

/**
 * Lets one process at a time change which collection an index has. The lock with the highest number holds, so one
 * that has gone silent is taken over by adding the next, and its owner learns of that.
 */
export class Lock {
  private readonly owner = randomUUID();
  private readonly lost = new AbortController();
  private number = 0;

  constructor(
    private readonly operation: OperationContext,
    private readonly notes: RebuildState,
  ) {}

  /** Runs `work` with an operation that stops if the lock is lost. */
  async hold<T>(work: (operation: OperationContext) => Promise<T>): Promise<T> {
    await this.acquire();
    const done = new AbortController();
    const beating = this.beat(done.signal);
    try {
      return await work(this.operation.until(this.lost.signal));
    } catch (error) {
      // Whoever took over has removed the collection, which is not the news.
      if (!this.operation.signal.aborted) await this.renew().catch(() => undefined);
      throw this.lost.signal.aborted ? this.lost.signal.reason : error;
    } finally {
      done.abort();
      await beating;
      // A lock that cannot be released goes silent.
      if (!this.operation.loading.signal.aborted) await this.release().catch(() => undefined);
    }
  }

  /** Throws unless the lock is still ours. */
  async confirm(): Promise<void> {
    await this.operation.retrying(() => this.renew());
    this.lost.signal.throwIfAborted();
  }

  private async acquire(): Promise<void> {
    const { operation, notes, owner } = this;
    const held = await operation.retrying(() => this.holder());
    if (held && !(await this.staysSilent(held))) throw this.refusal();
    this.number = (held?.number ?? 0) + 1;
    await operation.retrying(() => notes.addLock(this.number, { owner, at: Date.now() }));
    if ((await operation.retrying(() => this.holder()))?.owner === owner) return;
    await this.release();
    throw this.refusal();
  }

  private async staysSilent(held: LockNote): Promise<boolean> {
    const wait = Math.min(SILENCE_MS, Math.max(3 * BEAT_MS, held.at + SILENCE_MS - Date.now()));
    for (const end = performance.now() + wait; performance.now() < end;) {
      await pause(BEAT_MS / 10, this.operation.signal);
      this.operation.signal.throwIfAborted();
      const now = await this.operation.retrying(() => this.holder());
      if (now?.owner !== held.owner || now.at !== held.at) return false;
    }
    return true;
  }

  private async beat(done: AbortSignal): Promise<void> {
    for (;;) {
      await pause(BEAT_MS, done);
      if (done.aborted || this.operation.loading.signal.aborted) return;
      // An outage is met by the work itself.
      await this.renew().catch(() => undefined);
    }
  }

  private async renew(): Promise<void> {
    const { owner, number } = this;
    if ((await this.holder())?.owner === owner)
      return this.notes.put('lock', [[String(number), { owner, at: Date.now() }]]);
    this.lost.abort(
      new RebuildError(
        `The rebuild of '${this.operation.info.index}' lost its lock: another took over, or the index was deleted. See scout:status.`,
      ),
    );
  }

  /** Silent locks below ours go too, or one of them would seem to hold again. */
  private async release(): Promise<void> {
    const locks = await this.notes.locks();
    const holds = locks.at(-1)?.owner === this.owner;
    const numbers = locks.filter(({ owner }) => holds || owner === this.owner).map(({ number }) => number);
    if (numbers.length > 0) await this.notes.delete('lock', numbers.map(String));
  }

  private async holder(): Promise<(LockNote & { number: number }) | undefined> {
    return (await this.notes.locks()).at(-1);
  }

  private refusal(): RebuildError {
    return new RebuildError(
      `A rebuild or rollback of '${this.operation.info.index}' is already running. Wait for it to end: scout:status shows how far it is.`,
    );
  }
}
