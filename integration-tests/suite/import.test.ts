import { raw } from '@mikro-orm/core';
import { defineSearchIndex, nullEngine } from 'mikro-orm-scout';
import { describeStacks, sqliteStack, startApp } from '../support/app';
import { Book, bookFields, library } from '../support/library';

const rows = (count) =>
  Array.from({ length: count }, (_, n) => ({ id: n + 1, title: `t${n + 1}`, year: n + 1, published: n % 10 !== 9 }));

describeStacks(['sqlite', 'postgresql', 'mariadb'], 'import and flush', (stack) => {
  async function start(options = {}, count = 25) {
    const app = await startApp(stack, library(options));
    await app.scout.withoutSyncing(() => app.em.insertMany(Book, rows(count)));
    await app.settle();
    return app;
  }

  test('import walks the keys in chunks, respects `when`, and tells of its progress', async () => {
    const { scout, prefix, queries, values } = await start({ when: { published: true } });
    const [progress, events] = [[], []];
    scout.on('imported', (event) => events.push(event));
    const result = await scout.import(Book, {
      chunk: 10,
      onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
    });
    expect(result).toEqual({ imported: 23, skipped: 2, failed: 0, bytes: expect.any(Number), failures: [] });
    expect(progress).toEqual(['0/25', '10/25', '20/25', '25/25']);
    expect(events).toEqual([{ entity: 'Book', index: `${prefix}book`, imported: 23, skipped: 2, failed: 0 }]);
    expect(await values('year')).toEqual(rows(25).flatMap(({ year, published }) => (published ? year : [])));
    expect(queries.join()).not.toContain('offset');
  });

  test('import takes a condition, removes what no longer qualifies, and with fresh what is gone', async () => {
    const { em, scout, values } = await start({ when: { published: true } });
    await scout.import(Book, { where: { year: { $lte: 3 } } });
    expect(await values('year')).toEqual([1, 2, 3]);
    await scout.withoutSyncing(async () => {
      await em.nativeUpdate(Book, 1, { published: false });
      await em.nativeDelete(Book, 2);
    });
    await scout.import(Book, { where: { year: { $lte: 3 } } });
    expect(await values('year')).toEqual([2, 3]);
    await scout.import(Book, { where: { year: { $lte: 3 } }, fresh: true });
    expect(await values('year')).toEqual([3]);
  });

  test('bad options are refused before the index is touched', async () => {
    const { scout } = await start();
    await scout.import(Book);
    await expect(scout.import(Book, { fresh: true, where: { yaer: 1 } as never })).rejects.toThrow(
      "Did you mean 'year'?",
    );
    await expect(scout.import(Book, { fresh: true, where: { year: { $gtee: 1 } } as never })).rejects.toThrow(
      "Book.year has no operator '$gtee'. Did you mean '$gte'?",
    );
    await expect(scout.import(Book, { fresh: true, chunk: 0 })).rejects.toThrow(
      "'chunk' must be a whole number from 1",
    );
    await expect(scout.import(Book, { fresh: true, signal: AbortSignal.abort() })).rejects.toThrow('aborted');
    await expect(scout.import('Bok')).rejects.toThrow('The searchable entities are: Book.');
    expect(await scout.search(Book).count()).toBe(25);
  });

  const twoBad = {
    fields: {
      ...bookFields,
      size: {
        type: 'int32',
        uses: ['year'],
        value: ({ year }) => (year === 7 ? 2 ** 31 : year === 42 ? 'many' : year),
      },
    },
  };
  const named = [
    { entity: 'Book', key: 7, reason: expect.stringMatching(/refused the document '7'.*size/) },
    { entity: 'Book', key: 42, reason: expect.stringContaining("Book.size: 'many' is not a finite number or a date") },
  ];

  test('import indexes the good rows and names the bad ones', async () => {
    const { scout, failures } = await start(twoBad, 100);
    expect(await scout.import(Book)).toMatchObject({ imported: 98, failed: 2, failures: named });
    expect(failures.splice(0)).toMatchObject(named);
    expect(await scout.search(Book).count()).toBe(98);
  });

  test('a flush indexes the good rows, and names the bad ones to the logger when nobody listens', async () => {
    const { em, scout, logs } = await startApp(stack, { ...library(twoBad), unheard: true });
    await em.persist(rows(100).map((row) => em.create(Book, row))).flush();
    await scout.drain();
    expect(await scout.search(Book).count()).toBe(98);
    expect(logs).toEqual([
      expect.stringMatching(/Book 7 not synced.*size/),
      expect.stringMatching(/Book 42 not synced.*'many'/),
    ]);
  });

  test('a row that cannot even be loaded fails alone', async () => {
    const { em, scout, failures } = await start();
    em.getEventManager().registerSubscriber({
      onLoad({ entity }) {
        if (entity.year === 13) throw new Error('unlucky');
      },
    });
    expect(await scout.import(Book)).toMatchObject({ imported: 24, failures: [{ key: 13, reason: 'unlucky' }] });
    expect(failures.splice(0)).toHaveLength(1);
  });

  test('flush empties the index, and createIndex and deleteIndex say what they did', async () => {
    const { scout, engine, prefix } = await start();
    const events = [];
    scout.on('flushed', (event) => events.push(event));
    expect([await scout.createIndex(Book), await scout.createIndex(Book)]).toEqual([true, false]);
    await scout.import(Book);
    await scout.flush(Book);
    expect(await scout.search(Book).count()).toBe(0);
    expect(events).toEqual([{ entity: 'Book', index: `${prefix}book` }]);
    expect(await engine.list()).toContain(`${prefix}book`);
    expect([await scout.deleteIndex(Book), await scout.deleteIndex(Book)]).toEqual([true, false]);
    expect(await engine.list()).not.toContain(`${prefix}book`);
  });
});

test.each([
  ['key', (least) => ({ [raw('year - ?', [least])]: { $gte: 0 } })],
  ['value', (least) => ({ year: { $gte: raw('? + 0', [least]) } })],
])('an import with a raw %s in its condition resumes only the same import', async (_kind, from) => {
  const { em, scout, values } = await startApp(sqliteStack, library());
  await scout.withoutSyncing(() => em.insertMany(Book, rows(25)));
  const stop = new AbortController();
  const onProgress = ({ done }) => done >= 6 && stop.abort();
  await expect(scout.import(Book, { where: from(11), chunk: 3, signal: stop.signal, onProgress })).rejects.toThrow(
    'aborted',
  );

  await scout.import(Book, { where: from(2), resume: true });
  expect(await values('year')).toEqual(rows(25).flatMap(({ year }) => (year >= 2 ? year : [])));

  const progress = [];
  await scout.import(Book, { where: from(11), resume: true, onProgress: ({ done }) => progress.push(done) });
  expect(progress[0]).toBeGreaterThan(0);
});

test('an index that is named like its entity can be addressed alone', async () => {
  const indexes = ['Book', 'other'].map((name) => defineSearchIndex(Book, { name }));
  const { scout } = await startApp(sqliteStack, { ...library(), indexes });
  expect([scout.indexes('Book').length, scout.indexes(Book).length]).toEqual([1, 2]);
});

test('nullEngine takes every write and finds nothing', async () => {
  const { em, scout } = await startApp(sqliteStack, {
    ...library(),
    indexes: [defineSearchIndex(Book)],
    engine: nullEngine(),
  });
  await em.persist(em.create(Book, { title: 'A' })).flush();
  await scout.drain();
  expect(await scout.import(Book)).toMatchObject({ imported: 1 });
  expect(await scout.search(Book, 'A').where({ year: 1 }).paginate()).toMatchObject({
    items: [],
    total: 0,
    lastPage: 1,
  });
});
