import { AsyncLocalStorage } from 'node:async_hooks';
import type { EntityManager, QueryResult } from '@mikro-orm/core';
import { sqlOf } from '../compat';
import type { Queryable, Execution } from '../dialects/dialect';
import { sqlFamily, type SqlFamily } from '../platform';
import type { DbContext } from '../rows';
import { WriteSql } from '../write-sql';
import { patch } from './patch';

/** Runs a write in the connection's place, or leaves it to the connection by giving nothing. */
export type Interceptor = (execution: Execution) => Promise<QueryResult> | undefined;

interface Scope {
  readonly intercept: Interceptor;
  readonly db: DbContext;
  active: boolean;
}

type Arguments = [query: unknown, params?: unknown, method?: string, ctx?: object, log?: object];
type Execute = (...args: Arguments) => Promise<unknown>;

/** The scope of an interceptor's own queries. */
const INSIDE = Symbol('inside');

/** A statement that only begins or ends a transaction. */
const BOUNDARY = /^\s*(?:(begin|start transaction)[\w\s]*|(?:commit|rollback|end)(?: transaction| work)?);?\s*$/i;

/** Shows a piece of work the SQL of its own writes, just before it leaves for the primary. */
export class WriteConnection {
  /** The application has sent `begin` itself, as it can on a pool of one connection. */
  private inRawTransaction = false;
  private readonly scopes = new AsyncLocalStorage<Scope | typeof INSIDE | undefined>();
  /** The transactions in which an interceptor is at work. */
  private readonly busy = new WeakMap<object, Promise<unknown>>();
  private readonly connection: { execute: Execute };

  constructor(private readonly em: EntityManager) {
    this.connection = em.getDriver().getConnection('write') as unknown as { execute: Execute };
  }

  watch(): void {
    const family = sqlFamily(this.em);
    if (!family) return;
    const watched = (execute: Execute, ...args: Arguments): Promise<unknown> => {
      const [query, , , ctx] = args;
      const scope = this.scopes.getStore();
      if (scope === INSIDE) return execute(...args);
      // Statements that are sent at once keep their order, and none comes between the steps of another.
      const busy = ctx && this.busy.get(ctx);
      if (busy) return busy.then(() => watched(execute, ...args));
      const boundary = !ctx && typeof query === 'string' && BOUNDARY.exec(query);
      if (boundary) this.inRawTransaction = boundary[1] !== undefined;
      return (scope?.active ? this.offer(scope, args, family, execute) : undefined) ?? execute(...args);
    };
    patch(this.connection, 'execute', watched);
  }

  /** Whether the plugin may give a transaction to a write that has none. */
  get mayBegin(): boolean {
    const { config } = this.em;
    return Boolean(config.get('implicitTransactions')) && !config.get('disableTransactions') && !this.inRawTransaction;
  }

  async transactional<T>(write: (transaction: unknown) => Promise<T>): Promise<T> {
    try {
      return await this.em.getConnection('write').transactional(write);
    } catch (error) {
      // A deferred constraint fails this commit, where it would have failed the statement.
      throw typeof (error as { code?: unknown }).code === 'string'
        ? this.em.getDriver().convertException(error as Error)
        : error;
    }
  }

  /** Runs `work` with its writes going to `intercept`, and to no interceptor around it. */
  async intercepting<T>(db: DbContext, intercept: Interceptor | undefined, work: () => T | Promise<T>): Promise<T> {
    if (!intercept) return this.scopes.getStore() ? this.scopes.run(undefined, work) : work();
    const scope = { intercept, db, active: true };
    try {
      return await this.scopes.run(scope, work);
    } finally {
      // Timers and connections made inside keep the async context for as long as they live.
      scope.active = false;
    }
  }

  /** `log` is the ORM's context for the logger, which also carries the caller's abort signal. */
  queryable(db: DbContext, log?: object): Queryable {
    return {
      db,
      query: ({ text, params }, { quiet, method = 'all' } = {}) =>
        this.connection.execute(text, params, method, db.transaction as object | undefined, {
          ...log,
          ...(quiet && { enabled: false }),
        }) as Promise<never[]>,
    };
  }

  private offer(scope: Scope, args: Arguments, family: SqlFamily, execute: Execute): Promise<unknown> | undefined {
    const [query, params, method = 'all', ctx, log] = args;
    const given = sqlOf(query, params);
    const sql = given && WriteSql.parse(given, family);
    if (!sql) return undefined;
    // A query of Knex carries its transaction itself.
    const transaction = ctx ?? (typeof query === 'string' ? undefined : (scope.db.transaction as object | undefined));
    const execution: Execution = {
      ...this.queryable({ ...scope.db, transaction }, log),
      sql,
      method: method as Execution['method'],
      run: ({ text = sql.text, params = sql.params } = {}, how) =>
        execute(text, params, how ?? method, transaction, log) as Promise<QueryResult>,
    };
    const running = this.scopes.run(INSIDE, () => scope.intercept(execution));
    if (running && transaction) {
      const release = (): boolean => this.busy.delete(transaction);
      this.busy.set(transaction, running.then(release, release));
    }
    return running;
  }
}
