/** The keys of a statement's rows, as far as its arguments and the driver's result tell them. */
import type { QueryResult } from '@mikro-orm/core';
import { mapInSlices } from '../../support/lists';
import type { Entity } from '../metadata';
import { sqlFamily } from '../platform';
import type { RowReader } from '../rows';
import type { Statement } from './statement';

/** The keys that the database returned. */
export function returnedKeys(rows: RowReader, { meta }: Statement, result?: QueryResult): string[] {
  return rows.keysIn(meta, (result?.rows?.length ? result.rows : [result?.insertId || undefined]) as Entity[]);
}

/** The keys of all the rows of an insert, or undefined when one is not known. */
export async function insertedKeys(
  rows: RowReader,
  statement: Statement,
  result?: QueryResult,
): Promise<string[] | undefined> {
  const { meta, data, form } = statement;
  if (!data) {
    const keys = returnedKeys(rows, statement, result);
    return keys.length < (result?.affectedRows ?? 0) ? undefined : keys;
  }
  const codec = rows.codec(meta);
  // MySQL returns no rows: its driver counts up from the first id, which holds only if it made them all.
  const counted = sqlFamily(rows.em) === 'mysql';
  const trusted = !counted || (meta.getPrimaryProps()[0]?.autoincrement && !data.some((row) => codec.keyOf(row, form)));
  const returned = data.length === 1 && !meta.compositePK && result?.insertId ? [result.insertId] : result?.rows;
  const keys = await mapInSlices(
    [...data.keys()],
    (at) => codec.keyOf(data[at], form) ?? (trusted ? codec.keyOf(returned?.[at], 'database') : undefined),
  );
  return keys.includes(undefined) ? undefined : (keys as string[]);
}

/** The keys that an update gives the rows that it met. It may set only a part of a composite key. */
export function keysAfter(rows: RowReader, statement: Statement, before: readonly Entity[]): (string | undefined)[] {
  const { meta, data = [], form } = statement;
  const codec = rows.codec(meta);
  const given = data.map((row) => codec.keyOf(row, form));
  const comparable = form === 'database' || codec.columns.every(({ prop }) => !prop.customType);
  const [only = {}] = data;
  const byName = Object.keys(only).every((name) => name in meta.properties);
  if (given.every(Boolean) || data.length > 1 || !comparable || !byName) return given;
  return before.map((row) => codec.keyOf({ ...row, ...only }, 'database'));
}
