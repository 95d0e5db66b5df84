import { RebuildError, type IndexOptions } from 'mikro-orm-scout';
import { makeEngine, sqliteStack, startApp } from '../support/app';
import { intercepted } from '../support/gate';
import { Book, library } from '../support/library';
import { books, EQUAL } from '../support/lifecycle';

async function start(options: IndexOptions<Book> = {}) {
  const state = { swallowing: false };
  const engine = intercepted(await makeEngine('embedded'), (name, call) =>
    state.swallowing && name === 'upsert' ? Promise.resolve([] as never) : call(),
  );
  const app = await startApp(sqliteStack, { ...library(options), engine });
  await app.scout.withoutSyncing(() => app.em.insertMany(Book, books(12)));
  await app.scout.import(Book);
  /** Changes what the driver finds for the reader of rows, or with `keys` for the walk over the keys. */
  function distort(change: (rows: object[]) => unknown, keys = false) {
    const driver = app.orm.em.getDriver();
    const find = driver.find.bind(driver);
    jest.spyOn(driver, 'find').mockImplementation(async (name, where, findOptions: any) => {
      const rows = await find(name, where, findOptions);
      return (keys === !findOptions.em ? change(rows) : rows) as never;
    });
  }
  return { ...app, state, distort };
}

type App = Awaited<ReturnType<typeof start>>;

const without = (name: string) => (rows: object[]) => rows.map(({ [name]: _, ...rest }: any) => rest);
const indexErrors = async ({ scout }: App) =>
  (await scout.doctor()).findings.filter(({ level, check }) => level === 'error' && check === 'index');

afterEach(() => jest.restoreAllMocks());

test.each<[string, (app: App) => void]>([
  ["never call the driver's find", ({ em }) => jest.spyOn(Object.getPrototypeOf(em), 'find').mockResolvedValue([])],
  ['give no list', ({ distort }) => distort((rows) => ({ rows }))],
  ['give an empty list', ({ distort }) => distort(() => [])],
  ['give rows without their keys', ({ distort }) => distort(without('id'))],
  ['give rows without a column', ({ distort }) => distort(without('year'))],
])('when the internals of the ORM %s, nothing is removed and no check passes', async (_name, breakReader) => {
  const app = await start();
  const { em, scout, failures, documents } = app;
  const before = await documents();
  breakReader(app);
  await em.nativeUpdate(Book, 1, { title: 'Edited' });
  await scout.drain();
  expect(failures).toMatchObject([{ key: 1, reason: expect.stringMatching(/could not be read with MikroORM \d/) }]);
  expect(await scout.import(Book)).toMatchObject({ imported: 0, skipped: 0, failed: 12 });
  await expect(scout.rebuild(Book)).rejects.toThrow(RebuildError);
  await expect(scout.rebuild(Book, { allowFailures: true })).rejects.toThrow('0 documents for 12 rows');
  expect(await scout.verify(Book, { grace: 0, repair: true })).toMatchObject({ stale: 12, repaired: 0 });
  expect(await indexErrors(app)).toMatchObject([{ message: expect.stringContaining('could not be read') }]);
  expect(await documents()).toEqual(before);
  failures.length = 0;
});

describe.each<[string, IndexOptions<Book>]>([
  ['a plain index', {}],
  ['an index with a `when` function', { when: (book) => book.id > 1, uses: [] }],
])('%s', (_name, options) => {
  test('is kept when the walk over its table finds no keys', async () => {
    const app = await start(options);
    const { scout, documents, distort } = app;
    const before = await documents();
    distort(() => [], true);
    const disagreement = 'the database counts 12 rows, and reading them gives';
    await expect(scout.verify(Book, { repair: true })).rejects.toThrow(disagreement);
    await expect(scout.import(Book)).rejects.toThrow(disagreement);
    await expect(scout.rebuild(Book)).rejects.toThrow('0 documents for 12 rows');
    expect(await indexErrors(app)).toMatchObject([{ message: expect.stringContaining(disagreement) }]);
    expect(await documents()).toEqual(before);
  });

  test('is not swapped for a collection that falls far short, unless forced', async () => {
    const app = await start(options);
    const { scout, state, documents } = app;
    const before = await documents();
    state.swallowing = true;
    await expect(scout.rebuild(Book)).rejects.toThrow(/0 documents for 12 rows.*--force/);
    expect(await documents()).toEqual(before);
    expect((await scout.status()).indexes).toMatchObject([{ kept: [] }]);
    await scout.rebuild(Book, { force: true });
    expect(await documents()).toEqual([]);
    expect(await indexErrors(app)).toMatchObject([{ message: expect.stringContaining('0 documents for 12 rows') }]);
  });
});

test.each<[string, IndexOptions<Book>]>([
  ['a `when` function', { when: (book) => book.id === 1, uses: [] }],
  ['a `when` condition', { when: { id: 1 } }],
  ['a soft delete', { softDelete: 'deletedAt' }],
  ['`split`', { split: (book) => (book.id === 1 ? [{}] : []), uses: [] }],
])('a rebuild and doctor accept an index of which %s leaves out nearly all', async (_name, options) => {
  const app = await start(options);
  const { em, scout, values } = app;
  await em.nativeUpdate(Book, { id: { $gt: 1 } }, { deletedAt: new Date() });
  await scout.rebuild(Book);
  expect(await values('title')).toEqual(['Book 1']);
  expect(await scout.verify(Book)).toMatchObject(EQUAL);
  expect(await indexErrors(app)).toEqual([]);
});
