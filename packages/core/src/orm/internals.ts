/** Members that the ORM does not publish, and that are the same in versions 6 and 7. */
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { entityName } from './compat';
import type { Condition } from './conditions';

interface Internals {
  applyFilters(entity: unknown, where: Condition, filters: object, type: 'read', options: object): Promise<Condition>;
}

/** The entity manager that `em` stands for in the current request or transaction. */
export function contextOf(em: EntityManager): EntityManager {
  return em.getContext(false);
}

/** Adds the filters that are on for `em` to a condition in database values. */
export async function applyFilters(em: EntityManager, meta: EntityMetadata, where: Condition): Promise<Condition> {
  return (await (em as unknown as Internals).applyFilters(entityName(em, meta), where, {}, 'read', {})) ?? {};
}

/** `cache: false` does not reach the queries that populate relations. */
export function bypassResultCache(fork: EntityManager): void {
  const nothing = (): Promise<undefined> => Promise.resolve(undefined);
  Object.assign(fork, { tryCache: nothing, storeCache: nothing });
}

/** Makes `fork.find` hand over the driver's rows, and return no entities. The fork serves nothing else afterwards. */
export function divertRows(fork: EntityManager, take: (rows: Record<string, unknown>[]) => void): void {
  const real = fork.getDriver();
  const find = async (...args: Parameters<typeof real.find>): Promise<[]> => {
    take(await real.find(...args));
    return [];
  };
  const driver = new Proxy(real, {
    get(target, name): unknown {
      const member: unknown = name === 'find' ? find : Reflect.get(target, name);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
  Object.assign(fork, { driver });
}

/** The items that a collection had when it was loaded, or undefined when it was emptied without being loaded. */
export function snapshotOf(collection: object): object[] | undefined {
  return (collection as { getSnapshot(): object[] | undefined }).getSnapshot();
}

/** Gives a collection its loaded items, without making it dirty. */
export function setItems(collection: object, items: object[]): void {
  (collection as { hydrate(items: object[], forcePropagate: boolean): void }).hydrate(items, false);
}
