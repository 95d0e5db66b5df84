import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { Queue as BullQueue } from 'bullmq';
import { Cluster, Redis } from 'ioredis';
import { ConfigurationError, type Job, type JobOutcome, type OpenQueue } from 'mikro-orm-scout';
import { bullmq, type BullmqOptions } from 'mikro-orm-scout/bullmq';
import { afterTest, sharedByBlock, sqliteStack, startApp } from '../support/app';
import { until } from '../support/gate';
import { Book, library } from '../support/library';
import { ormMajor } from '../support/orm-version';
import { describeRedis, redisServer, startRedis, startRedisCluster } from '../support/redis';

const FAST = { retryDelay: 5, maxRetryDelay: 20, lease: 200 };
const DONE: JobOutcome = { next: [], failures: [] };
const job = (key: string | number, action: Job['action'] = 'sync'): Job => ({ index: 'book', action, key: `${key}` });
const drain = (queue: OpenQueue) => queue.drain(new AbortController().signal);
const depth = async (queue: OpenQueue) => (await queue.counts!()).get('book')!.depth;

type Run = (jobs: readonly Job[]) => JobOutcome | Promise<JobOutcome>;

/** Opens the queue as core does, with a worker that notes what it is given. */
function open(options: Partial<BullmqOptions>, run: Run = () => DONE, prefix = '') {
  const [runs, reports] = [[] as string[][], [] as { job: Job; error: Error; kept: boolean }[]];
  const queue = bullmq({ connection: redisServer(), ...FAST, ...options }).open(
    {
      run: async (jobs) => (runs.push(jobs.map(({ action, key }) => `${action} ${key}`)), run(jobs)),
      report: (failures, { kept }) => failures.forEach((failure) => reports.push({ ...failure, kept })),
    },
    { em: undefined as never, indexes: ['book'], prefix },
  );
  afterTest(() => queue.close());
  return { queue, runs, reports };
}

function bullQueue(name: string) {
  const queue = new BullQueue(name, { connection: redisServer() });
  afterTest(() => queue.close());
  return queue;
}

test.each([
  [undefined, "'connection' is required"],
  [{ connection: 'http://:hunter2@localhost' }, "'connection' must be a redis:// or rediss:// URL"],
  [{ connection: { url: 'redis://:hunter2%@localhost' } }, "'connection' must be"],
  [{ connection: { keyPrefix: 'a' } }, "Use the option 'prefix'"],
  [{ connection: {}, name: 'a:b' }, "'name' must be a string that is not empty and has no colon"],
  [{ connection: {}, attempts: 0 }, "'attempts' must be a whole number from 1"],
  [{ conection: {} }, "Did you mean 'connection'?"],
])('bullmq() refuses %j', (options, message) => {
  const make = () => bullmq(options as never);
  expect(make).toThrow(ConfigurationError);
  expect(make).toThrow(message);
  expect(make).not.toThrow('hunter2');
});

// Nothing here depends on the ORM's version.
if (ormMajor === 6) {
  describeRedis('bullmq()', () => {
    test('keeps prefixes apart, takes a URL or a client, and leaves that client open', async () => {
      const [{ host, port }, prefix] = [redisServer(), `${randomUUID()}:`];
      const client = new Redis(port, host);
      afterTest(() => client.quit());
      const { queue } = open({ connection: client, prefix: 'mine' }, undefined, prefix);
      await queue.push([job(1)]);
      await queue.close();
      expect(await client.exists(`mine:scout-${encodeURIComponent(prefix)}:wait`)).toBe(1);
      const byUrl = { connection: `redis://${host}:${port}`, prefix: 'mine' };
      expect(await depth(open(byUrl, undefined, prefix).queue)).toBe(1);
      expect(await depth(open(byUrl, undefined, `${prefix}2`).queue)).toBe(0);
    });

    test('reads the user, the password and the database from a URL', async () => {
      const redis = await startRedis(['--user', 'default', 'off', '--user', 'a@b', 'on', '>p/w', '~*', '+@all']);
      afterTest(redis.dispose);
      const { host, port } = redis;
      await open({ connection: `redis://a%40b:p%2Fw@${host}:${port}/3?family=4` }).queue.push([job(1)]);
      const client = new Redis({ host, port, username: 'a@b', password: 'p/w', db: 3 });
      afterTest(() => client.quit());
      expect(await client.hlen('bull:scout.v2:book:waiting')).toBe(1);
    });

    test('shows no password', async () => {
      const { host, port } = redisServer();
      const { queue } = open({ connection: `redis://nobody:hunter2@${host}:${port}` });
      const error = await queue.counts!().catch((thrown) => thrown);
      expect(error.message).toContain('WRONGPASS');
      expect(inspect(error, { depth: null })).not.toContain('hunter2');
    });

    test('stores its format, and runs 1,000 commits as two batches', async () => {
      const name = randomUUID();
      const { queue, runs } = open({ name });
      for (let key = 0; key < 1000; key++) await queue.push([job(key)]);
      await queue.push([job(999, 'remove')]);
      expect((await bullQueue(name).getWaiting()).map(({ data }) => data)).toEqual([{ v: 2, index: 'book' }]);
      const client = new Redis(redisServer());
      afterTest(() => client.quit());
      expect(JSON.parse((await client.hget(`bull:${name}.v2:book:waiting`, 'ebf82f37de4ad319a8ab'))!)).toEqual({
        id: 'ebf82f37de4ad319a8ab',
        job: '{"index":"book","action":"remove","key":"999"}',
        walk: false,
        attempts: 0,
        position: expect.stringMatching(/^\d{16}$/),
        since: expect.stringMatching(/^\d{16}$/),
      });
      await drain(queue);
      expect(runs.map((run) => run.length)).toEqual([500, 500]);
      expect(await client.keys(`bull:${name}.v2:*`)).toEqual([`bull:${name}.v2:book:clock`]);
    });

    test('puts off a job of a newer format, and loses no row with a removed job', async () => {
      const name = randomUUID();
      const [{ queue, runs }, bull] = [open({ name }), bullQueue(name)];
      await queue.push([job(1)]);
      await bull.drain();
      await bull.add('book', { v: 3, index: 'book' });
      await drain(queue);
      expect(runs).toEqual([['sync 1']]);
      expect(await bull.getDelayed()).toMatchObject([{ data: { v: 3 }, attemptsMade: 0 }]);
    });

    test('runs a change at once though its twin waits for a retry', async () => {
      const name = randomUUID();
      const fail: Run = ([job]) => ({ next: [], failures: [{ job: job!, error: new Error('bad') }] });
      const failing = open({ name, retryDelay: 600_000, maxRetryDelay: 600_000 }, fail);
      const [stop, bull] = [new AbortController(), bullQueue(name)];
      const working = failing.queue.work!({ signal: stop.signal, concurrency: 1 });
      await failing.queue.push([job(1)]);
      await until(() => bull.getDelayedCount());
      await failing.queue.push([job(1, 'add')]);
      await until(() => failing.runs.length === 2);
      stop.abort();
      await working;
      expect(failing.runs).toEqual([['sync 1'], ['add 1']]);
    });

    test("parks a row as a failed job, which BullMQ's own tools show, retry and remove", async () => {
      const [name, bad] = [randomUUID(), new Set(['1', '2', '3'])];
      const fail = (job: Job) => (bad.has(job.key) ? { job, error: new Error(`${job.key} is bad`) } : []);
      const { queue, runs } = open({ name, attempts: 2 }, (jobs) => ({ next: [], failures: jobs.flatMap(fail) }));
      const bull = bullQueue(name);
      const failed = async () => (await bull.getFailed()).sort((a, b) => a.data.job.key - b.data.job.key);
      await queue.push([job(1), job(2), job(3), job(4)]);
      await drain(queue);
      const [first, second, third] = await failed();
      expect(first).toMatchObject({ name: 'book', data: { job: job(1) }, failedReason: '1 is bad', attemptsMade: 2 });
      expect(await first!.getState()).toBe('failed');

      bad.delete('1');
      runs.length = 0;
      await Promise.all([first!.retry(), second!.retry(), third!.remove()]);
      const stop = new AbortController();
      const working = queue.work!({ signal: stop.signal, concurrency: 1 });
      await until(async () => (await failed()).length === 1);
      stop.abort();
      await working;
      expect(runs.flat().sort()).toEqual(['sync 1', 'sync 2', 'sync 2']);
      expect(await queue.parked!.list({ indexes: ['book'] }, 10)).toMatchObject([{ job: job(2), reason: '2 is bad' }]);

      await bull.clean(0, 10, 'failed');
      expect((await queue.counts!()).get('book')).toEqual({ depth: 0, oldestAge: 0, failures: 0 });
    });

    test("starts no batch while BullMQ's own tools have paused the queue", async () => {
      const name = randomUUID();
      const [{ queue, runs }, bull] = [open({ name }), bullQueue(name)];
      await bull.pause();
      await queue.push([job(1)]);
      await queue.drain(AbortSignal.timeout(200));
      expect(runs).toEqual([]);
      await bull.resume();
      await drain(queue);
      expect(runs).toEqual([['sync 1']]);
    });

    // The fixture holds the keys that the release which had this format left, when workers died at several points.
    describe('with the data of format 1', () => {
      async function restored() {
        const [prefix, client] = [randomUUID(), new Redis(redisServer())];
        afterTest(() => client.quit());
        for (const [command, key, ...values] of require('./fixtures/bullmq-format-1.json'))
          await client.call(command, key.replace(/^bull/, prefix), ...values);
        const left = async () => (await client.keys(`${prefix}:scout.v1:*`)).map((key) => key.split(':').at(-1));
        return { ...open({ prefix }, walkToThree), left };
      }
      const walkToThree: Run = ([first]) => ({ next: first!.action === 'related' ? [job(3)] : [], failures: [] });

      test('counts and lists what it holds, and leaves the jobs to old workers', async () => {
        const { queue, left } = await restored();
        const before = (await queue.counts!()).get('book');
        expect(before).toMatchObject({ depth: 6, failures: 1 });
        expect(await queue.parked!.list({ indexes: ['book'] }, 10)).toMatchObject([{ job: job(9), reason: 'bad row' }]);
        expect((await queue.counts!()).get('book')).toMatchObject({ depth: 6, failures: 1 });
        expect(await left()).toContain('jobs');
      });

      test('delivers the jobs that waited, ran, waited for a retry or waited behind a walk, in their order', async () => {
        const { queue, runs, left } = await restored();
        await drain(queue);
        expect(runs.flat().sort()).toEqual(['add 4', 'range 50', 'related 7', 'remove 3', 'sync 1', 'sync 8']);
        expect(runs.flat().indexOf('remove 3')).toBeGreaterThan(runs.flat().indexOf('related 7'));
        expect(await queue.parked!.retry({ indexes: ['book'] })).toBe(1);
        await drain(queue);
        expect([runs.at(-1), await left()]).toEqual([['sync 9'], ['clock']]);
      });
    });

    test('lets commits go on while Redis is down, and delivers all after its restart', async () => {
      const redis = await startRedis();
      afterTest(redis.dispose);
      const queue = bullmq({ connection: { host: redis.host, port: redis.port }, ...FAST });
      const { em, scout, failures, values } = await startApp(sqliteStack, { ...library(), queue });
      await em.insert(Book, { id: 1, title: 'Before' });
      await redis.stop();
      await em.insert(Book, { id: 2, title: 'During' });
      await expect(scout.status()).rejects.toThrow('Redis is unavailable');
      await expect(scout.failures()).rejects.toThrow('Redis is unavailable');
      await expect(scout.import(Book, { queue: true })).rejects.toThrow('Redis is unavailable');
      await until(() => failures.length > 0);
      await redis.start();
      expect(await values('title')).toEqual(['Before', 'During']);
      expect(failures.splice(0).filter(({ key, kept }) => key !== 2 || !kept)).toEqual([]);
    });

    test('bounds what it keeps for a server that never answers, and reports the rest on closing', async () => {
      const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
      await once(silent, 'listening');
      const { queue, reports } = open({ connection: { port: (silent.address() as AddressInfo).port } });
      await queue.push([job('a', 'remove')]);
      await queue.push(Array.from({ length: 100_001 }, (_, key) => job(key)));
      await queue.close();
      // The server closes only when the queue has closed its socket.
      await once(silent.close(), 'close');
      expect(reports.map(({ job, kept }) => `${job.action} ${kept}`)).toEqual([
        'resync true',
        'resync false',
        'remove false',
      ]);
    });
  });

  describeRedis('bullmq() on Redis Cluster', () => {
    const cluster = sharedByBlock(async () => {
      const { nodes, dispose } = await startRedisCluster();
      afterTest(dispose);
      const client = new Cluster(nodes);
      afterTest(() => client.quit());
      return { nodes, client };
    });

    test.each([
      [{}, '{bull}:scout'],
      [{ prefix: 'mine' }, '{mine}:scout'],
      [{ prefix: 'a{b}' }, 'a{b}:scout'],
      [{ name: '{own}' }, 'bull:{own}'],
    ])('with %j delivers, parks and retries under %s', async (options, start) => {
      const { client } = cluster();
      const failed = { next: [], failures: [{ job: job(2), error: new Error('bad') }] };
      const { queue, runs } = open({ connection: client, attempts: 1, ...options }, () =>
        runs.length === 1 ? failed : DONE,
      );
      await queue.push([job(1), job(2)]);
      expect(await client.hlen(`${start}.v2:book:waiting`)).toBe(2);
      await drain(queue);
      expect(await queue.parked!.retry({ indexes: ['book'] })).toBe(1);
      await drain(queue);
      expect(runs).toEqual([['sync 1', 'sync 2'], ['sync 2']]);
    });

    test('says to use a Cluster client when it is given the address of one node', async () => {
      for (const connection of cluster().nodes) {
        const { queue } = open({ connection });
        await expect(queue.counts!()).rejects.toThrow("Give the option 'connection' a Cluster client");
      }
    });
  });
}
