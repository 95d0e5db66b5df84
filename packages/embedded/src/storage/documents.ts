import type { IndexSchema, SearchDocument } from '@scout/core';
import type { Connection } from '../sqlite/connection';
import { decodeFields, encodeFields, valueOf, type Fields } from './codec';
import { derive, removeDerived } from './derive';
import { resetDerivedTables, tablesOf, type Generation } from './generation';

const BATCH = 500;

export interface DocumentRow {
  id: string;
  body: string;
}

/** A replaced document keeps its number, and so its place among ties. */
export function writeDocument(db: Connection, generation: Generation, index: IndexSchema, given: SearchDocument): void {
  const { documents } = tablesOf(generation);
  const { id, ...body } = given;
  const unstored = takeUnstored(index, body);
  const values = [encodeFields(body), unstored ? encodeFields(unstored) : null, id];

  let number = db.value<number | undefined>(`SELECT number FROM ${documents} WHERE id = ?`, id);
  if (number === undefined) {
    number = db.insert(`INSERT INTO ${documents} (body, unstored, id) VALUES (?, ?, ?)`, ...values);
  } else {
    db.run(`UPDATE ${documents} SET body = ?, unstored = ? WHERE id = ?`, ...values);
    removeDerived(db, generation, number);
  }
  derive(db, generation, number, given);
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
    removeDerived(db, generation, number);
  }
}

/** Indexes every stored document again, for the generation's present slots. */
export function deriveAll(db: Connection, generation: Generation): void {
  resetDerivedTables(db, generation);
  const sql = `SELECT number, body, unstored FROM ${tablesOf(generation).documents}
    WHERE number > ? ORDER BY number LIMIT ${BATCH}`;
  for (let after: number | undefined = 0; after !== undefined;) {
    const rows: { number: number; body: string; unstored: string | null }[] = db.all(sql, after);
    for (const { number, body, unstored } of rows) {
      derive(db, generation, number, { ...decodeFields(body), ...decodeFields(unstored ?? '{}') });
    }
    after = rows.at(-1)?.number;
  }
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
