import { QueryError, type NativeOptions } from '@scout/core';
import { isPlainObject, show, toArray } from '@scout/core/internal';
import type { Client } from 'typesense';
import { checkFilterSyntax } from '../filter/syntax';
import type { Parameters } from './parameters';

const REFUSED: readonly (readonly [names: RegExp, why: string])[] = [
  [/^(page|per_page|offset|limit|limit_hits)$/, 'Use limit(), offset() or paginate()'],
  [/^preset$/, 'A preset can change any part of a search. Give its parameters here'],
  [/^x-typesense-api-key$/i, "A search uses the engine's key. Give the index an engine of its own"],
  [/^(searches|union)$/, 'Use multiSearch()'],
  [/^group_by$/, 'A grouped search can let a pinned hit past the filter, and estimates its total. Use groups()'],
  [/^(nl_|personalization_)/, 'It rewrites the filter'],
  [/^conversation/, "It reads other collections' documents"],
];

/** The parameters in which `$name(...)` reads another collection. */
const JOINING = /^(include_fields|exclude_fields|sort_by|facet_by|query_by)$/;

/** Joins filters that are each whole. */
export function allOf(filters: readonly (string | undefined)[]): string | undefined {
  const given = filters.filter(Boolean);
  return given.length > 1 ? given.map((filter) => `(${filter})`).join(' && ') : given[0];
}

/** Gives the parameters as the user's options leave them, and apart from those the filters that the options add. */
export async function applyNative(
  index: string,
  ours: Parameters,
  options: readonly NativeOptions[],
  client: () => Client,
): Promise<{ parameters: Parameters; filters: string[] }> {
  const filters: string[] = [];
  let parameters = ours;
  for (const option of options) {
    const draft = Object.fromEntries(Object.entries(parameters).filter(([, value]) => value !== undefined));
    const changed =
      typeof option === 'function' ? await option(draft, client() as never) : Object.assign(draft, option);
    const next = checked(index, isPlainObject(changed) ? changed : draft, ours);
    const theirs = String(next.filter_by ?? '');
    if (theirs.trim() !== '' && theirs !== parameters.filter_by) filters.push(checkFilterSyntax(index, theirs));
    const filterBy = allOf([ours.filter_by as string | undefined, ...filters]);
    parameters = { ...next, collection: ours.collection, group_by: ours.group_by, filter_by: filterBy };
  }
  return { parameters, filters };
}

function checked(index: string, given: object, ours: Parameters): Parameters {
  const entries = Object.entries(given).flatMap(([name, value]: [string, unknown]) => {
    if (value === undefined || value === null) return [];
    const refuse = (why: string): QueryError =>
      new QueryError(`${index}: the native parameter ${show(name)} is refused. ${why}.`);
    const why = REFUSED.find(([names]) => names.test(name))?.[1];
    if (why && value !== ours[name]) throw refuse(why);
    if (!toArray(value).every(isScalar)) {
      throw refuse('Give a string, number or boolean, or a list of them. A callback returns parameters or nothing');
    }
    const plain = (Array.isArray(value) ? value.join() : value) as string | number | boolean;
    if (JOINING.test(name) && /\$[^,]*\(/.test(String(plain))) {
      throw refuse("A join would read another index without that index's scope. To filter by one, use whereJoined()");
    }
    return [[name, plain] as const];
  });
  return Object.fromEntries(entries);
}

function isScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}
