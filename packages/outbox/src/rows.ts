import type { EntityManager } from '@mikro-orm/core';
import type { Job } from '@scout/core';
import { pluginOf } from '@scout/core/internal';
import { TRIGGER } from './table';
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

export interface Row {
  readonly id: number;
  readonly job: Job;
  /** Its place in the order of changes: the id of the row that it carries on, or else its own. */
  readonly position: number;
  readonly createdAt: number;
  readonly attempts: number;
  /** Set when it is parked. */
  readonly reason?: string;
}

export interface NewRow {
  readonly job: Job;
  /** The process that is to deliver it. Workers take any. */
  readonly origin?: string;
  readonly position?: number;
  /** Now by default. */
  readonly createdAt?: number;
  /** Milliseconds until it is due. */
  readonly delay?: number;
  readonly attempts?: number;
  /** Parks it. */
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
