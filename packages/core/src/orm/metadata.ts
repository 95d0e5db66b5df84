import { Reference, Utils, wrap, type EntityManager, type EntityMetadata, type EntityProperty } from '@mikro-orm/core';
import { sharedState } from '../support/shared-state';
import { baseOf, findMetadata } from './compat';

export type Entity = Record<string, unknown>;

export function isEntity(value: unknown): value is Entity {
  return Utils.isEntity(value);
}

/** Give `em` to get that ORM's own metadata: a class that several instances share holds that of the last to start. */
export function metadataOf(entity: object, em?: EntityManager): EntityMetadata {
  return (em && findMetadata(em, entity.constructor)) ?? wrap(entity, true).__meta;
}

/** The value behind a `Ref`, of an entity or of a scalar. */
export function unwrap(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return Reference.isReference(value) || Utils.isScalarReference(value) ? value.unwrap() : value;
}

const kindOf = (prop: EntityProperty): string => prop.kind;

export const isEmbedded = (prop: EntityProperty): boolean => kindOf(prop) === 'embedded';
export const isManyToMany = (prop: EntityProperty): boolean => kindOf(prop) === 'm:n';
export const isToMany = (prop: EntityProperty): boolean => kindOf(prop) === '1:m' || isManyToMany(prop);
export const isToOne = (prop: EntityProperty): boolean => kindOf(prop) === 'm:1' || kindOf(prop) === '1:1';
export const isRelation = (prop: EntityProperty): boolean => isToOne(prop) || isToMany(prop);
export const isForeignKey = (prop: EntityProperty): boolean =>
  kindOf(prop) === 'm:1' || (isToOne(prop) && !prop.mappedBy);

/** Whether the value can change without the ORM writing that very property. */
export function isDerived(prop: EntityProperty): boolean {
  return Boolean(prop.formula || prop.generated || prop.version || (prop.persist === false && !prop.embedded));
}

export function targetOf(prop: EntityProperty): EntityMetadata {
  return prop.targetMeta as EntityMetadata;
}

/** The properties that the application declared and that live in the entity's own row. */
export function ownProperties(meta: EntityMetadata): EntityProperty[] {
  return meta.props.filter(
    (prop) => !prop.embedded && prop.userDefined !== false && (!isRelation(prop) || isForeignKey(prop)),
  );
}

/** The entities that have a table, pivot tables included. */
export function storedEntities(em: EntityManager): EntityMetadata[] {
  const all = [...em.getMetadata()] as EntityMetadata[];
  return [...new Set(all)].filter(
    (meta) => !meta.embeddable && !meta.virtual && (!meta.abstract || subclassesOf(all, meta).length > 0),
  );
}

export function subclassesOf(all: readonly EntityMetadata[], meta: EntityMetadata): EntityMetadata[] {
  return all.filter((other) => identity(other) !== identity(meta) && isKindOf(other, meta));
}

/** Version 7 has several copies of one entity's metadata. */
const identity = (meta: EntityMetadata): object => meta.class ?? meta;

const bases = sharedState('entity-bases', () => new WeakMap<object, EntityMetadata>());

/** Notes the base of each entity. Metadata only names it, and the classes made for schemas need not extend it. */
export function noteBases(em: EntityManager): void {
  for (const meta of [...em.getMetadata()] as EntityMetadata[]) {
    const base = baseOf(em, meta);
    if (base && identity(base) !== identity(meta)) bases.set(identity(meta), base);
  }
}

/** Whether the rows of `meta` are rows of `base` too, by single-table or table-per-type inheritance. */
export function isKindOf(meta: EntityMetadata, base: EntityMetadata): boolean {
  if (identity(meta) === identity(base)) return true;
  if (identity(meta.root) !== identity(base.root)) return false;
  const next = bases.get(identity(meta));
  return identity(base) === identity(base.root) || (next !== undefined && isKindOf(next, base));
}

/** The property that tells a row's class, under single-table inheritance. */
export function discriminatorOf(meta: EntityMetadata): string | undefined {
  return meta.root.discriminatorColumn;
}

/** The entity that covers every row of `meta`'s table, whatever its class. */
export function tableOwner(meta: EntityMetadata): EntityMetadata {
  return discriminatorOf(meta) ? meta.root : meta;
}

/** Whether one row can belong to both entities. */
export function overlaps(a: EntityMetadata, b: EntityMetadata): boolean {
  return isKindOf(a, b) || isKindOf(b, a);
}

/** The tenant that a row of `meta` belongs to when it is reached through `schema`; none for the default schema. */
export function tenantOf(em: EntityManager, meta: EntityMetadata, schema: string | undefined): string | undefined {
  if (meta.schema && meta.schema !== '*') return undefined;
  const standard = em.config.get('schema') ?? em.getPlatform().getDefaultSchemaName();
  return !schema || schema === standard || schema === '*' ? undefined : schema;
}

/** Whether rows of `meta` are common to all tenants of `tenantEntity`. */
export function isSharedWith(meta: EntityMetadata, tenantEntity: EntityMetadata): boolean {
  return tenantEntity.schema === '*' && meta.schema !== '*';
}
