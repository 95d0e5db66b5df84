import { AsyncLocalStorage } from 'node:async_hooks';
import type { EntityManager, QueryResult } from '@mikro-orm/core';
import { sqlOf } from '../orm/compat';
import { originalOf } from '../orm/patch';
import { sqlFamily } from '../orm/platform';
import type { Place } from '../orm/rows';
import { WriteSql } from '../orm/write-sql';
import type { Channel, Execution } from './dialects/dialect';

/** Runs a write in the connection's place, or leaves it to the connection by giving nothing. */
export type Interceptor = (execution: Execution) => Promise<QueryResult> | undefined;

interface Scope {
  readonly intercept: Interceptor;
  readonly place: Place;
  active: boolean;
}

type Execute = (query: unknown, params?: unknown, method?: string, ctx?: unknown, log?: object) => Promise<unknown>;

/** Shows a piece of work the SQL of its own writes, just before it leaves for the primary. */
export class WriteConnection {
  private readonly scopes = new AsyncLocalStorage<Scope | undefined>();
  private readonly connection: { execute: Execute };

  constructor(private readonly em: EntityManager) {
    this.connection = em.getDriver().getConnection('write') as unknown as { execute: Execute };
  }

  watch(): void {
    const family = sqlFamily(this.em);
    if (!family) return;
    const execute = originalOf(this.connection, 'execute');
    this.connection.execute = (...args): Promise<unknown> => {
      const scope = this.scopes.getStore();
      if (!scope?.active) return execute(...args);
      const [query, params, method = 'all', ctx, log] = args;
      const given = sqlOf(query, params);
      const sql = given && WriteSql.parse(given, family);
      if (!sql) return execute(...args);
      // A query of Knex carries its transaction itself.
      const transaction = ctx ?? (typeof query === 'string' ? undefined : scope.place.transaction);
      const execution: Execution = {
        ...this.channel({ ...scope.place, transaction }, log),
        sql,
        method: method as Execution['method'],
        run: ({ text = sql.text, params = sql.params } = {}, how) =>
          execute(text, params, how ?? method, transaction, log) as Promise<QueryResult>,
      };
      return this.scopes.run(undefined, () => scope.intercept(execution)) ?? execute(...args);
    };
  }

  /** Runs `work` with its writes going to `intercept`, and to no interceptor around it. */
  async intercepting<T>(place: Place, intercept: Interceptor | undefined, work: () => T | Promise<T>): Promise<T> {
    if (!intercept) return this.scopes.getStore() ? this.scopes.run(undefined, work) : work();
    const scope = { intercept, place, active: true };
    try {
      return await this.scopes.run(scope, work);
    } finally {
      // Timers and connections made inside keep the async context for as long as they live.
      scope.active = false;
    }
  }

  /** `log` is the ORM's context for the logger, which also carries the caller's abort signal. */
  channel(place: Place, log?: object): Channel {
    return {
      place,
      query: ({ text, params }, { quiet, method = 'all' } = {}) =>
        this.connection.execute(text, params, method, place.transaction, {
          ...log,
          ...(quiet && { enabled: false }),
        }) as Promise<never[]>,
    };
  }
}
