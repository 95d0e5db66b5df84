import { UnsupportedError, type Filter } from '@scout/core';
import { chunks } from '@scout/core/internal';
import { encodeValue } from '../storage/codec';
import { isSafeId } from '../storage/validate';
import { withinPolygon, withinRadius } from './geo';
import type { Workspace } from './workspace';
import { havingWords } from './word-filter';

/** The parser of `libsql` overflows after some 20 levels, subqueries included, so deeper branches are run first. */
const MAX_DEPTH = 8;

const COMPARISONS = { gt: '>', gte: '>=', lt: '<', lte: '<=' } as const;

/** The filter as SQL in which the document is `d`. */
export function compileFilter(space: Workspace, node: Filter, depth = 0): string {
  if (!('filters' in node)) return compileLeaf(space, node);
  const { op, filters } = node;
  if (filters.length <= 1) return filters[0] ? compileFilter(space, filters[0], depth) : op === 'and' ? '1' : '0';
  if (depth === MAX_DEPTH) {
    const branch = `SELECT number FROM ${space.tables.documents} d WHERE ${compileFilter(space, node)}`;
    return `d.number IN ${space.selected(branch)}`;
  }
  // By halves, since SQLite counts a chain of conditions as nesting too.
  const halves = [...chunks(filters, Math.ceil(filters.length / 2))];
  return `(${halves.map((half) => compileFilter(space, { op, filters: half }, depth + 1)).join(op === 'and' ? ' AND ' : ' OR ')})`;
}

/** The names of the fields that a filter reads. */
export function fieldsIn(node: Filter): string[] {
  return 'filters' in node ? node.filters.flatMap(fieldsIn) : 'field' in node ? [node.field] : [];
}

function compileLeaf(space: Workspace, node: Exclude<Filter, { filters: unknown }>): string {
  switch (node.op) {
    case 'raw':
      throw new UnsupportedError('The embedded engine has no raw filter strings. Write the filter with operators.');
    case 'join':
      throw new UnsupportedError('The embedded engine has no joins. Map the related field into this index.');
    case 'words':
    case 'prefix':
      return `d.number IN ${space.numbers(havingWords(space, node.field, node.text, node.op === 'prefix'))}`;
    case 'radius':
      return `d.number IN ${space.numbers(withinRadius(space, node.field, node.center, node.meters))}`;
    case 'polygon':
      return `d.number IN ${space.numbers(withinPolygon(space, node.field, node.points))}`;
  }
  if (node.field === 'id' && 'values' in node) {
    return `d.id ${node.op === 'in' ? 'IN' : 'NOT IN'} ${space.list(node.values.filter(isSafeId))}`;
  }
  const having = `SELECT document FROM ${space.tables.entries} WHERE slot = ${space.field(node.field, 'filter').slot}`;
  switch (node.op) {
    case 'null':
      return `d.number NOT IN (${having})`;
    case 'notNull':
      return `d.number IN (${having})`;
    case 'in':
      return `d.number IN (${having} AND value IN ${space.list(node.values.map(encodeValue))})`;
    case 'notIn':
      return `d.number IN (${having} EXCEPT ${having} AND value IN ${space.list(node.values.map(encodeValue))})`;
    default: {
      const bound = space.list([encodeValue(node.value)]);
      // SQLite puts text above every number, and a document from an older mapping may hold text here.
      return `d.number IN (${having} AND value ${COMPARISONS[node.op]} ${bound} AND +value < '')`;
    }
  }
}
