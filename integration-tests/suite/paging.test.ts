import { QueryError } from 'mikro-orm-scout';
import { sharedByBlock, sqliteStack, startApp } from '../support/app';
import { Book, library } from '../support/library';

describe('limit() and offset()', () => {
  const app = sharedByBlock(async () => {
    const started = await startApp(sqliteStack, library({ fields: { year: { facet: true } } }));
    await started.em.insertMany(
      Book,
      Array.from({ length: 40 }, (_, year) => ({ title: 'a', year })),
    );
    await started.settle();
    return started;
  });
  const search = () => app().scout.search(Book).orderBy('year');
  const years = (from: number, count: number) => Array.from({ length: count }, (_, n) => from + n);

  test.each([
    [20, 10, {}, { first: 20, page: 3, perPage: 10 }],
    [20, 10, { page: 3, perPage: 10 }, { first: 20, page: 3, perPage: 10 }],
    [0, 10, { page: 2 }, { first: 10, page: 2, perPage: 10 }],
    [7, undefined, { perPage: 5 }, { first: 7, page: 2, perPage: 5 }],
    [15, undefined, {}, { first: 15, page: 2, perPage: 15 }],
  ])('of %s and %s choose the page of paginate(%j) and of groups()', async (offset, limit, options, expected) => {
    const { first, ...paging } = expected;
    const builder = limit === undefined ? search().offset(offset) : search().offset(offset).limit(limit);
    const [page, grouped] = [await builder.paginate(options), await builder.groups('year', options)];
    expect([page, grouped]).toMatchObject([
      { ...paging, total: 40 },
      { ...paging, total: 40 },
    ]);
    expect(page.items.map(({ year }) => year)).toEqual(years(first, paging.perPage));
    expect(grouped.groups.map(({ value }) => value)).toEqual(years(first, paging.perPage));
  });

  test('that contradict the page are refused', async () => {
    await expect(search().offset(5).paginate({ page: 2 })).rejects.toThrow(
      new QueryError('Book: offset(5) contradicts paginate({ page: 2 }). Keep one.'),
    );
    await expect(search().limit(5).groups('year', { perPage: 9 })).rejects.toThrow(
      new QueryError('Book: limit(5) contradicts groups({ perPage: 9 }). Keep one.'),
    );
  });

  test('hold for every other call that gives hits', async () => {
    const builder = search().offset(20).limit(3);
    const walked: Book[] = [];
    for await (const book of builder.cursor({ chunk: 2 })) walked.push(book);
    const [page] = await app().scout.multiSearch([builder]);
    const hits = (await builder.hits()).map(({ entity }) => entity);
    for (const found of [await builder.get(), await builder.documents(), hits, walked, page.items!])
      expect(found.map(({ year }) => year)).toEqual(years(20, 3));
    expect([await builder.keys(), (await builder.first())?.year]).toEqual([years(21, 3), 20]);
    expect(await builder.limit(0).first()).toBeNull();
  });
});
