import type { DocumentValue, FieldType } from '../contracts/schema';
import { isEntity } from '../orm/metadata';
import { show } from '../support/options';

const INTEGER = /^[-+]?\d+$/;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const ISO_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[-+]\d\d:\d\d))?$/;

function mismatch(value: unknown, expected: string): TypeError {
  return new TypeError(`${isEntity(value) ? 'an entity' : show(value)} is not ${expected}`);
}

export function elementType(type: FieldType): FieldType {
  return type.replace('[]', '') as FieldType;
}

export const isListType = (type: FieldType): boolean => type.endsWith('[]');
export const isNumberType = (type: FieldType): boolean => /^(int|float)/.test(type);

/** A number, or a bigint when a number would not hold it exactly. */
export function toNumber(value: unknown): number | bigint {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value === 'string' && INTEGER.test(value)) return toNumber(BigInt(value));
  let number = value;
  if (value instanceof Date) number = value.getTime();
  else if (typeof value === 'string' && NUMBER.test(value)) number = Number(value);
  else if (typeof value === 'string' && ISO_DATE.test(value)) number = Date.parse(value);
  if (typeof number !== 'number' || !Number.isFinite(number)) throw mismatch(value, 'a finite number or a date');
  return number === 0 ? 0 : number;
}

function toInteger(value: unknown): number | bigint {
  const number = toNumber(value);
  if (typeof number === 'number' && !Number.isInteger(number)) throw mismatch(value, 'an integer');
  return toNumber(BigInt(number));
}

function toText(value: unknown): string {
  if (typeof value === 'string') return value.toWellFormed();
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  throw mismatch(value, 'a string');
}

function toBoolean(value: unknown): boolean {
  if (value === true || value === false || value === 1 || value === 0) return Boolean(value);
  throw mismatch(value, 'a boolean');
}

function toPoint(value: unknown): number[] {
  const { lat, lng, lon, latitude, longitude } = value as Record<string, unknown>;
  const pair = Array.isArray(value) ? (value as unknown[]) : [lat ?? latitude, lng ?? lon ?? longitude];
  if (pair.length !== 2 || pair.some((part) => part == null)) throw mismatch(value, 'a [latitude, longitude] pair');
  return pair.map((part) => Number(toNumber(part)));
}

/** Plain JSON, with dates as milliseconds, as in declared fields. */
export function toJson(value: unknown): DocumentValue {
  if (value == null) return null;
  if (typeof value === 'string' || value instanceof Uint8Array) return toText(value);
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'object' || value instanceof Date) return toNumber(value);
  if (Array.isArray(value)) return value.map(toJson);
  if ('toJSON' in value && typeof value.toJSON === 'function') return toJson(value.toJSON());
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key.toWellFormed(), toJson(item)]));
}

/** Gives a value that is not null the form that `type` has in a document, or throws a `TypeError`. */
export function coerce(type: FieldType, value: unknown): DocumentValue {
  if (isListType(type)) {
    const isView = ArrayBuffer.isView(value) && !(value instanceof Uint8Array);
    const items = Array.isArray(value) || isView || value instanceof Set ? [...(value as Iterable<unknown>)] : [value];
    return items.filter((item) => item != null).map((item) => coerce(elementType(type), item));
  }
  switch (type) {
    case 'string':
    case 'image':
      return toText(value);
    case 'int32':
    case 'int64':
      return toInteger(value);
    case 'float':
      return Number(toNumber(value));
    case 'bool':
      return toBoolean(value);
    case 'geopoint':
      return toPoint(value);
    default:
      return toJson(value);
  }
}

/** One spelling for each decimal number, such as `-15e-1` for `-1.50`, however many digits it has. */
export function canonicalDecimal(value: unknown): string {
  const text = String(value);
  if (!NUMBER.test(text)) throw mismatch(value, 'a decimal number');
  const [mantissa = '', exponent = '0'] = text.toLowerCase().split('e');
  const [whole = '', fraction = ''] = mantissa.replace(/^[-+]/, '').split('.');
  const digits = (whole + fraction).replace(/^0+/, '');
  const significant = digits.replace(/0+$/, '');
  const scale = Number(exponent) - fraction.length + digits.length - significant.length;
  return significant ? `${text.startsWith('-') ? '-' : ''}${significant}e${scale}` : '0';
}
