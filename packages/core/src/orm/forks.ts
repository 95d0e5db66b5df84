/** Changes to a fork that the plugin made for itself. No entity manager of the application is touched. */
import type { EntityManager } from '@mikro-orm/core';

type Method = (...args: unknown[]) => unknown;

function intercept(target: object, name: string, around: (method: Method, args: unknown[]) => unknown): void {
  const method = (Reflect.get(target, name) as Method).bind(target);
  Reflect.set(target, name, (...args: unknown[]) => around(method, args));
}

/** Under the config's `disableIdentityMap`, the queries that populate relations would each fill another fork. */
export function keepIdentityMap(fork: EntityManager): void {
  if (!fork.config.get('disableIdentityMap')) return;
  for (const name of ['find', 'findOne']) {
    intercept(fork, name, (find, [entity, where, options]) =>
      find(entity, where, { ...(options as object), disableIdentityMap: false }),
    );
  }
}

/** Sends all that the ORM does to load the fork's entities through `around`. */
export function aroundLoading(fork: EntityManager, around: (load: () => unknown) => unknown): void {
  const wrapped = (method: Method, args: unknown[]): unknown => around(() => method(...args));
  for (const name of ['find', 'findOne', 'populate', 'merge']) intercept(fork, name, wrapped);
  intercept(fork.getEntityFactory(), 'create', wrapped);
}
