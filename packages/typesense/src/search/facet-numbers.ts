import type { FacetRange, FacetRequest, FacetResult, FacetStats, Scalar } from '@scout/core';
import { numberIn } from '../storage/format';
import type { StoredField } from '../storage/layout';
import { countsOf, type FacetCounts, type Result } from './answers';

type Counted = readonly { readonly value: Scalar; readonly count: number }[];

const FLOAT_MAX = 3.4e38;
const INT_MAX = 2 ** 63 - 1024;

/**
 * The entries of `facet_by` for a number field. The hidden key has the exact values. The field itself gives the stats
 * and the ranges where there are too many values to fetch. The server takes only ranges that follow on each other, so
 * it counts the steps between all the bounds, under labels that are their positions.
 */
export function numberFacets(field: StoredField, ranges: readonly FacetRange[] | undefined): string[] {
  const bounds = ranges && !field.type.endsWith('[]') ? boundsOf(field, ranges) : undefined;
  const written = bounds?.map((bound) => (field.type === 'float' ? bound : BigInt(bound)));
  const steps = written && ['', ...written].map((from, at) => `s${at}:[${from},${written[at] ?? ''}]`);
  return [...(field.group ? [field.group] : []), steps ? `${field.name}(${steps.join()})` : field.name];
}

export function readNumbers(field: StoredField, facet: FacetRequest, result: Result): FacetResult {
  const own = countsOf(result, field.name);
  const keys = field.group ? countsOf(result, field.group) : facet.ranges ? undefined : own;
  const { counts = [], stats: { total_values: distinct = counts.length } = {} } = keys ?? {};
  const values = counts.flatMap(({ value, count }) => {
    const digits = field.group ? numberIn(value) : value;
    if (digits === undefined) return [];
    return { value: field.type === 'float' || Number.isSafeInteger(+digits) ? +digits : BigInt(digits), count };
  });
  if (keys && distinct === counts.length) return summarise(facet, values);

  const stats = statsOf(field, own);
  if (facet.ranges) {
    const bounds = boundsOf(field, facet.ranges);
    const countIn = ({ from, to }: FacetRange): number => {
      const first = from === undefined ? 0 : bounds.indexOf(boundOf(field, from)) + 1;
      const last = to === undefined ? bounds.length : bounds.indexOf(boundOf(field, to));
      const steps = own?.counts.filter(({ value }) => +value.slice(1) >= first && +value.slice(1) <= last);
      return sumOf(steps ?? []);
    };
    return { ...rangesOf(facet.ranges, countIn), ...(stats && { stats }) };
  }
  // The documents without a value have a key too, which need not be among those fetched.
  const holders = stats?.avg ? Math.round(stats.sum / stats.avg) : undefined;
  const someLack = holders === undefined ? distinct > (own?.stats?.total_values ?? 0) : holders < result.found;
  const total = distinct - Number(Boolean(field.group) && field.optional && someLack);
  return { values: ordered(values).slice(0, facet.limit), total, ...(stats && { stats }) };
}

/** The whole facet, from all its values. A range counts a document once, so for lists it needs `lists`. */
export function summarise(facet: FacetRequest, values: Counted, lists?: readonly (readonly Scalar[])[]): FacetResult {
  const countIn = ({ from = -Infinity, to = Infinity }: FacetRange): number => {
    const holds = (value: Scalar): boolean => (value as number) >= from && (value as number) < to;
    return lists?.filter((list) => list.some(holds)).length ?? sumOf(values.filter(({ value }) => holds(value)));
  };
  const counts = facet.ranges
    ? rangesOf(facet.ranges, countIn)
    : { values: ordered(values).slice(0, facet.limit), total: values.length };
  if (values.length === 0) return counts;
  let [min, max, sum] = [Infinity, -Infinity, 0];
  for (const { value, count } of values) {
    [min, max, sum] = [Math.min(min, Number(value)), Math.max(max, Number(value)), sum + Number(value) * count];
  }
  return { ...counts, stats: { min, max, sum, avg: sum / sumOf(values) } };
}

const sumOf = (values: Counted): number => values.reduce((sum, { count }) => sum + count, 0);

const ordered = (values: Counted): Counted =>
  values.toSorted((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));

function rangesOf(ranges: readonly FacetRange[], countIn: (range: FacetRange) => number): FacetResult {
  return { values: ranges.map((range) => ({ value: range.label, count: countIn(range) })), total: ranges.length };
}

function boundsOf(field: StoredField, ranges: readonly FacetRange[]): number[] {
  const given = ranges.flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
  return [...new Set(given.map((bound) => boundOf(field, bound)))].sort((a, b) => a - b);
}

/** The nearest bound that the server can hold. */
function boundOf({ type }: StoredField, bound: number): number {
  const within = (most: number): number => Math.max(-most, Math.min(bound, most));
  if (type !== 'float') return Math.ceil(within(INT_MAX));
  return Math.abs(bound) < 1e-37 ? 0 : Math.fround(within(FLOAT_MAX));
}

function statsOf({ type }: StoredField, counts: FacetCounts | undefined): FacetStats | undefined {
  const { min, max, sum, avg } = counts?.stats ?? {};
  if (min === undefined || max === undefined || sum === undefined || avg === undefined) return undefined;
  return type === 'float' ? { min: shortest(min), max: shortest(max), sum, avg } : { min, max, sum, avg };
}

/** The shortest decimal that is this 32-bit float: 19.99 for 19.989999771118164. */
function shortest(value: number): number {
  return [6, 7, 8, 9].map((digits) => +value.toPrecision(digits)).find((near) => Math.fround(near) === value) ?? value;
}
