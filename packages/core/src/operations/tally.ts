import { UnreadableError } from '../contracts/errors';
import type { Failure, ImportCounts } from '../contracts/events';
import type { RowOutcome } from '../indexing/row-indexer';
import type { OperationContext } from './operation-context';

const MAX_FAILURES = 1000;

export interface ImportResult extends ImportCounts {
  /** The size of the documents, as they were sent to the engine. */
  readonly bytes: number;
  /** The first 1,000 rows that could not be indexed. The `failed` event tells of every one. */
  readonly failures: readonly Failure[];
  /** With `queue`, the rows that were left to the workers. The other counts are then 0. */
  readonly queued?: number;
}

/** Counts what became of rows, and announces those that failed. */
export class Tally {
  imported = 0;
  skipped = 0;
  bytes = 0;
  /** Failures beyond those that are remembered. */
  moreFailed = 0;
  readonly failures = new Map<string, Failure>();

  constructor(private readonly operation: OperationContext) {}

  get failed(): number {
    return this.failures.size + this.moreFailed;
  }

  /** All rows so far. */
  get met(): number {
    return this.imported + this.skipped + this.failed;
  }

  /** Whether some rows failed because they could not even be read. */
  get unread(): boolean {
    return [...this.failures.values()].some(({ error }) => error instanceof UnreadableError);
  }

  get result(): ImportResult {
    const { imported, skipped, failed, bytes } = this;
    return { imported, skipped, failed, bytes, failures: [...this.failures.values()] };
  }

  /** For rows that are met for the first time. */
  count(outcomes: ReadonlyMap<string, RowOutcome>): void {
    for (const [key, outcome] of outcomes) {
      if (typeof outcome === 'string') this[outcome === 'removed' ? 'skipped' : 'imported']++;
      else this.fail(key, outcome);
    }
  }

  /** For rows that were counted before: one that failed may have been mended, and the other way round. */
  revise(outcomes: ReadonlyMap<string, RowOutcome>): void {
    for (const [key, outcome] of outcomes) {
      if (typeof outcome !== 'string') this.fail(key, outcome);
      else if (this.failures.delete(key)) this.count(new Map([[key, outcome]]));
    }
  }

  fail(key: string, error: Error): void {
    const { live, mapping, db } = this.operation;
    const failure = live.events.describe({ job: { index: mapping.id, schema: db.schema, action: 'sync', key }, error });
    if (!this.failures.has(key)) live.events.announce([failure], false);
    if (this.failures.has(key) || this.failures.size < MAX_FAILURES) this.failures.set(key, failure);
    else this.moreFailed++;
  }
}

export function sumOf<Key extends string>(
  results: readonly Partial<Record<Key, number>>[],
  ...keys: Key[]
): Record<Key, number> {
  const sums = keys.map((key) => [key, results.reduce((sum, result) => sum + (result[key] ?? 0), 0)]);
  return Object.fromEntries(sums) as Record<Key, number>;
}

export function mergeResults(results: readonly ImportResult[]): ImportResult {
  return {
    ...sumOf(results, 'imported', 'skipped', 'failed', 'bytes'),
    failures: results.flatMap(({ failures }) => failures),
    ...(results.some(({ queued }) => queued !== undefined) && sumOf(results, 'queued')),
  };
}
