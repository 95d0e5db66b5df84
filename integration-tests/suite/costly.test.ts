import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { MemoryCacheAdapter, type CacheAdapter } from '@mikro-orm/core';
import { defineSearchIndex, Scout, type FieldOptions } from 'mikro-orm-scout';
import { afterTest, sqliteStack, startApp, type AppOptions } from '../support/app';
import { gate, until } from '../support/gate';
import { Author, Book, library } from '../support/library';
import { ormMajor } from '../support/orm-version';
import { makeFolder, removeFolder } from '../support/servers/process';

const { FileCacheAdapter } = require(ormMajor === 6 ? '@mikro-orm/core' : '@mikro-orm/core/fs-utils');

/** Books with the field `costly`, by default their title in capitals. `calls` notes each title that was paid for. */
async function start(field: FieldOptions<Book> = {}, options: Partial<AppOptions> = {}) {
  const calls: string[] = [];
  const { value = ({ title }: Book) => title.toUpperCase() } = field;
  const indexes = (more: FieldOptions<Book> = {}) => {
    const counted = async (book: Book) => (calls.push(book.title), value(book));
    const costly = {
      type: 'string',
      uses: ['title'],
      cache: { version: 1 },
      ...field,
      ...more,
      value: counted,
    } as const;
    return [defineSearchIndex(Book, { fields: { year: true, costly } })];
  };
  const app = await startApp(sqliteStack, { ...library(), indexes: indexes(), ...options });
  const add = (...titles: string[]) =>
    app.em.insertMany(
      Book,
      titles.map((title) => ({ title })),
    );
  return { ...app, calls, indexes, add, costly: () => app.values('costly') };
}

describe('costly fields on sqlite', () => {
  test.each([
    [undefined, 8],
    [3, 3],
  ])('with valueConcurrency %s, %i run at once, each once for a write', async (valueConcurrency, bound) => {
    const { open, opened } = gate();
    const value = ({ title }: Book) => opened.then(() => title);
    const { add, calls, costly } = await start({ value, cache: undefined }, { valueConcurrency });
    const titles = Array.from({ length: 20 }, (_, n) => `t${n}`);
    await add(...titles);
    await until(() => calls.length >= bound);
    await nextTurn();
    expect(calls).toHaveLength(bound);
    open();
    expect([await costly(), calls]).toEqual([titles, titles]);
  });

  test('other edits, equal inputs and a fresh import do not pay again, and a change of `uses` does', async () => {
    const { em, scout, add, calls, costly, values } = await start({ uses: ['title', 'author.name'] });
    await add('dune', 'emma', 'dune');
    expect([await costly(), calls.splice(0)]).toEqual([
      ['DUNE', 'EMMA', 'DUNE'],
      ['dune', 'emma'],
    ]);
    await em.nativeUpdate(Book, {}, { year: 1965 });
    expect(await values('year')).toEqual([1965, 1965, 1965]);
    await scout.import(Book, { fresh: true });
    expect([await costly(), calls]).toEqual([['DUNE', 'EMMA', 'DUNE'], []]);

    await em.nativeUpdate(Book, 2, { title: 'kim', author: await em.insert(Author, { name: 'Kipling' }) });
    await scout.drain();
    await em.nativeUpdate(Author, {}, { name: 'Rudyard Kipling' });
    expect([await costly(), calls]).toEqual([
      ['DUNE', 'KIM', 'DUNE'],
      ['kim', 'kim'],
    ]);
  });

  test("another instance reads the ORM's file adapter, until the version changes", async () => {
    const cacheDir = makeFolder('cache');
    afterTest(async () => removeFolder(cacheDir));
    const cache = (): CacheAdapter => new FileCacheAdapter({ cacheDir }, cacheDir);
    const { orm, open, add, calls, indexes, engine, prefix, logs } = await start({}, { cache: cache() });
    await add('dune');
    await orm.close();
    const identity = JSON.stringify([`${prefix}book`, 'Book', 'costly', 'string', 1, ['title'], '["dune"]']);
    expect(readdirSync(cacheDir)).toEqual([`scout-v1-${createHash('sha256').update(identity).digest('hex')}.json`]);

    for (const version of [1, 2]) {
      const { em } = await open({ cache: cache(), indexes: indexes({ cache: { version } }) });
      await Scout.of(em).import(Book, { fresh: true });
      expect(calls).toHaveLength(version);
      const documents = await Array.fromAsync(engine.scan({ name: `${prefix}book`, fields: [] }));
      expect(documents.flat()).toMatchObject([{ costly: 'DUNE' }]);
    }
    expect(logs.filter((line) => line.includes('cache'))).toEqual([]);
  });

  test.each<[FieldOptions['type'], unknown]>([
    ['float[]', [0.1, -2e-30]],
    ['int64', 2n ** 60n + 1n],
    ['object', { wide: 2n ** 60n, text: '~1', list: [null, '~~'] }],
    ['string', null],
  ])('a cached %s gives the same document', async (type, result) => {
    const { scout, add, calls, costly } = await start({ type, value: () => result });
    await add('dune');
    const first = await costly();
    await scout.import(Book, { fresh: true });
    expect([first, await costly(), calls]).toEqual([[result ?? undefined], first, ['dune']]);
  });

  test('one that throws fails its own row only, and is not cached', async () => {
    let down = true;
    const value = async ({ title }: Book) => (down && title === 'emma' ? Promise.reject(new Error('no quota')) : title);
    const { scout, add, calls, costly, failures } = await start({ value });
    await add('dune', 'emma', 'kim');
    expect(await costly()).toEqual(['dune', 'kim']);
    expect(failures.splice(0)).toMatchObject([{ entity: 'Book', key: 2, reason: 'Book.costly: no quota' }]);
    down = false;
    expect(await scout.import(Book)).toMatchObject({ imported: 3, failed: 0 });
    expect([await costly(), calls]).toEqual([
      ['dune', 'emma', 'kim'],
      ['dune', 'emma', 'kim', 'emma'],
    ]);
  });

  test.each([
    ['rejects', () => Promise.reject(new Error('cache down')), 2],
    ['gives nonsense', () => ({ json: '{' }), 1],
  ])('an adapter that %s costs no document, and is logged once', async (_, method, lines) => {
    const cache = { get: method, set: method, remove() {}, clear() {} } as CacheAdapter;
    const { add, costly, logs } = await start({}, { cache });
    await add('dune', 'emma', 'kim');
    expect(await costly()).toEqual(['DUNE', 'EMMA', 'KIM']);
    expect(logs.filter((line) => line.includes('The cache of field values failed'))).toHaveLength(lines);
  });

  test('the adapter is given the ttl', async () => {
    const cache = new MemoryCacheAdapter({ expiration: 1 });
    const set = jest.spyOn(cache, 'set');
    const { add, costly } = await start({ cache: { version: 'a', ttl: 60_000 } }, { cache });
    await add('dune');
    await costly();
    expect(set.mock.calls).toEqual([[expect.any(String), { json: '"DUNE"' }, expect.any(String), 60_000]]);
  });

  test('a row that changes meanwhile is written again, and pays again only if its `uses` changed', async () => {
    const { open, opened } = gate();
    const { em, scout, add, calls, documents } = await start({ value: ({ title }) => opened.then(() => title) });
    await add('dune', 'emma');
    await until(() => calls.length === 2);
    await scout.withoutSyncing(async () => {
      await em.nativeUpdate(Book, 1, { year: 1965 });
      await em.nativeUpdate(Book, 2, { title: 'kim' });
    });
    open();
    expect(await documents()).toEqual([
      { id: '1', year: 1965, costly: 'dune' },
      { id: '2', costly: 'kim' },
    ]);
    expect(calls).toEqual(['dune', 'emma', 'kim']);
  });
});
