import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { ConfigurationError } from 'mikro-orm-scout';
import { typesense } from 'mikro-orm-scout/typesense';
import { Client } from 'typesense';
import { describeTypesense, typesenseServer } from '../support/typesense';
import { found, newEngine, newIndex, newProxy } from './typesense-support';

const url = 'http://127.0.0.1:1';
const apiKey = 'secret-key';

beforeEach(() => {
  const { TYPESENSE_URL, TYPESENSE_API_KEY, ...rest } = process.env;
  jest.replaceProperty(process, 'env', rest);
});
afterEach(() => jest.restoreAllMocks());

describe('typesense() refuses', () => {
  const client = new Client({ nodes: [{ url }], apiKey });

  test.each<[string, unknown, string]>([
    ['a string for the options', apiKey, 'the options must be an object'],
    ['a misspelt option', { url, apikey: apiKey }, "Did you mean 'apiKey'?"],
    ['a host for a URL', { url: 'localhost:8108', apiKey }, 'url must be an http or https URL'],
    ['the key in place of the URL', { url: apiKey, apiKey: url }, 'url must be an http or https URL'],
    ['a URL with a query', { url: `${url}?key=${apiKey}`, apiKey }, 'without a query'],
    ['a key with a line break', { url, apiKey: `${apiKey}\n` }, 'Look for a line break'],
    ['url beside nodes', { url, nodes: [url], apiKey }, "either 'url' or 'nodes'"],
    ['no nodes', { nodes: [], apiKey }, 'one or more'],
    ['a node without a host', { nodes: [url, { protocol: 'http' }], apiKey }, "nodes[1] needs either 'url'"],
    ['a misspelt key of a node', { nodes: [{ protocol: 'http', hots: 'a' }], apiKey }, "Did you mean 'host'?"],
    ['a bad nearest node', { url, nearestNode: 5, apiKey }, 'nearestNode must be an http'],
    ['a timeout of 0', { url, apiKey, timeout: 0 }, "'timeout' must be from 1"],
    ['a timeout that no timer holds', { url, apiKey, timeout: 2 ** 31 }, "'timeout' must be from 1"],
    ['something else for a client', { client: { apiKey } }, 'a Typesense Client'],
    ['a key beside a client', { client, apiKey }, "either 'client' or 'apiKey'"],
  ])('%s', (_name, options, message) => {
    const create = () => typesense(options as never);
    expect(create).toThrow(ConfigurationError);
    expect(create).toThrow(message);
    expect(create).not.toThrow(apiKey);
  });
});

test.each<[string, unknown, string]>([
  ['no server', undefined, "Give 'url' or 'nodes', or set TYPESENSE_URL"],
  ['an empty URL', { url: '', apiKey }, "Give 'url' or 'nodes', or set TYPESENSE_URL"],
  ['no key', { url }, "Give 'apiKey', or set TYPESENSE_API_KEY"],
  ['an empty key', { url, apiKey: '' }, "Give 'apiKey', or set TYPESENSE_API_KEY"],
  ['a node that is undefined', { nodes: [undefined], apiKey }, 'nodes[0] has no address'],
  ['a host that is undefined', { nodes: [{ host: undefined, port: NaN }], apiKey }, 'nodes[0] has no address'],
])('typesense() with %s fails only when it is used', async (_name, options, message) => {
  const engine = typesense(options as never);
  for (const call of [() => engine.list(), () => engine.monitor!()]) {
    await expect(call()).rejects.toThrow(ConfigurationError);
    await expect(call()).rejects.toThrow(message);
  }
  const findings = await engine.diagnose!([]);
  expect(findings).toMatchObject([{ level: 'error', check: 'connection' }]);
  expect(`${findings[0]!.message} ${findings[0]!.fix}`).toContain(message);
  await engine.close();
});

test('a printed engine does not show the key', () => {
  const engine = typesense({ url, apiKey });
  expect(inspect(engine, { depth: null, showHidden: true }) + JSON.stringify(engine)).not.toContain(apiKey);
});

describeTypesense('typesense() connects', () => {
  const server = typesenseServer();

  test('by the environment, and not before its first use', async () => {
    const proxy = await newProxy();
    Object.assign(process.env, { TYPESENSE_URL: `${proxy.url}/`, TYPESENSE_API_KEY: server.apiKey });
    const engine = typesense();
    await engine.close();
    expect(proxy.requests).toEqual([]);
    await engine.list();
    await engine.close();
    expect(proxy.requests.map((request) => request.path)).toEqual(['/aliases', '/collections']);
  });

  test('by an environment that is loaded after the config', async () => {
    const engine = typesense();
    Object.assign(process.env, { TYPESENSE_URL: server.url, TYPESENSE_API_KEY: server.apiKey });
    await expect(engine.list()).resolves.toBeInstanceOf(Array);
    await engine.close();
  });

  test("and holds searches to a client's timeout, but not imports", async () => {
    const [proxy, index] = [await newProxy(), newIndex()];
    const client = new Client({ nodes: [{ url: proxy.url }], apiKey: server.apiKey, connectionTimeoutSeconds: 0.1 });
    const slow = /import|multi_search/;
    proxy.intercept(async ({ path }, forward) => (slow.test(path) ? sleep(300).then(forward) : forward()));
    const documents = [{ id: '1', title: 'Dune' }];
    expect(await newEngine({ client }).upsert(index, documents)).toEqual([]);
    await expect(found(newEngine({ client }), index)).rejects.toThrow('timeout of 100 ms');
    await expect(newEngine({ client, timeout: 150 }).upsert(index, documents)).rejects.toThrow('timeout of 150 ms');
  });

  test('to nodes in each form, in turn', async () => {
    const proxies = [await newProxy(), await newProxy(), await newProxy()] as const;
    const { hostname: host, port } = new URL(proxies[2].url);
    const engine = newEngine({
      nodes: [proxies[0].url, { url: proxies[1].url }, { protocol: 'http', host, port: +port }],
    });
    for (let round = 0; round < 6; round++) await found(engine, newIndex());
    expect(proxies.map((proxy) => proxy.requests.length)).toEqual([2, 2, 2]);
  });

  test.each([undefined, 'fetch' as const])('through a ready client with the adapter %s', async (axiosAdapter) => {
    const engine = newEngine({
      client: new Client({ nodes: [{ url: server.url }], apiKey: server.apiKey, axiosAdapter }),
    });
    const index = newIndex();
    await engine.upsert(index, [{ id: '1', title: 'Dune' }]);
    expect(await found(engine, index, { text: 'dune' })).toEqual(['1']);
  });

  test("through a client's agent, without its retries, and leaves the client as it was", async () => {
    const proxy = await newProxy();
    const httpAgent = new Agent();
    const connect = jest.spyOn(httpAgent, 'createConnection');
    const client = new Client({ nodes: [{ url: proxy.url }], apiKey: server.apiKey, httpAgent, numRetries: 5 });
    proxy.intercept(() => ({ status: 503, body: '' }));
    await expect(newEngine({ client }).list()).rejects.toThrow('503');
    expect(proxy.requests).toHaveLength(1);
    expect(connect).toHaveBeenCalledTimes(1);

    proxy.intercept(undefined);
    await expect(client.collections('missing').retrieve()).rejects.toMatchObject({ name: 'ObjectNotFound' });
  });
});
