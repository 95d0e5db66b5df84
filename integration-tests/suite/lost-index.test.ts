import { rmSync } from 'node:fs';
import path from 'node:path';
import { EntitySchema } from '@mikro-orm/core';
import { defineSearchIndex, immediate, Scout } from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { outbox } from 'mikro-orm-scout/outbox';
import { typesense } from 'mikro-orm-scout/typesense';
import { afterTest, describeStacks, makeEngine, sqliteStack, startApp, type Stack } from '../support/app';
import { describeQueues } from '../support/each-queue';
import { until } from '../support/gate';
import { Author, Book, library } from '../support/library';
import { books, EQUAL, hooked, stoppingAt } from '../support/lifecycle';
import { startProxy } from '../support/proxy';
import { makeFolder, removeFolder } from '../support/servers/process';
import { describeTypesense, startTypesense, typesenseServer } from '../support/typesense';
import { deleteByHand, edit, expectIncomplete, start, stateOf, troubles } from './incomplete/states';

/** The embedded engine on a file that `lose` removes. */
function onFile() {
  const folder = makeFolder('incomplete');
  afterTest(async () => removeFolder(folder));
  const file = path.join(folder, 'search.db');
  const lose = () => ['', '-wal', '-shm'].forEach((suffix) => rmSync(file + suffix, { force: true }));
  return { engine: embedded({ path: file }), lose };
}

async function expectRefilled(app: Awaited<ReturnType<typeof start>>, rows: number) {
  expect(await app.scout.verify(Book, { grace: 0 })).toMatchObject({ ...EQUAL, checked: rows });
  expect(app.logged(/book' was lost/)).toHaveLength(1);
  const { scout } = await app.other();
  expect(await stateOf(scout)).toBe('current');
  expect(await troubles(scout)).toMatchObject([
    { level: 'warning', message: expect.stringMatching(/was found lost at .* has been refilled/) },
  ]);
}

describeQueues('a lost index', (queue) => {
  test('is refilled and reported when the file of the embedded engine was removed', async () => {
    const { engine, lose } = onFile();
    const app = await start(sqliteStack, 600, { engine, queue: queue() });
    await app.scout.import(Book);
    lose();
    await edit(app);
    await expectRefilled(app, 600);
  });
});

describeTypesense('a lost index on Typesense', () => {
  const stack: Stack = { ...sqliteStack, engine: 'typesense' };

  test('is refilled by a process that had only searched it', async () => {
    const { engine, lose } = onFile();
    const app = await start(sqliteStack, 12, { engine });
    await app.scout.import(Book);
    const other = await app.other();
    expect(await other.scout.search(Book).count()).toBe(12);
    lose();
    await edit(other);
    expect(await app.values('id')).toHaveLength(12);
    expect(app.logged(/was lost/)).toHaveLength(1);
  });

  test('is refilled with the others when the server comes back with no data', async () => {
    const empty = await startTypesense();
    const proxy = await startProxy(typesenseServer().url);
    afterTest(() => proxy.close().then(() => empty.dispose()));
    const engine = typesense({ url: proxy.url, apiKey: typesenseServer().apiKey });
    const app = await start(stack, 600, { engine, indexes: [...library().indexes, defineSearchIndex(Author)] });
    await app.em.insert(Author, { id: 1, name: 'Ann' });
    await app.scout.import(Book);
    await app.scout.drain();
    proxy.intercept(async ({ method, path: resource, body }) => {
      const headers = { 'x-typesense-api-key': empty.apiKey };
      const response = await fetch(empty.url + resource, { method, headers, body: body || undefined });
      return { status: response.status, body: await response.text() };
    });
    await edit(app);
    expect(await app.values('name', 'author')).toEqual(['Ann']);
    expect(await app.scout.verify(Book, { grace: 0 })).toMatchObject({ ...EQUAL, checked: 600 });
    expect(app.logged(/was lost/)).toHaveLength(2);
  });

  test('is refilled by a new process when its collection was deleted by hand', async () => {
    const app = await start(stack);
    await app.scout.import(Book);
    await deleteByHand(`/collections/${app.prefix}book@0`);
    const other = await app.other();
    expect(await troubles(other.scout)).toMatchObject([
      { level: 'error', message: expect.stringContaining('was lost') },
    ]);
    await edit(other);
    await expectRefilled(app, 12);
  });

  test('cannot be told with a key that may not keep notes, which is logged and stops no write', async () => {
    const proxy = await startProxy(typesenseServer().url);
    afterTest(() => proxy.close());
    const app = await start(stack);
    await app.scout.import(Book);
    await deleteByHand(`/collections/${app.prefix}book@notes`);
    proxy.intercept(({ path: resource }, forward) =>
      resource === '/collections' ? { status: 401, body: '{"message":"Forbidden"}' } : forward(),
    );
    const other = await app.other({ engine: await makeEngine('typesense', { url: proxy.url }) });
    await edit(other);
    await edit(other, 2);
    expect(await app.scout.verify(Book, { grace: 0 })).toMatchObject(EQUAL);
    expect(app.logs).toEqual([expect.stringMatching(/could not be checked.*401/)]);
  });

  test('costs no request on each write', async () => {
    const proxy = await startProxy(typesenseServer().url);
    afterTest(() => proxy.close());
    const app = await start(stack, 12, { engine: await makeEngine('typesense', { url: proxy.url }) });
    await app.scout.import(Book);
    await edit(app);
    proxy.requests.length = 0;
    await edit(app);
    expect(proxy.requests.map(({ path: resource }) => /@notes|aliases|import/.exec(resource)?.[0])).toEqual([
      '@notes',
      'aliases',
      'import',
    ]);
  });
});

describe('a lost index', () => {
  test('is incomplete to a process that has never seen it, and is refilled by a worker that has', async () => {
    const { engine, lose } = onFile();
    const app = await start(sqliteStack, 12, { engine, queue: outbox() });
    await app.scout.import(Book);
    lose();
    await edit(await app.other());
    await expectIncomplete(app.scout);
    afterTest(async () => app.orm.close());
    void app.scout.work();
    await until(async () => (await stateOf(app.scout)) === 'current');
    await expectRefilled(app, 12);
  });

  test('has its refill taken up by the next process, when a memory queue was closed on it', async () => {
    const { engine: real, lose } = onFile();
    const { engine, holdAt } = hooked(real);
    const app = await start(sqliteStack, 12, { engine });
    const first = await app.other({ closeTimeout: 0, queue: immediate({ batchSize: 1, concurrency: 1 }) });
    await first.scout.withoutSyncing(() => first.em.insertMany(Book, books(600).slice(12)));
    await first.scout.import(Book);
    lose();
    const write = holdAt('2');
    // With immediate() the commit returns although the refill is stuck.
    await first.em.nativeUpdate(Book, 1, { title: 'Edited' });
    await write.arrived;
    await first.orm.close();
    write.release();
    app.failures.length = 0;
    expect(await stateOf(app.scout)).toBe('incomplete');
    await edit(app);
    await expectRefilled(app, 600);
  });

  test('does not resume an import from before the loss', async () => {
    const { scout, engine, prefix } = await start(sqliteStack);
    await expect(scout.import(Book, { chunk: 2, concurrency: 1, ...stoppingAt(4) })).rejects.toThrow('Stopped.');
    const { notes } = engine.lifecycle!;
    const checkpoints = await notes.list(`${prefix}book`, 'state', 10);
    await engine.drop(`${prefix}book`);
    await notes.put(`${prefix}book`, 'state', checkpoints);
    await scout.import(Book, { chunk: 2, resume: true });
    expect(await scout.verify(Book, { grace: 0 })).toMatchObject(EQUAL);
  });
});

describeStacks(['postgresql'], 'tenants', (stack) => {
  test('are lost, deleted and incomplete each by itself', async () => {
    const properties = { id: { type: 'integer', primary: true }, text: { type: 'string' } } as const;
    const Note = new EntitySchema<any>({ name: 'Note', schema: '*', properties });
    const { orm, scout, prefix } = await startApp(stack, { entities: [Note], indexes: [defineSearchIndex(Note)] });
    const tenants = ['lost', 'deleted', 'fresh'];
    const of = (schema: string) => Scout.of(orm.em.fork({ schema }));
    for (const schema of tenants)
      await orm.em
        .getConnection()
        .execute(
          `create schema ${schema}; create table ${schema}.note as select generate_series(1, 3) id, 'x' as text`,
        );
    for (const schema of ['lost', 'deleted']) await of(schema).import(Note);
    await deleteByHand(`/collections/${prefix}note.lost@0`);
    await of('deleted').deleteIndex(Note);
    for (const schema of tenants) await orm.em.fork({ schema }).nativeUpdate(Note, { id: 1 }, { text: 'y' });
    await scout.drain();
    expect(await Promise.all(tenants.map(async (schema) => (await of(schema).status()).indexes[0]))).toMatchObject([
      { documents: 3, schemaState: 'current' },
      { documents: 1, schemaState: 'incomplete' },
      { documents: 1, schemaState: 'incomplete' },
    ]);
  });
});
