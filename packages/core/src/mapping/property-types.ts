import { Type, type EntityProperty, type Platform } from '@mikro-orm/core';
import type { FieldType } from '../contracts/schema';
import { columnKind, hasOwnType, type ColumnKind } from '../orm/columns';
import { keysOf } from '../orm/keys';
import { isEmbedded, isRelation, targetOf } from '../orm/metadata';
import { decodePart } from '../support/ids';

/** What a property is to the engine. */
export interface PropertyType {
  /** Absent for JSON and binary data, which say nothing of their shape. */
  readonly type?: FieldType;
  /** Whether it holds words, unlike a UUID or a key. */
  readonly textual?: boolean;
  /** Whether it is a decimal with more digits than a double holds. */
  readonly longDecimal?: boolean;
  /** Turns one value of the property, or one element of its list, into plain data. */
  readonly serialize: (value: unknown) => unknown;
}

const TYPES: Partial<Record<ColumnKind, FieldType>> = {
  string: 'string',
  uuid: 'string',
  integer: 'int64',
  bigint: 'int64',
  float: 'float',
  decimal: 'float',
  boolean: 'bool',
  datetime: 'int64',
  date: 'int64',
};

const RUNTIME_TYPES: Readonly<Record<string, FieldType>> = {
  string: 'string',
  number: 'float',
  boolean: 'bool',
  bigint: 'int64',
  Date: 'int64',
};

export const UNTYPED: PropertyType = { serialize: (value) => value };

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value instanceof Date;

function listType(prop: EntityProperty): FieldType {
  const declared = `${prop.type} ${prop.columnTypes?.[0]}`;
  if (prop.items?.some((item) => typeof item === 'number') || /int(eger|\d)?\[\]/.test(declared)) return 'int64[]';
  if (/bool(ean)?\[\]/.test(declared)) return 'bool[]';
  if (/(Date|timestamp(tz)?)\[\]/.test(declared)) return 'int64[]';
  return /(number|float\d?|real|double( precision)?|numeric|decimal)\[\]/.test(declared) || parsesNumbers(prop)
    ? 'float[]'
    : 'string[]';
}

/** `new ArrayType(Number)` shows its element type only by what it does. */
function parsesNumbers(prop: EntityProperty): boolean {
  try {
    const [item] = prop.customType?.convertToJSValue(['1'], undefined as never) as unknown[];
    return typeof item === 'number';
  } catch {
    return false;
  }
}

/** The type's `toJSON`, or its database form where that leaves an object that a scalar field cannot hold. */
function ownType(prop: EntityProperty, kind: ColumnKind, platform: Platform): PropertyType {
  const customType = prop.customType as Type<unknown, unknown>;
  const serializes = customType.toJSON !== Type.prototype.toJSON;
  const byColumn = kind === 'integer' ? 'float' : TYPES[kind];
  const type = (byColumn && (kind === 'string' || !serializes) && RUNTIME_TYPES[prop.runtimeType]) || byColumn;
  const serialize = (value: unknown): unknown => {
    const json = customType.toJSON(value, platform);
    return type && !isScalar(json) ? customType.convertToDatabaseValue(value, platform) : json;
  };
  return { type, textual: type === 'string' && kind === 'string', serialize };
}

/** A relation is its target's primary key, or the document id of that target when the key is composite. */
function relationType(prop: EntityProperty, platform: Platform): PropertyType {
  const codec = keysOf(targetOf(prop), platform);
  const [column, ...more] = codec.columns;
  const keyOf = (value: unknown): string => {
    const key = codec.keyOf(value);
    if (key === undefined) throw new TypeError(`the ${targetOf(prop).className} has no primary key`);
    return key;
  };
  if (!column || more.length > 0) return { type: 'string', serialize: keyOf };
  const { type, serialize } = propertyType(column.prop, platform);
  if (!type) return { type: 'string', serialize: (value) => decodePart(keyOf(value)) };
  return { type, serialize: (value) => serialize(codec.primaryKey(keyOf(value))) };
}

export function propertyType(prop: EntityProperty | undefined, platform: Platform): PropertyType {
  if (!prop || isEmbedded(prop)) return UNTYPED;
  if (isRelation(prop)) return relationType(prop, platform);
  const kind = columnKind(prop, platform);
  if (kind === 'array') return { ...UNTYPED, type: listType(prop), textual: listType(prop) === 'string[]' };
  if (hasOwnType(prop)) return ownType(prop, kind, platform);
  if (prop.columnTypes?.[0] === 'uuid') {
    return { type: 'string', serialize: (value) => (typeof value === 'string' ? value.toLowerCase() : value) };
  }
  const longDecimal = kind === 'decimal' && !(prop.precision && prop.precision <= 15);
  return { ...UNTYPED, type: TYPES[kind], textual: kind === 'string', longDecimal };
}
