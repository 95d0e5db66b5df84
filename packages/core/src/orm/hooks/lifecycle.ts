import type { EntityManager, MikroORM } from '@mikro-orm/core';
import { patch } from './patch';

/** Runs `start` with the global entity manager: version 6 has it by now, version 7 makes it after discovery. */
export function onDiscovered(orm: MikroORM, start: (em: EntityManager) => void): void {
  const existing = orm.em as EntityManager | undefined;
  if (existing) {
    try {
      start(existing);
    } catch (error) {
      // The pool is open already, and the caller never gets an ORM to close.
      void orm.close(true).catch(() => undefined);
      throw error;
    }
    return;
  }
  const driver = orm.config.getDriver();
  patch<EntityManager>(driver, 'createEntityManager', (create, ...args) => {
    driver.createEntityManager = create;
    const em = create(...args);
    start(em);
    return em;
  });
}

/** Runs `stop` while the database is still connected. The ORM has no hook for closing. */
export function onClose(orm: MikroORM, stop: () => Promise<void>): void {
  patch<Promise<void>>(orm, 'close', (close, ...args) => stop().finally(() => close(...args)));
}
