import type { Job, OpenQueue, PushOptions, QueueContext, Worker } from '@scout/core';
import { DurableQueue, pluginOf, type QueueSettings } from '@scout/core/internal';
import { Database } from './database';
import { OutboxStore } from './store';
import { outboxTable, type TableName } from './table';
import { openTriggers } from './triggers';

export interface OutboxSettings extends QueueSettings, TableName {
  readonly triggers: boolean;
}

/** Stores jobs in the transaction of their change, so that after the commit they only need delivering. */
export class OutboxQueue extends DurableQueue<OutboxStore> {
  readonly triggers: OpenQueue['triggers'];

  constructor(worker: Worker, { em, indexes }: QueueContext, settings: OutboxSettings) {
    const table = outboxTable(em, settings);
    super(new OutboxStore(em, new Database(em, table), settings.lease), worker, indexes, settings);
    this.triggers = settings.triggers ? (schema) => openTriggers(pluginOf(em).graph, table, schema) : undefined;
  }

  stage(jobs: readonly Job[], transaction: unknown): Promise<void> {
    const entries = jobs.map((job) => ({ job }));
    return this.store.add(entries, { transaction });
  }

  override async push(jobs: readonly Job[], options?: PushOptions): Promise<void> {
    if (options?.staged) this.deliver(jobs);
    else await super.push(jobs, options);
  }
}
