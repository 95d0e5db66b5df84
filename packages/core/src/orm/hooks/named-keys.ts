import type { EntityMetadata, Platform } from '@mikro-orm/core';
import { isPlainObject } from '../../support/options';
import { hasOwnType } from '../columns';
import { keysOf } from '../keys';

/** A condition with more keys is left to the database, which is quicker to tell its rows. */
const MOST = 1000;

/**
 * The keys of all the rows that a condition can match, where it names them. Only integers will do: the database may
 * take two spellings of any other key for one.
 */
export function namedKeys(meta: EntityMetadata, platform: Platform, where: unknown): string[] | undefined {
  const [column, ...more] = keysOf(meta, platform).columns;
  if (!column || more.length > 0 || hasOwnType(column.prop) || !['integer', 'bigint'].includes(column.kind))
    return undefined;
  const [name = ''] = meta.primaryKeys;

  function keysIn(value: unknown): string[] | undefined {
    if (Array.isArray(value)) {
      const parts = value.length > MOST ? [undefined] : value.map(keysIn);
      return parts.length === 0 || parts.includes(undefined) ? undefined : (parts.flat() as string[]);
    }
    if (!isPlainObject(value)) {
      const exact = typeof value === 'bigint' || typeof value === 'string' || Number.isSafeInteger(value);
      return exact && /^(0|-?[1-9]\d*)$/.test(String(value)) ? [String(value)] : undefined;
    }
    const conjuncts = Array.isArray(value.$and) ? (value.$and as unknown[]) : [];
    const keys = [value[name], value.$eq, value.$in, ...conjuncts].map(keysIn).find(Boolean);
    const alone = Reflect.ownKeys(value).length === 1 && conjuncts.length <= 1;
    // Of several rows, the rest of the condition may pass over some.
    return alone || keys?.length === 1 ? keys : undefined;
  }
  return keysIn(where);
}
