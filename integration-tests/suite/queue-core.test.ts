import { defineSearchIndex, immediate, type Job, type JobOutcome, type Queue, type Worker } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { arrayQueue } from '../../examples/array-queue';
import { afterTest, describeStacks, makeEngine, sqliteStack, startApp } from '../support/app';
import { gate, intercepted, until } from '../support/gate';
import { Author, Book, library } from '../support/library';
import { books } from '../support/lifecycle';

const job = (key: string | number, action: Job['action'] = 'sync'): Job => ({ index: 'book', action, key: `${key}` });

/** Drains `jobs`, and gives the keys of each run. */
async function runsOf(jobs: Job[], run: (jobs: readonly Job[]) => Partial<JobOutcome>) {
  const runs: string[][] = [];
  const worker: Worker = {
    run: async (some) => (runs.push(some.map(({ key }) => key)), { next: [], failures: [], ...run(some) }),
    report: () => undefined,
  };
  const queue = arrayQueue({ retryDelay: 1 }).open(worker, { em: undefined as never, indexes: ['book'], prefix: '' });
  afterTest(() => queue.close());
  await queue.push(jobs);
  await queue.drain(new AbortController().signal);
  return { runs, parked: await queue.parked!.list({ indexes: ['book'] }, 10) };
}

test('a row that fails its whole batch is tried again alone, and only it is parked', async () => {
  const { parked } = await runsOf([job(1), job(2), job(3)], (jobs) => ({
    failures: jobs.some(({ key }) => key === '2') ? jobs.map((job) => ({ job, error: new Error('too large') })) : [],
  }));
  expect(parked).toMatchObject([{ job: job(2), reason: 'too large' }]);
});

test('a batch is tried again after an outage whose error is no instance of Error', async () => {
  let tries = 0;
  const { runs } = await runsOf([job(1)], () => {
    if (tries++ === 0) throw { message: 'read ECONNRESET', code: 'ECONNRESET' };
    return {};
  });
  expect(runs).toEqual([['1'], ['1']]);
}, 10_000);

test('a batch takes only a few chunks of a table, so that a change does not wait behind an import', async () => {
  const ranges = [...'abcdef'].map((key) => job(key, 'range'));
  const { runs } = await runsOf(ranges, (jobs) => ({
    next: jobs.flatMap(({ action, key }) => (action === 'range' ? [job(key.toUpperCase())] : [])),
  }));
  expect(runs.map((keys) => keys.join(''))).toEqual(['abcd', 'ABCD', 'ef', 'EF']);
});

describe('an immediate commit', () => {
  const open = (run: Worker['run']) =>
    immediate({ retryDelay: 60_000 }).open({ run, report() {} }, { em: undefined as never, indexes: [], prefix: '' });

  test('that waits for a retry returns when the queue closes', async () => {
    let tries = 0;
    const queue = open(() => (tries++, Promise.reject(new Error('down'))));
    const pushed = queue.push([job(1)]);
    await until(() => tries > 0);
    await queue.close();
    await expect(pushed).resolves.toBeUndefined();
  });

  test('is matched by a retry of failures, which waits for them too', async () => {
    let tries = 0;
    const failures = [{ job: job(1), error: new Error('bad') }];
    const queue = open(async () => ({ next: [], failures: tries++ === 0 ? failures : [] }));
    await queue.push([job(1)]);
    expect([await queue.parked!.retry({ indexes: ['book'] }), tries]).toEqual([1, 2]);
  });
});

test('an immediate commit waits for what it leads to in another index, and for nothing else there', async () => {
  const [ran, slow] = [[] as string[], gate()];
  const run: Worker['run'] = async ([first]) => {
    await (first!.key === 'slow' ? slow.opened : new Promise(setImmediate));
    ran.push(first!.key);
    return { next: first!.index === 'author' ? [job('of author')] : [], failures: [] };
  };
  const queue = immediate().open({ run, report: () => undefined }, { em: undefined as never, indexes: [], prefix: '' });
  afterTest(() => queue.close());
  const waiting = queue.push([{ ...job('slow'), index: 'tag' }]);
  await queue.push([{ ...job('author'), index: 'author' }]);
  expect(ran).toEqual(['author', 'of author']);
  slow.open();
  await waiting;
});

test('a queue with only push, drain and close works', async () => {
  const queue: Queue = {
    open(worker) {
      const waiting: Job[] = [];
      return {
        push: async (jobs) => void waiting.push(...jobs),
        async drain() {
          while (waiting.length > 0) waiting.push(...(await worker.run(waiting.splice(0, 1))).next);
        },
        close: async () => undefined,
      };
    },
  };
  const { em, values } = await startApp(sqliteStack, { ...library(), queue });
  const author = em.create(Author, { name: 'Herbert' });
  em.create(Book, { title: 'Dune', author });
  await em.flush();
  expect(await values('author.name')).toEqual(['Herbert']);
  await em.nativeUpdate(Author, author.id, { name: 'Frank' });
  expect(await values('author.name')).toEqual(['Frank']);
});

describeStacks(['postgresql', 'mariadb', 'mysql'], "the outbox's own delivery", (stack) => {
  test('leaves no row behind when its claims for two indexes meet', async () => {
    const indexes = [...library().indexes, defineSearchIndex(Author)];
    const { em, scout } = await startApp(stack, { ...library(), indexes, queue: outbox() });
    for (let commit = 0; commit < 10; commit++) {
      em.create(Book, { title: 'Dune', author: em.create(Author, { name: 'Herbert' }) });
      await em.flush();
      await until(async () => (await scout.status({ rows: false, engine: false })).depth === 0);
    }
    expect([await scout.search(Book).count(), await scout.search(Author).count()]).toEqual([10, 10]);
  });

  test('runs two batches at once when it is behind', async () => {
    const [sizes, release] = [[] as number[], gate()];
    const engine = intercepted(await makeEngine(stack.engine), async (_name, call, [, documents]) => {
      sizes.push((documents as unknown[]).length);
      await release.opened;
      return call();
    });
    const { em, values } = await startApp(stack, { ...library(), engine, queue: outbox({ batchSize: 10 }) });
    await em.insertMany(Book, books(35));
    await until(() => sizes.length >= 2);
    expect(sizes).toEqual([10, 10]);
    release.open();
    expect(await values('title')).toHaveLength(35);
  });
});
