import { DriverException, wrap, type EntityManager, type EntityMetadata } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import { toError } from '../errors';
import type { Catalog } from '../mapping/catalog';
import { watchAddedFilters } from '../orm/compat';
import { logError } from '../orm/log';
import { metadataOf, tableOwner } from '../orm/metadata';
import { locksRows } from '../orm/platform';
import type { Place, RowReader } from '../orm/rows';
import { watchDriver, type DriverWatcher, type Write } from './driver';
import { watchEntityManager, type EntityManagerWatcher } from './entity-manager';
import { Impact } from './impact';
import { Pause } from './pause';
import { StatementPlanner, type Plan, type Statement } from './statements';
import { ScoutSubscriber, type ChangeSink } from './subscriber';
import { Transactions, type Delivery } from './transactions';

/** Turns the writes of one ORM instance into jobs, and hands them over after the outermost commit. */
export class Capture implements ChangeSink, DriverWatcher, EntityManagerWatcher {
  readonly impact: Impact;
  readonly pause = new Pause();
  readonly transactions: Transactions;
  private readonly planner: StatementPlanner;
  /** What a flush without a transaction has written so far. */
  private readonly loose = new WeakMap<EntityManager, Job[]>();

  constructor(
    private readonly rows: RowReader,
    private readonly catalog: Catalog,
    private readonly delivery: Delivery,
    private readonly nativeWrites: boolean,
  ) {
    this.impact = new Impact(rows.em, catalog.mappings);
    this.planner = new StatementPlanner(this.impact, rows);
    this.transactions = new Transactions(rows.em, delivery);
  }

  start(): void {
    const { em } = this.rows;
    new ScoutSubscriber(this.impact, this).subscribe(em);
    watchEntityManager(em, this);
    watchDriver(em, this);
    watchAddedFilters(em, () => this.impact.reset());
    this.transactions.watch();
  }

  follows(meta: EntityMetadata, native: boolean): boolean {
    return (this.nativeWrites || !native) && this.impact.role(meta).reach.size > 0 && !this.pause.covers(meta);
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

  async upserted(entities: readonly object[], { schema, transaction }: Place): Promise<void> {
    const jobs = entities.flatMap((entity) => {
      // The row that it overwrote may have been of another class.
      const meta = tableOwner(metadataOf(entity, this.rows.em));
      if (!this.follows(meta, false)) return [];
      const table = { meta, schema: schema ?? wrap(entity, true).getSchema() };
      const key = this.rows.codec(meta).keyOf(entity);
      return key === undefined ? this.impact.unknown(table) : this.impact.change(table, [key]);
    });
    await this.record(jobs, transaction);
    await this.wrote(transaction);
  }

  wrote(transaction: unknown): Promise<void> | undefined {
    return this.transactions.stage(transaction);
  }

  around(statements: readonly Statement[], write: Write): ReturnType<Write> {
    const transaction = statements[0]?.place.transaction;
    if (transaction || !this.needsTransaction(statements)) return this.run(statements, transaction, write);
    return this.rows.em.getConnection('write').transactional(async (own: unknown) => {
      const result = await this.run(statements, own, write);
      // An upsert's keys are otherwise learnt from its entities, after this transaction.
      for (const statement of statements.filter(({ kind }) => kind === 'upsert' && this.delivery.transactional)) {
        const place = { ...statement.place, transaction: own };
        await this.record(await this.planner.upserted({ ...statement, place }, result), own);
      }
      return result;
    });
  }

  /** Jobs must be stored together with the write, and rows must stay locked from the look at their ties until it. */
  private needsTransaction(statements: readonly Statement[]): boolean {
    const { em } = this.rows;
    if (!em.config.get('implicitTransactions') || em.config.get('disableTransactions')) return false;
    if (this.delivery.transactional) return true;
    return locksRows(em) && statements.some((one) => this.planner.cutsTies(one));
  }

  private async run(statements: readonly Statement[], transaction: unknown, write: Write): ReturnType<Write> {
    const plans: Plan[] = [];
    for (const statement of statements)
      plans.push(await this.plan({ ...statement, place: { ...statement.place, transaction } }));
    const result = await write(transaction);
    await this.record(
      plans.flatMap((plan) => plan(result)),
      transaction,
    );
    return result;
  }

  private async plan(statement: Statement): Promise<Plan> {
    const { meta, place } = statement;
    try {
      return await this.planner.plan(statement);
    } catch (error) {
      // The database may have ended the transaction over it. Going on would hide that, or write outside it.
      if (place.transaction && error instanceof DriverException) throw error;
      return () => {
        logError(
          this.rows.em,
          `The rows of a write to ${meta.className} could not be found, so its indexes are synced whole: ${toError(error).message}`,
        );
        return this.impact.unknown({ meta, schema: place.schema });
      };
    }
  }

  private record(jobs: readonly Job[], transaction: unknown): Promise<void> | undefined {
    return this.transactions.record(this.unpaused(jobs), transaction);
  }

  private unpaused(jobs: readonly Job[]): readonly Job[] {
    const paused = this.catalog.mappings.filter(({ meta }) => this.pause.covers(meta)).map(({ id }) => id);
    return paused.length > 0 ? jobs.filter(({ index }) => !paused.includes(index)) : jobs;
  }
}
