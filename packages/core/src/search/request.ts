import type { Filter } from '../contracts/filter';
import type { VectorQuery } from '../contracts/search';
import { KEY_FIELD, TRASHED_FIELD, TYPE_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { isEntity, storedEntities, subclassesOf, unwrap } from '../orm/metadata';
import { show } from '../support/options';
import { facetRequests } from './facets';
import { fieldError, fieldNamed } from './fields';
import { combine, membersOf } from './filter-tree';
import { compileFilter } from './filters';
import { highlightRequest } from './highlights';
import { joinFilters } from './joins';
import { rawFilter } from './raw-filter';
import { sortKeys } from './sorting';
import { initialState, type SearchState } from './state';
import type { Query, SearchTarget } from './target';

/** The conditions that no `where`, option or facet can lift. */
async function fixedFilters(
  { em, meta, mapping }: SearchTarget,
  { trashed, unscoped, hidden }: SearchState,
): Promise<Filter[]> {
  const { softDelete, options } = mapping;
  if (trashed && !softDelete?.keep) {
    throw fieldError(
      mapping,
      '',
      'trashed rows are not in the index. Set softDelete: { property, keep: true } to keep them.',
    );
  }
  const filters: Filter[] = [];
  if (softDelete?.keep && trashed !== 'with')
    filters.push({ op: 'in', field: TRASHED_FIELD, values: [trashed === 'only'] });
  if (meta !== mapping.meta) {
    const types = [meta, ...subclassesOf(storedEntities(em), meta)];
    filters.push({ op: 'in', field: TYPE_FIELD, values: types.map(({ className }) => className) });
  }
  if (options.scope && !unscoped) filters.push(compileFilter(mapping, await options.scope(em)));
  return [...filters, ...hidden.map((row) => without(mapping, row))];
}

function without(mapping: IndexMapping, row: unknown): Filter {
  const byKey = mapping.keyed && (isEntity(unwrap(row)) || !mapping.customKey);
  if (!byKey && !mapping.options.split) return { op: 'notIn', field: 'id', values: [mapping.documentId(row)] };
  const key = byKey ? mapping.keys.keyOf(row) : undefined;
  if (key === undefined) throw fieldError(mapping, '', `hide() takes flushed entities here, not ${show(row)}.`);
  return { op: 'notIn', field: KEY_FIELD, values: [key] };
}

function singleDocument(mapping: IndexMapping, call: string, row: unknown): string {
  if (mapping.options.split)
    throw fieldError(mapping, '', `${call} needs one document for a row, and this index has 'split'.`);
  return mapping.documentId(row);
}

function vectorQuery(mapping: IndexMapping, { vector, text }: SearchState): VectorQuery | undefined {
  if (!vector) return undefined;
  const { field, k = 100, maxDistance, alpha } = vector;
  const { name, vector: declared } = fieldNamed(mapping, field).schema;
  if (!declared) throw fieldError(mapping, field, 'the field is no vector. Give it vector: { dimensions }.');
  const size = declared.dimensions;
  if ('values' in vector && size && vector.values.length !== size)
    throw fieldError(mapping, field, `the vector has ${vector.values.length} numbers, and the field ${size}.`);
  const near = 'values' in vector ? vector.values : singleDocument(mapping, 'similarTo()', vector.like);
  return {
    field: name,
    near,
    k,
    ...(maxDistance !== undefined && { maxDistance }),
    ...(text && alpha !== undefined && { alpha }),
  };
}

/** Turns what a builder was told into the engine's terms, and refuses what cannot be right. */
export async function buildQuery(target: SearchTarget, state: SearchState): Promise<Query> {
  const { mapping } = target;
  const { text, curationTags, native } = state;
  if (text && !mapping.schema().fields.some(({ weight }) => weight > 0)) {
    throw fieldError(
      mapping,
      '',
      `no field takes part in text search, so ${show(text)} cannot be searched. Give one query: true.`,
    );
  }
  const fixed = [
    ...(await fixedFilters(target, state)),
    ...(await joinFilters(target, state.joins, (joined) => fixedFilters(joined, initialState('')))),
  ];
  const chosen = state.where.flatMap((where) =>
    membersOf(
      'and',
      'raw' in where ? rawFilter(mapping, where.raw, where.values) : compileFilter(mapping, where.condition),
    ),
  );
  const filter = combine('and', [...fixed, ...chosen]);
  const highlight = highlightRequest(mapping, state);
  const vector = vectorQuery(mapping, state);
  const pinned = state.pinned.map(({ row, position }) => ({ id: singleDocument(mapping, 'pin()', row), position }));
  return {
    text,
    sort: sortKeys(mapping, state.orderBy),
    ...(membersOf('and', filter).length > 0 && { filter }),
    ...(mapping.options.split && { distinct: KEY_FIELD }),
    ...(state.facets.size > 0 && { facets: facetRequests(mapping, state, fixed, chosen) }),
    ...(highlight && { highlight }),
    ...(vector && { vector }),
    ...(pinned.length > 0 && { pinned }),
    ...(curationTags.length > 0 && { curationTags }),
    ...(native.length > 0 && { native }),
  };
}
