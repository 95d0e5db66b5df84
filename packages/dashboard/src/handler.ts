import type { IncomingMessage, ServerResponse } from 'node:http';
import type { EntityManager } from '@mikro-orm/core';
import { EngineUnavailableError, QueryError, UnsupportedError } from '@scout/core';
import { pluginOf } from '@scout/core/internal';
import type { Routes } from './api';
import { failures, retry } from './failures';
import { checkSameOrigin, HttpError, json, readJson, send, type Content } from './http';
import { messageOf } from './messages';
import { cluster, overview } from './overview';
import { pageFile } from './page';
import { search } from './playground';
import { within } from './reader';
import type { Visit } from './visit';

/** What the place where the dashboard is served knows of one request. */
export interface Mount {
  /** Throws an `HttpError` to refuse. The page's own files hold no data. */
  admit(wants: 'page' | 'data'): void | Promise<void>;
  em(): EntityManager | Promise<EntityManager>;
  readonly scope: Visit['scope'];
  /** The body, if a framework has read it. */
  readonly parsed?: unknown;
}

const TIMEOUT_MS = 10_000;

const ROUTES: { [Name in keyof Routes]: (visit: Visit, body: unknown) => Promise<Routes[Name]['answer']> } = {
  'GET api/overview': overview,
  'GET api/cluster': cluster,
  'GET api/failures': failures,
  'POST api/retry': retry,
  'POST api/search': search,
};

export async function respond(request: IncomingMessage, response: ServerResponse, mount: Mount): Promise<void> {
  try {
    send(response, 200, await answer(request, mount));
  } catch (error) {
    send(response, statusOf(error), json({ error: messageOf(error) }));
  }
}

async function answer(request: IncomingMessage & { originalUrl?: string }, mount: Mount): Promise<Content> {
  const { method, headers, url = '/', originalUrl = url } = request;
  const [path = ''] = originalUrl.split('?');
  const name = `${method} ${path.split('/').slice(-2).join('/')}`;
  // The path of the mount may itself end like a route.
  const isNavigation = method === 'GET' && headers.accept?.startsWith('text/html');
  const route = Object.hasOwn(ROUTES, name) && !isNavigation ? ROUTES[name as keyof Routes] : undefined;
  await mount.admit(route ? 'data' : 'page');
  if (!route) {
    if (method === 'GET' || method === 'HEAD') return pageFile(path);
    throw new HttpError(404, 'The dashboard has no such route.');
  }

  checkSameOrigin(request);
  const body = method === 'POST' ? await readJson(request, mount.parsed) : undefined;
  const em = await mount.em();
  const visit = { em, plugin: pluginOf(em), scope: mount.scope };
  try {
    const result = await within<object>(TIMEOUT_MS, route(visit, body));
    if (!result) throw new HttpError(504, `There was no answer within ${TIMEOUT_MS / 1000} s.`);
    return json(result);
  } catch (error) {
    throw new HttpError(statusOf(error), messageOf(error, em));
  }
}

function statusOf(error: unknown): number {
  if (error instanceof HttpError) return error.status;
  if (error instanceof EngineUnavailableError) return 503;
  return error instanceof QueryError || error instanceof UnsupportedError ? 400 : 500;
}
