import { EngineError, type CollectionInfo, type IndexSchema } from '@scout/core';
import { show } from '@scout/core/internal';
import type { Connection } from '../sqlite/connection';
import { dropTables, missingSlots, resetTables, storedFields, tablesOf, type Generation } from './generation';
import { isSafeId } from './validate';

/** An index's live collection, or the one with this number. */
interface Address {
  readonly index: string;
  readonly collection?: number;
}

type Target = Pick<IndexSchema, 'name' | 'collection'>;

type Row = Record<'number' | 'revision', number> & Record<'fields' | 'slots' | 'next', string>;

function addressOf({ name, collection = name }: Target): Address {
  return collection === name || isSafeId(collection)
    ? { index: collection }
    : { index: name, collection: numberOf(name, collection) };
}

function numberOf(index: string, collection: string): number {
  const [, owner, number] = /^(.*)@(0|[1-9]\d{0,14})$/.exec(collection) ?? [];
  if (owner === index) return Number(number);
  throw new EngineError(
    `${show(collection)} is not a collection of the index '${index}'. Those have names such as '${index}@1'.`,
  );
}

export function missingCollection(collection: string): EngineError {
  return new EngineError(`The collection ${show(collection)} does not exist. scout:status shows the live one.`);
}

export function listIndexes(db: Connection): string[] {
  return db.all<{ name: string }>('SELECT name FROM indexes ORDER BY name').map(({ name }) => name);
}

export function listCollections(db: Connection, index: string): CollectionInfo[] {
  const live = findGeneration(db, { name: index });
  const sql = 'SELECT number, collection, revision FROM generations WHERE index_name = ? ORDER BY collection';
  return db.all<Record<'number' | 'collection' | 'revision', number>>(sql, index).map((row) => ({
    name: `${index}@${row.collection}`,
    documents: db.value<number>(`SELECT count(*) FROM ${tablesOf(row).documents}`),
    live: row.number === live?.number,
  }));
}

/** The generation of the target's `collection`, or else the one that its name points to now. */
export function findGeneration(db: Connection, target: Target): Generation | undefined {
  const { index, collection } = addressOf(target);
  const select = 'SELECT number, revision, fields, slots, next FROM generations';
  const [row] =
    collection === undefined
      ? db.all<Row>(`${select} JOIN indexes ON number = generation WHERE name = ?`, index)
      : db.all<Row>(`${select} WHERE index_name = ? AND collection = ?`, index, collection);
  if (!row) return undefined;
  const { number, revision, fields, slots, next } = row;
  return {
    number,
    revision,
    fields: JSON.parse(fields) as Generation['fields'],
    slots: JSON.parse(slots) as Generation['slots'],
    next: JSON.parse(next) as Generation['next'],
  };
}

export function saveGeneration(db: Connection, { number, revision, fields, slots, next }: Generation): void {
  const sql = 'UPDATE generations SET fields = ?, slots = ?, next = ?, revision = ? WHERE number = ?';
  db.run(sql, ...[fields, slots, next].map((part) => JSON.stringify(part)), revision, number);
}

/** Makes the schema's `collection`, or else a first collection that its name points to. */
export function createGeneration(db: Connection, schema: IndexSchema): Generation {
  const { index, collection } = addressOf(schema);
  const [fields, slots] = [storedFields(schema), missingSlots([], schema)];
  const number = db.insert(
    'INSERT INTO generations (index_name, collection, fields, slots) VALUES (?, ?, ?, ?)',
    index,
    collection ?? firstCollection(db, index),
    JSON.stringify(fields),
    JSON.stringify(slots),
  );
  if (collection === undefined) point(db, index, number);
  const generation = { number, revision: 0, fields, slots, next: null };
  resetTables(db, generation);
  return generation;
}

export function promoteCollection(db: Connection, index: string, collection: string): void {
  const generation = findOwn(db, index, collection);
  if (!generation) throw missingCollection(collection);
  point(db, index, generation.number);
}

export function discardCollection(db: Connection, index: string, collection: string): void {
  const generation = findOwn(db, index, collection);
  if (!generation) return;
  if (generation.number === findGeneration(db, { name: index })?.number) {
    throw new EngineError(`The collection '${collection}' is live, so it cannot be discarded. Promote another first.`);
  }
  db.run('DELETE FROM generations WHERE number = ?', generation.number);
  dropTables(db, generation);
}

/** Removes the name with all its collections and notes. */
export function dropIndex(db: Connection, name: string): boolean {
  const generations = db.all<Row>('DELETE FROM generations WHERE index_name = ? RETURNING number, revision', name);
  for (const generation of generations) dropTables(db, generation);
  db.run('DELETE FROM notes WHERE index_name = ?', name);
  db.run('DELETE FROM indexes WHERE name = ?', name);
  return generations.length > 0;
}

/** Refuses a plain name, which is another index. */
function findOwn(db: Connection, name: string, collection: string): Generation | undefined {
  numberOf(name, collection);
  return findGeneration(db, { name, collection });
}

/** 0, unless a rebuild of the missing index has taken that. */
function firstCollection(db: Connection, index: string): number {
  const sql = 'SELECT iif(min(collection) = 0, max(collection) + 1, 0) FROM generations WHERE index_name = ?';
  return db.value<number>(sql, index);
}

function point(db: Connection, index: string, generation: number): void {
  db.run('INSERT OR REPLACE INTO indexes (name, generation) VALUES (?, ?)', index, generation);
}
