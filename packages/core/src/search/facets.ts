import type { Platform } from '@mikro-orm/core';
import type { Filter } from '../contracts/filter';
import type { Scalar } from '../contracts/schema';
import type { FacetRequest, SearchResult } from '../contracts/search';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { elementType, isNumberType } from '../mapping/values';
import { columnKind, hasOwnType } from '../orm/columns';
import { isRelation, targetOf } from '../orm/metadata';
import { fieldError, fieldNamed } from './fields';
import { combine, leavesOf } from './filter-tree';
import { withJson } from './json';
import type { SearchState } from './state';
import type { Facet } from './types';

export function facetField(mapping: IndexMapping, name: string): FieldMapping {
  const field = fieldNamed(mapping, name);
  if (field.schema.facet) return field;
  throw fieldError(mapping, name, 'the field is no facet. Give it facet: true, then run scout:migrate.');
}

/** `fixed` holds for every count. Of `chosen`, a multi-select facet ignores what names only its own field. */
export function facetRequests(
  mapping: IndexMapping,
  { facets }: SearchState,
  fixed: readonly Filter[],
  chosen: readonly Filter[],
): FacetRequest[] {
  return [...facets].map(([name, { limit = 10, text = '', ranges, multiSelect }]) => {
    const { schema, digits } = facetField(mapping, name);
    if (text.trim() && elementType(schema.type) !== 'string')
      throw fieldError(mapping, name, "'text' searches the values of a string facet.");
    if (ranges && !isNumberType(schema.type)) throw fieldError(mapping, name, "'ranges' work on numbers and dates.");
    const isSelection = (filter: Filter): boolean => {
      const leaves = leavesOf(filter);
      return (
        leaves.length > 0 &&
        leaves.every((leaf) => 'field' in leaf && (leaf.field === schema.name || leaf.field === digits))
      );
    };
    const others = multiSelect ? chosen.filter((filter) => !isSelection(filter)) : chosen;
    const labelled = Object.entries(ranges ?? {}).map(([label, [from, to]]) => ({
      label,
      ...(from !== null && { from: +from }),
      ...(to !== null && { to: +to }),
    }));
    return {
      field: schema.name,
      limit,
      ...(text.trim() && { text: text.trim().toWellFormed() }),
      ...(ranges && { ranges: labelled }),
      ...(others.length < chosen.length && { filter: combine('and', [...fixed, ...others]) }),
    };
  });
}

/** A stored value in the type that the entity's property has, so that it can go back into `where`. */
export function runtimeValue({ path, options, reference }: FieldMapping, value: Scalar, platform: Platform): unknown {
  if (reference) return reference.target.keys.primaryKey(reference.target.ids.decode(String(value)));
  let prop = path?.at(-1)?.prop;
  while (prop && isRelation(prop) && !targetOf(prop).compositePK) prop = targetOf(prop).getPrimaryProps()[0];
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  if (!prop || !isNumber || options.transform || isRelation(prop) || hasOwnType(prop)) return value;
  const kind = columnKind(prop, platform);
  if (kind === 'datetime') return new Date(Number(value));
  if (kind === 'date') return new Date(Number(value)).toISOString().slice(0, 10);
  if (kind === 'decimal' && prop.runtimeType === 'string')
    return prop.scale ? Number(value).toFixed(prop.scale) : String(value);
  return kind === 'bigint' ? (prop.customType?.convertToJSValue(String(value), platform) ?? value) : value;
}

export function readFacets(
  mapping: IndexMapping,
  { facets }: SearchState,
  result: SearchResult,
  platform: Platform,
): Record<string, Facet> {
  const entries = [...facets].map(([name, { ranges }]) => {
    const field = fieldNamed(mapping, name);
    const none = Object.keys(ranges ?? {}).map((value) => ({ value, count: 0 }));
    const { values, total, stats } = result.facets?.[field.schema.name] ?? { values: none, total: none.length };
    const typed = values.map(({ value, count }) => withJson({ value: runtimeValue(field, value, platform), count }));
    return [name, { values: typed, total, ...(stats && { stats }) }];
  });
  return Object.fromEntries(entries) as Record<string, Facet>;
}
