import { ConfigurationError } from '@scout/core';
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
  /** A client whose nodes, key, headers, agents and timeout are used, in place of the options above. */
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
  readonly version: string | undefined;
  readonly searchOnlyKey: string | undefined;
  readonly client: Omit<ConfigurationOptions, 'nodes'>;
}

const DEFAULT_TIMEOUT = 30_000;
const LONGEST_TIMER = 2 ** 31 - 1;

const RULES: Record<keyof TypesenseOptions, Rule> = {
  url: is.text,
  apiKey: is.text,
  nodes: [(value) => Array.isArray(value) && value.length > 0, 'a list of one or more URLs or nodes'],
  nearestNode: is.anything,
  client: [(value) => Array.isArray((value as Partial<Client> | null)?.configuration?.nodes), 'a Typesense Client'],
  timeout: [(value) => is.positive[0](value) && Number(value) <= LONGEST_TIMER, 'from 1 to 2147483647 milliseconds'],
  version: [
    (value) => ['string', 'number'].includes(typeof value) && /^v?\d/.test(String(value)),
    "a version, such as 30 or '29.1'",
  ],
  searchOnlyKey: is.text,
};

const NODE_RULES: Record<string, Rule> = {
  url: is.text,
  protocol: [(value) => value === 'http' || value === 'https', "'http' or 'https'"],
  host: is.text,
  port: [(value) => /^\d+$/.test(String(value)), 'a port number'],
  path: [(value) => typeof value === 'string' && /^(\/|$)/.test(value), 'a path that begins with a slash'],
};

export function resolveOptions(options: TypesenseOptions): Settings {
  checkOptions('typesense()', options, RULES);
  const searchOnlyKey = options.searchOnlyKey ?? (process.env.TYPESENSE_SEARCH_KEY || undefined);
  const server = options.client ? fromClient(options.client, options) : fromAddress(options);
  return { ...server, version: options.version?.toString(), searchOnlyKey: searchOnlyKey && checkKey(searchOnlyKey) };
}

type Server = Omit<Settings, 'version' | 'searchOnlyKey'>;

function fromAddress(options: TypesenseOptions): Server {
  if (options.url && options.nodes) throw invalid("give either 'url' or 'nodes', not both.");

  const url = options.url ?? process.env.TYPESENSE_URL;
  if (!url && !options.nodes) throw invalid("there is no server. Give 'url' or 'nodes', or set TYPESENSE_URL.");
  return {
    urls: options.nodes?.map((node, at) => urlOf(node, `nodes[${at}]`)) ?? [
      urlOf(url, options.url ? 'url' : 'TYPESENSE_URL'),
    ],
    nearestUrl: options.nearestNode === undefined ? undefined : urlOf(options.nearestNode, 'nearestNode'),
    timeout: options.timeout ?? DEFAULT_TIMEOUT,
    client: { apiKey: checkKey(options.apiKey ?? process.env.TYPESENSE_API_KEY) },
  };
}

function fromClient({ configuration }: Client, options: TypesenseOptions): Server {
  const extra = (['url', 'apiKey', 'nodes', 'nearestNode'] as const).find((name) => options[name] !== undefined);
  if (extra) throw invalid(`give either 'client' or '${extra}', not both.`);
  const { apiKey, sendApiKeyAsQueryParam, additionalHeaders, httpAgent, httpsAgent, axiosAdapter } = configuration;
  return {
    urls: configuration.nodes.map((node) => urlOf(node, 'a node of the client')),
    nearestUrl: configuration.nearestNode ? urlOf(configuration.nearestNode, "the client's nearestNode") : undefined,
    timeout: options.timeout ?? Math.min(configuration.connectionTimeoutSeconds * 1000, LONGEST_TIMER),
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

/** A bad URL is never shown: it may be the key, given in the wrong place. */
function urlOf(node: unknown, name: string): string {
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
  if (!key) throw invalid("there is no API key. Give 'apiKey', or set TYPESENSE_API_KEY.");
  if (/[^ -~]|^ | $/.test(key)) {
    throw invalid('the API key must be printable ASCII. Look for a line break or a space at either end.');
  }
  return key;
}

function invalid(problem: string): ConfigurationError {
  return new ConfigurationError(`typesense(): ${problem}`);
}
