import type { FieldSchema, FieldType, IndexSchema, SearchDocument } from '@scout/core';
import { is, show, type Rule } from '@scout/core/internal';
import { INT64, scalarsIn, valueOf } from './codec';

const isNumber = (value: unknown): boolean => Number.isFinite(value) || typeof value === 'bigint';
const isNumbers = (value: unknown): value is number[] => Array.isArray(value) && value.every(Number.isFinite);

function integer(min: bigint, max: bigint): Rule {
  const isWhole = (value: unknown): value is number | bigint => typeof value === 'bigint' || Number.isInteger(value);
  return [(value) => isWhole(value) && value >= min && value <= max, `a whole number from ${min} to ${max}`];
}

function listOf([test, expected]: Rule): Rule {
  return [(value) => Array.isArray(value) && Array.from(value).every(test), `a list, each element ${expected}`];
}

const string: Rule = [(value) => typeof value === 'string', 'a string'];
const int32 = integer(-(2n ** 31n), 2n ** 31n - 1n);
const int64 = integer(INT64.min, INT64.max);
const float: Rule = [isNumber, 'a finite number'];
const geopoint: Rule = [(value) => isNumbers(value) && value.length === 2, 'a pair of latitude and longitude'];

const RULES: Record<FieldType, Rule> = {
  string,
  'string[]': listOf(string),
  int32,
  'int32[]': listOf(int32),
  int64,
  'int64[]': listOf(int64),
  float,
  'float[]': listOf(float),
  bool: is.boolean,
  'bool[]': listOf(is.boolean),
  geopoint,
  'geopoint[]': listOf(geopoint),
  geopolygon: [
    (value) => isNumbers(value) && value.length >= 6 && value.length % 2 === 0,
    'a flat list of three or more latitudes and longitudes',
  ],
  object: is.object,
  'object[]': listOf(is.object),
  'string*': [(value) => string[0](value) || listOf(string)[0](value), 'a string or a list of strings'],
  image: string,
  auto: is.anything,
};

export function isSafeId(id: unknown): id is string {
  return typeof id === 'string' && /^[\w.~-]+$/.test(id);
}

/** Why a document cannot be stored. SQLite would take any, but then it would first fail in production. */
export function findFault(index: IndexSchema, document: SearchDocument): string | undefined {
  if (!isSafeId(document.id)) return 'The id must be a string of ASCII letters, digits and the signs _ . ~ -';
  for (const field of index.fields) {
    const fault = findFieldFault(field, valueOf(document, field.name));
    if (fault) return `The field ${show(field.name)} ${fault}.`;
  }
  for (const [name, value] of Object.entries(document)) {
    for (const scalar of scalarsIn(value)) {
      if (typeof scalar === 'string' && !scalar.isWellFormed()) {
        return `The field ${show(name)} holds half of a surrogate pair, which is not valid Unicode.`;
      }
    }
  }
  return undefined;
}

function findFieldFault(field: FieldSchema, value: unknown): string | undefined {
  // Documents never bring a vector that is another engine's to generate.
  if (value === undefined) return field.optional || field.vector?.generated ? undefined : 'is required, and is missing';
  const [test, expected] = RULES[field.type];
  return !field.index || test(value) ? undefined : `must be ${expected} (${field.type}), not ${show(value)}`;
}
