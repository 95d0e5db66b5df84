import { randomUUID } from 'node:crypto';
import type { Worker } from '@scout/core';
import type { Job as BullJob } from 'bullmq';
import { FORMAT, type BatchData } from './format';
import type { Link } from './link';
import type { Settings } from './options';
import type { Runner } from './runner';
import type { Store } from './store';
import { endDeduplication } from './versions';

/** How long a job that this application does not understand is put off, for a worker that does. */
const UNKNOWN_DELAY_MS = 1000;

/** Takes BullMQ jobs and sees each through. What Redis trouble cuts short, BullMQ finds stalled and runs again. */
export class Consumer {
  private readonly inHand = new Set<Promise<void>>();
  private sweptAt = 0;

  constructor(
    private readonly parts: { link: Link; store: Store; runner: Runner; worker: Worker },
    private readonly indexes: readonly string[],
    private readonly settings: Settings,
    private readonly closed: AbortSignal,
  ) {}

  /** Starts the next job, if one is due. */
  async start(): Promise<{ finished: Promise<void> } | undefined> {
    await this.sweep();
    const token = randomUUID();
    const job = await this.parts.link.request(({ worker }) => worker.getNextJob(token, { block: false }));
    if (!job) return undefined;
    const finished = this.process(job, token).finally(() => this.inHand.delete(finished));
    this.inHand.add(finished);
    return { finished };
  }

  /** Waits for the batches in hand. */
  async settle(): Promise<void> {
    await Promise.allSettled(this.inHand);
  }

  private async sweep(): Promise<void> {
    if (Date.now() - this.sweptAt < this.settings.lease / 4) return;
    await this.parts.link.request((bull) => bull.moveStalledJobsToWait());
    await Promise.all(this.indexes.map((index) => this.parts.store.recover(index)));
    this.sweptAt = Date.now();
  }

  private async process(job: BullJob<BatchData>, token: string): Promise<void> {
    const { link, runner } = this.parts;
    const known = job.data?.v === FORMAT && this.indexes.includes(job.data.index);
    const startAt = known ? runner.retryAt(job.data.index) : Date.now() + UNKNOWN_DELAY_MS;
    if (startAt > Date.now()) return link.request(() => job.moveToDelayed(startAt, token));

    const { lease } = this.settings;
    const renew = (): void => void link.request(() => job.extendLock(token, lease)).catch(() => undefined);
    const renewal = setInterval(renew, lease / 4).unref();
    try {
      const retrying = await this.deliver(job, token);
      if (retrying === 0) await link.request(() => job.moveToCompleted(null, token, false));
      else await link.request(() => job.moveToFailed(new Error(`Rows to try again: ${retrying}.`), token, false));
    } catch (error) {
      if (!this.closed.aborted) await link.request(() => job.moveToFailed(error as Error, token, false));
    } finally {
      clearInterval(renewal);
    }
  }

  /** Runs one batch, and gives the number of its rows that are to be tried again. */
  private async deliver(job: BullJob<BatchData>, token: string): Promise<number> {
    const { link, store, runner, worker } = this.parts;
    const { index } = job.data;
    const claim = { index, batch: job.id as string, token };
    // From here on a commit gets a job of its own, since this one may already have chosen its rows.
    const { deduplicationId } = job;
    if (deduplicationId) await link.request((bull) => endDeduplication(bull, job, deduplicationId));
    const { entries, due: more } = await store.claim(claim);
    if (more) await store.schedule(index);
    if (entries.length === 0) return 0;

    const result = await runner.run(index, entries);
    const { due, retrying, parked } = await store.finish(claim, result);
    const failures = parked.flatMap((id) => result.failed.get(id) ?? []).map(({ job, error }) => ({ job, error }));
    if (failures.length > 0) worker.report(failures, { kept: false });
    if (due) await store.schedule(index);
    else if (result.undone.length === 0) runner.caughtUp(index);
    return retrying;
  }
}
