import { FlushMode, type EntityManager } from '@mikro-orm/core';
import type { IndexMapping } from '../mapping/index-mapping';
import { copyCondition, entityName } from '../orm/compat';
import type { Condition } from '../orm/conditions';
import { requestFiltersOff, trashFiltersOff, type FiltersOff } from '../orm/filters';
import { bypassResultCache, findRows } from '../orm/hooks/forks';
import { clearSession, unreadable } from '../orm/internals';
import type { Entity } from '../orm/metadata';
import type { DbContext } from '../orm/rows';
import type { SyncRowReader } from '../orm/sync-rows';
import { isPlainObject } from '../support/options';
import type { EntityReader } from './entity-reader';
import type { FindRows, PlainReader, PlainRow } from './plain/reader';

const READ = { populateWhere: 'all', strategy: 'select-in', connectionType: 'write', disableIdentityMap: false };

export interface LoadOptions extends DbContext {
  /** Ignores `when`. */
  readonly force?: boolean;
  readonly signal: AbortSignal;
}

/** How often a read must give fewer rows than were counted both before and after it, for that to be no race. */
const SHORT_READS = 2;

type Find<T> = (where: Condition, filters: FiltersOff, options: LoadOptions) => Promise<T[]>;

/** Finds the rows that belong in one index: on the primary, in a fork that knows nothing of any request. */
export class IndexQuery {
  constructor(
    private readonly rows: SyncRowReader,
    private readonly mapping: IndexMapping,
  ) {}

  private get em(): EntityManager {
    return this.rows.em;
  }

  /** The rows that have documents, unless a `when` function says otherwise. */
  async count(given: LoadOptions): Promise<number> {
    const { meta, softDelete } = this.mapping;
    const trash = softDelete?.keep ? await trashFiltersOff(this.em, meta, softDelete.property) : {};
    return this.rows.inRole(given, async (options) => {
      const count = (where: Condition): Promise<number> =>
        this.countWhere(this.where([where], options), { ...requestFiltersOff(this.em), ...trash }, options);
      return (await count({})) - (softDelete && !softDelete.keep ? await count(softDelete.trashed) : 0);
    });
  }

  plainRows(reader: PlainReader, keys: readonly string[], given: LoadOptions): Promise<PlainRow[]> {
    return this.withTrashed(keys, given, (where, filters, options) => {
      const find: FindRows = (meta, condition, fields) =>
        findRows(this.fork(options), meta, condition, { ...READ, filters, fields, populate: [] });
      return reader.read(where, find, options);
    });
  }

  entities(reader: EntityReader, keys: readonly string[], given: LoadOptions): Promise<Entity[]> {
    return this.withTrashed(keys, given, async (where, filters, options) => {
      const fork = this.fork(options);
      const entities = await reader.read(fork, where, { ...READ, filters }, options);
      // The entities keep the fork, and outlive the role's transaction.
      if (!given.transaction) fork.resetTransactionContext();
      return entities;
    });
  }

  /** Finds the rows, and then the trashed ones that are to be kept and that a filter hides. */
  private withTrashed<T>(keys: readonly string[], given: LoadOptions, find: Find<T>): Promise<T[]> {
    const { meta, softDelete } = this.mapping;
    const off = requestFiltersOff(this.em);
    return this.rows.inRole(given, async (options) => {
      const found = await this.findAll(keys, {}, off, options, find);
      if (!softDelete?.keep || found.length === keys.length) return found;
      const filters = await trashFiltersOff(this.em, meta, softDelete.property);
      if (Object.keys(filters).length === 0) return found;
      return [...found, ...(await this.findAll(keys, softDelete.trashed, { ...off, ...filters }, options, find))];
    });
  }

  /** A row that is not found loses its documents, so the database's count must agree that there are no more. */
  private async findAll<T>(
    keys: readonly string[],
    condition: Condition,
    filters: FiltersOff,
    options: LoadOptions,
    find: Find<T>,
  ): Promise<T[]> {
    const where = (): Condition => this.where([this.mapping.keys.condition(keys, 'runtime'), condition], options);
    for (let before: number | undefined, short = 0; ;) {
      const found = await find(where(), filters, options);
      if (found.length >= (before ?? keys.length)) return found;
      const after = await this.countWhere(where(), filters, options);
      if (found.length >= after) return found;
      if (before !== undefined && ++short === SHORT_READS)
        throw unreadable(this.mapping.meta, `em.find() gave ${found.length} of the ${after} that em.count() counts`);
      before = after;
    }
  }

  private countWhere(where: Condition, filters: FiltersOff, options: LoadOptions): Promise<number> {
    const name = entityName(this.em, this.mapping.meta);
    return this.fork(options).count(name, where as never, { filters, connectionType: 'write' });
  }

  private fork({ schema, transaction, signal }: LoadOptions): EntityManager {
    signal.throwIfAborted();
    const fork = this.em.fork({ disableContextResolution: true, flushMode: FlushMode.COMMIT, schema });
    clearSession(fork);
    if (transaction) fork.setTransactionContext(transaction);
    bypassResultCache(fork);
    return fork;
  }

  private where(conditions: readonly Condition[], { force }: LoadOptions): Condition {
    const { when } = this.mapping.options;
    const all = copyCondition([...conditions, !force && isPlainObject(when) ? when : {}]);
    const given = all.filter((condition) => Reflect.ownKeys(condition).length > 0);
    return given.length > 0 ? { $and: given } : {};
  }
}
