import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from '../connection/connection';
import { missingCollection, unavailable } from '../errors';
import { pathOf, type Collection, type Collections } from '../storage/collections';
import { FORMAT, METADATA_KEY } from '../storage/format';

const POLL_MS = 50;

/**
 * Waits for the nodes of a cluster. A node applies the writes of each collection in order, and those of different
 * collections and of aliases side by side, so a change of an alias can overtake documents or be overtaken by a deletion.
 */
export class Cluster {
  readonly #connection: Connection;
  readonly #collections: Collections;
  readonly #timeout: number;

  constructor(connection: Connection, collections: Collections, timeout: number) {
    this.#connection = connection;
    this.#collections = collections;
    this.#timeout = timeout;
  }

  /** Until each node has all that was written to the collection. A marker in its metadata is seen by no search. */
  async hasDocuments(index: string, collection: string): Promise<void> {
    if (!this.#connection.isCluster) return;
    const held = await this.#collections.describe(collection);
    if (!held) throw missingCollection(index, collection);
    const [action, path, marker] = [`promote '${collection}'`, pathOf(collection), randomUUID()];
    const metadata = { ...held.metadata, [METADATA_KEY]: { format: FORMAT, ...held.metadata?.[METADATA_KEY], marker } };
    await this.#connection.json({ action, method: 'patch', path, body: { metadata } });
    await this.#until<Collection>(action, path, (seen) => seen?.metadata?.[METADATA_KEY]?.marker === marker);
  }

  /** Until the collection that the index's alias leads to passes the test on each node. */
  async leads(index: string, action: string, test: (collection: string | undefined) => boolean): Promise<void> {
    if (!this.#connection.isCluster) return;
    await this.#until<{ collection_name: string }>(action, `/aliases/${index}`, (seen) => test(seen?.collection_name));
  }

  /** A node that gives no answer serves no search either. */
  async #until<T extends object>(action: string, path: string, test: (seen: T | undefined) => boolean): Promise<void> {
    const deadline = Date.now() + this.#timeout;
    for (;;) {
      const answers = await this.#connection.fromEach<T>({ action, method: 'get', path });
      const behind = answers.filter(({ answer }) => !test(answer)).map(({ origin }) => origin);
      if (answers.length === 0) throw unavailable(action, 'no node answers');
      if (behind.length === 0) return;
      if (Date.now() >= deadline)
        throw unavailable(action, `${behind.join(' and ')} did not catch up within the timeout of ${this.#timeout} ms`);
      await sleep(POLL_MS);
    }
  }
}
