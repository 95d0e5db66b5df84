import { setTimeout as sleep } from 'node:timers/promises';
import { EngineError, EngineUnavailableError, type SchemaChange } from '@scout/core';
import type { Connection } from '../connection/connection';
import { Refusal } from '../errors';
import { callerOf } from '../settings/call';
import type { Relevance } from '../settings/relevance';
import { pathOf, type Collection, type Collections } from '../storage/collections';
import type { Layout } from '../storage/layout';
import { planFor } from './plan';

interface Parts {
  readonly connection: Connection;
  readonly collections: Collections;
  readonly relevance: Relevance;
}

/** The server goes on with an update whose request has timed out, and takes no other meanwhile. */
const STILL_WORKING = /in progress|no answer within/;
/** Another process has made the change since the collection was read. */
const OVERTAKEN = /is already part of the schema|is not part of collection schema|already contains a `\.\*`/;
/** With pauses that double up to the longest, these come to about five minutes. */
const ATTEMPTS = 65;
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [50, 5000];
/** Each of these has taken a whole timeout, or shows a disagreement that waiting does not end. */
const SETBACKS = 10;

/** Compares the live collection of an index with its mapping, and alters it. Callers go via the leader. */
export class Migrator {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async compare(layout: Layout, { keepFields = false } = {}): Promise<SchemaChange[]> {
    const live = await this.#live(layout);
    if (!live) return [];
    return [...planFor(layout, live, keepFields).changes, ...(await this.#parts.relevance.compare(layout, live))];
  }

  async alter(layout: Layout, { keepFields }: { keepFields: boolean }): Promise<void> {
    for (let attempt = 1, setbacks = 0; ; attempt++) {
      try {
        return await this.#alter(layout, keepFields);
      } catch (error) {
        const isBusy = error instanceof EngineUnavailableError && STILL_WORKING.test(error.message);
        if (!isBusy && !(error instanceof Refusal && OVERTAKEN.test(error.reason))) throw explained(layout, error);
        if (!error.message.includes('in progress')) setbacks++;
        if (attempt === ATTEMPTS || setbacks === SETBACKS) throw error;
        await sleep(Math.min(FIRST_PAUSE_MS * 2 ** (attempt - 1), LONGEST_PAUSE_MS));
      }
    }
  }

  async #alter(layout: Layout, keepFields: boolean): Promise<void> {
    const { connection, collections, relevance } = this.#parts;
    const live = await this.#live(layout);
    if (!live) return;
    const call = callerOf(connection, `alter the index '${layout.name}'`);
    // The server tells updates apart by the name in the path, so it is never the alias.
    for (const patch of planFor(layout, live, keepFields).patches) await call('patch', pathOf(live.name), patch);
    await relevance.apply(layout, live.name);
    await collections.check(layout.name);
  }

  async #live({ name }: Layout): Promise<Collection | undefined> {
    const collection = await this.#parts.collections.check(name);
    return collection === undefined ? undefined : this.#parts.collections.describe(collection);
  }
}

/** Documents keep the values of a field that was removed, and of keys that were never declared. */
function explained({ name }: Layout, error: unknown): unknown {
  if (!(error instanceof Refusal) || !error.reason.includes('documents already stored')) return error;
  return new EngineError(
    `The documents of '${name}' hold values that do not fit a new field. Run \`scout:rebuild\`. ${error.reason}`,
  );
}
