import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Finding } from '@scout/core';
import { toError } from '@scout/core/internal';
import { Connection } from './connection';
import { NO_PATH, showPath, translate } from './errors';
import { FORMAT, readFormat } from './format';
import { MEMORY } from './store';

const OWN_FILE = "Give the option 'path' a file for search alone, such as 'var/search.db', and run scout:import.";

/** Looks at the file without creating or upgrading it. */
export function diagnose(path: string | undefined): Finding[] {
  const driver = attempt('driver', 'Use Node 24, or run: npm install libsql', () => {
    const version = look(MEMORY, (db) => db.value<string>('SELECT sqlite_version()'));
    return `SQLite ${version} with FTS5 is loaded.`;
  });
  if (path === undefined) return [driver, { level: 'error', check: 'file', ...NO_PATH }];
  if (path === MEMORY) {
    const message = 'The indexes are in memory: they end with the process, and no other process sees them.';
    return [driver, { level: 'warning', check: 'file', message, fix: OWN_FILE }];
  }
  const file = attempt('file', OWN_FILE, () => describeFile(path));
  if (file.level !== 'ok') return [driver, file];
  const writable = attempt('writable', "Let this process write to the file and its folder, or change 'path'.", () => {
    for (const item of [dirname(path), path, `${path}-wal`, `${path}-shm`]) accessSync(nearest(item), constants.W_OK);
    return 'This process may write to the file and its folder.';
  });
  if (driver.level !== 'ok' || !existsSync(path)) return [driver, file, writable];
  const fix = `If a newer mikro-orm-scout wrote the file, upgrade. Otherwise: ${OWN_FILE}`;
  return [driver, file, attempt('format', fix, () => describeFormat(path)), writable];
}

function attempt(check: string, fix: string, work: () => string): Finding {
  try {
    return { level: 'ok', check, message: work() };
  } catch (error) {
    return { level: 'error', check, message: toError(error).message, fix };
  }
}

function describeFile(path: string): string {
  const found = nearest(path);
  const stats = statSync(found);
  if (found === path && stats.isFile()) return `${showPath(path)} has ${stats.size.toLocaleString('en')} bytes.`;
  if (found !== path && stats.isDirectory()) return `${showPath(path)} will be created on first use.`;
  throw new Error(`${showPath(found)} is not a ${found === path ? 'file' : 'folder'}.`);
}

function describeFormat(path: string): string {
  const format = look(path, (db) => readFormat(db, path, () => statSync(path).size === 0));
  if (format === FORMAT) return `The file has format ${FORMAT}.`;
  return `The file ${format ? `has format ${format}` : 'is empty'}, and gets format ${FORMAT} on first use.`;
}

function look<T>(path: string, work: (db: Connection) => T): T {
  let db: Connection | undefined;
  try {
    db = new Connection(path, 1000);
    return work(db);
  } catch (error) {
    throw translate(path, error);
  } finally {
    db?.close();
  }
}

/** The path, or else the nearest folder above it that exists. */
function nearest(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearest(dirname(path));
}
