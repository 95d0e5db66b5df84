import type { SortKey } from '../contracts/search';
import type { IndexMapping } from '../mapping/index-mapping';
import { isPlainObject, show } from '../support/options';
import { fieldError, fieldNamed } from './fields';
import type { Ordering } from './state';

function sortKey(mapping: IndexMapping, name: string, given: unknown, byDistance = false): SortKey {
  const text = given === 1 ? 'asc' : given === -1 ? 'desc' : String(given).toLowerCase();
  const [, direction, nulls = 'last'] = /^(asc|desc)(?: nulls (first|last))?$/.exec(text) ?? [];
  if (!direction) throw fieldError(mapping, name, `${show(given)} is no direction. Use 'asc' or 'desc'.`);
  const schema = name === '_score' ? { name, sort: true, type: 'float' } : fieldNamed(mapping, name).schema;
  if (byDistance !== (schema.type === 'geopoint')) {
    throw fieldError(
      mapping,
      name,
      byDistance ? "orderByDistance() needs a field with type: 'geopoint'." : 'a point is sorted by orderByDistance().',
    );
  }
  if (!schema.sort)
    throw fieldError(mapping, name, 'the field cannot be sorted. Give it sort: true, then run scout:migrate.');
  return { field: schema.name, direction, nulls } as SortKey;
}

function keysOf(mapping: IndexMapping, order: unknown, name = ''): SortKey[] {
  if (Array.isArray(order)) return order.flatMap((item) => keysOf(mapping, item, name));
  if (!isPlainObject(order)) return [sortKey(mapping, name, order)];
  return Object.entries(order).flatMap(([key, value]) => keysOf(mapping, value, name ? `${name}.${key}` : key));
}

export function sortKeys(mapping: IndexMapping, orderings: readonly Ordering[]): SortKey[] {
  const keys = orderings.flatMap((ordering) =>
    'order' in ordering
      ? keysOf(mapping, ordering.order)
      : [{ ...sortKey(mapping, ordering.field, ordering.direction, true), from: ordering.from }],
  );
  const { name, limits: { sortKeys: most = Infinity } = {} } = mapping.engine;
  if (keys.length > most) throw fieldError(mapping, '', `${name} sorts by at most ${most} keys, not ${keys.length}.`);
  if (keys.filter(({ from }) => from).length > 1)
    throw fieldError(mapping, '', 'a search can sort by one distance only.');
  if (mapping.options.split && keys.some(({ field, direction }) => field === '_score' && direction === 'asc')) {
    throw fieldError(mapping, '_score', "an index with 'split' ranks each row by its best part. Use 'desc'.");
  }
  return keys;
}
