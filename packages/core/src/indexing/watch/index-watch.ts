import type { WriteObserver } from '../../contracts/engine';
import { EngineUnavailableError, isRefusal, toError } from '../../contracts/errors';
import type { Job } from '../../contracts/queue';
import { COUNT_ALL } from '../../contracts/search';
import { logError } from '../../orm/log';
import { isTransient } from '../../orm/transient';
import { printable } from '../../support/text';
import { hasDocuments, type Write, type WriteRequest, type WriteWatch } from '../write-watch';
import { Completeness, type Inspection } from './completeness';
import { Recheck } from './recheck';
import { Refill } from './refill';
import type { WatchedIndex } from './watched-index';

/** The wait between two rounds. It is shorter at first after an unanswered write or a refill. */
const ROUND_MS = { least: 2000, most: 30_000 };

/** What a watch needs of the queue, and of the watches of other indexes. */
interface WatchContext {
  queued(): Promise<number>;
  repair(jobs: readonly Job[]): Promise<void>;
  /** There is a refill for the queue. */
  refillDue(): void;
  /** The index has been found lost, or is about to be created. */
  found(what: { lost: boolean; creating: boolean }): Promise<void>;
  /** Runs a round outside any request, and queues the refills that it finds due. */
  inBackground(round: () => Promise<void>): Promise<void>;
}

/**
 * Keeps an eye on one index for what no job would notice: its loss, and requests that land late. It sees every write,
 * adds requests only to the first, and does the rest in rounds on a timer that keeps no process alive.
 */
export class IndexWatch implements WriteWatch {
  readonly completeness: Completeness;
  private readonly recheck: Recheck;
  private readonly inFlight = new Set<WriteRequest>();
  private loaded = false;
  private timer?: { handle: NodeJS.Timeout; due: number };
  private running?: Promise<void>;
  private roundAt = Date.now();
  private written = false;
  private refilledAt = 0;
  private readonly logged = new Set<string>();

  constructor(
    private readonly index: WatchedIndex,
    private readonly context: WatchContext,
  ) {
    this.completeness = new Completeness(index, new Refill(index, () => context.refillDue()), () => context.queued());
    this.recheck = new Recheck(index, (jobs) => context.repair(jobs));
  }

  async prepare(write: Write, { live, repairing }: { live: boolean; repairing?: boolean }): Promise<void> {
    const creating = hasDocuments(write);
    if (live && this.completeness.isDue(creating)) await this.beside(this.inspect({ creating }));
    if (!this.loaded) await this.beside(this.recheck.writes.load());
    this.loaded = true;
    if (!repairing) await this.beside(this.recheck.beforeWrite(write));
    this.written = true;
    this.schedule();
  }

  finish(write: Write): Promise<void> {
    return this.beside(this.completeness.written(write.keys, hasDocuments(write)));
  }

  async send<T>(request: WriteRequest, write: (observer: WriteObserver) => Promise<T>): Promise<T> {
    const creating = (): Promise<void> => this.beside(this.inspect({ doubted: true, creating: true }));
    const unanswered = (): void => {
      if (this.index.signal.aborted) return;
      this.recheck.writes.add(request.action, request.keys);
      // Each round tries again.
      this.recheck.writes.save().catch(() => undefined);
      this.schedule();
    };
    this.inFlight.add(request);
    try {
      return await write({ creating, unanswered });
    } catch (error) {
      if (error instanceof EngineUnavailableError) unanswered();
      throw error;
    } finally {
      this.inFlight.delete(request);
    }
  }

  /** Creates the index unless it exists, and says whether it did. `filling` if the caller goes on to copy every row. */
  async create({ filling }: Pick<Inspection, 'filling'> = {}): Promise<boolean> {
    const { mapping, schema } = this.index;
    const inspecting = this.inspect({ doubted: true, creating: true, asked: true, filling });
    // A refusal is news only if the engine does not refuse the index too.
    await inspecting.catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
    });
    const created = await mapping.engine.create(mapping.schema(schema));
    await this.beside(inspecting);
    await this.beside(this.completeness.written([], true));
    return created;
  }

  /** An index that this process has seen is left to the rounds. */
  async ensure(): Promise<void> {
    if (!this.completeness.present) await this.create();
  }

  async inspect(inspection: Inspection): Promise<void> {
    const { lost, missing } = await this.completeness.inspect(inspection);
    const creating = missing && (lost || Boolean(inspection.creating));
    if (lost || creating) await this.context.found({ lost: lost && !inspection.afterLoss, creating });
    // A refill can end before its last rows are written, which must not find the index lost once more.
    if (creating && !inspection.creating)
      await this.index.mapping.engine.create(this.index.mapping.schema(this.index.schema));
  }

  /** A resync has queued more of the table, or with `done` the last of it. */
  async resyncing(done: boolean): Promise<void> {
    const { refill, lost } = this.completeness;
    if (!done) return lost ? refill.advance().catch(() => undefined) : undefined;
    await this.beside(refill.end());
    [this.refilledAt, this.written] = [Date.now(), true];
    this.schedule();
  }

  /** Never rejects. What it could not do is left to the next. */
  async round(): Promise<void> {
    if (this.running || this.index.signal.aborted) return;
    clearTimeout(this.timer?.handle);
    this.timer = undefined;
    await (this.running = this.context.inBackground(async () => {
      await this.recheck.run().catch((error: unknown) => this.report(error));
      await this.review().catch((error: unknown) => this.report(error));
    }));
    [this.running, this.roundAt] = [undefined, Date.now()];
    if (this.goesOn) this.schedule();
  }

  /** Gives the round under way, and what is left to tell other processes. `dropsJobs` if the queue dies with this one. */
  close(dropsJobs: boolean): Promise<void>[] {
    const [{ writes }, { refill }] = [this.recheck, this.completeness];
    clearTimeout(this.timer?.handle);
    for (const { action, keys } of this.inFlight) writes.add(action, keys);
    const left = [this.running, !writes.saved && writes.save(), dropsJobs && refill.inHand && refill.leave()];
    return left.filter((promise) => promise !== undefined && promise !== false);
  }

  /** Tenants may be thousands, so theirs are watched only while something happens. */
  private get goesOn(): boolean {
    const { mapping, schema } = this.index;
    const always = schema === undefined && mapping.stateStore !== undefined;
    return always || this.written || this.recheck.writes.doubts.size > 0 || this.completeness.refill.inHand;
  }

  private async review(): Promise<void> {
    const { completeness, written, index } = this;
    const { engine } = index.mapping;
    this.written = false;
    index.signal.throwIfAborted();
    // A missing index reads as an empty one, and that is the cheaper question.
    const doubted =
      completeness.known && (await engine.search(index.mapping.schema(index.schema), COUNT_ALL)).total === 0;
    await this.inspect({ doubted });
    if (written || completeness.lost) await completeness.review();
  }

  private schedule(): void {
    if (this.running || this.index.signal.aborted) return;
    const now = Date.now();
    const calm = now - Math.max(this.recheck.writes.latest, this.refilledAt);
    const wait = Math.min(Math.max(calm, ROUND_MS.least), Math.max(0, this.roundAt + ROUND_MS.most - now));
    if (this.timer && this.timer.due <= now + wait) return;
    clearTimeout(this.timer?.handle);
    this.timer = { handle: setTimeout(() => void this.round(), wait).unref(), due: now + wait };
  }

  /** A write waits out an outage anyway. It does not fail for a refusal here, as of a key that may not keep notes. */
  private async beside(work: Promise<void>): Promise<void> {
    try {
      await work;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.completeness.giveUp();
      await this.report(error);
    }
  }

  /** An outage is reported by the queue. */
  private async report(thrown: unknown): Promise<void> {
    const { mapping, schema, rows, signal } = this.index;
    const error = toError(thrown);
    if (signal.aborted || this.logged.has(error.message) || (await isTransient(rows.em, error).catch(() => true)))
      return;
    this.logged.add(error.message);
    logError(
      rows.em,
      printable(
        `'${mapping.schema(schema).name}' could not be checked for lost rows and late writes: ${error.message}`,
      ),
    );
  }
}
