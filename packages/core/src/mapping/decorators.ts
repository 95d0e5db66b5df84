import { ConfigurationError } from '../contracts/errors';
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

/** What a decorator is told of its member: the name for a legacy one, the context for a standard one. */
type Member = string | { name: string | symbol; metadata?: object; static?: boolean; private?: boolean };

/** A standard decorator of a member is not told the class. */
function ownerOf(target: unknown, member: Member): string {
  if (typeof member !== 'string') return String(member.name);
  return `${typeof target === 'function' ? target.name : (target as object).constructor.name}.${member}`;
}

function own<T>(holder: object, key: symbol): T | undefined {
  return Object.getOwnPropertyDescriptor(holder, key)?.value as T | undefined;
}

function append(holder: object, key: symbol, mark: object): void {
  Object.defineProperty(holder, key, { value: [...(own<object[]>(holder, key) ?? []), mark], configurable: true });
}

/** Gives an entity an index. Works as a legacy and as a standard decorator, and takes `T` from the class. */
export function Searchable<T extends object = object>(
  options: IndexOptions<NoInfer<T>> = {},
): (target: abstract new (...args: never[]) => T, context?: unknown) => void {
  if (typeof options === 'function') {
    throw new ConfigurationError(
      `${(options as () => void).name}: @Searchable lacks its parentheses. Write @Searchable().`,
    );
  }
  return (target) => append(target, INDEXES, options);
}

/** Puts a property into its entity's index. It may stand several times on one property, with different paths. */
export function SearchField<T extends object = object>(
  options: SearchFieldOptions<T> = {},
): (target: unknown, member: Member, descriptor?: unknown) => void {
  // eslint-disable-next-line prefer-rest-params -- A declared second parameter would let the mistake compile.
  const bare = arguments[1] as Member | undefined;
  if (bare)
    throw new ConfigurationError(
      `${ownerOf(options, bare)}: @SearchField lacks its parentheses. Write @SearchField().`,
    );
  return (target, member) => {
    const legacy = typeof member === 'string';
    if (legacy ? typeof target === 'function' : (member.static ?? false) || member.private) {
      throw new ConfigurationError(
        `${ownerOf(target, member)}: @SearchField cannot read a static or #private member. Put it on a property or a getter.`,
      );
    }
    const holder = legacy ? (target as object).constructor : member.metadata;
    if (!holder) {
      throw new ConfigurationError(
        `${ownerOf(target, member)}: the compiler gives decorators no metadata. Use TypeScript 5.2 or later, or defineSearchIndex().`,
      );
    }
    append(holder, FIELDS, { property: legacy ? member : member.name, options });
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
