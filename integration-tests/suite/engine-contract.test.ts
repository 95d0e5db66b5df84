import { MikroORM, type Options } from '@mikro-orm/core';
import {
  defineSearchIndex,
  memoryState,
  Scout,
  TooManyHitsError,
  type Engine,
  type IndexOptions,
  type IndexSchema,
} from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { testScout } from 'mikro-orm-scout/testing';
import { typesense } from 'mikro-orm-scout/typesense';
import { afterTest, sharedByBlock, sqliteStack, startApp, type AppOptions } from '../support/app';
import { Author, Book, library, Tag } from '../support/library';
import { books, EQUAL, hooked, stoppingAt } from '../support/lifecycle';
import { entity } from '../support/mapping';
import { restrictedEngine } from '../support/restricted-engine';

/** An application whose table has `count` books, which are not imported. */
async function start(count: number, options: Partial<AppOptions> = {}) {
  const app = await startApp(sqliteStack, { ...library(), engine: restrictedEngine(), ...options });
  if (count > 0) await app.scout.withoutSyncing(() => app.em.insertMany(Book, books(count)));
  return { ...app, status: async () => (await app.scout.status()).indexes[0]! };
}

describe('a state store', () => {
  test("takes the place of the engine's, and loses an index's state with the index", async () => {
    const state = memoryState();
    const { scout, engine, prefix, status } = await start(20, { engine: embedded({ path: ':memory:' }), state });
    await scout.import(Book);
    await expect(scout.rebuild(Book, { chunk: 5, ...stoppingAt(5) })).rejects.toThrow('Stopped.');
    expect((await status()).rebuild).toMatchObject({ total: 20, running: false });
    expect([...(await state.list(`${prefix}book`, 'state', 10)).keys()]).toContain('rebuild');
    for (const kind of ['state', 'index'])
      expect((await engine.lifecycle!.notes.list(`${prefix}book`, kind, 10)).size).toBe(0);

    await scout.deleteIndex(Book);
    expect((await state.list(`${prefix}book`, 'state', 10)).size).toBe(0);
    expect(await status()).toMatchObject({ schemaState: 'missing' });
  });

  test('is asked for by a rebuild on an engine that keeps none', async () => {
    const { scout } = await start(1);
    await expect(scout.rebuild(Book)).rejects.toThrow(
      "needs a state store, and restricted is none. Give Scout.with() a 'state'.",
    );
  });

  test('that is newer than the index does not reuse a collection that exists', async () => {
    const { scout, open, prefix } = await start(3, { engine: embedded({ path: ':memory:' }) });
    await scout.rebuild(Book);
    const moved = Scout.of((await open({ state: memoryState() })).em.fork());
    expect((await moved.rebuild(Book)).indexes).toMatchObject([
      { collection: `${prefix}book@2`, previous: `${prefix}book@1` },
    ]);
  });
});

describe('generations', () => {
  test("go by the engine's own handles, and lose no write of another process", async () => {
    const { engine, holdAt } = hooked(restrictedEngine());
    const { scout, open, status } = await start(20, { engine, state: memoryState() });
    await scout.import(Book);
    const other = (await open()).em.fork();
    const write = holdAt('7');
    const rebuilding = scout.rebuild(Book, { chunk: 5 });
    await write.arrived;
    await other.nativeUpdate(Book, 1, { title: 'Edited' });
    await Scout.of(other).drain();
    write.release();
    expect((await rebuilding).indexes).toMatchObject([{ collection: 'gen/1', previous: 'gen/0' }]);
    expect(await scout.search(Book, 'edited').keys()).toEqual([1]);

    await scout.rebuild(Book, { keep: 2 });
    expect(await status()).toMatchObject({ collection: 'gen/10', kept: ['gen/0', 'gen/1'] });
    expect(await scout.import(Book, { into: 'gen/1' })).toMatchObject({ imported: 20 });
    await expect(scout.import(Book, { into: 'gen/11' })).rejects.toThrow('It has gen/0, gen/1, gen/10.');
    await scout.rollback(Book, { to: 'gen/0' });
    expect(await status()).toMatchObject({ collection: 'gen/0', documents: 20 });
    expect(await scout.verify(Book)).toMatchObject(EQUAL);
  });

  test('of an engine with the first shape of lifecycle are numbered by core, and it keeps the state', async () => {
    const real = embedded({ path: ':memory:' });
    const inner = real.lifecycle!;
    const engine: Engine = {
      name: 'first',
      capabilities: real.capabilities,
      lifecycle: {
        notes: inner.notes,
        collections: (index) => inner.collections(index),
        compare: (index, options) => inner.compare(index, options),
        alter: (index, options) => inner.alter(index, options),
        promote: (index, collection) => inner.promote(index, collection),
        discard: (index, collection) => inner.discard(index, collection),
      },
      create: (index) => real.create(index),
      drop: (name) => real.drop(name),
      clear: (index) => real.clear(index),
      list: () => real.list(),
      upsert: (index, documents, meter) => real.upsert(index, documents, meter),
      delete: (index, ids) => real.delete(index, ids),
      deleteWhere: (index, filter) => real.deleteWhere(index, filter),
      scan: (index) => real.scan(index),
      search: (index, request) => real.search(index, request),
      close: () => real.close(),
    };
    const { scout, prefix, status } = await start(20, { engine });
    await scout.migrate();
    await expect(scout.rebuild(Book, { chunk: 5, ...stoppingAt(5) })).rejects.toThrow('Stopped.');
    expect(await inner.notes.get(`${prefix}book`, 'state', 'rebuild')).toContain(`${prefix}book@1`);
    await scout.rebuild(Book, { resume: true });
    expect(await status()).toMatchObject({ collection: `${prefix}book@1`, documents: 20, schemaState: 'current' });
    await scout.rollback(Book);
    expect(await status()).toMatchObject({ collection: `${prefix}book@0`, kept: [`${prefix}book@1`] });
    expect(await scout.verify(Book)).toMatchObject(EQUAL);
  });
});

describe('a receipt', () => {
  test('is awaited before a sync is told of, and before ready-made documents count as stored', async () => {
    const { em, scout } = await start(0);
    const found = new Promise((resolve) => scout.on('synced', () => resolve(scout.search(Book).keys())));
    await em.insert(Book, { id: 1, title: 'Dune' });
    expect(await found).toEqual([1]);
    await scout.upsertDocuments(Book, [{ id: 2, title: 'Emma', 'tags.name': [] }]);
    expect(await scout.search(Book, 'emma').keys()).toEqual([2]);
  });

  test('holds up no chunk of an import, which ends when all of it is searchable', async () => {
    const engine = restrictedEngine();
    const { scout } = await start(20, { engine });
    const waits = new Set<number>();
    await scout.import(Book, { chunk: 5, onProgress: () => waits.add(engine.waits) });
    expect([...waits]).toEqual([0]);
    expect(await scout.search(Book).count()).toBe(20);
  });
});

describe("an engine's encoding", () => {
  test('is hidden from the application, in writes, searches and checks', async () => {
    const Page = entity('Page', { path: { type: 'string', primary: true }, text: { type: 'string' } });
    const indexes = [defineSearchIndex(Page, { name: 'My.Pages', curations: [{ query: 'start', pin: ['a_b'] }] })];
    const { em, scout, engine } = await start(0, { entities: [Page], indexes, prefix: '' });
    await em.insertMany(
      Page,
      ['a.b', 'a_b', 'a b'].map((path) => ({ path, text: 'some' })),
    );
    await em.nativeDelete(Page, 'a b');
    await scout.drain();
    expect([scout.indexes()[0]!.index, await engine.list()]).toEqual(['_4dy_2e_50ages', ['_4dy_2e_50ages']]);
    const pages = scout.search(Page);
    expect(await pages.hide('a_b').keys()).toEqual(['a.b']);
    expect(await pages.hide('a_b').documents()).toEqual([{ id: 'a~2Eb', path: 'a.b', text: 'some' }]);
    expect(await scout.search(Page, 'start').keys()).toEqual(['a_b']);

    await scout.withoutSyncing(() => em.nativeDelete(Page, 'a.b'));
    const found = await scout.verify(Page, { repair: true, grace: 0 });
    expect(found).toMatchObject({ missing: 0, stale: 0, samples: { orphaned: ['a.b'] } });
    expect(await pages.keys()).toEqual(['a_b']);
    expect(await scout.deleteAllIndexes()).toHaveLength(1);
    expect(await engine.list()).toEqual([]);
  });

  test('reaches the parts of a split row', async () => {
    const split = (book: Book) => book.title.split(' ').map((title) => ({ title }));
    const { em, scout } = await start(1, library({ split, uses: ['title'] }));
    await scout.import(Book);
    expect(await scout.search(Book, '1').documents({ select: [] })).toEqual([{ id: '1.1' }]);
    await em.nativeUpdate(Book, 1, { title: 'Dune' });
    await scout.drain();
    expect(await scout.search(Book, '1').keys()).toEqual([]);
    expect(await scout.verify(Book)).toMatchObject(EQUAL);
  });
});

describe("an engine's limits", () => {
  const app = sharedByBlock(async () => {
    const started = await start(2100, { engine: { ...restrictedEngine(), generations: undefined } });
    await started.scout.import(Book);
    return started;
  });
  const all = () => app().scout.search(Book).orderBy('id');
  const ids = (from: number, count: number) => Array.from({ length: count }, (_, at) => from + at);

  test('on a page are met with several searches', async () => {
    const some = all().where({ id: { $lte: 333 } });
    expect(await some.keys()).toEqual(ids(1, 333));
    const [page] = await app().scout.multiSearch([some.offset(50).limit(250)]);
    expect(page.items!.map(({ id }) => id)).toEqual(ids(51, 250));
    expect(await some.paginate()).not.toHaveProperty('totalIsLowerBound');
  });

  test('on depth refuse a page that would come up short, and no other', async () => {
    expect(await all().offset(1990).limit(10).keys()).toEqual(ids(1991, 10));
    await expect(all().offset(1990).limit(11).keys()).rejects.toThrow('restricted reaches the first 2000.');
    await expect(all().cursor().next()).rejects.toThrow(TooManyHitsError);
    expect(await all().maxHits(2000).offset(1990).limit(20).keys()).toHaveLength(10);
    expect(await all().where({ id: 1 }).offset(5000).keys()).toEqual([]);
    expect(await all().paginate({ perPage: 30 })).toMatchObject({ lastPage: 66 });
  });

  test('on sort keys are named', async () => {
    await expect(all().orderBy('year').orderBy('title').keys()).rejects.toThrow(
      'Book: restricted sorts by at most 2 keys, not 3.',
    );
  });

  test('on counting are shown on a page, and never taken for the true number', async () => {
    expect(await all().paginate()).toMatchObject({ total: 2000, totalIsLowerBound: true });
    expect(await all().exists()).toBe(true);
    for (const call of [() => all().count(), () => all().keys(), () => all().throwAbove(2050).first()])
      await expect(call()).rejects.toThrow('Book: 2000 or more rows match');
    expect(await app().status()).toMatchObject({ documents: 2100 });
  });
});

describe('validate', () => {
  async function startTest(engine: Engine | undefined, options: IndexOptions<Book>) {
    const { options: connection, drop } = await sqliteStack.database.create();
    afterTest(drop);
    const { entities, indexes } = library(options);
    const orm = await MikroORM.init({
      ...connection,
      entities,
      extensions: [testScout({ engine, indexes })],
    } as Options);
    await orm.close();
  }

  test('refuses a mapping at start-up', async () => {
    const options = library({ fields: { title: { locale: 'de' } } });
    await expect(start(0, options)).rejects.toThrow('Book.title: the restricted engine knows no locales.');
  });

  test("is asked of the application's engine by the test helper, with no server", async () => {
    const options = { curations: [{ query: '{year}', pin: [1] }] };
    const refusal = "Book (curations[0]): Typesense reads braces in 'query'";
    await expect(startTest(typesense(), options)).rejects.toThrow(refusal);
    await expect(startTest(undefined, { ...options, engine: typesense() })).rejects.toThrow(refusal);
    await startTest(undefined, options);
  });
});

describe('vectors and references', () => {
  const value = () => [0, 1];
  const neutral = {
    author: { reference: 'author' },
    shape: { value, vector: { dimensions: 2, distance: 'dot' } },
  } as const;
  const native = {
    author: { typesense: { reference: 'author.id' } },
    shape: { type: 'float[]', value, typesense: { num_dim: 2, vec_dist: 'ip' } },
  } as const;

  async function startWith(fields: IndexOptions<Book>['fields']) {
    const { engine, hooks } = hooked(embedded({ path: ':memory:' }));
    const indexes = [defineSearchIndex(Book, { fields }), defineSearchIndex(Author)];
    const app = await start(2, { engine, entities: [Book, Author, Tag], indexes, prefix: 'app_' });
    const schemas: IndexSchema[] = [];
    hooks.before = (index) => schemas.push(index);
    await expect(app.scout.rebuild(Book, { chunk: 1, ...stoppingAt(1) })).rejects.toThrow('Stopped.');
    return { fields: schemas[0]!.fields, note: await engine.lifecycle!.notes.get('app_book', 'state', 'rebuild') };
  }

  test.each([
    ['neutral', neutral],
    ['native', native],
  ])('reach an engine in neutral terms from %s options', async (_, fields) => {
    expect((await startWith(fields)).fields).toMatchObject([
      { name: 'author', type: 'string', reference: 'app_author' },
      { name: 'shape', type: 'float[]', filter: false, vector: { dimensions: 2, distance: 'dot', generated: false } },
      { name: '__id' },
    ]);
  });

  test('in native options keep the fingerprint under which version 0.1.0 left a rebuild', async () => {
    expect(JSON.parse((await startWith(native)).note!).mapping).toBe('462dc6b8833c87ed');
  });

  test.each<[object, string]>([
    [{ author: { reference: 'autor' } }, "Book.author: there is no index 'autor'. Did you mean 'author'?"],
    [{ author: { ...native.author, ...neutral.author } }, "'reference' is among the native options too."],
    [{ shape: { ...native.shape, ...neutral.shape } }, "'vector' and the native options both declare the vector."],
    [{ shape: { value, vector: {} } }, "'vector' must be an object such as { dimensions: 384 }"],
    [{ shape: { value, vector: { dimensions: 2, distance: 'ip' } } }, "'distance' must be 'cosine' or 'dot'"],
    [{ shape: { ...neutral.shape, type: 'string' } }, 'Book.shape: a vector is a list of floats.'],
  ])('are refused at start-up for %j', async (fields, message) => {
    await expect(startWith(fields as never)).rejects.toThrow(message);
  });
});
