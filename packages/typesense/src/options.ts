import { ConfigurationError, type Finding } from '@scout/core';
import { checkOptions, is, isPlainObject, type Rule } from '@scout/core/internal';
import type { Client, ConfigurationOptions } from 'typesense';

/** A server: its URL, or a node as the official client writes it. */
export type TypesenseNode = string | { url: string } | { protocol: string; host: string; port?: number; path?: string };

export interface TypesenseOptions {
  /** The server, such as `http://localhost:8108`. By default `TYPESENSE_URL`. */
  url?: string;
  /** By default `TYPESENSE_API_KEY`. */
  apiKey?: string;
  /** The nodes of a cluster, in place of `url`. They take turns, and one that fails is passed over. */
  nodes?: readonly TypesenseNode[];
  /** A node or load balancer that gets every search while it answers. */
  nearestNode?: TypesenseNode;
  /** A client whose nodes, key, headers and agents are used, in place of the options above. Its timeout is for searches. */
  client?: Client;
  /** How long a node may take over one request, in milliseconds. By default 30,000. */
  timeout?: number;
  /** The server's version, such as `30`. By default it is asked once, when a feature depends on it. */
  version?: string | number;
  /** The search-only key from which `searchKey` derives its keys. By default `TYPESENSE_SEARCH_KEY`, or one that the engine makes. */
  searchOnlyKey?: string;
}

export interface Settings {
  readonly urls: readonly string[];
  readonly nearestUrl: string | undefined;
  readonly timeout: number;
  /** For writes, and the reads that decide them. */
  readonly writeTimeout: number;
  readonly version: string | undefined;
  readonly searchOnlyKey: string | undefined;
  readonly client: Omit<ConfigurationOptions, 'nodes'>;
}

const DEFAULT_TIMEOUT = 30_000;
const LONGEST_TIMER = 2 ** 31 - 1;

const TEXT: Rule = [(value) => typeof value === 'string', 'a string'];

const RULES: Record<keyof TypesenseOptions, Rule> = {
  url: TEXT,
  apiKey: TEXT,
  nodes: [(value) => Array.isArray(value) && value.length > 0, 'a list of one or more URLs or nodes'],
  nearestNode: is.anything,
  client: [(value) => Array.isArray((value as Partial<Client> | null)?.configuration?.nodes), 'a Typesense Client'],
  timeout: [(value) => is.positive[0](value) && Number(value) <= LONGEST_TIMER, 'from 1 to 2147483647 milliseconds'],
  version: [
    (value) => ['string', 'number'].includes(typeof value) && /^v?\d/.test(String(value)),
    "a version, such as 30 or '29.1'",
  ],
  searchOnlyKey: TEXT,
};

const NODE_RULES: Record<string, Rule> = {
  url: is.text,
  protocol: [(value) => value === 'http' || value === 'https', "'http' or 'https'"],
  host: is.text,
  port: [(value) => /^\d+$/.test(String(value)), 'a port number'],
  path: [(value) => typeof value === 'string' && /^(\/|$)/.test(value), 'a path that begins with a slash'],
};

/** The address or the key has no value, as where a config is loaded for a migration or a build. */
export class MissingSetting extends ConfigurationError {
  readonly finding: Finding;

  constructor(problem: string, fix: string) {
    super(`typesense(): ${problem} ${fix}`);
    this.finding = { level: 'error', check: 'connection', message: `typesense(): ${problem}`, fix };
  }
}

/** Refuses mistakes at once. A missing setting is looked for again, and thrown, whenever the settings are needed. */
export function resolveOptions(options: TypesenseOptions): () => Settings {
  checkOptions('typesense()', options, RULES);
  let settings: Settings | undefined;
  try {
    settings = settingsOf(options);
  } catch (error) {
    if (!(error instanceof MissingSetting)) throw error;
  }
  return () => (settings ??= settingsOf(options));
}

function settingsOf(options: TypesenseOptions): Settings {
  const searchOnlyKey = options.searchOnlyKey || process.env.TYPESENSE_SEARCH_KEY || undefined;
  const server = options.client ? fromClient(options.client, options) : fromAddress(options);
  return { ...server, version: options.version?.toString(), searchOnlyKey: searchOnlyKey && checkKey(searchOnlyKey) };
}

type Server = Omit<Settings, 'version' | 'searchOnlyKey'>;

function fromAddress(options: TypesenseOptions): Server {
  if (options.url && options.nodes) throw invalid("give either 'url' or 'nodes', not both.");

  const url = options.url || process.env.TYPESENSE_URL;
  if (!url && !options.nodes)
    throw new MissingSetting('there is no server.', "Give 'url' or 'nodes', or set TYPESENSE_URL.");
  return {
    urls: options.nodes?.map((node, at) => urlOf(node, `nodes[${at}]`)) ?? [
      urlOf(url, options.url ? 'url' : 'TYPESENSE_URL'),
    ],
    nearestUrl: isBlank(options.nearestNode) ? undefined : urlOf(options.nearestNode, 'nearestNode'),
    timeout: options.timeout ?? DEFAULT_TIMEOUT,
    writeTimeout: options.timeout ?? DEFAULT_TIMEOUT,
    client: { apiKey: checkKey(options.apiKey || process.env.TYPESENSE_API_KEY) },
  };
}

function fromClient({ configuration }: Client, options: TypesenseOptions): Server {
  const extra = (['url', 'apiKey', 'nodes', 'nearestNode'] as const).find((name) => options[name] !== undefined);
  if (extra) throw invalid(`give either 'client' or '${extra}', not both.`);
  const { apiKey, sendApiKeyAsQueryParam, additionalHeaders, httpAgent, httpsAgent, axiosAdapter } = configuration;
  const timeout = Math.min(configuration.connectionTimeoutSeconds * 1000, LONGEST_TIMER);
  return {
    urls: configuration.nodes.map((node) => urlOf(node, 'a node of the client')),
    nearestUrl: configuration.nearestNode ? urlOf(configuration.nearestNode, "the client's nearestNode") : undefined,
    timeout: options.timeout ?? timeout,
    // A client's timeout is a few seconds, and the client itself does not hold its imports to it.
    writeTimeout: options.timeout ?? Math.max(timeout, DEFAULT_TIMEOUT),
    client: {
      apiKey: checkKey(apiKey),
      sendApiKeyAsQueryParam,
      additionalHeaders,
      httpAgent,
      httpsAgent,
      axiosAdapter,
    },
  };
}

/** What an environment variable that is not set leaves in an option. */
const isBlank = (value: unknown): boolean => value === undefined || value === '';

/** A bad URL is never shown: it may be the key, given in the wrong place. */
function urlOf(node: unknown, name: string): string {
  const addresses = isPlainObject(node) ? ['url', 'host'].filter((key) => key in node).map((key) => node[key]) : [node];
  if (addresses.length > 0 && addresses.every(isBlank))
    throw new MissingSetting(`${name} has no address.`, 'Set the environment variable that it comes from.');
  let text = node;
  if (isPlainObject(node)) {
    checkOptions(`typesense(), ${name}`, node, NODE_RULES);
    const { url, protocol, host, port, path = '' } = node as Partial<Record<string, string>>;
    if (!url && !(protocol && host)) throw invalid(`${name} needs either 'url', or 'protocol' and 'host'.`);
    text = url ?? `${protocol}://${host}${port === undefined ? '' : `:${port}`}${path}`;
  }
  const url = typeof text === 'string' && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || /[?#]/.test(url.href)) {
    throw invalid(`${name} must be an http or https URL without a query, such as 'http://localhost:8108'.`);
  }
  return url.href.replace(/\/+$/, '');
}

function checkKey(key: string | undefined): string {
  if (!key) throw new MissingSetting('there is no API key.', "Give 'apiKey', or set TYPESENSE_API_KEY.");
  if (/[^ -~]|^ | $/.test(key)) {
    throw invalid('the API key must be printable ASCII. Look for a line break or a space at either end.');
  }
  return key;
}

function invalid(problem: string): ConfigurationError {
  return new ConfigurationError(`typesense(): ${problem}`);
}
