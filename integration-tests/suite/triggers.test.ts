import { MikroORM, types, type Options } from '@mikro-orm/core';
import fc from 'fast-check';
import { defineSearchIndex, Scout } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { afterTest, describeStacks, sharedByBlock } from '../support/app';
import { Author, Book, library, Tag } from '../support/library';
import { entity } from '../support/mapping';
import { ormMajor } from '../support/orm-version';
import { shopEntities } from '../support/shop';
import { empty } from '../support/stocked-shop';
import { expected, indexes, SEED } from './model/oracle';
import { Page } from './model/page';
import { history } from './triggers/histories';
import { IN_ORDER, startTriggered } from './triggers/start';

const name = () => ({ name: { type: 'string' } });
const toOne = (target: () => unknown, deleteRule: string, more: object = {}) => ({
  kind: 'm:1',
  entity: target,
  nullable: true,
  deleteRule,
  updateRule: 'cascade',
  ...more,
});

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

  describe('of other shapes', () => {
    const tableName = 'An odd name, of a table - which is long enough to fill';
    const app = sharedByBlock(async () => {
      const key = (type: unknown, more: object = {}) => ({ type, primary: true, autoincrement: false, ...more });
      const bytes = { sqlite: 'blob', postgresql: 'bytea', mariadb: 'varbinary(8)' }[database];
      const Keyed = entity('Keyed', {
        big: key('bigint'),
        text: key('string', { length: 20 }),
        uuid: key('uuid'),
        amount: key('decimal', { precision: 6, scale: 2 }),
        flag: key('boolean'),
        day: key('date'),
        at: key('datetime', { length: 3 }),
        stamp: key('datetime', { columnType: database === 'sqlite' ? 'datetime' : 'timestamp(3)' }),
        bytes: key(types.blob, { columnType: bytes }),
        ...name(),
      });
      const Size = entity('Size', { width: { type: 'integer' } }, { embeddable: true });
      const size = { kind: 'embedded', entity: () => Size, object: true, nullable: true };
      const data = { type: 'json', nullable: true, ...(database === 'postgresql' && { columnType: 'json' }) };
      const Odd = entity('Odd', { size, data }, { tableName });
      const Disk = entity('Disk', {});
      const Folder = entity('Folder', { disk: toOne(() => Disk, 'cascade'), parent: toOne(() => Folder, 'cascade') });
      const Line = entity('Line', {
        folder: toOne(() => Folder, 'cascade', { primary: true, nullable: false }),
        position: key('integer'),
      });
      const Keeper = entity('Keeper', name());
      const inheritance = ormMajor >= 7 ? { inheritance: 'tpt' } : { discriminatorColumn: 'kind' };
      const Animal = entity('Animal', { ...name(), keeper: toOne(() => Keeper, 'cascade') }, inheritance);
      const Dog = entity('Dog', { breed: { type: 'string' } }, { extends: ormMajor >= 7 ? Animal : 'Animal' });
      const indexes = [
        defineSearchIndex(Keyed, { fields: { name: true } }),
        defineSearchIndex(Odd, { fields: { 'size.width': true, 'data.n': { type: 'int32', optional: true } } }),
        defineSearchIndex(Line, { fields: { position: true } }),
        defineSearchIndex(Dog, { name: 'dog.v1', fields: { name: true, breed: true, 'keeper.name': true } }),
      ];
      const entities = [Keyed, Size, Odd, Disk, Folder, Line, Keeper, Animal, Dog];
      return { ...(await startTriggered(stack, { entities, indexes })), Keyed, Odd, Dog, Keeper };
    });
    const builder = (target: unknown) => (app().em as any).createQueryBuilder(target);

    test("a key of any type is the ORM's own, whatever the session's settings", async () => {
      const { em, Keyed, documents } = app();
      const big = database === 'sqlite' ? 5000000000n : 9007199254740993n;
      const [at, stamp] = [new Date(1577934245001), new Date(1593561600250)];
      const uuid = '0a1b2c3d-0000-4000-8000-00000000000f';
      const key = { big, text: 'ż.\'"\\~', uuid, amount: '1.50', flag: true, day: '2020-01-02', at, stamp };
      await em.persist(em.create(Keyed, { ...key, bytes: Buffer.of(0, 255), name: 'a' })).flush();
      const [{ id }] = (await documents('keyed')) as [any];
      const [set, reset] = {
        postgresql: [
          "set local timezone = 'Asia/Kathmandu'; set local datestyle = 'German'; set local bytea_output = 'escape'",
        ],
        mariadb: ["set time_zone = '+05:45'", 'set time_zone = default'],
        sqlite: [],
      }[database];
      await em.transactional(async (em: any) => {
        for (const statement of [set, "update keyed set name = 'b'", reset]) if (statement) await em.execute(statement);
      });
      app().queries.length = 0;
      expect(await documents('keyed')).toEqual([{ id, name: 'b' }]);
      // A key that could not be read would be made up for by a walk over the table.
      expect(app().queries.filter((query) => /from .keyed./.test(query) && !/ where /.test(query))).toEqual([]);
    });

    test('odd names, JSON and an embeddable in JSON', async () => {
      const { Odd, documents, scout } = app();
      const index = scout.indexes(Odd)[0]!.name;
      expect(index).toContain('~');
      await builder(Odd).insert({ id: 1 }).execute();
      expect(await documents(index)).toEqual([{ id: '1' }]);
      await builder(Odd)
        .update({ data: { n: 1 } })
        .execute();
      expect(await documents(index)).toEqual([{ id: '1', 'data.n': 1 }]);
      await builder(Odd)
        .update({ size: { width: 2 } })
        .execute();
      expect(await documents(index)).toEqual([{ id: '1', 'data.n': 1, 'size.width': 2 }]);
      expect(await app().triggers.check()).toEqual(IN_ORDER);
    });

    test('a cascade is followed down a tree, and into a key', async () => {
      const { sql, queued, values } = app();
      await sql(
        'insert into disk (id) values (1)',
        'insert into folder (id, disk_id, parent_id) values (1, 1, null), (2, null, 1), (3, null, 2), (4, null, 3), (5, null, null), (6, null, 5), (7, null, 6), (8, null, null)',
        'insert into line (folder_id, position) values (1, 1), (4, 1), (7, 1), (8, 1)',
      );
      expect(await queued('delete from disk')).toEqual(['sync ["1","1"]', 'sync ["4","1"]']);
      expect(await queued('delete from folder where id = 5')).toEqual(['sync ["7","1"]']);
      await sql('update folder set id = 9 where id = 8');
      expect(await values('id', 'line')).toEqual(['9.1']);
    });

    test(ormMajor >= 7 ? 'table-per-type inheritance' : 'single-table inheritance', async () => {
      const { em, Dog, Keeper, sql, documents } = app();
      await em
        .persist(em.create(Dog, { name: 'Rex', breed: 'pug', keeper: em.create(Keeper, { name: 'Kai' }) }))
        .flush();
      for (const [statement, change] of [
        ["update animal set name = 'Bit'", { name: 'Bit' }],
        [`update ${ormMajor >= 7 ? 'dog' : 'animal'} set breed = 'collie'`, { breed: 'collie' }],
        ["update keeper set name = 'Lou'", { 'keeper.name': 'Lou' }],
      ] as const) {
        await app().settle();
        await sql(statement);
        expect(await documents('dog.v1')).toMatchObject([change]);
      }
      await sql('delete from keeper');
      expect(await documents('dog.v1')).toEqual([]);
    });
  });
});

describeStacks(['postgresql'], 'triggers of tenants', (stack) => {
  test('each tenant has its own, and a shared row reaches all', async () => {
    const Genre = entity('Genre', name(), { schema: 'public' });
    const Novel = entity('Novel', { ...name(), genre: toOne(() => Genre, 'set null') }, { schema: '*' });
    const indexes = [defineSearchIndex(Novel, { fields: { name: true, 'genre.name': true } })];
    const { orm, sql, triggers, documents } = await startTriggered(stack, { entities: [Genre, Novel], indexes }, false);
    const of = (schema: string) => Scout.of(orm.em.fork({ schema })).triggers();
    await sql(...triggers.sql().up, "insert into genre (id, name) values (1, 'saga')");
    await expect(of('acme').apply()).rejects.toThrow(/"acme"."novel" of Novel.* does not exist/);
    for (const schema of ['acme', 'globex']) {
      await sql(`create schema ${schema}; create table ${schema}.novel
        (id int primary key, name text, genre_id int references genre on delete set null)`);
      await of(schema).apply();
      await sql(`insert into ${schema}.novel values (1, '${schema}', 1)`);
    }
    const both = async () => [...(await documents('novel.acme')), ...(await documents('novel.globex'))];
    expect(await both()).toMatchObject([{ name: 'acme' }, { name: 'globex' }]);
    await sql("update genre set name = 'epic'");
    expect(await both()).toMatchObject([{ 'genre.name': 'epic' }, { 'genre.name': 'epic' }]);
    await of('acme').drop();
    expect([await triggers.check(), await of('globex').check()]).toEqual([IN_ORDER, IN_ORDER]);
  });
});
