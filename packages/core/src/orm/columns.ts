import { types } from 'node:util';
import { types as ormTypes, type EntityProperty, type Platform } from '@mikro-orm/core';

export type ColumnKind =
  | 'string'
  | 'uuid'
  | 'integer'
  | 'bigint'
  | 'float'
  | 'decimal'
  | 'boolean'
  | 'datetime'
  | 'date'
  | 'time'
  | 'json'
  | 'binary'
  | 'array';

/** By the keys of the ORM's `types`. */
const KINDS: Readonly<Partial<Record<string, ColumnKind>>> = {
  uuid: 'uuid',
  integer: 'integer',
  smallint: 'integer',
  tinyint: 'integer',
  mediumint: 'integer',
  bigint: 'bigint',
  float: 'float',
  double: 'float',
  decimal: 'decimal',
  boolean: 'boolean',
  datetime: 'datetime',
  date: 'date',
  time: 'time',
  json: 'json',
  interval: 'json',
  blob: 'binary',
  uint8array: 'binary',
  array: 'array',
};

const BUILT_IN = new Map<unknown, string>(Object.entries(ormTypes).map(([key, type]) => [type, key]));
/** Version 7 puts the key on the class too, since a TypeScript loader can give an application a second copy of it. */
const ORM_TYPE = Symbol.for('@mikro-orm/type');

/** The key of a class in the ORM's `types`. The class's name would not do: a bundler changes it. */
function builtInKey(type: object): string | undefined {
  return BUILT_IN.get(type) ?? (Object.getOwnPropertyDescriptor(type, ORM_TYPE)?.value as string | undefined);
}

function kindOfType(instance: object | undefined): ColumnKind | undefined {
  for (let type: unknown = instance?.constructor; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
    const kind = KINDS[builtInKey(type) ?? ''];
    if (kind) return kind;
  }
  return undefined;
}

/** Whether the property has a type of the application's own, whose values need not look like the column's. */
export function hasOwnType({ customType }: EntityProperty): boolean {
  return customType ? builtInKey(customType.constructor) === undefined : false;
}

export const columnType = (prop: EntityProperty): string => prop.columnTypes?.[0]?.toLowerCase() ?? '';

/** An enum without known items, as `@Enum()` on a numeric enum gives, has a numeric column. */
export function isNumericEnum(prop: EntityProperty): boolean {
  if (!prop.items?.length) return Boolean(prop.enum) && /int/.test(columnType(prop));
  return prop.items.every((item) => typeof item === 'number');
}

function canonicalUuid(text: string): string {
  const parts = /^(.{8})(.{4})(.{4})(.{4})(.{12})$/.exec(text.replace(/[-{}]/g, ''));
  return parts ? parts.slice(1).join('-').toLowerCase() : text;
}

/** Gives one spelling to texts that the column takes for equal: a native UUID in any form, a padded `char(n)`. */
export function spellingOf(prop: EntityProperty): (text: string) => string {
  const column = columnType(prop);
  if (/^(char|character|bpchar)($|\()/.test(column)) return (text) => text.replace(/(?<! ) +$/, '');
  return column === 'uuid' || column === 'uuid[]' ? canonicalUuid : (text) => text;
}

/** Binary data as a buffer, or undefined for any other value. libSQL gives an `ArrayBuffer`. */
export function bytesOf(value: unknown): Buffer | undefined {
  if (types.isArrayBuffer(value)) return Buffer.from(value);
  return types.isUint8Array(value) ? Buffer.from(value.buffer, value.byteOffset, value.length) : undefined;
}

/** What the column of a scalar property holds. The declared type goes first, since SQLite's columns say little. */
export function columnKind(prop: EntityProperty, platform: Platform): ColumnKind {
  const declared = kindOfType(prop.customType);
  if (declared) return declared;
  if (prop.array) return 'array';
  const named = prop.customType ? undefined : kindOfType(platform.getMappedType(String(prop.type)));
  if (named === 'boolean' || named === 'uuid') return named;
  if (prop.enum && !prop.customType) return isNumericEnum(prop) ? 'integer' : 'string';
  // The ORM takes `number` for an integer column, but a formula, a getter or a member of a JSON object has no column.
  if (/^number$/i.test(prop.type) && (prop.formula || prop.persist === false)) return 'float';
  if (/^(var)?binary\b/.test(columnType(prop))) return 'binary';
  const column = columnType(prop) ? kindOfType(platform.getMappedType(columnType(prop))) : undefined;
  return column ?? named ?? (!prop.customType && prop.runtimeType === 'number' ? 'float' : 'string');
}
