import type { FieldType } from '../contracts/field-type';
import type { DocumentValue } from '../contracts/schema';
import { bytesOf } from '../orm/columns';
import { isEntity, unwrap } from '../orm/metadata';
import { isPlainObject, show } from '../support/options';

const INTEGER = /^[-+]?\d+$/;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(?:Z|([-+]\d\d):?(\d\d)?)?)?$/;

/** An instance is named, not shown: it may have hidden members, and the message goes to logs. */
export function describe(value: unknown): string {
  if (isEntity(unwrap(value))) return 'an entity';
  if (typeof value !== 'object' || value === null || value instanceof Date) return show(value);
  if (Array.isArray(value)) return 'a list';
  return isPlainObject(value) ? 'an object' : `an instance of ${value.constructor.name}`;
}

function mismatch(value: unknown, expected: string): TypeError {
  return new TypeError(`${describe(value)} is not ${expected}`);
}

export function elementType(type: FieldType): FieldType {
  return type.replace('[]', '') as FieldType;
}

export const isListType = (type: FieldType): boolean => type.endsWith('[]');
export const isNumberType = (type: FieldType): boolean => /^(int|float)/.test(type);

/** Reads ISO 8601 and SQL's form of it. A time without a zone is UTC, so that every process makes the same document. */
function parseDate(text: string): number {
  const [, day, time = '00:00', hours = '+00', minutes = '00'] = DATE.exec(text) ?? [];
  return day ? Date.parse(`${day}T${time}${hours}:${minutes}`) : NaN;
}

/** A number, or a bigint when a number would not hold it exactly. */
export function toNumber(value: unknown): number | bigint {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value === 'string' && INTEGER.test(value)) return toNumber(BigInt(value));
  let number = value;
  if (value instanceof Date) number = value.getTime();
  else if (typeof value === 'string' && NUMBER.test(value)) number = Number(value);
  else if (typeof value === 'string') number = parseDate(value);
  if (typeof number !== 'number' || !Number.isFinite(number)) throw mismatch(value, 'a finite number or a date');
  return number === 0 ? 0 : number;
}

function toInteger(value: unknown): number | bigint {
  if (Number.isSafeInteger(value)) return (value as number) + 0;
  const number = toNumber(value);
  if (typeof number === 'number' && !Number.isInteger(number)) throw mismatch(value, 'an integer');
  return toNumber(BigInt(number));
}

function toText(value: unknown): string {
  if (typeof value === 'string') return value.toWellFormed();
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  const bytes = bytesOf(value);
  if (bytes) return bytes.toString('base64');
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
export function toJson(given: unknown): DocumentValue {
  const value = unwrap(given);
  if (value == null) return null;
  if (typeof value === 'string' || bytesOf(value)) return toText(value);
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'object' || value instanceof Date) return toNumber(value);
  if (isSequence(value)) return Array.from(value, toJson);
  if ('toJSON' in value && typeof value.toJSON === 'function') return toJson((value as { toJSON(): unknown }).toJSON());
  const entries: [unknown, unknown][] =
    value instanceof Map ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
  const present = entries.filter(([, item]) => item !== undefined);
  return Object.fromEntries(present.map(([key, item]) => [toText(key), toJson(item)]));
}

function toObject(value: unknown): DocumentValue {
  const json = toJson(value);
  if (isPlainObject(json)) return json;
  throw mismatch(value, 'an object');
}

function isSequence(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && !bytesOf(value));
}

/** The items of a list without its nulls. A single value is a list of one. */
export function itemsOf(value: unknown): unknown[] {
  return (isSequence(value) ? [...value] : [value]).filter((item) => item != null);
}

/** Gives a value that is not null the form that `type` has in a document, or throws a `TypeError`. */
export function coerce(type: FieldType, value: unknown): DocumentValue {
  if (isListType(type)) {
    const element = elementType(type);
    return itemsOf(value).map((item) => coerce(element, item));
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
    case 'object':
      return toObject(value);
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
