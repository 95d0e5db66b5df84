import type { EntityName } from '@mikro-orm/core';
import type { IndexOptions } from './options';

/** An index of an entity. It goes into the plugin's `indexes`, and stands for that index in calls of the service. */
export interface SearchIndex<T extends object = object> {
  readonly kind: 'search-index';
  readonly entity: EntityName<T>;
  readonly options: IndexOptions<T>;
}

/** An index of whatever entity. */
export interface AnySearchIndex {
  readonly kind: 'search-index';
  readonly entity: unknown;
  readonly options: object;
}

/** Declares an index without decorators: for `defineEntity`, `EntitySchema`, or a second index of one entity. */
export function defineSearchIndex<T extends object>(
  entity: EntityName<T>,
  options: IndexOptions<NoInfer<T>> = {},
): SearchIndex<T> {
  return { kind: 'search-index', entity, options };
}

export function isSearchIndex(value: unknown): value is AnySearchIndex {
  return (value as Partial<AnySearchIndex> | null | undefined)?.kind === 'search-index';
}
