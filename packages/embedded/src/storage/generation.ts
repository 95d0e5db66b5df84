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

/** A field that a collection was given. One that came to a file of format 1 after its creation has only a name. */
export type StoredField = Pick<FieldSchema, 'name'> & Partial<FieldSchema>;

/** One set of the tables whose content follows from the documents and the slots. */
export interface Layout {
  readonly number: number;
  readonly revision: number;
  readonly slots: readonly Slot[];
}

/** The physical tables of one collection. */
export interface Generation extends Layout {
  readonly fields: readonly StoredField[];
  /** The next revision while it is being filled, with the number of the last document that it has reached. */
  readonly next: { readonly slots: readonly Slot[]; readonly after: number } | null;
}

type Numbers = Pick<Layout, 'number' | 'revision'>;

export function tablesOf({ number, revision }: Numbers): Record<'documents' | 'entries' | 'text', string> {
  const suffix = revision === 0 ? number : `${number}_${revision}`;
  return { documents: `documents_${number}`, entries: `entries_${suffix}`, text: `text_${suffix}` };
}

export function nextLayout({ number, revision }: Numbers, slots: readonly Slot[]): Layout {
  return { number, revision: revision + 1, slots };
}

/** The layouts that a write must keep up. */
export function layoutsOf(generation: Generation): Layout[] {
  return generation.next ? [generation, nextLayout(generation, generation.next.slots)] : [generation];
}

/** Native options are left out: they mean nothing here, and may hold the key of an embedding service. */
export function storedFields(index: IndexSchema): StoredField[] {
  return index.fields.map((field) => ({ ...field, typesense: undefined, vector: undefined, reference: undefined }));
}

/** The position of a slot, or -1. */
export function findSlot(slots: readonly Slot[], field: string, kind: Slot['kind']): number {
  return slots.findIndex((slot) => slot.field === field && slot.kind === kind);
}

/** The slots that have a column in the full-text table, in the order of those columns. */
export function textColumns({ slots }: Layout): { field: string; column: string }[] {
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

export function dropTables(db: Connection, generation: Numbers): void {
  db.exec(`DROP TABLE IF EXISTS ${tablesOf(generation).documents}`);
  dropDerivedTables(db, generation);
  dropDerivedTables(db, nextLayout(generation, []));
}

export function dropDerivedTables(db: Connection, layout: Numbers): void {
  const { entries, text } = tablesOf(layout);
  db.exec(`DROP TABLE IF EXISTS ${entries}; DROP TABLE IF EXISTS ${text}`);
}

/** Makes all the tables anew, empty. */
export function resetTables(db: Connection, generation: Generation): void {
  const { documents } = tablesOf(generation);
  db.exec(`
    DROP TABLE IF EXISTS ${documents};
    CREATE TABLE search.${documents} (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, body TEXT NOT NULL, unstored TEXT);
  `);
  for (const layout of layoutsOf(generation)) resetDerivedTables(db, layout);
}

export function resetDerivedTables(db: Connection, layout: Layout): void {
  const { entries, text } = tablesOf(layout);
  dropDerivedTables(db, layout);
  db.exec(`
    CREATE TABLE search.${entries} (
      document INTEGER NOT NULL, slot INTEGER NOT NULL, position INTEGER NOT NULL, value, extra,
      PRIMARY KEY (document, slot, position)
    ) WITHOUT ROWID;
    CREATE INDEX search.${entries}_by_value ON ${entries} (slot, value);
  `);
  const columns = textColumns(layout).map(({ column }) => column);
  // Words arrive folded and apart. The `ascii` tokenizer leaves them so, and is the same in every SQLite version.
  if (columns.length > 0)
    db.exec(`CREATE VIRTUAL TABLE search.${text} USING fts5(${columns.join(', ')}, tokenize = ascii)`);
}
