import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { groupBy } from '../support/lists';
import { defaultOrder, findMetadata, isPolymorphic, polymorphicKey, targetKeyOf } from './compat';
import type { Condition } from './conditions';
import { standingFilters } from './filters';
import { compareKeys } from './keys';
import { isManyToMany, isToMany, storedEntities, subclassesOf, targetOf, type Entity } from './metadata';
import type { DbContext, RowReader } from './rows';

/** The condition, in database values, that a relation leads to one of `keys`. */
export function pointingAt(rows: RowReader, relation: EntityProperty, keys: readonly string[]): Condition {
  const codec = rows.codec(targetOf(relation));
  const target = targetKeyOf(relation);
  // Given the primary key alone, the ORM spares the join, and compares that key with the foreign key's column.
  return target ? { ...codec.condition(keys, 'database'), [target.name]: { $ne: null } } : codec.among(keys);
}

/**
 * A relation that the ORM does not know: from a view to the rows of a table that it reads. They hold the view's key in
 * `key`, or else as their own primary key.
 */
export function sourceRelation(name: string, source: EntityMetadata, key?: EntityProperty): EntityProperty {
  return { name, kind: '1:m', targetMeta: source, mappedBy: key?.name, toSource: true } as unknown as EntityProperty;
}

export const isSourceRelation = (relation: EntityProperty): boolean => 'toSource' in relation;

/** Whether the rows at both ends of `relation` have the same keys. */
export const sharesKey = (relation: EntityProperty): boolean => isSourceRelation(relation) && !relation.mappedBy;

function hasPolymorphicOwner(relation: EntityProperty): boolean {
  const back = relation.mappedBy ? targetOf(relation).properties[relation.mappedBy] : undefined;
  return back !== undefined && !isManyToMany(back) && isPolymorphic(back);
}

/**
 * Whether a join along `relation` may miss rows. The ORM cannot join a view to its sources, it joins a polymorphic key
 * by the columns of its first target, and version 6 joins a class of a single table without its subclasses.
 */
export function joinsPartly({ em }: RowReader, relation: EntityProperty): boolean {
  if (isSourceRelation(relation) || hasPolymorphicOwner(relation)) return true;
  const target = targetOf(relation);
  return (
    Boolean(target.root.discriminatorColumn && target.discriminatorValue) &&
    subclassesOf(storedEntities(em), target).length > 0
  );
}

/** The keys of the rows of `owner` whose `relation` leads to one of `keys`, found without a join to its target. */
export async function ownersOf(
  rows: RowReader,
  [owner, relation]: readonly [EntityMetadata, EntityProperty],
  keys: readonly string[],
  db: DbContext,
): Promise<string[]> {
  const { name, mappedBy } = relation;
  if (sharesKey(relation)) return [...keys];
  if (mappedBy && !isManyToMany(relation)) {
    const target = targetOf(relation);
    const where = rows.codec(target).condition(keys, 'database');
    const found = await rows.select(target, where, { ...db, fields: [mappedBy], limit: keys.length });
    const codec = rows.codec(owner);
    const values = found.map((row) => row[mappedBy]).filter((value) => value != null);
    const owners = (hasPolymorphicOwner(relation) ? values.map(polymorphicKey) : values).map((value) =>
      codec.keyOf(value, 'database'),
    );
    return [...new Set(owners)].filter((key): key is string => key !== undefined && codec.accepts(key));
  }
  const owners: string[] = [];
  for await (const page of rows.pages(owner, { [name]: pointingAt(rows, relation, keys) }, { ...db, limit: 1000 }))
    owners.push(...page);
  return owners;
}

/** Whether the ORM gives a collection an order. */
export function isOrdered(relation: EntityProperty): boolean {
  return isToMany(relation) && Boolean(relation.orderBy ?? (relation.fixedOrder || defaultOrder(targetOf(relation))));
}

/** Whether the keys alone, with the target's filters, say which rows a relation leads to. */
export function isSimple(relation: EntityProperty): boolean {
  const back = relation.mappedBy ? targetOf(relation).properties[relation.mappedBy] : undefined;
  const isOdd = (prop: EntityProperty): boolean =>
    Boolean(prop.where ?? prop.filters ?? targetKeyOf(prop)) || isPolymorphic(prop) || prop.persist === false;
  return !isOrdered(relation) && !isOdd(relation) && !(back && isOdd(back));
}

export function hasFilteredPivot(em: EntityManager, relation: EntityProperty): boolean {
  const pivot = isManyToMany(relation) ? findMetadata(em, relation.pivotEntity) : undefined;
  return pivot !== undefined && standingFilters(em, pivot).length > 0;
}

/** By owner, the keys of the members of a many-to-many relation, in key order. */
export async function pivotMembers(
  rows: RowReader,
  relation: EntityProperty,
  owners: readonly string[],
  { schema, transaction }: DbContext,
): Promise<Map<string | undefined, string[]>> {
  const pivot = findMetadata(rows.em, relation.pivotEntity) as EntityMetadata;
  const ends = pivot.relations.slice(0, 2);
  const [near, far] = (relation.owner ? ends : ends.toReversed()) as [EntityProperty, EntityProperty];
  const [ownerKeys, memberKeys] = [rows.codec(targetOf(near)), rows.codec(targetOf(far))];
  const found = await rows.select(
    pivot,
    { [near.name]: ownerKeys.among(owners) },
    { schema, transaction, fields: [near.name, far.name] },
  );
  // A pivot entity with a key of its own may hold a pair twice.
  const membersOf = (pairs: Entity[]): string[] =>
    [...new Set(pairs.flatMap((pair) => memberKeys.keyOf(pair[far.name], 'database') ?? []))].sort(compareKeys);
  const byOwner = groupBy(found, (pair) => ownerKeys.keyOf(pair[near.name], 'database'));
  return new Map([...byOwner].map(([owner, pairs]) => [owner, membersOf(pairs)]));
}
