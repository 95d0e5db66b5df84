import type { Job } from './queue';

/** The tenant of a job that is meant for every tenant. */
export const ALL_TENANTS = '*';

/** Whether the job is about a single row, and not a walk over many. */
export const isRowJob = ({ action }: Job): boolean => action === 'sync' || action === 'add' || action === 'remove';

/** Whether the job overrides what the database says, so that no later sync could stand in for it. */
export const isOverride = ({ action }: Job): boolean => action === 'add' || action === 'remove';

/** Equal for jobs that can run as one. */
export function jobGroup({ index, schema, action, path, after }: Job): string {
  return JSON.stringify([index, schema, action, path, after]);
}

/** Equal for jobs of which the later replaces the earlier. */
export function jobId(job: Job): string {
  return isRowJob(job) ? `${job.index} ${job.key} ${job.schema ?? ''}` : jobGroup(job) + job.key;
}

export function resyncJob(index: string, schema: string | undefined): Job {
  return { index, schema, action: 'resync', key: '' };
}
