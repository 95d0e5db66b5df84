import type { EntityManager } from '@mikro-orm/core';
import type { JobFailure } from './contracts/queue';
import { QueryError, toError } from './errors';
import type { Catalog } from './mapping/catalog';
import type { IndexMapping } from './mapping/index-mapping';
import { logError } from './orm/log';
import { ALL_TENANTS, isRowJob } from './queue/jobs';
import { groupBy } from './support/lists';
import { show, suggest } from './support/options';
import { printable } from './support/text';

/** Names an index. */
export interface IndexInfo {
  /** The entity's class name. */
  readonly entity: string;
  /** The index's name in the engine. */
  readonly index: string;
  /** The tenant, where there is one. */
  readonly schema?: string;
}

export interface SyncedEvent extends IndexInfo {
  /** The primary keys of the rows whose documents were stored. */
  readonly upserted: readonly unknown[];
  /** The primary keys of the rows that now have no document. */
  readonly removed: readonly unknown[];
}

export interface Failure extends IndexInfo {
  /** The row's primary key. Absent when the failure is about many rows, such as all that hold a related row. */
  readonly key?: unknown;
  readonly reason: string;
  readonly error: Error;
}

export interface FailedEvent extends Failure {
  /** Whether the queue still holds the work and goes on trying. */
  readonly kept: boolean;
}

export interface ImportCounts {
  /** Rows whose documents were stored. */
  readonly imported: number;
  /** Rows left out by `when`, a soft delete or an ORM filter. */
  readonly skipped: number;
  /** Rows that could not be indexed. */
  readonly failed: number;
}

export interface ScoutEvents {
  synced: SyncedEvent;
  failed: FailedEvent;
  imported: IndexInfo & ImportCounts;
  flushed: IndexInfo;
  deleted: IndexInfo;
}

export type Listener<Name extends keyof ScoutEvents> = (event: ScoutEvents[Name]) => unknown;

export function indexInfo(mapping: IndexMapping, schema: string | undefined): IndexInfo {
  const index = mapping.schema(schema === ALL_TENANTS ? undefined : schema).name;
  return { entity: mapping.meta.className, index, ...(schema !== undefined && { schema }) };
}

/** Keys named in one line of the log. */
const LOGGED_KEYS = 20;

/** The listeners of one ORM instance. */
export class Events {
  private readonly listeners: { [Name in keyof ScoutEvents]: Set<Listener<Name>> } = {
    synced: new Set(),
    failed: new Set(),
    imported: new Set(),
    flushed: new Set(),
    deleted: new Set(),
  };

  constructor(
    private readonly em: EntityManager,
    private readonly catalog: Catalog,
  ) {}

  on<Name extends keyof ScoutEvents>(name: Name, listener: Listener<Name>): () => void {
    if (!Object.hasOwn(this.listeners, name)) {
      throw new QueryError(`There is no event ${show(name)}. ${suggest(String(name), Object.keys(this.listeners))}`);
    }
    this.listeners[name].add(listener);
    return () => void this.listeners[name].delete(listener);
  }

  /** Listeners are not awaited, and one that throws stops nothing. */
  emit<Name extends keyof ScoutEvents>(name: Name, event: ScoutEvents[Name]): void {
    for (const listener of [...this.listeners[name]]) {
      new Promise((resolve) => resolve(listener(event))).catch((error: unknown) => {
        logError(this.em, `A listener of '${name}' threw: ${printable(toError(error).message)}`);
      });
    }
  }

  synced(mapping: IndexMapping, schema: string | undefined, upserted: string[], removed: string[]): void {
    if (this.listeners.synced.size === 0 || upserted.length + removed.length === 0) return;
    const primaryKeys = (keys: string[]): unknown[] => keys.map((key) => mapping.keys.primaryKey(key));
    this.emit('synced', {
      ...indexInfo(mapping, schema),
      upserted: primaryKeys(upserted),
      removed: primaryKeys(removed),
    });
  }

  describe({ job, error }: JobFailure): Failure {
    const mapping = this.catalog.byId(job.index);
    const info = mapping ? indexInfo(mapping, job.schema) : { entity: job.index, index: job.index };
    const key = isRowJob(job) ? { key: mapping ? mapping.keys.primaryKey(job.key) : job.key } : {};
    return { ...info, ...key, reason: error.message, error };
  }

  /** Tells the listeners. Says whether there were any. */
  announce(failures: readonly Failure[], kept: boolean): boolean {
    for (const failure of failures) this.emit('failed', { ...failure, kept });
    return this.listeners.failed.size > 0;
  }

  /** Tells the listeners, or else the ORM's logger. */
  failed(jobs: readonly JobFailure[], kept: boolean): void {
    const failures = jobs.map((failure) => this.describe(failure));
    if (this.announce(failures, kept)) return;
    for (const group of groupBy(failures, ({ index, reason }) => index + reason).values()) {
      const [{ entity, index, reason }] = group;
      const keys = group.flatMap(({ key }) => (key === undefined ? [] : show(key)));
      const more = keys.length > LOGGED_KEYS ? ` and ${keys.length - LOGGED_KEYS} more` : '';
      const rows = keys.length > 0 ? `${entity} ${keys.slice(0, LOGGED_KEYS).join(', ')}${more}` : `Rows of ${entity}`;
      logError(
        this.em,
        printable(`${rows} not synced to '${index}'${kept ? ' yet, and kept for another try' : ''}: ${reason}`),
      );
    }
  }
}
