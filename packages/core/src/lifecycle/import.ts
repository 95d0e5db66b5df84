import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { FilterQuery } from '@mikro-orm/core';
import { QueryError, toError } from '../errors';
import { indexInfo, type Failure, type ImportCounts, type IndexInfo } from '../events';
import { conditionPaths } from '../mapping/conditions';
import type { IndexMapping } from '../mapping/index-mapping';
import { toDatabaseCondition } from '../orm/compat';
import type { Place } from '../orm/rows';
import type { Runtime } from '../runtime';
import { checkOptions, is, show, suggest, type Rule } from '../support/options';
import { backoff } from '../support/retry';
import { CHUNK } from '../sync/sync-engine';
import { isTransient } from '../sync/transient';
import { importJobs } from './queued-import';

export interface ImportProgress extends IndexInfo {
  /** Rows dealt with so far. */
  readonly done: number;
  /** Rows that matched when the import began. */
  readonly total: number;
}

export interface ImportOptions<T = object> {
  /** Rows read and sent at a time: 500 by default, 10,000 at most. */
  chunk?: number;
  /** Deletes the index first, and makes it anew from the mapping. Searches come up short until the import ends. */
  fresh?: boolean;
  /** Imports only the rows that match. */
  where?: FilterQuery<T>;
  /** Leaves the work to the queue's workers, in ranges of keys. Rows that fail are then parked. */
  queue?: boolean;
  /** Called before the first chunk and after each one. */
  onProgress?: (progress: ImportProgress) => void;
  /** Stops the import between two chunks. */
  signal?: AbortSignal;
}

export interface ImportResult extends ImportCounts {
  /** The first 1,000 rows that could not be indexed. The `failed` event tells of every one. */
  readonly failures: readonly Failure[];
  /** With `queue`, the rows that were left to the workers. The other counts are then 0. */
  readonly queued?: number;
}

const RULES: Record<keyof ImportOptions, Rule> = {
  chunk: [(value) => is.positive[0](value) && (value as number) <= 10_000, 'a whole number from 1 to 10,000'],
  fresh: is.boolean,
  where: [(value) => typeof value === 'object' && value !== null, 'a MikroORM condition'],
  onProgress: is.function,
  queue: is.boolean,
  signal: is.signal,
};

const MAX_FAILURES = 1000;

/** With the default backoff, about eleven seconds of trouble in a row. */
const ATTEMPTS = 8;

export function checkImportOptions(options: ImportOptions): void {
  checkOptions('import()', options, RULES, QueryError);
}

/** Copies the rows of one table into one index. It walks the primary key, and writes as live sync does. */
export class Importer {
  private readonly signal: AbortSignal;

  constructor(
    private readonly runtime: Runtime,
    private readonly mapping: IndexMapping,
    private readonly place: Place,
    private readonly options: ImportOptions,
  ) {
    const closing = runtime.dispatcher.signal;
    this.signal = options.signal ? AbortSignal.any([closing, options.signal]) : closing;
  }

  async run(): Promise<ImportResult> {
    const { mapping, place, runtime } = this;
    const { schema } = place;
    const { chunk: limit = CHUNK, fresh, onProgress } = this.options;
    const info = indexInfo(mapping, schema);
    const where = this.condition();
    if (this.options.queue) runtime.queue.requireWorkers('A queued import');
    // Counting comes first, so that a condition which the database refuses never costs the index.
    const total = await runtime.rows.count(mapping.meta, where, place);
    this.signal.throwIfAborted();
    if (fresh) await this.retrying(() => mapping.engine.drop(info.index, { keepAnalytics: true }));
    await this.retrying(() => mapping.engine.create(mapping.schema(schema)));

    const result = { imported: 0, skipped: 0, failed: 0, failures: [] as Failure[] };
    if (this.options.queue) {
      for await (const jobs of importJobs(runtime.rows, { mapping, schema, where, total, chunk: limit })) {
        this.signal.throwIfAborted();
        await runtime.dispatcher.use((queue) => queue.push(jobs, { bulk: true }));
      }
      return { ...result, queued: total };
    }
    onProgress?.({ ...info, done: 0, total });
    let keys: string[] = [];
    do {
      await nextTurn();
      const after = keys.at(-1);
      keys = await this.retrying(() => runtime.rows.page(mapping.meta, where, { ...place, limit, after }));
      if (keys.length === 0) break;
      await this.importChunk(keys, result);
      onProgress?.({ ...info, done: result.imported + result.skipped + result.failed, total });
    } while (keys.length >= limit);

    runtime.events.emit('imported', {
      ...info,
      imported: result.imported,
      skipped: result.skipped,
      failed: result.failed,
    });
    return result;
  }

  private condition(): Record<string, unknown> {
    const { meta } = this.mapping;
    const where = this.options.where ?? {};
    conditionPaths(meta, where, [], (name, at, known) => {
      const owner = [meta.className, ...at.map((step) => step.name)].join('.');
      throw new QueryError(`import(): ${owner} has no property ${show(name)} for 'where'. ${suggest(name, known)}`);
    });
    return toDatabaseCondition(this.runtime.rows.em, meta, where);
  }

  private async importChunk(
    keys: readonly string[],
    result: { imported: number; skipped: number; failed: number; failures: Failure[] },
  ): Promise<void> {
    const { mapping, place, signal, runtime } = this;
    const outcomes = await this.retrying(() => runtime.sync.synchronizer(mapping).sync(keys, { ...place, signal }));
    for (const [key, outcome] of outcomes) {
      const job = { index: mapping.id, schema: place.schema, action: 'sync', key } as const;
      if (outcome === 'unsettled') await runtime.dispatcher.push([job]);
      if (typeof outcome === 'string') {
        result[outcome === 'removed' ? 'skipped' : 'imported']++;
        continue;
      }
      const failure = runtime.events.describe({ job, error: outcome });
      runtime.events.announce([failure], false);
      if (result.failed++ < MAX_FAILURES) result.failures.push(failure);
    }
  }

  private async retrying<T>(work: () => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      this.signal.throwIfAborted();
      try {
        return await work();
      } catch (error) {
        this.signal.throwIfAborted();
        if (attempt >= ATTEMPTS || this.place.transaction) throw error;
        if (!(await isTransient(this.runtime.rows.em, toError(error)))) throw error;
        await sleep(backoff(attempt), undefined, { signal: this.signal });
      }
    }
  }
}
