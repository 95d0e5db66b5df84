import { randomBytes } from 'node:crypto';
import { MikroORM, type EntityManager, type Options } from '@mikro-orm/core';
import { Scout, type Engine, type FailedEvent, type ScoutOptions, type SearchDocument } from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { database as databaseNamed, describeDatabases, type Database, type DatabaseName } from './databases';
import { intercepted } from './gate';
import { describeTypesense, testTypesense, typesenseServer } from './typesense';

export type EngineName = 'embedded' | 'typesense';

export interface Stack {
  database: Database;
  engine: EngineName;
}

export interface AppOptions extends Partial<ScoutOptions> {
  entities: unknown[];
  /** More options for the ORM. */
  orm?: Partial<Options>;
  /** Leaves failures to the ORM's logger. */
  unheard?: boolean;
}

export type App = Awaited<ReturnType<typeof startApp>>;

export const sqliteStack: Stack = { database: databaseNamed('sqlite'), engine: 'embedded' };

/** Runs `body` on each database: SQLite, MariaDB and MySQL with the embedded engine, PostgreSQL with Typesense. */
export function describeStacks(names: DatabaseName[], title: string, body: (stack: Stack) => void): void {
  describeDatabases(names, title, (database) => {
    if (database.name === 'postgresql')
      describeTypesense('with Typesense', () => body({ database, engine: 'typesense' }));
    else describe('with the embedded engine', () => body({ database, engine: 'embedded' }));
  });
}

/** A test that on Typesense needs a supported version. */
export function modernTest({ engine }: Stack, name: string, body: () => Promise<void>): void {
  if (engine === 'typesense') testTypesense(29, name, body);
  else test(name, body);
}

export async function makeEngine(name: EngineName, options: { url?: string; timeout?: number } = {}): Promise<Engine> {
  if (name === 'embedded') return embedded({ path: ':memory:' });
  const { typesense } = await import('mikro-orm-scout/typesense');
  const { url, apiKey } = typesenseServer();
  return typesense({ url, apiKey, ...options });
}

const cleanups: (() => Promise<unknown>)[] = [];

/** Runs `cleanup` after the current test, the latest first. */
export function afterTest(cleanup: () => Promise<unknown>): void {
  cleanups.push(cleanup);
}

async function cleanUp(due: typeof cleanups): Promise<void> {
  const errors: unknown[] = [];
  for (const cleanup of due.splice(0).reverse()) await cleanup().catch((error) => errors.push(error));
  if (errors.length > 0) throw errors[0];
}

afterEach(() => cleanUp(cleanups));

/** Starts something once for all the tests of a `describe` block, which is far cheaper than once for each. */
export function sharedByBlock<T>(start: () => Promise<T>): () => T {
  const kept: typeof cleanups = [];
  let value: T;
  beforeAll(async () => {
    value = await start().finally(() => kept.push(...cleanups.splice(0)));
  });
  afterAll(() => cleanUp(kept));
  return () => value;
}

/**
 * An application with the plugin, on a fresh database, that is closed after the test. The test fails if it leaves
 * anything in `failures`: one that expects some takes them out with `failures.splice(0)`.
 */
export async function startApp(stack: Stack, { entities, orm: ormOptions, unheard, ...plugin }: AppOptions) {
  const { options: connection, drop } = await stack.database.create();
  afterTest(drop);
  const prefix = plugin.prefix ?? `t${randomBytes(5).toString('hex')}_`;
  const engine = plugin.engine ?? (await makeEngine(stack.engine));
  const [writes, queries, logs] = [[], [], []] as [string[], string[], string[]];
  const failures: FailedEvent[] = [];
  const watched = intercepted(engine, (name, call) => {
    writes.push(name);
    return call();
  });
  afterTest(async () => {
    const cleaner = stack.engine === 'typesense' ? await makeEngine('typesense') : undefined;
    for (const name of (await cleaner?.list()) ?? []) if (name.startsWith(prefix)) await cleaner?.drop(name);
    await cleaner?.close();
    expect(failures.map(({ reason }) => reason)).toEqual([]);
  });

  /** Opens an ORM instance on this database and these indexes, as another process would. */
  async function open(more: Partial<ScoutOptions> = {}, moreForOrm: Partial<Options> = {}) {
    const orm = await MikroORM.init({
      ...connection,
      entities,
      debug: ['query'],
      colors: false,
      logger: (line: string) => void (line.startsWith('[query]') ? queries : logs).push(line),
      extensions: [Scout.with({ closeTimeout: 1000, ...plugin, prefix, engine: watched, ...more })],
      ...ormOptions,
      ...moreForOrm,
    } as Options);
    afterTest(() => orm.close(true));
    if (!unheard) Scout.of(orm.em).on('failed', (failure) => failures.push(failure));
    return orm;
  }

  const orm = await open();
  if (stack.database.name === 'sqlite') await orm.em.getConnection().execute('pragma synchronous = off');
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL({ wrap: false }), { wrap: false });
  const em = orm.em.fork() as EntityManager;
  const scout = Scout.of(em);

  /** Drains, and gives every document of an index in order of id, without the plugin's own fields. */
  async function documents(name = scout.indexes()[0]!.name): Promise<SearchDocument[]> {
    await scout.drain();
    const found: SearchDocument[] = [];
    for await (const batch of engine.scan({ name: prefix + name, fields: [] })) found.push(...batch);
    return found
      .map((document) => Object.entries(document).filter(([key]) => !key.startsWith('__')))
      .map((entries) => Object.fromEntries(entries) as SearchDocument)
      .sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
  }

  return {
    orm,
    em,
    scout,
    engine,
    prefix,
    open,
    /** The names of the engine's write methods, as they were called. */
    writes,
    queries,
    logs,
    failures,
    documents,
    /** Drains, and gives one field of every document. */
    values: async (field: string, name?: string) => (await documents(name)).map((document) => document[field]),
    /** Drains, then forgets the writes and queries so far, and the entities in `em`. */
    async settle() {
      await scout.drain();
      writes.length = queries.length = 0;
      em.clear();
    },
  };
}
