import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { ConfigurationError, EngineUnavailableError } from '@scout/core';
import { Connection } from './connection';
import { isLocked, NO_PATH, translate } from './errors';
import { adoptFile, checkFormat } from './format';

export const MEMORY = ':memory:';

/** SQLite waits for a lock on the main thread, so it waits only this long at a time, and so does the pause after. */
const WAIT_MS = 10;

// Taken now, before an application's tests put fake timers in their place.
const [nextTurn, sleep] = [setImmediate, setTimeout];

/** Runs transactions on one file, which it opens when needed. */
export class Store {
  readonly path: string | undefined;
  readonly #busyTimeout: number;
  #open?: { db: Connection; inode: bigint | undefined };
  #closings = 0;

  constructor(path: string | undefined, busyTimeout: number) {
    this.path = path;
    this.#busyTimeout = busyTimeout;
  }

  read<T>(work: (db: Connection) => T): Promise<T> {
    return this.#transact('DEFERRED', work);
  }

  write<T>(work: (db: Connection) => T): Promise<T> {
    return this.#transact('IMMEDIATE', work);
  }

  /** Repeats a write while it gives true, with pauses in which a process that waits for the lock gets it. */
  async writeInSteps(step: (db: Connection) => boolean): Promise<void> {
    const closings = this.#closings;
    while (await this.#transact('IMMEDIATE', step, closings)) await sleep(1.5 * WAIT_MS);
  }

  close(): void {
    this.#closings++;
    if (this.path !== MEMORY) this.#disconnect();
  }

  async #transact<T>(
    mode: 'DEFERRED' | 'IMMEDIATE',
    work: (db: Connection) => T,
    closings = this.#closings,
  ): Promise<T> {
    const { path } = this;
    if (path === undefined) throw new ConfigurationError(`${NO_PATH.message} ${NO_PATH.fix}`);
    // Counted rather than read from the clock, which an application's tests may have stopped.
    for (let waited = 0; closings === this.#closings; waited += 2 * WAIT_MS) {
      try {
        const db = this.#connect(path);
        const result = db.transaction(mode, () => {
          checkFormat(db, path);
          return work(db);
        });
        // Both drivers are synchronous, so a loop of calls would starve timers, such as the heartbeat of a rebuild.
        return nextTurn(result);
      } catch (error) {
        if (!isLocked(error) || waited >= this.#busyTimeout) throw translate(path, error);
      }
      await sleep(WAIT_MS);
    }
    throw new EngineUnavailableError('The embedded engine was closed while a call waited for its turn.');
  }

  #connect(path: string): Connection {
    // A file that was deleted or replaced would go on taking writes that nobody else sees.
    if (this.#open && this.#open.inode !== this.#stat(path)?.ino) this.#disconnect();
    if (this.#open) return this.#open.db;

    if (path !== MEMORY) mkdirSync(dirname(path), { recursive: true });
    const db = new Connection(path, WAIT_MS);
    try {
      adoptFile(db, path, () => !this.#stat(path)?.size);
    } catch (error) {
      db.close();
      throw error;
    }
    this.#open = { db, inode: this.#stat(path)?.ino };
    return db;
  }

  #disconnect(): void {
    const open = this.#open;
    this.#open = undefined;
    open?.db.close();
  }

  #stat(path: string): { ino: bigint; size: bigint } | undefined {
    return path === MEMORY ? undefined : statSync(path, { bigint: true, throwIfNoEntry: false });
  }
}
