import type { Finding } from '@scout/core';
import { toError } from '@scout/core/internal';
import { Connection, LEADING } from '../connection/connection';
import { Refusal } from '../errors';
import type { Settings } from '../options';

interface State {
  /** Why the node is of no use, if it is not. */
  readonly problem?: string;
  /** Both are absent when the key may not read them. */
  readonly version?: string;
  readonly leads?: boolean;
}

/** A healthy node answers these questions at once. */
const TIMEOUT_MS = 3000;

/** Asks all the nodes at once, and gives one finding for them. */
export async function checkNodes(
  settings: Settings,
): Promise<{ finding: Finding; versions: string[]; isUsable: boolean }> {
  const urls = [...new Set([...settings.urls, settings.nearestUrl ?? []].flat())];
  const states = await Promise.all(urls.map((url) => stateOf(url, settings)));
  const problems = states.flatMap(({ problem }) => problem ?? []);
  const versions = [...new Set(states.flatMap(({ version }) => version ?? []))];
  const isUsable = problems.length < urls.length;
  const result = (finding: Omit<Finding, 'check'>): Awaited<ReturnType<typeof checkNodes>> => ({
    finding: { check: 'connection', ...finding },
    versions,
    isUsable,
  });

  if (problems.length > 0) {
    const fix =
      "Check the address ('url', 'nodes' or TYPESENSE_URL), and that the server runs. One that answers 503 is " +
      'loading its data, lags behind, has no leader, or is out of disk or memory: see its log.';
    return result({ level: isUsable ? 'warning' : 'error', message: problems.join(' '), fix });
  }
  // One address may be a load balancer, which can lead to a follower.
  if (settings.urls.length > 1 && states.every(({ leads }) => leads === false)) {
    const fix = "List every node of the cluster in 'nodes'. If they are all there, see their logs for the election.";
    return result({ level: 'warning', message: 'None of the nodes is the leader.', fix });
  }
  const origins = urls.map((url) => new URL(url).origin).join(', ');
  return result({ level: 'ok', message: `Typesense is healthy at ${origins}.` });
}

async function stateOf(url: string, settings: Settings): Promise<State> {
  const timeout = Math.min(settings.timeout, TIMEOUT_MS);
  const connection = new Connection({ ...settings, urls: [url], nearestUrl: undefined, timeout });
  const ask = <T extends object>(path: string): Promise<T> =>
    connection.json<T>({ action: 'report its health', method: 'get', path });
  try {
    const { ok, resource_error } = await ask<{ ok?: unknown; resource_error?: unknown }>('/health');
    if (ok !== true || resource_error)
      return { problem: `${new URL(url).origin} is not healthy: ${connection.quote(resource_error)}` };
    return await ask<{ version?: unknown; state?: unknown }>('/debug').then(
      ({ version, state }) => ({ version: connection.quote(version), leads: state === LEADING }),
      (error: unknown) => (error instanceof Refusal ? {} : Promise.reject(toError(error))),
    );
  } catch (error) {
    const where = error instanceof Refusal ? `${new URL(url).origin}: ` : '';
    return { problem: `${where}${toError(error).message.replace(/\.?$/, '.')}` };
  } finally {
    connection.close();
  }
}
