import { hash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { isIPv4, isIPv6, type AddressInfo } from 'node:net';
import type { EntityManager } from '@mikro-orm/core';
import { ConfigurationError } from '@scout/core';
import { show } from '@scout/core/internal';
import { respond } from './handler';
import { HttpError } from './http';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly token: string | undefined;
  readonly unscoped: boolean;
}

/** What a header can carry as it is. */
const TOKEN = /^[!-~]{16,}$/;

const isLoopback = (host: string): boolean =>
  ['localhost', '::1', '[::1]'].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith('127.'));

/** The server of `scout:dashboard`. */
export async function serve(
  em: EntityManager,
  options: ServeOptions,
): Promise<{ url: string; close(): Promise<void> }> {
  check(options);
  const { port, host, unscoped } = options;
  const server = createServer((request, response) => {
    void respond(request, response, {
      admit: (wants) => admit(request, wants, options),
      em: () => em,
      scope: unscoped ? 'lifted' : 'unknown',
    });
  });
  // A name is the resolver's to interpret, and this one must stay on the machine.
  server.listen(port, host.toLowerCase() === 'localhost' ? '127.0.0.1' : host.replace(/^\[(.*)]$/, '$1'));
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    const fix = error.code === 'EADDRINUSE' ? 'It is in use: choose another --port.' : 'Check --host and --port.';
    throw new ConfigurationError(
      `The dashboard cannot listen on port ${port} of ${show(host)} (${error.code}). ${fix}`,
    );
  });
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

function check({ port, host, token }: ServeOptions): void {
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new ConfigurationError('--port takes a whole number from 0 to 65535.');
  if (token !== undefined && !TOKEN.test(token))
    throw new ConfigurationError('The token needs at least 16 characters, in ASCII and without spaces.');
  if (token === undefined && !isLoopback(host)) {
    throw new ConfigurationError(
      `Others can reach ${show(host)}, so the dashboard needs a token. Set SCOUT_DASHBOARD_TOKEN, or give --token.`,
    );
  }
}

function admit({ headers }: IncomingMessage, wants: 'page' | 'data', { host, token }: ServeOptions): void {
  // A site can point its own name at loopback. The port is free, for tunnels.
  if (isLoopback(host) && !isLoopback((headers.host ?? '').replace(/:\d+$/, '')))
    throw new HttpError(403, 'This dashboard answers only to localhost and loopback addresses.');
  if (token === undefined || wants === 'page') return;
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
  if (!timingSafeEqual(digest(headers.authorization ?? ''), digest(`Bearer ${token}`)))
    throw new HttpError(401, 'The token is missing or wrong.');
}
