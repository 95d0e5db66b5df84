/** Members that the ORM does not publish, and that are the same in versions 6 and 7. */
import { Utils, type EntityManager, type EntityMetadata } from '@mikro-orm/core';
import { UnreadableError } from '../contracts/errors';
import { isPlainObject } from '../support/options';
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

/** The ORM does not answer a read as the versions that this package knows do. */
export function unreadable(meta: EntityMetadata, what: string): UnreadableError {
  return new UnreadableError(
    `${meta.className}: its rows could not be read with MikroORM ${Utils.getORMVersion()}, since ${what}. ` +
      'Look for code that changes what the entity manager or its driver finds, or use a version that mikro-orm-scout supports.',
  );
}

/** `fork.find` up to the driver's rows, without making entities. The fork serves nothing else afterwards. */
export async function findRows(
  fork: EntityManager,
  meta: EntityMetadata,
  where: Condition,
  options: object,
): Promise<Record<string, unknown>[]> {
  const real = fork.getDriver();
  const answers: unknown[] = [];
  const find = async (...args: Parameters<typeof real.find>): Promise<[]> => {
    answers.push(await real.find(...args));
    return [];
  };
  const driver = new Proxy(real, {
    get(target, name): unknown {
      const member: unknown = name === 'find' ? find : Reflect.get(target, name);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
  Object.assign(fork, { driver });
  await fork.find(entityName(fork, meta), where as never, options as never);
  const [rows] = answers;
  if (answers.length !== 1) throw unreadable(meta, `em.find() called the driver's find() ${answers.length} times`);
  if (Array.isArray(rows) && rows.every(isPlainObject)) return rows;
  throw unreadable(meta, "the driver's find() gave no list of rows");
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
