import type { Job, PushOptions, Worker } from '@scout/core';
import { DurableQueue } from '@scout/core/internal';
import type { Settings } from './options';
import { Producer } from './producer';
import { RedisConnection } from './redis-connection';
import { BullmqStore } from './store';

/** Commits go to Redis through a producer, so that none fails or waits for long while Redis is away. */
export class BullmqQueue extends DurableQueue {
  private readonly producer: Producer;

  constructor(worker: Worker, indexes: readonly string[], settings: Settings) {
    const redis = new RedisConnection(settings, () => this.producer.reconnected());
    super(new BullmqStore(redis, indexes, settings), worker, indexes, settings);
    this.producer = new Producer((jobs) => super.push(jobs), worker, settings);
  }

  override push(jobs: readonly Job[], options?: PushOptions): Promise<void> {
    return options?.bulk ? super.push(jobs, options) : this.producer.push(jobs);
  }

  override async drain(signal: AbortSignal): Promise<void> {
    await this.producer.settle();
    await super.drain(signal);
  }

  override async settle(): Promise<void> {
    await Promise.all([this.producer.settle(), super.settle()]);
  }

  override close(): Promise<void> {
    this.producer.close();
    return super.close();
  }
}
