import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { isPlainObject } from '../support/options';
import { defaultFilters, type OrmFilter } from './compat';
import type { Condition } from './conditions';
import { storedEntities } from './metadata';

/** A `filters` option that turns the named filters off. */
export type FiltersOff = Record<string, false>;

function takesArguments(filter: OrmFilter): boolean {
  return typeof filter.cond === 'function' && filter.cond.length > 0 && filter.args !== false;
}

function turnOff(filters: readonly OrmFilter[]): FiltersOff {
  return Object.fromEntries(filters.map(({ name }) => [name, false]));
}

/** The filters that hold when a row is reloaded: the default ones that need nothing from a request. */
export function standingFilters(em: EntityManager, meta: EntityMetadata): OrmFilter[] {
  return defaultFilters(em, meta).filter((filter) => !takesArguments(filter));
}

export function requestFiltersOff(em: EntityManager): FiltersOff {
  return turnOff(storedEntities(em).flatMap((meta) => defaultFilters(em, meta).filter(takesArguments)));
}

/** The filter's condition, or undefined when that cannot be known at once. */
export function conditionOf(em: EntityManager, meta: EntityMetadata, filter: OrmFilter): Condition | undefined {
  if (typeof filter.cond !== 'function') return filter.cond;
  try {
    const condition = filter.cond(undefined, 'read', em, {}, meta.className);
    if (isPlainObject(condition)) return condition;
    void Promise.resolve(condition).catch(() => undefined);
  } catch {
    // The ORM throws it again, to a caller who can report it, when it applies the filter.
  }
  return undefined;
}

function mentions(condition: unknown, property: string): boolean {
  if (Array.isArray(condition)) return condition.some((item) => mentions(item, property));
  if (!isPlainObject(condition)) return false;
  return Object.entries(condition).some(
    ([key, value]) => key === property || (key.startsWith('$') && mentions(value, property)),
  );
}

/** Turns off the filters through which the application hides rows by their soft-delete `property`. */
export async function trashFiltersOff(em: EntityManager, meta: EntityMetadata, property: string): Promise<FiltersOff> {
  const hiding: OrmFilter[] = [];
  for (const filter of standingFilters(em, meta)) {
    const { cond } = filter;
    const condition = typeof cond === 'function' ? await cond(undefined, 'read', em, {}, meta.className) : cond;
    if (mentions(condition, property)) hiding.push(filter);
  }
  return turnOff(hiding);
}
