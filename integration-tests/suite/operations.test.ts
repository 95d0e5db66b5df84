import { EntitySchema } from '@mikro-orm/core';
import { defineSearchIndex, EngineError, QueryError, Scout, type IndexOptions } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import {
  afterTest,
  describeStacks,
  makeEngine,
  sqliteStack,
  startApp,
  type AppOptions,
  type Stack,
} from '../support/app';
import { Author, Book, bookFields, library } from '../support/library';
import { books, EQUAL, hooked } from '../support/lifecycle';
import { startProxy } from '../support/proxy';
import { typesenseServer } from '../support/typesense';

async function start(stack: Stack, options: IndexOptions<Book> = {}, more: Partial<AppOptions> = {}) {
  const { engine, ...control } = hooked(more.engine ?? (await makeEngine(stack.engine)));
  const app = await startApp(stack, { ...library(options), ...more, engine });
  const sql = (text: string) => app.em.getConnection().execute(text, [], 'run');
  await app.scout.withoutSyncing(() =>
    app.em.insertMany(
      Book,
      books(12).map((book) => ({ ...book, isbn: `i${book.id}` })),
    ),
  );
  /** The service of an application that has another mapping. */
  const mapped = async (changed: IndexOptions<Book>) =>
    Scout.of((await app.open({ indexes: library({ ...options, ...changed }).indexes })).em.fork());
  return { ...app, ...control, sql, mapped };
}

const QUICK = { grace: 0, chunk: 5 };

describeStacks(['sqlite', 'postgresql'], 'verify', (stack) => {
  test.each([
    ['a plain index', {}],
    [
      'one with a custom key and split',
      { key: 'isbn', split: (book: Book) => [{}, { subtitle: book.title }], uses: ['title'] },
    ],
  ])('finds by content what is missing, stale and orphaned in %s, and repairs only that', async (_name, options) => {
    const { scout, sql, hooks } = await start(stack, { when: { published: true }, ...options });
    await scout.import(Book);
    expect(await scout.verify(Book, QUICK)).toMatchObject({ ...EQUAL, checked: 12 });
    await sql("update book set title = 'Changed' where id in (2, 11)");
    await sql('update book set published = false where id = 3');
    await sql('delete from book where id = 4');
    await sql("insert into book (id, title, isbn) values (13, 'New', 'i13')");
    const drift = { missing: 1, stale: 2, orphaned: 2, samples: { missing: [13], stale: [2, 11], orphaned: [3, 4] } };
    expect(await scout.verify(Book, QUICK)).toMatchObject({ ...drift, repaired: 0 });
    const written = new Set<unknown>();
    hooks.before = (_index, documents) => documents.forEach((document) => written.add(document.__id));
    expect(await scout.verify(Book, { ...QUICK, repair: true })).toMatchObject({ ...drift, repaired: 5, failures: [] });
    expect(written).toEqual(new Set([2, 11, 13]));
    expect(await scout.verify()).toMatchObject(EQUAL);
  });

  test('counts a document that no row could have as orphaned', async () => {
    const { scout, values } = await start(stack);
    await scout.upsertDocuments(Book, [{ id: 'stray', __id: 0, title: 'Stray', 'tags.name': [] }]);
    const found = await scout.verify(Book, { ...QUICK, repair: true });
    expect(found).toMatchObject({ missing: 12, orphaned: 1, samples: { orphaned: ['stray'] }, repaired: 13 });
    expect(await values('id')).toHaveLength(12);
  });

  test('raises no alarm for rows that are queued, or that another process is writing', async () => {
    const { em, scout, open, holdAt } = await start(stack, {}, { queue: outbox({ deliver: false }) });
    await scout.import(Book);
    await em.nativeUpdate(Book, 1, { title: 'Queued' });
    await em.nativeDelete(Book, 2);
    const write = holdAt('3');
    await (await open({ queue: undefined })).em.fork().nativeUpdate(Book, 3, { title: 'In flight' });
    await write.arrived;
    const onProgress = ({ done }: { done: number }) => void (done > 0 && write.release());
    expect(await scout.verify(Book, { onProgress })).toMatchObject(EQUAL);
  });
});

describeStacks(['sqlite', 'postgresql'], 'migrate', (stack) => {
  test('sends nothing the second time, and applies each later change while old code writes', async () => {
    const proxy = stack.engine === 'typesense' ? await startProxy(typesenseServer().url) : undefined;
    afterTest(async () => proxy?.close());
    const meta = { type: 'object', uses: [], value: () => ({ shelf: { row: 1 } }), index: true } as const;
    const fields = { ...bookFields, meta };
    const { em, scout, mapped, writes, values } = await start(
      stack,
      { fields },
      { engine: await makeEngine(stack.engine, proxy && { url: proxy.url }) },
    );
    async function expectMigration(service: Scout, action: string, subject?: RegExp) {
      const changes = subject
        ? expect.arrayContaining([expect.objectContaining({ subject: expect.stringMatching(subject) })])
        : [];
      expect(await service.migrate({ dryRun: true })).toMatchObject({ changed: true, indexes: [{ action, changes }] });
      expect((await service.status()).indexes[0]!.schemaState).toBe(action === 'create' ? 'missing' : 'outdated');
      expect(await service.migrate()).toMatchObject({ changed: true, indexes: [{ action }] });
      writes.length = 0;
      proxy?.requests.splice(0);
      expect(await service.migrate(Book)).toMatchObject({ changed: false, indexes: [{ action: 'none', changes: [] }] });
      expect([...writes, ...(proxy?.requests.filter(({ method }) => method !== 'GET') ?? [])]).toEqual([]);
      expect(await service.verify(Book, QUICK)).toMatchObject({ ...EQUAL, checked: 12 });
    }
    await expectMigration(scout, 'create');

    const added = await mapped({ fields: { ...fields, published: true } });
    await expect(added.search(Book).where({ published: true }).count()).rejects.toThrow(/'published'.*scout:migrate/s);
    await expectMigration(added, 'backfill', /published/);
    expect(await added.search(Book).where({ published: true }).count()).toBe(12);
    await em.nativeUpdate(Book, 1, { title: 'By old code' });
    expect((await values('title'))[0]).toBe('By old code');
    expect(await added.verify(Book, { ...QUICK, repair: true })).toMatchObject({ stale: 1, repaired: 1 });

    const { title: _, ...others } = fields;
    await expectMigration(await mapped({ fields: { ...others, published: true } }), 'backfill', /title/);

    const retyped = { ...fields, published: true, year: { type: 'string' } } as const;
    await expectMigration(await mapped({ fields: retyped }), 'rebuild', /year/);
    if (stack.engine !== 'typesense') return;
    const sorted = await mapped({ fields: retyped, typesense: { default_sorting_field: 'title' } });
    await expectMigration(sorted, 'rebuild', /default_sorting_field/);
  });

  test('finishes a backfill that was interrupted', async () => {
    const { scout, mapped, hooks } = await start(stack);
    await scout.migrate();
    const added = await mapped({ fields: { ...bookFields, published: true } });
    const written: string[] = [];
    hooks.before = (_index, [first]) => {
      if (written.push(first!.id) === 2) throw new EngineError('It broke.');
    };
    await expect(added.migrate({ chunk: 5 })).rejects.toThrow('It broke.');
    expect(await added.migrate({ chunk: 5 })).toMatchObject({
      indexes: [{ action: 'backfill', rows: { imported: 12 } }],
    });
    expect(written.filter((id) => id === '1')).toHaveLength(1);
    expect(await added.migrate()).toMatchObject({ changed: false });
  });
});

describeStacks(['sqlite', 'postgresql'], 'direct operations', (stack) => {
  test('delete by filter stays within the scope, and refuses an empty filter', async () => {
    const { scout, values } = await start(stack, { scope: () => ({ year: { $gt: 1902 } }) });
    await scout.import(Book);
    for (const empty of [{}, { $and: [] }, { $or: [{}, { year: 1 }] }, undefined, { year: undefined }])
      await expect(scout.deleteWhere(Book, empty as never)).rejects.toThrow(QueryError);
    await scout.deleteWhere(Book, { year: { $lt: 1912 } });
    expect(await values('year')).toEqual([1901, 1902, 1912]);
  });

  test('a preview shows the document and writes nothing, and ready-made documents are checked', async () => {
    const { em, scout, writes, documents, prefix } = await start(stack, { when: { published: true } });
    const [shown] = await scout.preview(await em.findOneOrFail(Book, 1));
    expect(shown).toEqual({
      entity: 'Book',
      index: `${prefix}book`,
      documents: [{ id: '1', __id: 1, title: 'Book 1', year: 1901, 'tags.name': [] }],
    });
    expect(await scout.preview(Book, 99)).toMatchObject([{ documents: [] }]);
    await expect(scout.preview(Book, 'x')).rejects.toThrow(
      "preview() takes a flushed Book, or the entity and a primary key, and 'x' is none.",
    );
    expect(writes).toEqual([]);

    const result = await scout.upsertDocuments(Book, [
      ...shown!.documents,
      { id: 2, title: 'Nested', author: { name: 'Herbert' }, tags: [{ name: 'sand' }] },
      { id: 3, title: 'Bad', year: 'soon', tags: [] },
      { id: 4, tags: [] },
      { id: 5, title: 'Odd', tags: [], yeer: 1 },
      { title: 'Nameless' },
    ]);
    expect(result).toMatchObject({ imported: 2, failed: 4 });
    expect(result.bytes).toBeGreaterThan(50);
    expect(result.failures.map(({ key, reason }) => `${key} ${reason}`)).toEqual([
      expect.stringMatching(/^3 Book.year: 'soon' is not/),
      expect.stringMatching(/^4 Book.title: the value is null/),
      "5 Book.yeer: the index has no such field. Did you mean 'year'?",
      expect.stringMatching(/^undefined Book.id: a document needs an id/),
    ]);
    expect(await documents()).toMatchObject([{ title: 'Book 1' }, { 'author.name': 'Herbert', 'tags.name': ['sand'] }]);
    expect(await scout.verify(Book, QUICK)).toMatchObject({ missing: 10, samples: { stale: [2] } });
  });

  test('`into` addresses one collection, and leaves the live one alone', async () => {
    const { scout, engine, prefix, values } = await start(stack);
    await scout.rebuild(Book);
    const [old, plain] = [`${prefix}book@0`, `${prefix}export`];
    const sizes = async () => (await engine.lifecycle!.collections(`${prefix}book`)).map(({ documents }) => documents);
    expect(await scout.import(Book, { into: old, where: { year: { $lt: 1904 } } })).toMatchObject({ imported: 3 });
    await scout.deleteWhere(Book, { year: 1901 }, { into: old });
    await scout.upsertDocuments(
      Book,
      [50, 51].map((id) => ({ id, title: 'Extra', tags: [] })),
      { into: old },
    );
    expect(await sizes()).toEqual([4, 12]);
    await scout.import(Book, { into: plain });
    expect(await values('id', 'export')).toHaveLength(12);
    await expect(scout.import(Book, { into: `${prefix}book@9` })).rejects.toThrow(`It has ${old}, ${prefix}book@1.`);
    await expect(scout.import(Book, { into: `${prefix}book` })).rejects.toThrow('is the index of Book');
  });

  test('deleting all indexes touches only ours', async () => {
    const { scout, open, engine, prefix } = await start(stack);
    await Scout.of((await open({ indexes: [defineSearchIndex(Author, { name: 'books' })] })).em.fork()).createIndex(
      Author,
    );
    await scout.rebuild(Book);
    expect(await scout.deleteAllIndexes()).toEqual([{ entity: 'Book', index: `${prefix}book` }]);
    expect((await engine.list()).filter((name) => name.startsWith(prefix))).toEqual([`${prefix}books`]);
    expect(await engine.lifecycle!.collections(`${prefix}book`)).toEqual([]);
  });
});

describeStacks(['sqlite', 'postgresql'], 'status and doctor', (stack) => {
  test('count the rows that should be indexed, and give each finding its fix', async () => {
    const queue = outbox({ triggers: true, deliver: false });
    const { scout, sql, prefix } = await start(
      stack,
      { when: { published: true }, softDelete: 'deletedAt' },
      { queue },
    );
    const trouble = async () =>
      (await scout.doctor()).findings
        .filter(({ level }) => level === 'error' || level === 'warning')
        .filter(({ check }) => check !== 'version' && check !== 'file');
    expect(await trouble()).toMatchObject([
      { level: 'warning', check: 'index', fix: 'Run scout:migrate.' },
      { level: 'error', check: 'triggers', fix: expect.stringContaining('scout:triggers --apply') },
    ]);
    await scout.migrate();
    await scout.triggers().apply();
    expect(await trouble()).toEqual([]);

    await sql('update book set published = false where id = 1');
    await sql(`update book set deleted_at = ${stack.engine === 'typesense' ? 'now()' : 1} where id = 2`);
    const index = {
      name: 'book',
      rows: 10,
      documents: 12,
      collection: `${prefix}book@0`,
      schemaState: 'current',
      depth: 2,
      failures: 0,
    };
    expect(await scout.status()).toMatchObject({ queue: 'outbox', depth: 2, indexes: [index] });
    expect(Object.keys((await scout.status({ rows: false, engine: false })).indexes[0]!)).toEqual([
      'name',
      'entity',
      'index',
      'depth',
      'oldestAge',
      'failures',
    ]);
    await sql('update scout_outbox set created_at = 0');
    expect(await trouble()).toMatchObject([{ check: 'outbox', fix: expect.stringContaining('scout:work') }]);
    await sql('drop table scout_outbox');
    expect(await scout.doctor()).toMatchObject({ ok: false });
    expect((await trouble())[0]).toMatchObject({
      level: 'error',
      check: 'outbox',
      fix: expect.stringContaining('migration:create'),
    });
  });

  test('doctor names a table that is missing', async () => {
    const { scout, sql } = await start(stack);
    await sql('alter table book rename to novel');
    const { ok, findings } = await scout.doctor();
    expect(ok).toBe(false);
    expect(findings).toContainEqual({
      level: 'error',
      check: 'database',
      message: expect.stringContaining('The table of Book cannot be read'),
      fix: expect.stringContaining('schema:update --run'),
    });
  });

  if (stack.engine !== 'typesense') return;

  test('say that the engine is down', async () => {
    const proxy = await startProxy(typesenseServer().url);
    afterTest(() => proxy.close());
    const { scout } = await start(stack, {}, { engine: await makeEngine('typesense', { url: proxy.url }) });
    proxy.intercept(() => 'drop');
    expect((await scout.status()).indexes).toMatchObject([
      { rows: 12, error: expect.stringContaining('Typesense could not') },
    ]);
    expect((await scout.doctor()).findings).toContainEqual(
      expect.objectContaining({ level: 'error', check: 'connection' }),
    );
  });

  test("one tenant's rebuild leaves the other alone, and deleting all indexes covers every tenant", async () => {
    const properties = { id: { type: 'integer', primary: true }, text: { type: 'string' } } as const;
    const Note = new EntitySchema<any>({ name: 'Note', schema: '*', properties });
    const { orm, scout, prefix } = await startApp(stack, { entities: [Note], indexes: [defineSearchIndex(Note)] });
    const of = (schema: string) => Scout.of(orm.em.fork({ schema }));
    for (const schema of ['a', 'b', 'c']) {
      await orm.em
        .getConnection()
        .execute(`create schema ${schema}; create table ${schema}.note (id int primary key, text text)`);
      await orm.em.fork({ schema }).insert(Note, { id: 1, text: schema });
    }
    await scout.drain();
    await of('a').rebuild(Note);
    for (const [schema, number] of [
      ['a', 1],
      ['b', 0],
    ] as const) {
      expect((await of(schema).status()).indexes).toMatchObject([
        { rows: 1, collection: `${prefix}note.${schema}@${number}` },
      ]);
      expect(await of(schema).search(Note).documents()).toMatchObject([{ text: schema }]);
    }
    expect(await of('c').deleteAllIndexes()).toMatchObject([{ schema: 'c' }]);
    expect(await scout.deleteAllIndexes()).toMatchObject([{ schema: 'a' }, { schema: 'b' }]);
  });
});

test('an engine without a lifecycle can be verified and migrated, and is refused a rebuild by name', async () => {
  const real = await makeEngine('embedded');
  const engine = new Proxy(real, {
    get: (target, name) =>
      name === 'lifecycle' || name === 'read' ? undefined : (target[name]?.bind?.(target) ?? target[name]),
  });
  const { scout, sql } = await start(sqliteStack, {}, { engine });
  expect(await scout.migrate()).toMatchObject({ indexes: [{ action: 'create', rows: { imported: 12 } }] });
  await sql("update book set title = 'Changed' where id = 2");
  expect(await scout.verify(Book, QUICK)).toMatchObject({ ...EQUAL, stale: 1 });
  expect((await scout.status()).indexes).toMatchObject([{ documents: 12, schemaState: 'current' }]);
  await expect(scout.rebuild(Book)).rejects.toThrow(
    "a rebuild needs an engine that has 'lifecycle', and embedded has none.",
  );
});
