import { wrap } from '@mikro-orm/core';
import { defineSearchIndex, QueryError, UnsupportedError } from 'mikro-orm-scout';
import { afterTest, describeStacks, makeEngine, sqliteStack, startApp } from '../support/app';
import { Author, Book, bookFields, library, Tag } from '../support/library';
import { startProxy } from '../support/proxy';
import { describeTypesense, typesenseServer } from '../support/typesense';

const titles = (books) => books.map(({ title }) => title);

describeStacks(['sqlite', 'postgresql'], 'search', (stack) => {
  async function start(
    options = library({ fields: { ...bookFields, author: true, published: true, deletedAt: true } }),
  ) {
    const app = await startApp(stack, options);
    const { em } = app;
    const [herbert, zola] = ['Frank Herbert', 'Émile Zola'].map((name) => em.create(Author, { name }));
    const classic = em.create(Tag, { name: 'classic' });
    em.create(Book, { id: 1, title: 'Sandworms', subtitle: 'Dune', year: 2007, published: false });
    em.create(Book, { id: 2, title: 'Dune', year: 1965, author: herbert, tags: [classic] });
    em.create(Book, { id: 3, title: 'Germinal', subtitle: 'acme-1', year: 1885, author: zola, tags: [classic] });
    em.create(Book, { id: 4, title: 'Nana', subtitle: 'ACME1', author: zola, deletedAt: new Date(1500) });
    await em.flush();
    await app.settle();
    return app;
  }

  test('entities come back managed, in rank order, from one query', async () => {
    const { em, scout, queries } = await start();
    const books = await scout.search(Book, 'dune').get();
    expect(titles(books)).toEqual(['Dune', 'Sandworms']);
    expect(queries).toHaveLength(1);
    expect(books[0]).toBe(em.getReference(Book, 2));
    expect(wrap(books[0].author).isInitialized()).toBe(false);
    expect(titles(await scout.search(Book, 'emile germ').get())).toEqual(['Germinal']);
  });

  test('populate, first, keys, count and raw', async () => {
    const { scout, queries } = await start();
    const search = scout.search(Book, 'dune');
    expect([await search.keys(), await search.limit(1).count(), queries]).toEqual([[2, 1], 2, []]);
    const book = await search.populate(['author']).populate('tags').first();
    expect([book.author.name, book.tags[0].name]).toEqual(['Frank Herbert', 'classic']);
    expect(await scout.search(Book, 'zzzzzz').first()).toBeNull();
    expect(JSON.stringify(await search.raw())).toContain('Sandworms');
  });

  test('where gives the rows that em.find gives', async () => {
    const { em, scout } = await start();
    const conditions = [
      { title: 'Dune' },
      { title: 'dune' },
      { subtitle: 'acme-1' },
      { subtitle: null },
      { subtitle: { $ne: null } },
      { subtitle: { $ne: 'Dune' } },
      { year: { $gt: 1885 } },
      { year: { $gte: 1885, $lt: 2007 } },
      { year: { $lte: 1965 } },
      { year: { $in: [1885, 2007, 0] } },
      { year: [1965] },
      { year: { $in: [] } },
      { year: { $nin: [] } },
      { year: { $nin: [1885] } },
      { year: { $nin: [1885, null] } },
      { $not: { year: { $gt: 1900 } } },
      { $not: { $or: [{ year: 1965 }, { subtitle: 'Dune' }] } },
      { $or: [{ year: null }, { published: false }] },
      { id: { $gt: 2 } },
      { deletedAt: new Date(1500) },
      { deletedAt: { $gt: new Date(1500) } },
      { author: em.getReference(Author, 2) },
      { author: { name: 'Émile Zola' } },
      { tags: { name: 'classic' } },
    ];
    for (const where of conditions) {
      const expected = await em.find(Book, where, { orderBy: { id: 'asc' } });
      expect([where, await scout.search(Book).where(where).orderBy({ id: 'asc' }).keys()]).toEqual([
        where,
        expected.map(({ id }) => id),
      ]);
    }
  });

  test('orderBy, limit and offset; each builder is left as it was', async () => {
    const { scout } = await start();
    const all = scout.search(Book);
    expect(await all.orderBy({ year: 'desc' }).keys()).toEqual([1, 2, 3, 4]);
    expect(await all.orderBy('year').keys()).toEqual([3, 2, 1, 4]);
    expect(await all.orderBy({ year: 'ASC NULLS FIRST' }).offset(1).limit(2).keys()).toEqual([3, 2]);
    expect(
      await all
        .orderBy([{ published: -1 }])
        .orderBy({ title: 'desc' })
        .keys(),
    ).toEqual([4, 3, 2, 1]);
    expect(await all.when(1965, (search, year) => search.where({ year })).keys()).toEqual([2]);
    expect(await all.limit(0).get()).toEqual([]);
    expect(await all.count()).toBe(4);
  });

  test('a hit whose row is gone is left out', async () => {
    const { em, scout } = await start();
    await scout.withoutSyncing(() => em.nativeDelete(Book, 1));
    expect(titles(await scout.search(Book, 'dune').get())).toEqual(['Dune']);
  });

  test('within, and a definition, choose among indexes', async () => {
    const old = defineSearchIndex(Book, { name: 'old', when: { year: { $lt: 1900 } } });
    const { scout, prefix } = await start({ ...library(), indexes: [defineSearchIndex(Book), old] });
    for (const search of [
      scout.search(old),
      scout.search(Book).within('old'),
      scout.search(Book).within(`${prefix}old`),
    ]) {
      expect(await search.keys()).toEqual([3]);
    }
    expect([await scout.search(Book).count(), await scout.search(Book).within(`${prefix}none`).count()]).toEqual([
      4, 0,
    ]);
  });

  test("scope holds for every search, with the caller's entity manager", async () => {
    const scope = (em) => ({ 'author.name': em.getFilterParams('reader')?.name });
    const { em, scout } = await start(library({ scope }));
    await expect(scout.search(Book).count()).rejects.toThrow('Book.author.name: the value is undefined');
    em.setFilterParams('reader', { name: 'Émile Zola' });
    expect(
      await scout
        .search(Book)
        .where({ $or: [{ year: 1965 }, { year: 1885 }] })
        .keys(),
    ).toEqual([3]);
  });
});

test('a search that cannot be right is refused with the fix', async () => {
  const { scout } = await startApp(sqliteStack, library());
  const search = scout.search(Book);
  const refusals = [
    [() => search.where({ yaer: 1 }).get(), "Book: the index has no field 'yaer'. Did you mean 'year'?"],
    [() => search.where({ isbn: 'a' }).get(), "no field 'isbn'. Add it to 'fields' or mark it with @SearchField()"],
    [() => search.where({ 'author.email': 'a' }).get(), "no field 'author.email'. Add it to 'fields'"],
    [() => search.where({ 'author.nmae': 'a' }).get(), "no field 'author.nmae'. Did you mean 'author.name'?"],
    [() => search.where('year', 1965 as never), 'as in where({ year: 1965 })'],
    [() => search.where({ year: undefined }).get(), 'Book.year: the value is undefined'],
    [() => search.where({ year: { $in: [undefined] } }).get(), 'Book.year: a value is undefined'],
    [() => search.where({ year: 'soon' }).get(), "Book.year: 'soon' is not a finite number"],
    [() => search.where({ title: 5 }).get(), 'Book.title: 5 is not a string'],
    [() => search.where({ title: { $gt: 'a' } }).get(), '$gt works on numbers and dates'],
    [() => search.where({ title: { $like: 'a' } }).get(), "unknown operator '$like'"],
    [() => search.where({ 'tags.name': { $ne: 'a' } }).get(), 'does not work on a list'],
    [() => search.orderBy('subtitle').get(), 'Book.subtitle: the field cannot be sorted. Give it sort: true'],
    [() => search.orderBy('year', 'up' as never).get(), "'up' is no direction"],
    [() => search.withTrashed().get(), 'keep: true'],
    [() => search.limit(-1), 'a whole number from 0 to 10,000'],
    [() => search.paginate({ page: 0 }), "'page' must be a whole number above 0"],
    [() => scout.search(Book, ['a'] as never), 'must be a string of at most 1000'],
    [() => scout.search(Author), 'Author is not searchable. The searchable entities are: Book. Mark it with'],
    [() => scout.search('Books'), "The searchable entities are: Book. Did you mean 'Book'?"],
  ];
  for (const [run, message] of refusals) {
    const error = await (async () => run())().catch((thrown) => thrown);
    expect([error instanceof QueryError, error.message]).toEqual([true, expect.stringContaining(message)]);
  }
});

test('a capability that the engine lacks is named', async () => {
  const real = await makeEngine('embedded');
  const engine = new Proxy(real, {
    get: (target, name) =>
      name === 'capabilities' ? new Set(['text']) : (target[name]?.bind?.(target) ?? target[name]),
  });
  const { scout } = await startApp(sqliteStack, { ...library(), engine });
  await expect(scout.search(Book).orderBy('year').get()).rejects.toThrow(
    new UnsupportedError("Book: the engine 'embedded' lacks the capability 'sort' (Sorting)."),
  );
});

describeTypesense('pagination', () => {
  test.each(['embedded', 'typesense'] as const)('the total is that of all matches, on %s', async (name) => {
    const proxy = await startProxy(typesenseServer().url);
    afterTest(() => proxy.close());
    const engine = await makeEngine(name, { url: proxy.url });
    const { em, scout, settle } = await startApp({ ...sqliteStack, engine: name }, { ...library(), engine });
    const author = await em.insert(Author, { name: 'Ann' });
    await em.insertMany(
      Book,
      Array.from({ length: 1300 }, (_, year) => ({ title: year < 1278 ? 'match' : 'other', year, author })),
    );
    await settle();
    const plain = scout.search(Book, 'match').orderBy({ year: 'desc' });
    for (const search of [plain, plain.populate(['author', 'tags'])]) {
      proxy.requests.length = 0;
      const page = await search.paginate({ page: 2, perPage: 15 });
      expect(page).toMatchObject({ total: 1278, lastPage: 86, page: 2, perPage: 15 });
      expect(page.items.map(({ year }) => year)).toEqual(Array.from({ length: 15 }, (_, n) => 1262 - n));
      expect(page.hits.map(({ entity }) => entity)).toEqual(page.items);
      expect(proxy.requests).toHaveLength(name === 'typesense' ? 1 : 0);
    }
    expect(await plain.paginate({ page: 87 })).toMatchObject({ items: [], total: 1278 });
    expect(new Set(await plain.keys()).size).toBe(1278);
  });
});
