import { ScoutError } from '../contracts/errors';
import { isOverride, resyncJob } from '../contracts/jobs';
import type { Job, Worker } from '../contracts/queue';
import { groupBy } from '../support/lists';
import { reportAll } from './retry-state';

/**
 * Makes room when a process holds too many jobs during an outage: trades them for one resync of each index and tenant.
 * Overrides cannot be traded. They stay as far as there is `room`, after the resyncs, which would undo them.
 */
export function tradeForResyncs(
  worker: Pick<Worker, 'report'>,
  jobs: readonly Job[],
  { room, reason }: { room: number; reason: string },
): Job[] {
  const overrides = jobs.filter(isOverride);
  const traded = jobs.filter((job) => !isOverride(job));
  const tenants = groupBy(traded, ({ index, schema }) => `${index} ${schema ?? ''}`);
  const resyncs = [...tenants.values()].map(([{ index, schema }]) => resyncJob(index, schema));
  const error = (advice: string): Error => new ScoutError(`${reason} ${advice} when it is over.`);
  reportAll(worker, resyncs, error('The whole index will be synced'), true);
  reportAll(worker, overrides.slice(room), error('Call searchable or unsearchable again'), false);
  return [...resyncs, ...overrides.slice(0, room)];
}
