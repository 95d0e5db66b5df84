import { QueryError, type Filter, type Scalar } from '@scout/core';
import { show } from '@scout/core/internal';
import { digest, EXACT } from '../storage/format';
import { fieldFor, layoutOf, type Layout } from '../storage/layout';
import { geoFilter } from './geo';
import { compare, equalTo, gapsBetween, scaleOf, toTerms } from './ranges';
import { rawFilter, wordsFilter } from './text';

type Leaf = Extract<Filter, { field: string }>;
type Join = Extract<Filter, { op: 'join' }>;

/** Holds for no document, since no digest is this short. */
export const NOTHING = `${EXACT}:=[0]`;
const EVERYTHING = `${EXACT}:!=[0]`;

/** Holds when the field matches any of the terms or, if negated, none. Terms are digests, integers and booleans. */
interface Clause {
  readonly field: string;
  readonly negated: boolean;
  readonly terms: readonly string[];
}

/** A boolean is a condition that holds for every document or for none, and a string one already written. */
type Part = Clause | string | boolean;

/** Gives `filter_by`, or a boolean where the filter holds for every document or for none. */
export function compileFilter(layout: Layout, filter: Filter | undefined): string | boolean {
  const part = filter ? compile(layout, filter) : true;
  return typeof part === 'object' ? write(part) : part;
}

export function leavesOf(filter: Filter | undefined): Exclude<Filter, { op: 'and' | 'or' }>[] {
  if (!filter) return [];
  return 'filters' in filter ? filter.filters.flatMap(leavesOf) : [filter];
}

export function joinsIn(filter: Filter | undefined): Join[] {
  return leavesOf(filter).filter((leaf) => leaf.op === 'join');
}

/** The filterable fields that a filter names. The server itself checks those of raw and geo filters. */
export function fieldsIn(filter: Filter | undefined): string[] {
  return leavesOf(filter).flatMap((leaf) =>
    !('field' in leaf) || leaf.op === 'radius' || leaf.op === 'polygon' || leaf.field === 'id' ? [] : leaf.field,
  );
}

function compile(layout: Layout, filter: Filter): Part {
  if (filter.op === 'raw') return rawFilter(layout, filter);
  if (filter.op === 'join') return compileJoin(filter);
  if (!('filters' in filter)) return compileLeaf(layout, filter);
  const parts = filter.filters.map((member) => compile(layout, member));
  return combine(filter.op === 'and', parts);
}

function compileJoin({ index, filter }: Join): Part {
  const joined = layoutOf(index);
  const condition = compileFilter(joined, filter);
  // By itself, a join from a list of references counts those that lead nowhere as one more match.
  return condition && `${EVERYTHING} && $${joined.name}(${condition === true ? EVERYTHING : condition})`;
}

/** Joins lists on one field where that keeps the meaning, since the server limits clauses and not their length. */
function combine(all: boolean, parts: readonly Part[]): Part {
  if (parts.includes(!all)) return !all;
  const kept: (Clause | string)[] = [];
  const lists = new Map<string, (readonly string[])[]>();
  for (const part of parts) {
    if (typeof part === 'boolean') continue;
    if (typeof part === 'string' || part.negated !== all) kept.push(part);
    else if (!lists.get(part.field)?.push(part.terms)) lists.set(part.field, [part.terms]);
  }
  for (const [field, terms] of lists) kept.push({ field, negated: all, terms: terms.flat() });
  if (kept.length <= 1) return kept[0] ?? all;
  return kept.map((part) => (typeof part === 'string' ? `(${part})` : write(part))).join(all ? ' && ' : ' || ');
}

function write({ field, negated, terms }: Clause): string {
  const operator = negated ? '!=' : field === EXACT ? '=' : '';
  return `${field}:${operator}[${[...new Set(terms)].join()}]`;
}

function compileLeaf(layout: Layout, leaf: Leaf): Part {
  if (leaf.field === 'id' && 'values' in leaf) {
    return digestClause('id', checked(layout, 'id', 'string', leaf.values), leaf.op === 'notIn');
  }
  if (leaf.op === 'radius' || leaf.op === 'polygon') return geoFilter(layout, leaf);
  const field = fieldFor(layout, leaf.field, 'a filterable field', ({ filter }) => filter);
  if ('text' in leaf) return wordsFilter(layout, field, leaf.text, leaf.op === 'prefix');
  const scale = scaleOf(field.type);
  const native = (terms: string[]): Part =>
    terms.length > 0 && { field: field.twin ?? field.name, negated: false, terms };

  if ('value' in leaf) {
    if (!scale)
      throw new QueryError(`${layout.name}: '${field.name}' is no number field, so $${leaf.op} cannot apply.`);
    checked(layout, field.name, field.type, [leaf.value]);
    return native(toTerms(scale, [compare(scale, leaf.op, leaf.value)]));
  }
  if (!('values' in leaf)) return digestClause(field.name, [null], leaf.op === 'notNull');

  const negated = leaf.op === 'notIn';
  const given = checked(layout, field.name, field.type, leaf.values);
  const values = scale ? equalTo(scale, given as number[]) : given;
  if (field.digests) return digestClause(field.name, negated ? [...values, null] : values, negated);
  if (!negated) return native(values.map(String));
  if (scale) return native(toTerms(scale, gapsBetween(scale, values as bigint[])));
  return native([true, false].filter((value) => !given.includes(value)).map(String));
}

function digestClause(field: string, values: readonly (Scalar | null)[], negated: boolean): Part {
  return values.length === 0 ? negated : { field: EXACT, negated, terms: values.map((value) => digest(field, value)) };
}

/** Numbers and booleans are written into the filter, so nothing else may pass for one. */
function checked(layout: Layout, field: string, type: string, values: readonly Scalar[]): readonly Scalar[] {
  const expected = type.startsWith('string') ? 'string' : type.startsWith('bool') ? 'boolean' : 'number';
  for (const value of values) {
    if ((typeof value === 'bigint' ? 'number' : typeof value) === expected && !Number.isNaN(value)) continue;
    throw new QueryError(`${layout.name}: a filter on '${field}' needs a ${expected}, not ${show(value)}.`);
  }
  return values;
}
