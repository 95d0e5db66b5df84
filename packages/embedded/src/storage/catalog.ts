import type { IndexSchema } from '@scout/core';
import type { Connection } from '../sqlite/connection';
import { deriveAll } from './documents';
import { dropTables, missingSlots, resetTables, type Generation, type Slot } from './generation';

export function listIndexes(db: Connection): string[] {
  return db.all<{ name: string }>('SELECT name FROM indexes ORDER BY name').map(({ name }) => name);
}

/** The generation that a name points to now. */
export function findGeneration(db: Connection, name: string): Generation | undefined {
  const [row] = db.all<{ number: number; slots: string }>(
    'SELECT number, slots FROM indexes JOIN generations ON number = generation WHERE name = ?',
    name,
  );
  return row && { number: row.number, slots: JSON.parse(row.slots) as Slot[] };
}

/** Finds the generation, and indexes from its stored documents whatever the mapping has gained. */
export function prepareGeneration(db: Connection, index: IndexSchema): Generation | undefined {
  const found = findGeneration(db, index.name);
  const missing = found ? missingSlots(found.slots, index) : [];
  if (!found || missing.length === 0) return found;
  const generation = { number: found.number, slots: [...found.slots, ...missing] };
  db.run('UPDATE generations SET slots = ? WHERE number = ?', JSON.stringify(generation.slots), generation.number);
  deriveAll(db, generation);
  return generation;
}

export function createIndex(db: Connection, index: IndexSchema): Generation {
  const slots = missingSlots([], index);
  const number = db.insert(
    'INSERT INTO generations (index_name, created_at, fields, slots) VALUES (?, ?, ?, ?)',
    index.name,
    Date.now(),
    // Native options are left out: they mean nothing here, and may hold the key of an embedding service.
    JSON.stringify(index.fields.map((field) => ({ ...field, typesense: undefined }))),
    JSON.stringify(slots),
  );
  db.run('INSERT INTO indexes (name, generation) VALUES (?, ?)', index.name, number);
  resetTables(db, { number, slots });
  return { number, slots };
}

/** Removes the name and all its generations. */
export function dropIndex(db: Connection, name: string): boolean {
  const generations = db.all<{ number: number }>('DELETE FROM generations WHERE index_name = ? RETURNING number', name);
  for (const generation of generations) {
    dropTables(db, generation);
    db.run('DELETE FROM journal WHERE generation = ?', generation.number);
  }
  return db.all('DELETE FROM indexes WHERE name = ? RETURNING name', name).length > 0;
}
