import type { CacheAdapter } from '@mikro-orm/core';
import type { Engine } from './contracts/engine';
import { ConfigurationError } from './contracts/errors';
import type { Queue } from './contracts/queue';
import type { StateStore } from './contracts/state-store';
import { isSearchIndex, type AnySearchIndex } from './mapping/define';
import { engineRule, nameRule } from './mapping/option-rules';
import { checkOptions, is, type Rule } from './support/options';

export interface ScoutOptions {
  /** The engine of every index that names no other. */
  engine: Engine;
  /** Carries changes to the engine. `memory()` by default. */
  queue?: Queue;
  /** Where processes keep the locks, checkpoints and journal of each index. By default in its engine, if that can. */
  state?: StateStore;
  /** Indexes made with `defineSearchIndex`. */
  indexes?: readonly AnySearchIndex[];
  /** Goes before every index's name, to keep applications or stages apart on one server. */
  prefix?: string;
  /** `false` stops following `nativeUpdate`, `nativeDelete`, `insert` and `insertMany`. */
  nativeWrites?: boolean;
  /** Keeps the fields that have `cache`. By default the adapter of the ORM's result cache. */
  cache?: CacheAdapter;
  /** For how many rows at once the mapping's functions may be running. 8 by default. */
  valueConcurrency?: number;
  /** How long `orm.close()` waits for the queue, in milliseconds. 10,000 by default. */
  closeTimeout?: number;
  /** The PostgreSQL role as which sync reads rows, where row-level security hides some from the connection's own. */
  syncRole?: string;
}

const has =
  (method: string): Rule[0] =>
  (value) =>
    typeof (value as Record<string, unknown> | null)?.[method] === 'function';

export const SCOUT_RULES: Record<keyof ScoutOptions, Rule> = {
  engine: engineRule,
  queue: [has('open'), 'a queue, such as memory() or outbox()'],
  state: [has('put'), 'a state store, such as memoryState()'],
  indexes: [
    (value) => Array.isArray(value) && value.every(isSearchIndex),
    'a list of what defineSearchIndex() returns',
  ],
  prefix: [(value) => value === '' || nameRule[0](value), nameRule[1]],
  nativeWrites: is.boolean,
  cache: [has('set'), 'an instance of a MikroORM cache adapter'],
  valueConcurrency: is.positive,
  closeTimeout: is.natural,
  syncRole: is.text,
};

export function checkScoutOptions(options: ScoutOptions): void {
  checkOptions('Scout.with()', options, SCOUT_RULES);
  if (!(options.engine as Engine | undefined))
    throw new ConfigurationError(`Scout.with(): 'engine' is missing. Give ${engineRule[1]}.`);
}
