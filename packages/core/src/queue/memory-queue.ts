import { ScoutError } from '../contracts/errors';
import type { NewEntry, QueueEntry } from '../contracts/job-store';
import { jobId } from '../contracts/jobs';
import type { Job, Worker } from '../contracts/queue';
import { MemoryStore } from './memory-store';
import type { QueueSettings } from './options';
import { tradeForResyncs } from './overflow';
import { reportAll } from './retry-state';
import { StoreQueue, type Step } from './store-queue';

export interface MemoryQueueSettings extends QueueSettings {
  readonly maxPending: number;
  /** Whether `push` waits for its jobs, for as long as there is no outage. */
  readonly wait: boolean;
}

/** The queue that lives in the process. What it holds is lost when it closes. */
export class MemoryQueue extends StoreQueue<MemoryStore> {
  constructor(
    worker: Worker,
    indexes: readonly string[],
    protected override readonly settings: MemoryQueueSettings,
  ) {
    super(new MemoryStore(), worker, indexes, settings);
  }

  override close(): Promise<void> {
    const error = new ScoutError('The ORM was closed before this was indexed. Run scout:import.');
    reportAll(this.worker, this.store.unfinished(), error, false);
    return super.close();
  }

  protected override async add(entries: readonly NewEntry[]): Promise<void> {
    const { store, processor } = this;
    const [added, jobs] = [super.add(entries), entries.map(({ job }) => job)];
    const indexes = [...new Set(jobs.map(({ index }) => index))];
    this.keepBounds(indexes);
    if (!this.settings.wait) return added;
    // The jobs that carry these on may be of other indexes, and are no older than what they are batched with.
    const calm = indexes.filter((index) => !processor.retryOf(index).outage);
    const [from, upTo] = [Math.min(...calm.map((index) => store.backlog(index).oldest)), store.now];
    const isAwaited = ({ createdAt }: QueueEntry): boolean => from <= createdAt && createdAt <= upTo;
    await added;
    await processor.waiters.until(() => this.closed || store.indexes.every((one) => this.isDone(one, jobs, isAwaited)));
  }

  /** Every entry is this process's own, so a drain runs no batch beside the `concurrency` that are allowed. */
  protected override advance(): Promise<Step> {
    this.flush();
    return Promise.resolve('wait');
  }

  /** The bound holds from the start of an outage. The rows that a resync leads to are not traded for it again. */
  protected override attempt(step: () => Promise<unknown>): Promise<number | undefined> {
    const calm = [...this.deliveries.keys()].filter((index) => !this.processor.retryOf(index).outage);
    return super.attempt(step).finally(() => this.keepBounds(calm));
  }

  /** A commit waits for its own rows, and not for a pass over the whole index that it did not ask for. */
  private isDone(index: string, jobs: readonly Job[], isAwaited: (entry: QueueEntry) => boolean): boolean {
    const { store } = this;
    if (this.processor.retryOf(index).outage || !store.has(index, isAwaited)) return true;
    const { waiting, running } = store.backlog(index);
    const isOpen = (job: Job): boolean => job.action === 'resync' || waiting.has(jobId(job)) || running.has(jobId(job));
    return !jobs.some(isOpen) && store.has(index, ({ job }) => job.action === 'resync');
  }

  private keepBounds(indexes: readonly string[]): void {
    const { maxPending } = this.settings;
    for (const index of indexes) {
      if (!this.processor.retryOf(index).outage || this.store.backlog(index).waiting.size <= maxPending) continue;
      const reason = `More than ${maxPending} changes (maxPending) piled up during an outage.`;
      const room = Math.floor(maxPending / 2);
      this.store.replaceWaiting(index, (jobs) => tradeForResyncs(this.worker, jobs, { room, reason }));
    }
  }
}
