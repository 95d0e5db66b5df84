import type { IndexView, Overview } from '../../api';
import { append, type Sample } from './samples';

export type QueueValue = 'depth' | 'lag' | 'failures';

export interface TrackedIndex extends IndexView {
  /** Since when the number of documents has been what it is. */
  readonly steadySince: number;
  /** Documents less rows, where neither the queue nor the age of the counts explains it. Otherwise 0. */
  readonly surplus: number;
}

/** The overview over time. */
export interface TrackedOverview extends Overview {
  readonly at: number;
  readonly indexes: readonly TrackedIndex[];
  /** The lag is in seconds. */
  readonly samples: readonly Sample<QueueValue>[];
}

/** The two counts are taken at different times, so they compare only if the documents stood still around the rows'. */
function trackIndex(index: IndexView, before: TrackedIndex | undefined, at: number): TrackedIndex {
  const { rows, state, queue, comparable } = index;
  const stateAt = at - (state.age ?? 0);
  const rowsAt = at - (rows.age ?? 0);
  const same = before && before.state.value?.documents === state.value?.documents;
  const steadySince = same ? before.steadySince : stateAt;
  if (rows.value === undefined || !state.value) return { ...index, steadySince, surplus: 0 };

  const difference = state.value.documents - rows.value;
  const idle = queue?.depth === 0 && queue.failures === 0 && !state.value.rebuild;
  const settled = steadySince < rowsAt && (rowsAt < stateAt || before?.surplus === difference);
  return { ...index, steadySince, surplus: comparable && idle && settled ? difference : 0 };
}

export function trackOverview(
  previous: TrackedOverview | undefined,
  overview: Overview,
  at: number,
  maxGap: number,
): TrackedOverview {
  const counts = overview.queue.error ? undefined : overview.queue.value;
  const sample = { at, depth: counts?.depth, lag: counts && counts.oldestAge / 1000, failures: counts?.failures };
  const before = new Map(previous?.indexes.map((index) => [index.name, index]));
  return {
    ...overview,
    at,
    indexes: overview.indexes.map((index) => trackIndex(index, before.get(index.name), at)),
    samples: append<QueueValue>(previous?.samples ?? [], sample, maxGap),
  };
}
