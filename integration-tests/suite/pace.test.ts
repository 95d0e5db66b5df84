import { setTimeout as sleep } from 'node:timers/promises';
import { EngineUnavailableError, Scout } from 'mikro-orm-scout';
import { describeStacks, makeEngine, sqliteStack, startApp } from '../support/app';
import { gate, holdable, intercepted, until } from '../support/gate';
import { Book, library } from '../support/library';
import { books, hooked } from '../support/lifecycle';

test('an import keeps `concurrency` chunks in flight, and fewer while the engine is overloaded', async () => {
  const inFlightAt: number[] = [];
  const full = gate();
  let [inFlight, refusals] = [0, 0];
  const engine = intercepted(await makeEngine('embedded'), async (_name, call, [, documents]) => {
    const chunk = Number((documents as { id: string }[])[0]!.id);
    inFlight++;
    inFlightAt[chunk] ??= inFlight;
    try {
      // Chunks 4 to 7 are the first four that may run together, and 7 is refused while they do.
      if (inFlight === 4) full.open();
      if (chunk >= 4) await full.opened;
      if (chunk === 7 && refusals < 2) throw new EngineUnavailableError(`503, number ${++refusals}`);
      if (chunk === 4) await until(() => refusals === 2);
      // Time for a chunk too many to show itself.
      await sleep(30);
      return await call();
    } finally {
      inFlight--;
    }
  });
  const { em, scout, values } = await startApp(sqliteStack, { ...library(), engine });
  await scout.withoutSyncing(() => em.insertMany(Book, books(11)));
  expect(await scout.import(Book, { chunk: 1, concurrency: 4 })).toMatchObject({ imported: 11 });
  expect(Math.max(...inFlightAt.slice(1))).toBe(4);
  // Two refusals leave room for one, until four chunks that were sent after them have gone well.
  expect(inFlightAt.slice(8)).toEqual([1, 1, 1, 1]);
  expect(await values('id')).toHaveLength(11);
  await expect(scout.import(Book, { concurrency: 0 })).rejects.toThrow('a whole number from 1 to 32');
});

test('commits that come while a batch runs are gathered into one, without a drain', async () => {
  const { engine, hold } = holdable(await makeEngine('embedded'));
  const { em, scout, writes } = await startApp(sqliteStack, { ...library(), engine });
  const write = hold();
  await em.insert(Book, { id: 100, title: 'First' });
  await write.arrived;
  for (const book of books(20)) await em.insert(Book, book).then(() => new Promise(setImmediate));
  write.release();
  await until(async () => (await scout.search(Book).count()) === 21);
  expect(writes.length).toBeLessThan(10);
});

describeStacks(['postgresql'], 'a large batch', (stack) => {
  test('is read once when nothing at all was committed meanwhile, and again when anything was', async () => {
    const { engine, holdAt } = hooked(await makeEngine('embedded'));
    const { em, scout, open, queries, values } = await startApp(stack, { ...library(), engine });
    await scout.withoutSyncing(() => em.insertMany(Book, books(100)));
    // Tests in other databases of the server commit too.
    await until(async () => {
      queries.length = 0;
      await scout.import(Book);
      return queries.filter((line) => line.includes('"title"')).length === 1;
    });

    const [other, write] = [(await open()).em.fork(), holdAt('1')];
    await other.begin();
    await other.nativeUpdate(Book, 1, { title: 'Begun before the load' });
    const importing = scout.import(Book);
    await write.arrived;
    await other.commit();
    await Scout.of(other).drain();
    write.release();
    await importing;
    expect((await values('title'))[0]).toBe('Begun before the load');
  });
});
