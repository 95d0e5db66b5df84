import type { EntityManager } from '@mikro-orm/core';
import type { QueueEntry, Job, NewEntry } from '@scout/core';
import { pluginOf } from '@scout/core/internal';
import type { Sql } from './database';
import { FORMAT, TRIGGER } from './table';
import { triggeredJob } from './triggers/key';

/** Drivers give a bigint as a number, a string or a bigint. */
export type Integer = number | string | bigint;

export interface StoredRow {
  id: Integer;
  index_name: string;
  schema_name: string | null;
  action: Job['action'];
  row_key: string;
  path: string | null;
  after_key: string | null;
  origin: string | null;
  root_id: Integer | null;
  created_at: Integer;
  due_at: Integer | null;
  attempts: number | null;
  reason: string | null;
}

/** Its position is the id of the row that it carries on, or else its own. */
export interface Row extends QueueEntry {
  readonly id: number;
  /** Set when it is parked. */
  readonly reason?: string;
}

export function readRow(em: EntityManager, stored: StoredRow): Row {
  const job: Job = {
    index: stored.index_name,
    schema: stored.schema_name ?? undefined,
    action: stored.action,
    key: stored.row_key,
    path: stored.path ?? undefined,
    after: stored.after_key ?? undefined,
  };
  return {
    id: Number(stored.id),
    job: stored.origin === TRIGGER ? triggeredJob(em, pluginOf(em).catalog, job) : job,
    position: Number(stored.root_id ?? stored.id),
    createdAt: Number(stored.created_at),
    attempts: stored.attempts ?? 0,
    reason: stored.due_at === null ? (stored.reason ?? '') : undefined,
  };
}

export const COLUMNS =
  'format, index_name, schema_name, action, row_key, path, after_key, origin, root_id, attempts, reason, created_at, due_at';

/** The values for `COLUMNS`. `now` is the SQL for the present time. A parked row's `created_at` is when it failed. */
export function writeRow(entry: NewEntry, origin: string | undefined, now: string): Sql {
  const { job, position, attempts, createdAt = now, delay = 0 } = entry;
  // PostgreSQL stores no NUL in text.
  const reason = entry.reason?.replaceAll('\0', '\uFFFD');
  const values = [job.index, job.schema, job.action, job.key, job.path, job.after, origin, position, attempts, reason];
  const marks = values.map((value) => (value === undefined ? 'null' : '?')).join(', ');
  const times = reason === undefined ? `${createdAt}, ${now} + ${delay}` : `${now}, null`;
  return [`(${FORMAT}, ${marks}, ${times})`, ...values.filter((value) => value !== undefined)];
}
