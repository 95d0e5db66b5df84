import { MikroORM, type Options } from '@mikro-orm/core';
import fc from 'fast-check';
import { defineSearchIndex, Scout } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { afterTest, describeStacks, sharedByBlock } from '../support/app';
import { Author, Book, library, Tag } from '../support/library';
import { ormMajor } from '../support/orm-version';
import { shopEntities } from '../support/shop';
import { empty } from '../support/stocked-shop';
import { expected, indexes, SEED } from './model/oracle';
import { Page } from './model/page';
import { history } from './triggers/histories';
import { IN_ORDER, startTriggered } from './triggers/start';

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'triggers', (stack) => {
  const database = stack.database.name;

  describe('of a library', () => {
    const app = sharedByBlock(() => startTriggered(stack, library()));

    beforeEach(async () => {
      await app().sql(
        ...['book', 'author', 'tag'].map((table) => `delete from ${table}`),
        "insert into author (id, name) values (1, 'Herbert'), (2, 'Austen')",
        "insert into tag (id, name) values (1, 'sand')",
        "insert into book (id, title, author_id) values (1, 'Dune', 1), (2, 'Emma', 2)",
        'insert into book_tags (book_id, tag_id) values (1, 1)',
      );
      await app().settle();
    });

    /** Another service: an ORM instance that lacks the plugin. */
    async function withoutPlugin(more: Partial<Options> = {}) {
      const { driver, dbName, host, port, user, password, metadataProvider } = app().orm.config.getAll();
      const connection = { driver, dbName, host, port, user, password, metadataProvider };
      const orm = await MikroORM.init({ ...connection, entities: [Book, Author, Tag], ...more } as Options);
      afterTest(() => orm.close(true));
      return orm;
    }

    test('raw SQL, a QueryBuilder and an ORM without the plugin reach the index', async () => {
      const { em, documents } = app();
      await (em as any).createQueryBuilder(Author).update({ name: 'Frank' }).where({ id: 1 }).execute();
      const other = (await withoutPlugin()).em.fork();
      const emma = await other.findOneOrFail(Book, 2, { populate: ['tags'] });
      emma.tags.add(other.create(Tag, { id: 2, name: 'tea' }));
      await other.flush();
      expect(await documents()).toEqual([
        { id: '1', title: 'Dune', 'author.name': 'Frank', 'tags.name': ['sand'] },
        { id: '2', title: 'Emma', 'author.name': 'Austen', 'tags.name': ['tea'] },
      ]);
    });

    test('an update is queued only if a column that matters is not exactly what it was', async () => {
      const { queued } = app();
      const idle = ["update book set notes = 'x', title = title, year = null", "update author set email = 'x'"];
      expect(await queued(...idle)).toEqual([]);
      for (const change of ["title = 'DUNE'", "title = 'DUNE '", 'year = 1965', 'year = null'])
        expect(new Set(await queued(`update book set ${change} where id = 1`))).toEqual(new Set(['sync ["1"]']));
      expect(await queued('update book set id = 3 where id = 2')).toEqual(['sync ["2"]', 'sync ["3"]']);
    });

    test('a write has the results that it has without them', async () => {
      const { em, connection, sql } = app();
      await sql('delete from book');
      const books = ['a', 'b', 'c'].map((title) => em.create(Book, { title }));
      await em.flush();
      const id = await em.insert(Book, { title: 'd' });
      const stored = await connection.execute('select id from book order by title');
      expect([...books.map((book) => book.id), id]).toEqual(stored.map((row) => row.id));
      expect(await em.nativeUpdate(Book, { title: { $ne: 'a' } }, { year: 1 })).toBe(3);
      expect(await em.nativeDelete(Book, { year: 1 })).toBe(3);
      const raw = await connection.execute("insert into book (title) values ('e')", [], 'run');
      const [made] = await connection.execute("select id from book where title = 'e'");
      expect(raw).toMatchObject({ affectedRows: 1, ...(database !== 'postgresql' && { insertId: made.id }) });
    });

    test('a row that cannot be read syncs the whole index', async () => {
      const { sql, values, scout } = app();
      for (const [action, path, key] of [
        ['sync', 'null', '["1", "2"]'],
        ['sync', 'null', '["x"]'],
        ['related', "'editor'", '["1"]'],
        ['sync', 'null', '{'],
      ]) {
        await scout.flush(Book);
        await sql(`insert into scout_outbox (format, index_name, action, path, row_key, origin, created_at, due_at)
          values (1, 'book', '${action}', ${path}, '${key}', 'trigger', 0, 0)`);
        expect(await values('title')).toEqual(['Dune', 'Emma']);
      }
    });

    test("the ORM's schema generator leaves them alone", async () => {
      const { orm, triggers } = app();
      expect(await orm.schema.getUpdateSchemaSQL({ wrap: false })).not.toMatch(/trigger|function/i);
      expect(await triggers.check()).toEqual(IN_ORDER);
    });

    test('they follow a changed mapping, and other triggers stay', async () => {
      const { triggers, open, sql, queued } = app();
      const other = Scout.of((await open({ queue: outbox({ triggers: true, table: 'other_outbox' }) })).em).triggers();
      await expect(other.apply()).rejects.toThrow(/other_outbox.* does not exist.*schema:update/);
      await sql('create table other_outbox as select * from scout_outbox');
      await other.apply();
      expect(await triggers.apply()).toEqual([]);

      const fields = { title: true, notes: true, 'author.name': true };
      const next = Scout.of((await open({ indexes: [defineSearchIndex(Book, { fields })] })).em).triggers();
      const { missing, outdated, extra } = await next.check();
      expect(missing).toEqual([]);
      expect(outdated).toContainEqual(expect.stringMatching(/^scout_\w{8}_book_update$/));
      expect(extra).toContainEqual(expect.stringMatching(/_book_tags_insert$/));
      await next.apply();
      expect(await next.check()).toEqual(IN_ORDER);
      expect(await queued("update tag set name = 'x'", "update book set notes = 'x' where id = 1")).toContain(
        'sync ["1"]',
      );

      await triggers.drop();
      expect(await triggers.drop()).toEqual([]);
      expect(await queued("update book set title = 'x'")).toEqual([]);
      expect(await other.check()).toEqual(IN_ORDER);
      await other.drop();
      await triggers.apply();
    });

    test('their SQL serves a migration, as statements and as a script', async () => {
      const { triggers, orm, sql } = app();
      const { up, down } = triggers.sql();
      for (const statement of up) await orm.em.getDriver().execute(statement);
      expect(await triggers.check()).toEqual(IN_ORDER);
      await sql(...down);
      expect((await triggers.check()).missing).toHaveLength(down.length);
      await orm.schema.execute(up.map((statement) => `${statement};\n`).join(''), { wrap: false });
      expect(await triggers.check()).toEqual(IN_ORDER);
    });

    if (database !== 'sqlite') {
      test('a writer needs no right on the outbox table', async () => {
        const { sql, values, orm } = app();
        const user = orm.config.get('dbName')!.slice(0, 24);
        const [who, create, drop] =
          database === 'postgresql'
            ? [user, `create user ${user} password 'pw'`, [`drop owned by ${user}`, `drop user ${user}`]]
            : [
                `${user}@'127.0.0.1'`,
                `create user ${user}@'127.0.0.1' identified by 'pw'`,
                [`drop user ${user}@'127.0.0.1'`],
              ];
        await sql(create, `grant select, delete on author to ${who}`);
        afterTest(() => sql(...drop));
        const { em } = await withoutPlugin({ user, password: 'pw', ensureDatabase: false });
        await em.fork().transactional(async (em: any) => {
          if (database === 'postgresql') await em.execute("set local search_path = ''");
          await em.execute(`delete from ${database === 'postgresql' ? 'public.' : ''}author where id = 1`);
        });
        expect(await values('author.name')).toEqual([undefined, 'Austen']);
      });
    }

    if (database === 'postgresql') {
      test('TRUNCATE syncs the index whole, a disabled trigger is outdated, and a replica fires none', async () => {
        const { sql, values, queued, triggers, connection } = app();
        await sql('truncate book_tags');
        expect(await values('tags.name')).toEqual([[], []]);
        expect(await queued("set local session_replication_role = replica; update book set title = 'x'")).toEqual([]);
        await sql('alter table tag disable trigger user');
        expect((await triggers.check()).outdated).toHaveLength(4);
        await triggers.apply();
        expect(await triggers.check()).toEqual(IN_ORDER);
        expect(await connection.execute("select 1 from pg_trigger where tgenabled = 'D'")).toEqual([]);
      });
    } else {
      test('REPLACE of a related row is seen', async () => {
        const { sql, values } = app();
        await sql("replace into tag (id, name) values (1, 'spice')");
        expect(await values('tags.name')).toEqual([[], []]);
      });
    }
  });

  test('random histories of raw SQL end with the index equal to the database', async () => {
    const app = await startTriggered(stack, { entities: [...shopEntities, Page], indexes, orm: { debug: false } });
    let applied = 0;
    const own = (documents) =>
      documents
        .map((document) => Object.fromEntries(Object.entries(document).filter(([key]) => !key.startsWith('__'))))
        .sort((a, b) => (a.id < b.id ? -1 : 1));

    const property = fc.asyncProperty(history, async (rounds) => {
      await app.em.transactional(async (em: any) => {
        await em.execute('delete from page');
        await empty(em);
        for (const sql of SEED) await em.execute(sql);
      });
      await app.scout.drain();
      for (const round of rounds) {
        for (const statement of round) {
          await app.sql(statement).then(
            () => applied++,
            (error) => expect(String(error.sqlState ?? error.code)).toMatch(/^(SQLITE_CONSTRAINT|23)/),
          );
        }
        const { product, page } = await expected(app.connection);
        expect([await app.documents('product'), await app.documents('page')]).toEqual([own(product), own(page)]);
      }
    });
    const numRuns = Number(process.env.MODEL_RUNS ?? 5);
    await fc.assert(property, {
      seed: Number(process.env.MODEL_SEED ?? ormMajor),
      numRuns,
      endOnFailure: true,
      includeErrorInReport: true,
    });
    expect(applied).toBeGreaterThan(numRuns * 2);
  }, 300_000);
});
