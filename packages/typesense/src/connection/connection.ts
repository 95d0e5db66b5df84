import { AsyncLocalStorage } from 'node:async_hooks';
import { Agent as HttpAgent } from 'node:http';
import { Agent as HttpsAgent } from 'node:https';
import { text } from 'node:stream/consumers';
import { allow, mayPass, NodeFailure, Refusal, tidy, unavailable } from '../errors';
import { parseAnswer } from '../json';
import type { Settings } from '../options';
import { Leader } from './leader';
import { bestFirst, Node, type Answer, type Request } from './node';

const AVOID_FAILED_NODE_MS = 60_000;
/** Idle sockets are let go before a server or load balancer would close them under a new request. */
const AGENT_OPTIONS = { keepAlive: true, timeout: 4000 };
const STATE: Request = { action: 'find the leader', method: 'get', path: '/debug' };
/** The `state` of the leader in the answer to that request. */
export const LEADING = 1;

/** Set for the calls that `viaLeader` makes. */
const needsLeader = new AsyncLocalStorage<true>();

type Use<T> = (answer: Answer, controller: AbortController) => Promise<T>;

/**
 * Sends a request to each node at most once and without a pause, since backing off is core's job. Errors of the HTTP
 * client hold the API key, so none leaves here, not even as a cause. Once closed it stays closed.
 */
export class Connection {
  /** How many requests that change documents have failed on a node, which may yet apply them. */
  unansweredWrites = 0;
  readonly #settings: Settings;
  readonly #agents = [new HttpAgent(AGENT_OPTIONS), new HttpsAgent(AGENT_OPTIONS)] as const;
  readonly #nodes: Node[];
  readonly #nearest: Node[];
  readonly #members: Node[];
  readonly #leader: Leader;
  readonly #inFlight = new Set<AbortController>();
  #turn = 0;
  #closed = false;

  constructor(settings: Settings) {
    const { httpAgent = this.#agents[0], httpsAgent = this.#agents[1] } = settings.client;
    const open = (url: string): Node => new Node(url, { ...settings.client, httpAgent, httpsAgent });
    this.#settings = settings;
    this.#nodes = [...new Set(settings.urls)].filter((url) => url !== settings.nearestUrl).map(open);
    this.#nearest = settings.nearestUrl ? [open(settings.nearestUrl)] : [];
    // A nearest node that is not one of the nodes is a load balancer, whose next request may reach another.
    const members = settings.urls.some((url) => url === settings.nearestUrl) ? this.#nearest : [];
    this.#members = [...members, ...this.#nodes];
    this.#leader = new Leader(this.#members, (node) => this.#leads(node));
  }

  /** Every request of `work` tries the leader of a cluster first. It is for writes, and the reads that decide them. */
  viaLeader<T>(work: () => Promise<T>): Promise<T> {
    return needsLeader.run(true, work);
  }

  json<T extends object>(request: Request): Promise<T> {
    return this.send(request, (body) => parseAnswer<T>(body));
  }

  /** `read` makes the result of a 2xx answer. If it throws a `NodeFailure`, the next node is tried. */
  send<T>(request: Request, read: (body: string) => T): Promise<T> {
    return this.#onAnyNode(request, this.#whole(read));
  }

  /** Yields the leader's answer as it arrives. The timeout applies to each wait for more, not to the time the reader takes. */
  async *stream(request: Request): AsyncGenerator<string> {
    const [{ body }, controller] = await this.viaLeader(() => this.#onAnyNode(request, async (...opened) => opened));
    const chunks = body.setEncoding('utf8')[Symbol.asyncIterator]() as AsyncIterator<string>;
    const timeout = this.#settings.writeTimeout;
    try {
      for (;;) {
        const next = await this.#inTime(controller, timeout, () => chunks.next());
        if (next.done) return;
        yield next.value;
      }
    } catch (error) {
      throw unavailable(request.action, this.#explain(error, controller, timeout));
    } finally {
      this.#inFlight.delete(controller);
      if (!body.readableEnded) controller.abort();
    }
  }

  /** Whether the nodes of a cluster are known one by one. */
  get isCluster(): boolean {
    return this.#members.length > 1;
  }

  /** The answer of each node of a cluster that gives one, and `undefined` for a 404. */
  async fromEach<T extends object>(request: Request): Promise<{ origin: string; answer: T | undefined }[]> {
    const ask = async (node: Node): Promise<{ origin: string; answer: T | undefined }[]> => {
      try {
        const answer = await this.#onFirstOf([node], request, this.#whole(parseAnswer<T>)).catch(allow(404));
        return [{ origin: node.origin, answer }];
      } catch (error) {
        if (error instanceof Refusal || this.#closed) throw error;
        return [];
      }
    };
    return (await Promise.all(this.#members.map(ask))).flat();
  }

  /** Makes the words of a server, or of a proxy before it, safe to show. */
  quote(reason: unknown): string {
    return tidy(typeof reason === 'string' ? reason.replaceAll(this.#settings.client.apiKey, '[API key]') : reason);
  }

  /** The error for a status that is not a success, be it of a request or of one part of an answer. */
  failure(action: string, status: number, said: unknown): NodeFailure | Refusal {
    const reason = this.quote(said);
    return mayPass(status, reason) ? new NodeFailure(`${status}, ${reason}`) : new Refusal(action, status, reason);
  }

  close(): void {
    this.#closed = true;
    for (const controller of this.#inFlight) controller.abort();
    for (const agent of this.#agents) agent.destroy();
  }

  #whole<T>(read: (body: string) => T): Use<T> {
    return async (answer, controller) => {
      const body = await text(answer.body);
      this.#inFlight.delete(controller);
      return read(body);
    };
  }

  async #leads(node: Node): Promise<boolean> {
    const read = (body: string): boolean => parseAnswer<{ state?: unknown }>(body).state === LEADING;
    return this.#onFirstOf([node], STATE, this.#whole(read)).catch((error: unknown) => {
      if (error instanceof Refusal) throw error;
      return false;
    });
  }

  async #onAnyNode<T>(request: Request, use: Use<T>): Promise<T> {
    const leader = needsLeader.getStore() && (await this.#leader.find());
    return this.#onFirstOf(this.#inOrder(leader), request, use);
  }

  async #onFirstOf<T>(nodes: readonly Node[], request: Request, use: Use<T>): Promise<T> {
    const failures: string[] = [];
    const timeout = needsLeader.getStore() && request !== STATE ? this.#settings.writeTimeout : this.#settings.timeout;
    for (const node of nodes) {
      if (this.#closed) break;
      const controller = new AbortController();
      this.#inFlight.add(controller);
      try {
        return await this.#inTime(controller, timeout, async () => {
          const answer = await node.send(request, controller.signal);
          node.avoidUntil = 0;
          if (answer.status === 200) return use(answer, controller);
          throw this.failure(request.action, answer.status, messageIn(await text(answer.body)));
        });
      } catch (error) {
        this.#inFlight.delete(controller);
        if (error instanceof Refusal) throw error;
        if (request.method !== 'get' && request.path.includes('/documents')) this.unansweredWrites++;
        node.avoidUntil = Date.now() + AVOID_FAILED_NODE_MS;
        failures.push(`${node.origin}: ${this.#explain(error, controller, timeout)}`);
      }
    }
    throw unavailable(request.action, this.#closed ? 'the engine was closed' : failures.join('; '));
  }

  #inOrder(leader: Node | undefined): Node[] {
    const first = this.#turn++ % (this.#nodes.length || 1);
    const nodes = [...this.#nearest, ...this.#nodes.slice(first), ...this.#nodes.slice(0, first)];
    return bestFirst(nodes, leader);
  }

  async #inTime<T>(controller: AbortController, timeout: number, work: () => Promise<T>): Promise<T> {
    const timer = setTimeout(() => controller.abort(), timeout);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
    }
  }

  #explain(error: unknown, { signal }: AbortController, timeout: number): string {
    if (this.#closed) return 'the engine was closed';
    if (signal.aborted) return `no answer within the timeout of ${timeout} ms`;
    const { code, message = '' } = error as Partial<NodeJS.ErrnoException>;
    return this.quote(code && !message.includes(code) ? `${code} ${message}`.trim() : message);
  }
}

/** A load balancer answers in HTML, which is of no use in a message. */
function messageIn(body: string): unknown {
  try {
    return parseAnswer<{ message?: unknown }>(body).message;
  } catch {
    return undefined;
  }
}
