import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Meter } from '../contracts/engine';
import type { IndexInfo } from '../contracts/events';
import { CHUNK } from '../indexing/job-runner';
import { Receipts } from '../indexing/receipts';
import type { RowOutcome } from '../indexing/row-indexer';
import type { Condition } from '../orm/conditions';
import { chunks } from '../support/lists';
import { between, is, type Rule } from '../support/options';
import type { OperationContext } from './operation-context';
import { Pipeline } from './pipeline';
import { Tally } from './tally';

export interface ImportProgress extends IndexInfo {
  /** Rows dealt with so far. */
  readonly done: number;
  /** Rows that matched when the work began. */
  readonly total: number;
}

/** The options of all that walks a table. */
export interface WalkOptions {
  /** Rows read and sent at a time: 1,000 by default, 10,000 at most. */
  chunk?: number;
  /** Called before the first chunk and after each one. */
  onProgress?: (progress: ImportProgress) => void;
  /** Stops the work between two chunks. */
  signal?: AbortSignal;
}

export const WALK_RULES: Record<keyof WalkOptions, Rule> = {
  chunk: between(1, 10_000),
  onProgress: is.function,
  signal: is.signal,
};

/** The options of all that copies a table. */
export interface CopyOptions extends WalkOptions {
  /** The most chunks in flight at once, 3 by default. An engine that is overloaded gets fewer. */
  concurrency?: number;
}

export const COPY_RULES: Record<keyof CopyOptions, Rule> = {
  ...WALK_RULES,
  concurrency: between(1, 32),
};

export const IMPORT_CHUNK = 1000;
const CONCURRENCY = 3;

interface Copy extends CopyOptions {
  readonly checkpoint: `checkpoint-${string}`;
  readonly collection?: string;
  readonly standalone?: boolean;
  readonly where?: Condition;
  /** What an earlier run wrote before the index was last created is gone. */
  readonly since?: number;
}

/** Copies the rows of one table into one collection. It walks the primary key, and writes as live sync does. */
export class TableImporter {
  readonly tally: Tally;
  private readonly receipts = new Receipts();
  private after?: string;
  private total = 0;
  private saved = false;

  constructor(
    private readonly operation: OperationContext,
    private readonly copy: Copy,
  ) {
    this.tally = new Tally(operation);
  }

  async run(total: number, resume: boolean): Promise<void> {
    const { operation, tally } = this;
    const { where = {}, chunk: limit = IMPORT_CHUNK, concurrency = CONCURRENCY, onProgress } = this.copy;
    const progress = (): void => onProgress?.({ ...operation.info, done: tally.met, total });
    this.total = total;
    await this.takeUp(resume);
    progress();

    const pipeline = new Pipeline<readonly string[]>(concurrency);
    try {
      for await (const keys of operation.pages(where, limit, this.after)) {
        await nextTurn();
        await pipeline.room();
        if (operation.signal.aborted) await pipeline.finish();
        if (keys.length >= limit || this.saved) await this.save([...pipeline.inFlight.flat(), ...keys]);
        operation.signal.throwIfAborted();
        pipeline.add(keys, async (troubled) => {
          const meter = { bytes: 0 };
          const outcomes = await this.sync(keys, meter, troubled);
          // Chunks count in their order, so that a checkpoint stands for all before it.
          return (): void => {
            tally.count(outcomes);
            tally.bytes += meter.bytes;
            this.after = keys.at(-1);
            progress();
          };
        });
      }
      await pipeline.finish();
      await operation.retrying(() => this.receipts.searchable());
    } finally {
      await pipeline.settled();
    }
  }

  /** Notes where the copy stands, and that `pending` are about to be written. */
  async save(pending: readonly string[]): Promise<void> {
    const { imported, skipped, bytes, moreFailed, failures } = this.tally;
    const { after, total, operation } = this;
    const counts = { moreFailed, imported, skipped, bytes, total };
    const checkpoint = { after, pending, failedKeys: [...failures.keys()], ...counts, since: this.copy.since };
    await operation.retrying(async () => operation.notes?.write(this.copy.checkpoint, checkpoint));
    this.saved = true;
  }

  async finish(): Promise<void> {
    if (this.saved) await this.operation.retrying(async () => this.operation.notes?.remove(this.copy.checkpoint));
  }

  /** Also without `resume`: a run that was killed may have written a row that is gone, which no walk meets again. */
  async takeUp(resume: boolean): Promise<void> {
    const { operation, tally } = this;
    const { checkpoint, since } = this.copy;
    const earlier = await operation.retrying(async () => operation.notes?.read(checkpoint));
    if (!earlier) return;
    this.saved = true;
    const pending = new Map<string, Error>();
    for (const keys of chunks(earlier.pending, CHUNK)) {
      for (const [key, outcome] of await this.sync(keys)) if (typeof outcome !== 'string') pending.set(key, outcome);
    }
    if (!resume || (since !== undefined && since !== earlier.since)) return;
    const { imported, skipped, bytes, moreFailed } = earlier;
    Object.assign(tally, { imported, skipped, bytes, moreFailed });
    this.after = earlier.after;
    for (const keys of chunks(earlier.failedKeys, CHUNK)) tally.count(await this.sync(keys, tally));
    tally.revise(pending);
  }

  private sync(keys: readonly string[], meter?: Meter, troubled?: () => void): Promise<Map<string, RowOutcome>> {
    const { collection, standalone } = this.copy;
    return this.operation.sync(keys, { collection, standalone, meter, receipts: this.receipts }, troubled);
  }
}
