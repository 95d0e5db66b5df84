import type { Job, QueueCounts } from '@scout/core';
import { chunks, groupBy } from '@scout/core/internal';
import type { JobsOptions } from 'bullmq';
import { decode, encode, entryId, FORMAT, type Entry } from './format';
import type { Link } from './link';
import type { Settings } from './options';

/** Entries in one request, so that no script holds up Redis for long. */
export const PAGE = 500;

/** Attempts are counted by row, so the BullMQ job itself never runs out of them. */
const JOB_OPTIONS: JobsOptions = {
  attempts: 2 ** 31 - 1,
  backoff: { type: 'custom' },
  stackTraceLimit: 0,
  removeOnComplete: true,
  removeOnFail: true,
};

/** One run of a BullMQ job. The token is that of its lock. */
export interface Claim {
  readonly index: string;
  readonly batch: string;
  readonly token: string;
}

type Placed = Omit<Entry, 'tries'>;

export interface Result {
  readonly done: string[];
  /** Entries that an outage kept from running. */
  readonly undone: string[];
  readonly failed: Map<string, Placed & { error: Error }>;
  readonly next: Placed[];
}

/**
 * The jobs in Redis. BullMQ can neither batch jobs nor let a later one replace its waiting twin, so rows wait in a
 * backlog for each index, and a BullMQ job stands for one batch of them.
 */
export class Store {
  constructor(
    private readonly link: Link,
    private readonly settings: Settings,
  ) {}

  async add(jobs: readonly Job[]): Promise<void> {
    for (const [index, group] of groupBy(jobs, (job) => job.index)) {
      for (const page of chunks(group, PAGE)) {
        const entries = page.map((job) => [entryId(job), encode(job)]);
        await this.link.script('add', index, entries);
      }
      await this.schedule(index);
    }
  }

  /** Sees to it that a BullMQ job waits for this index. `extra` adds one even if a delayed one does. */
  async schedule(index: string, { extra = false } = {}): Promise<void> {
    const deduplication = extra ? undefined : { id: `v${FORMAT}-${encodeURIComponent(index)}` };
    await this.link.request(({ queue }) => queue.add(index, { v: FORMAT, index }, { ...JOB_OPTIONS, deduplication }));
  }

  /** `due` says that there is work for another batch. */
  async claim({ index, batch, token }: Claim): Promise<{ entries: Entry[]; due: boolean }> {
    type Reply = [number, [string, string, number, number, number][]];
    const [due, rows] = await this.link.script<Reply>('claim', index, { batch, token, size: this.settings.batchSize });
    const entries = rows.map(([id, job, since, order, tries]) => ({ id, job: decode(job), since, order, tries }));
    return { entries, due: due === 1 };
  }

  /** Stores all of a result in one step, or nothing if the batch has gone to another worker. */
  async finish(
    { index, batch, token }: Claim,
    { done, undone, failed, next }: Result,
  ): Promise<{ due: boolean; retrying: number; parked: string[] }> {
    const [due, retrying, parked] = await this.link.script<[number, number, string[]]>('finish', index, {
      batch,
      token,
      attempts: this.settings.attempts,
      done,
      undone,
      failed: [...failed.values()].map(({ error, job, ...place }) => ({
        ...place,
        job: encode(job),
        reason: error.message.toWellFormed(),
      })),
      next: next.map(({ job, ...place }) => ({ ...place, job: encode(job) })),
    });
    return { due: due === 1, retrying, parked };
  }

  /** Schedules the entries that no BullMQ job will come for, as when a writer died just before adding one. */
  async recover(index: string, options?: { extra: boolean }): Promise<void> {
    const jobKeys = `${this.settings.prefix}:${this.settings.name}:`;
    if (await this.link.script<number>('recover', index, { jobKeys })) await this.schedule(index, options);
  }

  /** `now` and `oldest` are on the clock of the entries' `since`. */
  async count(index: string): Promise<QueueCounts & { now: number; oldest: number }> {
    const [now, depth, oldest, failures] = await this.link.script<[number, number, number, number]>('count', index, {});
    return { now, oldest, depth, failures, oldestAge: Math.ceil((now - oldest) / 1000) };
  }
}
