import { AsyncLocalStorage } from 'node:async_hooks';
import { wrap, type EntityManager } from '@mikro-orm/core';
import { DocumentError, toError } from '../../contracts/errors';
import type { IndexMapping } from '../../mapping/index-mapping';
import type { Path } from '../../mapping/paths';
import { aroundLoading } from '../../orm/hooks/forks';
import { logWarning } from '../../orm/log';
import { isToMany } from '../../orm/metadata';
import { sharedState } from '../../support/shared-state';
import { ReadTree, type Member } from './read-tree';
import { isLeftOut, RowReads } from './row-reads';

/** The rows of a batch share entities, and their functions run at once. */
const current = sharedState('row-reads', () => new AsyncLocalStorage<RowReads | undefined>());

const WATCHED = Symbol.for('mikro-orm-scout.watched');

/** Makes an accessor of a member, on the entity itself: a proxy would be no use as `this` to a private field. */
function watch(owner: object, member: Member, hidden: boolean): void {
  const [name] = member;
  const own: TypedPropertyDescriptor<unknown> | undefined = Object.getOwnPropertyDescriptor(owner, name);
  if (own && (!own.configurable || (own.get && WATCHED in own.get))) return;
  const get = (): unknown => {
    const value = own ? (own.get ? own.get.call(owner) : own.value) : inherited(owner, name);
    const reads = current.getStore();
    return reads ? reads.read(owner, member, value) : value;
  };
  const set = (value: unknown): void => {
    if (own) Object.defineProperty(owner, name, own);
    else Reflect.deleteProperty(owner, name);
    current.run(undefined, () => Reflect.set(owner, name, value));
    watch(owner, member, hidden);
  };
  const enumerable = Boolean(own?.enumerable) && !hidden;
  Object.defineProperty(owner, name, {
    get: Object.assign(get, { [WATCHED]: true }),
    set,
    enumerable,
    configurable: true,
  });
}

const inherited = (owner: object, name: string): unknown =>
  Reflect.get(Object.getPrototypeOf(owner) as object, name, owner);

/**
 * Holds the functions of one index to the paths that are loaded and followed for them. A read of a relation beyond
 * those fails the row, and a read of a column is logged, once.
 */
export class ReadGuard {
  private readonly trees = new Map<readonly Path[], ReadTree>();
  private readonly watched = new WeakMap<object, ReadTree[]>();
  private readonly forks = new WeakSet<EntityManager>();
  private readonly warned = new Set<string>();

  constructor(private readonly mapping: IndexMapping) {}

  /** Runs `call`, which may read `paths` of `entity`. */
  async run<T>(entity: object, paths: readonly Path[], call: () => Promise<T>): Promise<T> {
    const reads = this.open(entity, paths);
    try {
      return this.passed(reads, await current.run(reads, call));
    } catch (error) {
      throw this.failure(reads, error);
    } finally {
      // What the function left running is no longer judged.
      reads.reached.clear();
    }
  }

  runSync<T>(entity: object, paths: readonly Path[], call: () => T): T {
    const reads = this.open(entity, paths);
    try {
      return this.passed(reads, current.run(reads, call));
    } catch (error) {
      throw this.failure(reads, error);
    }
  }

  private passed<T>({ refusal }: RowReads, result: T): T {
    if (!refusal) return result;
    throw new DocumentError(`${this.mapping.meta.className}: ${refusal.message}`, { cause: refusal });
  }

  /** An error that a function made of a refusal may no longer name the path. */
  private failure({ refusal }: RowReads, error: unknown): unknown {
    if (!refusal || toError(error).message.includes(refusal.message)) return error;
    return new DocumentError(`${this.mapping.meta.className}: ${refusal.message}`, { cause: error });
  }

  private open(entity: object, paths: readonly Path[]): RowReads {
    const em = wrap(entity, true).__em as EntityManager;
    // A function may load more, and the ORM then reads whatever it likes.
    if (!this.forks.has(em)) aroundLoading(em, (load) => current.run(undefined, load));
    this.forks.add(em);
    const root = this.trees.get(paths) ?? ReadTree.of(paths);
    this.trees.set(paths, root);
    const reads = new RowReads(em, (path) => this.warn(em, path));
    current.run(undefined, () => {
      reads.reach(entity, root);
      for (const [owner, trees] of reads.reached) for (const tree of trees) this.restrict(em, owner, tree);
    });
    return reads;
  }

  private restrict(em: EntityManager, owner: object, tree: ReadTree): void {
    const { restricted } = tree.membersOf(owner);
    const done = restricted.length > 0 ? (this.watched.get(owner) ?? []) : [tree];
    if (done.includes(tree)) return;
    this.watched.set(owner, [...done, tree]);
    const { loadedNames } = this.trees.get(this.mapping.reads) ?? tree;
    for (const member of restricted) {
      const [name, prop] = member;
      const absent = isLeftOut(em, prop) || (isToMany(prop) && !prop.eager);
      // A copy such as `{ ...entity }` leaves out what is not loaded, and so does not read it.
      const hidden = absent && (!loadedNames.has(name) || Reflect.get(owner, name) === undefined);
      if (absent || name in owner) watch(owner, member, hidden);
    }
  }

  private warn(em: EntityManager, path: string): void {
    if (this.warned.has(path)) return;
    this.warned.add(path);
    const { meta, id } = this.mapping;
    logWarning(
      em,
      `${meta.className}: a function of the index '${id}' reads '${path}', whose changes are not followed. Add '${path}' to its 'uses'.`,
    );
  }
}
