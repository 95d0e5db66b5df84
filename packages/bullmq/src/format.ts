import { createHash } from 'node:crypto';
import type { QueueEntry, Job, NewEntry } from '@scout/core';
import { isRowJob } from '@scout/core/internal';

/** The version of what is stored in Redis. docs/formats.md describes it. */
export const FORMAT = 2;

/** The data of a BullMQ job: deliver one batch of this index. That of a parked row also has the row's job. */
export interface JobData {
  readonly v: number;
  readonly index: string;
  readonly job?: Job;
  readonly position?: number;
}

/** An entry as the scripts see it. Times are microseconds by the clock of Redis, as text since Lua's JSON rounds. */
export interface StoredEntry {
  readonly id: string;
  readonly job: string;
  readonly walk: boolean;
  readonly attempts: number;
  readonly position?: string;
  readonly since?: string;
}

/** Equal for jobs of which the later replaces the earlier. */
export function entryId(job: Job): string {
  const parts = [job.index, job.schema, job.key, ...(isRowJob(job) ? [] : [job.action, job.path, job.after])];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20);
}

export function encode({ job, attempts = 0, position, createdAt, delay, reason }: NewEntry): object {
  const since = createdAt && String(Math.round(createdAt * 1000));
  const entry = { id: entryId(job), job: JSON.stringify(job), walk: !isRowJob(job), attempts, since };
  return { entry: { ...entry, position: position?.toString() }, delay, reason };
}

export function decode({ job, attempts, position, since }: StoredEntry): QueueEntry {
  return { job: JSON.parse(job) as Job, attempts, position: Number(position), createdAt: Number(since) / 1000 };
}
