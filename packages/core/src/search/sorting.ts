import type { SortKey } from '../contracts/search';
import { QueryError } from '../errors';
import type { IndexMapping } from '../mapping/index-mapping';
import { isPlainObject, show } from '../support/options';
import { fieldNamed } from './filters';

function sortKey(mapping: IndexMapping, name: string, given: unknown): SortKey {
  const owner = `${mapping.meta.className}.${name}`;
  const text = given === 1 ? 'asc' : given === -1 ? 'desc' : String(given).toLowerCase();
  const [, direction, nulls = 'last'] = /^(asc|desc)(?: nulls (first|last))?$/.exec(text) ?? [];
  if (!direction) throw new QueryError(`${owner}: ${show(given)} is no direction. Use 'asc' or 'desc'.`);
  const schema = name === '_score' ? { name, sort: true, type: 'float' } : fieldNamed(mapping, name).schema;
  if (!schema.sort || schema.type === 'geopoint') {
    throw new QueryError(`${owner}: the field cannot be sorted. Give it sort: true, then run scout:import --fresh.`);
  }
  return { field: schema.name, direction, nulls } as SortKey;
}

export function sortKeys(mapping: IndexMapping, order: unknown, name = ''): SortKey[] {
  if (Array.isArray(order)) return order.flatMap((item) => sortKeys(mapping, item, name));
  if (!isPlainObject(order)) return [sortKey(mapping, name, order)];
  return Object.entries(order).flatMap(([key, value]) => sortKeys(mapping, value, name ? `${name}.${key}` : key));
}
