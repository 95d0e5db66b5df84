import type { DurableQueueOptions, Queue } from '@scout/core';
import { checkOptions, DURABLE_QUEUE_RULES, is, queueSettings, type Rule } from '@scout/core/internal';
import { OutboxQueue } from './queue';
import { completeCompiledFunctions, outboxEntity } from './table';

export interface OutboxOptions extends DurableQueueOptions {
  /** Derives database triggers from the mapping, so that raw SQL and other services reach the index. See `scout:triggers`. */
  triggers?: boolean;
  /** `scout_outbox` by default. */
  table?: string;
  /** The table's schema. By default that of the ORM's config. All tenants share the one table. */
  schema?: string;
  /** `false` leaves all delivery to workers and `drain()`. By default the committing process delivers at once. */
  deliver?: boolean;
  /** How often an idle worker looks for rows, in milliseconds. 250 by default. */
  pollInterval?: number;
}

const RULES: Record<keyof OutboxOptions, Rule> = {
  ...DURABLE_QUEUE_RULES,
  triggers: is.boolean,
  // Its indexes and triggers are named after it, and PostgreSQL cuts names short at 63 bytes.
  table: [(value) => typeof value === 'string' && /^[a-z_]\w{0,39}$/i.test(value), 'up to 40 letters, digits and _'],
  schema: [(value) => typeof value === 'string' && /^[\w$-]+$/.test(value), 'a name of letters, digits, _, $ and -'],
  deliver: is.boolean,
  pollInterval: DURABLE_QUEUE_RULES.retryDelay,
};

/** Stores changed keys in a table, in the transaction of their change, so that no crash loses one. */
export function outbox(options: OutboxOptions = {}): Queue {
  checkOptions('outbox()', options, RULES);
  const { triggers = false, table = 'scout_outbox', schema } = options;
  const settings = { ...queueSettings(options), triggers, table, schema };
  return {
    name: 'outbox',
    transactional: true,
    entities(config) {
      completeCompiledFunctions(config);
      return [outboxEntity(config, settings)];
    },
    open: (worker, context) => new OutboxQueue(worker, context, settings),
  };
}
