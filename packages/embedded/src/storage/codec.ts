import type { DocumentValue, FieldType, Scalar } from '@scout/core';
import type { SqlValue } from '../sqlite/driver';

export type Fields = Record<string, DocumentValue>;

export const INT64 = { min: -(2n ** 63n), max: 2n ** 63n - 1n } as const;

/** JSON, in which `"~12"` is a bigint and a string that begins with `~` gets a second one. */
export function encodeFields(fields: Fields): string {
  return JSON.stringify(fields, (_, value: unknown) => {
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : `~${value}`;
    return typeof value === 'string' && value.startsWith('~') ? `~${value}` : value;
  });
}

export function decodeFields(json: string): Fields {
  return JSON.parse(json, json.includes('"~') ? revive : undefined) as Fields;
}

function revive(_: string, value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('~')) return value;
  return value.startsWith('~~') ? value.slice(1) : BigInt(value.slice(1));
}

/** A value as SQLite compares it. Strings become JSON, because the drivers cut text at a NUL. */
export function encodeValue(value: Scalar): SqlValue {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'bigint' && (value < INT64.min || value > INT64.max) ? Number(value) : value;
}

/** SQL that reads an encoded value for `decodeValue`. The drivers refuse or round an integer beyond 2^53. */
export function readable(column: string): string {
  return `CASE typeof(${column}) WHEN 'integer' THEN CAST(${column} AS TEXT) WHEN 'blob' THEN NULL ELSE ${column} END`;
}

export function decodeValue(value: string | number, type: FieldType): Scalar {
  if (typeof value === 'string' && value.startsWith('"')) return JSON.parse(value) as string;
  const number = Number(value);
  if (type.startsWith('bool')) return number !== 0;
  const isWide = Number.isInteger(number) && !Number.isSafeInteger(number);
  return isWide && !type.startsWith('float') ? BigInt(value) : number;
}

/** A field's value, or undefined for a null one. A field may be called `constructor`. */
export function valueOf(fields: Fields, name: string): NonNullable<DocumentValue> | undefined {
  return Object.hasOwn(fields, name) ? (fields[name] ?? undefined) : undefined;
}

/** Every scalar in a value, however deep in lists and objects. */
export function scalarsIn(value: DocumentValue | undefined): Scalar[] {
  if (value === null || value === undefined) return [];
  return typeof value === 'object' ? Object.values(value).flatMap(scalarsIn) : [value];
}
