import type { IndexSchema, SearchDocument } from '@scout/core';
import type { Connection } from '../sqlite/connection';
import { decodeFields, encodeFields, valueOf, type Fields } from './codec';
import { derive, removeDerived } from './derive';
import { layoutsOf, tablesOf, type Generation } from './generation';
import { findFault } from './validate';

export interface DocumentRow {
  id: string;
  body: string;
}

/** Gives the bytes that it stored. A replaced document keeps its number, and so its place among ties. */
export function writeDocument(
  db: Connection,
  generation: Generation,
  index: IndexSchema,
  given: SearchDocument,
): number {
  const { documents } = tablesOf(generation);
  const { id, ...body } = given;
  const unstored = takeUnstored(index, body);
  const values = [encodeFields(body), unstored ? encodeFields(unstored) : null, id];

  let number = db.value<number | undefined>(`SELECT number FROM ${documents} WHERE id = ?`, id);
  if (number === undefined) {
    number = db.insert(`INSERT INTO ${documents} (body, unstored, id) VALUES (?, ?, ?)`, ...values);
  } else {
    db.run(`UPDATE ${documents} SET body = ?, unstored = ? WHERE id = ?`, ...values);
    for (const layout of layoutsOf(generation)) removeDerived(db, layout, number);
  }
  for (const layout of layoutsOf(generation)) derive(db, layout, number, given);
  return Buffer.byteLength(values.join(''));
}

export function readDocument(index: IndexSchema, { id, body }: DocumentRow): SearchDocument {
  const document = { id, ...decodeFields(body) };
  // The document may have been written before the mapping said `store: false`.
  takeUnstored(index, document);
  return document;
}

/** The next documents in the order of their ids, which no write changes. */
export function readAfter(
  db: Connection,
  generation: Generation,
  index: IndexSchema,
  after: string,
  limit: number,
): SearchDocument[] {
  const sql = `SELECT id, body FROM ${tablesOf(generation).documents} WHERE id > ? ORDER BY id LIMIT ${limit}`;
  return db.all<DocumentRow>(sql, after).map((row) => readDocument(index, row));
}

/** `condition` is SQL in which the document is `d`. */
export function removeWhere(db: Connection, generation: Generation, condition: string): void {
  const { documents } = tablesOf(generation);
  const matches = db.all<{ number: number }>(`SELECT number FROM ${documents} d WHERE ${condition} ORDER BY number`);
  for (const { number } of matches) {
    db.run(`DELETE FROM ${documents} WHERE number = ?`, number);
    for (const layout of layoutsOf(generation)) removeDerived(db, layout, number);
  }
}

/** The documents that meet `condition`, with `__outdated` on those whose unstored fields are not the mapping's. */
export function readWhere(
  db: Connection,
  generation: Generation,
  index: IndexSchema,
  condition: string,
): SearchDocument[] {
  const hidden = index.fields.filter(({ store }) => !store);
  const sql = `SELECT id, body, unstored FROM ${tablesOf(generation).documents} d WHERE ${condition}`;
  return db.all<DocumentRow & { unstored: string | null }>(sql).map((row) => {
    const unstored = decodeFields(row.unstored ?? '{}');
    const isOutdated =
      Object.keys(unstored).some((key) => !hidden.some(({ name }) => name === key)) ||
      (hidden.length > 0 &&
        findFault({ ...index, fields: hidden }, { ...decodeFields(row.body), ...unstored, id: row.id }));
    return { ...readDocument(index, row), ...(isOutdated && { __outdated: true }) };
  });
}

/** Moves the `store: false` fields out of `fields`. */
function takeUnstored(index: IndexSchema, fields: Fields): Fields | undefined {
  let unstored: Fields | undefined;
  for (const { name, store } of index.fields) {
    if (store) continue;
    const value = valueOf(fields, name);
    if (value !== undefined) unstored = { ...unstored, [name]: value };
    delete fields[name];
  }
  return unstored;
}
