import { EngineError, EngineUnavailableError, ScoutError } from '@scout/core';
import { show, toError } from '@scout/core/internal';

const SQLITE = {
  BUSY: 5,
  NOMEM: 7,
  READONLY: 8,
  IOERR: 10,
  CORRUPT: 11,
  FULL: 13,
  CANTOPEN: 14,
  PROTOCOL: 15,
  NOTADB: 26,
} as const;

export const NO_PATH = {
  message: "embedded(): the option 'path' has no value.",
  fix: "Set the environment variable that it comes from, or give a file, such as 'search.db'.",
} as const;

/** SQLite's primary result code, which each driver keeps under its own name. Errors of `node:fs` get one too. */
function resultCode(error: unknown): number {
  const { errcode, rawCode, syscall } = error as { errcode?: number; rawCode?: number; syscall?: string };
  if (syscall) return SQLITE.CANTOPEN;
  return (errcode ?? rawCode ?? 0) & 0xff;
}

/** A path in a message, in full however long it is. */
export function showPath(path: string): string {
  return JSON.stringify(path);
}

export function isLocked(error: unknown): boolean {
  return resultCode(error) === SQLITE.BUSY || resultCode(error) === SQLITE.PROTOCOL;
}

export function foreignFile(path: string, what: string): EngineError {
  return new EngineError(
    `The embedded engine cannot use ${showPath(path)}: it is ${what}. ` +
      "Give search a file of its own, such as embedded({ path: 'search.db' }).",
  );
}

export function otherFormat(path: string, found: number, known: number): EngineError {
  return new EngineError(
    `The search file ${showPath(path)} has format ${found}, and this version of mikro-orm-scout reads format ` +
      `${known}. Upgrade mikro-orm-scout, or delete the file and run scout:import.`,
  );
}

export function translate(path: string, cause: unknown): ScoutError {
  if (cause instanceof ScoutError) return cause;
  const file = `The search file ${showPath(path)}`;
  const { message } = toError(cause);
  switch (resultCode(cause)) {
    case SQLITE.BUSY:
    case SQLITE.PROTOCOL:
      return new EngineUnavailableError(`${file} stayed locked by another process for longer than 'busyTimeout'.`, {
        cause,
      });
    case SQLITE.FULL:
    case SQLITE.IOERR:
    case SQLITE.NOMEM:
      return new EngineUnavailableError(`${file} is out of reach: ${message}.`, { cause });
    case SQLITE.CANTOPEN:
    case SQLITE.READONLY:
      return new EngineError(
        `${file} cannot be opened for writing: ${show(message)}. ` +
          "The option 'path' must name a file in a folder that this process may write to.",
        { cause },
      );
    case SQLITE.NOTADB:
      return foreignFile(path, 'not a SQLite database');
    case SQLITE.CORRUPT:
      return new EngineError(`${file} is damaged. Delete it and run scout:import.`, { cause });
    default:
      return new EngineError(`The embedded engine failed on ${showPath(path)}: ${show(message)}.`, { cause });
  }
}
