import { once } from 'node:events';
import { createServer, request as send, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterTest } from './app';
import { LOOPBACK } from './servers/process';

/** Serves `handler` until the end of the test, or until `stop`. */
export async function listen(handler: RequestListener) {
  const server = createServer(handler);
  await once(server.listen(0, LOOPBACK), 'listening');
  const stop = async () => void server.close().closeAllConnections();
  afterTest(stop);
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`, stop };
}

type Headers = Record<string, string | undefined>;

/** Asks as the page does, but for `changed` headers. With a body it is a POST. `fetch` would not let `Host` be set. */
export async function ask(url: string, body?: unknown, changed: Headers = {}) {
  const all = { 'x-scout-dashboard': '1', 'content-type': 'application/json', ...changed };
  const headers = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
  const request = send(url, { method: body === undefined ? 'GET' : 'POST', headers, agent: false });
  request.end(typeof body === 'string' ? body : JSON.stringify(body));
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const raw = await text(response);
  const json = response.headers['content-type']?.startsWith('application/json') ? JSON.parse(raw) : undefined;
  return { status: response.statusCode, headers: response.headers, raw, json };
}

let skipped = 0;
const now = performance.now.bind(performance);

/** Moves the clock by which the dashboard paces its readings. */
export function skipTime(seconds: number): void {
  skipped += seconds * 1000;
  performance.now = () => now() + skipped;
}
