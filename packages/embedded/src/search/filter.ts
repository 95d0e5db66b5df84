import { EngineError, type Filter, type IndexSchema } from '@scout/core';
import { chunks, show, suggest } from '@scout/core/internal';
import type { Connection } from '../sqlite/connection';
import type { SqlValue } from '../sqlite/driver';
import { encodeValue } from '../storage/codec';
import { findSlot, tablesOf, type Generation } from '../storage/generation';
import { isSafeId } from '../storage/validate';

/** The parser of `libsql` overflows after some 20 levels, so deeper branches are run first, on their own. */
const MAX_DEPTH = 12;

const COMPARISONS = { gt: '>', gte: '>=', lt: '<', lte: '<=' } as const;

/**
 * Calls `use` with the filter as SQL in which the document is `d`. The values wait in a temporary table meanwhile:
 * parameters are limited in number, and SQLite may round a double that it reads from text.
 */
export function withCondition<T>(
  db: Connection,
  generation: Generation,
  index: IndexSchema,
  filter: Filter | undefined,
  use: (condition: string) => T,
): T {
  if (!filter) return use('1');
  const { documents, entries } = tablesOf(generation);
  let lists = 0;

  function operands(values: readonly SqlValue[]): string {
    const list = lists++;
    for (const value of values) db.run('INSERT OR IGNORE INTO temp.operands VALUES (?, ?)', list, value);
    return selectList(list);
  }

  function compile(node: Filter, depth: number): string {
    if (!('filters' in node)) return compileLeaf(node);
    const { op, filters } = node;
    if (filters.length <= 1) return filters[0] ? compile(filters[0], depth) : op === 'and' ? '1' : '0';
    if (depth === MAX_DEPTH) {
      const list = lists++;
      db.run(`INSERT INTO temp.operands SELECT ${list}, number FROM ${documents} d WHERE ${compile(node, 0)}`);
      return `d.number IN ${selectList(list)}`;
    }
    // By halves, since SQLite counts a chain of conditions as nesting too.
    const halves = [...chunks(filters, Math.ceil(filters.length / 2))];
    return `(${halves.map((half) => compile({ op, filters: half }, depth + 1)).join(op === 'and' ? ' AND ' : ' OR ')})`;
  }

  function compileLeaf(node: Extract<Filter, { field: string }>): string {
    if (node.field === 'id' && 'values' in node) {
      return `d.id ${node.op === 'in' ? 'IN' : 'NOT IN'} ${operands(node.values.filter(isSafeId))}`;
    }
    const having = `SELECT document FROM ${entries} WHERE slot = ${valueSlot(generation, index, node.field, 'filter')}`;
    switch (node.op) {
      case 'null':
        return `d.number NOT IN (${having})`;
      case 'notNull':
        return `d.number IN (${having})`;
      case 'in':
        return `d.number IN (${having} AND value IN ${operands(node.values.map(encodeValue))})`;
      case 'notIn':
        return `d.number IN (${having} EXCEPT ${having} AND value IN ${operands(node.values.map(encodeValue))})`;
      default: {
        const bound = operands([encodeValue(node.value)]);
        // SQLite puts text above every number, and a document from an older mapping may hold text here.
        return `d.number IN (${having} AND value ${COMPARISONS[node.op]} ${bound} AND +value < '')`;
      }
    }
  }

  db.exec(
    'CREATE TEMP TABLE IF NOT EXISTS operands (list INTEGER, operand, PRIMARY KEY (list, operand)) WITHOUT ROWID',
  );
  const result = use(compile(filter, 0));
  db.run('DELETE FROM temp.operands');
  return result;
}

function selectList(list: number): string {
  return `(SELECT operand FROM temp.operands WHERE list = ${list})`;
}

export function valueSlot(
  generation: Generation,
  index: IndexSchema,
  field: string,
  use: 'filter' | 'sort' | 'distinct',
): number {
  const slotOf = (name: string): number => findSlot(generation.slots, name, 'value');
  if (index.fields.some((known) => known.name === field && known[use]) && slotOf(field) >= 0) return slotOf(field);
  const usable = index.fields.filter((known) => known[use] && slotOf(known.name) >= 0).map(({ name }) => name);
  throw new EngineError(
    `The index '${index.name}' has no field ${show(field)} to ${use === 'distinct' ? 'group' : use} by. ${suggest(field, usable)}`,
  );
}
