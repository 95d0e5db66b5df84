import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { MikroORM } from '@mikro-orm/libsql';
import { Scout } from 'mikro-orm-scout';
import { Film } from './entities/film';
import config from './mikro-orm.config';

const HOST = '127.0.0.1';
const KEY_SECONDS = 600;

const file = (type: string, name: string) => ({ type, body: readFileSync(path.resolve(__dirname, '..', name)) });

const FILES = new Map([
  ['/', file('text/html', 'public/index.html')],
  ['/page.css', file('text/css', 'public/page.css')],
  ['/page.mjs', file('text/javascript', 'public/page.mjs')],
  ['/client.mjs', file('text/javascript', 'public/client.mjs')],
  ['/instantsearch.js', file('text/javascript', 'node_modules/instantsearch.js/dist/instantsearch.production.min.js')],
  [
    '/adapter.js',
    file('text/javascript', 'node_modules/typesense-instantsearch-adapter/dist/typesense-instantsearch-adapter.min.js'),
  ],
]);

/** All that the browser learns. The key finds rated films only, whatever its holder asks for. */
async function access(scout: Scout, url: string) {
  const { key, index } = await scout.searchKey(Film, { where: { rating: { $ne: null } }, expiresIn: KEY_SECONDS });
  return { type: 'application/json', body: JSON.stringify({ url, key, index, expiresIn: KEY_SECONDS }) };
}

async function answer(scout: Scout, url: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [route] = (request.url ?? '').split('?');
  const found = route === '/search-key' ? await access(scout, url) : FILES.get(route);
  response.writeHead(found ? 200 : 404, {
    'content-type': `${found?.type ?? 'text/plain'}; charset=utf-8`,
    'cache-control': 'no-store',
    'content-security-policy': `default-src 'self'; img-src data:; connect-src 'self' ${new URL(url).origin}`,
  });
  response.end(found?.body ?? 'Not found.');
}

async function checkCors(url: string, origin: string): Promise<void> {
  const { headers } = await fetch(`${url}/health`, { headers: { origin }, signal: AbortSignal.timeout(10_000) });
  if (headers.has('access-control-allow-origin')) return;
  throw new Error(`Typesense does not let a page at ${origin} call it. Start it with --enable-cors.`);
}

async function main(): Promise<void> {
  const url = process.env.TYPESENSE_URL?.replace(/\/$/, '');
  if (!url) {
    throw new Error(
      'The page searches Typesense from the browser. Set TYPESENSE_URL and TYPESENSE_API_KEY, for a server started with --enable-cors.',
    );
  }
  const { PORT = '3000' } = process.env;
  if (!/^\d+$/.test(PORT)) throw new Error('PORT takes a number, or 0 for any free port.');

  const orm = await MikroORM.init(config);
  const scout = Scout.of(orm.em.fork());
  if (!(await scout.search(Film).exists()))
    throw new Error('Typesense holds no films yet. Run `npm start` first, with the same TYPESENSE_URL.');

  const server = createServer((request, response) => {
    answer(scout, url, request, response).catch((error: Error) => {
      console.error(error.message);
      response.writeHead(500).end();
    });
  });
  await once(server.listen(Number(PORT), HOST), 'listening');
  const { address, port } = server.address() as AddressInfo;
  await checkCors(url, `http://${address}:${port}`);
  console.log(`Search the films at http://${address}:${port} (Ctrl-C stops).`);
}

main().catch((error: NodeJS.ErrnoException) => {
  console.error(error.code === 'EADDRINUSE' ? 'The port is taken. Set PORT to another one.' : error.message);
  process.exit(1);
});
