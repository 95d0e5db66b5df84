import { wrap, type Collection, type EntityManager, type EntityMetadata, type EntityProperty } from '@mikro-orm/core';
import { pathText, readAll, type Path } from '../mapping/paths';
import { entityName } from '../orm/compat';
import type { Condition } from '../orm/conditions';
import { keepIdentityMap } from '../orm/hooks/forks';
import { setItems } from '../orm/internals';
import { byKeyOrder } from '../orm/keys';
import { isForeignKey, isManyToMany, isRelation, isToMany, metadataOf, targetOf, type Entity } from '../orm/metadata';
import { sqlFamily } from '../orm/platform';
import { hasFilteredPivot, isOrdered, isSimple, pivotMembers } from '../orm/relations';
import type { DbContext, RowReader } from '../orm/rows';

/** One relation or lazy property, to load on the entities at the end of `from`. */
interface Step {
  readonly from: Path;
  readonly hint: Path;
  readonly prop: EntityProperty;
}

function stepsOf(reads: readonly Path[]): Step[] {
  const steps = new Map<string, Step>();
  for (const path of reads) {
    let start = 0;
    for (const [at, { prop }] of path.entries()) {
      // A foreign key at the end needs nothing.
      if (!prop || !(prop.lazy || (isRelation(prop) && !(isForeignKey(prop) && at === path.length - 1)))) continue;
      steps.set(pathText(path.slice(0, at + 1)), { from: path.slice(0, start), hint: path.slice(start, at + 1), prop });
      if (isRelation(prop)) start = at + 1;
    }
  }
  return [...steps.values()];
}

function has(owner: Entity, [first]: Path): boolean {
  const prop = metadataOf(owner).properties[first?.name ?? ''] as EntityProperty | undefined;
  return prop !== undefined && (!isToMany(prop) || owner[prop.name] !== undefined);
}

/**
 * Loads entities with what their paths read, one relation at a time. Given a nested hint, the ORM hides a row whose own
 * optional relation a filter hides; and through a pivot table it leaves the filters of the target's relations out.
 */
export class EntityReader {
  private readonly steps: Step[];

  constructor(
    private readonly rows: RowReader,
    private readonly meta: EntityMetadata,
    reads: readonly Path[],
  ) {
    this.steps = stepsOf(reads);
  }

  async read(fork: EntityManager, where: Condition, options: object, db: DbContext): Promise<Entity[]> {
    keepIdentityMap(fork);
    const find = (meta: EntityMetadata, condition: Condition): Promise<Entity[]> =>
      fork.find<Entity>(entityName(fork, meta), condition, { ...options, populate: [] });
    const found = await find(this.meta, where);
    for (const { from, hint, prop } of this.steps) {
      const reached = new Set(found.flatMap((entity) => readAll(entity, from) as Entity[]));
      const loaded = [...reached].filter((owner) => wrap(owner, true).isInitialized());
      // The root of a single table has the properties of all its classes, and the ORM goes by the first entity's class.
      const owners = loaded.filter((owner) => has(owner, hint));
      if (owners.length === 0) continue;
      if (this.linksByHand(prop)) await this.link(prop, owners, find, db);
      else await fork.populate(owners, [pathText(hint)] as never, { ...options });
      if (isToMany(prop) && !isOrdered(prop) && !this.linksByHand(prop))
        for (const owner of owners) this.sort(prop, owner[prop.name]);
    }
    return found;
  }

  private linksByHand(prop: EntityProperty): boolean {
    const { em } = this.rows;
    return isManyToMany(prop) && sqlFamily(em) !== undefined && isSimple(prop) && !hasFilteredPivot(em, prop);
  }

  private async link(
    prop: EntityProperty,
    owners: readonly Entity[],
    find: (meta: EntityMetadata, where: Condition) => Promise<Entity[]>,
    db: DbContext,
  ): Promise<void> {
    const [near, far] = [this.rows.codec(metadataOf(owners[0] as Entity)), this.rows.codec(targetOf(prop))];
    const keys = owners.map((owner) => near.keyOf(owner) as string);
    const members = await pivotMembers(this.rows, prop, keys, db);
    const wanted = [...new Set([...members.values()].flat())];
    const targets = wanted.length > 0 ? await find(targetOf(prop), far.condition(wanted, 'runtime')) : [];
    const byKey = new Map<string | undefined, object>(targets.map((target) => [far.keyOf(target), target]));
    for (const [at, owner] of owners.entries())
      setItems(owner[prop.name] as object, members.get(keys[at])?.flatMap<object>((key) => byKey.get(key) ?? []) ?? []);
  }

  /** Puts a collection in key order, so that one row always gives one document. */
  private sort(prop: EntityProperty, collection: unknown): void {
    const items = (collection as Collection<object> | undefined)?.getItems(false) ?? [];
    if (items.length < 2) return;
    const codec = this.rows.codec(targetOf(prop));
    const sorted = items
      .map((item) => ({ item, key: codec.keyOf(item) ?? '' }))
      .sort(byKeyOrder)
      .map(({ item }) => item);
    if (sorted.some((item, index) => item !== items[index])) setItems(collection as object, sorted);
  }
}
