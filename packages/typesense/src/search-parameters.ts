import { QueryError, type SearchRequest, type SortKey } from '@scout/core';
import { show, suggest } from '@scout/core/internal';
import { compileFilter } from './filter';
import type { Layout, StoredField } from './layout';
import { wordsOf } from './text';

export type Parameters = Readonly<Record<string, string | number | boolean | undefined>>;

const MAX_SORT_KEYS = 3;
/** How many words a prefix may stand for. With the server's 4 or 10, hits and totals silently come up short. */
export const MAX_CANDIDATES = 10_000;

/** Everything in a search but its page, or `undefined` where nothing can match. `unseen` fields are not searched. */
export function searchParameters(
  layout: Layout,
  { text, filter, sort, distinct }: SearchRequest,
  unseen: readonly string[],
): Parameters | undefined {
  const filterBy = compileFilter(layout, filter);
  const sortBy = compileSort(layout, sort, text !== '');
  const groupBy = distinct === undefined ? undefined : groupOf(layout, distinct);
  const query = text === '' ? { q: '*' } : textParameters(layout, text, unseen);
  if (filterBy === false || !query) return undefined;
  return {
    collection: layout.name,
    ...query,
    // Without this flag a pinned hit passes any filter, a tenant's too.
    ...(filterBy !== true && { filter_by: filterBy, filter_curated_hits: true }),
    sort_by: sortBy || undefined,
    ...(groupBy && { group_by: groupBy, group_limit: 1 }),
    exclude_fields: unreturned(layout).join(),
  };
}

/** What the server stores and no hit needs. */
export function unreturned({ hidden, withheld, fields }: Layout): string[] {
  return [...hidden, ...withheld.filter((name) => fields.get(name)?.typesense?.embed)];
}

/** The search that counts the groups of a grouped one, whose own `found` is an estimate. */
export function countParameters({ group_by: group, ...parameters }: Parameters): Parameters {
  const facet = { facet_by: group, facet_strategy: 'exhaustive', max_facet_values: 1 };
  return { ...parameters, ...facet, group_limit: undefined, page: 1, per_page: 0 };
}

export function invert({ field, direction, nulls }: SortKey): SortKey {
  return { field, direction: direction === 'asc' ? 'desc' : 'asc', nulls: nulls === 'first' ? 'last' : 'first' };
}

function textParameters(layout: Layout, text: string, unseen: readonly string[]): Parameters | undefined {
  const words = wordsOf(layout, text);
  const fields = [...layout.fields.values()].filter(({ weight, name }) => weight > 0 && !unseen.includes(name));
  if (words.length === 0 || fields.length === 0) return undefined;
  const each = (value: (field: StoredField) => string | number | boolean): string => fields.map(value).join();
  return {
    q: words.join(' '),
    query_by: each((field) => field.name),
    query_by_weights: each((field) => field.weight),
    // By default a weight only breaks ties between equally good matches.
    text_match_type: fields.some((field) => field.weight !== fields[0]?.weight) ? 'max_weight' : 'max_score',
    // A remote embedding model refuses a prefix.
    prefix: each((field) => !field.typesense?.embed),
    // An infix search looks at the first word alone, and would let in documents that lack the others.
    infix: each((field) => (field.infix && words.length === 1 ? 'always' : 'off')),
    max_candidates: MAX_CANDIDATES,
    drop_tokens_threshold: 0,
  };
}

function compileSort(layout: Layout, sort: readonly SortKey[], hasText: boolean): string {
  if (sort.length > MAX_SORT_KEYS) {
    throw new QueryError(`${layout.name}: Typesense sorts by at most ${MAX_SORT_KEYS} keys, not ${sort.length}.`);
  }
  const keys = sort.flatMap(({ field: name, direction, nulls }) => {
    const order = direction === 'asc' ? 'asc' : 'desc';
    if (name === '_score') return hasText ? `_text_match:${order}` : [];
    const field = sortable(layout, name);
    const missing = field.optional ? `(missing_values: ${nulls === 'first' ? 'first' : 'last'})` : '';
    return `${field.twin ?? name}${missing}:${order}`;
  });
  return keys.join();
}

function groupOf({ name: index, fields }: Layout, name: string): string {
  const group = fields.get(name)?.group;
  if (group) return group;
  const known = [...fields.values()].filter((other) => other.group).map((other) => other.name);
  throw new QueryError(`${index}: ${show(name)} is not a field with 'distinct'. ${suggest(name, known)}`);
}

function sortable({ name: index, fields }: Layout, name: string): StoredField {
  const field = fields.get(name);
  if (field?.sort) return field;
  const known = [...fields.values()].filter((other) => other.sort).map((other) => other.name);
  throw new QueryError(`${index}: ${show(name)} is not a sortable field. ${suggest(name, ['_score', ...known])}`);
}
