import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import type { Catalog } from '../mapping/catalog';
import { watchAddedFilters } from '../orm/compat';
import { dialectOf } from '../orm/dialects';
import { WriteConnection } from '../orm/hooks/connection';
import { watchDriver, type DriverCall, type DriverWatcher } from '../orm/hooks/driver';
import { watchEntityManager, type EntityManagerWatcher } from '../orm/hooks/entity-manager';
import type { Statement } from '../orm/hooks/statement';
import type { RowReader } from '../orm/rows';
import { AffectedJobs } from './affected-jobs';
import { Pause } from './pause';
import { Plan } from './plan';
import { ScoutSubscriber, type ChangeSink } from './subscriber';
import { TouchedRows } from './touched-rows';
import { Transactions, type Delivery } from './transactions';

/** Turns the writes of one ORM instance into jobs, and hands them over after the outermost commit. */
export class Capture implements ChangeSink, DriverWatcher, EntityManagerWatcher {
  readonly affected: AffectedJobs;
  readonly pause = new Pause();
  readonly transactions: Transactions;
  readonly connection: WriteConnection;
  readonly touched: TouchedRows;
  /** What a flush without a transaction has written so far. */
  private readonly loose = new WeakMap<EntityManager, Job[]>();

  constructor(
    private readonly rows: RowReader,
    private readonly catalog: Catalog,
    private readonly delivery: Delivery,
    private readonly nativeWrites: boolean,
  ) {
    this.affected = new AffectedJobs(rows.em, catalog.mappings);
    this.connection = new WriteConnection(rows.em);
    this.touched = new TouchedRows(rows, this.connection, dialectOf(rows.em));
    this.transactions = new Transactions(rows.em, delivery);
  }

  start(): void {
    const { em } = this.rows;
    new ScoutSubscriber(em, this.affected, this).subscribe();
    watchEntityManager(em, this);
    watchDriver(em, this);
    watchAddedFilters(em, () => this.affected.reset());
    this.connection.watch();
    this.transactions.watch();
  }

  follows(meta: EntityMetadata, native: boolean): boolean {
    return (this.nativeWrites || !native) && this.affected.role(meta).reach.size > 0 && !this.pause.covers(meta);
  }

  changed(em: EntityManager, jobs: readonly Job[]): void {
    const transaction: unknown = em.getTransactionContext();
    if (transaction) return void this.record(jobs, transaction);
    const loose = this.loose.get(em) ?? [];
    loose.push(...this.unpaused(jobs));
    this.loose.set(em, loose);
  }

  flushed(em: EntityManager, succeeded: boolean): Promise<void> | undefined {
    const loose = this.loose.get(em);
    if (this.loose.delete(em)) return this.transactions.record(loose ?? [], undefined);
    return succeeded ? this.transactions.stage(em.getTransactionContext()) : undefined;
  }

  wrote(transaction: unknown): Promise<void> | undefined {
    return this.transactions.stage(transaction);
  }

  async refreshed(meta: EntityMetadata, transaction: unknown): Promise<void> {
    if (!this.follows(meta, false)) return;
    await this.record(this.affected.unknown({ meta }, 'the materialized view was refreshed'), transaction);
    await this.wrote(transaction);
  }

  async around(statement: Statement | undefined, call: DriverCall, transaction: unknown): ReturnType<DriverCall> {
    const plan = statement && this.plan(statement);
    if (!statement || !plan?.matters) return this.connection.intercepting({}, undefined, () => call(transaction));
    const run = async (one: Plan, own: unknown): ReturnType<DriverCall> => {
      const db = { ...statement.db, transaction: own };
      const result = await one.run((intercept) => this.connection.intercepting(db, intercept, () => call(own)));
      for await (const jobs of one.effects.jobs()) await this.record(jobs, own);
      return result;
    };
    if (transaction || !this.needsTransaction(plan)) return run(plan, transaction);
    const { em } = this.rows;
    try {
      return await em
        .getConnection('write')
        .transactional((own: unknown) =>
          run(this.plan({ ...statement, db: { ...statement.db, transaction: own } }), own),
        );
    } catch (error) {
      // A deferred constraint fails this commit, where it would have failed the statement.
      throw typeof (error as { code?: unknown }).code === 'string'
        ? em.getDriver().convertException(error as Error)
        : error;
    }
  }

  plan(statement: Statement): Plan {
    return new Plan(statement, this.affected, this.rows, this.touched);
  }

  /** Jobs must be stored together with the write, and the reads around it must share its locks and its connection. */
  private needsTransaction(plan: Plan): boolean {
    const { config } = this.rows.em;
    if (!config.get('implicitTransactions') || config.get('disableTransactions')) return false;
    return !this.connection.inRawTransaction && (this.delivery.transactional || plan.needsTransaction);
  }

  private record(jobs: readonly Job[], transaction: unknown): Promise<void> | undefined {
    return this.transactions.record(this.unpaused(jobs), transaction);
  }

  private unpaused(jobs: readonly Job[]): readonly Job[] {
    const paused = this.catalog.mappings.filter(({ meta }) => this.pause.covers(meta)).map(({ id }) => id);
    return paused.length > 0 ? jobs.filter(({ index }) => !paused.includes(index)) : jobs;
  }
}
