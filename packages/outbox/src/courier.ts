import type { DurableQueueOptions, JobFailure, JobOutcome, Worker } from '@scout/core';
import { backoff, groupBy, isOverride, isRowJob, jobId, toError, Trouble } from '@scout/core/internal';
import { takeTurn, type Turn } from './order';
import type { NewRow, Row } from './rows';
import type { Claim, Scope, Store } from './store';

/** How long a row that must let another go first stays out of the way. */
const YIELD_MS = 25;
const FORGET_MS = 60_000;
const LONGEST_REASON = 2000;

/** What one round left behind. */
export interface Round {
  readonly claimed: number;
  /** Whether it put rows into the table, or back. */
  readonly more: boolean;
  /** Whether some wait for rows that it did not hold. */
  readonly blocked: boolean;
}

/** Claims rows, runs their jobs, and records what became of them. */
export class Courier {
  /** Each index has its own backoff, since indexes may have different engines. */
  private readonly troubles = new Map<string, { trouble: Trouble; until: number }>();

  constructor(
    private readonly store: Store,
    private readonly worker: Worker,
    private readonly settings: Required<DurableQueueOptions>,
  ) {}

  /** Whether an engine's outage is being waited out. */
  get outage(): boolean {
    return [...this.troubles.values()].some(({ trouble, until }) => trouble.outage && until > Date.now());
  }

  /** Cuts every backoff short. */
  hurry(): void {
    for (const state of this.troubles.values()) state.until = Math.min(state.until, Date.now());
  }

  /** It rejects only when the outbox's own statements fail. The rows then come back when their lease runs out. */
  async round(scope: Scope): Promise<Round> {
    const indexes = scope.indexes.filter((index) => (this.troubles.get(index)?.until ?? 0) <= Date.now());
    const claim =
      indexes.length > 0 ? await this.store.claim({ ...scope, indexes }, this.settings.batchSize) : undefined;
    const round = { claimed: claim?.rows.length ?? 0, more: indexes.length < scope.indexes.length, blocked: false };
    if (!claim?.rows.length) return round;
    const heartbeat = setInterval(() => void this.store.renew(claim).catch(() => undefined), this.settings.lease / 3);
    heartbeat.unref();
    try {
      const neighbours = await this.store.neighbours(claim);
      const parked = neighbours.filter(({ reason }) => reason !== undefined);
      const overrides = neighbours.filter(({ reason }) => reason === undefined);
      for (const [index, rows] of groupBy(claim.rows, ({ job }) => job.index)) {
        const first = rows.some(({ job }) => isOverride(job)) ? await this.store.firstOutside(claim, index) : Infinity;
        const turn = takeTurn(rows, overrides, first);
        await this.store.release({ ...claim, rows: turn.waiting }, YIELD_MS);
        const more = turn.running.length > 0 && (await this.deliver(index, claim, turn, parked, scope.origin));
        round.blocked ||= turn.waiting.length > 0;
        round.more ||= more || round.blocked;
      }
    } finally {
      clearInterval(heartbeat);
    }
    return round;
  }

  /** Says whether work is left of these rows. */
  private async deliver(
    index: string,
    claim: Claim,
    turn: Turn,
    parked: readonly Row[],
    origin?: string,
  ): Promise<boolean> {
    const jobs = turn.running.map(({ job }) => job);
    const started = Date.now();
    let outcome: JobOutcome;
    try {
      outcome = await this.worker.run(jobs);
    } catch (error) {
      const trouble = this.noteTrouble(index, started);
      await this.store.release({ ...claim, rows: turn.done });
      trouble.report(jobs, toError(error));
      return true;
    }
    // A walk reads only the database, so its success says nothing of the engine.
    if (jobs.some(isRowJob)) this.troubles.delete(index);

    const ran = new Map(turn.running.map((row) => [jobId(row.job), row]));
    const inherited = {
      origin,
      position: Math.min(...turn.done.map(({ position }) => position)),
      createdAt: Math.min(...turn.done.map(({ createdAt }) => createdAt)),
    };
    const failed = outcome.failures.map((failure) =>
      this.afterFailure(failure, ran.get(jobId(failure.job)), inherited),
    );
    const rows: NewRow[] = [...outcome.next.map((job) => ({ ...inherited, job })), ...failed];
    // In this order a crash between the two repeats work, and loses none.
    await this.store.insert(rows);
    await this.store.remove({ ...claim, rows: [...turn.done, ...parked.filter(({ job }) => ran.has(jobId(job)))] });
    this.worker.report(
      outcome.failures.filter((_, at) => failed[at]?.reason !== undefined),
      { kept: false },
    );
    return rows.some((row) => row.reason === undefined);
  }

  private noteTrouble(index: string, started: number): Trouble {
    const known = this.troubles.get(index);
    // Batches that fail side by side are one attempt.
    if (known && known.until > started) return known.trouble;
    // Another process may have delivered the rows of an earlier outage.
    const goesOn = known && started - known.until < FORGET_MS;
    const trouble = goesOn ? known.trouble : new Trouble(this.worker, this.settings, started);
    this.troubles.set(index, { trouble, until: Date.now() + trouble.next() });
    return trouble;
  }

  private afterFailure({ job, error }: JobFailure, row: Row | undefined, inherited: Omit<NewRow, 'job'>): NewRow {
    const attempts = (row?.attempts ?? 0) + 1;
    if (attempts < this.settings.attempts)
      return { ...inherited, job, attempts, delay: backoff(attempts, this.settings) };
    // PostgreSQL stores no NUL in text.
    return { job, attempts, reason: error.message.slice(0, LONGEST_REASON).toWellFormed().replaceAll('\0', '\uFFFD') };
  }
}
