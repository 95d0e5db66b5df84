/** Every difference between MikroORM 6 and 7. */
import {
  QueryHelper,
  raw,
  RawQueryFragment,
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  type EntitySchema,
  type MikroORM,
} from '@mikro-orm/core';
import { isPlainObject } from '../support/options';
import { sharedState } from '../support/shared-state';
import type { Condition } from './conditions';
import type { Sql } from './write-sql';

export interface OrmFilter {
  name: string;
  cond: Condition | ((...args: unknown[]) => unknown);
  default?: boolean;
  args?: boolean;
  strict?: boolean;
}

interface Registry {
  getKnownFragment(key: string | symbol, cleanup: boolean): { sql: string; params: unknown } | undefined;
}

function isVersion6(em: EntityManager): boolean {
  return 'getValidator' in em;
}

/** Adds entities while extensions register: after discovery in version 6, before it in 7. */
export function addEntities(orm: MikroORM, entities: readonly EntitySchema[]): void {
  if (entities.length === 0) return;
  if (orm.em as EntityManager | undefined) return orm.discoverEntity([...entities]);
  orm.config.set('entities', [...orm.config.get('entities'), ...entities] as never);
  // A list that is not empty takes the place of `entities`.
  const preferred = orm.config.get('entitiesTs') as unknown[];
  if (preferred.length > 0) orm.config.set('entitiesTs', [...preferred, ...entities] as never);
}

/** What the ORM's methods take as an entity name: the class name in version 6, the class in 7. */
export function entityName(em: EntityManager, meta: EntityMetadata): never {
  return (isVersion6(em) ? meta.className : meta.class) as never;
}

export function findMetadata(em: EntityManager, entity: unknown): EntityMetadata | undefined {
  const storage = em.getMetadata();
  const found: EntityMetadata | undefined = storage.find(entity as never);
  // Version 7 answers with the undiscovered metadata of a schema that the ORM was never given.
  return found && storage.has(entityName(em, found)) ? found : undefined;
}

/** The entity whose queries give rows of `meta` too. Version 6 looks below a base only where `extends` is its name. */
export function baseOf(em: EntityManager, meta: EntityMetadata): EntityMetadata | undefined {
  if (!meta.extends || (isVersion6(em) && typeof meta.extends !== 'string')) return undefined;
  return em.getMetadata().find(meta.extends);
}

export function isPolymorphic(prop: EntityProperty): boolean {
  return (prop as { polymorphic?: boolean }).polymorphic === true;
}

/** The target in the value of a polymorphic relation, which may have its discriminator before it. */
export function polymorphicKey(value: unknown): unknown {
  const parts = (value as { toTuple?(): unknown[] }).toTuple?.() ?? value;
  return Array.isArray(parts) ? parts.slice(1) : parts;
}

/** The unique property that a relation points at in place of the primary key, as version 7 allows. */
export function targetKeyOf(prop: EntityProperty): EntityProperty | undefined {
  const { targetKey } = prop as { targetKey?: string };
  return targetKey ? prop.targetMeta?.properties[targetKey] : undefined;
}

/** The entity whose table holds the inherited columns of `meta`, under version 7's table-per-type inheritance. */
export function tableParent(meta: EntityMetadata): EntityMetadata | undefined {
  return (meta as { tptParent?: EntityMetadata }).tptParent;
}

/** Whether `meta` is part of a hierarchy that version 7 gives an inheritance strategy. */
export function hasInheritanceType(meta: EntityMetadata): boolean {
  return Boolean((meta.root as { inheritanceType?: string }).inheritanceType);
}

export function isView(meta: EntityMetadata): boolean {
  return Boolean(meta.virtual || (meta as { view?: unknown }).view);
}

/** The order that version 7 lets an entity declare for itself. */
export function defaultOrder(meta: EntityMetadata): unknown {
  return (meta as { orderBy?: unknown }).orderBy;
}

/** What the database does to the rows of `prop` when their target is deleted. */
export function deleteRule(em: EntityManager, prop: EntityProperty): string | undefined {
  if (prop.deleteRule) return prop.deleteRule.toLowerCase();
  if (!isVersion6(em)) return (em.config.get('schemaGenerator') as { defaultDeleteRule?: string }).defaultDeleteRule;
  if (prop.cascade?.some((cascade) => ['remove', 'all'].includes(cascade))) return 'cascade';
  return prop.nullable ? 'set null' : undefined;
}

/** The default filters of an entity: its own, those of the config, and those added to `em`. */
export function defaultFilters(em: EntityManager, meta: EntityMetadata): OrmFilter[] {
  const subject = (isVersion6(em) ? meta.className : meta) as never;
  const sources = [em.config.get('filters'), addedFilters(em), meta.filters];
  const active = sources.flatMap((source) => QueryHelper.getActiveFilters(subject, {}, source as never) as OrmFilter[]);
  return active.filter((filter, index) => active.findIndex(({ name }) => name === filter.name) === index);
}

const added = sharedState('added-filters', () => new WeakMap<EntityManager, Record<string, object>>());

function addedFilters(em: EntityManager): Record<string, object> {
  return (isVersion6(em) ? (em as unknown as { filters: Record<string, object> }).filters : added.get(em)) ?? {};
}

/** Version 7 keeps the filters that are added to the global `em` private, so they are noted here. */
export function noteAddedFilter(em: EntityManager, filter: OrmFilter): void {
  if (!isVersion6(em)) added.set(em, { ...added.get(em), [filter.name]: { default: true, ...filter } });
}

/** The raw SQL that a key of a condition stands for. Version 6 drops it from its registry when read, unless told not to. */
function peekFragment(key: string | symbol): { sql: string; params: unknown } | undefined {
  const mayBeRaw = typeof key === 'symbol' || key.startsWith('[raw]');
  return mayBeRaw ? (RawQueryFragment as unknown as Registry).getKnownFragment(key, false) : undefined;
}

/**
 * A condition with its raw SQL as plain data, so that its JSON tells it from any other. Version 6 would number each
 * fragment anew, and version 7 would leave out raw keys and all parameters.
 */
export function spellOut(condition: unknown): unknown {
  if (condition instanceof RawQueryFragment) return { $raw: [condition.sql, spellOut(condition.params)] };
  if (Array.isArray(condition)) return condition.map(spellOut);
  if (!isPlainObject(condition)) return condition;
  const entries = Reflect.ownKeys(condition).map((key, position) => {
    const [fragment, value] = [peekFragment(key), spellOut((condition as Condition)[key])];
    return fragment ? [`$raw${position}`, [fragment.sql, spellOut(fragment.params), value]] : [key, value];
  });
  return Object.fromEntries(entries);
}

/** A copy that is safe to hand to the ORM, which rewrites conditions in place, and in version 6 uses up raw keys. */
export function copyCondition<T>(condition: T): T {
  if (Array.isArray(condition)) return condition.map(copyCondition) as T;
  if (!isPlainObject(condition)) return condition;
  const entries = Reflect.ownKeys(condition).map((key) => {
    const fragment = typeof key === 'string' && peekFragment(key);
    const name = fragment ? String(raw(fragment.sql, fragment.params as never)) : key;
    return [name, copyCondition((condition as Condition)[key])];
  });
  return Object.fromEntries(entries) as T;
}

/** What is given to `connection.execute`, as text and values. Version 6 also gives it queries of Knex. */
export function sqlOf(query: unknown, params: unknown = []): Sql | undefined {
  if (typeof query === 'string') return Array.isArray(params) ? { text: query, params } : undefined;
  const compiled = (query as { toSQL?(): { sql: string; bindings?: unknown[] } } | undefined)?.toSQL?.();
  return compiled && { text: compiled.sql, params: compiled.bindings ?? [] };
}

interface Sessions {
  getSessionContext?(): object | undefined;
  withSessionContext?<T>(transaction: unknown, work: (transaction: unknown) => Promise<T>): Promise<T>;
}

/** Whether version 7.2 sets a role or variables for the queries of `em`, which row-level security goes by. */
export function hasSession(em: EntityManager): boolean {
  return (em as Sessions).getSessionContext?.() !== undefined;
}

/** Runs queries as `em` would: in its transaction, or else in one that has its session, where it needs that. */
export function inSession<T>(em: EntityManager, work: (transaction: unknown) => Promise<T>): Promise<T> {
  const transaction: unknown = em.getTransactionContext();
  return (em as Sessions).withSessionContext?.(transaction, work) ?? work(transaction);
}

interface KnexTransaction {
  executionPromise: Promise<unknown>;
  isCompleted(): boolean;
}

/** Whether a transaction whose commit threw was stored all the same, as when a hook after the commit threw. */
export async function wasCommitted(transaction: object): Promise<boolean> {
  if ('isCommitted' in transaction) return transaction.isCommitted === true;
  const knex = transaction as Partial<KnexTransaction>;
  return knex.isCompleted?.() === true && (await endOf(transaction)) === true;
}

/** Settles when a transaction of version 6's Knex ends: false if it failed. Version 7's Kysely gives no such notice. */
export function endOf(transaction: object): Promise<boolean> | undefined {
  return (transaction as Partial<KnexTransaction>).executionPromise?.then(
    () => true,
    () => false,
  );
}
