import { defineSearchIndex, EngineError, memory, RebuildError, Scout, type Queue } from 'mikro-orm-scout';
import { describeStacks, makeEngine, sqliteStack, startApp, type Stack } from '../support/app';
import { until } from '../support/gate';
import { Author, Book, bookFields, library } from '../support/library';
import { books, EQUAL, hooked, stoppingAt } from '../support/lifecycle';
import { ormMajor } from '../support/orm-version';
import { describeDurableQueues } from '../support/queues';
import { testTypesense, typesenseServer } from '../support/typesense';

/** An application with 20 indexed books. Titles in `bad` cannot be indexed. */
async function start(stack: Stack, { queue = memory(), options = {} }: { queue?: Queue; options?: object } = {}) {
  const bad = new Set<string>();
  const transform = (title: string) => (bad.has(title) ? Promise.reject(new Error(`cannot use ${title}`)) : title);
  const fields = { ...bookFields, title: { query: true, transform } };
  const { engine, ...control } = hooked(await makeEngine(stack.engine));
  const app = await startApp(stack, { ...library({ fields, ...options } as never), engine, queue });
  await app.scout.withoutSyncing(() => app.em.insertMany(Book, books(20)));
  await app.scout.import(Book);
  const state = async () => (await app.scout.status()).indexes[0]!;
  return { ...app, ...control, bad, fields, state, named: (number: number) => `${app.prefix}book@${number}` };
}

const titles = (count: number) => books(count).map(({ title }) => title);

/** Another process edits and deletes rows that are copied or in flight, and inserts one that the walk has passed. */
async function expectNoWriteLost(stack: Stack, queue: Queue) {
  const { scout, open, holdAt, values } = await start(stack, { queue });
  const other = (await open()).em.fork();
  await other.nativeDelete(Book, 3);
  await Scout.of(other).drain();
  const write = holdAt('7');
  const rebuilding = scout.rebuild(Book, { chunk: 5 });
  await write.arrived;
  await other.nativeUpdate(Book, [1, 6], { title: 'Edited' });
  await other.nativeDelete(Book, [2, 7]);
  await other.insert(Book, { id: 3, title: 'Inserted' });
  await Scout.of(other).drain();
  write.release();
  await rebuilding;
  expect(await values('title')).toEqual(['Edited', 'Inserted', 'Book 4', 'Book 5', 'Edited', ...titles(20).slice(7)]);
}

describeDurableQueues('a rebuild', (stack, newQueue) => {
  test('loses no write of another process', () => expectNoWriteLost(stack, newQueue()()));
});

describeStacks(['sqlite', 'postgresql'], 'a rebuild', (stack) => {
  test('loses no write of another process', () => expectNoWriteLost(stack, memory()));

  test('searches stay whole through two at once and one that fails halfway', async () => {
    const { em, scout, open, hooks, state, named } = await start(stack);
    const counts = new Set<number>();
    let searching = true;
    const searches = (async () => {
      while (searching) {
        counts.add(await scout.search(Book).count());
        await new Promise(setImmediate);
      }
    })();
    const other = Scout.of((await open()).em.fork());
    const outcomes = await Promise.allSettled([scout, other].map((one) => one.rebuild(Book, { chunk: 5, keep: 0 })));
    const refusals = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? outcome.reason : []));
    expect(refusals).toEqual([expect.any(RebuildError)]);
    expect(refusals[0].message).toMatch(/is already running/);
    expect(await state()).toMatchObject({ collection: named(1), kept: [], documents: 20 });

    hooks.before = (_index, documents) => {
      if (documents.some(({ id }) => id === '11')) throw new EngineError('It broke.');
    };
    await expect(scout.rebuild(Book, { chunk: 5 })).rejects.toThrow('It broke.');
    const interrupted = { collection: named(2), done: 10, total: 20, running: false };
    expect(await state()).toMatchObject({ collection: named(1), rebuild: interrupted });
    expect((await scout.doctor()).findings).toContainEqual(
      expect.objectContaining({ fix: expect.stringMatching(/--resume/) }),
    );
    expect([await scout.abandonRebuild(Book), await scout.abandonRebuild(Book)]).toEqual([true, false]);
    expect(await state()).toMatchObject({ collection: named(1), kept: [] });
    expect(await state()).not.toHaveProperty('rebuild');
    searching = false;
    await searches;
    expect([...counts]).toEqual([20]);
    await em.insert(Book, { id: 21, title: 'After' });
  });

  test('rejected rows leave the index alone, unless they are allowed', async () => {
    const { scout, bad, failures, state, named, values } = await start(stack);
    bad.add('Book 4').add('Book 17');
    const error = await scout.rebuild(Book, { chunk: 5 }).catch((thrown) => thrown);
    expect(error.message).toMatch(
      /left as it is, since 2 rows .*Book 4 \(.*cannot use Book 4\), Book 17 \(.*--allow-failures/,
    );
    expect(error.failures).toMatchObject([{ key: 4 }, { key: 17 }]);
    expect(await state()).toMatchObject({ collection: named(0), kept: [], documents: 20 });
    expect(await scout.rebuild(Book, { allowFailures: true })).toMatchObject({ imported: 18, failed: 2 });
    expect(await values('title')).toHaveLength(18);
    expect(failures.splice(0)).toHaveLength(4);
  });

  test('goes on from its checkpoint, with the writes and the failures from before', async () => {
    const { em, scout, bad, hooks, failures, values } = await start(stack);
    bad.add('Book 2');
    await expect(scout.rebuild(Book, { chunk: 5, ...stoppingAt(10) })).rejects.toThrow('Stopped.');
    expect(failures.splice(0)).toHaveLength(1);
    bad.clear();
    await em.nativeUpdate(Book, 1, { title: 'Edited' });
    await scout.unsearchable(em.getReference(Book, 3));
    await scout.drain();
    const written = new Set<number>();
    hooks.before = (_index, documents) => documents.forEach(({ id }) => written.add(Number(id)));
    const result = await scout.rebuild(Book, { chunk: 5, resume: true });
    expect(result).toMatchObject({ imported: 20, failed: 0 });
    expect([...written].filter((id) => id <= 10).sort()).toEqual([1, 2]);
    expect(await values('title')).toEqual(['Edited', 'Book 2', ...titles(20).slice(3)]);
  });

  test('gives what old code writes meanwhile the new mapping, and lets it write afterwards', async () => {
    const { em, scout, open, holdAt, fields, values, documents } = await start(stack);
    const { year: _, ...kept } = fields;
    const indexes = [defineSearchIndex(Book, { fields: { ...kept, published: true } } as never)];
    const newer = Scout.of((await open({ indexes })).em.fork());
    const write = holdAt('20');
    const rebuilding = newer.rebuild(Book, { chunk: 5 });
    await write.arrived;
    await em.nativeUpdate(Book, 1, { title: 'During' });
    await scout.drain();
    write.release();
    await rebuilding;
    expect((await documents())[0]).toEqual({ id: '1', title: 'During', published: true, 'tags.name': [] });
    await em.nativeUpdate(Book, 2, { title: 'After' });
    expect((await values('title'))[1]).toBe('After');
  });

  test('keeps the previous collection, and a rollback returns to it and repairs it', async () => {
    const { em, scout, state, named, values } = await start(stack);
    await expect(scout.rollback(Book)).rejects.toThrow(/has no earlier collection to return to/);
    const { indexes, bytes } = await scout.rebuild(Book);
    expect(indexes).toMatchObject([{ entity: 'Book', collection: named(1), previous: named(0), removed: [] }]);
    expect(bytes).toBeGreaterThan(20 * 30);
    await em.nativeUpdate(Book, 1, { title: 'Edited' });
    await em.nativeDelete(Book, 2);
    await em.insert(Book, { id: 21, title: 'Book 21' });
    await scout.drain();
    await expect(scout.rollback(Book, { to: named(7) })).rejects.toThrow(`It has ${named(0)}.`);
    expect(await scout.rollback(Book)).toMatchObject({ imported: 2, skipped: 1, indexes: [{ collection: named(0) }] });
    expect(await values('title')).toEqual(['Edited', ...titles(21).slice(2)]);
    expect(await state()).toMatchObject({ collection: named(0), kept: [named(1)] });
    expect((await scout.rebuild(Book)).indexes).toMatchObject([{ collection: named(2), removed: [named(1)] }]);
    await scout.rebuild(Book, { keep: 2 });
    expect(await state()).toMatchObject({ collection: named(3), kept: [named(0), named(2)] });
  });

  if (stack.engine !== 'typesense') return;

  async function server(method: string, path: string, body?: object) {
    const { url, apiKey } = typesenseServer();
    const response = await fetch(url + path, {
      method,
      body: JSON.stringify(body),
      headers: { 'x-typesense-api-key': apiKey },
    });
    expect([path, response.ok]).toEqual([path, true]);
    return response.json() as Promise<any>;
  }

  test('a synonym and a curation made by hand outlive a migration and a rebuild', async () => {
    const { scout, prefix, named } = await start(stack, { options: { synonyms: [['tome', 'book']] } });
    const synonym = { id: 'mine', synonyms: ['volume', 'book'] };
    const curation = { id: 'mine', rule: { query: 'book', match: 'exact' }, includes: [{ id: '9', position: 1 }] };
    if (parseInt(typesenseServer().version) >= 30) {
      await server('PUT', `/synonym_sets/${prefix}mine`, { items: [synonym] });
      await server('PUT', `/curation_sets/${prefix}mine`, { items: [curation] });
      const { synonym_sets } = await server('GET', `/collections/${named(0)}`);
      await server('PATCH', `/collections/${named(0)}`, {
        synonym_sets: [...synonym_sets, `${prefix}mine`],
        curation_sets: [`${prefix}mine`],
      });
    } else {
      await server('PUT', `/collections/${named(0)}/synonyms/mine`, synonym);
      await server('PUT', `/collections/${named(0)}/overrides/mine`, curation);
    }
    expect(await scout.migrate()).toMatchObject({ changed: false });
    await scout.rebuild(Book, { keep: 0 });
    for (const word of ['volume', 'tome']) expect(await scout.search(Book, word).count()).toBe(20);
    expect((await scout.search(Book, 'book').keys())[0]).toBe(9);
  });

  testTypesense(29, 'counters carry over', async () => {
    const { em, scout, holdAt } = await start(stack, {
      options: { analytics: { counters: { clicks: { click: 1 } } } },
    });
    await scout.track(em.getReference(Book, 2), 'click');
    const write = holdAt('20');
    const rebuilding = scout.rebuild(Book, { chunk: 5 });
    await write.arrived;
    await scout.track(em.getReference(Book, 2), 'click');
    write.release();
    await rebuilding;
    expect(await scout.search(Book).where({ id: 2 }).documents()).toMatchObject([{ clicks: 2 }]);
    expect(await scout.verify(Book)).toMatchObject(EQUAL);
  });

  test("a plain collection with the index's name is refused, and left whole", async () => {
    const { scout, prefix } = await startApp(stack, library());
    const path = `/collections/${prefix}book`;
    await server('POST', '/collections', { name: `${prefix}book`, fields: [{ name: 'title', type: 'string' }] });
    await server('POST', `${path}/documents`, { id: '1', title: 'Theirs' });
    for (const call of [() => scout.rebuild(Book), () => scout.migrate()])
      await expect(call()).rejects.toThrow(/did not create.*'name'/s);
    expect(await scout.deleteAllIndexes()).toEqual([]);
    expect(await server('DELETE', path)).toMatchObject({ num_documents: 1 });
  });
});

describe('a rebuild', () => {
  test('that was cut short after its swap is completed by the next', async () => {
    const { scout, engine, state, named } = await start(sqliteStack);
    const promote = engine.lifecycle!.promote.bind(engine.lifecycle);
    jest.spyOn(engine.lifecycle!, 'promote').mockImplementationOnce(async (...args) => {
      await promote(...args);
      throw new EngineError('It broke.');
    });
    await expect(scout.rebuild(Book)).rejects.toThrow('It broke.');
    expect((await scout.rebuild(Book, { resume: true })).indexes).toMatchObject([
      { collection: named(1), previous: named(0) },
    ]);
    expect(await state()).not.toHaveProperty('rebuild');
  });

  test('fills an index that does not exist yet, with a custom key and several documents a row', async () => {
    const split = (book: Book) => [{ title: book.title }, { title: 'Index' }];
    const { em, scout, values } = await startApp(sqliteStack, library({ key: 'isbn', split }));
    await scout.withoutSyncing(() => em.insert(Book, { title: 'Dune', isbn: 'x' }));
    await scout.rebuild(Book);
    expect(await values('id')).toEqual(['x.0', 'x.1']);
  });

  if (ormMajor === 6) return;

  test('takes over from one that has gone silent, which then cannot swap', async () => {
    const { scout, engine, open, holdAt, state, named } = await start(sqliteStack);
    const { notes } = engine.lifecycle!;
    const write = holdAt('7');
    const frozen = scout.rebuild(Book, { chunk: 5 }).catch((error) => error);
    await write.arrived;
    const put = notes.put.bind(notes);
    const silenced = JSON.stringify({ ...JSON.parse((await notes.get(named(0).slice(0, -2), 'lock', '1'))!), at: 0 });
    jest
      .spyOn(notes, 'put')
      .mockImplementation((index, kind, values) =>
        put(index, kind, kind === 'lock' && values.has('1') ? new Map([['1', silenced]]) : values),
      );
    await until(async () => !(await state()).rebuild!.running);

    await Scout.of((await open()).em.fork()).rebuild(Book);
    write.release();
    expect((await frozen).message).toMatch(/lost its lock/);
    expect(await state()).toMatchObject({ collection: named(2), kept: [named(0)], documents: 20 });
  });

  test('names what is wrong with a call', async () => {
    const { scout } = await start(sqliteStack);
    await expect(scout.rebuild(Author)).rejects.toThrow('Author is not searchable');
    await expect(scout.rebuild(Book, { keep: -1 })).rejects.toThrow(
      "the option 'keep' must be a number of collections",
    );
  });
});

describeStacks(['sqlite', 'postgresql'], 'an import into the live index', (stack) => {
  test('leaves no older row over a newer write, and brings no deleted one back', async () => {
    const { scout, open, holdAt, values } = await start(stack);
    const other = (await open()).em.fork();
    const write = holdAt('1');
    const controller = new AbortController();
    const importing = scout.import(Book, { chunk: 5, signal: controller.signal });
    await write.arrived;
    await other.nativeUpdate(Book, 1, { title: 'Edited' });
    await other.nativeDelete(Book, 2);
    await Scout.of(other).drain();
    controller.abort(new Error('Stopped.'));
    write.release();
    await expect(importing).rejects.toThrow('Stopped.');
    expect(await values('title')).toEqual(['Edited', ...titles(20).slice(2)]);
  });

  test('that died between a write and its check is put right by the next, which can go on from there', async () => {
    const { em, scout, engine, hooks, prefix, values } = await start(stack);
    const index = { name: `${prefix}book`, fields: [] };
    await scout.flush(Book);
    let stale: any;
    hooks.before = async (schema, documents) => {
      if (documents[0]!.id !== '11') return;
      stale = [schema, documents];
      throw new EngineError('It died.');
    };
    await expect(scout.import(Book, { chunk: 5 })).rejects.toThrow('It died.');
    const written: string[] = [];
    hooks.before = (_index, documents) => written.push(...documents.map(({ id }) => id));
    await em.nativeDelete(Book, 12);
    await scout.drain();
    await engine.upsert(stale[0], stale[1]);

    expect(await scout.import(Book, { chunk: 5, resume: true })).toMatchObject({ imported: 19 });
    expect(Math.min(...written.map(Number))).toBe(11);
    expect(await values('title')).toEqual(titles(20).filter((title) => title !== 'Book 12'));
    expect(await engine.lifecycle!.notes.list(index.name, 'state', 10)).toEqual(new Map());
    await expect(scout.import(Book, { resume: true, fresh: true })).rejects.toThrow("either 'fresh' or 'resume'");
  });
});
