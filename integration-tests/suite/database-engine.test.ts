import { EntitySchema, MikroORM, Type, type Options } from '@mikro-orm/core';
import { ConfigurationError, defineSearchIndex, EngineError, Scout, UnsupportedError } from 'mikro-orm-scout';
import { engineConformance } from 'mikro-orm-scout/testing';
import { databaseEngine } from '../../examples/database-engine';
import { afterTest, sharedByBlock } from '../support/app';
import { database } from '../support/databases';
import { Author, Book, Tag } from '../support/library';
import { ormMajor } from '../support/orm-version';
import { NO_ROWS, withPlainTables } from '../support/plain-tables';

class Reversed extends Type<string> {
  convertToDatabaseValue = (value: string) => [...value].reverse().join('');
  convertToJSValue = this.convertToDatabaseValue;
  getColumnType = () => 'text';
}

const Item = new EntitySchema<any>({
  name: 'Item',
  tableName: 'stock item',
  properties: {
    uuid: { type: 'uuid', primary: true },
    label: { type: 'text', fieldName: 'order' },
    price: { type: 'decimal', precision: 8, scale: 2 },
    serial: { type: 'bigint' },
    colours: { type: 'json' },
    extra: { type: 'json', nullable: true },
    day: { type: 'date', nullable: true },
    sizes: { type: 'array', nullable: true },
    secret: { type: new Reversed(), nullable: true },
    double: { type: 'integer', formula: 'serial * 2' },
  },
});
const Slug = new EntitySchema<any>({ name: 'Slug', properties: { slug: { type: 'string', primary: true } } });
const Pet = new EntitySchema<any>({
  name: 'Pet',
  discriminatorColumn: 'kind',
  properties: { id: { type: 'integer', primary: true } },
});
const Cat = new EntitySchema<any>({ name: 'Cat', extends: ormMajor === 6 ? ('Pet' as any) : Pet, properties: {} });

const fields = {
  title: { query: 2, sort: true },
  subtitle: { query: true },
  year: true,
  published: true,
  deletedAt: true,
  author: true,
};
const books = defineSearchIndex(Book, { fields });
const live = defineSearchIndex(Book, { name: 'live', fields, scope: () => ({ published: true, deletedAt: null }) });
const items = defineSearchIndex(Item, {
  fields: {
    label: { query: true },
    price: true,
    serial: true,
    colours: { type: 'string[]', query: true },
    extra: { index: false },
  },
});
const ungiven = defineSearchIndex(Tag);

const REFUSED = (
  [
    ["the field 'author.name'", Book, { fields: { 'author.name': true } }],
    ["the field 'tags'", Book, { fields: { tags: true } }],
    ["the field 'title'", Book, { fields: { title: { type: 'string', value: () => 'x' } } }],
    ["the field 'subtitle'", Book, { fields: { subtitle: { from: 'title' } } }],
    ["the field 'isbn'", Book, { fields: { isbn: { transform: (isbn: string) => isbn.trim() } } }],
    ["the field 'year'", Book, { fields: { year: { type: 'string' } } }],
    ["the field 'day'", Item, { fields: { day: true } }],
    ["the field 'sizes'", Item, { fields: { sizes: true } }],
    ["the field 'secret'", Item, { fields: { secret: { type: 'string' } } }],
    ["the field 'double'", Item, { fields: { double: true } }],
    ["an index with 'when'", Book, { when: { published: true } }],
    ["an index with 'softDelete'", Book, { softDelete: 'deletedAt' }],
    ["an index with 'key'", Book, { key: 'isbn' }],
    ["an index with 'toDocument'", Book, { toDocument: () => ({}) }],
    ['a table whose primary key', Slug, {}],
    ['a hierarchy', Pet, {}],
    ['a hierarchy', Cat, {}],
  ] as [string, any, object][]
).map(
  ([what, entity, options], at) => [what, defineSearchIndex(entity, { name: `refused${at}`, ...options })] as const,
);
const split = defineSearchIndex(Book, { name: 'split', split: () => [{}] });

async function start(more: Partial<Options>) {
  const { options, drop } = await database('sqlite').create();
  afterTest(drop);
  const orm = await MikroORM.init({ ...options, ...more } as Options);
  afterTest(() => orm.close(true));
  await orm.em.getConnection().execute('pragma synchronous = off');
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL({ wrap: false }), { wrap: false });
  return orm;
}

if (ormMajor === 7) {
  describe('on plain tables', () => {
    const engine = sharedByBlock(async () => {
      const { em } = await start({ entities: [Slug] });
      await em.getConnection().execute(NO_ROWS);
      return withPlainTables(em);
    });
    const { capabilities } = databaseEngine([]);
    engineConformance({
      name: 'the database engine',
      engine,
      // The cases of other capabilities are left out, so that every one in the report has run.
      skip: ({ needs }) => needs.find((need) => !capabilities.has(need as never)),
      test: Object.assign((name: string, body: () => Promise<void>) => test(name, body), { skip() {} }),
    });
  });
}

describe("the database engine, on the application's entities", () => {
  const orm = sharedByBlock(async () => {
    const indexes = [books, live, items, split, ...REFUSED.map(([, index]) => index)];
    const engine = databaseEngine(indexes);
    const plugin = Scout.with({ engine, indexes: [...indexes, ungiven], prefix: 'app_' });
    return start({ entities: [Book, Author, Tag, Item, Slug, Pet, Cat], extensions: [engine, plugin] });
  });
  const execute = (sql: string, parameters: unknown[] = []) => orm().em.getConnection().execute(sql, parameters);
  const search = (text = '', index = books) => Scout.of(orm().em.fork()).search(index, text);
  const titles = async (found: { get(): Promise<Book[]> }) => (await found.get()).map(({ title }) => title);

  beforeEach(async () => {
    await execute('delete from book');
    await execute(`insert into book (id, title, subtitle, year, published, deleted_at) values
      (1, 'Arrakis', 'A guide to Dune', null, false, null), (2, 'Dune', null, 1965, true, null),
      (3, 'Dune Messiah', null, 1969, true, 1000), (10, 'Emma', null, 1815, true, null)`);
  });

  test('finds what raw SQL wrote, at once', async () => {
    expect(await titles(search('dune'))).toEqual(['Dune', 'Dune Messiah', 'Arrakis']);
    await execute("update book set title = 'Persuasion' where id = 2");
    await execute('delete from book where id = 1');
    expect(await search('dune').keys()).toEqual([3]);
    expect(await search('persua').documents()).toEqual([{ id: '2', title: 'Persuasion', year: 1965, published: true }]);
  });

  test('filters, sorts, pages, hides and keeps to a scope', async () => {
    expect(await titles(search('dune').where({ $not: { year: 1965 } }))).toEqual(['Dune Messiah']);
    expect(await titles(search().where({ deletedAt: { $lt: new Date(1001) } }))).toEqual(['Dune Messiah']);
    expect(
      await search()
        .where({ id: { $gt: 2 } })
        .hide(3)
        .keys(),
    ).toEqual([10]);
    const page = await search().orderBy('title', 'desc').paginate({ page: 2, perPage: 3 });
    expect(page).toMatchObject({ total: 4, items: [{ title: 'Arrakis' }] });
    expect(await search('dune', live).paginate()).toMatchObject({ total: 1, items: [{ title: 'Dune' }] });
  });

  test('reads the documents that core would make of the rows', async () => {
    const em = orm().em.fork();
    const scout = Scout.of(em);
    const serial = 2n ** 53n - 1n;
    const uuid = '3f2b8c1e-7a4d-4e9b-b6c5-000000000001';
    const item = em.create(Item, {
      uuid,
      label: 'Kettle',
      price: '19.99',
      serial,
      colours: ['red'],
      extra: { a: [1] },
    });
    em.create(Book, { title: 'Kim', deletedAt: new Date(), author: em.create(Author, { name: 'Kipling' }) });
    await em.flush();
    expect(
      await scout
        .search(items, 'red kettle')
        .where({ price: { $lt: 20 }, colours: 'red' })
        .get(),
    ).toEqual([item]);
    for (const index of [books, items])
      expect(await scout.verify(index, { grace: 0 })).toMatchObject({ missing: 0, stale: 0, orphaned: 0 });
  });

  test('sees the rows of the transaction that it runs in', async () => {
    const work = orm()
      .em.fork()
      .transactional(async (em) => {
        await em.nativeUpdate(Book, 10, { title: 'Ulysses' });
        expect(await Scout.of(em).search(books, 'ulysses').keys()).toEqual([10]);
        throw new Error('rolled back');
      });
    await expect(work).rejects.toThrow('rolled back');
    expect(await search('ulysses').count()).toBe(0);
  });

  test('an ORM filter hides a row from get(), and not from count()', async () => {
    const em = orm().em.fork();
    const filter = { published: true };
    if (ormMajor === 6) (em as any).addFilter('published', filter, [Book]);
    else (em as any).addFilter({ name: 'published', cond: filter, entity: [Book] });
    const found = Scout.of(em).search(books, 'dune');
    expect([await titles(found), await found.count()]).toEqual([['Dune', 'Dune Messiah'], 3]);
  });

  test('flush, import and unsearchable leave the rows alone', async () => {
    const em = orm().em.fork();
    const scout = Scout.of(em);
    const before = await execute('select * from book');
    const steps = [
      () => scout.flush(books),
      async () => expect(await scout.import(books)).toMatchObject({ imported: 4, failed: 0 }),
      async () => scout.unsearchable(await em.findAll(Book)),
      () => scout.unsearchable(books, { year: 1965 }),
    ];
    for (const step of steps) {
      await step();
      await scout.drain();
      expect(await execute('select * from book')).toEqual(before);
      expect(await search().count()).toBe(4);
    }
  });

  test("users' text stays text", async () => {
    const awkward = ["O'Brien", '100%', 'a_c', 'abc', 'Why?', '??', '"; drop table book; --', '\\?', '%'];
    for (const title of awkward) await execute('insert into book (title) values (?)', [title]);
    for (const title of awkward) expect(await titles(search().where({ title }))).toEqual([title]);
    for (const title of ["O'Brien", '100%', 'Why?', '"; drop table book; --'])
      expect(await titles(search(title))).toEqual([title]);
    for (const text of ['%', '_', '?', "'", "dune' or 1=1 --", 'D%z']) expect(await titles(search(text))).toEqual([]);
  });

  test.each(REFUSED)('refuses %s', async (what, index) => {
    const refusal = await search('', index as never)
      .count()
      .catch((error) => error);
    expect(refusal).toBeInstanceOf(ConfigurationError);
    expect(refusal.message).toContain(`the database engine cannot search ${what}`);
  });

  test('names what else it lacks', async () => {
    await expect(search('', split as never).get()).rejects.toThrow(UnsupportedError);
    await expect(search('dune').highlight().paginate()).rejects.toThrow(/lacks the capability 'highlights'/);
    await expect(search('', ungiven as never).get()).rejects.toThrow(/no table for 'app_tag'/);
    await expect(databaseEngine([books]).list()).rejects.toThrow(/Add the database engine to the ORM's 'extensions'/);
    await execute('update book set deleted_at = current_timestamp');
    await expect(search().get()).rejects.toThrow(/no integer for the field 'deletedAt'/);
    await execute('alter table book rename to away');
    const failure = await search()
      .get()
      .catch((error) => error);
    await execute('alter table away rename to book');
    expect(failure).toBeInstanceOf(EngineError);
    expect(failure.message).toMatch(/^The database refused a search: .*no such table: book$/);
  });
});
