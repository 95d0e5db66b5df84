import { hash } from 'node:crypto';
import type { FieldSchema, Scalar } from '@scout/core';

// The stored format, as docs/formats.md describes it. Any change in this file needs a new FORMAT.

export const FORMAT = 1;
export const METADATA_KEY = 'mikro_orm_scout';
/** The list of digests that equality and null tests read. */
export const EXACT = '__exact';
/** Begins the name of a float field's int64 twin. */
export const TWIN_PREFIX = '__float_';
/**
 * Begins the name of the facet that holds a field's `groupKey`. Grouping puts the values into a filter, where
 * punctuation alone is an error, and a facet keeps only the start of a long string and six digits of a float.
 */
export const GROUP_PREFIX = '__group_';
/** The JSON of the values that hold a null, since Typesense takes nulls out of objects and lists. */
export const VERBATIM = '__json';

export function isHidden(name: string): boolean {
  return name === EXACT || name === VERBATIM || name.startsWith(TWIN_PREFIX) || name.startsWith(GROUP_PREFIX);
}

/** The mapping's name for a field of the collection. */
export function ownerOf(name: string): string {
  const prefix = [TWIN_PREFIX, GROUP_PREFIX].find((one) => name.startsWith(one));
  return name.slice(prefix?.length);
}

export const GENERATION_MARK = '@';
export const generationName = (index: string, number: number): string => `${index}${GENERATION_MARK}${number}`;
export const firstCollection = (index: string): string => generationName(index, 0);
export const notesName = (index: string): string => `${index}${GENERATION_MARK}notes`;

/** The number of a collection that is named as one of the index's generations. */
export function generationOf(collection: string, index: string): number | undefined {
  const number = collection.slice(index.length + 1);
  return collection === index + GENERATION_MARK + number && /^\d+$/.test(number) ? Number(number) : undefined;
}

/** Gives a note an id that fits in a URL, however long its own is. */
export const noteId = (kind: string, id: string): string => hash('sha256', `${kind}/${id}`).slice(0, 32);

/** The first 96 bits of the SHA-256 of the JSON `[field, value]`, in hex: one word to Typesense's tokenizer. */
export function digest(field: string, value: Scalar | null): string {
  const json = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return hash('sha256', `[${JSON.stringify(field)},${json}]`).slice(0, 24);
}

/** One word that stands for a value. A number can be read back from it: -1.5 is `nm1d5`. The rest are digests. */
export function groupKey(value: Scalar | null, digestOf: (value: Scalar | null) => string): string {
  if (typeof value !== 'number' && typeof value !== 'bigint') return digestOf(value);
  return `n${String(value).replaceAll('-', 'm').replace('.', 'd').replace('+', '')}`;
}

/** The digits of the number in a `groupKey`, if it holds one. */
export function numberIn(key: string): string | undefined {
  return key.startsWith('n') ? key.slice(1).replaceAll('m', '-').replace('d', '.') : undefined;
}

export function hasGroupKey({ distinct, facet, index, type }: FieldSchema): boolean {
  return Boolean(distinct) || (facet && index && /^(string|int32|int64|float|bool)$/.test(type));
}

const bits = new DataView(new ArrayBuffer(8));

/** An integer that orders as the double does. Neighbouring doubles get neighbouring ranks, and -0 ranks as 0. */
export function rank(value: number): bigint {
  bits.setFloat64(0, Math.abs(value));
  return value < 0 ? -bits.getBigInt64(0) : bits.getBigInt64(0);
}

/** Whether the field's values are in the digests. One number or boolean is exact in a native filter, and cheaper. */
export function hasDigests(field: FieldSchema): boolean {
  return isFilterable(field) && (field.type === 'string' || field.type.endsWith('[]'));
}

export function hasTwin(field: FieldSchema): boolean {
  return field.type.startsWith('float') && (isFilterable(field) || (field.index && field.sort));
}

export function isFilterable({ filter, index, type, typesense }: FieldSchema): boolean {
  const isVector = Boolean(typesense?.num_dim || typesense?.embed);
  return filter && index && !isVector && /^(string|int32|int64|float|bool)(\[\])?$/.test(type);
}
