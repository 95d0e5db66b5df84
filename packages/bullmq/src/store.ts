import { randomUUID } from 'node:crypto';
import { ConfigurationError } from '@scout/core';
import type {
  Claim,
  QueueEntry,
  JobStore,
  NewEntry,
  ParkedEntry,
  ParkedSelection,
  QueueCounts,
  QueueScope,
} from '@scout/core';
import { chunks, groupBy } from '@scout/core/internal';
import type { Job as BullJob } from 'bullmq';
import { FailedJobs, parkedPrefix } from './failed-jobs';
import { decode, encode, entryId, FORMAT, type JobData, type StoredEntry } from './format';
import type { Settings } from './options';
import type { RedisConnection } from './redis-connection';
import type { ScriptName } from './scripts';
import { endDeduplication } from './versions';

/** Entries in one request, so that no script holds up Redis for long. */
const PAGE = 500;

/** How long a BullMQ job that this worker cannot take is put off, for one that can. */
const PUT_OFF_MS = 250;

const nothing = (): Promise<void> => Promise.resolve();
const EMPTY: Claim = { entries: [], others: [], release: nothing, finish: nothing };

const idsOf = (entries: readonly QueueEntry[]): string[] => entries.map(({ job }) => entryId(job));
const parse = (text: string): QueueEntry => decode(JSON.parse(text) as StoredEntry);

/**
 * BullMQ can neither batch jobs nor let a later one replace its waiting twin, so rows wait in a backlog for each index,
 * and a BullMQ job stands for one batch of them. BullMQ hands these to workers, locks, delays and recovers them.
 */
export class BullmqStore implements JobStore {
  private readonly failed: FailedJobs;
  private sweptAt = 0;

  constructor(
    private readonly redis: RedisConnection,
    private readonly indexes: readonly string[],
    private readonly settings: Settings,
  ) {
    this.failed = new FailedJobs(redis);
  }

  async add(entries: readonly NewEntry[]): Promise<void> {
    for (const [index, group] of groupBy(entries, ({ job }) => job.index))
      for (const page of chunks(group, PAGE)) await this.change('update', index, { added: page.map(encode) });
  }

  async claim({ indexes }: QueueScope, limit: number): Promise<Claim | undefined> {
    if (Date.now() - this.sweptAt >= this.settings.lease / 4) await this.sweep();
    const token = randomUUID();
    const job = await this.redis.request(({ worker }) => worker.getNextJob(token, { block: false }));
    if (!job) return undefined;
    if (job.data?.v <= FORMAT && indexes.includes(job.data.index)) return this.claimFor(job, token, limit);
    // Where BullMQ cannot deduplicate, each commit adds one, so old ones must come round seldom.
    const age = job.deduplicationId ? 0 : Math.min(Date.now() - job.timestamp, this.settings.maxRetryDelay);
    await this.redis.request(() => job.moveToDelayed(Date.now() + Math.max(PUT_OFF_MS, age), token));
    return EMPTY;
  }

  async mark(): Promise<number> {
    this.sweptAt = 0;
    return Math.max(0, ...(await this.countAll(this.indexes)).map(({ now }) => now));
  }

  async holds({ indexes, upTo = Infinity }: QueueScope): Promise<boolean> {
    const look = async (): Promise<boolean> =>
      (await this.countAll(indexes)).some(({ depth, oldest }) => depth > 0 && oldest <= upTo);
    // A job may have been carried on in an index that was counted just before its own.
    return (await look()) || (indexes.length > 1 && look());
  }

  async counts(): Promise<Map<string, QueueCounts>> {
    const [backlogs, failed] = await Promise.all([this.countAll(this.indexes), this.failed.count(this.indexes)]);
    return new Map(
      backlogs.map(({ index, depth, now, oldest, parkedInFormat1 }, at) => [
        index,
        { depth, oldestAge: Math.ceil((now - oldest) / 1000), failures: (failed[at] ?? 0) + parkedInFormat1 },
      ]),
    );
  }

  async listParked(selection: ParkedSelection, limit: number): Promise<ParkedEntry[]> {
    for (const index of selection.indexes) await this.upgrade(index, { parkedOnly: true });
    return this.failed.list(selection, limit);
  }

  async removeParked(entries: readonly ParkedEntry[]): Promise<void> {
    for (const [index, group] of groupBy(entries, ({ job }) => job.index))
      await this.change('update', index, { unparked: group.map(({ id, job }) => ({ id: entryId(job), jobId: id })) });
  }

  isTransient(error: Error): boolean {
    return !(error instanceof ConfigurationError);
  }

  close(): Promise<void> {
    return this.redis.close();
  }

  private async claimFor(held: BullJob<JobData>, batch: string, limit: number): Promise<Claim> {
    const { deduplicationId, data } = held;
    const { index, job, position } = data;
    // From here on a commit gets a job of its own, since this one may already have chosen its rows.
    if (deduplicationId) await this.redis.request((bull) => endDeduplication(bull, held, deduplicationId));
    // Somebody has retried a parked row with BullMQ's own tools.
    if (job) await this.add([{ job, position }]);
    let claimed: [taken: string[], walks: string[]] | 0;
    while (!(claimed = await this.change<typeof claimed>('claim', index, { batch, jobId: held.id, limit })))
      await this.upgrade(index);
    const [taken, walks] = claimed;
    return {
      entries: taken.map(parse),
      others: walks.map(parse),
      renew: async () => void (await this.redis.request(() => held.extendLock(batch, this.settings.lease))),
      release: (entries, delay) => this.change('update', index, { batch, released: idsOf(entries), delay }),
      finish: async (done, added) => {
        await this.add(added.filter((entry) => entry.job.index !== index));
        const own = added.filter((entry) => entry.job.index === index);
        await this.change('update', index, { batch, done: idsOf(done), added: own.map(encode) });
      },
      end: async () => void (await this.redis.request(() => held.moveToCompleted(null, batch, false))),
    };
  }

  /** Finds the entries that no BullMQ job will come for, as when a process died just before adding one. */
  private async sweep(): Promise<void> {
    await this.redis.request((bull) => bull.moveStalledJobsToWait());
    await Promise.all(this.indexes.map((index) => this.change('count', index).then(() => this.upgrade(index))));
    this.sweptAt = Date.now();
  }

  private async upgrade(index: string, options?: { parkedOnly: boolean }): Promise<void> {
    while ((await this.change<number>('upgrade', index, { ...options, limit: PAGE })) > 0);
  }

  private countAll(indexes: readonly string[]): Promise<BacklogCounts[]> {
    const count = async (index: string): Promise<BacklogCounts> => {
      const [[depth, oldest, parkedInFormat1], now] = await this.run<[number, number, number]>('count', index);
      return { index, now, depth, oldest, parkedInFormat1 };
    };
    return Promise.all(indexes.map(count));
  }

  /** Runs a script, and sees to it that a BullMQ job comes for the next entry when that is due. */
  private async change<Result = void>(script: ScriptName, index: string, input?: object): Promise<Result> {
    const [result, now, dueAt] = await this.run<Result>(script, index, input);
    if (dueAt === undefined) return result;
    const delay = Math.max(0, Math.ceil((dueAt - now) / 1000));
    const deduplication = { id: `v${FORMAT}-${encodeURIComponent(index)}-${delay && dueAt}` };
    const options = { delay, deduplication, removeOnComplete: true, removeOnFail: true };
    await this.redis.request(({ queue }) => queue.add(index, { v: FORMAT, index }, options));
    return result;
  }

  private run<Result>(
    script: ScriptName,
    index: string,
    input?: object,
  ): Promise<[Result, now: number, dueAt?: number]> {
    const queue = `${this.settings.prefix}:${this.settings.name}`;
    const keysOf = (format: number): string => `${queue}.v${format}:${encodeURIComponent(index)}:`;
    const names = { index, bull: `${queue}:`, v1: keysOf(1), parkedPrefix: parkedPrefix(index) };
    return this.redis.script(script, keysOf(FORMAT), { ...input, ...names });
  }
}

/** Times are microseconds by the clock of Redis. */
interface BacklogCounts {
  readonly index: string;
  readonly now: number;
  readonly depth: number;
  readonly oldest: number;
  readonly parkedInFormat1: number;
}
