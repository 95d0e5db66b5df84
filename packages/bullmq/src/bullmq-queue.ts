import type { Job, OpenQueue, PushOptions, QueueContext, QueueCounts, Worker } from '@scout/core';
import { backoff, logError, pause, toError } from '@scout/core/internal';
import { Consumer } from './consumer';
import { Link } from './link';
import type { Settings } from './options';
import { Parked } from './parked';
import { Runner } from './runner';
import { Sender } from './sender';
import { Store } from './store';

/** How soon Redis is asked again when it had nothing to do. */
const POLL = { work: { retryDelay: 10, maxRetryDelay: 250 }, drain: { retryDelay: 5, maxRetryDelay: 50 } };

/** A worker says that it cannot use Redis after this many failed requests in a row. */
const WARN_AFTER = 5;

export class BullmqQueue implements OpenQueue {
  readonly parked: Parked;
  private readonly closing = new AbortController();
  private readonly link: Link;
  private readonly store: Store;
  private readonly sender: Sender;
  private readonly runner: Runner;
  private readonly consumer: Consumer;

  constructor(
    worker: Worker,
    private readonly context: QueueContext,
    settings: Settings,
  ) {
    const { signal } = this.closing;
    const link = (this.link = new Link(settings, () => this.sender.reconnected()));
    const store = (this.store = new Store(link, settings));
    const runner = (this.runner = new Runner(worker, settings, signal));
    this.sender = new Sender(store, worker, settings);
    this.consumer = new Consumer({ link, store, runner, worker }, context.indexes, settings, signal);
    this.parked = new Parked(link, store);
  }

  push(jobs: readonly Job[], { bulk }: PushOptions = {}): Promise<void> {
    return bulk ? this.store.add(jobs) : this.sender.push(jobs);
  }

  async drain(signal: AbortSignal): Promise<void> {
    const stopped = (): boolean => signal.aborted || this.closing.signal.aborted;
    await this.sender.settle();
    this.runner.skipBackoff();
    let marks: Map<string, number> | undefined;
    for (let idle = 0; !stopped();) {
      try {
        marks ??= await this.mark();
        if (!(await this.holds(marks))) return;
        const batch = await this.consumer.start();
        await batch?.finished;
        idle = batch ? 0 : idle + 1;
      } catch {
        // Redis trouble is waited out, for as long as the caller waits.
        idle++;
      }
      if (idle > 0) await pause(backoff(idle, POLL.drain), this.closing.signal);
    }
  }

  async settle(): Promise<void> {
    await Promise.all([this.sender.settle(), this.consumer.settle()]);
  }

  async work({ signal, concurrency }: { signal: AbortSignal; concurrency: number }): Promise<void> {
    const stop = AbortSignal.any([signal, this.closing.signal]);
    const running = new Set<Promise<void>>();
    for (let idle = 0, failures = 0; !stop.aborted;) {
      try {
        const batch = await this.consumer.start();
        [idle, failures] = [batch ? 0 : idle + 1, 0];
        if (batch) {
          const ended = (): void => void (running.delete(finished), (idle = 0));
          const finished: Promise<void> = batch.finished.then(ended, ended);
          running.add(finished);
        }
      } catch (error) {
        idle++;
        if (++failures === WARN_AFTER)
          logError(this.context.em, `${toError(error).message} The worker goes on trying.`);
      }
      if (running.size >= concurrency) await Promise.race(running);
      else if (idle > 0) await pause(backoff(idle, POLL.work), stop);
    }
    await Promise.all(running);
  }

  async counts(): Promise<ReadonlyMap<string, QueueCounts>> {
    const count = async (index: string): Promise<[string, QueueCounts]> => {
      const { depth, oldestAge, failures } = await this.store.count(index);
      return [index, { depth, oldestAge, failures }];
    };
    return new Map(await Promise.all(this.context.indexes.map(count)));
  }

  async close(): Promise<void> {
    this.closing.abort();
    this.sender.close();
    await this.link.close();
  }

  /** Gives the present time of each index that has work, and has that work start without waiting for a backoff. */
  private async mark(): Promise<Map<string, number>> {
    const counts = await Promise.all(
      this.context.indexes.map(async (index) => ({ index, ...(await this.store.count(index)) })),
    );
    const busy = counts.filter(({ depth }) => depth > 0);
    await Promise.all(busy.map(({ index }) => this.store.recover(index, { extra: true })));
    return new Map(busy.map(({ index, now }) => [index, now]));
  }

  /** Whether anything is left from before the marks. */
  private async holds(marks: ReadonlyMap<string, number>): Promise<boolean> {
    for (const [index, mark] of marks) {
      const { depth, oldest } = await this.store.count(index);
      if (depth > 0 && oldest <= mark) return true;
    }
    return false;
  }
}
