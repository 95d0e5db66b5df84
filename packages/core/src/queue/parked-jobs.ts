import type { JobStore, NewEntry, ParkedEntry } from '../contracts/job-store';
import type { ParkedJobs, ParkedSelection } from '../contracts/queue';

const PAGE = 1000;

/** The calls on the jobs that a store has parked. `requeue` adds entries, and has them delivered. */
export function parkedJobs(store: JobStore, requeue: (entries: readonly NewEntry[]) => Promise<void>): ParkedJobs {
  /** It takes no more than there were, since a job that is retried may be parked again meanwhile. */
  async function take(selection: ParkedSelection, retry: boolean): Promise<number> {
    const counts = await store.counts();
    const parked = selection.indexes.reduce((sum, index) => sum + (counts.get(index)?.failures ?? 0), 0);
    const most = Math.min(parked, new Set(selection.ids).size || Infinity);
    let taken = 0;
    while (taken < most) {
      const page = await store.listParked(selection, Math.min(PAGE, most - taken));
      if (page.length === 0) break;
      // At its old position, it replaces no later job for its row.
      if (retry) await requeue(page.map(({ job, position }) => ({ job, position })));
      await store.removeParked(page);
      taken += page.length;
    }
    return taken;
  }

  const describe = ({ position: _, ...parked }: ParkedEntry): Omit<ParkedEntry, 'position'> => parked;
  return {
    list: async (selection, limit) => (await store.listParked(selection, limit)).map(describe),
    retry: (selection) => take(selection, true),
    clear: (selection) => take(selection, false),
  };
}
