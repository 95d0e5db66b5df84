import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { findMetadata, markEntityWrites } from '../compat';
import { contextOf } from '../internals';
import { ENTITIES, NATIVE } from './driver';

export interface EntityManagerWatcher {
  /** A flush has ended, well or not. */
  flushed(em: EntityManager, succeeded: boolean): Promise<void> | undefined;
  /** Another write has ended. */
  wrote(transaction: unknown): Promise<void> | undefined;
  /** A materialized view has new rows. */
  refreshed(meta: EntityMetadata, transaction: unknown): Promise<void>;
}

type Method = (this: EntityManager, ...args: unknown[]) => Promise<unknown>;

/** Where each method takes its options. */
const NATIVE_WRITES = { insert: 2, insertMany: 2, nativeDelete: 2, nativeUpdate: 3 };
const OTHER_WRITES = { upsert: 2, upsertMany: 2, clone: 3 };

/** Gives the global `em` a subclass that reports writes. Forks, and so repositories and transactions, inherit it. */
export function watchEntityManager(em: EntityManager, watcher: EntityManagerWatcher): void {
  const Base = em.constructor as new (...args: unknown[]) => object;
  const Watched = class extends Base {};
  Object.defineProperty(Watched, 'name', { value: Base.name });

  function override(name: string, method: (original: Method) => Method): void {
    const inherited = Base.prototype as Record<string, Method>;
    if (!(name in inherited)) return;
    // Looked up on each call, so that a spy on the ORM's class still sees it.
    const original: Method = function (...args) {
      return (inherited[name] as Method).apply(this, args);
    };
    Object.defineProperty(Watched.prototype, name, { value: method(original), writable: true, configurable: true });
  }

  override(
    'flush',
    (flush) =>
      async function (...args) {
        const context = contextOf(this);
        markEntityWrites(context, ENTITIES);
        try {
          await flush.apply(this, args);
        } catch (error) {
          await watcher.flushed(context, false);
          throw error;
        }
        await watcher.flushed(context, true);
      },
  );

  for (const [name, position] of Object.entries({ ...NATIVE_WRITES, ...OTHER_WRITES })) {
    override(
      name,
      (write) =>
        async function (...args) {
          const options = args[position] as { ctx?: unknown } | undefined;
          if (name in NATIVE_WRITES) args[position] = { ...options, [NATIVE]: true };
          const result = await write.apply(this, args);
          await watcher.wrote(options?.ctx ?? contextOf(this).getTransactionContext());
          return result;
        },
    );
  }

  override(
    'refreshMaterializedView',
    (refresh) =>
      async function (...args) {
        await refresh.apply(this, args);
        await watcher.refreshed(findMetadata(this, args[0]) as EntityMetadata, contextOf(this).getTransactionContext());
      },
  );

  Object.setPrototypeOf(em, Watched.prototype);
}
