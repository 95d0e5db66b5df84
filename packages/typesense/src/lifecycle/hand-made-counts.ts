import type { SearchDocument } from '@scout/core';
import type { Connection } from '../connection/connection';
import type { Collection, Collections } from '../storage/collections';
import { isHidden } from '../storage/format';
import type { Layout } from '../storage/layout';
import { CounterRules } from './counter-rules';
import { readStored } from './stored';

/** Keeps what the server's counter rules have counted in fields that the mapping lacks, which an upsert would wipe. */
export class HandMadeCounts {
  readonly #connection: Connection;
  readonly #collections: Collections;
  /** The rules are read again whenever the collection's schema is. */
  readonly #filled = new WeakMap<Collection, string[]>();

  constructor(connection: Connection, collections: Collections) {
    this.#connection = connection;
    this.#collections = collections;
  }

  /** The fields, of the collection that was just resolved. It costs no request unless that has an unmapped number. */
  async fields(layout: Layout): Promise<string[]> {
    const held = this.#collections.lastSeen(layout.target);
    const unmapped = held?.fields
      .filter(({ name, type }) => /^(int32|int64|float)$/.test(type) && !isHidden(name) && !layout.fields.has(name))
      .map(({ name }) => name);
    if (!held || !unmapped?.length) return [];
    const filled =
      this.#filled.get(held) ??
      (await CounterRules.of(this.#connection, layout.name, held)).fields.map(({ name }) => name);
    this.#filled.set(held, filled);
    return unmapped.filter((name) => filled.includes(name));
  }

  /** Gives the documents the counts of those that they are about to replace. */
  async keep(layout: Layout, documents: readonly SearchDocument[]): Promise<readonly SearchDocument[]> {
    const fields = await this.fields(layout);
    if (fields.length === 0) return documents;
    const ids = documents.map(({ id }) => id);
    const held = new Map((await readStored(this.#connection, layout.target, 'id', ids)).map((one) => [one.id, one]));
    return documents.map((document) => {
      const counts = Object.entries(held.get(document.id) ?? {}).filter(([name]) => fields.includes(name));
      return { ...Object.fromEntries(counts), ...document };
    });
  }
}
