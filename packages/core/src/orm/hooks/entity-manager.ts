import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { findMetadata, noteAddedFilter, type OrmFilter } from '../compat';
import { contextOf } from '../internals';
import { ENTITIES, NATIVE } from './driver';
import type { WriteListener } from './listener';
import { patch, type Method } from './patch';

/** Where each method takes its options. */
const NATIVE_WRITES = { insert: 2, insertMany: 2, nativeDelete: 2, nativeUpdate: 3 };
const OTHER_WRITES = { upsert: 2, upsertMany: 2, clone: 3 };

/** Marks the options with which the unit of work of `em` writes entities. */
function markEntityWrites(em: EntityManager): void {
  const persister = em.getUnitOfWork(false).getChangeSetPersister();
  if (Object.hasOwn(persister, 'prepareOptions')) return;
  patch<object>(persister, 'prepareOptions', (prepare, ...args) => ({ ...prepare(...args), [ENTITIES]: true }));
}

/** Gives the global `em` a subclass that reports writes. Forks, and so repositories and transactions, inherit it. */
export function watchEntityManager(global: EntityManager, listener: WriteListener): void {
  const Base = global.constructor as new (...args: unknown[]) => object;
  const Watched = class extends Base {};
  Object.defineProperty(Watched, 'name', { value: Base.name });
  Object.setPrototypeOf(global, Watched.prototype);

  function override(name: string, around: (em: EntityManager, call: () => unknown, args: unknown[]) => unknown): void {
    const inherited = Base.prototype as Record<string, Method>;
    if (!(name in inherited)) return;
    function method(this: EntityManager, ...args: unknown[]): unknown {
      // Looked up on each call, so that a spy on the ORM's class still sees it.
      return around(contextOf(this), () => (inherited[name] as Method).apply(this, args), args);
    }
    Object.defineProperty(Watched.prototype, name, { value: method, writable: true, configurable: true });
  }

  override('flush', async (em, flush) => {
    markEntityWrites(em);
    try {
      await flush();
    } catch (error) {
      await listener.flushed(em, false);
      throw error;
    }
    await listener.flushed(em, true);
  });

  for (const [name, position] of Object.entries({ ...NATIVE_WRITES, ...OTHER_WRITES })) {
    override(name, async (em, write, args) => {
      const options = args[position] as { ctx?: unknown } | undefined;
      if (name in NATIVE_WRITES) args[position] = { ...options, [NATIVE]: true };
      const result = await write();
      await listener.wrote(options?.ctx ?? em.getTransactionContext());
      return result;
    });
  }

  override('refreshMaterializedView', async (em, refresh, [entity]) => {
    await refresh();
    await listener.refreshed(findMetadata(em, entity) as EntityMetadata, em.getTransactionContext());
  });

  patch<void>(global, 'addFilter', (addFilter, ...args) => {
    addFilter(...args);
    if (contextOf(global) !== global) return;
    noteAddedFilter(global, args[0] as OrmFilter);
    listener.filterAdded();
  });
}
