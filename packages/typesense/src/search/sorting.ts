import { QueryError, type SearchRequest, type SortKey } from '@scout/core';
import { FARTHEST, geoField, geoFilter, writePoint } from '../filter/geo';
import { fieldFor, type Layout } from '../storage/layout';

export const MAX_SORT_KEYS = 3;

/** The server ignores `asc` on relevance, so such a search runs in the opposite order and is read from its far end. */
export function isBackwards({ text, sort }: SearchRequest): boolean {
  return text !== '' && sort.find((key) => key.field === '_score')?.direction === 'asc';
}

export function compileSort(layout: Layout, request: SearchRequest): string | undefined {
  const { text, vector, group, pinned } = request;
  if (isBackwards(request) && (group || pinned?.length)) {
    throw new QueryError(`${layout.name}: Typesense cannot group or pin hits that are sorted by _score ascending.`);
  }
  const keys = (isBackwards(request) ? request.sort.map(invert) : request.sort).flatMap((key) => {
    const order = key.direction === 'asc' ? 'asc' : 'desc';
    if (key.from) return distanceKeys(layout, { ...key, from: key.from, direction: order });
    if (key.field === '_score') {
      if (text !== '') return `_text_match:${order}`;
      return vector ? `_vector_distance:${invert(key).direction}` : [];
    }
    const field = fieldFor(layout, key.field, 'a sortable field', ({ sort }) => sort, ['_score']);
    const missing = field.optional ? `(missing_values: ${key.nulls === 'first' ? 'first' : 'last'})` : '';
    return `${field.twin ?? field.name}${missing}:${order}`;
  });
  const count = Math.max(keys.length, request.sort.length);
  if (count <= MAX_SORT_KEYS) return keys.join() || undefined;
  const hint = count > request.sort.length ? ' This order of an optional geopoint takes two.' : '';
  throw new QueryError(`${layout.name}: Typesense sorts by at most ${MAX_SORT_KEYS} keys, not ${count}.${hint}`);
}

function invert(key: SortKey): SortKey {
  return {
    ...key,
    direction: key.direction === 'asc' ? 'desc' : 'asc',
    nulls: key.nulls === 'first' ? 'last' : 'first',
  };
}

/** To the server a missing point is the farthest. Any other place for it takes a key that asks for a point anywhere. */
function distanceKeys(layout: Layout, { field, from, direction, nulls }: Required<SortKey>): string[] {
  const { name, optional } = geoField(layout, field);
  // The server takes 0,0 for no point at all and gives no distances from it. This one is 20 cm away.
  const origin = from.every((degrees) => Math.abs(degrees) < 2e-6) ? ([2e-6, 0] as const) : from;
  const distance = `${name}(${writePoint(layout, origin)}):${direction}`;
  if (!optional || (direction === 'asc') === (nulls === 'last')) return [distance];
  const anywhere = geoFilter(layout, { op: 'radius', field, center: [0, 0], meters: FARTHEST });
  return [`_eval(${anywhere}):${nulls === 'last' ? 'desc' : 'asc'}`, distance];
}
