import { randomUUID } from 'node:crypto';
import { startProxy, type Proxy } from '../support/proxy';
import { describeTypesense, typesenseServer } from '../support/typesense';
import { Application, books } from './cli/application';
import { expectInvalidRowsNamed, expectOneLine, withOrphan } from './cli/checks';
import { runningApplications } from './cli/running';

const CTRL_C = '\x03';

describeTypesense('with Typesense', () => {
  let app: Application;
  let proxy: Proxy;
  let throughProxy: Record<string, string>;

  const apps = runningApplications(['compiled'], () => {
    const { url, apiKey } = typesenseServer();
    return { TYPESENSE_URL: url, TYPESENSE_API_KEY: apiKey, PREFIX: `cli_${randomUUID().slice(0, 8)}_` };
  });

  beforeAll(async () => {
    app = apps.compiled;
    proxy = await startProxy(typesenseServer().url);
    throughProxy = { TYPESENSE_URL: proxy.url };
  });

  afterEach(() => proxy.intercept(undefined));
  afterAll(() => proxy.close());

  /** Calls `act` while the second chunk is on its way. */
  function atSecondChunk(act: () => unknown): void {
    let chunks = 0;
    proxy.intercept(async ({ path }, forward) => {
      if (/@\d+\/documents\/import/.test(path) && ++chunks === 2) await act();
      return forward();
    });
  }

  test('names the 2 invalid rows of 100, indexes the rest and fails', () =>
    expectInvalidRowsNamed(app, { year: 'unknown' }, /year/));

  test('flushes, deletes and creates', async () => {
    await withOrphan(app);
    expect((await app.cli('scout:flush Book --force')).code).toBe(0);
    expect(await app.call('keys', 'Book')).toEqual([]);
    expect((await app.cli('scout:delete-index Book --force')).stdout).toMatch(/^Deleted/);
    expect((await app.cli('scout:index Book')).stdout).toMatch(/^Created/);
  });

  test('Ctrl-C stops an import between chunks, also through the preload', async () => {
    await app.call('reset', books(100));
    const variables = { ...throughProxy, NODE_OPTIONS: '--import mikro-orm-scout/preload' };
    const terminal = app.terminal('mikro-orm scout:import Book --chunk 1', variables);
    atSecondChunk(() => terminal.type(CTRL_C));
    const outcome = await terminal.outcome;
    expect(outcome).toEqual({ code: 130, closed: true, screen: expect.stringContaining('Stopped by SIGINT') });
    const { length } = (await app.call('keys', 'Book')) as number[];
    expect(length).toBeGreaterThan(1);
    expect(length).toBeLessThan(100);
  });

  test('a repeated signal ends an import that hangs on the engine', async () => {
    await app.call('reset', books(3));
    const { child, outcome } = app.run('mikro-orm-scout scout:import Book --chunk 1', throughProxy);
    atSecondChunk(async () => {
      const repeat = setInterval(() => child.kill('SIGTERM'), 300);
      await outcome.finally(() => clearInterval(repeat));
    });
    expect(await outcome).toMatchObject({ code: 143, closed: false });
  });

  test('an unreachable engine and a wrong key give one line each, without the key', async () => {
    proxy.intercept(() => 'drop');
    const [unreachable, refused] = await Promise.all([
      app.cli('scout:index', throughProxy),
      app.cli('scout:import', { TYPESENSE_API_KEY: 'wrong-secret' }),
    ]);
    expectOneLine(unreachable, new URL(proxy.url).host);
    expectOneLine(refused, 'Check the API key');
    expect(unreachable.stderr).not.toContain(typesenseServer().apiKey);
    expect(refused.stderr).not.toContain('wrong-secret');
    expect([unreachable.closed, refused.closed]).toEqual([true, true]);
  });
});
