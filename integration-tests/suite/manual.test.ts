import { ref } from '@mikro-orm/core';
import { QueryError, Scout } from 'mikro-orm-scout';
import { describeStacks, startApp } from '../support/app';
import { gate } from '../support/gate';
import { Author, Book, library, Tag } from '../support/library';

const add = (em, title) => em.persist(em.create(Book, { title })).flush();

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'manual sync', (stack) => {
  async function start() {
    const app = await startApp(stack, library({ when: { published: true } }));
    const author = app.em.create(Author, { name: 'Ann' });
    const books = ['A', 'B', 'C'].map((title) => app.em.create(Book, { title, author, published: title !== 'C' }));
    await app.em.flush();
    return { ...app, author, books };
  }

  test('entities passed directly override `when`, and conditions respect it', async () => {
    const { scout, books, values } = await start();
    await scout.searchable(books[2]);
    expect(await values('title')).toEqual(['A', 'B', 'C']);
    await scout.searchable(Book, {});
    expect(await values('title')).toEqual(['A', 'B']);
  });

  test('entities may be one, a list, a reference, or a collection that is not loaded', async () => {
    const { em, scout, books, values } = await start();
    await scout.unsearchable(books.slice(0, 1));
    expect(await values('title')).toEqual(['B']);
    await scout.unsearchable(ref(books[1]));
    expect(await values('title')).toEqual([]);
    await scout.searchable((await em.fork().findOneOrFail(Author, 1)).books);
    expect(await values('title')).toEqual(['A', 'B', 'C']);
    await scout.unsearchable(Book, { author: { name: 'Ann' }, title: { $ne: 'B' } });
    expect(await values('title')).toEqual(['B']);
  });

  test('a removal is not undone by a change that was committed before it', async () => {
    const { em, scout, author, books, values } = await start();
    await scout.drain();
    author.name = 'Bob';
    await em.flush();
    await scout.unsearchable(books[0]);
    expect([await values('title'), await values('author.name')]).toEqual([['B'], ['Bob']]);
  });

  test('a manual call wins over the flush of its own transaction', async () => {
    const { em, values } = await start();
    await em.transactional(async (tx) => {
      const draft = await tx.findOneOrFail(Book, { title: 'C' });
      draft.title = 'C2';
      await Scout.of(tx).searchable(draft);
    });
    expect(await values('title')).toEqual(['A', 'B', 'C2']);
  });

  test("a removal by condition keeps to the caller's filters", async () => {
    const filters = { mine: { cond: ({ year }) => ({ year }), entity: ['Book'], default: true } };
    const { em, scout, values } = await startApp(stack, { ...library(), orm: { filters } });
    for (const year of [1, 2]) em.create(Book, { title: `of ${year}`, year });
    await em.flush();
    em.setFilterParams('mine', { year: 1 });
    await scout.unsearchable(Book, {});
    expect(await values('title')).toEqual(['of 2']);
  });

  test('a condition over many rows is read and sent in chunks', async () => {
    const { em, scout, writes, queries, settle } = await startApp(stack, library());
    await scout.withoutSyncing(() =>
      em.insertMany(
        Book,
        Array.from({ length: 2100 }, (_, n) => ({ title: `t${n}`, year: n })),
      ),
    );
    await settle();
    await scout.searchable(Book, { year: { $gte: 50 } });
    expect(queries.filter((query) => /select distinct.* limit /.test(query))).toHaveLength(3);
    await scout.drain();
    expect(await scout.search(Book).count()).toBe(2050);
    expect(writes.length).toBeLessThanOrEqual(7);
    await scout.unsearchable(Book, { year: { $lt: 2090 } });
    await scout.drain();
    expect(await scout.search(Book).count()).toBe(10);
  });

  test('bad input is refused with the fix', async () => {
    const { em, scout } = await startApp(stack, library());
    await expect(scout.searchable(em.create(Book, { title: 'A' }))).rejects.toThrow(
      'no primary key yet. Flush it first',
    );
    await expect(scout.unsearchable(Book)).rejects.toThrow('For all rows, pass {} as the condition');
    await expect(scout.searchable([{ id: 1 }])).rejects.toThrow(QueryError);
    await expect(scout.searchable(em.getReference(Tag, 1))).rejects.toThrow(
      'Tag is not searchable. The searchable entities are: Book.',
    );
    await expect(scout.withoutSyncing(Book as never)).rejects.toThrow('withoutSyncing([Book], work)');
    await expect(scout.withoutSyncing((() => {}) as never, [Book] as never)).rejects.toThrow(
      'withoutSyncing([Book], work)',
    );
  });

  test('withoutSyncing is scoped to its own call, nests, and ends when it throws', async () => {
    const { em, scout, values } = await startApp(stack, library());
    const [inside, outside] = [gate(), gate()];
    let later;
    const paused = scout.withoutSyncing(async () => {
      await scout.withoutSyncing(() => add(em.fork(), 'nested'));
      await add(em.fork(), 'after nested');
      later = outside.opened.then(() => paused).then(() => add(em.fork(), 'outlived'));
      inside.open();
      await outside.opened;
      return 42;
    });
    await inside.opened;
    await add(em, 'concurrent');
    outside.open();
    expect(await paused).toBe(42);
    await later;
    await expect(scout.withoutSyncing(() => Promise.reject(new Error('no')))).rejects.toThrow('no');
    await add(em, 'after');
    expect(await values('title')).toEqual(['concurrent', 'outlived', 'after']);
  });

  test('withoutSyncing may name entities, and lets manual calls through', async () => {
    const { em, scout, author, books, values } = await start();
    await scout.drain();
    const rename = (name) => () => em.assign(author, { name }) && em.flush();
    await scout.withoutSyncing([Book], rename('by Book'));
    await scout.withoutSyncing(Author, rename('by Author'));
    expect(await values('author.name')).toEqual(['Ann', 'Ann']);
    await scout.withoutSyncing([Tag], rename('Bob'));
    expect(await values('author.name')).toEqual(['Bob', 'Bob']);
    await scout.withoutSyncing(() => scout.unsearchable(books[0]));
    expect(await values('title')).toEqual(['B']);
  });
});
