import { ConfigurationError, ScoutError } from '@scout/core';
import { printable, toError } from '@scout/core/internal';
import type { IRedisClient } from 'bullmq';
import { FORMAT } from './format';
import type { Settings } from './options';
import { SCRIPTS, type ScriptName } from './scripts';
import { openBull, runScript, type Bull } from './versions';

/** How long Redis may take to answer, or to accept the first connection. */
const TIMEOUT_MS = 2000;

/** What a cluster answers to a connection that takes it for one server. */
const CLUSTER_ADVICE = [
  [/\b(MOVED|ASK) \d+ /, "Give the option 'connection' a Cluster client of ioredis."],
  [
    /CROSSSLOT|non local key|do not hash to the same slot/,
    "Give the option 'connection' a Cluster client of ioredis, or behind a proxy set prefix: '{bull}'.",
  ],
] as const;

const commandOf = (script: ScriptName): string => `scout:v${FORMAT}:${script}`;

interface Session {
  readonly bull: Bull;
  readonly ready: Promise<IRedisClient>;
  client?: IRedisClient;
}

/** The one connection to Redis. Its requests never wait for Redis to come back, and their errors hold no password. */
export class RedisConnection {
  private session?: Session;
  private lastError?: Error;
  private closed = false;
  private readonly waiting = new Set<(error: Error) => void>();

  constructor(
    private readonly settings: Settings,
    private readonly onReady: () => void,
  ) {}

  async request<T>(send: (bull: Bull, client: IRedisClient) => Promise<T>): Promise<T> {
    try {
      if (this.closed) throw new Error('The ORM was closed.');
      const session = (this.session ??= this.connect());
      if (!session.client && this.lastError) throw this.lastError;
      const client = session.client ?? (await this.limited(session.ready));
      if (client.status !== 'ready') throw this.lastError ?? new Error('The connection is closed.');
      return await this.limited(send(session.bull, client));
    } catch (error) {
      throw this.explain(toError(error));
    }
  }

  script<T>(name: ScriptName, keys: string, input: unknown): Promise<T> {
    return this.request((_, client) => runScript(client, commandOf(name), [keys, JSON.stringify(input)]) as Promise<T>);
  }

  async close(): Promise<void> {
    this.closed = true;
    this.interrupt(new Error('The ORM was closed.'));
    await this.session?.bull.close();
  }

  private connect(): Session {
    const { name, connection, prefix, lease } = this.settings;
    const bull = openBull(name, {
      connection,
      prefix,
      lockDuration: lease,
      stalledInterval: Math.ceil(lease / 4),
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    });
    bull.worker.on('error', () => undefined);
    bull.queue.on('error', (error) => this.interrupt((this.lastError = error)));
    bull.connection.on('close', () => this.interrupt((this.lastError ??= new Error('The connection was lost.'))));
    bull.connection.on('ready', () => {
      this.lastError = undefined;
      this.onReady();
    });
    const ready = bull.connection.client.then((client) => {
      for (const [script, lua] of SCRIPTS) client.defineCommand(commandOf(script), { numberOfKeys: 1, lua });
      return (session.client = client);
    });
    // BullMQ never repeats a handshake that failed, so the next request starts afresh.
    ready.catch(async () => {
      await bull.close();
      this.session = this.lastError = undefined;
    });
    const session: Session = { bull, ready };
    return session;
  }

  private async limited<T>(answer: Promise<T>): Promise<T> {
    let fail!: (error: Error) => void;
    const failed = new Promise<never>((_resolve, reject) => this.waiting.add((fail = reject)));
    // The extra turn lets in an answer that arrived while this process was busy.
    const timer = setTimeout(() => setImmediate(fail, new Error(`No answer within ${TIMEOUT_MS} ms.`)), TIMEOUT_MS);
    try {
      return await Promise.race([answer, failed]);
    } finally {
      clearTimeout(timer);
      this.waiting.delete(fail);
    }
  }

  private interrupt(error: Error): void {
    for (const fail of this.waiting) fail(error);
  }

  /** It has no `cause`, since the errors of ioredis carry the arguments of AUTH. */
  private explain(error: Error & { code?: string }): ScoutError {
    const text = error.message || (error.code ?? error.name);
    const reason = this.settings.secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
    const advice = CLUSTER_ADVICE.find(([answer]) => answer.test(text))?.[1];
    if (advice)
      return new ConfigurationError(`bullmq(): the server is a Redis Cluster (${printable(reason)}). ${advice}`);
    return new ScoutError(
      `bullmq(): Redis is unavailable (${printable(reason)}). Check the server and the option 'connection'.`,
    );
  }
}
