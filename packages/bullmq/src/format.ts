import { createHash } from 'node:crypto';
import type { Job } from '@scout/core';
import { isRowJob } from '@scout/core/internal';

/** The version of what is stored in Redis. docs/formats.md describes it. */
export const FORMAT = 1;

/** The data of a BullMQ job: deliver one batch of this index. */
export interface BatchData {
  readonly v: number;
  readonly index: string;
}

/** A job with its place among the others. Times are microseconds by the clock of Redis. */
export interface Entry {
  readonly id: string;
  readonly job: Job;
  /** The earliest push that waits for it. */
  readonly since: number;
  /** The latest push that asked for it. */
  readonly order: number;
  /** How often it has failed. */
  readonly tries: number;
}

/** Equal for jobs of which the later replaces the earlier. */
export function entryId(job: Job): string {
  const parts = [job.index, job.schema, job.key, ...(isRowJob(job) ? [] : [job.action, job.path, job.after])];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20);
}

/** The action comes first, where the scripts read it. */
export function encode({ action, index, schema, key, path, after }: Job): string {
  return JSON.stringify({ action, index, schema, key, path, after });
}

export const decode = (text: string): Job => JSON.parse(text) as Job;
