import type { EntityManager } from '@mikro-orm/core';
import { contextOf } from '../orm/internals';
import type { Place } from '../orm/rows';
import { toArray } from '../support/lists';
import { NATIVE } from './driver';

export interface EntityManagerWatcher {
  /** A flush has ended, well or not. */
  flushed(em: EntityManager, succeeded: boolean): Promise<void> | undefined;
  upserted(entities: readonly object[], place: Place): Promise<void>;
  /** A native write has ended. */
  wrote(transaction: unknown): Promise<void> | undefined;
}

interface WriteOptions {
  ctx?: unknown;
  schema?: string;
}

type Method = (this: EntityManager, ...args: unknown[]) => Promise<unknown>;

/** Where each method takes its options. */
const NATIVE_WRITES = { insert: 2, insertMany: 2, nativeDelete: 2, nativeUpdate: 3 };

function placeOf(em: EntityManager, options: WriteOptions | undefined): Place {
  const context = contextOf(em);
  return { schema: options?.schema ?? context.schema, transaction: options?.ctx ?? context.getTransactionContext() };
}

/** Gives the global `em` a subclass that reports writes. Forks, and so repositories and transactions, inherit it. */
export function watchEntityManager(em: EntityManager, watcher: EntityManagerWatcher): void {
  const Base = em.constructor as new (...args: unknown[]) => object;
  const Watched = class extends Base {};
  Object.defineProperty(Watched, 'name', { value: Base.name });

  function override(name: string, method: (original: Method) => Method): void {
    const inherited = Base.prototype as Record<string, Method>;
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
        try {
          await flush.apply(this, args);
        } catch (error) {
          await watcher.flushed(context, false);
          throw error;
        }
        await watcher.flushed(context, true);
      },
  );

  // The upsert events know nothing of the `ctx` and `schema` options, and the last of a batch looks like any other.
  for (const name of ['upsert', 'upsertMany']) {
    override(
      name,
      (upsert) =>
        async function (...args) {
          const place = placeOf(this, args[2] as WriteOptions | undefined);
          const result = await upsert.apply(this, args);
          await watcher.upserted(toArray(result as object), place);
          return result;
        },
    );
  }

  for (const [name, position] of Object.entries(NATIVE_WRITES)) {
    override(
      name,
      (write) =>
        async function (...args) {
          const options = args[position] as WriteOptions | undefined;
          args[position] = { ...options, [NATIVE]: true };
          const result = await write.apply(this, args);
          await watcher.wrote(placeOf(this, options).transaction);
          return result;
        },
    );
  }

  Object.setPrototypeOf(em, Watched.prototype);
}
