/** Every difference between BullMQ 5 and 6. */
import type { EventEmitter } from 'node:events';
import { Queue, Worker, type IRedisClient, type Job, type RedisOptions, type WorkerOptions } from 'bullmq';
import { isPlainObject } from '@scout/core/internal';
import type { JobData } from './format';

/** A BullMQ queue and its worker, on one connection. */
export interface Bull {
  readonly queue: Queue<JobData>;
  /** It has no processor: jobs are fetched by hand, so that nothing blocks a connection or outlives `close`. */
  readonly worker: Worker<JobData>;
  /** It emits `ready` and `close`. */
  readonly connection: Pick<EventEmitter, 'on'> & { readonly client: Promise<IRedisClient> };
  moveStalledJobsToWait(): Promise<unknown>;
  /** Does not wait for Redis, and leaves a client of the application's open. */
  close(): Promise<void>;
}

export function openBull(name: string, options: WorkerOptions): Bull {
  return 'getBackend' in Queue.prototype ? version6(name, options) : version5(name, options);
}

function version6(name: string, options: WorkerOptions): Bull {
  const queue = new Queue<JobData>(name, options);
  const backend = queue.getBackend();
  const worker = new Worker<JobData>(name, null, options, () => backend);
  return {
    queue,
    worker,
    connection: backend,
    moveStalledJobsToWait: () => backend.moveStalledJobsToWait(),
    close: () => worker.close(true),
  };
}

type Connection5 = Bull['connection'] & { _client: IRedisClient; close(force: boolean): Promise<void> };

const never = (): Promise<never> => new Promise(() => undefined);

/** An ioredis connector that never dials. */
class Idle {
  connect = never;
}

/** Once ready, a queue stores its defaults in Redis. Early releases leave a failure of that unhandled, which ends Node. */
class Queue5 extends Queue<JobData> {
  override waitUntilReady(): Promise<never> {
    return never();
  }
}

/** A worker of version 5 makes two connections of its own. It is given the queue's in place of both. */
function version5(name: string, options: WorkerOptions): Bull {
  const own = isPlainObject(options.connection) ? withoutUrl(options.connection) : undefined;
  const queue = new Queue5(name, { ...options, connection: own ?? options.connection });
  const { connection } = queue as unknown as { connection: Connection5 };
  function Shared(): Connection5 {
    return connection;
  }
  const idle = { ...options, connection: { Connector: Idle } as RedisOptions };
  const worker = new Worker<JobData>(name, null, idle, Shared as never);
  Object.assign(worker, { blockingConnection: connection });
  return {
    queue,
    worker,
    connection,
    moveStalledJobsToWait: () => (worker as unknown as Bull).moveStalledJobsToWait(),
    async close() {
      // The connection's own `close` waits for a Redis that is away, or leaves a late error without a listener.
      if (own) connection._client.disconnect();
      else connection.client.finally(() => connection.close(true)).catch(() => undefined);
    },
  };
}

/** Early releases of version 5 pass over `url`, and would connect to this machine. */
function withoutUrl({ url, ...options }: RedisOptions): RedisOptions {
  if (url === undefined) return options;
  const { protocol, username, password, hostname, port, pathname, searchParams } = new URL(url);
  const family = searchParams.get('family');
  return {
    ...(protocol === 'rediss:' && { tls: {} }),
    ...options,
    ...Object.fromEntries(searchParams),
    ...(family && { family: Number(family) }),
    ...(username && { username: decodeURIComponent(username) }),
    ...(password && { password: decodeURIComponent(password) }),
    ...(port && { port: Number(port) }),
    ...(pathname.length > 1 && { db: Number(pathname.slice(1)) }),
    host: hostname.replace(/^\[|\]$/g, ''),
  };
}

/** Until late in version 5 the client is that of ioredis itself, on which a script is a method. */
export function runScript(client: IRedisClient, name: string, args: string[]): Promise<unknown> {
  if (typeof client.runCommand === 'function') return client.runCommand(name, args);
  return (client as unknown as Record<string, (args: string[]) => Promise<unknown>>)[name]?.(args) as Promise<unknown>;
}

/** Lets the next commit add a job. Version 5 got deduplication first, and the job's own method for this later. */
export function endDeduplication({ queue }: Bull, job: Job<JobData>, id: string): Promise<unknown> {
  return typeof job.removeDeduplicationKey === 'function'
    ? job.removeDeduplicationKey()
    : queue.removeDeduplicationKey(id);
}
