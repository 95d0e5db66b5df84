import { RawQueryFragment } from '@mikro-orm/core';

/** A MikroORM condition. */
export type Condition = Record<string | symbol, unknown>;

export function isRaw(value: unknown): boolean {
  return value instanceof RawQueryFragment;
}
