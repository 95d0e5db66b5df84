import { RequestContext } from '@mikro-orm/core';
import { immediate, Scout } from 'mikro-orm-scout';
import { describeStacks, startApp } from '../support/app';
import { Author, Book, library, Tag } from '../support/library';

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'live sync', (stack) => {
  test('create, update and delete reach the index', async () => {
    const { em, scout, documents, values } = await startApp(stack, library());
    const book = em.create(Book, { title: 'Dune', year: 1965, author: { name: 'Herbert' }, tags: [{ name: 'sand' }] });
    await em.flush();
    expect(await documents()).toEqual([
      { id: '1', title: 'Dune', year: 1965, 'author.name': 'Herbert', 'tags.name': ['sand'] },
    ]);
    expect(await scout.search(Book, 'herb').get()).toEqual([book]);

    book.title = 'Dune Messiah';
    await em.flush();
    expect(await values('title')).toEqual(['Dune Messiah']);

    await em.remove(book).flush();
    expect(await documents()).toEqual([]);
  });

  test('a row removed or changed through a reference is followed', async () => {
    const { em, settle, values } = await startApp(stack, library());
    em.create(Book, { id: 1, title: 'A' });
    em.create(Book, { id: 2, title: 'B' });
    await em.flush();
    await settle();
    em.remove(em.getReference(Book, 1));
    em.getReference(Book, 2).title = 'C';
    await em.flush();
    expect(await values('title')).toEqual(['C']);
  });

  test('each way to get an entity manager indexes its write once', async () => {
    const { orm, settle, writes, values } = await startApp(stack, library());
    const write = (em, title) => em.persist(em.create(Book, { title })).flush();
    const ways = {
      fork: () => write(orm.em.fork(), 'fork'),
      transactional: () => orm.em.transactional((em) => write(em, 'transactional')),
      context: () => RequestContext.create(orm.em, () => write(orm.em, 'context')),
      fresh: () => write(orm.em.fork({ freshEventManager: true }), 'fresh'),
      cloned: () => write(orm.em.fork({ cloneEventManager: true }), 'cloned'),
    };
    for (const way of Object.values(ways)) {
      await way();
      await values('title');
      expect(writes).toEqual(['upsert']);
      await settle();
    }
    expect(await values('title')).toEqual(Object.keys(ways));
  });

  test("the caller's unit of work and other subscribers are left alone", async () => {
    const { em, settle, values } = await startApp(stack, { ...library(), queue: immediate() });
    em.create(Book, { title: 'A', author: { name: 'Ann' } });
    em.create(Book, { title: 'B', author: { name: 'Bob' } });
    await em.flush();
    await settle();
    const seen = [];
    em.getEventManager().registerSubscriber({
      afterFlush: ({ uow }) => void seen.push(...uow.getChangeSets().map(({ payload }) => payload.title)),
    });
    const books = await em.find(Book, {}, { orderBy: { id: 1 } });
    const managed = em.getUnitOfWork().getIdentityMap().keys();
    for (const book of books) book.title += '2';
    await em.flush();
    expect(await values('author.name')).toEqual(['Ann', 'Bob']);
    expect(seen).toEqual(['A2', 'B2']);
    expect(em.getUnitOfWork().getIdentityMap().keys()).toEqual(managed);
    expect(books.map(({ author }) => author.name)).toEqual([undefined, undefined]);
  });

  test('upserts are indexed whole, unless their transaction rolls back', async () => {
    const { em, settle, writes, documents } = await startApp(stack, library());
    em.create(Book, { title: 'Old', isbn: 'a', year: 1999, author: { name: 'Ann' } });
    await em.flush();
    await settle();
    await em.upsertMany(Book, [
      { isbn: 'a', title: 'Changed' },
      { isbn: 'b', title: 'New' },
    ]);
    const expected = [
      { id: '1', title: 'Changed', year: 1999, 'author.name': 'Ann', 'tags.name': [] },
      { id: expect.any(String), title: 'New', 'tags.name': [] },
    ];
    expect(await documents()).toEqual(expected);
    expect(writes).toEqual(['upsert']);

    await settle();
    const failing = em.transactional(async (tx) => {
      await tx.upsertMany(Book, [
        { isbn: 'a', title: 'Lost' },
        { isbn: 'c', title: 'Lost too' },
      ]);
      throw new Error('undo');
    });
    await expect(failing).rejects.toThrow('undo');
    expect(await documents()).toEqual(expected);
    expect(writes).toEqual([]);
  });

  test('an upsert that gives a row another primary key leaves no document under the old one', async () => {
    const { em, settle, values } = await startApp(stack, library());
    await em.upsert(Book, { id: 1, isbn: 'a', title: 'First' });
    await settle();
    await em.upsert(
      Book,
      { id: 7, isbn: 'a', title: 'Second' },
      { onConflictFields: ['isbn'], onConflictMergeFields: ['id', 'title'] },
    );
    expect(await values('id')).toEqual(['7']);
  });

  test('live sync and import make the same document, however little was loaded', async () => {
    const { em, scout, settle, documents } = await startApp(stack, library());
    await scout.withoutSyncing(() => {
      const tags = [3, 1, 2].map((id) => em.create(Tag, { id, name: `t${id}` }));
      em.create(Book, {
        title: 'Dune',
        subtitle: 'One',
        year: 1965,
        author: em.create(Author, { name: 'Herbert' }),
        tags,
      });
      return em.flush();
    });
    await scout.import(Book);
    const [imported] = await documents();
    expect(imported['tags.name']).toEqual(['t1', 't2', 't3']);
    await settle();
    (await em.findOneOrFail(Book, 1, { fields: ['title'] })).title = 'Arrakis';
    await em.flush();
    expect(await documents()).toEqual([{ ...imported, title: 'Arrakis' }]);
  });

  test('a cleared field loses its old value, and a row with nulls is taken', async () => {
    const { em, scout, documents } = await startApp(stack, library());
    const book = em.create(Book, { title: 'Dune', subtitle: 'desert', author: { name: 'Herbert' } });
    await em.flush();
    await scout.drain();
    expect(await scout.search(Book, 'desert herbert').count()).toBe(1);
    em.assign(book, { subtitle: null, author: null });
    em.create(Book, { title: 'Emma', subtitle: null, author: null });
    await em.flush();
    expect(await documents()).toEqual([
      { id: '1', title: 'Dune', 'tags.name': [] },
      { id: '2', title: 'Emma', 'tags.name': [] },
    ]);
    expect([await scout.search(Book, 'desert').count(), await scout.search(Book, 'herbert').count()]).toEqual([0, 0]);
  });

  test('a flush without a transaction is followed, even when it fails halfway', async () => {
    const { em, orm, values } = await startApp(stack, { ...library(), orm: { implicitTransactions: false } });
    const first = em.create(Book, { title: 'A', isbn: 'a', tags: [{ name: 'x' }] });
    const second = em.create(Book, { title: 'B', isbn: 'b' });
    await em.flush();
    expect(await values('tags.name')).toEqual([['x'], []]);
    em.create(Book, { title: 'C' });
    second.isbn = first.isbn;
    await expect(em.flush()).rejects.toThrow();
    expect(await orm.em.fork().count(Book)).toBe(3);
    expect(await values('title')).toEqual(['A', 'B', 'C']);
  });

  test('a global result cache does not serve old rows to the index', async () => {
    const { em, values } = await startApp(stack, { ...library(), orm: { resultCache: { global: 60_000 } } });
    const book = em.create(Book, { title: 'A', author: { name: 'Ann' } });
    await em.flush();
    expect(await values('author.name')).toEqual(['Ann']);
    book.title = 'B';
    book.author.name = 'Bob';
    await em.flush();
    expect([await values('title'), await values('author.name')]).toEqual([['B'], ['Bob']]);
  });

  test('the synced event names the rows, and a listener that throws stops nothing', async () => {
    const { em, scout, prefix, logs, values } = await startApp(stack, library());
    const events = [];
    scout.on('synced', () => Promise.reject(new Error('listener trouble')));
    const stop = Scout.of(em).on('synced', (event) => events.push(event));
    const book = em.create(Book, { title: 'A' });
    await em.flush();
    await scout.drain();
    await em.remove(book).flush();
    await scout.drain();
    stop();
    await em.persist(em.create(Book, { title: 'B' })).flush();
    expect(await values('title')).toEqual(['B']);
    const index = { entity: 'Book', index: `${prefix}book` };
    expect(events).toEqual([
      { ...index, upserted: [1], removed: [] },
      { ...index, upserted: [], removed: [1] },
    ]);
    expect(logs.join()).toContain("A listener of 'synced' threw: listener trouble");
    expect(() => scout.on('syncd' as never, () => {})).toThrow("Did you mean 'synced'?");
  });
});
