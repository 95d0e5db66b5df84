import type { EntityProperty } from '@mikro-orm/core';
import { hasTargetKey, type Condition } from './compat';
import { targetOf } from './metadata';
import type { RowReader } from './rows';

/** The condition, in database values, that a relation leads to one of `keys`. */
export function pointingAt(rows: RowReader, relation: EntityProperty, keys: readonly string[]): Condition {
  const codec = rows.codec(targetOf(relation));
  return hasTargetKey(relation) ? codec.condition(keys, 'database') : codec.among(keys);
}
