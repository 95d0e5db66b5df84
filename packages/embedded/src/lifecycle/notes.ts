import type { Notes } from '@scout/core';
import type { Store } from '../sqlite/store';

const OF_KIND = 'FROM notes WHERE index_name = ? AND kind = ?';
const INTO = 'INTO notes (index_name, kind, id, value) VALUES (?, ?, ?, ?)';

/** Values are stored as JSON, because the drivers cut text at a NUL. */
export class EmbeddedNotes implements Notes {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  async get(index: string, kind: string, id: string): Promise<string | undefined> {
    const sql = `SELECT value ${OF_KIND} AND id = ?`;
    const value = await this.#store.read((db) => db.value<string | undefined>(sql, index, kind, id));
    return value === undefined ? undefined : (JSON.parse(value) as string);
  }

  async list(index: string, kind: string, limit: number): Promise<Map<string, string>> {
    const sql = `SELECT id, value ${OF_KIND} ORDER BY id LIMIT ?`;
    const rows = await this.#store.read((db) => db.all<{ id: string; value: string }>(sql, index, kind, limit));
    return new Map(rows.map(({ id, value }) => [id, JSON.parse(value) as string]));
  }

  add(index: string, kind: string, id: string, value: string): Promise<boolean> {
    const sql = `INSERT OR IGNORE ${INTO} RETURNING 1`;
    return this.#store.write((db) => db.all(sql, index, kind, id, JSON.stringify(value)).length > 0);
  }

  put(index: string, kind: string, notes: ReadonlyMap<string, string>): Promise<void> {
    return this.#store.write((db) => {
      for (const [id, value] of notes) db.run(`INSERT OR REPLACE ${INTO}`, index, kind, id, JSON.stringify(value));
    });
  }

  delete(index: string, kind: string, ids: readonly string[]): Promise<void> {
    return this.#store.write((db) => {
      for (const id of ids) db.run(`DELETE ${OF_KIND} AND id = ?`, index, kind, id);
    });
  }
}
