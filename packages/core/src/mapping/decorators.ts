import type { IndexOptions, SearchFieldOptions } from './options';

// Registered symbols on the classes themselves, so that the ESM and the CommonJS build see the same marks.
const INDEXES = Symbol.for('mikro-orm-scout.indexes');
const FIELDS = Symbol.for('mikro-orm-scout.fields');

// Compilers hand standard decorators a metadata object only when this symbol exists.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

export interface FieldMark {
  readonly property: string;
  readonly options: SearchFieldOptions;
}

function own<T>(holder: object, key: symbol): T | undefined {
  return Object.getOwnPropertyDescriptor(holder, key)?.value as T | undefined;
}

function append(holder: object, key: symbol, mark: object): void {
  Object.defineProperty(holder, key, { value: [...(own<object[]>(holder, key) ?? []), mark], configurable: true });
}

/** Gives an entity an index. Works as a legacy and as a standard decorator. */
export function Searchable<T extends object = object>(
  options: IndexOptions<T> = {},
): (target: abstract new (...args: never[]) => T, context?: unknown) => void {
  return (target) => append(target, INDEXES, options);
}

/** Puts a property into its entity's index. It may stand several times on one property, with different paths. */
export function SearchField<T extends object = object>(
  options: SearchFieldOptions<T> = {},
): (target: unknown, member: string | { name: string | symbol; metadata?: object }, descriptor?: unknown) => void {
  return (target, member) => {
    if (typeof member === 'string') append((target as object).constructor, FIELDS, { property: member, options });
    else append(member.metadata as object, FIELDS, { property: member.name, options });
  };
}

/** A class and its base classes, the class first. */
export function lineage(type: object): object[] {
  const base: unknown = Object.getPrototypeOf(type);
  return typeof base === 'function' && base !== Function.prototype ? [type, ...lineage(base)] : [type];
}

/** The `@Searchable` marks on this very class. */
export function indexMarks(type: object): IndexOptions[] {
  return own(type, INDEXES) ?? [];
}

/** The `@SearchField` marks in this very class. */
export function fieldMarks(type: object): FieldMark[] {
  return own(type, FIELDS) ?? own(own(type, METADATA) ?? {}, FIELDS) ?? [];
}
