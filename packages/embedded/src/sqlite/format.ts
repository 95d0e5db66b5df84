import type { Connection } from './connection';
import { foreignFile, otherFormat } from './errors';

/** The letters `Scou`, in the header of the file. */
const APPLICATION_ID = 0x53636f75;

/** Covers the tables, the encoding of documents and values, and how text becomes words. See docs/embedded.md. */
const FORMAT = 1;

const CATALOG = `
  CREATE TABLE search.indexes (
    name TEXT PRIMARY KEY,
    generation INTEGER NOT NULL,
    metadata TEXT NOT NULL DEFAULT '{}'
  );
  CREATE TABLE search.generations (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    index_name TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    fields TEXT NOT NULL,
    slots TEXT NOT NULL,
    metadata TEXT NOT NULL DEFAULT '{}'
  );
  CREATE TABLE search.journal (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    generation INTEGER NOT NULL,
    entry TEXT NOT NULL
  );
  PRAGMA search.application_id = ${APPLICATION_ID};
  PRAGMA search.user_version = ${FORMAT};
`;

/** Sets up an empty file. Any other file is only read until it is known to be ours. */
export function adoptFile(db: Connection, path: string, isEmpty: () => boolean): void {
  const isNew = (): boolean => {
    if (db.value('PRAGMA search.application_id') === APPLICATION_ID) return false;
    if (isEmpty()) return true;
    throw foreignFile(path, "not a search file, and may be the application's own database");
  };
  if (db.transaction('DEFERRED', isNew)) {
    db.transaction('IMMEDIATE', () => {
      if (isNew()) db.exec(CATALOG);
    });
  }
  checkFormat(db, path);
  // Last, so that a file of ours is never without its mark: switching to WAL writes a header.
  db.exec('PRAGMA search.journal_mode = WAL');
}

export function checkFormat(db: Connection, path: string): void {
  const format = db.value<number>('PRAGMA search.user_version');
  if (format !== FORMAT) throw otherFormat(path, format, FORMAT);
}
