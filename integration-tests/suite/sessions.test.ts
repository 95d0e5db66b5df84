import { RequestContext } from '@mikro-orm/core';
import { memory, Scout } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { sqliteStack, startApp } from '../support/app';
import { describeDatabases } from '../support/databases';
import { Author, Book, library } from '../support/library';
import { ormMajor } from '../support/orm-version';
import { createRole } from '../support/roles';

describeDatabases(ormMajor === 7 ? ['postgresql'] : [], "a caller's session under row-level security", (database) => {
  /** Books 1 and 2 are tenant a's, and 3 and 4 tenant b's. The connection owns the tables, and a request takes a role. */
  async function start(queue = memory(), orm = {}) {
    const app = await startApp({ database, engine: 'embedded' }, { ...library(), queue, orm });
    const { em } = app;
    await em.insert(Author, { id: 1, name: 'Ann' });
    await em.insertMany(
      Book,
      [1, 2, 3, 4].map((id) => ({ id, title: 'Dune', author: 1, notes: id <= 2 ? 'a' : 'b' })),
    );
    await em.execute('alter table book enable row level security');
    await em.execute("create policy tenant on book using (notes = current_setting('app.tenant'))");
    const tables = ['book', 'author', 'tag', 'book_tags'].map((table) => [table, 'all']);
    const granted = { ...Object.fromEntries(tables), ...(queue.transactional && { scout_outbox: 'insert' }) };
    const { user } = await createRole(database, em, granted);
    await app.settle();
    const session = { role: user, variables: { 'app.tenant': 'a' } };
    return { ...app, session, tenant: app.orm.em.fork({ session }) };
  }

  test.each(['transaction', 'connection'])(
    'unsearchable removes only the rows that it sees, under the %s strategy',
    async (sessionContext) => {
      const { orm, session, values } = await start(memory(), { sessionContext });
      await RequestContext.create(orm.em, async () => {
        orm.em.setSessionContext(session);
        await Scout.of(orm.em).unsearchable(Book, { title: 'Dune' });
      });
      expect(await values('id')).toEqual(['3', '4']);
    },
  );

  test("a reference to another tenant's row neither removes nor previews it", async () => {
    const { tenant, values } = await start();
    const scout = Scout.of(tenant);
    await scout.unsearchable([1, 3].map((id) => tenant.getReference(Book, id)));
    expect(await values('id')).toEqual(['2', '3', '4']);
    expect([await scout.preview(Book, 2), await scout.preview(Book, 3)]).toMatchObject([
      [{ documents: [{ id: '2' }] }],
      [{ documents: [] }],
    ]);
  });

  test('searchable and follow look at its rows alone', async () => {
    const { em, tenant, values } = await start();
    const scout = Scout.of(tenant);
    await em.execute("update book set title = 'Unseen'");
    await scout.searchable(Book, {});
    expect(await values('title')).toEqual(['Unseen', 'Unseen', 'Dune', 'Dune']);
    await scout.follow(Book, {}, () => tenant.execute("update book set title = 'Followed'"));
    expect(await values('title')).toEqual(['Followed', 'Followed', 'Dune', 'Dune']);
  });

  test("a search loads its own hits, and leaves the others' documents", async () => {
    const { tenant, values } = await start();
    const books = await Scout.of(tenant).search(Book, 'dune').get();
    expect([books.map(({ id }) => id).sort(), await values('id')]).toEqual([
      [1, 2],
      ['1', '2', '3', '4'],
    ]);
  });

  test.each([
    ['an upsert', (em) => em.upsert(Book, { id: 1, title: 'New', notes: 'a' })],
    ['an update', (em) => em.nativeUpdate(Book, { title: 'Dune' }, { title: 'New' })],
  ])("the outbox's row for %s is in the transaction of the write", async (_name, write) => {
    const { tenant, queries, values } = await start(outbox({ deliver: false }));
    await write(tenant);
    const stored = queries.findIndex((line) => /insert into .*scout_outbox/.test(line));
    expect([stored > 0, stored < queries.findIndex((line) => /\] commit/.test(line))]).toEqual([true, true]);
    expect((await values('title'))[0]).toBe('New');
  });

  test('a cascade to rows that the session hides is found out, and the index synced whole', async () => {
    const { tenant, values, logs } = await start();
    await tenant.nativeDelete(Author, 1);
    expect(await values('author.name')).toEqual([undefined, undefined, undefined, undefined]);
    expect(logs).toEqual([expect.stringContaining("All of 'book' is synced again after a write to Author")]);
  });

  test('a cascade within its own rows costs no such pass', async () => {
    const { em, tenant, values, logs } = await start();
    await em.nativeUpdate(Book, { notes: 'b' }, { author: null });
    await tenant.nativeDelete(Author, 1);
    expect([await values('author.name'), logs]).toEqual([[undefined, undefined, undefined, undefined], []]);
  });
});

// Jest wants a test in each file, and MikroORM 6 has no sessions.
test('manual calls need no session', async () => {
  const { em, scout, values } = await startApp(sqliteStack, library());
  await em.insertMany(Book, [{ title: 'a' }, { title: 'b' }]);
  await scout.unsearchable([em.getReference(Book, 1)]);
  expect(await values('title')).toEqual(['b']);
});
