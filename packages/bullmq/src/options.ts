import { ConfigurationError, type DurableQueueOptions } from '@scout/core';
import { checkOptions, DURABLE_QUEUE_RULES, is, isPlainObject, queueSettings } from '@scout/core/internal';
import type { QueueSettings, Rule } from '@scout/core/internal';
import type { ConnectionOptions, RedisOptions } from 'bullmq';

export interface BullmqOptions extends DurableQueueOptions {
  /**
   * A `redis://` or `rediss://` URL, the options of ioredis, or a client of your own, which is left open. Without a
   * value, as from an environment variable that is not set, only the use of the queue fails.
   */
  connection: string | ConnectionOptions | undefined;
  /** The name of the BullMQ queue. By default `scout`, or `scout-` and the plugin's `prefix` if there is one. */
  name?: string;
  /** What BullMQ puts before its keys in Redis, `bull` by default. With a `Cluster` client it is put in braces. */
  prefix?: string;
}

export interface Settings extends QueueSettings {
  readonly connection: ConnectionOptions;
  readonly name: string;
  readonly prefix: string;
  /** What no message may show. */
  readonly secrets: readonly string[];
}

const CONNECTION = "a redis:// or rediss:// URL, options such as { host: 'localhost', port: 6379 }, or a Redis client";

const RULES: Record<keyof BullmqOptions, Rule> = {
  ...DURABLE_QUEUE_RULES,
  connection: [isConnection, CONNECTION],
  name: [(value) => typeof value === 'string' && /^[^:]+$/.test(value), 'a string that is not empty and has no colon'],
  prefix: is.text,
};

function isUrl(value: unknown): boolean {
  if (typeof value !== 'string' || !/^rediss?:\/\/[^/]/.test(value)) return false;
  try {
    const { username, password } = new URL(value);
    decodeURIComponent(`${username}:${password}`);
    return true;
  } catch {
    return false;
  }
}

const isClient = (value: unknown): boolean => typeof (value as { duplicate?: unknown })?.duplicate === 'function';

function isConnection(value: unknown): boolean {
  if (value === '' || isClient(value)) return true;
  return isPlainObject(value) ? value.url === undefined || isUrl(value.url) : isUrl(value);
}

function redisOptions({ connection = {} }: BullmqOptions): RedisOptions {
  if (typeof connection === 'string') return { url: connection };
  return isClient(connection) ? ((connection as { options?: RedisOptions }).options ?? {}) : connection;
}

export function checkBullmqOptions(options: BullmqOptions): void {
  checkOptions('bullmq()', options ?? {}, RULES);
  if (!options || !('connection' in options))
    throw new ConfigurationError(`bullmq(): the option 'connection' is required. Give ${CONNECTION}.`);
  if (redisOptions(options).keyPrefix)
    throw new ConfigurationError("bullmq(): BullMQ cannot use a connection with 'keyPrefix'. Use the option 'prefix'.");
}

/** A cluster runs a script only on keys of one slot, and keys with the same text in braces have the same slot. */
function inOneSlot(prefix: string, name: string): string {
  return /^[^{]*\{[^}]+\}/.test(`${prefix}:${name}`) ? prefix : `{${prefix}}`;
}

export function settingsOf(options: BullmqOptions, indexPrefix: string): Settings {
  const { name = indexPrefix ? `scout-${encodeURIComponent(indexPrefix)}` : 'scout', prefix = 'bull' } = options;
  const given = redisOptions(options);
  const own: RedisOptions = {
    retryStrategy: (times) => Math.min(times * 50, 1000),
    // ioredis would keep a timer for this long after it closes a socket that is already gone.
    disconnectTimeout: 0,
    ...given,
  };
  const inUrl = isUrl(given.url) ? new URL(given.url as string).password : '';
  const secrets = [given.password, (given.redisOptions as RedisOptions)?.password, inUrl, decodeURIComponent(inUrl)];
  return {
    ...queueSettings({ ...options, deliver: false }),
    connection: isClient(options.connection) ? (options.connection as ConnectionOptions) : own,
    name,
    prefix: (options.connection as { isCluster?: boolean }).isCluster ? inOneSlot(prefix, name) : prefix,
    secrets: secrets.filter((secret): secret is string => Boolean(secret)),
  };
}
