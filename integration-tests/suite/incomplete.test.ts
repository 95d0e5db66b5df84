import { Scout, type Engine } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { describeStacks, makeEngine, sqliteStack } from '../support/app';
import { intercepted, until } from '../support/gate';
import { Book } from '../support/library';
import { books, stoppingAt } from '../support/lifecycle';
import { edit, expectComplete, expectIncomplete, start, stateOf, troubles } from './incomplete/states';

describeStacks(['sqlite', 'postgresql'], 'an index that is created for a table that has rows', (stack) => {
  test('by a live write is incomplete to every process, is not filled unasked, and is filled by migrate', async () => {
    const app = await start(stack);
    await edit(app);
    expect(await app.values('id')).toEqual(['1']);
    expect(app.logged(/already has rows.*scout:import/)).toHaveLength(1);
    const { scout } = await app.other();
    await expectIncomplete(scout);
    expect(await scout.migrate()).toMatchObject({ indexes: [{ rows: { imported: 12 } }] });
    await expectComplete(app.scout);
  });

  test('stays incomplete through a partial or interrupted import, and through a verify that repairs nothing', async () => {
    const { scout } = await start(stack);
    await scout.createIndex(Book);
    await expect(scout.import(Book, { chunk: 2, concurrency: 1, ...stoppingAt(4) })).rejects.toThrow('Stopped.');
    await scout.import(Book, { where: { id: { $gt: 9 } } });
    await scout.verify(Book, { grace: 0 });
    await expectIncomplete(scout);
    await scout.import(Book, { chunk: 2, resume: true });
    await expectComplete(scout);
  });
});

describe('an incomplete index', () => {
  test.each([
    ['an import', (scout: Scout) => scout.import(Book)],
    ['a rebuild', (scout: Scout) => scout.rebuild(Book)],
    ['a repairing verify', (scout: Scout) => scout.verify(Book, { repair: true, grace: 0 })],
  ])('is filled by %s, whatever is then taken out on purpose', async (_name, fill) => {
    const { scout } = await start(sqliteStack);
    await scout.upsertDocuments(Book, [{ id: 1, title: 'Book 1', tags: [] }]);
    await expectIncomplete(scout);
    await fill(scout);
    await expectComplete(scout);
    await scout.unsearchable(Book, 12);
    await scout.drain();
    expect(await stateOf(scout)).toBe('current');
  });

  test('is filled by a queued import once the queue has run it', async () => {
    const { scout } = await start(sqliteStack, 12, { queue: outbox({ deliver: false }) });
    await scout.import(Book, { queue: true, chunk: 5 });
    expect(await stateOf(scout)).toBe('incomplete');
    await scout.drain();
    await expectComplete(scout);
  });

  test('is told on an engine without a lifecycle, and by the count to another process', async () => {
    const real = await makeEngine('embedded');
    const released = { lifecycle: undefined, upsert: (index, documents) => real.upsert(index, documents) };
    const engine = new Proxy(real, {
      get: (target, name) => (name in released ? released[name] : (target[name]?.bind?.(target) ?? target[name])),
    });
    const app = await start(sqliteStack, 12, { engine });
    await edit(app);
    await expectIncomplete(app.scout);
    expect(await troubles((await app.other()).scout)).toMatchObject([
      { level: 'error', message: expect.stringContaining('1 documents for 12 rows') },
    ]);
    await app.scout.migrate();
    await expectComplete(app.scout);
  });
});

describe('an index is not called incomplete', () => {
  test('when the first rows of its table come in many batches, from two processes', async () => {
    const app = await start(sqliteStack, 0, { queue: outbox({ deliver: false, batchSize: 10 }) });
    const other = await app.other();
    await app.em.insertMany(Book, books(95));
    await Promise.all([app.scout.drain(), other.scout.drain()]);
    await expectComplete((await app.other()).scout);
    expect(app.logs).toEqual([]);
  });

  test('when the rows that it lacks are not to be indexed', async () => {
    const app = await start(sqliteStack, 12, {}, { when: (book) => book.id === 1, uses: [] });
    await edit(app);
    await expectComplete(app.scout);
  });

  test('when it is from before there were notes', async () => {
    const app = await start(sqliteStack);
    await app.scout.import(Book);
    await app.engine.lifecycle!.notes.delete(`${app.prefix}book`, 'index', ['contents']);
    const other = await app.other();
    await expectComplete(other.scout);
    await edit(other);
    await expectComplete(other.scout);
    expect(app.logs).toEqual([]);
  });
});

describeStacks(['sqlite', 'postgresql'], 'an index that another process empties on purpose', (stack) => {
  test('is incomplete and not refilled after deleteIndex', async () => {
    const app = await start(stack);
    await app.scout.import(Book);
    await (await app.other()).scout.deleteIndex(Book);
    await edit(app);
    expect(await app.values('id')).toEqual(['1']);
    await expectIncomplete(app.scout);
    expect(app.logged(/lost/)).toEqual([]);
  });

  test('is not refilled after a flush, and doctor gives the counts', async () => {
    const app = await start(stack);
    await app.scout.import(Book);
    await (await app.other()).scout.flush(Book);
    await edit(app);
    expect(await app.values('id')).toEqual(['1']);
    expect(await troubles(app.scout)).toMatchObject([{ message: expect.stringContaining('1 documents for 12 rows') }]);
    expect(app.logs).toEqual([]);
  });
});

test('a write that comes between a deletion and its note does not take the index for lost', async () => {
  const real = await makeEngine('embedded');
  let writing: Promise<void> | undefined;
  let upserts = 0;
  const counted = intercepted(real, (_name, call) => (upserts++, call()));
  const app = await start(sqliteStack, 12, { engine: counted });
  await app.scout.import(Book);
  const drop: Engine['drop'] = async (name) => {
    const [existed, before] = [await real.drop(name), upserts];
    writing = edit(app);
    await until(() => upserts > before);
    return existed;
  };
  const engine = new Proxy(counted, { get: (target, name) => (name === 'drop' ? drop : target[name]) });
  await (await app.other({ engine })).scout.deleteIndex(Book);
  await writing;
  expect(await app.values('id')).toEqual(['1']);
  expect(app.logged(/lost/)).toEqual([]);
});
