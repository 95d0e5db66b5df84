import { startProxy } from '../support/proxy';
import { describeTypesense, startTypesense, typesenseServer } from '../support/typesense';

const call = (url: string, apiKey: string, path: string, body?: object) =>
  fetch(url + path, {
    method: body ? 'POST' : 'GET',
    headers: { 'x-typesense-api-key': apiKey },
    body: JSON.stringify(body),
  });

describeTypesense('the Typesense of the tests', () => {
  const shared = typesenseServer();

  test('a private server keeps its port and data over a stop', async () => {
    const { url, apiKey, stop, start, dispose } = await startTypesense();
    try {
      await call(url, apiKey, '/collections', { name: 'notes', fields: [{ name: 'text', type: 'string' }] });
      await call(url, apiKey, '/collections/notes/documents', { text: 'kept' });
      await stop();
      await expect(call(url, apiKey, '/health')).rejects.toThrow('fetch failed');
      await start();
      expect(await (await call(url, apiKey, '/collections/notes')).json()).toMatchObject({ num_documents: 1 });
    } finally {
      await dispose();
    }
  });

  test('the proxy forwards, replaces and drops', async () => {
    const proxy = await startProxy(shared.url);
    const debug = () => call(proxy.url, shared.apiKey, '/debug');
    try {
      expect(await (await debug()).json()).toMatchObject({ version: shared.version });
      proxy.intercept(async (_request, forward) => ({ ...(await forward()), status: 503 }));
      expect((await debug()).status).toBe(503);
      proxy.intercept(() => 'drop');
      await expect(debug()).rejects.toThrow('fetch failed');
      expect(proxy.requests).toEqual(Array(3).fill({ method: 'GET', path: '/debug', body: '' }));
    } finally {
      await proxy.close();
    }
  });
});
