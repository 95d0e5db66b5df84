/** Changes to a fork that the plugin made for itself. No entity manager of the application is touched. */
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { isPlainObject } from '../../support/options';
import { entityName } from '../compat';
import type { Condition } from '../conditions';
import { unreadable } from '../internals';
import { patch, type Method } from './patch';

/** Under the config's `disableIdentityMap`, the queries that populate relations would each fill another fork. */
export function keepIdentityMap(fork: EntityManager): void {
  if (!fork.config.get('disableIdentityMap')) return;
  for (const name of ['find', 'findOne']) {
    patch(fork, name, (find, entity, where, options) =>
      find(entity, where, { ...(options as object), disableIdentityMap: false }),
    );
  }
}

/** Sends all that the ORM does to load the fork's entities through `around`. */
export function aroundLoading(fork: EntityManager, around: (load: () => unknown) => unknown): void {
  const wrapped = (method: Method, ...args: unknown[]): unknown => around(() => method(...args));
  for (const name of ['find', 'findOne', 'populate', 'merge']) patch(fork, name, wrapped);
  patch(fork.getEntityFactory(), 'create', wrapped);
}

/** `cache: false` does not reach the queries that populate relations. */
export function bypassResultCache(fork: EntityManager): void {
  const nothing = (): Promise<undefined> => Promise.resolve(undefined);
  Object.assign(fork, { tryCache: nothing, storeCache: nothing });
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
