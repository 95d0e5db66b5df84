import { REQUEST_HEADER, type Refusal, type Routes } from '../../api';
import { attempt } from './preferences';
import { Store } from './store';

const TIMEOUT = 15_000;
const MAX_LOGGED = 100;
const TOKEN_KEY = 'mikro-orm-scout.dashboard.token';

export interface LoggedRequest {
  readonly id: number;
  readonly at: number;
  readonly route: keyof Routes;
  readonly took: number;
  /** Absent when no answer came. */
  readonly status?: number;
  readonly error?: string;
}

/** The newest first. */
export const requestLog = new Store<readonly LoggedRequest[]>([]);

/** Whether the server wants a token, and has had a wrong one. */
export const access = new Store<'open' | 'needed' | 'refused'>('open');

const base = document.querySelector('script')!.src;
let token = attempt(() => sessionStorage.getItem(TOKEN_KEY));
let lastId = 0;

export function offerToken(value: string): void {
  token = value;
  attempt(() => sessionStorage.setItem(TOKEN_KEY, value));
  access.set('open');
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

async function exchange(route: string, body: unknown, cancel?: AbortSignal): Promise<[number, unknown]> {
  const [method, path] = route.split(' ') as [string, string];
  const headers: Record<string, string> = { [REQUEST_HEADER]: '1' };
  if (body) headers['content-type'] = 'application/json';
  if (token) headers.authorization = `Bearer ${token}`;
  const timeout = AbortSignal.timeout(TIMEOUT);
  const signal = cancel ? AbortSignal.any([cancel, timeout]) : timeout;
  try {
    const response = await fetch(new URL(path, base), { method, headers, body: JSON.stringify(body), signal });
    const text = await response.text();
    return [response.status, attempt((): unknown => JSON.parse(text))];
  } catch {
    const how = timeout.aborted ? ` within ${TIMEOUT / 1000} s` : '';
    throw new Error(`The dashboard's server did not answer${how}. Check that it is running.`);
  }
}

/** Asks the dashboard's server. What it throws is worded for the page. */
export async function call<Route extends keyof Routes>(
  route: Route,
  body?: Routes[Route] extends { body: infer Body } ? Body : undefined,
  cancel?: AbortSignal,
): Promise<Routes[Route]['answer']> {
  const at = Date.now();
  const start = performance.now();
  let status: number | undefined;
  let answer: unknown;
  const log = (error?: string): void => {
    const entry = { id: ++lastId, at, route, took: performance.now() - start, status, error };
    requestLog.set([entry, ...requestLog.value].slice(0, MAX_LOGGED));
  };
  try {
    [status, answer] = await exchange(route, body, cancel);
    if (status === 401) access.set(token ? 'refused' : 'needed');
    if (status !== 200 || !answer) {
      const foreign = `Something other than the dashboard answered, with status ${status}. Reload the page.`;
      throw new Error((answer as Partial<Refusal> | undefined)?.error ?? foreign);
    }
    log();
    return answer as Routes[Route]['answer'];
  } catch (error) {
    if (!cancel?.aborted) log(messageOf(error));
    throw error;
  }
}
