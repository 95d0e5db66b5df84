import { EntitySchema, ref } from '@mikro-orm/core';
import { defineSearchIndex, nullEngine, Scout, Searchable } from 'mikro-orm-scout';
import { testScout } from 'mikro-orm-scout/testing';
import { sharedByBlock } from '../support/app';
import { database as databaseNamed } from '../support/databases';
import { Entity, PrimaryKey, Property } from '../support/decorators';
import { Author, Book, library, Tag } from '../support/library';
import { ormMajor } from '../support/orm-version';
import { picky, start } from './testing/start';

const sqlite = databaseNamed('sqlite');

describe('testScout', () => {
  const app = sharedByBlock(() => start(sqlite, library(picky)));
  afterEach(async () => {
    await app().em.nativeDelete(Book, {});
    app().em.clear();
    await app().search.reset();
  });

  test('a commit is found at once', async () => {
    const { scout, add } = app();
    const book = await add('Dune');
    expect(await scout.search(Book, 'dun').get()).toEqual([book]);
  });

  test('without the transactional mode, an open transaction is not indexed', async () => {
    const { em, search, titles, add } = app();
    await em.begin();
    await add('Dune');
    expect(await titles()).toEqual([]);
    search.assertNothingSynced();
    await em.commit();
    expect(await titles()).toEqual(['Dune']);
  });

  test('assertSynced goes by entity, key and part of the document', async () => {
    const { search, add } = app();
    const deletedAt = new Date(5000);
    const book = await add('Dune', { author: { name: 'Herbert' }, tags: [{ name: 'sf' }], deletedAt });
    const other = await add('Emma');
    const part = { id: book.id, 'author.name': 'Herbert', 'tags.name': ['sf'], year: null, deletedAt };
    const right = [[Book], ['Book'], [book], [ref(book)], [Book, book.id], [Book, part], [Book, book.id, part]];
    for (const args of right as [any][]) {
      search.assertSynced(...args);
      expect(() => search.assertRemoved(...args)).toThrow('to be removed');
      expect(() => search.assertNothingSynced(...args)).toThrow('Expected nothing to be synced for Book');
    }
    const wrong = [
      [Book, 999],
      [other, part],
      [Book, { title: 'Dun' }],
      [book, { title: null }],
      [Book, { titel: 'Dune' }],
    ];
    for (const args of wrong as [any, any][]) {
      expect(() => search.assertSynced(...args)).toThrow('to be synced');
      search.assertNothingSynced(...args);
    }
  });

  test('assertRemoved sees a document leave, and a row that never had one is nothing', async () => {
    const { em, search, add } = app();
    const draft = await add('Draft', { published: false });
    search.assertNothingSynced();
    const book = await add('Dune');
    search.clearHistory();
    await em.remove([book, draft]).flush();
    search.assertRemoved(book);
    search.assertRemoved(Book, { title: 'Dune' });
    expect(() => search.assertRemoved(draft)).toThrow(`removed Book ${book.id} from 'book'`);
    expect(() => search.assertSynced(book)).toThrow('to be synced');
    expect(() => search.assertNothingSynced()).toThrow('Expected nothing to be synced.');
  });

  test('a message shows what did happen, and stays short', async () => {
    const { em, search, add } = app();
    expect(() => search.assertSynced(Book)).toThrow('Expected Book to be synced. No document was stored or removed.');
    await em.insertMany(
      Book,
      Array.from({ length: 30 }, () => ({ title: 'Filler', published: true })),
    );
    const book = await add('Dune\u001b[2J');
    const check = () => search.assertSynced(book, { title: 'Emma' });
    expect(check).toThrow(
      `Expected Book ${book.id} with { title: 'Emma' } to be synced. What happened:\n  synced Book ${book.id} to 'book': {`,
    );
    expect(check).toThrow("title: 'Dune\\x1B[2J'");
    expect(check).toThrow(/\n {2}and 11 more$/);
  });

  test('clearHistory keeps the documents, and reset does not', async () => {
    const { scout, search, titles, add } = app();
    await add('Dune');
    search.clearHistory();
    search.assertNothingSynced();
    expect(await titles()).toEqual(['Dune']);
    await search.reset();
    search.assertNothingSynced();
    expect(await titles()).toEqual([]);
    await scout.import(Book);
    search.assertSynced(Book, { title: 'Dune' });
  });

  test.each(['assertSynced', 'assertRemoved', 'assertNothingSynced', 'clearHistory', 'reset'] as const)(
    'a sync failure makes %s throw, once',
    async (method) => {
      const { search, add } = app();
      await add('Dune');
      const { id } = await add('Bad');
      await expect(async () => search[method](Book)).rejects.toThrow(new RegExp(`Book ${id} to 'book': .*a bad title`));
      expect(search.takeFailures()).toEqual([]);
    },
  );

  test('a test takes the failures that it expects, those of an import too', async () => {
    const { scout, search, add } = app();
    const { id } = await add('Bad');
    expect(search.takeFailures()).toMatchObject([{ entity: 'Book', key: id }]);
    await scout.import(Book);
    expect(search.takeFailures()).toMatchObject([{ entity: 'Book', key: id }]);
    search.assertNothingSynced();
  });

  test('refuses what would make an assertion empty', () => {
    const { search } = app();
    expect(() => search.assertSynced(Book, undefined as any)).toThrow('undefined is no primary key of Book');
    expect(() => search.assertNothingSynced(Book, 'Dune')).toThrow("'Dune' is no primary key of Book");
    expect(() => search.assertNothingSynced(new Book())).toThrow('has no primary key yet');
    expect(() => search.assertNothingSynced(Tag)).toThrow('Tag is not searchable');
    expect(() => testScout().assertNothingSynced()).toThrow("Add it to 'extensions'");
    expect(() => testScout({ transactionl: true } as any)).toThrow(/^testScout\(\).*Did you mean 'transactional'/);
  });
});

test('a sync failure that nothing has seen fails orm.close(), which still closes', async () => {
  const { orm, add } = await start(sqlite, library(picky));
  await add('Bad');
  await expect(orm.close()).rejects.toThrow('a bad title');
  expect(await orm.isConnected()).toBe(false);
});

test("the application's engines, queue and cache are never called", async () => {
  const calls: string[] = [];
  const spy = (name: string, real: object) =>
    new Proxy(real, {
      get: (target: any, method: string) =>
        typeof target[method] === 'function' ? () => void calls.push(`${name}.${method}`) : target[method],
    });

  @Entity()
  @Searchable({ engine: spy('decorator', nullEngine()) })
  class Note {
    @PrimaryKey({ type: 'integer' }) id!: number;
    @Property({ type: 'string' }) title!: string;
  }
  const value = jest.fn((book: Book) => book.title.length);
  const fields = { title: { query: true }, size: { type: 'int32', uses: ['title'], value, cache: { version: 1 } } };
  const { orm, em, scout, search, titles, add } = await start(sqlite, {
    entities: [Book, Author, Tag, Note],
    indexes: library({ engine: spy('index', nullEngine()), fields: fields as any }).indexes,
    engine: spy('plugin', nullEngine()),
    queue: spy('queue', { open() {} }),
    cache: spy('cache', { get() {}, set() {} }),
    prefix: 'app_',
  });
  em.create(Note, { title: 'Milk' });
  await add('Dune');
  expect(await titles('dune')).toEqual(['Dune']);
  expect(await scout.search(Note, 'milk').count()).toBe(1);
  await scout.import(Book);
  expect(value).toHaveBeenCalledTimes(1);
  await search.reset();
  await scout.import(Book);
  expect(value).toHaveBeenCalledTimes(2);
  search.assertSynced('app_book', { size: 4 });
  search.assertNothingSynced(Note);
  await orm.close();
  expect(calls).toEqual([]);
});

test('each ORM that starts gets empty indexes', async () => {
  const { search, add, open } = await start(sqlite, library());
  await add('Dune');
  const next = await open();
  search.assertNothingSynced();
  expect(await Scout.of(next.em.fork()).search(Book).count()).toBe(0);
});

test('assertions tell subclasses apart, and take composite keys', async () => {
  class Animal {}
  class Cat extends Animal {}
  class Dog extends Animal {}
  const properties = { farm: { type: 'string', primary: true }, tag: { type: 'integer', primary: true } };
  const entities = [
    new EntitySchema<any>({ class: Animal, discriminatorColumn: 'kind', properties }),
    ...[Cat, Dog].map(
      (type) =>
        new EntitySchema<any, any>({
          class: type,
          extends: (ormMajor === 6 ? 'Animal' : Animal) as any,
          properties: {},
        }),
    ),
  ];
  const { em, search } = await start(sqlite, { entities, indexes: [defineSearchIndex(Animal)] });
  em.create(Cat, { farm: 'north', tag: 7 });
  await em.flush();
  search.assertSynced(Animal, ['north', 7]);
  search.assertSynced(Cat);
  search.assertNothingSynced(Dog);
  search.assertNothingSynced(Animal, ['north', 8]);
});

test('a row that loses a section is not removed, and a rollback brings the section back', async () => {
  const split = (book: Book) => book.title.split(' ').map((title) => ({ title }));
  const options = { ...library({ fields: { title: { query: true } }, split }), transactional: true };
  const { em, search, scout, add } = await start(sqlite, options);
  const book = await add('Dune Messiah');
  await em.begin();
  book.title = 'Dune';
  await em.flush();
  expect(await scout.search(Book, 'messiah').count()).toBe(0);
  expect(() => search.assertRemoved(book)).toThrow('removed the document');
  await em.remove(book).flush();
  search.assertRemoved(book);
  await em.rollback();
  expect(await scout.search(Book, 'messiah').keys()).toEqual([book.id]);
});
