import type { EntityManager } from '@mikro-orm/core';
import { Scout, type IndexOptions, type Queue } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { typesense } from 'mikro-orm-scout/typesense';
import { afterTest, makeEngine, sqliteStack, startApp } from '../support/app';
import { describeQueues } from '../support/each-queue';
import { gate, until } from '../support/gate';
import { Book, library } from '../support/library';
import { books } from '../support/lifecycle';
import { startProxy, type ProxiedRequest } from '../support/proxy';
import { startWorker } from '../support/queues';
import { describeTypesense, typesenseServer } from '../support/typesense';

const TIMEOUT = 1000;

const isUpsert = ({ path }: ProxiedRequest) => /@\d+\/documents\/import/.test(path);
const isDelete = ({ method, path }: ProxiedRequest) => method === 'DELETE' && /@\d+\/documents/.test(path);

async function start(queue?: Queue, options: IndexOptions<Book> = {}, moreNodes: string[] = []) {
  const { url, apiKey } = typesenseServer();
  const proxy = await startProxy(url);
  afterTest(() => proxy.close());
  const connect = () => typesense({ nodes: [proxy.url, ...moreNodes], apiKey, timeout: TIMEOUT });
  const app = await startApp(
    { ...sqliteStack, engine: 'typesense' },
    { ...library(options), queue, engine: connect(), unheard: true },
  );
  await app.em.insertMany(
    Book,
    books(3).map((book) => ({ ...book, isbn: `i${book.id}` })),
  );
  await app.scout.drain();

  /** Keeps the next such request from the server until `land`, by when its sender has given up. */
  function holdBack(matches: (request: ProxiedRequest) => boolean) {
    const [arrival, release, landing] = [gate(), gate(), gate()];
    proxy.intercept(async (request, forward) => {
      if (!matches(request)) return forward();
      proxy.intercept(undefined);
      arrival.open();
      await release.opened;
      return forward().finally(landing.open);
    });
    return { arrived: arrival.opened, land: () => (release.open(), landing.opened) };
  }

  const direct = await makeEngine('typesense');
  afterTest(() => direct.close());
  async function titles() {
    const found: string[] = [];
    for await (const batch of direct.scan({ name: `${app.prefix}book`, fields: [] }))
      found.push(...batch.map(({ title }) => title as string));
    return found.sort().join();
  }
  async function other(plugin = {}) {
    const orm = await app.open({ engine: connect(), ...plugin });
    const em = orm.em.fork() as EntityManager;
    return { orm, em, scout: Scout.of(em) };
  }
  async function retitle(title: string, { em, scout } = app as { em: EntityManager; scout: Scout }) {
    await em.nativeUpdate(Book, 1, { title });
    await scout.drain();
  }
  const becomes = (expected: string) => until(async () => (await titles()) === expected);
  return { ...app, holdBack, titles, becomes, other, retitle };
}

describeTypesense('a request that lands after it timed out', () => {
  describeQueues('does not stay on top', (queue) => {
    test('of a newer write, whether it stores or deletes', async () => {
      const { em, scout, holdBack, retitle, becomes } = await start(queue());
      const upsert = holdBack(isUpsert);
      await retitle('Old');
      await retitle('New');
      const removal = holdBack(isDelete);
      await em.nativeDelete(Book, 2);
      await scout.drain();
      await em.insert(Book, { id: 2, title: 'Back' });
      await scout.drain();
      await Promise.all([upsert.land(), removal.land()]);
      await becomes('Back,Book 3,New');
    });
  });

  test('is undone although it lands after the first look at its rows', async () => {
    const { em, scout, holdBack, retitle, becomes, queries } = await start();
    const late = holdBack(isUpsert);
    await retitle('Old');
    await em.nativeDelete(Book, 1);
    await scout.drain();
    queries.length = 0;
    await until(() => queries.length > 0);
    await scout.verify(Book);
    await late.land();
    await becomes('Book 2,Book 3');
  });

  test.each(['import', 'rebuild'] as const)('is undone when it was part of the %s', async (operation) => {
    const { scout, holdBack, retitle, becomes } = await start();
    const late = holdBack(isUpsert);
    await scout[operation](Book);
    await retitle('New');
    await late.land();
    await becomes('Book 2,Book 3,New');
  });

  test('is undone when another node took the write, so that nothing failed', async () => {
    const { holdBack, retitle, becomes } = await start(undefined, {}, [typesenseServer().url]);
    const late = holdBack(isUpsert);
    let held = false;
    void late.arrived.then(() => (held = true));
    await until(async () => (await retitle(`Old ${Math.random()}`), held));
    await retitle('New');
    await late.land();
    await becomes('Book 2,Book 3,New');
  });

  test('gives a custom key back to the row that has taken it', async () => {
    const { em, scout, holdBack, retitle, becomes } = await start(undefined, { key: 'isbn' });
    const late = holdBack(isUpsert);
    await retitle('Old');
    await em.nativeUpdate(Book, 1, { isbn: 'other', title: 'New' });
    await em.nativeUpdate(Book, 2, { isbn: 'i1' });
    await scout.drain();
    await late.land();
    await becomes('Book 2,Book 3,New');
  });

  test.each(['the same', 'another'])('leaves out what %s process has made unsearchable since', async (which) => {
    const app = await start();
    const { em, scout, holdBack, becomes } = app;
    const late = holdBack(isUpsert);
    await em.nativeUpdate(Book, {}, { title: 'Old' });
    await scout.drain();
    await em.nativeUpdate(Book, {}, { title: 'New' });
    await scout.drain();
    const caller = which === 'another' ? (await app.other()).scout : scout;
    await caller.unsearchable(Book, { id: { $in: [1, 2] } });
    await caller.drain();
    await app.retitle('Changed');
    await late.land();
    await becomes('Changed,New');
  });

  test('is undone by a worker when its process was closed while it was on its way', async () => {
    const { holdBack, other, becomes, em, orm, scout } = await start(outbox({ deliver: false, lease: 100 }));
    const first = await other({ queue: outbox({ lease: 100 }), closeTimeout: 0 });
    const late = holdBack(isUpsert);
    await first.em.nativeUpdate(Book, 1, { title: 'Old' });
    await late.arrived;
    await first.orm.close();
    await em.nativeUpdate(Book, 1, { title: 'New' });
    await scout.drain();
    await orm.close();
    await late.land();
    startWorker(await other());
    await becomes('Book 2,Book 3,New');
  });
});
