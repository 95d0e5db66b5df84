import type { JobStore, QueueScope } from '../contracts/job-store';
import type { Job, PushOptions, Queue, QueueContext } from '../contracts/queue';
import { ConfigurationError } from '../contracts/errors';
import { checkOptions, is } from '../support/options';
import type { LocalDelivery } from './local-delivery';
import { DURABLE_QUEUE_RULES, queueSettings, type DurableQueueOptions } from './options';
import { StoreQueue, type Step } from './store-queue';

/** How often a queue that is closing tries the entries that it has left. */
const SETTLE_MS = 50;

/** A queue whose store outlives the process and is shared with others. Workers and `drain` take any entry. */
export class DurableQueue<Store extends JobStore = JobStore> extends StoreQueue<Store> {
  override push(jobs: readonly Job[], { bulk }: PushOptions = {}): Promise<void> {
    if (!bulk) return super.push(jobs);
    const entries = jobs.map((job) => ({ job }));
    return this.store.add(entries, { bulk });
  }

  async work({ signal, concurrency }: { signal: AbortSignal; concurrency: number }): Promise<void> {
    // Even a worker that is stopped at once says that the store cannot be used.
    await this.attempt(() => this.store.mark());
    const failing = new AbortController();
    const stop = AbortSignal.any([signal, failing.signal]);
    const loop = (): Promise<void> =>
      this.repeat(stop, () => this.advance({ indexes: this.indexes })).catch((error) => failing.abort(error));
    await Promise.all(Array.from({ length: concurrency }, loop));
    failing.signal.throwIfAborted();
  }

  /** The entries are safe in the store, so an outage is not waited for. */
  async settle(): Promise<void> {
    this.processor.hurry();
    const rests = ([index, { busy }]: [string, LocalDelivery]): boolean =>
      !busy || [this.storeRetry, this.processor.retryOf(index)].some(({ outage, delay }) => outage && delay > 0);
    const settled = (): boolean => this.closed || (this.steps === 0 && [...this.deliveries].every(rests));
    while (!settled()) {
      this.flush();
      await this.processor.waiters.until(settled, SETTLE_MS);
    }
  }

  protected async advance(scope: QueueScope): Promise<Step> {
    const claim = await this.processor.claim(scope);
    if (claim) await this.processor.process(claim);
    return claim ? 'again' : 'wait';
  }
}

export interface DurableQueueDefinition extends DurableQueueOptions {
  /** Names the queue in messages. */
  name: string;
  /** Called for each ORM instance, on first use. `lease` is how many milliseconds a claim lasts unless it is renewed. */
  store: (context: QueueContext & { readonly lease: number }) => JobStore;
}

/** Makes a queue of a store. Workers and `drain()` run its jobs. */
export function durableQueue(definition: DurableQueueDefinition): Queue {
  checkOptions('durableQueue()', definition, { ...DURABLE_QUEUE_RULES, name: is.text, store: is.function });
  const { name, store } = definition;
  if (!name || !store) throw new ConfigurationError("durableQueue(): give the options 'name' and 'store'.");
  const settings = queueSettings({ ...definition, deliver: false });
  return {
    name,
    open: (worker, context) =>
      new DurableQueue(store({ ...context, lease: settings.lease }), worker, context.indexes, settings),
  };
}
