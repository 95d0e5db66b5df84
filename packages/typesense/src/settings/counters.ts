import { EngineError, type SearchDocument, type TrackedEvent } from '@scout/core';
import { show } from '@scout/core/internal';
import type { Connection } from '../connection/connection';
import { allow } from '../errors';
import { parseAnswer } from '../json';
import { pathOf, type Collections } from '../storage/collections';
import { ID_RULE, isId } from '../storage/documents';
import { idFilters } from '../storage/id-filters';
import { importLines } from '../storage/import';
import type { Layout } from '../storage/layout';
import { exported } from '../storage/scan';
import { countersName, SINCE } from './names';
import type { ServerVersion } from './version';

type Counts = Record<string, number>;

/** How often a document is brought up to a counter that keeps rising. Each later event does so again. */
const ROUNDS = 5;

/**
 * Counters live in a collection of their own, and documents hold copies, so that no save or rebuild can reset one.
 * The server's own counter rules keep them in the documents, allow one a collection on 29, and by default take five
 * events a minute from one address.
 */
export class Counters {
  readonly #connection: Connection;
  readonly #collections: Collections;
  readonly #version: ServerVersion;

  constructor(connection: Connection, collections: Collections, version: ServerVersion) {
    this.#connection = connection;
    this.#collections = collections;
    this.#version = version;
  }

  /** Has `write` store the documents with their counters. */
  async around<T extends { collection: string }>(
    layout: Layout,
    documents: readonly SearchDocument[],
    write: (documents: readonly SearchDocument[]) => Promise<T>,
  ): Promise<T> {
    if (!layout.schema.analytics?.counters.length) return write(documents);
    const counts = await this.#read(layout, documents.map(({ id }) => id).filter(isId));
    const written = await write(documents.map((document) => ({ ...document, ...counts.get(document.id) })));
    await this.#copy(layout, written.collection, [...counts.keys()], counts);
    return written;
  }

  async track(layout: Layout, { type, id }: { type: TrackedEvent; id: string }): Promise<void> {
    if (!isId(id)) throw new EngineError(`Cannot count an event for ${show(id)} in '${layout.name}'. ${ID_RULE}.`);
    await this.#version.require('counters', SINCE);
    const counters = layout.schema.analytics?.counters ?? [];
    const increment = Object.fromEntries(counters.map(({ field, weights }) => [field, weights[type] ?? 0]));
    const [name, action] = [countersName(layout.name), `count an event in '${layout.name}'`];
    const create = (): Promise<unknown> => {
      const body = { id, ...Object.fromEntries(counters.map(({ field }) => [field, 0])) };
      return this.#connection
        .json({ action, method: 'post', path: `${pathOf(name)}/documents`, body })
        .catch(allow(409));
    };
    await create().catch(async (error: unknown) => {
      allow(404)(error);
      // The server adds only to a field that it knows, and this pattern teaches it each counter as it comes.
      const body = { name, fields: [{ name: '.*', type: 'auto' }] };
      await this.#connection.json({ action, method: 'post', path: '/collections', body }).catch(allow(409));
      await create();
    });
    await updateCounts(this.#connection, name, [{ id, $operations: { increment } }]);
    // Looked up only now: a swap that this misses is followed by a copy that sees the increment.
    const collection = await this.#collections.resolve(layout.name);
    if (collection) await this.#copy(layout, collection, [id]);
  }

  /** Brings every document of a collection up to its counters. */
  async copyAll(layout: Layout, collection: string): Promise<void> {
    if (!layout.schema.analytics?.counters.length) return;
    for await (const batch of exported(this.#connection, countersName(layout.name))) {
      const ids = batch.map(({ id }) => id);
      await this.#copy(layout, collection, ids);
    }
  }

  /** Copies the counters into the documents until they are seen not to have moved, so the last copy is a current one. */
  async #copy(
    layout: Layout,
    collection: string,
    ids: readonly string[],
    written: ReadonlyMap<string, Counts> = new Map(),
  ): Promise<void> {
    for (let round = 0; round < ROUNDS && ids.length > 0; round++) {
      const now = await this.#read(layout, ids);
      const moved = [...now].filter(([id, counts]) => JSON.stringify(counts) !== JSON.stringify(written.get(id)));
      await updateCounts(
        this.#connection,
        collection,
        moved.map(([id, counts]) => ({ id, ...counts })),
      );
      [ids, written] = [moved.map(([id]) => id), now];
    }
  }

  async #read({ name, schema }: Layout, ids: readonly string[]): Promise<Map<string, Counts>> {
    const stored = new Map<unknown, Counts>();
    const [action, path] = [`read the counters of '${name}'`, `${pathOf(countersName(name))}/documents/export`];
    const read = (body: string): Counts[] =>
      body
        .split('\n')
        .filter(Boolean)
        .map(parseAnswer<Counts>);
    for (const query of idFilters(ids)) {
      const rows = await this.#connection.send({ action, method: 'get', path, query }, read).catch(allow(404));
      if (!rows) break;
      for (const row of rows) stored.set(row.id, row);
    }
    const fields = schema.analytics?.counters.map(({ field }) => field) ?? [];
    return new Map(
      ids.map((id) => [id, Object.fromEntries(fields.map((field) => [field, stored.get(id)?.[field] ?? 0]))]),
    );
  }
}

/** Passes over a document or a collection that is gone: the row gets its counters with its next document. */
export async function updateCounts(
  connection: Connection,
  collection: string,
  changes: readonly object[],
): Promise<void> {
  const request = { collection, action: `update the counters in '${collection}'`, query: { action: 'update' } };
  const lines = changes.map((change) => JSON.stringify(change));
  const refusals = await importLines(connection, request, lines).catch(allow(404));
  const refusal = refusals?.find((one) => one && one.status !== 404);
  if (refusal) throw refusal;
}
