import { ConfigurationError, QueryError, ScoutError } from '../contracts/errors';
import type { Failure } from '../contracts/events';
import type { ParkedJobs, ParkedSelection, Triggers } from '../contracts/queue';
import type { Events } from '../indexing/events';
import type { Watches } from '../indexing/watch/watches';
import type { Catalog } from '../mapping/catalog';
import { checkOptions, is } from '../support/options';
import type { Dispatcher } from './dispatcher';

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
  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly catalog: Catalog,
    private readonly events: Events,
    private readonly watches: Watches,
  ) {}

  async work(options: WorkOptions): Promise<void> {
    checkOptions('work()', options, { signal: is.signal, concurrency: is.positive }, QueryError);
    this.dispatcher.requireWorkers('A worker');
    const { concurrency = 2 } = options;
    await this.dispatcher.work(options.signal, async (queue, signal) => {
      void this.watches.start(this.catalog.mappings);
      await queue.work?.({ signal, concurrency });
    });
  }

  async failures(target: unknown, options: FailureSelection & { limit?: number }): Promise<ParkedFailure[]> {
    checkOptions('failures()', options, { ids: is.texts, limit: is.positive }, QueryError);
    const selection = this.selection(target, options);
    const found = await this.parked((parked) => parked.list(selection, options.limit ?? 100));
    return found.map(({ id, job, reason, failedAt }) => {
      const { error: _, ...failure } = this.events.describe({ job, error: new ScoutError(reason) });
      return { id, ...failure, failedAt };
    });
  }

  async settleFailures(action: 'retry' | 'clear', target: unknown, options: FailureSelection): Promise<number> {
    checkOptions(`${action}Failures()`, options, { ids: is.texts }, QueryError);
    const selection = this.selection(target, options);
    return this.parked((parked) => parked[action](selection));
  }

  triggers(schema: string | undefined): Triggers {
    const triggers = this.dispatcher.use((queue) => queue.triggers?.(schema));
    if (triggers) return triggers;
    throw new ConfigurationError('This queue has no triggers. Give Scout.with() queue: outbox({ triggers: true }).');
  }

  private selection(target: unknown, { ids }: FailureSelection): ParkedSelection {
    const { catalog } = this;
    const mappings = target === undefined ? catalog.mappings : catalog.owned(target);
    return { indexes: mappings.map(({ id }) => id), ids };
  }

  private parked<T>(call: (parked: ParkedJobs) => Promise<T>): Promise<T> {
    return this.dispatcher.use((queue) => call(queue.parked ?? this.dispatcher.lacks('parked')));
  }
}
