import { randomUUID } from 'node:crypto';
import { typesense } from 'mikro-orm-scout/typesense';
import { startProxy } from '../support/proxy';
import { freePort, LOOPBACK } from '../support/servers/process';
import { describeTypesense, typesenseServer } from '../support/typesense';

describeTypesense("Typesense's monitor", () => {
  const { url, apiKey, version } = typesenseServer();

  async function monitor(options) {
    const engine = typesense({ apiKey, ...options });
    return engine.monitor().finally(() => engine.close());
  }

  /** The report of the real server, with one of its answers changed. */
  async function reportWith(path: string, change: (answer) => object) {
    const proxy = await startProxy(url);
    proxy.intercept(async (request, forward) => {
      const reply = await forward();
      return request.path === path ? { ...reply, ...change(JSON.parse(reply.body)) } : reply;
    });
    const [report] = await monitor({ url: proxy.url }).finally(() => proxy.close());
    return report;
  }

  async function keyWith(actions: string[]): Promise<string> {
    const value = randomUUID();
    const body = JSON.stringify({ description: 'monitor', actions, collections: ['*'], value });
    await fetch(`${url}/keys`, { method: 'POST', headers: { 'x-typesense-api-key': apiKey }, body });
    return value;
  }

  test('reports each node, also one that is down', async () => {
    const closed = `http://${LOOPBACK}:${await freePort()}`;
    const [up, down] = await monitor({ nodes: [url, closed] });
    const number = expect.any(Number);
    expect(up).toMatchObject({
      url,
      health: 'ok',
      problems: [],
      version,
      state: 'leader',
      processMemory: number,
      network: { received: number, sent: number },
      rates: { total: number, search: number, import: number },
      searchLatency: number,
      importLatency: number,
      pendingWrites: number,
    });
    for (const share of [up.cpuPercent / 100, up.memory.used / up.memory.total, up.disk.used / up.disk.total])
      expect(share >= 0 && share <= 1).toBe(true);
    expect(down).toEqual({
      url: closed,
      health: 'unreachable',
      problems: [expect.stringMatching(/^connect ECONNREFUSED/)],
    });
  });

  test('names the actions that a key lacks, and needs no others', async () => {
    const [lacking] = await monitor({ url, apiKey: await keyWith(['documents:search']) });
    expect(lacking.health).toBe('ok');
    expect(lacking.memory).toBeUndefined();
    const named = lacking.problems.join().match(/[\w.]+:list/g);
    expect(named).toEqual(['debug:list', 'status:list', 'metrics.json:list', 'stats.json:list']);
    const [granted] = await monitor({ url, apiKey: await keyWith(named) });
    expect(granted).toMatchObject({ problems: [], version, memory: expect.any(Object), rates: expect.any(Object) });
  });

  test('a node that is out of disk is unhealthy, and still gives its figures', async () => {
    const body = JSON.stringify({ ok: true, resource_error: 'OUT_OF_DISK' });
    expect(await reportWith('/health', () => ({ body }))).toMatchObject({
      health: 'unhealthy',
      problems: ['Typesense reports OUT_OF_DISK.'],
      disk: expect.any(Object),
    });
  });

  test('endpoints hold no id and no key, and not our own questions', async () => {
    const latency_ms = {
      'GET /collections/a/documents/1': 10,
      'GET /collections/a/documents/2': 40,
      'GET /collections/a/documents/search&x-typesense-api-key=other': 5,
      [`GET /${apiKey}`]: 1,
      'GET /metrics.json': 100,
    };
    const requests_per_second = Object.fromEntries(Object.keys(latency_ms).map((path, at) => [path, at ? 1 : 2]));
    const report = await reportWith('/stats.json', (stats) => ({
      body: JSON.stringify({ ...stats, latency_ms, requests_per_second }),
    }));
    expect(report.endpoints).toEqual([
      { name: 'GET /collections/a/documents/:id', rate: 3, latency: 20 },
      { name: 'GET /collections/a/documents/search', rate: 1, latency: 5 },
      { name: 'GET /[API key]', rate: 1, latency: 1 },
    ]);
  });
});
