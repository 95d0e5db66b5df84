/** Properties whose `Type` is the application's own. */
import { Type, type EntityProperty, type Platform } from '@mikro-orm/core';
import type { FieldType } from '../contracts/field-type';
import { bytesOf, type ColumnKind } from '../orm/columns';
import { coerce, elementType, toNumber } from './values';

/** A value that any column of the kind may hold. Text has none: it may have to be a cipher or a code. */
const SAMPLES: Partial<Record<ColumnKind, () => unknown>> = {
  integer: () => 1,
  float: () => 1,
  bigint: () => '1',
  decimal: () => '1',
  boolean: () => true,
  datetime: () => new Date(0),
  date: () => '1970-01-01',
};

const RUNTIME_TYPES: Readonly<Record<string, FieldType>> = {
  number: 'float',
  boolean: 'bool',
  bigint: 'int64',
  Date: 'int64',
};

const typeOf = (prop: EntityProperty): Type<unknown, unknown> => prop.customType as Type<unknown, unknown>;

const isScalar = (value: unknown): boolean =>
  typeof value !== 'object' || value === null || value instanceof Date || bytesOf(value) !== undefined;

/** What `JSON.stringify` of the entity would show: the type's `toJSON`, then the value's own. */
function jsonForm(prop: EntityProperty, value: unknown, platform: Platform): unknown {
  const json = typeOf(prop).toJSON(value, platform) as { toJSON?: () => unknown };
  return isScalar(json) || typeof json.toJSON !== 'function' ? json : json.toJSON();
}

function readsAsNumber(text: string): boolean {
  try {
    return toNumber(text) !== undefined;
  } catch {
    return false;
  }
}

/** The field's type, where it is not the column's. The ORM does not know what a type makes of a value, so it is tried. */
export function customFieldType(prop: EntityProperty, kind: ColumnKind, platform: Platform): FieldType | undefined {
  if (kind === 'string')
    return typeOf(prop).toJSON === Type.prototype.toJSON ? RUNTIME_TYPES[prop.runtimeType] : undefined;
  const sample = SAMPLES[kind]?.();
  if (sample === undefined) return undefined;
  try {
    const json = jsonForm(prop, typeOf(prop).convertToJSValue(sample, platform), platform);
    if (typeof json !== 'string') return RUNTIME_TYPES[json instanceof Date ? 'Date' : typeof json];
    if (kind === 'boolean' || !readsAsNumber(json)) return 'string';
    return json.includes('.') && !json.includes(':') ? 'float' : undefined;
  } catch {
    return kind === 'integer' ? 'float' : undefined;
  }
}

/** Gives a value's JSON form, or its database form where that is an object and the field holds plain values. */
export function customSerializer(
  prop: EntityProperty,
  platform: Platform,
  type: FieldType | undefined,
): (value: unknown) => unknown {
  const element = type && elementType(type);
  const plain = /^(string|int32|int64|float|bool)$/.test(element ?? '');
  return (value) => {
    const json = jsonForm(prop, value, platform);
    const isList = element !== type && (Array.isArray(json) || json instanceof Set);
    if (!plain || isList) return json;
    const scalar = isScalar(json) ? json : typeOf(prop).convertToDatabaseValue(value, platform);
    return element === 'string' && scalar != null && isScalar(scalar) ? coerce('string', scalar) : scalar;
  };
}
