import type { FieldType } from '@scout/core';
import { rank } from '../storage/format';

/**
 * The stored integers of a number field: its values, or the ranks of its floats. Typesense refuses or wraps anything
 * else in a filter, so each comparison is first made one about these.
 */
export interface Scale {
  readonly min: bigint;
  readonly max: bigint;
  /** The nearest stored integers at or below the value, and at or above it. */
  around(value: number | bigint): readonly [floor: bigint, ceiling: bigint];
}

/** Inclusive at both ends, and empty if they cross. */
export type Range = readonly [from: bigint, to: bigint];

const BEYOND_INT64 = 2 ** 64;

const integers = (bits: bigint): Scale => ({
  min: -(1n << (bits - 1n)),
  max: (1n << (bits - 1n)) - 1n,
  around(value) {
    if (typeof value === 'bigint') return [value, value];
    const finite = Math.max(-BEYOND_INT64, Math.min(value, BEYOND_INT64));
    return [BigInt(Math.floor(finite)), BigInt(Math.ceil(finite))];
  },
});

const INT32 = integers(32n);
const INT64 = integers(64n);
const FLOAT: Scale = {
  min: rank(-Number.MAX_VALUE),
  max: rank(Number.MAX_VALUE),
  around(value) {
    const nearest = Number(value);
    const at = rank(nearest);
    return [nearest > value ? at - 1n : at, nearest < value ? at + 1n : at];
  },
};

export function scaleOf(type: FieldType): Scale | undefined {
  return ({ int32: INT32, int64: INT64, float: FLOAT } as Partial<Record<string, Scale>>)[type.replace('[]', '')];
}

export function compare(scale: Scale, op: 'gt' | 'gte' | 'lt' | 'lte', value: number | bigint): Range {
  const [floor, ceiling] = scale.around(value);
  const bound = { gt: floor + 1n, gte: ceiling, lt: ceiling - 1n, lte: floor }[op];
  if (op === 'gt' || op === 'gte') return [bound > scale.min ? bound : scale.min, scale.max];
  return [scale.min, bound < scale.max ? bound : scale.max];
}

/** The stored integers that equal one of the values, in ascending order. */
export function equalTo(scale: Scale, values: readonly (number | bigint)[]): bigint[] {
  const exact = values
    .map((value) => scale.around(value))
    .filter(([floor, ceiling]) => floor === ceiling && floor >= scale.min && floor <= scale.max)
    .map(([floor]) => floor);
  return [...new Set(exact)].sort((a, b) => (a < b ? -1 : 1));
}

/** Stands in for `!=`, which matches a missing field too and gives wrong results on Typesense 30.0 and 30.1. */
export function gapsBetween(scale: Scale, points: readonly bigint[]): Range[] {
  return [scale.min - 1n, ...points].map((point, at) => [point + 1n, (points[at] ?? scale.max + 1n) - 1n]);
}

/** Writes ranges as the items of a list in a filter. */
export function toTerms(scale: Scale, ranges: readonly Range[]): string[] {
  return ranges
    .filter(([from, to]) => from <= to)
    .map(([from, to]) => {
      if (from === to) return `${from}`;
      if (to === scale.max) return `>=${from}`;
      return from === scale.min ? `<=${to}` : `${from}..${to}`;
    });
}
