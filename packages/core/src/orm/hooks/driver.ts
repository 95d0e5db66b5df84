import type { Collection, EntityManager, EntityMetadata, QueryResult } from '@mikro-orm/core';
import { toArray } from '../../support/lists';
import { isPlainObject } from '../../support/options';
import { findMetadata, tableParent } from '../compat';
import { toDatabaseCondition, type Condition } from '../conditions';
import { conflicts } from '../conflicts';
import { snapshotOf } from '../internals';
import { keysOf } from '../keys';
import { discriminatorOf, isManyToMany, metadataOf, tableOwner, targetOf, tenantOf, type Entity } from '../metadata';
import { namedKeys } from '../named-keys';
import { originalOf } from './patch';
import type { Statement } from './statement';

/** Set in the options of a write that the application made through `em.nativeUpdate` and its like. */
export const NATIVE = Symbol.for('mikro-orm-scout.native-write');

/** Set in the options of a write of entities, whose events tell of the rows in a flush. */
export const ENTITIES = Symbol.for('mikro-orm-scout.entity-write');

interface DriverOptions {
  [NATIVE]?: boolean;
  [ENTITIES]?: boolean;
  ctx?: unknown;
  schema?: string;
  convertCustomTypes?: boolean;
  upsert?: boolean;
  onConflictFields?: unknown;
  onConflictAction?: string;
}

type Method = (...args: unknown[]) => Promise<QueryResult | undefined>;

/** Carries out a call of the driver in the given transaction. */
export type DriverCall = (transaction: unknown) => Promise<QueryResult | undefined>;

export interface DriverWatcher {
  /** Whether writes to the entity's rows are of interest now. */
  follows(meta: EntityMetadata, native: boolean): boolean;
  /** Makes the call, and records what its statement means. There is none for a call that is of no interest. */
  around(statement: Statement | undefined, call: DriverCall, transaction: unknown): ReturnType<DriverCall>;
}

/**
 * Watches the driver's writes. Entity events come too late to learn what a delete or a relink cuts off, and native
 * writes and pivot rows fire none.
 */
export function watchDriver(em: EntityManager, watcher: DriverWatcher): void {
  const driver = em.getDriver() as unknown as Record<string, Method | undefined>;

  /** `describe` declares every parameter of the method, up to its options. */
  function wrap<Args extends unknown[]>(name: string, describe: (...args: Args) => Statement | undefined): void {
    if (!(name in driver)) return;
    const original = originalOf(driver, name) as Method;
    const position = describe.length - 1;
    driver[name] = (...args): ReturnType<Method> => {
      const options = args[position] as DriverOptions | undefined;
      const call: DriverCall = (ctx) => {
        if (ctx !== options?.ctx) args[position] = { ...options, ctx };
        return original(...args);
      };
      return watcher.around(describe(...(args as Args)), call, options?.ctx);
    };
  }

  function statement(
    kind: Statement['kind'],
    entity: unknown,
    where: unknown,
    data: Entity[],
    options: DriverOptions = {},
  ): Statement | undefined {
    const named = findMetadata(em, entity);
    if (!named) return undefined;
    const native = options[NATIVE] === true;
    const silent = native || !options[ENTITIES];
    // A flush sends the rows of several classes under the name of the first, and an update may change their class.
    const reclasses = kind === 'update' && data.some((row) => (discriminatorOf(named) ?? '') in row);
    const meta = !silent || options.upsert || reclasses ? tableOwner(named) : named;
    if (!watcher.follows(meta, native)) return undefined;
    const form = kind === 'delete' || options.convertCustomTypes === false ? 'database' : 'runtime';
    const condition = (): Condition | undefined => {
      const aim = options.upsert ? conflicts(em, meta, { where, data, fields: options.onConflictFields }) : where;
      return aim !== undefined && (form === 'runtime' || !isPlainObject(aim))
        ? toDatabaseCondition(em, meta, aim, form)
        : aim;
    };
    return {
      kind: options.upsert ? 'upsert' : kind,
      meta,
      db: { schema: tenantOf(em, meta, options.schema), transaction: options.ctx },
      where: condition,
      keys: options.upsert ? undefined : namedKeys(meta, em.getPlatform(), where),
      data,
      form,
      silent,
      ignores: options.upsert && options.onConflictAction === 'ignore',
    };
  }

  /** The ORM empties or fills a one-to-many collection that is not loaded with a query of its own. */
  function collectionStatement(collection: Collection<object>, options: DriverOptions = {}): Statement | undefined {
    const { property, owner } = collection;
    const meta = findMetadata(em, targetOf(property).class) ?? targetOf(property);
    if (isManyToMany(property) || !watcher.follows(meta, false)) return undefined;
    const ownerKeys = keysOf(metadataOf(owner, em), em.getPlatform());
    const db = { schema: tenantOf(em, meta, options.schema), transaction: options.ctx };
    const base = { meta, db, form: 'runtime', silent: true, data: [{ [property.mappedBy]: owner }] } as const;
    const snapshot = snapshotOf(collection);
    if (!snapshot) {
      const where = (): Condition => ({ [property.mappedBy]: ownerKeys.among([ownerKeys.keyOf(owner) as string]) });
      return { ...base, kind: property.orphanRemoval ? 'delete' : 'update', where };
    }
    const itemKeys = keysOf(meta, em.getPlatform());
    const before = new Set(snapshot);
    const added = collection.getItems(false).flatMap((item) => (before.has(item) ? [] : (itemKeys.keyOf(item) ?? [])));
    return added.length > 0
      ? { ...base, kind: 'update', where: () => itemKeys.condition(added, 'database') }
      : undefined;
  }

  type Options = DriverOptions | undefined;
  wrap('nativeInsert', (entity: unknown, row: Entity | Entity[], options: Options) =>
    statement('insert', entity, undefined, [...toArray<Entity>(row)], options),
  );
  wrap('nativeInsertMany', (entity: unknown, rows: Entity[], options: Options) =>
    statement('insert', entity, undefined, rows, options),
  );
  wrap('nativeClone', (entity: unknown, _where: unknown, _overrides: unknown, options: Options) =>
    statement('clone', entity, undefined, [], options),
  );
  wrap('nativeUpdate', (entity: unknown, where: unknown, row: Entity, options: Options) => {
    const found = statement('update', entity, options?.upsert ? [where] : where, [row], options);
    // The upsert of a row that has several tables is left to `nativeUpdateMany`.
    return found?.kind === 'upsert' && tableParent(found.meta) ? undefined : found;
  });
  wrap('nativeUpdateMany', (entity: unknown, where: unknown[], rows: Entity[], options: Options) =>
    statement('update', entity, where, rows, options),
  );
  wrap('nativeDelete', (entity: unknown, where: unknown, options: Options) =>
    statement('delete', entity, where, [], options),
  );

  wrap('syncCollections', ([first]: Collection<object>[], options: Options) =>
    first ? collectionStatement(first, options) : undefined,
  );
  // Each one-to-many is one statement. The ORM also runs those first, and then the pivot rows of all the others.
  const syncCollections = driver.syncCollections as Method;
  driver.syncCollections = async (given, ...rest): Promise<undefined> => {
    const collections = [...(given as Iterable<Collection<object>>)];
    const pivots = collections.filter(({ property }) => isManyToMany(property));
    for (const one of collections) if (!isManyToMany(one.property)) await syncCollections([one], ...rest);
    if (pivots.length > 0) await syncCollections(pivots, ...rest);
  };
}
