import type { FieldSchema, IndexSchema } from '@scout/core';
import type { Connection } from '../sqlite/connection';

/**
 * One way in which one field is indexed. SQL knows it by its position alone, so no name ever needs quoting.
 * Slots are only ever added: processes with an old and a new mapping can then share an index.
 */
export interface Slot {
  readonly field: string;
  readonly kind: 'text' | 'value' | 'point';
}

/** The physical tables behind an index's name. */
export interface Generation {
  readonly number: number;
  readonly slots: readonly Slot[];
}

export function tablesOf({ number }: Pick<Generation, 'number'>): Record<'documents' | 'entries' | 'text', string> {
  return { documents: `documents_${number}`, entries: `entries_${number}`, text: `text_${number}` };
}

/** The position of a slot, or -1. */
export function findSlot(slots: readonly Slot[], field: string, kind: Slot['kind']): number {
  return slots.findIndex((slot) => slot.field === field && slot.kind === kind);
}

/** The slots that have a column in the full-text table, in the order of those columns. */
export function textColumns({ slots }: Generation): { field: string; column: string }[] {
  return slots.flatMap(({ field, kind }, position) => (kind === 'text' ? [{ field, column: `slot_${position}` }] : []));
}

export function missingSlots(slots: readonly Slot[], index: IndexSchema): Slot[] {
  return index.fields.flatMap(slotsFor).filter(({ field, kind }) => findSlot(slots, field, kind) < 0);
}

function slotsFor({ name: field, type, index, weight, filter, facet, sort }: FieldSchema): Slot[] {
  if (!index) return [];
  if (type === 'geopoint' || type === 'geopoint[]') return [{ field, kind: 'point' }];
  const slots: Slot[] = weight > 0 ? [{ field, kind: 'text' }] : [];
  return filter || facet || sort ? [...slots, { field, kind: 'value' }] : slots;
}

export function dropTables(db: Connection, generation: Pick<Generation, 'number'>): void {
  for (const table of Object.values(tablesOf(generation))) db.exec(`DROP TABLE IF EXISTS ${table}`);
}

/** Makes all the tables anew, empty. */
export function resetTables(db: Connection, generation: Generation): void {
  const { documents } = tablesOf(generation);
  db.exec(`
    DROP TABLE IF EXISTS ${documents};
    CREATE TABLE search.${documents} (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, body TEXT NOT NULL, unstored TEXT);
  `);
  resetDerivedTables(db, generation);
}

/** Makes anew, empty, the tables whose content follows from the documents and the slots. */
export function resetDerivedTables(db: Connection, generation: Generation): void {
  const { entries, text } = tablesOf(generation);
  db.exec(`
    DROP TABLE IF EXISTS ${entries};
    DROP TABLE IF EXISTS ${text};
    CREATE TABLE search.${entries} (
      document INTEGER NOT NULL, slot INTEGER NOT NULL, position INTEGER NOT NULL, value, extra,
      PRIMARY KEY (document, slot, position)
    ) WITHOUT ROWID;
    CREATE INDEX search.${entries}_by_value ON ${entries} (slot, value);
  `);
  const columns = textColumns(generation).map(({ column }) => column);
  // Words arrive folded and apart. The `ascii` tokenizer leaves them so, and is the same in every SQLite version.
  if (columns.length > 0)
    db.exec(`CREATE VIRTUAL TABLE search.${text} USING fts5(${columns.join(', ')}, tokenize = ascii)`);
}
