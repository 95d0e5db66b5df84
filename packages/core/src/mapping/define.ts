import type { EntityName } from '@mikro-orm/core';
import type { AnyFields, DefinedFields } from './field-types';
import type { FieldOptions, IndexOptions } from './options';

/** An index of an entity. It goes into the plugin's `indexes`, and stands for that index in calls of the service. */
export interface SearchIndex<T extends object = object, Fields = unknown> {
  readonly kind: 'search-index';
  readonly entity: EntityName<T>;
  readonly options: IndexOptions<T>;
  /** For the compiler only: the index's fields and their types. */
  readonly fieldTypes?: Fields;
}

/** An index of whatever entity, as in a list of several. */
export interface AnySearchIndex {
  readonly kind: 'search-index';
  readonly entity: unknown;
  readonly options: object;
}

type Others<T, Read extends string> = Omit<FieldOptions<NoInfer<T>>, Read | 'transform'> & {
  transform?: CallableFunction;
};

/** Where the compiler reads the names of the fields, their `type` and `from`, and the names of the counters. */
interface Shape<T, Types, Sources, Counter extends string> {
  fields?: { [Name in keyof Types]: boolean | ({ type?: Types[Name] } & Others<T, 'type'>) } & {
    [Name in keyof Sources]: boolean | ({ from?: Sources[Name] } & Others<T, 'from'>);
  };
  analytics?: { counters?: Record<Counter, unknown> };
}

/** Declares an index without decorators: for `defineEntity`, `EntitySchema`, or a second index of one entity. */
export function defineSearchIndex<
  T extends object,
  const Types = object,
  const Sources = object,
  Counter extends string = never,
>(
  entity: EntityName<T>,
  options?: IndexOptions<NoInfer<T>> & Shape<T, Types, Sources, Counter>,
): SearchIndex<T, DefinedFields<T, Types, Sources, Counter>>;
export function defineSearchIndex(
  entity: EntityName<object>,
  options: IndexOptions = {},
): SearchIndex<object, AnyFields> {
  return { kind: 'search-index', entity, options };
}

export function isSearchIndex(value: unknown): value is AnySearchIndex {
  return (value as Partial<AnySearchIndex> | null | undefined)?.kind === 'search-index';
}
