import { defineSearchIndex, Scout, type IndexOptions } from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { typesense } from 'mikro-orm-scout/typesense';
import { sharedByBlock, sqliteStack, startApp, type App } from '../support/app';
import { describeDatabases } from '../support/databases';
import { Author, Book, Tag } from '../support/library';
import { entity } from '../support/mapping';
import { ormMajor } from '../support/orm-version';
import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';

const stack = { ...sqliteStack, engine: 'typesense' } as const;
const to = (reference: string, more: object = {}) => ({ reference, ...more });
const natively = (reference: string, more: object = {}) => ({ typesense: { reference, ...more } });

/** Books come first, so that only the references can put the authors before them. */
function joined(book: IndexOptions<Book> = {}, author: IndexOptions<Author> = {}) {
  const fields = { title: { query: true }, author: to('author', { facet: true }), 'tags.id': natively('tag.id') };
  return {
    entities: [Book, Author, Tag],
    indexes: [
      defineSearchIndex(Book, { fields, softDelete: { property: 'deletedAt', keep: true }, ...book }),
      defineSearchIndex(Author, { when: { email: null }, ...author }),
      defineSearchIndex(Tag, { when: { name: { $ne: 'hidden' } }, scope: () => ({ name: { $ne: 'secret' } }) }),
    ],
  };
}

async function stocked(): Promise<App> {
  const app = await startApp(stack, joined());
  const { em } = app;
  const [ann, bo] = ['Ann', 'ann', 'Cy'].map((name, at) => em.create(Author, { id: at + 1, name }));
  const [sf, secret, hidden] = ['sf', 'secret', 'hidden'].map((name, at) => em.create(Tag, { id: at + 1, name }));
  em.create(Book, { id: 1, title: 'Dune', author: ann, tags: [sf!, hidden!] });
  em.create(Book, { id: 2, title: 'Emma', author: bo, tags: [secret!] });
  em.create(Book, { id: 3, title: 'Ubik', tags: [sf!] });
  em.create(Book, { id: 4, title: 'Trash', author: 3, deletedAt: new Date() });
  await em.flush();
  await app.settle();
  return app;
}

const keys = async (search: { keys(): Promise<unknown[]> }) => (await search.keys()).sort();
const byAnn = ({ scout }: App) => keys(scout.search(Book).whereJoined(Author, { name: 'Ann' }));

async function expectWhole(app: App): Promise<void> {
  await app.settle();
  expect(await byAnn(app)).toEqual([1]);
  expect(await keys(app.scout.search(Book).whereJoined(Tag, { name: 'sf' }))).toEqual([1, 3]);
  for (const target of [Book, Author, Tag])
    expect(await app.scout.verify<object>(target)).toMatchObject({ missing: 0, stale: 0, orphaned: 0 });
}

// Nothing here depends on the ORM's version.
if (ormMajor === 7) {
  describeTypesense('a join filter', () => {
    const app = sharedByBlock(async () => (parseInt(typesenseServer().version) < 29 ? undefined! : stocked()));

    testTypesense(29, 'is exact, in both directions, beside text and other filters', async () => {
      const { scout } = app();
      const books = scout.search(Book);
      expect(await byAnn(app())).toEqual([1]);
      expect(await keys(books.whereJoined(Author))).toEqual([1, 2]);
      expect(await keys(books.whereJoined(Author, { name: { $in: [] } }))).toEqual([]);
      expect(await keys(books.whereJoined(Author, { name: 'x) || (id:*' }))).toEqual([]);
      expect(await keys(books.whereJoined(Author, { $or: [{ name: 'ann' }, { id: { $lt: 2 } }] }))).toEqual([1, 2]);
      expect(
        await keys(books.whereJoined(Author, { name: { $prefix: 'a)n' } }).whereJoined(Author, { id: 2 })),
      ).toEqual([2]);
      expect(await keys(books.whereJoined(Author).whereJoined(Tag, { name: 'sf' }))).toEqual([1]);
      expect(await keys(scout.search(Book, 'emma').whereJoined(Author).where({ author: 2 }))).toEqual([2]);
      expect(await keys(scout.search(Author).whereJoined(Book, { title: 'Emma' }))).toEqual([2]);
    });

    testTypesense(29, "keeps the other index's scope and soft-delete condition", async () => {
      const { scout } = app();
      expect(await keys(scout.search(Book).unscoped().whereJoined(Tag, { name: 'secret' }))).toEqual([]);
      expect(await keys(scout.search(Book).whereJoined(Tag).pin(2))).toEqual([1, 3]);
      expect(await keys(scout.search(Author).whereJoined(Book))).toEqual([1, 2]);
      const raw = `$${app().prefix}tag(name:=secret)`;
      await expect(scout.search(Book).where(raw).keys()).rejects.toThrow('Use whereJoined()');
      await expect(scout.search(Book).options({ filter_by: raw }).keys()).rejects.toThrow('Use whereJoined()');
      for (const target of [Book, Author]) await expect(scout.searchKey<object>(target)).rejects.toThrow("'reference'");
    });

    testTypesense(29, 'leaves documents, counts and facets as they are', async () => {
      const { scout } = app();
      const dune = scout.search(Book).whereJoined(Author, { name: 'Ann' });
      const document = { id: '1', title: 'Dune', author: '1', 'tags.id': ['1', '3'], __soft_deleted: false };
      expect(await dune.whereJoined(Tag).documents()).toEqual([document]);
      expect(await dune.options({ exclude_fields: 'title' }).documents({ select: ['author'] })).toEqual([
        { id: '1', author: '1' },
      ]);
      expect((await dune.facet('author').paginate()).facets.author.values).toEqual([{ value: 1, count: 1 }]);
      expect((await dune.groups('author')).groups).toMatchObject([{ value: 1, total: 1 }]);
      expect(await scout.search(Author).whereJoined(Book, { title: 'Dune' }).documents()).toEqual([
        { id: '1', name: 'Ann' },
      ]);
      // Dune also references a tag that has no document.
      expect(await scout.search(Tag).unscoped().whereJoined(Book).count()).toBe(2);
    });

    testTypesense(29, 'needs a reference and a condition that fits', async () => {
      const authors = app().scout.search(Author);
      await expect(authors.whereJoined(Tag).keys()).rejects.toThrow("reference: 'tag'");
      await expect(authors.whereJoined(Book, { year: 1 }).keys()).rejects.toThrow('Book: the index has no field');
      await expect(authors.whereJoined(Book, undefined).keys()).rejects.toThrow('undefined');
      const tenant = Scout.of(app().em.fork({ schema: 'acme' }));
      await expect(tenant.search(Book).keys()).rejects.toThrow("author.acme', a name with a dot");
    });
  });

  describeTypesense('joined indexes', () => {
    testTypesense(29, 'keep the referring documents while the referenced one goes and comes back', async () => {
      const app = await stocked();
      const { em, scout } = app;
      await em.nativeUpdate(Author, 1, { email: 'hides the row' });
      await em.nativeUpdate(Tag, 1, { name: 'hidden' });
      expect(await app.values('author', 'book')).toEqual(['1', '2', undefined, '3']);
      expect(await app.values('tags.id', 'book')).toEqual([['1', '3'], ['2'], ['1'], []]);
      expect(await byAnn(app)).toEqual([]);
      await em.nativeUpdate(Author, 1, { email: null });
      await em.nativeUpdate(Tag, 1, { name: 'sf' });
      await expectWhole(app);

      await scout.unsearchable(Author, { id: 1 });
      expect(await app.values('title', 'book')).toEqual(['Dune', 'Emma', 'Ubik', 'Trash']);
      await scout.import(Author);
      await em.remove([em.getReference(Author, 2), em.getReference(Tag, 2)]).flush();
      expect(await app.values('author', 'book')).toEqual(['1', undefined, undefined, '3']);
      await expectWhole(app);
    });

    testTypesense(29, 'the referenced one is not rebuilt or flushed alone, and the other can be', async () => {
      const app = await stocked();
      const { scout } = app;
      const refusal = /'author' is referenced by 'book'\. .* scout:import Author Book --fresh/;
      await expect(scout.rebuild(Author)).rejects.toThrow(refusal);
      await expect(scout.flush(Author)).rejects.toThrow(refusal);
      await expect(scout.import(Author, { fresh: true })).rejects.toThrow(refusal);
      await expectWhole(app);
      await scout.rebuild(Book);
      await expectWhole(app);
      await scout.unsearchable(Author, { id: 1 });
      await scout.drain();
      await scout.searchable(Author, { id: 1 });
      await scout.drain();
      await scout.rollback(Book);
      await expectWhole(app);

      await scout.import([Book, Author], { fresh: true });
      await expectWhole(app);
      expect(await scout.migrate()).toMatchObject({ changed: false });
    });

    testTypesense(29, 'get a new reference by a migration, which binds it to a collection', async () => {
      const app = await startApp(stack, joined({ fields: { title: true } }));
      const { em, prefix } = app;
      em.create(Book, { id: 1, title: 'Dune', author: { id: 1, name: 'Ann' } });
      await em.flush();
      await app.settle();
      await app.scout.rebuild(Author);
      const scout = Scout.of((await app.open({ indexes: joined().indexes })).em.fork());
      const byAuthor = scout.search(Book).whereJoined(Author).withTrashed();
      await expect(byAuthor.keys()).rejects.toThrow('scout:migrate');
      await scout.migrate(Book);
      expect(await byAuthor.keys()).toEqual([1]);

      // A reference to an alias may not outlive a restart of the server.
      const { url, apiKey } = typesenseServer();
      const response = await fetch(`${url}/collections/${prefix}book`, { headers: { 'x-typesense-api-key': apiKey } });
      const { fields } = (await response.json()) as { fields: { reference?: string }[] };
      expect(fields.flatMap(({ reference }) => reference ?? [])).toEqual([`${prefix}author@1.id`, `${prefix}tag@0.id`]);

      await scout.deleteIndex(Book);
      expect(await scout.search(Author).whereJoined(Book).keys()).toEqual([]);
    });

    testTypesense(29, 'link text keys exactly, through a chain, whichever document comes first', async () => {
      const Country = entity('Country', { code: { type: 'string', primary: true }, name: { type: 'string' } });
      const City = entity('City', { country: { kind: 'm:1', entity: () => Country } });
      const Street = entity('Street', { city: { kind: 'm:1', entity: () => City, mapToPk: true } });
      const { em, scout, values } = await startApp(stack, {
        entities: [Country, City, Street],
        indexes: [
          defineSearchIndex(Street, { fields: { city: to('city') } }),
          defineSearchIndex(City, { fields: { country: to('country') } }),
          defineSearchIndex(Country, {}),
        ],
      });
      const codes = ['a', 'A', 'a b', '(`'];
      await scout.withoutSyncing(async () => {
        await em.insertMany(
          Country,
          codes.map((code) => ({ code, name: code })),
        );
        await em.insertMany(
          City,
          codes.map((country, at) => ({ id: at + 1, country })),
        );
        await em.insert(Street, { id: 1, city: 1 });
      });
      for (const target of [Street, City, Country]) await scout.import(target);
      expect(await values('country', 'city')).toEqual([['a'], ['A'], ['a~20b'], ['~28~60']]);
      for (const [at, name] of codes.entries()) {
        expect(await scout.search(City).whereJoined(Country, { name }).keys()).toEqual([at + 1]);
        expect(await scout.search(City).where({ country: name }).keys()).toEqual([at + 1]);
      }
      await scout.unsearchable(Country, { code: 'a' });
      await scout.drain();
      expect(await scout.search(Street).whereJoined(City).keys()).toEqual([1]);
    });
  });

  describeDatabases(['postgresql'], "a tenant's index", (database) => {
    testTypesense(29, 'references a shared one', async () => {
      const Genre = entity('Genre', { name: { type: 'string' } }, { schema: 'public' });
      const Film = entity('Film', { genre: { kind: 'm:1', entity: () => Genre } }, { schema: '*' });
      const indexes = [
        defineSearchIndex(Film, { fields: { genre: to('genre') } }),
        defineSearchIndex(Genre, { when: { name: { $ne: 'hidden' } } }),
      ];
      const { orm, em, scout } = await startApp({ ...stack, database }, { entities: [Genre, Film], indexes });
      for (const id of [1, 2]) await em.insert(Genre, { id, name: 'old' });
      for (const [at, schema] of ['acme', 'globex'].entries()) {
        await orm.schema.execute(
          `create schema ${schema}; create table ${schema}.film (id int primary key, genre_id int)`,
        );
        await em.fork({ schema }).insert(Film, { id: 7, genre: at + 1 });
      }
      for (const name of ['hidden', 'new']) {
        await scout.drain();
        await em.nativeUpdate(Genre, 1, { name });
      }
      await scout.drain();
      const [acme, globex] = ['acme', 'globex'].map((schema) => Scout.of(em.fork({ schema }))) as [Scout, Scout];
      expect(await acme.search(Film).whereJoined(Genre, { name: 'new' }).keys()).toEqual([7]);
      expect(await globex.search(Film).whereJoined(Genre, { name: 'new' }).keys()).toEqual([]);
      expect(await globex.search(Genre).whereJoined(Film).keys()).toEqual([2]);
    });
  });
}

describe('a reference', () => {
  test('is a plain field to an engine without joins, which refuses the filter by name', async () => {
    const { em, scout } = await startApp(sqliteStack, joined());
    em.create(Book, { title: 'Dune', author: { id: 7, name: 'Ann' } });
    await em.flush();
    await scout.drain();
    expect(await scout.search(Book).where({ author: 7 }).count()).toBe(1);
    await expect(scout.search(Book).whereJoined(Author).keys()).rejects.toThrow("lacks the capability 'joins'");
  });

  const author = (options: object): IndexOptions<Book> => ({ fields: { author: to('author', options) } });
  test.each<[string, IndexOptions<Book>, IndexOptions<Author>?]>([
    ["not to 'name'. Write 'author.id'", { fields: { author: natively('author.name') } }],
    ['reads a relation to Author', { fields: { year: to('author') } }],
    ['reads a relation to Author', { fields: { tags: to('author') } }],
    ['reads a relation to Author', { fields: { 'author.name': to('author') } }],
    ['of type string, not int64', author({ type: 'int64' })],
    ['stored as it is', author({ store: false })],
    ["Remove 'async_reference'", { fields: { author: natively('author.id', { cascade_delete: true }) } }],
    ['joins by one field only', { fields: { author: to('author'), 'author.id': to('author') } }],
    ['counters would be lost', { analytics: { counters: { clicks: { click: 1 } } } }],
    ['circle (book → author → book)', {}, { fields: { books: to('book') } }],
    ["without 'split'", {}, { split: () => [] }],
    ['another engine', {}, { engine: embedded({ path: ':memory:' }) }],
    ['a name with a dot', { fields: { author: to('a.b') } }, { name: 'a.b' }],
  ])('is refused at start-up: %s', async (...[message, book, other]) => {
    await expect(startApp(sqliteStack, { ...joined(book, other), engine: typesense() })).rejects.toThrow(message);
  });

  test("is refused at start-up for an index of tenants, by an engine that cannot name a tenant's", async () => {
    const Genre = entity('Genre', {}, { schema: '*' });
    const Film = entity('Film', { genre: { kind: 'm:1', entity: () => Genre } }, { schema: '*' });
    const indexes = [defineSearchIndex(Film, { fields: { genre: to('genre') } }), defineSearchIndex(Genre)];
    const starting = startApp(sqliteStack, { entities: [Genre, Film], indexes, engine: typesense() });
    await expect(starting).rejects.toThrow("separate the tenants with 'scope'");
  });

  test("is refused at start-up for an index with 'key'", async () => {
    const indexes = [
      defineSearchIndex(Book, { key: 'isbn' }),
      defineSearchIndex(Tag, { fields: { books: to('book') } }),
    ];
    await expect(startApp(sqliteStack, { ...joined(), indexes })).rejects.toThrow("without 'key'");
  });
});
