import type { Collection, EntityManager } from '@mikro-orm/core';
import { toArray } from '../../support/lists';
import { isPlainObject } from '../../support/options';
import { findMetadata, tableParent } from '../compat';
import type { Condition } from '../conditions';
import { toDatabaseCondition } from '../database-condition';
import { snapshotOf } from '../internals';
import { keysOf } from '../keys';
import { discriminatorOf, isManyToMany, metadataOf, tableOwner, targetOf, tenantOf, type Entity } from '../metadata';
import { conflicts, isByKey } from './conflicts';
import type { WriteConnection } from './connection';
import type { WriteListener } from './listener';
import { namedKeys } from './named-keys';
import { patch } from './patch';
import type { Statement, Write } from './statement';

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

type Result = ReturnType<Write>;

/**
 * Watches the driver's writes. Entity events come too late to learn what a delete or a relink cuts off, and native
 * writes and pivot rows fire none.
 */
export function watchDriver(em: EntityManager, connection: WriteConnection, listener: WriteListener): void {
  const driver = em.getDriver();

  /** `describe` declares every parameter of the method, up to its options. It gives nothing for a call of no interest. */
  function wrap<Args extends unknown[]>(name: string, describe: (...args: Args) => Statement | undefined): void {
    if (!(name in driver)) return;
    const position = describe.length - 1;
    patch<Result>(driver, name, (original, ...args) => {
      const statement = describe(...(args as Args));
      if (!statement) return connection.intercepting({}, undefined, () => original(...args));
      return listener.aroundStatement(statement, (db, intercept) => {
        if (db.transaction !== statement.db.transaction)
          args[position] = { ...(args[position] as DriverOptions), ctx: db.transaction };
        return connection.intercepting(db, intercept, () => original(...args));
      });
    });
  }

  function statement(
    kind: Statement['kind'],
    entity: unknown,
    where: unknown,
    data: Entity[] | undefined,
    options: DriverOptions = {},
  ): Statement | undefined {
    const named = findMetadata(em, entity);
    if (!named) return undefined;
    const native = options[NATIVE] === true;
    const silent = native || !options[ENTITIES];
    // A flush sends the rows of several classes under the name of the first, and an update may change their class.
    const reclasses = kind === 'update' && data?.some((row) => (discriminatorOf(named) ?? '') in row);
    const meta = !silent || options.upsert || reclasses ? tableOwner(named) : named;
    if (!listener.follows(meta, native)) return undefined;
    const form = kind === 'delete' || options.convertCustomTypes === false ? 'database' : 'runtime';
    const condition = (): Condition | undefined => {
      const aim = options.upsert
        ? conflicts(em, meta, { where, data: data ?? [], fields: options.onConflictFields })
        : where;
      return aim !== undefined && (form === 'runtime' || !isPlainObject(aim))
        ? toDatabaseCondition(em, meta, aim, form)
        : aim;
    };
    const described: Statement = {
      kind,
      meta,
      db: { schema: tenantOf(em, meta, options.schema), transaction: options.ctx },
      where: condition,
      data,
      form,
      silent,
    };
    return options.upsert
      ? { ...described, kind: 'upsert', ignores: options.onConflictAction === 'ignore', byKey: isByKey(em, described) }
      : { ...described, keys: namedKeys(meta, em.getPlatform(), where) };
  }

  /** The ORM empties or fills a one-to-many collection that is not loaded with a query of its own. */
  function collectionStatement(collection: Collection<object>, options: DriverOptions = {}): Statement | undefined {
    const { property, owner } = collection;
    const meta = findMetadata(em, targetOf(property).class) ?? targetOf(property);
    if (isManyToMany(property) || !listener.follows(meta, false)) return undefined;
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
    statement('insert', entity, undefined, undefined, options),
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
  patch(driver, 'syncCollections', async (syncCollections, given, ...rest) => {
    const collections = [...(given as Iterable<Collection<object>>)];
    const pivots = collections.filter(({ property }) => isManyToMany(property));
    for (const one of collections) if (!isManyToMany(one.property)) await syncCollections([one], ...rest);
    if (pivots.length > 0) await syncCollections(pivots, ...rest);
  });
}
