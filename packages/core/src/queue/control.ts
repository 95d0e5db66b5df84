import { ConfigurationError, QueryError, ScoutError, UnsupportedError } from '../contracts/errors';
import type { Failure } from '../contracts/events';
import type { OpenQueue, ParkedJobs, ParkedSelection, QueueCounts, Triggers } from '../contracts/queue';
import type { Runtime } from '../runtime';
import { checkOptions, is } from '../support/options';

export interface WorkOptions {
  /** Stops the worker once the batches in hand are done. So does `orm.close()`. */
  signal?: AbortSignal;
  /** Batches in flight at once. 2 by default. */
  concurrency?: number;
}

export interface FailureSelection {
  /** Only the failures with these ids. */
  ids?: readonly string[];
}

/** A row that could not be indexed, and is kept by the queue. */
export interface ParkedFailure extends Omit<Failure, 'error'> {
  readonly id: string;
  readonly failedAt: Date;
}

/** The calls by which an application runs its queue and looks into it. */
export class QueueControl {
  constructor(private readonly runtime: Runtime) {}

  get name(): string {
    return this.runtime.dispatcher.queue.name ?? 'custom';
  }

  async work(options: WorkOptions): Promise<void> {
    checkOptions('work()', options, { signal: is.signal, concurrency: is.positive }, QueryError);
    this.requireWorkers('A worker');
    const { concurrency = 2 } = options;
    const { dispatcher, sync, catalog } = this.runtime;
    await dispatcher.work(options.signal, async (queue, signal) => {
      void sync.watches.start(catalog.mappings);
      await queue.work?.({ signal, concurrency });
    });
  }

  requireWorkers(what: string): void {
    if (this.runtime.dispatcher.use((queue) => 'work' in queue)) return;
    throw new ConfigurationError(
      `${what} needs a queue that processes share, and the ${this.name} queue lives in one. Give Scout.with() queue: outbox() or bullmq().`,
    );
  }

  counts(): Promise<ReadonlyMap<string, QueueCounts>> {
    return this.runtime.dispatcher.use(async (queue) => (await queue.counts?.()) ?? this.lacks('counts'));
  }

  async failures(target: unknown, options: FailureSelection & { limit?: number }): Promise<ParkedFailure[]> {
    checkOptions('failures()', options, { ids: is.texts, limit: is.positive }, QueryError);
    const selection = this.selection(target, options);
    const found = await this.parked((parked) => parked.list(selection, options.limit ?? 100));
    return found.map(({ id, job, reason, failedAt }) => {
      const { error: _, ...failure } = this.runtime.events.describe({ job, error: new ScoutError(reason) });
      return { id, ...failure, failedAt };
    });
  }

  async settleFailures(action: 'retry' | 'clear', target: unknown, options: FailureSelection): Promise<number> {
    checkOptions(`${action}Failures()`, options, { ids: is.texts }, QueryError);
    const selection = this.selection(target, options);
    return this.parked((parked) => parked[action](selection));
  }

  triggers(schema: string | undefined): Triggers {
    const triggers = this.runtime.dispatcher.use((queue) => queue.triggers?.(schema));
    if (triggers) return triggers;
    throw new ConfigurationError('This queue has no triggers. Give Scout.with() queue: outbox({ triggers: true }).');
  }

  private selection(target: unknown, { ids }: FailureSelection): ParkedSelection {
    const { catalog } = this.runtime;
    const mappings = target === undefined ? catalog.mappings : catalog.owned(target);
    return { indexes: mappings.map(({ id }) => id), ids };
  }

  private parked<T>(call: (parked: ParkedJobs) => Promise<T>): Promise<T> {
    return this.runtime.dispatcher.use((queue) => call(queue.parked ?? this.lacks('parked')));
  }

  private lacks(member: keyof OpenQueue): never {
    throw new UnsupportedError(`The ${this.name} queue does not implement '${member}', which this call needs.`);
  }
}
