import type { Collection, EntityManager, FilterQuery, Reference, ScalarReference } from '@mikro-orm/core';
import type { Engine } from '../contracts/engine';
import type { FieldType } from '../contracts/field-type';
import type { NativeFieldOptions, NativeIndexOptions } from '../contracts/native';
import type { SearchFilter } from './field-types';
import type { RelevanceOptions } from './settings';

type Awaitable<T> = T | Promise<T>;

/** A function whose parameter the application may annotate with a narrower type. */
type Callback<Argument, Result> = { call(argument: Argument): Result }['call'];

/** The value that a property holds, with `Ref` and `Collection` taken off. */
type Unwrapped<Value> =
  Value extends ScalarReference<infer Inner>
    ? Inner
    : Value extends Reference<infer Target>
      ? Target
      : Value extends Collection<infer Item, object>
        ? Item[]
        : Value;

/** How one field of an index is made and indexed. */
export interface FieldOptions<T = object, Value = unknown> extends NativeFieldOptions {
  /** Includes the field in text search. A number from 1 to 127 is its weight; `true` is 1. */
  query?: boolean | number;
  facet?: boolean;
  /** Allows `orderBy`. On by default for numbers, dates and booleans. */
  sort?: boolean;
  /** Allows `where`. On by default. */
  filter?: boolean;
  /** Whether the value may be null. By default it follows the ORM's metadata. */
  optional?: boolean;
  /** `false` stores the value without indexing it. */
  index?: boolean;
  /** `false` indexes the value without storing it. */
  store?: boolean;
  /** Lets text search match the middle of a word. */
  infix?: boolean;
  stem?: boolean;
  locale?: string;
  /** The most typos in a word that matches this field, in place of the index's setting. */
  typos?: 0 | 1 | 2 | false;
  /** The type in the engine. By default it follows the ORM's metadata. */
  type?: FieldType;
  /** The property path to read, when it is not the field's name. */
  from?: string;
  /** Computes the value. It needs `type`, and may be async. */
  value?: Callback<T, unknown>;
  /** Changes the value that was read. It is not called for null. */
  transform?: Callback<Value, unknown>;
  /** The paths that `value` reads. Without it, every own column. */
  uses?: readonly string[];
  /** Keeps the result of `value` under a digest of `uses`, for `ttl` milliseconds. A new `version` discards it. */
  cache?: { version: string | number; ttl?: number };
  /** Makes the field a list of this many floats, for `nearest` and `similarTo`. The distance is `cosine` by default. */
  vector?: { dimensions: number; distance?: 'cosine' | 'dot' };
  /** For `whereJoined`: the name of the index, without prefix, of the relation that the field reads. */
  reference?: string;
}

/** The options of `@SearchField`, which stands on the property that it reads. */
export interface SearchFieldOptions<T = object> extends FieldOptions<T> {
  /** A path below a relation, embeddable or JSON property: `'name'` on `author` makes the field `author.name`. */
  path?: string;
  /** The field's name in the engine, when it is not the path. */
  name?: string;
}

/** A second signature for `transform` here would keep the compiler from typing its parameter on a property's field. */
type NamedFieldOptions<T> = Omit<FieldOptions<T>, 'transform'> & { transform?: CallableFunction };

/** Fields by name. A name is a property path, or a new name with `from`, `value` or `type`. */
export type Fields<T> = {
  [Key in keyof T & string]?: boolean | FieldOptions<T, NonNullable<Unwrapped<T[Key]>>>;
} & Record<string, boolean | NamedFieldOptions<T> | undefined>;

/** An entity's class or schema. */
type EntityType = (abstract new (...args: never[]) => object) | { readonly meta: object };

/** A table that a view or a formula reads, and how one of its rows leads to the rows that it changes. */
export interface SourceOptions {
  /** The table's entity, or an arrow function that returns it. */
  entity: EntityType | (() => EntityType);
  /** Its column or to-one relation that holds the view's key. By default that is its own primary key. */
  key?: string;
  /** The relations, from `entity`, to further tables that the view reads. */
  relations?: readonly string[];
  /** The relation from the indexed entity to the view, when the view is not the indexed entity itself. */
  path?: string;
}

/** The options of `@Searchable` and `defineSearchIndex`. */
export interface IndexOptions<T = object> extends RelevanceOptions, NativeIndexOptions {
  /** The index's name, by default the table's. The plugin's `prefix` goes before it. */
  name?: string;
  /** By default every scalar, embeddable and to-one key that is neither hidden nor lazy. */
  fields?: Fields<T>;
  /** Which rows are indexed: a MikroORM condition, or a function of the entity. */
  when?: (object extends T ? Record<string, unknown> : FilterQuery<T>) | Callback<T, Awaitable<boolean>>;
  /** The property that marks a trashed row. Such rows are removed, or with `keep` flagged and hidden. */
  softDelete?: string | { property: string; keep?: boolean };
  /** A unique property to use as the document id, in place of the primary key. */
  key?: string;
  /** Makes the document. `fields` still declares what is searched, filtered and sorted. */
  toDocument?: Callback<T, Awaitable<object>>;
  /** Makes several documents of one entity: each part is laid over its document. A part may have an `id`. */
  split?: Callback<T, Awaitable<readonly object[]>>;
  /** The paths that `when`, `toDocument` and `split` read. Without it, every own column. */
  uses?: readonly string[];
  /** The tables behind a view or a formula, whose changes are then followed. */
  sources?: readonly SourceOptions[];
  /** A filter that every search through `em` gets. */
  scope?: (em: EntityManager) => Awaitable<SearchFilter>;
  /** The engine of this index, when it is not the plugin's. */
  engine?: Engine;
}
