import type { EntityProperty, Platform } from '@mikro-orm/core';
import { classNames } from './metadata';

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
  | 'json'
  | 'binary'
  | 'array';

const KINDS: Readonly<Record<string, ColumnKind>> = {
  UuidType: 'uuid',
  IntegerType: 'integer',
  SmallIntType: 'integer',
  TinyIntType: 'integer',
  MediumIntType: 'integer',
  BigIntType: 'bigint',
  FloatType: 'float',
  DoubleType: 'float',
  DecimalType: 'decimal',
  BooleanType: 'boolean',
  DateTimeType: 'datetime',
  DateType: 'date',
  JsonType: 'json',
  IntervalType: 'json',
  BlobType: 'binary',
  Uint8ArrayType: 'binary',
  ArrayType: 'array',
};

const BUILT_IN = new Set([...Object.keys(KINDS), 'EnumArrayType', 'EnumType', 'StringType', 'TextType', 'TimeType']);

function kindOfType(type: object | undefined): ColumnKind | undefined {
  return (
    type &&
    classNames(type)
      .map((name) => KINDS[name])
      .find(Boolean)
  );
}

/** Whether the property has a type of the application's own, whose values need not look like the column's. */
export function hasOwnType(prop: EntityProperty): boolean {
  return Boolean(prop.customType) && !BUILT_IN.has(prop.customType?.constructor.name ?? '');
}

/** What the column of a scalar property holds. The declared type goes first, since SQLite's columns say little. */
export function columnKind(prop: EntityProperty, platform: Platform): ColumnKind {
  const declared = kindOfType(prop.customType);
  if (declared) return declared;
  if (prop.array) return 'array';
  const named = prop.customType ? undefined : kindOfType(platform.getMappedType(String(prop.type)));
  if (named === 'boolean' || named === 'uuid') return named;
  const column = prop.columnTypes?.[0] ? kindOfType(platform.getMappedType(prop.columnTypes[0])) : undefined;
  if (prop.enum && !prop.customType) return prop.items?.some((item) => typeof item === 'number') ? 'integer' : 'string';
  return column ?? named ?? (!prop.customType && prop.runtimeType === 'number' ? 'float' : 'string');
}
