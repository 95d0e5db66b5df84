import type { NodeReport } from '@scout/core';
import { groupBy, isPlainObject, toError } from '@scout/core/internal';
import { Connection } from './connection/connection';
import { Refusal } from './errors';
import type { Settings } from './options';

type Answer = Readonly<Record<string, unknown>>;

/** A healthy node answers these questions at once. */
const TIMEOUT_MS = 2000;
const MAX_ENDPOINTS = 50;
/** A key needs the action `<name>:list` for each but the first. */
const QUESTIONS = ['health', 'debug', 'status', 'metrics.json', 'stats.json'];

/** Asks each node how it is doing, over connections of its own, so that a failure here steers no search. */
export class Monitor {
  readonly #nodes: { url: string; connection: Connection }[];

  constructor(settings: Settings) {
    const timeout = Math.min(settings.timeout, TIMEOUT_MS);
    // A nearest node that is not one of the nodes is a load balancer, and has no figures of its own.
    this.#nodes = [...new Set(settings.urls)].map((url) => ({
      url: new URL(url).origin,
      connection: new Connection({ ...settings, urls: [url], nearestUrl: undefined, timeout }),
    }));
  }

  report(): Promise<NodeReport[]> {
    return Promise.all(this.#nodes.map(({ url, connection }) => reportOf(url, connection)));
  }

  close(): void {
    for (const { connection } of this.#nodes) connection.close();
  }
}

async function reportOf(url: string, connection: Connection): Promise<NodeReport> {
  const outcomes = await Promise.allSettled(
    QUESTIONS.map((name) => connection.json<Answer>({ action: `answer /${name}`, method: 'get', path: `/${name}` })),
  );
  const answers = outcomes.map((outcome) => (outcome.status === 'fulfilled' ? outcome.value : undefined));
  const errors = outcomes.map((outcome) => (outcome.status === 'rejected' ? toError(outcome.reason) : undefined));
  if (errors.every((error) => error && !(error instanceof Refusal)))
    return { url, health: 'unreachable', problems: [reasonOf(errors[0], url)] };

  const [health, debug, status, metrics, stats] = answers;
  const isDenied = (error?: Error): boolean => error instanceof Refusal && error.status === 401;
  const lacking = QUESTIONS.filter((_, at) => at > 0 && isDenied(errors[at])).map((name) => `${name}:list`);
  const problems = [
    health?.resource_error ? `Typesense reports ${connection.quote(health.resource_error)}.` : [],
    errors.flatMap((error, at) => (error && (at === 0 || !isDenied(error)) ? error.message : [])),
    lacking.length > 0 ? `The API key is wrong, or lacks the actions: ${lacking.join(', ')}.` : [],
  ].flat();
  return {
    url,
    health: health?.ok === true && !health.resource_error ? 'ok' : 'unhealthy',
    problems,
    ...(debug && { version: connection.quote(debug.version) }),
    ...(status && {
      state: connection.quote(status.state).toLowerCase().replaceAll('_', ' '),
      pendingWrites: figure(status.queued_writes),
    }),
    ...(metrics && machineOf(metrics)),
    ...(stats && trafficOf(stats, connection)),
  };
}

/** A report has its node's address already. */
function reasonOf(error: Error | undefined, url: string): string {
  return String(error?.message.split(`${url}: `).at(-1));
}

/** The server writes most numbers as strings. */
function figure(value: unknown): number | undefined {
  const number = typeof value === 'string' ? Number.parseFloat(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

function machineOf(metrics: Answer): Partial<NodeReport> {
  const bytes = (name: string): number | undefined => figure(metrics[`${name}_bytes`]);
  const usage = (name: string): NodeReport['disk'] => {
    const [used, total] = [bytes(`system_${name}_used`), bytes(`system_${name}_total`)];
    return used !== undefined && total ? { used, total } : undefined;
  };
  const [received, sent] = [bytes('system_network_received'), bytes('system_network_sent')];
  return {
    cpuPercent: figure(metrics.system_cpu_active_percentage),
    memory: usage('memory'),
    processMemory: bytes('typesense_memory_active'),
    disk: usage('disk'),
    network: received === undefined || sent === undefined ? undefined : { received, sent },
  };
}

function trafficOf(stats: Answer, connection: Connection): Partial<NodeReport> {
  const rate = (kind: string): number => figure(stats[`${kind}_requests_per_second`]) ?? 0;
  return {
    rates: {
      total: rate('total'),
      search: rate('search'),
      write: rate('write'),
      import: rate('import'),
      delete: rate('delete'),
    },
    searchLatency: figure(stats.search_latency_ms),
    importLatency: figure(stats.import_latency_ms),
    writeLatency: figure(stats.write_latency_ms),
    pendingWrites: figure(stats.pending_write_batches),
    endpoints: endpointsOf(stats, connection),
  };
}

function endpointsOf({ latency_ms, requests_per_second }: Answer, connection: Connection): NodeReport['endpoints'] {
  if (!isPlainObject(latency_ms) || !isPlainObject(requests_per_second)) return undefined;
  // Our own questions would lead the list: the server sleeps in /metrics.json, to measure the CPU.
  const isOurs = (path: string): boolean => QUESTIONS.some((name) => path === `GET /${name}`);
  const paths = Object.keys(latency_ms)
    .filter((path) => !isOurs(path))
    .map((path) => ({
      name: endpointName(connection.quote(path)),
      latency: figure(latency_ms[path]) ?? 0,
      rate: figure(requests_per_second[path]) ?? 0,
    }));
  return [...groupBy(paths, ({ name }) => name)]
    .map(([name, same]) => {
      const rate = same.reduce((sum, path) => sum + path.rate, 0);
      return { name, rate, latency: same.reduce((sum, path) => sum + path.latency * path.rate, 0) / (rate || 1) };
    })
    .sort((a, b) => b.rate - a.rate)
    .slice(0, MAX_ENDPOINTS);
}

/** The server counts whatever path any client sent, so one may hold an id, a key or a misplaced query string. */
function endpointName(path: string): string {
  return path
    .replace(/([?&#;=]|%(3f|26|3d)).*/i, '')
    .replace(/(\/documents|^\w+ \/keys)\/(?!(search|import|export)$).+/, '$1/:id');
}
