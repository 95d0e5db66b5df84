import type { IncomingMessage, ServerResponse } from 'node:http';
import type { EntityManager } from '@mikro-orm/core';
import { ConfigurationError } from '@scout/core';
import { checkOptions, is, type Rule } from '@scout/core/internal';
import { respond } from './handler';
import { HttpError } from './http';

/** Node's request, which is also that of Express, or Fastify's, which wraps it. */
export type DashboardRequest = IncomingMessage | { readonly raw: IncomingMessage };

export interface DashboardOptions<Request extends DashboardRequest = IncomingMessage> {
  /** The ORM, in place of `em`. */
  orm?: { readonly em: EntityManager };
  /**
   * An entity manager, whose schema is the tenant. As a function it gives the one of a request, and the playground then
   * passes it to an index's `scope`.
   */
  em?: EntityManager | ((request: Request) => EntityManager | Promise<EntityManager>);
  /** Decides every request. Only `true` lets one in, and a throw refuses it. */
  authorize: (request: Request) => boolean | Promise<boolean>;
  /** Lets the playground lift an index's `scope`, and so show everybody's documents. */
  unscoped?: boolean;
}

/** Answers every request that it is given, and never rejects. */
export type DashboardHandler<Request extends DashboardRequest = IncomingMessage> = (
  request: Request,
  response: ServerResponse | { readonly raw: ServerResponse; hijack(): unknown },
) => Promise<void>;

const has = (value: unknown, member: string): boolean => typeof value === 'object' && value !== null && member in value;

const RULES: Record<keyof DashboardOptions, Rule> = {
  orm: [(value) => has(value, 'em'), 'a MikroORM instance'],
  em: [(value) => typeof value === 'function' || has(value, 'getUnitOfWork'), 'an entity manager, or a function'],
  authorize: is.function,
  unscoped: is.boolean,
};

/** The dashboard as a request handler, for Node, Express, Fastify or NestJS, under any path. */
export function dashboard<Request extends DashboardRequest = IncomingMessage>(
  options: DashboardOptions<Request>,
): DashboardHandler<Request> {
  checkOptions('dashboard()', options, RULES);
  const { orm, em, authorize, unscoped } = options;
  if (!orm === !em) throw new ConfigurationError("dashboard() takes one of 'orm' and 'em'.");
  if (!authorize) {
    throw new ConfigurationError(
      "dashboard() needs 'authorize': a function that gets the request, and gives true for those who may see every index.",
    );
  }
  const scope = unscoped ? 'lifted' : typeof em === 'function' ? 'applied' : 'unknown';

  async function admit(request: Request): Promise<void> {
    const verdict: unknown = await (async () => authorize(request))().catch(() => false);
    if (verdict !== true) throw new HttpError(403, 'You may not see this dashboard.');
  }

  async function entityManager(request: Request): Promise<EntityManager> {
    if (typeof em !== 'function') return em ?? (orm?.em as EntityManager);
    try {
      return await em(request);
    } catch {
      // Without an entity manager, the passwords that its message may hold are not known.
      throw new HttpError(500, "The function that was given to dashboard() as 'em' threw.");
    }
  }

  return (request, response) => {
    const given: DashboardRequest = request;
    if ('hijack' in response) response.hijack();
    return respond('raw' in given ? given.raw : given, 'hijack' in response ? response.raw : response, {
      admit: () => admit(request),
      em: () => entityManager(request),
      scope,
      parsed: (request as { body?: unknown }).body,
    });
  };
}
