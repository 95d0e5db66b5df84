import { setTimeout as sleep } from 'node:timers/promises';
import { EngineUnavailableError, Scout } from 'mikro-orm-scout';
import { afterTest, describeStacks, makeEngine, sqliteStack, startApp } from '../support/app';
import { gate, intercepted } from '../support/gate';
import { Book, library } from '../support/library';
import { startProxy } from '../support/proxy';
import { Label, Product, Review } from '../support/shop';
import { startShop } from '../support/stocked-shop';
import { describeTypesense, typesenseServer } from '../support/typesense';

describeTypesense('an older write never stays on top', () => {
  const second = [
    ['an edit', (em) => em.nativeUpdate(Book, 1, { title: 'new' }), ['new']],
    ['a delete', (em) => em.nativeDelete(Book, 1), []],
  ] as const;

  describe.each(['one process', 'two processes'])('in %s', (processes) => {
    test.each(second)('when %s overtakes it', async (_name, overtake, expected) => {
      const proxy = await startProxy(typesenseServer().url);
      afterTest(() => proxy.close());
      const engine = await makeEngine('typesense', { url: proxy.url });
      const { em, open, values } = await startApp({ ...sqliteStack, engine: 'typesense' }, { ...library(), engine });
      const [arrival, release] = [gate(), gate()];
      proxy.intercept(async ({ body }, forward) => {
        if (body.includes('"old"')) await Promise.all([arrival.open(), release.opened]);
        return forward();
      });
      const other = processes === 'one process' ? em : (await open()).em.fork();
      await em.insert(Book, { id: 1, title: 'old' });
      await arrival.opened;
      await overtake(other);
      if (other !== em) await Scout.of(other).drain();
      release.open();
      expect(await values('title')).toEqual(expected);
    });
  });
});

test('a row that changes during every write is written until it rests', async () => {
  let edits = 0;
  const engine = intercepted(await makeEngine('embedded'), async (_name, call) => {
    if (edits < 10) await app.em.execute('update book set title = ?', [`v${++edits}`]);
    return call();
  });
  const app = await startApp(sqliteStack, { ...library(), engine });
  await app.em.insert(Book, { title: 'v0' });
  expect(await app.values('title')).toEqual(['v10']);
});

test('a row that a fan-out wrote is synced again after a failure, though it no longer holds the related row', async () => {
  let trouble;
  const engine = intercepted(await makeEngine('embedded'), async (_name, call) => {
    const due = trouble;
    trouble = undefined;
    return due ? due(call) : call();
  });
  const { em, scout, values } = await startApp(sqliteStack, { ...library(), engine });
  const book = em.create(Book, { title: 'A', author: { name: 'Ann' } });
  await em.flush();
  await scout.drain();
  trouble = async (call) => {
    await em.execute('update book set author_id = null');
    await call();
    throw new EngineUnavailableError('timed out');
  };
  book.author.name = 'Bob';
  await em.flush();
  expect(await values('author.name')).toEqual([undefined]);
});

test.each(['succeeds', 'fails'])(
  'a stale write that %s gives back the custom key that another row has taken',
  async (ending) => {
    const real = await makeEngine('embedded');
    let first = true;
    const engine = intercepted(real, async (_name, call) => {
      if (!first) return call();
      first = false;
      await other.transactional(async (tx) => {
        await tx.nativeUpdate(Book, 1, { isbn: 'y' });
        await tx.insert(Book, { id: 2, isbn: 'x', title: 'Second' });
      });
      await Scout.of(other).drain();
      const result = await call();
      if (ending === 'fails') throw new EngineUnavailableError('timed out');
      return result;
    });
    const { em, open, documents } = await startApp(sqliteStack, { ...library({ key: 'isbn' }), engine });
    const other = (await open()).em.fork();
    await em.insert(Book, { id: 1, isbn: 'x', title: 'First' });
    expect(await documents()).toMatchObject([
      { id: 'x', title: 'Second' },
      { id: 'y', title: 'First' },
    ]);
  },
);

describeStacks(['postgresql', 'mariadb'], 'a write that waits for another transaction', (stack) => {
  test.each([
    [
      'a delete sees the tie that it made',
      (em) => em.insert(Product, { id: 4, name: 'x', seller: 1, labels: [2] }),
      (em) => em.nativeDelete(Label, 2),
      'labels.name',
      [['label1'], ['label1'], [], []],
      [4],
    ],
    [
      'a relink sees the parent that it set',
      (em) => em.nativeUpdate(Review, 1, { product: 2 }),
      (em) => em.nativeUpdate(Review, 1, { product: 3 }),
      'reviews.body',
      [[], [], ['review1']],
      [2, 3],
    ],
  ])('%s', async (_name, first, waiting, field, values, synced) => {
    const { em, scout, after } = await startShop(stack);
    // With the first write unseen, only the second one's own look can name the rows that it touched.
    await em.begin();
    await scout.withoutSyncing(() => first(em));
    const result = after(waiting, field);
    await sleep(150);
    await em.commit();
    expect((await result).synced).toEqual(synced);
    await scout.searchable(Product, 1);
    expect((await after(() => {}, field)).values).toEqual(values);
  });
});
