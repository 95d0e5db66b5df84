import type { DocumentValue } from '@scout/core';
import type { Connection } from '../sqlite/connection';
import type { SqlValue } from '../sqlite/driver';
import { encodeValue, scalarsIn, valueOf, type Fields } from './codec';
import { tablesOf, textColumns, type Layout } from './generation';
import { fold, indexedWords } from './words';

type Entry = readonly [value: SqlValue, extra: SqlValue];

/** The one entry of a field that is present and holds nothing, such as an empty list. */
const EMPTY: Entry = [null, null];

/** Writes what searches read of one document. It goes by the values it finds: they may stem from an older mapping. */
export function derive(db: Connection, layout: Layout, number: number, fields: Fields): void {
  const tables = tablesOf(layout);
  const insert = `INSERT INTO ${tables.entries} (document, slot, position, value, extra) VALUES (?, ?, ?, ?, ?)`;
  layout.slots.forEach(({ field, kind }, slot) => {
    const value = valueOf(fields, field);
    if (value === undefined || kind === 'text') return;
    const entries = kind === 'point' ? pointEntries(value) : valueEntries(value);
    (entries.length > 0 ? entries : [EMPTY]).forEach((entry, at) => db.run(insert, number, slot, at, ...entry));
  });

  const columns = textColumns(layout);
  if (columns.length === 0) return;
  db.run(
    `INSERT INTO ${tables.text} (rowid, ${columns.map(({ column }) => column).join(', ')})
     VALUES (?${', ?'.repeat(columns.length)})`,
    BigInt(number),
    ...columns.map(({ field }) => indexedWords(stringsIn(valueOf(fields, field)).join(' '))),
  );
}

export function removeDerived(db: Connection, layout: Layout, number: number): void {
  const { entries, text } = tablesOf(layout);
  db.run(`DELETE FROM ${entries} WHERE document = ?`, number);
  if (layout.slots.some(({ kind }) => kind === 'text')) db.run(`DELETE FROM ${text} WHERE rowid = ?`, BigInt(number));
}

function stringsIn(value: DocumentValue | undefined): string[] {
  return scalarsIn(value).filter((scalar) => typeof scalar === 'string');
}

function valueEntries(value: DocumentValue): Entry[] {
  return scalarsIn(value).map((scalar) => [encodeValue(scalar), typeof scalar === 'string' ? sortKey(scalar) : null]);
}

function sortKey(text: string): string {
  return fold(text.slice(0, 2000).toWellFormed()).replaceAll('\0', '');
}

function pointEntries(value: DocumentValue): Entry[] {
  const points = Array.isArray(value) && Array.isArray(value[0]) ? value : [value];
  return points.flatMap((point): Entry[] => {
    const [latitude, longitude] = Array.isArray(point) ? point : [];
    return typeof latitude === 'number' && typeof longitude === 'number' ? [[latitude, longitude]] : [];
  });
}
