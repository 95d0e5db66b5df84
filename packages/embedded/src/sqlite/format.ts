import type { Connection } from './connection';
import { foreignFile, otherFormat } from './errors';

/** The letters `Scou`, in the header of the file. */
const APPLICATION_ID = 0x53636f75;

/** Covers the tables, the encoding of documents and values, and how text becomes words. See docs/formats.md. */
export const FORMAT = 2;

const CATALOG = `
  CREATE TABLE search.indexes (name TEXT PRIMARY KEY, generation INTEGER NOT NULL);
  CREATE TABLE search.generations (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    index_name TEXT NOT NULL,
    collection INTEGER NOT NULL,
    fields TEXT NOT NULL,
    slots TEXT NOT NULL,
    revision INTEGER NOT NULL DEFAULT 0,
    next TEXT NOT NULL DEFAULT 'null',
    UNIQUE (index_name, collection)
  );
  CREATE TABLE search.notes (
    index_name TEXT NOT NULL,
    kind TEXT NOT NULL,
    id TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (index_name, kind, id)
  );
  PRAGMA search.application_id = ${APPLICATION_ID};
  PRAGMA search.user_version = ${FORMAT};
`;

/** Format 1 kept only the fields at creation. Those that came later are known by their slots, and stay usable. */
const UPGRADE = `
  CREATE TEMP TABLE old AS SELECT number, index_name, fields, slots FROM search.generations;
  DROP TABLE search.indexes;
  DROP TABLE search.generations;
  DROP TABLE search.journal;
  ${CATALOG}
  INSERT INTO search.indexes SELECT index_name, number FROM temp.old;
  INSERT INTO search.generations (number, index_name, collection, slots, fields)
  SELECT number, index_name, 0, slots, (
    SELECT json_group_array(json(field)) FROM (
      SELECT value AS field FROM json_each(old.fields)
      UNION ALL
      SELECT DISTINCT json_object('name', slot.value ->> 'field') FROM json_each(old.slots) slot
      WHERE slot.value ->> 'field' NOT IN (SELECT value ->> 'name' FROM json_each(old.fields))
    )
  ) FROM temp.old;
  DROP TABLE temp.old;
`;

/** The format of a file that this version can use, which is 0 for an empty one. */
export function readFormat(db: Connection, path: string, isEmpty: () => boolean): number {
  if (db.value('PRAGMA search.application_id') !== APPLICATION_ID) {
    if (isEmpty()) return 0;
    throw foreignFile(path, "not a search file, and may be the application's own database");
  }
  if (db.value('PRAGMA search.user_version') === 1) return 1;
  checkFormat(db, path);
  return FORMAT;
}

/** Sets up an empty file, and upgrades one of format 1. Any other file is only read until it is known to be ours. */
export function adoptFile(db: Connection, path: string, isEmpty: () => boolean): void {
  if (db.transaction('DEFERRED', () => readFormat(db, path, isEmpty)) !== FORMAT) {
    db.transaction('IMMEDIATE', () => {
      const format = readFormat(db, path, isEmpty);
      if (format !== FORMAT) db.exec(format === 0 ? CATALOG : UPGRADE);
    });
  }
  // Last, so that a file of ours is never without its mark: switching to WAL writes a header.
  db.exec('PRAGMA search.journal_mode = WAL');
}

export function checkFormat(db: Connection, path: string): void {
  const format = db.value<number>('PRAGMA search.user_version');
  if (format !== FORMAT) throw otherFormat(path, format, FORMAT);
}
