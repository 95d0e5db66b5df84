import { EngineError, EngineUnavailableError, type CollectionInfo } from '@scout/core';
import { show } from '@scout/core/internal';
import type { Connection } from '../connection/connection';
import { allow, foreignCollection, missingCollection, notAnAlias } from '../errors';
import type { Counters } from '../settings/counters';
import type { Relevance } from '../settings/relevance';
import { checkFormat, isGeneration, isOurs, pathOf, type Collection, type Collections } from '../storage/collections';
import { generationOf } from '../storage/format';
import { isUsersOwn, type Layout } from '../storage/layout';
import type { Cluster } from './cluster';
import { CounterRules } from './counter-rules';

interface Parts {
  readonly connection: Connection;
  readonly collections: Collections;
  readonly cluster: Cluster;
  readonly counters: Counters;
  readonly relevance: Relevance;
}

/** The numbered collections of an index, and the swap of its alias between them. Callers go via the leader. */
export class Generations {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async list(index: string): Promise<CollectionInfo[]> {
    const live = await this.#live(index);
    const all = await this.#parts.collections.all(`list the collections of '${index}'`);
    const number = ({ name }: Collection): number => generationOf(name, index) ?? 0;
    return all
      .filter((one) => isGeneration(one.name, index) && isOurs(one))
      .sort((a, b) => number(a) - number(b))
      .map(({ name, num_documents }) => ({ name, documents: num_documents, live: name === live?.name }));
  }

  async create(layout: Layout): Promise<boolean> {
    const { connection, collections } = this.#parts;
    const created = await collections.createBeside(layout);
    const live = created && !isUsersOwn(layout) && (await collections.describe(layout.name));
    if (live) {
      // A field costs nothing to add while the collection is empty.
      const rules = await CounterRules.of(connection, layout.name, live);
      if (rules.fields.length > 0) await rules.declareIn(await this.#existing(layout.name, layout.target));
    }
    return created;
  }

  async promote(layout: Layout, collection: string): Promise<void> {
    const { connection, collections, cluster, counters, relevance } = this.#parts;
    const [index, action] = [layout.name, `promote '${collection}'`];
    const next = await this.#existing(index, checkGeneration(index, collection));
    const live = await this.#live(index);
    const old = live?.name === collection ? undefined : live;
    const rules = old && (await CounterRules.of(connection, index, old));
    const copyCounters = async (): Promise<void> => {
      await counters.copyAll(layout, collection);
      await rules?.copyTo(collection);
    };

    await rules?.declareIn(next);
    await copyCounters();
    await relevance.carryOver(layout, old?.name, collection);
    await cluster.hasDocuments(index, collection);
    // The server would let the alias dangle.
    await this.#existing(index, collection);
    await collections.point(index, collection, action);
    await collections.check(index);

    await copyCounters();
    // The swap is made, and a node that is late with it still serves the old collection, which `discard` waits for.
    await cluster
      .leads(index, action, (seen) => seen === collection)
      .catch((error: unknown) => {
        if (!(error instanceof EngineUnavailableError)) throw error;
      });
  }

  async discard(index: string, collection: string): Promise<void> {
    const { connection, collections, cluster } = this.#parts;
    const held = await collections.describe(checkGeneration(index, collection));
    if (!held) return;
    if (held.name !== collection || !isOurs(held)) throw foreignCollection(collection, held.name);
    if ((await collections.aliasOf(index)) === collection)
      throw new EngineError(
        `'${collection}' is the live collection of '${index}', so it cannot be discarded. Promote another first.`,
      );
    const action = `discard '${collection}'`;
    await cluster.leads(index, action, (seen) => seen !== collection);
    await connection.json({ action, method: 'delete', path: pathOf(collection) }).catch(allow(404));
  }

  async #live(index: string): Promise<Collection | undefined> {
    const live = await this.#parts.collections.describe(index);
    if (live) checkFormat(index, live);
    if (live?.name === index) throw notAnAlias(index);
    return live;
  }

  async #existing(index: string, collection: string): Promise<Collection> {
    const held = await this.#parts.collections.describe(collection);
    if (held?.name !== collection) throw missingCollection(index, collection);
    checkFormat(collection, held);
    return held;
  }
}

function checkGeneration(index: string, collection: string): string {
  if (isGeneration(String(collection), index)) return collection;
  throw new EngineError(
    `${show(collection)} is no collection of '${index}'. Those are named '${index}@' and a number.`,
  );
}
