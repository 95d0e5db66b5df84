import { EngineError, type Filter, type IndexSchema } from '@scout/core';
import { show, suggest } from '@scout/core/internal';
import type { Connection } from '../sqlite/connection';
import type { SqlValue } from '../sqlite/driver';
import { encodeValue } from '../storage/codec';
import { findSlot, tablesOf, type Generation } from '../storage/generation';
import { isSafeId } from '../storage/validate';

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
  const { entries } = tablesOf(generation);
  let lists = 0;

  function operands(values: readonly SqlValue[]): string {
    const list = lists++;
    for (const value of values) db.run('INSERT OR IGNORE INTO temp.operands VALUES (?, ?)', list, value);
    return `(SELECT operand FROM temp.operands WHERE list = ${list})`;
  }

  function compile(node: Filter): string {
    if ('filters' in node) return join(node.op, node.filters.map(compile));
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
      default:
        // SQLite puts text above every number, and a document from an older mapping may hold text here.
        return `d.number IN (${having} AND value < '' AND value ${COMPARISONS[node.op]} ${operands([encodeValue(node.value)])})`;
    }
  }

  db.exec(
    'CREATE TEMP TABLE IF NOT EXISTS operands (list INTEGER, operand, PRIMARY KEY (list, operand)) WITHOUT ROWID',
  );
  const result = use(compile(filter));
  db.run('DELETE FROM temp.operands');
  return result;
}

/** Joins by halves, since SQLite takes a chain of conditions for nesting and allows 1,000 levels. */
function join(op: 'and' | 'or', parts: readonly string[]): string {
  if (parts.length <= 1) return parts[0] ?? (op === 'and' ? '1' : '0');
  const half = Math.ceil(parts.length / 2);
  return `(${join(op, parts.slice(0, half))} ${op.toUpperCase()} ${join(op, parts.slice(half))})`;
}

export function valueSlot(generation: Generation, index: IndexSchema, field: string, use: 'filter' | 'sort'): number {
  const slotOf = (name: string): number => findSlot(generation.slots, name, 'value');
  if (index.fields.some((known) => known.name === field && known[use]) && slotOf(field) >= 0) return slotOf(field);
  const usable = index.fields.filter((known) => known[use] && slotOf(known.name) >= 0).map(({ name }) => name);
  throw new EngineError(
    `The index '${index.name}' has no field ${show(field)} to ${use} by. ${suggest(field, usable)}`,
  );
}
