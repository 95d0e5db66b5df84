import { groupBy, isOverride, isRowJob, jobId } from '@scout/core/internal';
import type { Row } from './rows';

export interface Turn {
  /** One row for each job to run: the latest that may. */
  readonly running: Row[];
  /** These, and the rows that they stand in for. */
  readonly done: Row[];
  /** Rows that must let an earlier one go first. */
  readonly waiting: Row[];
}

/**
 * Decides which rows of one index run now. Syncs commute, but `searchable` and `unsearchable` do not: they wait for
 * every earlier row, and nothing for their key overtakes them. The first row of all never waits.
 *
 * @param others the live overrides that other deliveries hold, or that are not claimed yet
 * @param firstOutside the position of the first other row that is no override
 */
export function takeTurn(rows: readonly Row[], others: readonly Row[], firstOutside: number): Turn {
  const walks = rows.filter(({ job }) => !isRowJob(job)).map(({ position }) => position);
  const barrier = Math.min(firstOutside, ...walks);
  const overrides = groupBy(others, ({ job }) => jobId(job));
  const turn: Turn = { running: [], done: [], waiting: [] };
  for (const [id, group] of groupBy(rows, ({ job }) => jobId(job))) {
    const mayRun = ({ job, position }: Row): boolean =>
      !(isOverride(job) && barrier < position) && !overrides.get(id)?.some((other) => other.position < position);
    group.sort((a, b) => a.position - b.position || a.id - b.id);
    const count = group.findLastIndex(mayRun) + 1;
    turn.running.push(...group.slice(0, count).slice(-1));
    turn.done.push(...group.slice(0, count));
    turn.waiting.push(...group.slice(count));
  }
  return turn;
}
