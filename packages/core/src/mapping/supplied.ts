/** Reads the objects that `toDocument` and `split` return. */
import { Utils } from '@mikro-orm/core';
import type { DocumentValue } from '../contracts/schema';
import { isRelation, unwrap, type Entity } from '../orm/metadata';
import { isPlainObject } from '../support/options';
import type { FieldMapping } from './fields';
import { isListType } from './values';

function open(given: unknown): unknown {
  const value = unwrap(given);
  return Utils.isCollection(value) ? value.getItems() : value;
}

/** The value under a dotted name, or nested. It is undefined where `source` does not speak of it. */
function lookUp(source: unknown, name: string): unknown {
  if (source === null) return null;
  if (typeof source !== 'object') return undefined;
  if (Array.isArray(source)) {
    const values = source.map((item) => lookUp(open(item), name));
    return values.length > 0 && values.every((value) => value === undefined) ? undefined : values;
  }
  const get = (key: string): unknown =>
    key in Object.prototype && !Object.hasOwn(source, key) ? undefined : open((source as Entity)[key]);
  const dot = name.indexOf('.');
  return dot < 0 || name in source ? get(name) : lookUp(get(name.slice(0, dot)), name.slice(dot + 1));
}

/** What `source` gives a field. An entity or a value object takes the form that the field's property would have. */
export function suppliedValue(source: object, { name, path, schema, serialize }: FieldMapping): unknown {
  const prop = path?.at(-1)?.prop;
  const plain = (value: unknown): unknown => {
    const isData = typeof value !== 'object' || value === null || (isPlainObject(value) && !(prop && isRelation(prop)));
    return isData ? value : serialize(value);
  };
  const value = lookUp(source, name);
  return Array.isArray(value) && isListType(schema.type) ? value.map(plain) : plain(value);
}

/** What is stored of a key that is no field. An object that holds declared fields is spread out, as they are. */
export function undeclaredEntries(
  name: string,
  value: DocumentValue,
  declared: readonly string[],
): [string, DocumentValue][] {
  if (value === null || declared.includes(name)) return [];
  const items = Array.isArray(value) ? value : [value];
  if (!items.every(isPlainObject) || !declared.some((field) => field.startsWith(`${name}.`))) return [[name, value]];
  const objects = items as Record<string, DocumentValue>[];
  return [...new Set(objects.flatMap((object) => Object.keys(object)))].flatMap((key) => {
    const values = objects.map((object) => object[key] ?? null).filter((item) => item !== null);
    return undeclaredEntries(`${name}.${key}`, Array.isArray(value) ? values : (values[0] ?? null), declared);
  });
}
