/** Members that the ORM does not publish, and that are the same in versions 6 and 7. */
import { Utils, type EntityManager, type EntityMetadata } from '@mikro-orm/core';
import { UnreadableError } from '../contracts/errors';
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

/** The ORM does not answer a read as the versions that this package knows do. */
export function unreadable(meta: EntityMetadata, what: string): UnreadableError {
  return new UnreadableError(
    `${meta.className}: its rows could not be read with MikroORM ${Utils.getORMVersion()}, since ${what}. ` +
      'Look for code that changes what the entity manager or its driver finds, or use a version that mikro-orm-scout supports.',
  );
}

/** A fork of version 7 copies the row-level security session of its parent. */
export function clearSession(fork: EntityManager): void {
  (fork as { clearSessionContext?(): void }).clearSessionContext?.();
}

/** The items that a collection had when it was loaded, or undefined when it was emptied without being loaded. */
export function snapshotOf(collection: object): object[] | undefined {
  return (collection as { getSnapshot(): object[] | undefined }).getSnapshot();
}

/** Gives a collection its loaded items, without making it dirty. */
export function setItems(collection: object, items: object[]): void {
  (collection as { hydrate(items: object[], forcePropagate: boolean): void }).hydrate(items, false);
}
