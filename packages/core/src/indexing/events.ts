import type { EntityManager } from '@mikro-orm/core';
import { QueryError, toError } from '../contracts/errors';
import type { Failure, IndexInfo, Listener, ScoutEvents } from '../contracts/events';
import { ALL_TENANTS, isRowJob } from '../contracts/jobs';
import type { JobFailure } from '../contracts/queue';
import type { Catalog } from '../mapping/catalog';
import type { IndexMapping } from '../mapping/index-mapping';
import { logError } from '../orm/log';
import { groupBy } from '../support/lists';
import { show, suggest } from '../support/options';
import { printable } from '../support/text';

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
