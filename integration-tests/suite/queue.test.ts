import { setTimeout as sleep } from 'node:timers/promises';
import { DrainTimeoutError, EngineError, EngineUnavailableError, immediate, memory, Scout } from 'mikro-orm-scout';
import { typesense } from 'mikro-orm-scout/typesense';
import { afterTest, describeStacks, makeEngine, sqliteStack, startApp } from '../support/app';
import { gate, holdable, intercepted, until } from '../support/gate';
import { Book, library } from '../support/library';
import { startProxy } from '../support/proxy';
import { switchable } from '../support/queues';
import { describeTypesense, startTypesense, typesenseServer } from '../support/typesense';

const add = (em, ...titles) => em.persist(titles.map((title) => em.create(Book, { title }))).flush();
const many = (count) => Array.from({ length: count }, (_, n) => `t${n}`);
const quick = { retryDelay: 2, maxRetryDelay: 20 };

describe('the memory queue', () => {
  test('coalesces the changes of a row that come while it is in flight', async () => {
    const { engine, hold } = holdable(await makeEngine('embedded'));
    const { em, writes, values } = await startApp(sqliteStack, { ...library(), engine });
    const held = hold();
    const book = em.create(Book, { title: 'v0' });
    await em.flush();
    await held.arrived;
    for (const title of many(20)) await em.persist(em.assign(book, { title })).flush();
    expect(writes).toHaveLength(1);
    held.release();
    expect(await values('title')).toEqual(['t19']);
    // The first write, its correction, and the one job that the twenty changes became.
    expect(writes).toHaveLength(3);
  });

  test('sends batches of the given size, no more at once than allowed', async () => {
    const sizes = [];
    const release = gate();
    const engine = intercepted(await makeEngine('embedded'), async (_name, call, [, documents]) => {
      sizes.push(documents.length);
      await release.opened;
      return call();
    });
    const { em, values } = await startApp(sqliteStack, {
      ...library(),
      engine,
      queue: memory({ batchSize: 10, concurrency: 3 }),
    });
    await add(em, ...many(55));
    await until(() => sizes.length >= 3);
    await sleep(50);
    expect(sizes).toEqual([10, 10, 10]);
    release.open();
    expect(await values('title')).toHaveLength(55);
    expect(sizes).toEqual([10, 10, 10, 10, 10, 5]);
  });

  test('reports a refusal with its rows, and goes on', async () => {
    let refusing = true;
    const engine = intercepted(await makeEngine('embedded'), (_name, call) =>
      refusing ? Promise.reject(new EngineError('Forbidden')) : call(),
    );
    const { em, scout, failures, values } = await startApp(sqliteStack, { ...library(), engine });
    await add(em, 'A', 'B');
    await scout.drain();
    expect(failures.splice(0)).toMatchObject(
      [1, 2].map((key) => ({ entity: 'Book', key, reason: 'Forbidden', kept: false })),
    );
    refusing = false;
    await add(em, 'C');
    expect(await values('title')).toEqual(['C']);
  });

  test('past its bound in an outage, it trades the keys for a resync and loses nothing', async () => {
    let down = false;
    const engine = intercepted(await makeEngine('embedded'), (_name, call) =>
      down ? Promise.reject(new EngineUnavailableError('down')) : call(),
    );
    const { em, scout, failures, values } = await startApp(sqliteStack, {
      ...library(),
      engine,
      queue: memory({ ...quick, maxPending: 10 }),
    });
    await add(em, 'gone', 'kept');
    await scout.drain();
    down = true;
    await em.remove(em.getReference(Book, 1)).flush();
    await until(() => failures.length > 0);
    await add(em, ...many(600));
    await expect(scout.drain({ timeout: 50 })).rejects.toThrow(DrainTimeoutError);
    expect(failures.splice(0)).toMatchObject([
      { key: 1, reason: 'down', kept: true },
      { reason: expect.stringContaining('More than 10 changes (maxPending)'), kept: true },
    ]);
    down = false;
    expect(await values('title')).toEqual(['kept', ...many(600)]);
  });

  test('keeps an override when it trades the keys around it for a resync', async () => {
    const { engine, state } = switchable(await makeEngine('embedded'));
    const queue = memory({ ...quick, maxPending: 10 });
    const { em, scout, failures, values } = await startApp(sqliteStack, { ...library(), engine, queue });
    await add(em, 'hidden');
    await scout.drain();
    state.down = true;
    await scout.unsearchable(em.getReference(Book, 1));
    await until(() => failures.length > 0);
    await add(em, ...many(20));
    state.down = false;
    expect(await values('title')).toEqual(many(20));
    expect(failures.splice(0).map(({ kept }) => kept)).toEqual([true, true]);
  });

  test('refuses bad options', () => {
    expect(() => memory({ batchsize: 1 } as never)).toThrow(
      "memory(): unknown option 'batchsize'. Did you mean 'batchSize'?",
    );
    expect(() => immediate({ concurrency: 0 })).toThrow("'concurrency' must be a whole number above 0, not 0");
  });
});

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'waiting for the index', (stack) => {
  test('immediate() makes every kind of commit wait', async () => {
    const { em, scout } = await startApp(stack, { ...library(), queue: immediate() });
    const commits = [
      () => add(em, 'flush'),
      () => em.transactional((tx) => add(tx, 'transactional')),
      () => em.insert(Book, { title: 'insert' }),
      () => em.upsert(Book, { id: 9, title: 'upsert' }),
    ];
    for (const [done, commit] of commits.entries()) {
      await commit();
      expect(await scout.search(Book).count()).toBe(done + 1);
    }
  });

  test('orm.close() drains what is committed while it waits, too', async () => {
    const { engine, hold } = holdable(await makeEngine(stack.engine));
    const { open, values } = await startApp(stack, { ...library(), engine });
    const orm = await open({ closeTimeout: 20_000, queue: memory({ concurrency: 1 }) });
    const held = hold();
    await add(orm.em.fork(), 'A');
    await held.arrived;
    const waiting = Scout.of(orm.em).drain();
    const closing = orm.close();
    await add(orm.em.fork(), 'B');
    held.release();
    await Promise.all([waiting, closing]);
    expect(await values('title')).toEqual(['A', 'B']);
  });

  test('orm.close() drains', async () => {
    const { open, values } = await startApp(stack, library());
    const orm = await open({ closeTimeout: 20_000 });
    await add(orm.em.fork(), ...many(600));
    await orm.close();
    expect(await values('title')).toHaveLength(600);
  });
});

describeTypesense('trouble with Typesense', () => {
  const stack = { ...sqliteStack, engine: 'typesense' } as const;
  const isImport = ({ path }) => path.includes('/import');

  async function behindProxy(queue) {
    const proxy = await startProxy(typesenseServer().url);
    afterTest(() => proxy.close());
    const engine = await makeEngine('typesense', { url: proxy.url, timeout: 1500 });
    const app = await startApp(stack, { ...library(), engine, queue });
    await app.scout.createIndex(Book);
    return { ...app, proxy };
  }

  test.each([
    ['memory', memory],
    ['immediate', immediate],
  ])('on the %s queue, three 503s and a late reply end in one document', async (_name, queue) => {
    const { em, proxy, failures, values } = await behindProxy(queue(quick));
    const late = gate();
    let imports = 0;
    proxy.intercept(async (request, forward) => {
      if (isImport(request) && ++imports <= 3) return { status: 503, body: '{"message":"Not Ready or Lagging"}' };
      const reply = await forward();
      if (isImport(request) && imports === 4) await late.opened;
      return reply;
    });
    await add(em, 'A');
    expect(await values('title')).toEqual(['A']);
    expect(imports).toBe(5);
    expect(failures.splice(0).filter(({ kept }) => !kept)).toEqual([]);
    late.open();
  });

  test('import retries too', async () => {
    const { em, scout, proxy } = await behindProxy(memory());
    await scout.withoutSyncing(() => add(em, 'A', 'B'));
    let imports = 0;
    proxy.intercept((request, forward) => (isImport(request) && ++imports <= 2 ? 'drop' : forward()));
    expect(await scout.import(Book)).toMatchObject({ imported: 2, failed: 0 });
    expect(imports).toBe(3);
  });

  test('an application starts and commits while the server is down, and catches up', async () => {
    const server = await startTypesense();
    afterTest(() => server.dispose());
    await server.stop();
    const engine = typesense({ url: server.url, apiKey: server.apiKey });
    const { em, failures, values } = await startApp(sqliteStack, { ...library(), engine, queue: immediate(quick) });
    await add(em, 'A');
    await add(em, 'B');
    expect(await em.count(Book)).toBe(2);
    expect(failures.splice(0)).toMatchObject([{ entity: 'Book', key: 1, kept: true }]);
    await server.start();
    expect(await values('title')).toEqual(['A', 'B']);
  }, 60_000);

  test('orm.close() gives up on a server that hangs, and names what is lost', async () => {
    const { open, proxy, failures, queries } = await behindProxy(memory());
    const never = gate();
    proxy.intercept(async () => never.opened.then(() => 'drop' as const));
    const orm = await open({ closeTimeout: 100 });
    await add(orm.em.fork(), 'A');
    const waiting = Scout.of(orm.em)
      .drain()
      .catch((error) => error.message);
    await orm.close();
    expect(await waiting).toBe('The ORM was closed.');
    expect(failures.splice(0)).toMatchObject([
      { key: 1, kept: false, reason: expect.stringContaining('closed before') },
    ]);
    queries.length = 0;
    never.open();
    await sleep(200);
    expect(queries).toEqual([]);
  });
});
