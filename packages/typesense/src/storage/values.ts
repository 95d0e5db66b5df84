import type { FieldType } from '@scout/core';
import type { Rule } from '@scout/core/internal';

const fits = (value: unknown, bits: number): boolean =>
  typeof value === 'bigint'
    ? BigInt.asIntN(bits, value) === value
    : Number.isSafeInteger(value) && (bits === 64 || ((value as number) | 0) === value);

/** Typesense takes an integer that overflows and indexes another, and a value that it coerced would miss its digest. */
const RULES: Partial<Record<string, Rule>> = {
  string: [(value) => typeof value === 'string', 'a string'],
  bool: [(value) => typeof value === 'boolean', 'true or false'],
  float: [Number.isFinite, 'a finite number'],
  int32: [(value) => fits(value, 32), 'an int32, a whole number from -2147483648 to 2147483647'],
  int64: [(value) => fits(value, 64), 'an int64, a whole number that fits in 64 bits and is a bigint beyond 2^53'],
};

/** What a value of this type must be. The other types are left to the server. */
export function valueRule(type: FieldType): Rule | undefined {
  const rule = RULES[type.replace('[]', '')];
  if (!rule || !type.endsWith('[]')) return rule;
  return [(value) => Array.isArray(value) && value.every(rule[0]), `a list in which each item is ${rule[1]}`];
}
