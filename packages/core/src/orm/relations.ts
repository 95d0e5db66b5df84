import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { targetKeyOf, type Condition } from './compat';
import { isManyToMany, storedEntities, subclassesOf, targetOf } from './metadata';
import type { Place, RowReader } from './rows';

/** The condition, in database values, that a relation leads to one of `keys`. */
export function pointingAt(rows: RowReader, relation: EntityProperty, keys: readonly string[]): Condition {
  const codec = rows.codec(targetOf(relation));
  return targetKeyOf(relation) ? codec.condition(keys, 'database') : codec.among(keys);
}

/** Whether a join along `relation` may miss rows: version 6 joins a class of a single table without its subclasses. */
export function joinsPartly({ em }: RowReader, relation: EntityProperty): boolean {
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
  place: Place,
): Promise<string[]> {
  const { name, mappedBy } = relation;
  if (mappedBy && !isManyToMany(relation)) {
    const target = targetOf(relation);
    const where = rows.codec(target).condition(keys, 'database');
    const found = await rows.select(target, where, { ...place, fields: [mappedBy], limit: keys.length });
    return [...new Set(found.flatMap((row) => rows.codec(owner).keyOf(row[mappedBy], 'database') ?? []))];
  }
  const owners: string[] = [];
  for await (const page of rows.pages(owner, { [name]: pointingAt(rows, relation, keys) }, { ...place, limit: 1000 }))
    owners.push(...page);
  return owners;
}
