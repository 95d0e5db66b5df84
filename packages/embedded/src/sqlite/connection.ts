import { loadDriver, type Database, type SqlValue, type Statement } from './driver';

const CACHED_STATEMENTS = 200;

export interface TracedStatement {
  readonly sql: string;
  readonly parameters: readonly SqlValue[];
}

/**
 * An open file, known to SQL as `search`. It is attached to an empty database because `libsql` closes a database only
 * once its statements have been garbage collected, whereas detaching lets go of the file at once.
 */
export class Connection {
  readonly #database: Database;
  readonly #statements = new Map<string, Statement>();
  #trace: TracedStatement[] | undefined;

  constructor(path: string, busyTimeout: number) {
    this.#database = new (loadDriver())(':memory:');
    try {
      this.exec(`PRAGMA busy_timeout = ${busyTimeout}`);
      this.run('ATTACH ? AS search', path);
    } catch (error) {
      this.#database.close();
      throw error;
    }
  }

  exec(sql: string): void {
    this.#database.exec(sql);
  }

  run(sql: string, ...values: SqlValue[]): void {
    this.#prepare(sql, values).run(...values);
  }

  /** Gives the new row's number. */
  insert(sql: string, ...values: SqlValue[]): number {
    return Number(this.#prepare(sql, values).run(...values).lastInsertRowid);
  }

  all<Row>(sql: string, ...values: SqlValue[]): Row[] {
    return this.#prepare(sql, values).all(...values) as Row[];
  }

  /** The first column of the one row that the statement gives. */
  value<T>(sql: string, ...values: SqlValue[]): T {
    return Object.values(this.all<object>(sql, ...values)[0] ?? {})[0] as T;
  }

  /** The prepared statements that `work` runs. */
  trace(work: () => unknown): TracedStatement[] {
    this.#trace = [];
    try {
      work();
      return this.#trace;
    } finally {
      this.#trace = undefined;
    }
  }

  transaction<T>(mode: 'DEFERRED' | 'IMMEDIATE', work: () => T): T {
    this.exec(`BEGIN ${mode}`);
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } catch (error) {
      // `libsql` does not reset a statement that failed.
      this.#statements.clear();
      try {
        this.exec('ROLLBACK');
      } catch {
        // After some errors, such as a full disk, SQLite has rolled back already.
      }
      throw error;
    }
  }

  close(): void {
    this.#statements.clear();
    try {
      this.exec('DETACH search');
    } finally {
      this.#database.close();
    }
  }

  #prepare(sql: string, parameters: readonly SqlValue[]): Statement {
    this.#trace?.push({ sql, parameters });
    let statement = this.#statements.get(sql);
    if (!statement) {
      if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
      statement = this.#database.prepare(sql);
      this.#statements.set(sql, statement);
    }
    return statement;
  }
}
