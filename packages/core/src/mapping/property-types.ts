import type { EntityProperty, Platform } from '@mikro-orm/core';
import type { FieldType } from '../contracts/field-type';
import { bytesOf, columnKind, columnType, hasOwnType, spellingOf, type ColumnKind } from '../orm/columns';
import { targetKeyOf } from '../orm/compat';
import { keysOf } from '../orm/keys';
import { isEmbedded, isEntity, isRelation, targetOf, unwrap } from '../orm/metadata';
import { decodePart } from '../support/ids';
import { customFieldType, customSerializer } from './custom-types';
import { elementKind } from './list-types';

/** What a property is to the engine. */
export interface PropertyType {
  /** Absent for JSON, which says nothing of its shape. */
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
  time: 'string',
  binary: 'string',
  integer: 'int64',
  bigint: 'int64',
  float: 'float',
  decimal: 'float',
  boolean: 'bool',
  datetime: 'int64',
  date: 'int64',
};

export const UNTYPED: PropertyType = { serialize: (value) => value };

function isLongDecimal(prop: EntityProperty, kind: ColumnKind): boolean {
  const precision = Number(/\((\d+)/.exec(columnType(prop))?.[1] ?? Infinity);
  return kind === 'decimal' && precision > 15;
}

/** Undoes what the database and the ORM do to a value. A list in a text column comes back as strings. */
function normalizer(prop: EntityProperty, kind: ColumnKind, inList: boolean): PropertyType['serialize'] {
  if (kind === 'binary') return (value) => bytesOf(value)?.toString('base64') ?? value;
  const spell = spellingOf(prop);
  return (value) => {
    if (typeof value !== 'string') return value;
    if (inList && kind === 'boolean' && /^(true|false|1|0)$/.test(value)) return value === 'true' || value === '1';
    return inList && kind === 'datetime' && value.includes(' GMT') ? new Date(value) : spell(value);
  };
}

/** A relation is its target's primary key, or the document id of that target when the key is composite. */
function relationType(prop: EntityProperty, platform: Platform): PropertyType {
  const targetKey = targetKeyOf(prop);
  if (targetKey) {
    const { type, serialize } = propertyType(targetKey, platform);
    const held = (value: unknown): unknown => (isEntity(value) ? value[targetKey.name] : value);
    return { type, serialize: (value) => serialize(held(unwrap(value))) };
  }
  const codec = keysOf(targetOf(prop), platform);
  const [column, ...more] = codec.columns;
  const keyOf = (value: unknown): string => {
    const key = codec.keyOf(value);
    if (key === undefined) throw new TypeError(`the ${targetOf(prop).className} has no primary key`);
    return key;
  };
  if (!column || more.length > 0) return { type: 'string', serialize: keyOf };
  const { type, serialize, longDecimal } = propertyType(column.prop, platform);
  if (!type) return { type: 'string', serialize: (value) => decodePart(keyOf(value)) };
  return { type, longDecimal, serialize: (value) => serialize(codec.primaryKey(keyOf(value))) };
}

/** `wanted` is the type that the application gave the field. It decides which form a custom type's value takes. */
export function propertyType(prop: EntityProperty | undefined, platform: Platform, wanted?: FieldType): PropertyType {
  if (!prop || isEmbedded(prop)) return UNTYPED;
  if (isRelation(prop)) return relationType(prop, platform);
  const column = columnKind(prop, platform);
  const element = elementKind(prop, column, platform);
  const kind = element ?? column;
  const longDecimal = isLongDecimal(prop, kind);
  if (element) {
    const one = normalizer(prop, kind, true);
    const serialize = (value: unknown): unknown => (Array.isArray(value) ? value.map(one) : one(value));
    return { type: `${TYPES[kind]}[]` as FieldType, textual: kind === 'string', longDecimal, serialize };
  }
  if (hasOwnType(prop)) {
    const type = customFieldType(prop, kind, platform) ?? TYPES[kind];
    const textual = type === 'string' && kind === 'string';
    return { type, textual, longDecimal, serialize: customSerializer(prop, platform, wanted ?? type) };
  }
  return { type: TYPES[kind], textual: kind === 'string', longDecimal, serialize: normalizer(prop, kind, false) };
}
