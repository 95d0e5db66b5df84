import type { Collection, EntityManager, EntityMetadata, QueryResult } from '@mikro-orm/core';
import { findMetadata } from '../orm/compat';
import { toDatabaseCondition, type Condition } from '../orm/conditions';
import { snapshotOf } from '../orm/internals';
import { keysOf } from '../orm/keys';
import {
  discriminatorOf,
  isManyToMany,
  metadataOf,
  tableOwner,
  targetOf,
  tenantOf,
  type Entity,
} from '../orm/metadata';
import { isPlainObject } from '../support/options';
import { conflicts } from './conflicts';
import type { Statement } from './statements';

/** Set in the options of a write that the application made through `em.nativeUpdate` and its like. */
export const NATIVE = Symbol('native write');

interface DriverOptions {
  [NATIVE]?: boolean;
  ctx?: unknown;
  schema?: string;
  convertCustomTypes?: boolean;
  upsert?: boolean;
  onConflictFields?: unknown;
}

type Method = (...args: unknown[]) => Promise<QueryResult | undefined>;

/** Carries out a call of the driver in the given transaction. */
export type Write = (transaction: unknown) => Promise<QueryResult | undefined>;

export interface DriverWatcher {
  /** Whether writes to the entity's rows are of interest now. */
  follows(meta: EntityMetadata, native: boolean): boolean;
  /** Runs `write`, and records what its statements mean. */
  around(statements: readonly Statement[], write: Write): ReturnType<Write>;
}

/**
 * Watches the driver's writes. Entity events come too late to learn what a delete or a relink cuts off, and native
 * writes and pivot rows fire none.
 */
export function watchDriver(em: EntityManager, watcher: DriverWatcher): void {
  const driver = em.getDriver() as unknown as Record<string, Method>;

  /** `describe` declares every parameter of the method, up to its options. */
  function wrap<Args extends unknown[]>(name: string, describe: (...args: Args) => Statement[]): void {
    const original = (driver[name] as Method).bind(driver);
    const position = describe.length - 1;
    driver[name] = (...args): ReturnType<Method> => {
      const statements = describe(...(args as Args));
      if (statements.length === 0) return original(...args);
      return watcher.around(statements, (ctx) => {
        const options = args[position] as DriverOptions | undefined;
        if (ctx !== options?.ctx) args[position] = { ...options, ctx };
        return original(...args);
      });
    };
  }

  function statement(
    kind: Statement['kind'],
    entity: unknown,
    where: unknown,
    data: Entity[],
    options: DriverOptions = {},
  ): Statement[] {
    const named = findMetadata(em, entity);
    if (!named) return [];
    const silent = options[NATIVE] === true;
    // A flush sends the rows of several classes under the name of the first, and an update may change their class.
    const mixed = silent ? kind === 'update' && data.some((row) => (discriminatorOf(named) ?? '') in row) : true;
    const meta = mixed ? tableOwner(named) : named;
    if (!watcher.follows(meta, silent)) return [];
    const form = kind === 'delete' || options.convertCustomTypes === false ? 'database' : 'runtime';
    const condition = (): Condition | undefined => {
      const aim = options.upsert ? conflicts(em, meta, { where, data, fields: options.onConflictFields }) : where;
      return aim !== undefined && (form === 'runtime' || !isPlainObject(aim))
        ? toDatabaseCondition(em, meta, aim, form)
        : aim;
    };
    const place = { schema: tenantOf(em, meta, options.schema), transaction: options.ctx };
    return [{ kind: options.upsert ? 'upsert' : kind, meta, place, where: condition, data, form, silent }];
  }

  /** The ORM empties or fills a one-to-many collection that is not loaded with a query of its own. */
  function collectionStatements(collection: Collection<object>, options: DriverOptions = {}): Statement[] {
    const { property, owner } = collection;
    const meta = findMetadata(em, targetOf(property).class) ?? targetOf(property);
    if (isManyToMany(property) || !watcher.follows(meta, false)) return [];
    const ownerKeys = keysOf(metadataOf(owner, em), em.getPlatform());
    const place = { schema: tenantOf(em, meta, options.schema), transaction: options.ctx };
    const base = { meta, place, form: 'runtime', silent: true, data: [{ [property.mappedBy]: owner }] } as const;
    const snapshot = snapshotOf(collection);
    if (!snapshot) {
      const where = (): Condition => ({ [property.mappedBy]: ownerKeys.among([ownerKeys.keyOf(owner) as string]) });
      return [{ ...base, kind: property.orphanRemoval ? 'delete' : 'update', where }];
    }
    const itemKeys = keysOf(meta, em.getPlatform());
    const before = new Set(snapshot);
    const added = collection.getItems(false).flatMap((item) => (before.has(item) ? [] : (itemKeys.keyOf(item) ?? [])));
    return added.length > 0 ? [{ ...base, kind: 'update', where: () => itemKeys.condition(added, 'database') }] : [];
  }

  type Options = DriverOptions | undefined;
  wrap('nativeInsert', (entity: unknown, row: Entity, options: Options) =>
    statement('insert', entity, undefined, [row], options),
  );
  wrap('nativeInsertMany', (entity: unknown, rows: Entity[], options: Options) =>
    statement('insert', entity, undefined, rows, options),
  );
  wrap('nativeUpdate', (entity: unknown, where: unknown, row: Entity, options: Options) =>
    statement('update', entity, options?.upsert ? [where] : where, [row], options),
  );
  wrap('nativeUpdateMany', (entity: unknown, where: unknown[], rows: Entity[], options: Options) =>
    statement('update', entity, where, rows, options),
  );
  wrap('nativeDelete', (entity: unknown, where: unknown, options: Options) =>
    statement('delete', entity, where, [], options),
  );
  wrap('syncCollections', (collections: Iterable<Collection<object>>, options: Options) =>
    [...collections].flatMap((collection) => collectionStatements(collection, options)),
  );
}
