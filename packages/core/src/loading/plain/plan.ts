import { EventType, type EntityManager, type EntityMetadata, type EntityProperty } from '@mikro-orm/core';
import { memberPaths, type Path } from '../../mapping/paths';
import { findMetadata, hasInheritanceType, isPolymorphic } from '../../orm/compat';
import { standingFilters } from '../../orm/filters';
import { discriminatorOf, isEmbedded, isForeignKey, isRelation, targetOf } from '../../orm/metadata';
import { sqlFamily } from '../../orm/platform';
import { hasFilteredPivot, isSimple } from '../../orm/relations';

/** A value of the row itself, and the embeddables that it lies in. */
export interface Column {
  readonly prop: EntityProperty;
  readonly within: readonly string[];
  readonly name: string;
}

/** What is read of one entity, as one way from the indexed entity reaches it. */
export interface Table {
  readonly meta: EntityMetadata;
  /** By the name that the driver gives the value. */
  readonly columns: Map<string, Column>;
  readonly relations: Map<EntityProperty, Table>;
}

/** Lays out the tables that `paths` read, or gives nothing where only the ORM's hydration would give the same values. */
export function planTables(em: EntityManager, meta: EntityMetadata, paths: readonly Path[]): Table | undefined {
  if (!sqlFamily(em)) return undefined;
  const root = tableOf(meta);
  return paths.flatMap(memberPaths).every((path) => add(em, root, path)) && everyTable(root, isFlat) ? root : undefined;
}

/** Whether the application has a hand in how the rows become entities. Subscribers can come at any time. */
export function hasLoadHooks(em: EntityManager, root: Table): boolean {
  const events = em.getEventManager();
  const listens = (meta: EntityMetadata): boolean =>
    [EventType.onInit, EventType.onLoad].some((event) => events.hasListeners(event, meta));
  return !everyTable(root, ({ meta }) => !listens(meta));
}

/** Whether the ORM filters these tables' relations in a way that loading them one by one would not. */
export function hasOddFilters(em: EntityManager, root: Table): boolean {
  const usual = em.config.get('filtersOnRelations') && em.config.get('autoJoinRefsForFilters');
  return !everyTable(root, ({ relations }) =>
    [...relations.keys()].every(
      (prop) => (usual || standingFilters(em, targetOf(prop)).length === 0) && !hasFilteredPivot(em, prop),
    ),
  );
}

function everyTable(table: Table, test: (table: Table) => boolean): boolean {
  return test(table) && [...table.relations.values()].every((next) => everyTable(next, test));
}

function isFlat({ meta }: Table): boolean {
  return !meta.virtual && !discriminatorOf(meta) && !hasInheritanceType(meta);
}

function tableOf(meta: EntityMetadata): Table {
  const columns = meta
    .getPrimaryProps()
    .map((prop): [string, Column] => [prop.name, { prop, within: [], name: prop.name }]);
  return { meta, columns: new Map(columns), relations: new Map() };
}

function add(em: EntityManager, root: Table, path: Path): boolean {
  let [table, owner, within] = [root, root.meta, [] as string[]];
  for (const [at, { name, prop }] of path.entries()) {
    // Steps into JSON are taken on the value.
    if (!prop) return true;
    if (prop.formula || prop.persist === false || isPolymorphic(prop) || hasAccessor(owner, name, prop)) return false;
    if (isEmbedded(prop)) {
      if (prop.object || prop.array || prop.lazy || prop.targetMeta?.polymorphs) return false;
      [owner, within] = [prop.targetMeta ?? (findMetadata(em, prop.embeddable) as EntityMetadata), [...within, name]];
      continue;
    }
    if (isRelation(prop) && (within.length > 0 || !isSimple(prop))) return false;
    if (!isRelation(prop) || isForeignKey(prop)) table.columns.set(prop.name, { prop, within, name });
    if (!isRelation(prop) || (isForeignKey(prop) && at === path.length - 1)) return true;
    const next = table.relations.get(prop) ?? tableOf(targetOf(prop));
    table.relations.set(prop, next);
    [table, owner] = [next, next.meta];
  }
  return true;
}

/** Whether code of the application stands between a property and its value. The ORM's own accessors only set. */
function hasAccessor(owner: EntityMetadata, name: string, prop: EntityProperty): boolean {
  if (
    prop.getter ||
    prop.setter ||
    prop.getterName ||
    (prop as { accessor?: unknown }).accessor ||
    prop.hydrate === false
  )
    return true;
  let prototype = (owner.class as { prototype?: object | null } | undefined)?.prototype;
  for (; prototype; prototype = Object.getPrototypeOf(prototype) as object | null) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
    if (descriptor && 'get' in descriptor && descriptor.get !== undefined) return true;
  }
  return false;
}
