import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Claim, JobStore } from '../contracts/job-store';
import type { Job } from '../contracts/queue';
import type { BatchProcessor } from './batch-processor';
import { pollDelay, type QueueSettings } from './options';

import type PQueue from 'p-queue';

/** What the deliveries of a queue share. */
export interface DeliveryParts {
  readonly store: JobStore;
  readonly processor: BatchProcessor;
  readonly settings: QueueSettings;
  /** Limits the batches in flight. */
  readonly pool: PQueue;
  readonly closed: AbortSignal;
  /** Wakes the deliveries of the jobs' indexes. */
  deliver(jobs: readonly Job[]): void;
  /** Gives the milliseconds to wait after a step that failed, or nothing if waiting will not help. */
  attempt(step: () => Promise<void>): Promise<number | undefined>;
}

/** Runs the jobs of one index in the process that committed them. It asks the store nothing while it has no work. */
export class LocalDelivery {
  private scheduled = false;
  private running = 0;
  /** While it runs, only a full batch starts. */
  private timer?: NodeJS.Timeout;
  /** Entries that have become due since the last claim. */
  private due = 0;
  /** Whether the store may hold entries of ours that no claim could take. */
  private unsure = false;
  /** Set while ours wait for entries from before this mark. */
  private helpUpTo?: number;
  private emptyClaims = 0;

  constructor(
    private readonly index: string,
    private readonly parts: DeliveryParts,
  ) {}

  get busy(): boolean {
    return this.scheduled || this.running > 0 || this.timer !== undefined;
  }

  /** A commit has added entries. Once commits come faster than they are synced, small batches would slow them down. */
  wake(count: number): void {
    const { gather, batchSize } = this.parts.settings;
    this.due += count;
    if (this.due < batchSize && gather > 0 && (this.running > 0 || this.timer)) this.startAfter(gather);
    else this.start();
  }

  /** Cuts short the gathering of commits, and any other wait. */
  flush(): void {
    if (this.timer) this.start();
  }

  close(): void {
    clearTimeout(this.timer);
  }

  private start(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.scheduled || this.parts.closed.aborted) return;
    this.scheduled = true;
    void this.parts.pool.add(() => this.deliver());
  }

  private startAfter(delay: number): void {
    if (!this.scheduled && !this.parts.closed.aborted) this.timer ??= setTimeout(() => this.start(), delay);
  }

  private async deliver(): Promise<void> {
    // Lets the commit return first, and gathers what else commits in this turn of the event loop.
    await nextTurn();
    this.scheduled = false;
    this.unsure ||= this.running > 0;
    this.running++;
    const delay = await this.parts.attempt(() => this.step());
    this.running--;
    this.unsure ||= delay !== undefined;
    if (delay !== undefined) this.startAfter(delay);
    this.parts.processor.waiters.wake();
  }

  private async step(): Promise<void> {
    const { store, processor, settings } = this.parts;
    const [own, retry, expected] = [{ indexes: [this.index], own: true }, processor.retryOf(this.index), this.due];
    if (retry.delay > 0) return this.startAfter(retry.delay);
    this.due = 0;
    const claim = await processor.claim(own);
    const claimed = claim?.entries.length ?? 0;
    this.emptyClaims = claim ? 0 : this.emptyClaims + 1;
    // A claim passes over entries that another has locked for a moment.
    this.unsure ||= claimed < expected || claimed >= settings.batchSize;
    if (claimed >= settings.batchSize && !retry.failing) this.start();
    if (claim) await this.process(claim);
    if (this.helpUpTo !== undefined) await this.help(this.helpUpTo);
    if (!this.unsure || this.scheduled || this.timer) return;
    this.unsure = false;
    if (!(await store.holds(own))) return;
    this.unsure = true;
    if (claim && !this.timer) this.start();
    else this.startAfter(pollDelay(this.emptyClaims, settings));
  }

  private async process(claim: Claim): Promise<void> {
    const { store, processor, settings } = this.parts;
    const left = await processor.process(claim);
    this.unsure ||= left.delayed;
    if (left.blocked) this.helpUpTo ??= await store.mark();
    this.parts.deliver(left.due.filter(({ index }) => index !== this.index));
    const due = left.due.filter(({ index }) => index === this.index).length;
    this.due += due;
    if (due > 0 && (!this.timer || this.due >= settings.batchSize)) this.start();
  }

  /** Runs a batch of what ours wait for, since that may have nobody else to deliver it. */
  private async help(upTo: number): Promise<void> {
    const claim = await this.parts.processor.claim({ indexes: [this.index], upTo });
    if (!claim) return void (this.helpUpTo = undefined);
    await this.process(claim);
    this.start();
  }
}
