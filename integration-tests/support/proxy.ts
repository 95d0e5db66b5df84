import { once } from 'node:events';
import { createServer, request as send, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { LOOPBACK } from './servers/process';

export interface ProxiedRequest {
  method: string;
  /** With its query string. */
  path: string;
  body: string;
}

export interface Reply {
  status: number;
  body: string;
  headers?: Record<string, string>;
}

/** Answers a request in place of the server. `forward` asks the real one; `'drop'` cuts the connection. */
export type Interceptor = (
  request: ProxiedRequest,
  forward: () => Promise<Reply>,
) => Reply | 'drop' | Promise<Reply | 'drop'>;

export interface Proxy {
  url: string;
  /** Every request so far, in the order of arrival. */
  requests: ProxiedRequest[];
  /** Sets the interceptor, or with `undefined` lets everything through again. */
  intercept(handler: Interceptor | undefined): void;
  close(): Promise<void>;
}

/** Stands in front of a real server, to record requests and to inject faults. */
export async function startProxy(targetUrl: string): Promise<Proxy> {
  const requests: ProxiedRequest[] = [];
  let interceptor: Interceptor | undefined;

  async function answer(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const request = { method: incoming.method ?? 'GET', path: incoming.url ?? '/', body: await text(incoming) };
    requests.push(request);
    const forward = () => relay(targetUrl, request, incoming);
    const reply = await (interceptor ? interceptor(request, forward) : forward());
    if (reply === 'drop') response.destroy();
    else response.writeHead(reply.status, { 'content-type': 'application/json', ...reply.headers }).end(reply.body);
  }

  // A target that is down looks to the client as it would without the proxy.
  const server = createServer((incoming, response) => void answer(incoming, response).catch(() => response.destroy()));
  await once(server.listen(0, LOOPBACK), 'listening');

  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    requests,
    intercept: (handler) => void (interceptor = handler),
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

async function relay(targetUrl: string, { method, path, body }: ProxiedRequest, original: IncomingMessage) {
  const passed = Object.entries(original.headers).filter(([name]) => /^(x-|content-type$)/.test(name));
  const headers = { ...Object.fromEntries(passed), 'content-length': Buffer.byteLength(body) };
  const outgoing = send(targetUrl, { method, path, headers, agent: false }).end(body);
  const [reply] = (await once(outgoing, 'response')) as [IncomingMessage];
  return { status: reply.statusCode ?? 502, body: await text(reply) };
}
