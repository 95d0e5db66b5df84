import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import type { Catalog } from '../mapping/catalog';
import type { EntityChange, WriteListener } from '../orm/hooks/listener';
import type { Statement, Write } from '../orm/hooks/statement';
import { AffectedJobs } from './affected-jobs';
import { CapturedWrite, type CaptureParts } from './captured-write';
import type { Pause } from './pause';

/** Turns the writes that the ORM's hooks tell of into jobs, and gives those to the buffer of their transaction. */
export class Capture implements WriteListener {
  /** What a flush without a transaction has written so far. */
  private readonly flushing = new WeakMap<EntityManager, Job[]>();

  constructor(
    private readonly parts: CaptureParts,
    private readonly catalog: Catalog,
    private readonly pause: Pause,
    private readonly nativeWrites: boolean,
  ) {}

  follows(meta: EntityMetadata, native: boolean): boolean {
    return (this.nativeWrites || !native) && this.parts.graph.of(meta).indexes.length > 0 && !this.pause.covers(meta);
  }

  entityChanged(em: EntityManager, { meta, schema, key, updated, props }: EntityChange): void {
    const jobs = new AffectedJobs(this.parts.graph, schema);
    if (key === undefined) jobs.unknown(meta, 'the entity has no key');
    else if (updated) jobs.updated(meta, [key], props);
    else jobs.insertedOrDeleted(meta, [key]);

    const transaction: unknown = em.getTransactionContext();
    if (transaction) return void this.record(jobs.all(), transaction);
    const held = this.flushing.get(em) ?? [];
    held.push(...this.unpaused(jobs.all()));
    this.flushing.set(em, held);
  }

  async aroundStatement(statement: Statement, write: Write): ReturnType<Write> {
    const { connection, buffer } = this.parts;
    const captured = new CapturedWrite(this.parts, statement);
    if (!captured.matters) return write(statement.db);
    const run = (one: CapturedWrite): ReturnType<Write> => one.run(write, (jobs, own) => this.record(jobs, own));
    // Jobs must be stored together with the write, and the reads around it must share its locks and its connection.
    const begins =
      !statement.db.transaction && connection.mayBegin && (buffer.transactional || captured.needsTransaction);
    if (!begins) return run(captured);
    return connection.transactional((transaction) =>
      run(new CapturedWrite(this.parts, { ...statement, db: { ...statement.db, transaction } })),
    );
  }

  flushed(em: EntityManager, succeeded: boolean): Promise<void> | undefined {
    const held = this.flushing.get(em);
    this.flushing.delete(em);
    if (held) return this.parts.buffer.record(held, undefined);
    return succeeded ? this.wrote(em.getTransactionContext()) : undefined;
  }

  wrote(transaction: unknown): Promise<void> | undefined {
    return this.parts.buffer.stage(transaction);
  }

  async refreshed(meta: EntityMetadata, transaction: unknown): Promise<void> {
    if (!this.follows(meta, false)) return;
    const jobs = new AffectedJobs(this.parts.graph, undefined);
    jobs.unknown(meta, 'the materialized view was refreshed');
    await this.record(jobs.all(), transaction);
    await this.wrote(transaction);
  }

  filterAdded(): void {
    this.parts.graph.reset();
  }

  private record(jobs: readonly Job[], transaction: unknown): Promise<void> | undefined {
    return this.parts.buffer.record(this.unpaused(jobs), transaction);
  }

  private unpaused(jobs: readonly Job[]): readonly Job[] {
    const paused = this.catalog.mappings.filter(({ meta }) => this.pause.covers(meta)).map(({ id }) => id);
    return paused.length > 0 ? jobs.filter(({ index }) => !paused.includes(index)) : jobs;
  }
}
