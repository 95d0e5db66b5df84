import { setImmediate as nextTurn } from 'node:timers/promises';
import type { IndexInfo } from '../events';
import type { Condition } from '../orm/compat';
import { chunks } from '../support/lists';
import { is, type Rule } from '../support/options';
import type { Checkpoint } from '../sync/notes';
import { CHUNK } from '../sync/sync-engine';
import { Tally } from './tally';
import type { Task } from './task';

export interface ImportProgress extends IndexInfo {
  /** Rows dealt with so far. */
  readonly done: number;
  /** Rows that matched when the work began. */
  readonly total: number;
}

/** The options of all that walks a table. */
export interface WalkOptions {
  /** Rows read and sent at a time: 500 by default, 10,000 at most. */
  chunk?: number;
  /** Called before the first chunk and after each one. */
  onProgress?: (progress: ImportProgress) => void;
  /** Stops the work between two chunks. */
  signal?: AbortSignal;
}

export const WALK_RULES: Record<keyof WalkOptions, Rule> = {
  chunk: [(value) => is.positive[0](value) && (value as number) <= 10_000, 'a whole number from 1 to 10,000'],
  onProgress: is.function,
  signal: is.signal,
};

interface Copy extends WalkOptions {
  readonly checkpoint: `checkpoint-${string}`;
  readonly collection?: string;
  readonly where?: Condition;
}

/** Copies the rows of one table into one collection. It walks the primary key, and writes as live sync does. */
export class Copier {
  readonly tally: Tally;
  private after?: string;
  private total = 0;
  private saved = false;

  constructor(
    private readonly task: Task,
    private readonly copy: Copy,
  ) {
    this.tally = new Tally(task);
  }

  async run(total: number, resume: boolean): Promise<void> {
    const { task, tally } = this;
    const { where = {}, chunk: limit = CHUNK, collection, onProgress } = this.copy;
    const progress = (): void =>
      onProgress?.({ ...task.info, done: tally.imported + tally.skipped + tally.failed, total });
    this.total = total;
    await this.takeUp(resume);
    progress();
    for (let more = true; more;) {
      await nextTurn();
      const { after } = this;
      const keys = await task.retrying(() =>
        task.runtime.rows.page(task.mapping.meta, where, { ...task.place, limit, after }),
      );
      if (keys.length === 0) break;
      more = keys.length >= limit;
      if (more || this.saved) await this.save(keys);
      task.signal.throwIfAborted();
      tally.count(await task.sync(keys, { collection, meter: tally }));
      this.after = keys.at(-1);
      progress();
    }
  }

  /** Notes where the copy stands, and that `pending` are about to be written. */
  async save(pending: readonly string[]): Promise<void> {
    const { imported, skipped, bytes, moreFailed, failures } = this.tally;
    const { after, total, task } = this;
    const checkpoint: Checkpoint = {
      after,
      pending,
      failedKeys: [...failures.keys()],
      moreFailed,
      imported,
      skipped,
      bytes,
      total,
    };
    await task.retrying(async () => task.notes?.write(this.copy.checkpoint, checkpoint));
    this.saved = true;
  }

  async finish(): Promise<void> {
    if (this.saved) await this.task.retrying(async () => this.task.notes?.remove(this.copy.checkpoint));
  }

  /** Also without `resume`: a run that was killed may have written a row that is gone, which no walk meets again. */
  async takeUp(resume: boolean): Promise<void> {
    const { task, tally } = this;
    const { collection, checkpoint } = this.copy;
    const earlier = await task.retrying(async () => task.notes?.read(checkpoint));
    if (!earlier) return;
    this.saved = true;
    const pending = new Map<string, Error>();
    for (const keys of chunks(earlier.pending, CHUNK)) {
      for (const [key, outcome] of await task.sync(keys, { collection }))
        if (typeof outcome !== 'string') pending.set(key, outcome);
    }
    if (!resume) return;
    const { imported, skipped, bytes, moreFailed } = earlier;
    Object.assign(tally, { imported, skipped, bytes, moreFailed });
    this.after = earlier.after;
    for (const keys of chunks(earlier.failedKeys, CHUNK))
      tally.count(await task.sync(keys, { collection, meter: tally }));
    tally.revise(pending);
  }
}
