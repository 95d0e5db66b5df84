/** Types only: what the compiler knows of an index's fields. A field map takes each name to the type of its values. */
import type { Collection, Primary, Reference, ScalarReference } from '@mikro-orm/core';
import type { Point } from '../contracts/filter';

/** The fields of an index that the compiler knows nothing of, as when it is named by a string. */
export type AnyFields = Record<string, unknown>;

/** Stands in a field map for a relation, an embeddable or a JSON object. */
export interface Related<T> {
  readonly related: T;
}

type Plain = string | number | bigint | boolean | Date | Uint8Array;

type FieldValue<Value> = unknown extends Value
  ? unknown
  : Value extends ScalarReference<infer Inner>
    ? FieldValue<NonNullable<Inner>>
    : Value extends Reference<infer Target>
      ? Related<Target>
      : Value extends Collection<infer Item, object>
        ? Related<Item>[]
        : Value extends readonly (infer Item)[]
          ? FieldValue<Item>[]
          : Value extends Plain
            ? Value
            : Value extends (...args: never[]) => infer Result
              ? FieldValue<Result>
              : Related<Value>;

type OwnFields<T> = {
  -readonly [Key in keyof T & string]-?: FieldValue<unknown extends T[Key] ? unknown : NonNullable<T[Key]>>;
};

type ElementOf<Value> = Value extends readonly (infer Item)[] ? Item : Value;
type TargetOf<Value> = ElementOf<Value> extends Related<infer Target> ? Target : never;
type ListIf<Parent, Value> = Parent extends readonly unknown[] ? ElementOf<Value>[] : Value;

/** The type at a dotted path of `T`, or `unknown` where there is none. */
type ValueAt<T, Path> = [T] extends [never]
  ? unknown
  : Path extends keyof OwnFields<T>
    ? OwnFields<T>[Path]
    : Path extends `${infer Head extends keyof OwnFields<T> & string}.${infer Rest}`
      ? ListIf<OwnFields<T>[Head], ValueAt<TargetOf<OwnFields<T>[Head]>, Rest>>
      : unknown;

/** Below JSON of unknown shape, and from the third step on, any name passes: spelling them all out would swamp the compiler. */
type Below<Value> = unknown extends Value
  ? string
  : [TargetOf<Value>] extends [never]
    ? never
    : {
        [Key in keyof OwnFields<TargetOf<Value>> & string]: Key | `${Key}.${Deeper<OwnFields<TargetOf<Value>>[Key]>}`;
      }[keyof OwnFields<TargetOf<Value>> & string];

type Deeper<Value> = unknown extends Value ? string : [TargetOf<Value>] extends [never] ? never : string;

type Dotted<Fields> = { [Key in keyof Fields & string]: `${Key}.${Below<Fields[Key]>}` }[keyof Fields & string];

/** Every property path of an entity. Which of them are indexed is checked when the search runs. */
export type EntityFields<T> = object extends T
  ? AnyFields
  : OwnFields<T> & { [Path in Dotted<OwnFields<T>>]: ValueAt<T, Path> };

type DeclaredType<Type, Otherwise> = Type extends `${infer Element}[]`
  ? DeclaredType<Element, unknown>[]
  : Type extends 'string'
    ? string
    : Type extends 'int32' | 'int64' | 'float'
      ? Otherwise extends Date | bigint
        ? Otherwise
        : number
      : Type extends 'bool'
        ? boolean
        : Type extends 'geopoint'
          ? Point
          : Otherwise;

type Declared<T, Types, Sources> = {
  [Name in keyof Types & string]: DeclaredType<
    Types[Name],
    ValueAt<T, Name extends keyof Sources ? (Sources[Name] extends string ? Sources[Name] : Name) : Name>
  >;
};

/** An embeddable is declared as a whole, and searched by its members. */
type WithMembers<Fields> = Fields & {
  [
    Path in {
      [Key in keyof Fields & string]: [TargetOf<Fields[Key]>] extends [never] ? never : `${Key}.${Below<Fields[Key]>}`;
    }[keyof Fields & string]
  ]: Path extends `${infer Head extends keyof Fields & string}.${infer Rest}`
    ? ListIf<Fields[Head], ValueAt<TargetOf<Fields[Head]>, Rest>>
    : unknown;
};

/** The fields of an index definition, from the `type` and `from` of each. */
export type DefinedFields<T, Types, Sources, Counter extends string> = ([keyof Types] extends [never]
  ? EntityFields<T>
  : WithMembers<Declared<T, Types, Sources>> &
      ('id' extends keyof OwnFields<T> ? Pick<OwnFields<T>, 'id' & keyof OwnFields<T>> : unknown)) &
  Record<Counter, number>;

export type FieldName<Fields> = keyof Fields & string;

type Operand<Value> = Value extends Point
  ? never
  : Value extends Related<infer Target>
    ? Target | Reference<Target & object> | Primary<Target>
    : Value extends Date
      ? Date | string | number
      : Value extends bigint
        ? bigint | number | string
        : Value;

/** A decimal or a `date` column is a string to the compiler, so strings may be compared too. */
type Bound<Value> = Value extends boolean | Point
  ? never
  : Value extends string
    ? string | number | bigint | Date
    : Operand<Value>;

type Single<Value> = Value extends Point ? Value : ElementOf<Value>;
type ListOnly<Value, Then> = Value extends Point ? never : Value extends readonly unknown[] ? Then : never;

/** Whether a field may hold points: a pair, a list of numbers, or an object such as `{ lat, lng }`. */
type GeoOnly<Value, Then> = Value extends Point | readonly (number | Point | Related<unknown>)[] | Related<unknown>
  ? Then
  : never;

interface Operators<Value> {
  $eq?: Operand<Single<Value>> | null;
  $ne?: Operand<Single<Value>> | null;
  $in?: readonly (Operand<Single<Value>> | null)[];
  $nin?: readonly (Operand<Single<Value>> | null)[];
  $gt?: Bound<Single<Value>>;
  $gte?: Bound<Single<Value>>;
  $lt?: Bound<Single<Value>>;
  $lte?: Bound<Single<Value>>;
  $exists?: boolean;
  /** The list holds all of these. */
  $contains?: ListOnly<Value, readonly Operand<Single<Value>>[]>;
  /** The list holds any of these. */
  $overlap?: ListOnly<Value, readonly Operand<Single<Value>>[]>;
  /** Holds each of these words, whatever their case and accents. */
  $words?: Single<Value> extends string ? string : never;
  /** The same, and the last word may be only the start of one. */
  $prefix?: Single<Value> extends string ? string : never;
  $radius?: GeoOnly<Value, { center: Point; meters: number }>;
  $polygon?: GeoOnly<Value, readonly Point[]>;
  $not?: Operators<Value>;
}

type Nested<Fields> = SearchFilter<Fields> & { $some?: SearchFilter<Fields>; $none?: SearchFilter<Fields> };

type Condition<Value> = unknown extends Value
  ? unknown
  : | Operand<Single<Value>>
    | readonly Operand<Single<Value>>[]
    | null
    | Operators<Value>
    | ([TargetOf<Value>] extends [never] ? never : Nested<EntityFields<TargetOf<Value>>>);

type Heads<Name> = Name extends `${infer Head}.${string}` ? Head : never;
type Under<Fields, Head extends string> = {
  [Name in keyof Fields as Name extends `${Head}.${infer Rest}` ? Rest : never]: Fields[Name];
};

/** A condition on the fields of an index, in MikroORM's syntax. */
export type SearchFilter<Fields = AnyFields> = { [Name in keyof Fields]?: Condition<Fields[Name]> } & {
  [Head in Exclude<Heads<keyof Fields>, keyof Fields>]?: Nested<Under<Fields, Head>>;
} & {
  $and?: readonly SearchFilter<Fields>[];
  $or?: readonly SearchFilter<Fields>[];
  $not?: SearchFilter<Fields>;
};

type Order = 'asc' | 'desc' | `${'asc' | 'desc'} nulls ${'first' | 'last'}`;

/** Nulls go last unless it says otherwise. */
export type Direction = Order | Uppercase<Order> | 1 | -1;

/** Sortable fields, or `_score`, with their directions. */
export type SearchOrder<Fields = AnyFields> = {
  [Name in keyof Fields]?: unknown extends Fields[Name]
    ? Direction | SearchOrder
    : Fields[Name] extends readonly unknown[]
      ? never
      : Direction | (Fields[Name] extends Related<infer Target> ? SearchOrder<EntityFields<Target>> : never);
} & { [Head in Exclude<Heads<keyof Fields>, keyof Fields>]?: SearchOrder<Under<Fields, Head>> } & {
  _score?: Direction;
};

/** A value of a facet or a group, as the entity has it. A relation is its key. */
export type FacetValue<Value> = unknown extends Value
  ? unknown
  : ElementOf<Value> extends Related<infer Target>
    ? Primary<Target>
    : ElementOf<Value>;
