import { FlushMode, type EntityManager } from '@mikro-orm/core';
import type { IndexMapping } from '../mapping/index-mapping';
import { copyCondition, entityName } from '../orm/compat';
import type { Condition } from '../orm/conditions';
import { requestFiltersOff, trashFiltersOff, type FiltersOff } from '../orm/filters';
import { bypassResultCache, divertRows } from '../orm/internals';
import type { Entity } from '../orm/metadata';
import type { Place } from '../orm/rows';
import { isPlainObject } from '../support/options';
import type { EntityReader } from './entity-reader';
import type { FindRows, PlainReader, PlainRow } from './plain/reader';

const READ = { populateWhere: 'all', strategy: 'select-in', connectionType: 'write', disableIdentityMap: false };

export interface LoadOptions extends Place {
  /** Ignores `when`. */
  readonly force?: boolean;
  readonly signal: AbortSignal;
}

/** Finds the rows that belong in one index: on the primary, in a fork that knows nothing of any request. */
export class Finder {
  constructor(
    private readonly em: EntityManager,
    private readonly mapping: IndexMapping,
  ) {}

  /** The rows that have documents, unless a `when` function says otherwise. */
  async count(options: LoadOptions): Promise<number> {
    const { meta, softDelete } = this.mapping;
    const filters = softDelete?.keep ? await trashFiltersOff(this.em, meta, softDelete.property) : {};
    const count = (where: Condition): Promise<number> =>
      this.fork(options).count(entityName(this.em, meta), this.where([where], options) as never, {
        filters: { ...requestFiltersOff(this.em), ...filters },
        connectionType: 'write',
      });
    return (await count({})) - (softDelete && !softDelete.keep ? await count(softDelete.trashed) : 0);
  }

  plainRows(reader: PlainReader, keys: readonly string[], options: LoadOptions): Promise<PlainRow[]> {
    return this.withTrashed(keys, options, (where, filters) => {
      const find: FindRows = async (meta, condition, fields) => {
        const fork = this.fork(options);
        let found: Entity[] = [];
        divertRows(fork, (rows) => (found = rows));
        await fork.find(
          entityName(this.em, meta),
          condition as never,
          { ...READ, filters, fields, populate: [] } as never,
        );
        return found;
      };
      return reader.read(where, find, options);
    });
  }

  entities(reader: EntityReader, keys: readonly string[], options: LoadOptions): Promise<Entity[]> {
    return this.withTrashed(keys, options, (where, filters) =>
      reader.read(this.fork(options), where, { ...READ, filters }, options),
    );
  }

  /** Finds the rows, and then the trashed ones that are to be kept and that a filter hides. */
  private async withTrashed<T>(
    keys: readonly string[],
    options: LoadOptions,
    find: (where: Condition, filters: FiltersOff) => Promise<T[]>,
  ): Promise<T[]> {
    const { meta, softDelete } = this.mapping;
    const among = (): Condition => this.mapping.keys.condition(keys, 'runtime');
    const off = requestFiltersOff(this.em);
    const found = await find(this.where([among()], options), off);
    if (!softDelete?.keep || found.length === keys.length) return found;
    const filters = await trashFiltersOff(this.em, meta, softDelete.property);
    if (Object.keys(filters).length === 0) return found;
    return [...found, ...(await find(this.where([among(), softDelete.trashed], options), { ...off, ...filters }))];
  }

  private fork({ schema, transaction, signal }: LoadOptions): EntityManager {
    signal.throwIfAborted();
    const fork = this.em.fork({ disableContextResolution: true, flushMode: FlushMode.COMMIT, schema });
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
