import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { toArray } from '../../support/lists';
import { isPlainObject } from '../../support/options';
import type { Condition } from '../conditions';
import { keysOf } from '../keys';
import type { Entity } from '../metadata';
import { sqlFamily } from '../platform';
import type { Statement } from './statement';

/** MySQL's upsert overwrites whichever row collides on any unique key. Given several, that may not be the row it returns. */
function conflictsOnAnyKey(em: EntityManager, meta: EntityMetadata, data: readonly Entity[]): boolean {
  const given = (names: readonly string[]): boolean => data.some((row) => names.every((name) => row[name] != null));
  return sqlFamily(em) === 'mysql' && uniqueKeys(meta).filter(given).length > 1;
}

function uniqueKeys({ primaryKeys, props, uniques }: EntityMetadata): (readonly string[])[] {
  const single = props.filter((prop) => prop.unique).map(({ name }) => [name]);
  return [primaryKeys, ...single, ...uniques.map(({ properties }) => toArray(properties ?? []))];
}

/** The rows that an upsert may overwrite. `fields` is its `onConflictFields`. */
export function conflicts(
  em: EntityManager,
  meta: EntityMetadata,
  { where, data, fields }: { where: unknown; data: readonly Entity[]; fields: unknown },
): Condition | undefined {
  const colliding = (names: readonly string[]): Entity[] =>
    data.map((row) => Object.fromEntries(names.map((name) => [name, row[name]])));
  const given = (item: unknown): unknown =>
    item == null || isPlainObject(item) ? item : { [meta.primaryKeys.join('~~~')]: item };
  const named = Array.isArray(fields) ? colliding(fields as string[]) : toArray(where).map(given);
  const branches = (conflictsOnAnyKey(em, meta, data) ? uniqueKeys(meta).flatMap(colliding) : named).filter(
    (branch) =>
      isPlainObject(branch) && Object.keys(branch).length > 0 && Object.values(branch).every((value) => value != null),
  );
  return branches.length > 0 ? { $or: branches } : undefined;
}

/** Whether an upsert gives the primary key of each row and conflicts on that alone, which it then cannot change. */
export function isByKey(em: EntityManager, { meta, data = [], form, where }: Statement): boolean {
  const codec = keysOf(meta, em.getPlatform());
  if (!data.every((row) => codec.keyOf(row, form)) || conflictsOnAnyKey(em, meta, data)) return false;
  const condition = where?.() ?? {};
  const branches = (condition.$or ?? [condition]) as Condition[];
  return branches.every((branch) => Object.keys(branch).every((name) => meta.primaryKeys.includes(name)));
}
