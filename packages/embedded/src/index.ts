import { resolve } from 'node:path';
import { ConfigurationError, type Engine } from '@scout/core';
import { checkOptions, is, type Rule } from '@scout/core/internal';
import { EmbeddedEngine } from './engine';
import { MEMORY, Store } from './sqlite/store';

export interface EmbeddedOptions {
  /**
   * A file for the search indexes alone, relative to the working directory. It is created on first use, with its
   * folders. With `':memory:'` the indexes last as long as the engine object.
   * Without a value, as from an environment variable that is not set, only the use of the engine fails.
   */
  path: string | undefined;
  /** How long a call waits for another process to finish writing, in milliseconds. 5,000 by default. */
  busyTimeout?: number;
}

const isPath: Rule = [
  (value) => typeof value === 'string' && /^(?!\w{2,}:\/\/)[^\0]*$/.test(value),
  "the path of a local file, or ':memory:'",
];

/**
 * A search engine that needs no server: SQLite FTS5, through `node:sqlite` or else the package `libsql`.
 *
 * @example
 * Scout.with({ engine: embedded({ path: 'var/search.db' }) });
 */
export function embedded(options: EmbeddedOptions): Engine {
  checkOptions('embedded()', options ?? {}, { path: isPath, busyTimeout: is.natural });
  if (!options || !('path' in options)) {
    throw new ConfigurationError(
      "embedded(): the option 'path' is missing. Give a file, such as 'search.db', or ':memory:'.",
    );
  }
  // An absolute path also keeps the drivers from reading it as a URL.
  const path = options.path === MEMORY ? MEMORY : options.path && resolve(options.path);
  return new EmbeddedEngine(new Store(path || undefined, options.busyTimeout ?? 5000));
}
