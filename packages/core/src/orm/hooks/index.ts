/**
 * Every method of the ORM that the plugin replaces is in this folder. To follow another write method, describe it as a
 * `Statement` in driver.ts, name the entity manager's method in entity-manager.ts, and list both in self-check.ts.
 */
import type { EntityManager } from '@mikro-orm/core';
import type { WriteConnection } from './connection';
import { watchDriver } from './driver';
import { watchEntityManager } from './entity-manager';
import type { WriteListener } from './listener';
import { subscribe } from './subscriber';

/** Tells `listener` of the writes of the global `em` and of all its forks. */
export function watchWrites(em: EntityManager, connection: WriteConnection, listener: WriteListener): void {
  subscribe(em, listener);
  watchEntityManager(em, listener);
  watchDriver(em, connection, listener);
  connection.watch();
}
