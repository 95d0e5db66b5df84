import { createRequire } from 'node:module';
import { EngineError } from '@scout/core';
import { toError } from '@scout/core/internal';

export type SqlValue = string | number | bigint | null;

export interface Statement {
  all(...values: SqlValue[]): unknown[];
  run(...values: SqlValue[]): { lastInsertRowid: number | bigint };
}

/** The part that `node:sqlite` and `libsql` have in common. */
export interface Database {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  close(): void;
}

type Driver = new (path: string) => Database;

/** Loads without `import()`, which a CommonJS Jest refuses. */
export function loadDriver(): Driver {
  const builtIn = process.getBuiltinModule('node:sqlite')?.DatabaseSync as Driver | undefined;
  if (builtIn && hasFts5(builtIn)) return builtIn;
  try {
    // In an application's CommonJS bundle, `import.meta` is empty.
    return createRequire(import.meta.url ?? __filename)('libsql') as Driver;
  } catch (error) {
    throw new EngineError(
      `The embedded engine needs SQLite with FTS5. Node ${process.versions.node} does not offer it here, and the ` +
        `package 'libsql' did not load (${toError(error).message.split('\n')[0]}). Run: npm install libsql`,
      { cause: error },
    );
  }
}

function hasFts5(Driver: Driver): boolean {
  const probe = new Driver(':memory:');
  try {
    probe.exec('CREATE VIRTUAL TABLE probe USING fts5(words)');
    return true;
  } catch {
    return false;
  } finally {
    probe.close();
  }
}
