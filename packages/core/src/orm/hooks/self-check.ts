import { Collection, QueryHelper, Utils, type EntityManager, type MikroORM } from '@mikro-orm/core';
import { ConfigurationError } from '../../contracts/errors';
import { sqlFamily } from '../platform';

/** The fewest and the most parameters that a method declares in the versions that the plugin knows. */
type Arity = readonly [least: number, most: number];

type Members = Readonly<Record<string, Arity>>;

const ENTITY_MANAGER: Members = {
  flush: [0, 0],
  insert: [2, 3],
  insertMany: [2, 3],
  nativeUpdate: [3, 4],
  nativeDelete: [2, 3],
  upsert: [2, 3],
  upsertMany: [2, 3],
  addFilter: [1, 4],
  applyFilters: [4, 5],
  tryCache: [5, 6],
  storeCache: [3, 4],
  getContext: [0, 1],
};

const DRIVER: Members = {
  nativeInsert: [2, 3],
  nativeInsertMany: [2, 4],
  nativeUpdate: [3, 4],
  nativeUpdateMany: [3, 5],
  nativeDelete: [2, 3],
  syncCollections: [1, 2],
  find: [2, 3],
  mapResult: [2, 5],
};

const CONNECTION: Members = { begin: [0, 1], commit: [1, 3], rollback: [1, 3], transactional: [1, 2] };

/** Each holder with its name, and the members that the plugin replaces or relies on though they are not published. */
function hooksOf(orm: MikroORM, em: EntityManager): [string, object | undefined, Members][] {
  const driver = em.getDriver();
  const connection = driver.getConnection('write');
  const sql = sqlFamily(em) !== undefined;
  const unitOfWork = em.getUnitOfWork(false) as { getChangeSetPersister?(): object };
  return [
    ['MikroORM', orm, { close: [0, 1] }],
    ['EntityManager', em, ENTITY_MANAGER],
    ['EntityManager', em, 'getSessionContext' in em ? { withSessionContext: [2, 3] } : {}],
    ['Driver', driver, { ...DRIVER, ...('clone' in em && { nativeClone: [3, 4] }) }],
    ['Connection', connection, { ...CONNECTION, ...(sql && { execute: [1, 5] }) }],
    ['ChangeSetPersister', unitOfWork.getChangeSetPersister?.(), { prepareOptions: [2, 3] }],
    ['Collection', Collection.prototype, { getSnapshot: [0, 0], hydrate: [1, 4] }],
    ['QueryHelper', QueryHelper, { processWhere: [1, 1], getActiveFilters: [3, 3] }],
    ['SchemaHelper', em.getPlatform().getSchemaHelper() as object, sql ? { loadInformationSchema: [3, 6] } : {}],
  ];
}

function problemOf(holder: object | undefined, name: string, [least, most]: Arity): string | undefined {
  const lengths: number[] = [];
  if (typeof (holder as Record<string, unknown> | undefined)?.[name] !== 'function') return 'is missing';
  for (let level = holder; level; level = Object.getPrototypeOf(level) as object | undefined) {
    const member: unknown = Object.getOwnPropertyDescriptor(level, name)?.value;
    if (typeof member === 'function') lengths.push(member.length);
  }
  // A subclass or a tracer may pass on parameters that it does not declare. The ORM's own method comes last.
  const odd = lengths.find(
    (length, at) => length > most || (length > 0 && length < least && at === lengths.length - 1),
  );
  if (odd === undefined) return undefined;
  return `declares ${odd} parameters, not ${least === most ? least : `${least} to ${most}`}`;
}

/** Refuses an ORM in which the plugin would miss writes. It must run before anything is replaced. */
export function checkHooks(orm: MikroORM, em: EntityManager): void {
  const problems = hooksOf(orm, em).flatMap(([owner, holder, members]) =>
    Object.entries(members).flatMap(([name, arity]) => {
      const problem = problemOf(holder, name, arity);
      return problem ? `${owner}.${name} ${problem}` : [];
    }),
  );
  if (problems.length === 0) return;
  throw new ConfigurationError(
    `mikro-orm-scout cannot follow MikroORM ${Utils.getORMVersion()}: ${problems.join('; ')}. Upgrade mikro-orm-scout, or use a MikroORM within its peer range.`,
  );
}
