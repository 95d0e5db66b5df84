import { sharedByBlock } from '../support/app';
import { describeDatabases } from '../support/databases';
import { Author, Book, library, Tag } from '../support/library';
import { picky, start } from './testing/start';

describeDatabases(['sqlite', 'postgresql'], 'the transactional mode', (database) => {
  const app = sharedByBlock(async () => {
    const started = await start(database, { ...library(picky), transactional: true });
    await started.add('Emma', { author: { name: 'Austen' }, tags: [{ name: 'classic' }] });
    await started.scout.withoutSyncing(() => started.add('Unindexed'));
    return started;
  });
  const emma = () => app().em.findOneOrFail(Book, { title: 'Emma' }, { populate: ['author', 'tags'] });
  let before: unknown;

  beforeEach(async () => {
    before = await app().documents();
    app().em.clear();
    app().search.clearHistory();
    await app().em.begin();
  });

  afterEach(async () => {
    await app().em.rollback();
    expect(await app().documents()).toEqual(before);
    app().search.assertNothingSynced();
  });

  test('a flush is found, until the rollback', async () => {
    const { scout, search, add } = app();
    const book = await add('Dune');
    expect(await scout.search(Book, 'dune').get()).toEqual([book]);
    search.assertSynced(book, { title: 'Dune' });
    await scout.drain();
  });

  test('updates, relations and deletes', async () => {
    const { em, search, titles } = app();
    const book = await emma();
    book.author!.name = 'Bell';
    await em.flush();
    expect(await titles('bell')).toEqual(['Emma']);
    book.tags.set([em.create(Tag, { name: 'comedy' })]);
    await em.flush();
    search.assertSynced(book, { 'tags.name': ['comedy'] });
    await em.remove(book).flush();
    search.assertRemoved(book);
  });

  test('savepoints that commit and roll back', async () => {
    const { em, search, titles, add } = app();
    await em.transactional((inner) => add('Kept', {}, inner));
    const failing = em.transactional(async (inner) => {
      await inner.nativeUpdate(Book, { title: 'Kept' }, { title: 'Renamed' });
      await inner.transactional((innermost) => add('Lost', {}, innermost));
      expect(await titles()).toEqual(['Emma', 'Lost', 'Renamed']);
      throw new Error('undo');
    });
    await expect(failing).rejects.toThrow('undo');
    expect(await titles()).toEqual(['Emma', 'Kept']);
    search.assertNothingSynced(Book, { title: 'Lost' });
  });

  test('a savepoint that the database fails', async () => {
    const { em, titles, add } = app();
    const failing = em.transactional(async (inner) => {
      await add('First', { isbn: '1' }, inner);
      await add('Second', { isbn: '1' }, inner);
    });
    await expect(failing).rejects.toThrow(/unique/i);
    expect(await titles()).toEqual(['Emma']);
  });

  test('native writes and upserts, also side by side', async () => {
    const { em, titles } = app();
    await Promise.all(['A', 'B'].map((title) => em.insert(Book, { title, published: true })));
    await em.upsert(Book, { isbn: '9', title: 'C', published: true });
    await em.nativeDelete(Book, { title: 'A' });
    await em.nativeUpdate(Author, {}, { name: 'Bell' });
    expect(await titles()).toEqual(['B', 'C', 'Emma']);
    expect(await titles('bell')).toEqual(['Emma']);
  });

  test('manual calls', async () => {
    const { em, scout, titles, add } = app();
    await scout.searchable(await add('Draft', { published: false }));
    await scout.unsearchable(await emma());
    await scout.searchable(Book, { title: 'Unindexed' });
    expect(await titles()).toEqual(['Draft', 'Unindexed']);
    await scout.follow(Book, { title: 'Unindexed' }, () =>
      (em as any).execute("update book set title = 'Raw' where title = 'Unindexed'"),
    );
    expect(await titles()).toEqual(['Draft', 'Raw']);
  });

  test('an import reads inside the transaction', async () => {
    const { scout, titles, add } = app();
    await scout.withoutSyncing(() => add('Quiet'));
    expect(await scout.import(Book, { fresh: true, chunk: 2 })).toMatchObject({ imported: 3 });
    expect(await titles()).toEqual(['Emma', 'Quiet', 'Unindexed']);
  });

  test.each(['flush', 'deleteIndex'] as const)('%s is taken back too', async (method) => {
    await app().scout[method](Book);
    expect(await app().titles()).toEqual([]);
  });

  test('a failure outlasts the rollback', async () => {
    const { em, search, add } = app();
    await add('Bad');
    await em.rollback();
    await em.begin();
    expect(() => search.clearHistory()).toThrow('a bad title');
  });

  if (database.name === 'postgresql') {
    test('what another connection commits meanwhile stays', async () => {
      const { orm, em, titles, add } = app();
      (await emma()).year = 1815;
      await em.flush();
      const other = orm.em.fork();
      await add('Elsewhere', {}, other);
      await other.nativeUpdate(Author, {}, { name: 'Jane Austen' });
      await em.rollback();
      expect(await titles()).toEqual(['Elsewhere', 'Emma']);
      expect(await titles('jane')).toEqual(['Emma']);
      await other.nativeDelete(Book, { title: 'Elsewhere' });
      await other.nativeUpdate(Author, {}, { name: 'Austen' });
      app().search.clearHistory();
      await em.begin();
    });
  }
});
