import { EntitySchema } from '@mikro-orm/core';
import { defineSearchIndex, DrainTimeoutError, Scout, type DurableQueueOptions } from 'mikro-orm-scout';
import { makeEngine, sqliteStack, startApp } from '../support/app';
import { holdable, until } from '../support/gate';
import { Author, Book, bookFields, library, Tag } from '../support/library';
import { describeDurableQueues, startWorker, switchable } from '../support/queues';

const books = (count: number) => Array.from({ length: count }, (_, at) => ({ id: at + 1, title: `Book ${at + 1}` }));

describeDurableQueues('a durable queue', (stack, newQueue) => {
  /** Titles in `bad` cannot be indexed. `tries` lists every title that a document was made of. */
  async function start(options?: DurableQueueOptions) {
    const [queue, bad, tries] = [newQueue(), new Set<string>(), [] as string[]];
    const { engine: held, hold } = holdable(await makeEngine(stack.engine));
    const { engine, state } = switchable(held);
    function transform(title: string) {
      tries.push(title);
      if (bad.has(title)) throw new Error(`cannot use ${title}`);
      return title;
    }
    const fields = { ...bookFields, title: { query: true, transform } };
    const app = await startApp(stack, { ...library({ fields } as never), engine, queue: queue(options) });
    const stored = () => app.scout.search(Book).count();
    return { ...app, queue, bad, tries, hold, state, stored };
  }

  test('outlives the process that committed, and delivers nothing of a rollback', async () => {
    const { orm, em, open, stored } = await start();
    const [author, tag] = [em.create(Author, { name: 'Herbert' }), em.create(Tag, { name: 'sand' })];
    for (const book of books(3)) em.create(Book, { ...book, author, tags: [tag] });
    await em.flush();
    await em.nativeUpdate(Author, author.id, { name: 'Frank Herbert' });
    await em.nativeDelete(Book, 3);
    await em.begin();
    await em.insert(Book, { id: 9, title: 'Never' });
    await em.rollback();
    expect(await stored()).toBe(0);
    const later = Scout.of((await open()).em.fork());
    await orm.close();

    await later.drain();
    expect(await later.search(Book).orderBy({ id: 'asc' }).documents()).toMatchObject([
      { title: 'Book 1', 'author.name': 'Frank Herbert', 'tags.name': ['sand'] },
      { title: 'Book 2' },
    ]);
    expect(await later.status()).toMatchObject({ depth: 0, oldestAge: 0, failures: 0 });
  });

  test('shares rows between workers, in batches, each row once', async () => {
    const { em, scout, open, tries, writes, stored } = await start({ batchSize: 100 });
    await scout.createIndex(Book);
    await em.insertMany(Book, books(600));
    const workers = [startWorker(await open()), startWorker(await open())];
    await until(async () => (await stored()) === 600);
    await Promise.all(workers.map(({ stop }) => stop()));
    expect(tries.toSorted()).toEqual(
      books(600)
        .map(({ title }) => title)
        .sort(),
    );
    expect(writes.length).toBeLessThanOrEqual(12);
  });

  test('a worker that is stopped finishes the batch in hand, and so does one whose ORM closes', async () => {
    const { em, scout, open, hold, stored } = await start();
    for (const id of [1, 2]) {
      const [orm, write] = [await open({ closeTimeout: 30_000 }), hold()];
      const worker = startWorker(orm);
      await em.insert(Book, { id, title: 'Dune' });
      await write.arrived;
      let ended = false;
      const ending = (id === 1 ? worker.stop() : orm.close()).then(() => (ended = true));
      expect([(await scout.status()).depth, ended]).toEqual([1, false]);
      write.release();
      await ending;
      expect([await stored(), (await scout.status()).depth]).toEqual([id, 0]);
    }
  });

  test('takes over the batch of a worker that died, and not that of one that is slow', async () => {
    const { em, scout, open, hold, tries, values } = await start({ lease: 1000 });
    const [orm, write] = [await open({ closeTimeout: 0 }), hold()];
    void Scout.of(orm.em).work();
    await em.insert(Book, { id: 1, title: 'Dune' });
    await write.arrived;
    await expect(scout.drain({ timeout: 1500 })).rejects.toThrow(DrainTimeoutError);
    expect(tries).toEqual(['Dune']);
    await orm.close(true);
    expect(await values('title')).toEqual(['Dune']);
  });

  test('waits out an outage, which uses up no attempts and is reported once', async () => {
    const { orm, em, scout, state, failures, values } = await start({ attempts: 1 });
    state.down = true;
    startWorker(orm, 1);
    await em.insertMany(Book, books(2));
    await until(() => state.refused >= 8);
    const status = await scout.status();
    expect(status).toMatchObject({ depth: 2, failures: 0, indexes: [{ name: 'book', entity: 'Book', depth: 2 }] });
    expect(status.oldestAge).toBeGreaterThan(0);
    expect(status.oldestAge).toBeLessThan(60_000);
    state.down = false;
    expect(await values('title')).toEqual(['Book 1', 'Book 2']);
    const reported = failures.splice(0).map(({ key, kept, reason }) => [key, kept, reason]);
    expect(reported.sort()).toEqual([1, 2].map((key) => [key, true, 'The engine is down.']));
  });

  test('parks a row that keeps failing while the rest go on, until it is retried, cleared or changed', async () => {
    const { em, scout, bad, tries, failures, values } = await start({ attempts: 2 });
    const odd = "it's ? \\ $1 😀";
    for (const title of ['Book 1', 'Book 2', odd]) bad.add(title);
    await em.insertMany(Book, [...books(3), { id: 4, title: odd }]);
    expect(await values('title')).toEqual(['Book 3']);
    expect(tries.sort()).toEqual(['Book 1', 'Book 1', 'Book 2', 'Book 2', 'Book 3', odd, odd]);
    expect(
      failures
        .splice(0)
        .map(({ key, kept }) => `${key} ${kept}`)
        .sort(),
    ).toEqual(['1 false', '2 false', '4 false']);
    const parked = async () => (await scout.failures()).sort((a, b) => Number(a.key) - Number(b.key));
    expect(await parked()).toMatchObject([
      { entity: 'Book', key: 1, reason: 'Book.title: cannot use Book 1', id: expect.any(String) },
      { key: 2 },
      { key: 4, reason: `Book.title: cannot use ${odd}` },
    ]);
    expect(Math.abs(Date.now() - +(await parked())[0]!.failedAt)).toBeLessThan(60_000);
    expect(await scout.failures(Book, { limit: 2 })).toHaveLength(2);
    expect(await scout.status()).toMatchObject({ depth: 0, failures: 3 });

    bad.delete('Book 1');
    expect(await scout.retryFailures(Book)).toBe(3);
    expect(await values('title')).toEqual(['Book 1', 'Book 3']);
    await scout.searchable(Book, { id: 2 });
    await scout.drain();
    expect((await parked()).map(({ key }) => key)).toEqual([2, 4]);

    await em.nativeUpdate(Book, 2, { title: 'Mended' });
    expect(await values('title')).toEqual(['Book 1', 'Mended', 'Book 3']);
    expect(await scout.clearFailures(Book, { ids: ['nothing'] })).toBe(0);
    expect(await scout.clearFailures(Book, { ids: (await parked()).map(({ id }) => id) })).toBe(1);
    expect(await scout.status()).toMatchObject({ depth: 0, failures: 0 });
    expect(
      failures
        .splice(0)
        .map(({ key }) => key)
        .sort(),
    ).toEqual([2, 2, 4]);
  });

  test('keeps the order of changes and manual calls, though a slow worker holds the earlier one', async () => {
    const { em, scout, open, hold, values } = await start();
    await scout.createIndex(Book);
    startWorker(await open());
    async function overtake(first: () => Promise<unknown>, second: () => Promise<unknown>) {
      const write = hold();
      await first();
      await write.arrived;
      await second();
      await expect(scout.drain({ timeout: 200 })).rejects.toThrow(DrainTimeoutError);
      write.release();
      return values('title');
    }
    const remove = () => scout.unsearchable(em.getReference(Book, 1));
    expect(await overtake(() => em.insert(Book, { id: 1, title: 'Dune' }), remove)).toEqual([]);
    expect(await overtake(remove, () => em.nativeUpdate(Book, 1, { title: 'Back' }))).toEqual(['Back']);

    await em.transactional(async (inner) => {
      await Scout.of(inner).unsearchable(inner.getReference(Book, 1));
      await inner.transactional((nested) => nested.nativeUpdate(Book, 1, { title: 'Hidden' }));
    });
    expect(await values('title')).toEqual([]);
  });

  test('leaves the jobs of an index that only newer code maps', async () => {
    const { em, scout, open } = await start();
    const people = defineSearchIndex(Author);
    const newer = Scout.of((await open({ indexes: [...library().indexes, people] })).em.fork());
    await em.insert(Author, { id: 1, name: 'Herbert' });
    await newer.searchable(Author, {});
    await scout.drain();
    expect(await scout.status()).toMatchObject({ failures: 0 });
    await newer.drain();
    expect(await newer.search(people).keys()).toEqual([1]);
  });

  test('imports a table in ranges, for any key type', async () => {
    const keyTypes = {
      Numbered: { a: { type: 'integer', primary: true } },
      Named: { a: { type: 'string', primary: true } },
      Paired: { a: { type: 'integer', primary: true }, b: { type: 'string', primary: true } },
    };
    const entities = Object.entries(keyTypes).map(
      ([name, keys]) => new EntitySchema<any>({ name, properties: { ...keys, n: { type: 'integer' } } }),
    );
    const indexes = entities.map((entity) => defineSearchIndex(entity, { fields: { n: true } }));
    const { em, scout, values } = await startApp(stack, { entities, indexes, queue: newQueue()() });
    const numbers = Array.from({ length: 23 }, (_, n) => n);
    const text = (n: number) => `${['a b', 'É', 'z.', '~', 'Q?'][n % 5]}${n}`;
    const keys = [
      (n: number) => ({ a: n * n + 5 }),
      (n: number) => ({ a: text(n) }),
      (n: number) => ({ a: n % 3, b: text(n) }),
    ];
    for (const [at, entity] of entities.entries()) {
      await scout.withoutSyncing(() =>
        em.insertMany(
          entity,
          numbers.map((n) => ({ ...keys[at]!(n), n })),
        ),
      );
      const stored = async () =>
        (await values('n', scout.indexes(entity)[0]!.name)).sort((a, b) => Number(a) - Number(b));
      expect(await scout.import(entity, { queue: true, chunk: 2, where: { n: { $lt: 3 } } })).toMatchObject({
        queued: 3,
      });
      expect(await stored()).toEqual([0, 1, 2]);
      const synced: unknown[] = [];
      const stop = scout.on('synced', ({ upserted }) => synced.push(...upserted));
      expect(await scout.import(entity, { queue: true, chunk: 5 })).toMatchObject({ queued: 23, imported: 0 });
      expect((await scout.status()).depth).toBe(5);
      expect(await stored()).toEqual(numbers);
      expect(synced).toHaveLength(23);
      stop();
    }
  });
});

describe('the memory queue', () => {
  test('gives its status, and parks what fails', async () => {
    const { engine, state } = switchable(await makeEngine('embedded'));
    let broken = true;
    const value = ({ id }: Book) => (id === 2 && broken ? Promise.reject(new Error('not yet')) : 'fine');
    const fields = { note: { type: 'string', value } } as const;
    const { em, scout, failures, values } = await startApp(sqliteStack, { ...library({ fields }), engine });
    state.down = true;
    await em.insertMany(Book, books(2));
    await until(async () => (await scout.status()).oldestAge > 0);
    expect(await scout.status()).toMatchObject({ queue: 'memory', depth: 2, failures: 0 });
    state.down = false;
    expect(await values('id')).toEqual(['1']);
    expect(await scout.failures()).toMatchObject([{ entity: 'Book', key: 2, reason: 'Book.note: not yet' }]);
    broken = false;
    expect(await scout.retryFailures()).toBe(1);
    expect(await values('id')).toEqual(['1', '2']);
    expect(await scout.status()).toMatchObject({ depth: 0, oldestAge: 0, failures: 0 });
    expect(failures.splice(0).filter(({ kept }) => !kept)).toHaveLength(1);
  });

  test('names the queues that have workers and triggers', async () => {
    const { scout } = await startApp(sqliteStack, library());
    const fix = 'the memory queue lives in one. Give Scout.with() queue: outbox() or bullmq().';
    await expect(scout.work()).rejects.toThrow(`A worker needs a queue that processes share, and ${fix}`);
    await expect(scout.import(Book, { queue: true })).rejects.toThrow(fix);
    expect(() => scout.triggers()).toThrow('outbox({ triggers: true })');
    await expect(scout.work({ concurrency: 0 })).rejects.toThrow("'concurrency' must be a whole number above 0");
  });
});
