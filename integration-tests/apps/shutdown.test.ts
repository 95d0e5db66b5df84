import { setTimeout as sleep } from 'node:timers/promises';
import { gate, until } from '../support/gate';
import { startProxy } from '../support/proxy';
import { redisServer } from '../support/redis';
import { typesenseServer } from '../support/typesense';
import { Site, testSetup, type Setup } from './chaos/site';

const TIMEOUT = 120_000;
const CLEAN = { code: 0, signal: null };

let site: Site;
afterEach(() => site?.dispose());

/** The lease outlasts the test, so no work is ever finished by another process than the one that took it. */
async function open(setup: Setup) {
  site = new Site(setup);
  await site.install();
  const { url, apiKey } = typesenseServer();
  const proxy = await startProxy(url);
  site.defer(() => proxy.close());
  const redis = setup.queue === 'bullmq' ? redisServer() : undefined;
  const wiring = { engine: { nodes: [proxy.url], apiKey }, redis, lease: 2 * TIMEOUT };
  return {
    proxy,
    wiring,
    operator: await site.operator(wiring),
    titles: async () => (await site.documents(url, apiKey)).map(({ title }) => title).sort(),
    /** Runs fixture/function.js until it ends by itself. */
    call: (ending: 'drain' | 'close' | 'killed') => site.start(wiring, 'function.js', ending).ended,
  };
}

function check(setup: Setup, title: string, body: (app: Awaited<ReturnType<typeof open>>) => Promise<void>) {
  testSetup(setup, title, async () => body(await open(setup)), TIMEOUT);
}

describe('a process that ends just after its commit', () => {
  check({ queue: 'memory', database: 'sqlite', orm: 7 }, 'is indexed after drain or close', async (app) => {
    expect(await app.call('drain')).toEqual(CLEAN);
    expect(await app.call('close')).toEqual(CLEAN);
    expect(await app.titles()).toEqual(['close', 'drain']);
  });

  check({ queue: 'outbox', database: 'postgresql', orm: 6 }, 'is indexed, and recovered if killed', async (app) => {
    expect(await app.call('drain')).toEqual(CLEAN);
    expect(await app.call('close')).toEqual(CLEAN);
    expect(await app.call('killed')).toEqual({ code: null, signal: 'SIGKILL' });
    expect(await app.titles()).toEqual(['close', 'drain']);

    await app.operator.ask('drain');
    expect(await app.titles()).toEqual(['close', 'drain', 'killed']);
  });

  check({ queue: 'bullmq', database: 'sqlite', orm: 7 }, 'is indexed after drain, and queued by close', async (app) => {
    expect(await app.call('drain')).toEqual(CLEAN);
    expect(await app.titles()).toEqual(['drain']);
    expect(await app.call('close')).toEqual(CLEAN);

    await app.operator.ask('drain');
    expect(await app.titles()).toEqual(['close', 'drain']);
  });
});

describe('SIGTERM to scout:work', () => {
  const setups: Setup[] = [
    { queue: 'outbox', database: 'postgresql', orm: 7 },
    { queue: 'bullmq', database: 'postgresql', orm: 6 },
  ];
  for (const setup of setups) {
    check(setup, 'finishes the batch in hand, and exits with 0', async ({ proxy, wiring, operator, titles }) => {
      await operator.ask('sql', "insert into book (title, stock, published) values ('a', 1, true), ('b', 1, true)");
      await operator.ask('queueImport');
      const [arrived, released] = [gate(), gate()];
      proxy.intercept(async (request, forward) => {
        if (request.path.includes('/documents/import')) {
          arrived.open();
          await released.opened;
        }
        return forward();
      });

      const worker = site.command(wiring, 'scout:work');
      await until(() => worker.output.includes('Waiting for changes'));
      await arrived.opened;
      const ended = worker.kill('SIGTERM');
      expect(await Promise.race([ended, sleep(500, 'still at work')])).toBe('still at work');
      expect(await titles()).toEqual([]);

      released.open();
      expect(await ended).toEqual(CLEAN);
      expect(await titles()).toEqual(['a', 'b']);
      expect(await operator.ask('status')).toMatchObject({ depth: 0, failures: 0 });
    });
  }
});
