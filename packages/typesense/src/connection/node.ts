import { addAbortSignal, Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { Client, type ConfigurationOptions } from 'typesense';

export interface Request {
  /** What the request does, to follow "could not" in a message. */
  readonly action: string;
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  readonly path: string;
  readonly query?: Readonly<Record<string, string | boolean>>;
  /** An object is sent as JSON, and a string as it is. */
  readonly body?: object | string;
}

export interface Answer {
  readonly status: number;
  readonly body: Readable;
}

/** Carries an answer other than 2xx out of the client, whose own errors hold the request's body and lose a stream. */
class Unsuccessful extends Error {
  readonly answer: { status: number; data: unknown };

  constructor(answer: Unsuccessful['answer']) {
    super();
    this.answer = answer;
  }
}

/** The answer to an import is small, and compressing it costs both sides more than it saves. */
const IMPORT_HEADERS = { 'Content-Type': 'text/plain', 'Accept-Encoding': 'identity' };

const ignore = (): void => {};
const SILENT = { trace: ignore, debug: ignore, info: ignore, warn: ignore, error: ignore, setLevel: ignore };

/** One server, behind an official client of its own that neither retries nor logs. */
export class Node {
  /** The address without credentials or path, for messages. */
  readonly origin: string;
  /** Until when the node is tried last. */
  avoidUntil = 0;
  readonly #api: Client['apiCall'];

  constructor(url: string, options: Omit<ConfigurationOptions, 'nodes'>) {
    const logger = SILENT as unknown as ConfigurationOptions['logger'];
    this.origin = new URL(url).origin;
    this.#api = new Client({ ...options, nodes: [{ url }], logger }).apiCall;
    // As options, older clients take these zeros for settings that were left out.
    Object.assign(this.#api, { numRetriesPerRequest: 0, retryIntervalSeconds: 0 });
    this.#api.customErrorForResponse = (response) => new Unsuccessful(response);
  }

  /** The body is left unparsed, because the client's `JSON.parse` rounds integers beyond 2^53. */
  async send({ method, path, query, body }: Request, signal: AbortSignal): Promise<Answer> {
    const { status, data } = await this.#api
      .performRequest(method, path, {
        queryParameters: { ...query },
        bodyParameters: body,
        additionalHeaders: typeof body === 'string' ? IMPORT_HEADERS : {},
        abortSignal: lasting(signal),
        responseType: 'stream',
        skipConnectionTimeout: true,
      })
      .then(
        (data) => ({ status: 200, data }),
        (error: unknown) => {
          if (error instanceof Unsuccessful) return error.answer;
          throw error;
        },
      );
    // The listener keeps an abort from being an uncaught error while nobody reads; the next read still throws.
    return { status, body: addAbortSignal(signal, toReadable(data).on('error', ignore)) };
  }
}

/** Puts `preferred` first, and the nodes that failed of late last. The rest keep their order. */
export function bestFirst(nodes: readonly Node[], preferred: Node | undefined): Node[] {
  const now = Date.now();
  const rank = (node: Node): number => (node.avoidUntil > now ? 2 : Number(node !== preferred));
  return nodes.toSorted((a, b) => rank(a) - rank(b));
}

/** The client stops listening once the headers are in, after which nothing could end a body that stalls. */
function lasting(signal: AbortSignal): object {
  const addEventListener = signal.addEventListener.bind(signal);
  return { aborted: signal.aborted, addEventListener, removeEventListener: ignore };
}

/** A client with the `fetch` adapter gives a web stream. */
function toReadable(data: unknown): Readable {
  return data instanceof Readable ? data : Readable.fromWeb(data as ReadableStream);
}
