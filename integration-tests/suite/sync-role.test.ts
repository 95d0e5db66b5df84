import { randomBytes } from 'node:crypto';
import { MikroORM, RequestContext, type EntityManager, type Options } from '@mikro-orm/core';
import { Scout, type FailedEvent, type IndexOptions, type ScoutOptions } from 'mikro-orm-scout';
import { afterTest, sqliteStack, startApp } from '../support/app';
import { describeDatabases } from '../support/databases';
import { describeQueues } from '../support/each-queue';
import { Author, Book, library } from '../support/library';
import { books, EQUAL } from '../support/lifecycle';
import { ormMajor } from '../support/orm-version';

const RESTRICTED = /row-level security on 'book' may hide rows from the role '\w+'/;

describeDatabases(['postgresql'], 'row-level security', (database) => {
  /** Six books of the tenants a and b, which are all indexed. The application's own role sees those of its session. */
  async function start(plugin: Partial<ScoutOptions> = {}, options: IndexOptions<Book> = {}) {
    const owner = await startApp({ database, engine: 'embedded' }, { ...library(options), ...plugin });
    const sql = (text: string) => owner.em.getConnection().execute(text);
    const [user, syncRole] = ['app', 'Sync.role'].map((name) => `${name}_${randomBytes(4).toString('hex')}`) as [
      string,
      string,
    ];
    await owner.em.insert(Author, { id: 1, name: 'Ann' });
    await owner.em.insertMany(
      Book,
      books(6).map((book) => ({ ...book, author: 1, notes: book.id <= 3 ? 'a' : 'b' })),
    );
    await owner.scout.drain();
    await sql(`
      create role ${user} login noinherit password 'secret';
      create role "${syncRole}" bypassrls;
      grant "${syncRole}" to ${user};
      grant all on all tables in schema public to ${user};
      grant all on all sequences in schema public to ${user};
      grant select on all tables in schema public to "${syncRole}";
      alter table book enable row level security;
      create policy tenant on book using (notes = current_setting('app.tenant', true))`);
    afterTest(() => sql(`drop owned by ${user}, "${syncRole}"; drop role ${user}, "${syncRole}"`));

    async function connect(more: Partial<ScoutOptions> = {}, config: object = {}) {
      const { entities, indexes } = library(options);
      const { driver, dbName, host, port, metadataProvider } = owner.orm.config.getAll();
      const [logs, failures] = [[] as string[], [] as FailedEvent[]];
      const orm = await MikroORM.init({
        ...{ driver, dbName, host, port, metadataProvider, entities, user, password: 'secret', ...config },
        logger: (line: string) => logs.push(line),
        extensions: [Scout.with({ engine: owner.engine, prefix: owner.prefix, indexes, ...plugin, ...more })],
      } as Options);
      afterTest(() => orm.close(true));
      const scout = Scout.of(orm.em.fork());
      scout.on('failed', (failure) => failures.push(failure));
      /** Runs `work` in a transaction of the tenant a. */
      async function asTenant(work: (em: EntityManager) => Promise<unknown>) {
        const em = orm.em.fork((ormMajor === 7 ? { session: { variables: { 'app.tenant': 'a' } } } : {}) as object);
        await em.transactional(async (tx) => {
          if (ormMajor === 6) await (tx as any).execute("set local app.tenant = 'a'");
          await work(tx);
        });
        await scout.drain();
      }
      return { orm, scout, logs, failures, asTenant };
    }
    return { ...owner, sql, user, syncRole, connect };
  }

  async function editAndRemove(em: EntityManager) {
    (await em.findOneOrFail(Book, 1)).title = 'Edited';
    em.remove(await em.findOneOrFail(Book, 2));
  }

  describeQueues('with a syncRole', (queue) => {
    test("live sync follows a tenant's writes into the documents of every tenant", async () => {
      const { connect, syncRole, documents } = await start({ queue: queue() });
      const { asTenant, failures, logs } = await connect({ syncRole });
      await asTenant(async (em) => {
        await editAndRemove(em);
        (await em.findOneOrFail(Author, 1)).name = 'Bo';
      });
      expect((await documents()).map((document) => `${document.title} by ${document['author.name']}`)).toEqual(
        ['Edited', 'Book 3', 'Book 4', 'Book 5', 'Book 6'].map((title) => `${title} by Bo`),
      );
      expect([...failures, ...logs]).toEqual([]);
    });
  });

  test.each<[string, IndexOptions<Book>]>([
    ['plain rows', {}],
    ['entities', { when: () => true, uses: [] }],
  ])(
    'with a syncRole the operations see all %s, and the one connection does not keep the role',
    async (_name, options) => {
      const { connect, syncRole } = await start({}, options);
      const { orm, scout } = await connect({ syncRole }, { pool: { min: 0, max: 1 } });
      expect(await scout.import(Book, { fresh: true })).toMatchObject({ imported: 6, failed: 0 });
      expect(await scout.rebuild(Book)).toMatchObject({ imported: 6 });
      expect(await scout.verify(Book)).toMatchObject({ ...EQUAL, checked: 6 });
      expect((await scout.status()).indexes).toMatchObject([{ rows: 6, documents: 6 }]);
      expect(await scout.doctor()).toMatchObject({ ok: true });
      expect(await orm.em.fork().count(Book)).toBe(0);
    },
  );

  test('a role that sees only some rows is reported by everything, and removes nothing', async () => {
    const { connect, values, sql, user } = await start();
    await sql(`alter role ${user} set app.tenant = 'b'`);
    const { scout, asTenant, failures, logs } = await connect();
    await asTenant(editAndRemove);
    expect(failures).toMatchObject([1, 2].map(() => ({ reason: expect.stringMatching(RESTRICTED) })));
    expect(logs).toEqual([expect.stringMatching(RESTRICTED)]);
    expect(await scout.import(Book)).toMatchObject({
      imported: 3,
      failed: 1,
      failures: [{ reason: expect.stringMatching(RESTRICTED) }],
    });
    await expect(scout.import(Book, { fresh: true })).rejects.toThrow(RESTRICTED);
    await expect(scout.rebuild(Book)).rejects.toThrow(RESTRICTED);
    await expect(scout.verify(Book, { repair: true })).rejects.toThrow(RESTRICTED);
    expect((await scout.status()).indexes).toMatchObject([{ error: expect.stringMatching(RESTRICTED) }]);
    expect((await scout.doctor()).findings).toContainEqual(
      expect.objectContaining({
        level: 'error',
        message: expect.stringMatching(RESTRICTED),
        fix: expect.stringContaining('syncRole'),
      }),
    );
    expect(await values('id')).toHaveLength(6);
    expect(await scout.rebuild(Book, { force: true })).toMatchObject({ imported: 3 });
  });

  test('an index that such a role creates stays incomplete', async () => {
    const { connect, scout: owner } = await start();
    await owner.deleteIndex(Book);
    const { scout } = await connect();
    expect(await scout.migrate()).toMatchObject({ indexes: [{ rows: { imported: 0, failed: 1 } }] });
    expect(await scout.migrate({ dryRun: true })).toMatchObject({ changed: true });
    expect((await owner.status()).indexes).toMatchObject([{ schemaState: 'incomplete' }]);
  });

  test('a policy that lets every row pass will do, unless another restricts it or a related table has none', async () => {
    const { connect, sql, user } = await start();
    const { scout } = await connect();
    await sql(`create policy everything on book for select to ${user} using (true)`);
    expect(await scout.verify(Book)).toMatchObject({ ...EQUAL, checked: 6 });
    await sql('alter table book_tags enable row level security');
    await expect(scout.verify(Book)).rejects.toThrow("row-level security on 'book_tags'");
    await sql(
      'alter table book_tags disable row level security; create policy few on book as restrictive using (id < 3)',
    );
    await expect(scout.verify(Book)).rejects.toThrow(RESTRICTED);
  });

  test('a syncRole that cannot be taken is named', async () => {
    const { connect } = await start();
    const { scout } = await connect({ syncRole: 'nobody_made_this' });
    await expect(scout.import(Book)).rejects.toThrow("Sync cannot take the role 'nobody_made_this' (syncRole)");
    expect(await scout.doctor()).toMatchObject({ ok: false });
  });

  if (ormMajor === 6) return;

  test.each(['transaction', 'connection'])(
    "sync takes no request's session under the %s strategy",
    async (sessionContext) => {
      const { connect, sql, user } = await start();
      const { orm } = await connect(
        {},
        { sessionContext, user: 'postgres', password: 'postgres', allowGlobalContext: true },
      );
      const session = { role: user, variables: { 'app.tenant': 'a' } };
      (orm.em as any).setSessionContext(session);
      await sql("update book set title = 'Changed'");
      await RequestContext.create(orm.em, async () => {
        expect(await orm.em.count(Book)).toBe(3);
        expect(await Scout.of(orm.em).verify(Book, { grace: 0, repair: true })).toMatchObject({
          stale: 6,
          repaired: 6,
        });
      });
    },
  );
});

test('syncRole is refused on a database that has no roles for it', async () => {
  await expect(startApp(sqliteStack, { ...library(), syncRole: 'search' })).rejects.toThrow(
    "'syncRole' is for row-level security on PostgreSQL",
  );
});
