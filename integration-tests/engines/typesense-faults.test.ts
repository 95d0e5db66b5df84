import { once } from 'node:events';
import { Agent } from 'node:http';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { inspect } from 'node:util';
import { EngineUnavailableError } from 'mikro-orm-scout';
import type { TypesenseOptions } from 'mikro-orm-scout/typesense';
import type { Interceptor, Reply } from '../support/proxy';
import { describeTypesense, startTypesense, typesenseServer } from '../support/typesense';
import { failureOf, found, isIn, newEngine, newIndex, newProxy, scanned, search, times } from './typesense-support';

const BOOKS = [
  { id: '1', title: 'private one' },
  { id: '2', title: 'private two' },
];
const OK = '{"success":true}';
const never: Interceptor = () => new Promise(() => {});
const refusal = (status: number, message: string): Reply => ({ status, body: JSON.stringify({ message }) });
const answer = (body: string): Reply => ({ status: 200, body });

/** An index that exists, and an engine that reaches it through a proxy. */
async function behindProxy(options: TypesenseOptions = {}) {
  const [index, proxy] = [newIndex(), await newProxy()];
  await newEngine().upsert(index, BOOKS);
  return { index, proxy, engine: newEngine({ url: proxy.url, ...options }) };
}

/** A port that answers every request with these bytes and leaves the socket open. */
async function withRawServer(bytes: string, use: (url: string, sockets: Socket[]) => Promise<void>) {
  const sockets: Socket[] = [];
  const server = createServer((socket) => {
    sockets.push(socket.on('data', () => socket.write(bytes)).on('error', () => {}));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, sockets);
  } finally {
    for (const socket of sockets) socket.destroy();
    server.close();
  }
}

const closed = (sockets: Socket[]) =>
  Promise.all(sockets.map((one) => one.closed || new Promise((end) => one.on('close', end))));

describeTypesense('with a Typesense in trouble', () => {
  const { apiKey } = typesenseServer();
  const printed = (['log', 'info', 'warn', 'error', 'debug'] as const).map((level) => jest.spyOn(console, level));
  afterEach(() => expect(printed.flatMap((spy) => spy.mock.calls)).toEqual([]));

  async function expectOutage(call: Promise<unknown>, message: string) {
    const error = await failureOf(call);
    expect(error).toBeInstanceOf(EngineUnavailableError);
    expect(error.message).toContain(message);
    const everything = inspect(error, { depth: null, showHidden: true });
    expect(everything).not.toContain(apiKey);
    expect(everything).not.toContain('private');
  }

  test.each<[string, Interceptor]>([
    ['503, Not Ready or Lagging', () => refusal(503, 'Not Ready or Lagging')],
    ['500', () => refusal(500, 'Could not find a leader.')],
    ['502', () => ({ status: 502, body: '<h1>Bad Gateway</h1>' })],
    ['408', () => refusal(408, 'Request Timeout')],
    ['429', () => refusal(429, 'Rate limit exceeded')],
    ['OUT_OF_DISK', () => refusal(422, 'Rejecting write: running out of resource type: OUT_OF_DISK')],
    ['OUT_OF_MEMORY', () => refusal(422, 'Rejecting write: running out of resource type: OUT_OF_MEMORY')],
    ['[API key] is unknown', () => refusal(503, `${apiKey} is unknown`)],
    ['ECONNRESET', () => 'drop'],
    ['malformed', () => answer('<html>private')],
    ['timeout of 200 ms', never],
  ])('each call is an outage after one request: %s', async (message, fault) => {
    const { index, proxy, engine } = await behindProxy({ timeout: fault === never ? 200 : undefined });
    const calls = [
      () => engine.create(index),
      () => engine.drop(index.name),
      () => engine.clear(index),
      () => engine.list(),
      () => engine.upsert(index, BOOKS),
      () => engine.delete(index, ['1']),
      () => engine.deleteWhere(index, isIn('id', '1')),
      () => search(engine, index),
      () => scanned(engine, index),
    ];
    proxy.intercept(fault);
    for (const call of calls) await expectOutage(call(), message);
    if (fault !== never) expect(proxy.requests).toHaveLength(calls.length);
  });

  test.each([
    ['a line short', OK, 'malformed'],
    ['a line over', [OK, OK, OK].join('\n'), 'malformed'],
    ['empty', '', 'malformed'],
    ['cut off', `${OK}\n{"success":false,"document":"private`, 'malformed'],
    ['without a verdict', `${OK}\n{}`, 'malformed'],
    ['a 500 in one line', `${OK}\n{"success":false,"code":500,"error":"No disk.","document":"private"}`, 'No disk.'],
  ])('an import whose answer is %s is an outage', async (_name, body, message) => {
    const { index, proxy, engine } = await behindProxy();
    proxy.intercept(({ path }, forward) => (path.includes('/import') ? answer(body) : forward()));
    await expectOutage(engine.upsert(index, BOOKS), message);
  });

  test('an import that was applied and never answered can be sent again', async () => {
    const { index, proxy, engine } = await behindProxy();
    proxy.intercept(({ method }, forward) => forward().then((reply) => (method === 'POST' ? 'drop' : reply)));
    await expectOutage(engine.upsert(index, [{ id: '3' }]), 'ECONNRESET');
    expect(await found(newEngine(), index)).toEqual(['1', '2', '3']);
    proxy.intercept(undefined);
    await engine.upsert(index, [{ id: '3' }]);
    expect(await found(engine, index)).toEqual(['1', '2', '3']);
  });

  test('a search that failed inside a 200 is a failure, and no empty result', async () => {
    const { index, proxy, engine } = await behindProxy();
    const reply = (result: object) => proxy.intercept(() => answer(JSON.stringify({ results: [result] })));
    reply({ code: 503, error: 'Busy.' });
    await expectOutage(search(engine, index), 'Busy.');
    reply({ found: 0, hits: [], search_cutoff: true });
    await expectOutage(search(engine, index), 'cut the search short');
    reply({ code: 404, error: 'Synonym index not found' });
    await expect(search(engine, index)).rejects.toMatchObject({ name: 'EngineError' });
  });

  test('an export with an error for a line is an outage', async () => {
    const { index, proxy, engine } = await behindProxy();
    proxy.intercept(() => answer('{"id":"1"}\n{"message":"Could not load a document."}'));
    await expectOutage(scanned(engine, index), 'malformed');
  });

  test('an answer that is not HTTP, or that stalls halfway, is an outage', async () => {
    await withRawServer('HTTP/1.1 0 OK\r\n\r\n', (url) =>
      expectOutage(newEngine({ url }).list(), 'HPE_INVALID_STATUS'),
    );
    await withRawServer('HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\n{"id":"1"}\n', async (url, sockets) => {
      const engine = newEngine({ url, timeout: 200 });
      await expectOutage(engine.list(), 'timeout');
      await expectOutage(scanned(engine, newIndex()), 'timeout');
      await closed(sockets);
    });
  });

  test('a wrong key is final, is not tried on other nodes, and is not shown', async () => {
    const proxies = [await newProxy(), await newProxy()];
    const engine = newEngine({ nodes: proxies.map(({ url }) => url), apiKey: 'wrong-key' });
    const error = await failureOf(search(engine, newIndex()));
    expect(error.name).toBe('EngineError');
    expect(error.message).toContain('Check the API key');
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain('wrong-key');
    expect(proxies.flatMap((proxy) => proxy.requests)).toHaveLength(1);
  });

  test('nodes that fail are passed over, and then left alone', async () => {
    const [index, down, failing, good] = [newIndex(), await newProxy(), await newProxy(), await newProxy()];
    await down.close();
    failing.intercept(() => refusal(503, 'Not Ready or Lagging'));
    const engine = newEngine({ nodes: [down.url, failing.url, good.url] });
    await engine.upsert(index, BOOKS);
    expect(await found(engine, index)).toEqual(['1', '2']);
    expect(failing.requests).toHaveLength(1);

    good.intercept(() => 'drop');
    const { message } = await failureOf(engine.list());
    for (const { url } of [down, failing, good]) expect(message).toContain(url);
    expect(failing.requests).toHaveLength(2);

    failing.intercept(undefined);
    expect(await found(engine, index)).toEqual(['1', '2']);
  });

  test('the nearest node gets every search while it answers, and again a minute after it failed', async () => {
    const [nearest, other] = [await newProxy(), await newProxy()];
    const engine = newEngine({ nodes: [other.url, nearest.url], nearestNode: nearest.url });
    const index = newIndex();
    const counts = async () => search(engine, index).then(() => [nearest.requests.length, other.requests.length]);
    expect(await counts()).toEqual([1, 0]);
    nearest.intercept(() => 'drop');
    expect(await counts()).toEqual([2, 1]);
    nearest.intercept(undefined);
    const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);
    expect(await counts().finally(() => clock.mockRestore())).toEqual([3, 1]);
  });

  test('close ends requests in flight and those about to start, and tries no other node', async () => {
    const { index, proxy } = await behindProxy();
    const other = await newProxy();
    const engine = newEngine({ url: other.url, nearestNode: proxy.url });
    const arrived = new Promise<void>((resolve) => proxy.intercept((...call) => (resolve(), never(...call))));
    const outages = [expectOutage(engine.upsert(index, BOOKS), 'closed')];
    await arrived;
    outages.push(expectOutage(search(engine, index), 'closed'));
    await Promise.all([engine.close(), ...outages]);
    expect(other.requests).toEqual([]);

    proxy.intercept(undefined);
    expect(await found(engine, index)).toEqual(['1', '2']);
  });

  test('close lets go of idle sockets, and ends a scan that waits for its reader', async () => {
    const lines = times(1000, (n) => `{"id":"${n}"}\n`).join('');
    await withRawServer(`HTTP/1.1 200 OK\r\ncontent-length: 99999\r\n\r\n${lines}`, async (url, sockets) => {
      const engine = newEngine({ url });
      const batches = engine.scan(newIndex())[Symbol.asyncIterator]();
      expect((await batches.next()).value).toHaveLength(1000);
      await engine.close();
      await closed(sockets);
      await expectOutage(batches.next(), 'closed');
    });
    await withRawServer('HTTP/1.1 401 No\r\ncontent-length: 0\r\n\r\n', async (url, sockets) => {
      const engine = newEngine({ url });
      const destroy = jest.spyOn(Agent.prototype, 'destroy');
      await failureOf(engine.list());
      await engine.close();
      expect(destroy).toHaveBeenCalled();
      await closed(sockets);
    });
  });

  test('new indexes keep their documents when a restarted server replays its log', async () => {
    const server = await startTypesense();
    try {
      const [indexes, engine] = [times(10, () => newIndex()), newEngine({ url: server.url, apiKey: server.apiKey })];
      for (const index of indexes) await engine.upsert(index, BOOKS);
      await server.stop();
      await expectOutage(engine.list(), server.url);
      await server.start();
      for (const index of indexes) {
        await engine.upsert(index, [{ id: '3' }]);
        expect(await found(engine, index)).toEqual(['1', '2', '3']);
      }
    } finally {
      await server.dispose();
    }
  });
});
