import { EntitySchema, type EntityManager } from '@mikro-orm/core';
import { ConfigurationError, defineSearchIndex, Scout } from 'mikro-orm-scout';
import { outbox, type OutboxOptions } from 'mikro-orm-scout/outbox';
import { describeStacks, makeEngine, sqliteStack, startApp, type AppOptions, type Stack } from '../support/app';
import { holdable, until } from '../support/gate';
import { Author, Book, library, Tag } from '../support/library';
import { switchable } from '../support/queues';

async function start(stack: Stack, options: OutboxOptions = {}, more: Partial<AppOptions> = {}) {
  const app = await startApp(stack, { ...library(), queue: outbox({ retryDelay: 5, ...options }), ...more });
  const sql = (text: string, em: EntityManager = app.orm.em): Promise<any[]> =>
    em.getConnection().execute(text, [], 'all', em.getTransactionContext());
  const queued = async (em?: EntityManager) =>
    (await sql('select action, row_key from scout_outbox order by id', em)).map(
      (row) => `${row.action} ${row.row_key}`,
    );
  const titles = async () =>
    (await app.scout.search(Book).orderBy({ id: 'asc' }).documents()).map(({ title }) => title);
  return { ...app, sql, queued, titles };
}

/** The first words of each statement. */
const verbs = (queries: string[]) =>
  queries.map((line) =>
    /^\[query\] (begin|commit|rollback|insert into \S+|\w+)/.exec(line)![1]!.replace(/[`"]|public"?\./g, ''),
  );

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'the outbox', (stack) => {
  test('stores the keys of a write in its transaction, with one statement', async () => {
    const { orm, em, queries, queued, sql, values, settle } = await start(stack, { deliver: false });
    expect(await orm.schema.getUpdateSchemaSQL({ wrap: false })).toBe('');
    await settle();
    const author = em.create(Author, { name: 'Herbert' });
    for (const title of ['Dune', 'Dune Messiah']) em.create(Book, { title, author });
    await em.flush();
    expect(verbs(queries)).toEqual([
      'begin',
      'insert into author',
      'insert into book',
      'insert into scout_outbox',
      'commit',
    ]);
    const [row] = await sql('select * from scout_outbox order by id');
    expect(row).toMatchObject({ format: 1, index_name: 'book', schema_name: null, action: 'sync', row_key: '1' });
    expect(Math.abs(Number(row.created_at) - Date.now())).toBeLessThan(60_000);

    const writes = {
      'sync 7': () => em.insert(Book, { id: 7, title: 'Native', isbn: 'x' }),
      'related 1': () => em.nativeUpdate(Author, 1, { name: 'Frank' }),
      'sync 2': () => em.nativeDelete(Book, 2),
    };
    for (const [job, write] of Object.entries(writes)) {
      await settle();
      await write();
      expect([verbs(queries)[0], ...verbs(queries).slice(-2)]).toEqual(['begin', 'insert into scout_outbox', 'commit']);
      expect(await queued()).toEqual([job]);
    }
    await settle();
    await em.upsert(Book, { isbn: 'x', title: 'Upserted' });
    expect(verbs(queries).join()).toMatch(/^begin,.*insert into book,.*insert into scout_outbox,commit/);
    expect([...new Set(await queued())]).toEqual(['sync 7']);
    expect(await values('title')).toEqual(['Dune', 'Upserted']);

    await settle();
    (await em.findOneOrFail(Book, 1)).notes = 'No index reads this.';
    await em.flush();
    expect(queries.join()).not.toContain('scout_outbox');
  });

  test('follows savepoints, rollbacks and writes of a hook before the commit', async () => {
    const { orm, em, queued, values } = await start(stack, { deliver: false });
    await em.transactional(async (outer) => {
      await outer.insert(Book, { id: 1, title: 'Kept' });
      const undone = outer.transactional(async (inner) => {
        await inner.insert(Book, { id: 2, title: 'Undone' });
        expect(await queued(inner)).toEqual(['sync 1', 'sync 2']);
        throw new Error('no');
      });
      await expect(undone).rejects.toThrow('no');
    });
    expect(await queued()).toEqual(['sync 1']);

    let pending = true;
    orm.em.getEventManager().registerSubscriber({
      async beforeTransactionCommit({ em: inner, transaction }) {
        if (!pending) return;
        pending = false;
        await inner.insert(Book, { id: 4, title: 'Hooked' }, { ctx: transaction });
        expect(await inner.getConnection().execute('select id from scout_outbox', [], 'all', transaction)).toHaveLength(
          3,
        );
      },
    });
    await em.transactional((inner) => inner.insert(Book, { id: 3, title: 'Plain' }));
    expect(await values('title')).toEqual(['Kept', 'Plain', 'Hooked']);
  });

  test('the committing process delivers by itself: related rows, after an outage, and before it closes', async () => {
    const { engine, state } = switchable(await makeEngine(stack.engine));
    const { em, scout, open, queued, titles, failures } = await start(stack, {}, { engine });
    const brief = await open({ closeTimeout: 30_000 });
    await brief.em.fork().insert(Book, { id: 6, title: 'Brief' });
    await brief.close();
    expect(await titles()).toEqual(['Brief']);
    await em.nativeDelete(Book, 6);
    await until(async () => (await titles()).length === 0);

    const tag = em.create(Tag, { name: 'sand' });
    const book = em.create(Book, { title: 'Dune', tags: [tag] });
    await em.flush();
    await until(async () => (await titles()).length === 1);
    state.down = true;
    tag.name = 'spice';
    await em.flush();
    await until(() => state.refused > 1);
    state.down = false;
    await until(async () => (await scout.search(Book, 'spice').count()) === 1 && (await queued()).length === 0);
    expect(failures.splice(0).filter(({ kept }) => !kept)).toEqual([]);

    // The override must wait for a row that nobody else would deliver.
    await (await open({ queue: outbox({ deliver: false }) })).em.fork().insert(Book, { id: 50, title: 'Idle' });
    await scout.unsearchable(book);
    await until(async () => String(await titles()) === 'Idle');
  });

  test('a missing table fails the write whole, and the error names the command', async () => {
    const { em, scout, sql } = await start(stack);
    await em.getConnection().execute('drop table scout_outbox', [], 'run');
    const message = /The outbox table 'scout_outbox' does not exist.*migration:create.*schema:update --run/;
    em.create(Book, { title: 'Dune' });
    await expect(em.flush()).rejects.toThrow(message);
    expect(await sql('select id from book')).toEqual([]);
    for (const call of [() => scout.work(), () => scout.drain(), () => scout.status(), () => scout.failures()])
      await expect(call()).rejects.toThrow(message);
  });
});

describeStacks(['postgresql', 'mariadb'], 'the outbox beside open transactions', (stack) => {
  test('delivers past a transaction that commits late, then its rows, and holds none during an engine call', async () => {
    const { engine, hold } = holdable(await makeEngine(stack.engine));
    const { orm, em, scout, sql, values } = await start(stack, { deliver: false }, { engine });
    const late = orm.em.fork();
    await late.begin();
    await late.insert(Book, { id: 1, title: 'Late' });
    await em.insertMany(
      Book,
      [2, 3].map((id) => ({ id, title: 'Early' })),
    );
    expect(await values('title')).toEqual(['Early', 'Early']);
    await late.commit();

    const write = hold();
    const draining = scout.drain();
    await write.arrived;
    const probe = orm.em.fork();
    expect(
      await probe.transactional((inner) => sql('select id from scout_outbox for update nowait', inner)),
    ).toHaveLength(1);
    write.release();
    await draining;
    expect(await values('title')).toEqual(['Late', 'Early', 'Early']);
  });

  test('passes over rows that another worker has locked', async () => {
    const { orm, em, scout, sql, titles } = await start(stack, { deliver: false });
    await em.insertMany(
      Book,
      [1, 2].map((id) => ({ id, title: `Book ${id}` })),
    );
    const other = orm.em.fork();
    await other.begin();
    await sql('select id from scout_outbox where id = 1 for update', other);
    const draining = scout.drain();
    await until(async () => String(await titles()) === 'Book 2');
    await other.commit();
    await draining;
    expect(await titles()).toEqual(['Book 1', 'Book 2']);
  });
});

describeStacks(['postgresql'], 'the outbox with tenants', (stack) => {
  test('keeps one table for all of them', async () => {
    const properties = { id: { type: 'integer', primary: true }, text: { type: 'string' } } as const;
    const Note = new EntitySchema<any>({ name: 'Note', schema: '*', properties });
    const { orm, queued, sql } = await start(
      stack,
      { deliver: false },
      { entities: [Note], indexes: [defineSearchIndex(Note)] },
    );
    for (const schema of ['a', 'b']) {
      await sql(`create schema ${schema}; create table ${schema}.note (id int primary key, text text)`);
      await orm.em.fork({ schema }).insert(Note, { id: 1, text: schema });
    }
    expect(await queued()).toEqual(['sync 1', 'sync 1']);
    await Scout.of(orm.em.fork({ schema: 'a' })).drain();
    for (const schema of ['a', 'b'])
      expect(await Scout.of(orm.em.fork({ schema })).search(Note).documents()).toMatchObject([{ text: schema }]);
  });
});

describe('the outbox', () => {
  test('stores keys after the write where transactions are turned off', async () => {
    const { em, queued, values } = await start(
      sqliteStack,
      { deliver: false },
      { orm: { implicitTransactions: false } },
    );
    em.create(Book, { title: 'Dune' });
    await em.flush();
    expect(await queued()).toEqual(['sync 1']);
    expect(await values('title')).toEqual(['Dune']);
  });

  test("takes SQLite's write lock before it looks at rows, so that a worker's write cannot fail the transaction", async () => {
    const { em, sql, queries, settle } = await start(sqliteStack);
    await em.insert(Book, { id: 1, title: 'Dune' });
    await settle();
    expect((await sql('select timeout from pragma_busy_timeout'))[0].timeout).toBeGreaterThan(0);
    queries.length = 0;
    await em.nativeDelete(Book, { title: 'Dune' });
    expect(verbs(queries).slice(0, 3)).toEqual(['begin', 'delete', 'select']);
  });

  test('reads format 1 under any table name, and leaves a newer format alone', async () => {
    const { em, scout, sql, values } = await start(sqliteStack, { table: 'search_jobs' });
    await scout.withoutSyncing(() =>
      em.insertMany(
        Book,
        [1, 2].map((id) => ({ id, title: `Book ${id}` })),
      ),
    );
    await em.getConnection().execute(
      `insert into search_jobs (format, index_name, action, row_key, created_at, due_at, reason) values
        (1, 'book', 'sync', '1', 5, 5, null), (2, 'book', 'sync', '2', 5, 5, null), (1, 'book', 'sync', '3', 5, null, 'Why')`,
    );
    expect(await values('title')).toEqual(['Book 1']);
    expect(await scout.failures()).toMatchObject([{ id: '3', key: 3, reason: 'Why', failedAt: new Date(5) }]);
    expect(await sql('select id from search_jobs order by id')).toEqual([{ id: 2 }, { id: 3 }]);
  });

  test.each([
    [{ trigger: true }, "outbox(): unknown option 'trigger'. Did you mean 'triggers'?"],
    [{ table: 'a; b' }, "outbox(): the option 'table' must be up to 40 letters, digits and _."],
    [{ lease: 5 }, "outbox(): the option 'lease' must be a whole number from 100 to 86,400,000, not 5."],
  ])('refuses %j', (options, message) => {
    expect(() => outbox(options as OutboxOptions)).toThrow(new ConfigurationError(message));
  });
});
