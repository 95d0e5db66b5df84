import type { EntityManager } from '@mikro-orm/core';
import { endOf, wasCommitted } from '../compat';
import { patch } from './patch';

/** `unknown` is the end of a transaction whose changes may have been stored, or not. */
export type Outcome = 'committed' | 'rolledBack' | 'unknown';

/** Hears of every transaction and savepoint on the primary. */
export interface TransactionListener {
  /** `parent` is the transaction around a savepoint. */
  begun(transaction: object, parent: object | undefined): void;
  /** The last moment to write in it. */
  beforeCommit(transaction: object): Promise<void> | undefined;
  ended(transaction: object, outcome: Outcome): Promise<void>;
}

/** PostgreSQL's answer to any statement in a transaction that has failed. */
const ABORTED = '25P02';

type Boundary = [transaction: object, ...rest: unknown[]];

/**
 * Watches the connection and not the ORM's events, because version 6 fires none for savepoints, and neither version
 * does for a transaction begun on the connection.
 */
export class TransactionWatcher {
  /** Those whose commit threw, and may have reached the database. */
  private readonly inDoubt = new WeakSet<object>();
  private readonly adopted = new WeakSet<object>();
  private beginning = 0;

  constructor(
    private readonly em: EntityManager,
    private readonly listener: TransactionListener,
  ) {}

  watch(): void {
    const connection = this.em.getDriver().getConnection('write');
    patch<Promise<object>, [{ ctx?: object }?]>(connection, 'begin', async (begin, options) => {
      this.beginning++;
      const transaction = await begin(options).finally(() => this.beginning--);
      this.forget(transaction);
      this.listener.begun(transaction, options?.ctx);
      return transaction;
    });
    patch<Promise<void>, Boundary>(connection, 'commit', async (commit, transaction, ...rest) => {
      await this.listener.beforeCommit(transaction)?.catch((error: unknown) => {
        // The application swallowed an error of PostgreSQL, whose commit then rolls back and does not complain.
        if ((error as { code?: unknown }).code !== ABORTED) throw error;
      });
      try {
        await commit(transaction, ...rest);
      } catch (error) {
        this.inDoubt.add(transaction);
        if (await wasCommitted(transaction)) await this.end(transaction, 'committed');
        throw error;
      }
      await this.end(transaction, 'committed');
    });
    patch<Promise<void>, Boundary>(connection, 'rollback', async (rollback, transaction, ...rest) => {
      try {
        await rollback(transaction, ...rest);
      } finally {
        await this.end(transaction, this.inDoubt.has(transaction) ? 'unknown' : 'rolledBack');
      }
    });
  }

  /** Follows a transaction that was begun on Knex or Kysely, behind the ORM's back. False if its end will not be told. */
  adopt(transaction: object): boolean {
    const end = endOf(transaction);
    this.adopted.add(transaction);
    // Knex reports a rollback without an error as success.
    void end?.then(() => (this.adopted.has(transaction) ? this.end(transaction, 'unknown') : undefined));
    // It may be one that the ORM is just beginning, in which a hook on its start writes.
    return end !== undefined || this.beginning > 0;
  }

  private end(transaction: object, outcome: Outcome): Promise<void> {
    this.forget(transaction);
    return this.listener.ended(transaction, outcome);
  }

  private forget(transaction: object): void {
    this.inDoubt.delete(transaction);
    this.adopted.delete(transaction);
  }
}
