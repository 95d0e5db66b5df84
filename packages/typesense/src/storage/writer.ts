import {
  EngineError,
  type Filter,
  type Meter,
  type Rejection,
  type SearchDocument,
  type WriteObserver,
} from '@scout/core';
import { show } from '@scout/core/internal';
import type { Connection } from '../connection/connection';
import type { Request } from '../connection/node';
import { allow, malformed, missingCollection, tooManyClauses, unavailable, type Refusal } from '../errors';
import { compileFilter, fieldsIn } from '../filter/filter';
import { parseAnswer } from '../json';
import type { HandMadeCounts } from '../lifecycle/hand-made-counts';
import type { Searcher } from '../search/searcher';
import type { Counters } from '../settings/counters';
import type { Relevance } from '../settings/relevance';
import { pathOf, type Collections } from './collections';
import { encode, ID_RULE, isId } from './documents';
import { EXACT } from './format';
import { idFilters, MAX_FILTER_LENGTH } from './id-filters';
import { importLines } from './import';
import { isUsersOwn, type Layout } from './layout';

interface Extras {
  readonly counters: Counters;
  readonly handMade: HandMadeCounts;
  readonly relevance: Relevance;
}

/**
 * Imports and deletes documents. A write names the collection, and not its alias: when a server replays its log after
 * a restart, a write through an alias can overtake the creation of that alias and be lost. In a cluster,
 * all goes to the leader: a follower would not yet find what was written a moment ago.
 */
export class Writer {
  readonly #connection: Connection;
  readonly #collections: Collections;
  readonly #searcher: Searcher;
  readonly #extras: Extras;

  constructor(connection: Connection, collections: Collections, searcher: Searcher, extras: Extras) {
    this.#extras = extras;
    this.#connection = connection;
    this.#collections = collections;
    this.#searcher = searcher;
  }

  upsert(
    layout: Layout,
    documents: readonly SearchDocument[],
    meter?: Meter,
    observer?: WriteObserver,
  ): Promise<Rejection[]> {
    return this.#observed(observer, async () => {
      const { collection, rejections, isNew } = await this.#extras.counters.around(layout, documents, (counted) =>
        this.#upsert(layout, counted, meter, observer),
      );
      // Sets and rules are shared by an index's collections, so any other gets its settings when it is promoted.
      if (!layout.schema.collection) await this.#extras.relevance.ensure(layout, collection, isNew);
      return rejections;
    });
  }

  delete(layout: Layout, ids: readonly string[], observer?: WriteObserver): Promise<void> {
    return this.#observed(observer, () => this.#delete(layout, ids));
  }

  deleteWhere(layout: Layout, filter: Filter, observer?: WriteObserver): Promise<void> {
    return this.#observed(observer, () => this.#deleteWhere(layout, filter));
  }

  clear(layout: Layout): Promise<void> {
    return this.#connection.viaLeader(() => this.#clear(layout));
  }

  /** Writes that run side by side are not told apart, which costs only a look at their rows. */
  async #observed<T>(observer: WriteObserver | undefined, write: () => Promise<T>): Promise<T> {
    const before = this.#connection.unansweredWrites;
    const result = await this.#connection.viaLeader(write);
    if (this.#connection.unansweredWrites > before) observer?.unanswered?.();
    return result;
  }

  async #upsert(
    layout: Layout,
    documents: readonly SearchDocument[],
    meter: Meter | undefined,
    observer: WriteObserver | undefined,
  ): Promise<{ collection: string; rejections: Rejection[]; isNew: boolean }> {
    const existing = await this.#collections.resolve(layout.target, isUsersOwn(layout));
    const encoded = (await this.#extras.handMade.keep(layout, documents)).map((document) => encode(layout, document));
    const lines = encoded.filter((line) => typeof line === 'string');

    const direct = existing === undefined ? undefined : await this.#import(layout, existing, lines);
    if (!direct && layout.schema.collection) throw missingCollection(layout.name, layout.target);
    if (!direct) await observer?.creating?.();
    const collection = existing && direct ? existing : (await this.#collections.create(layout)).collection;
    const refusals = direct ?? (await this.#import(layout, collection, lines));
    if (!refusals) throw unavailable(`import into '${layout.name}'`, 'the index was deleted as soon as it was created');

    if (meter) for (const text of lines) meter.bytes += Buffer.byteLength(text) + 1;

    let line = 0;
    const rejections = documents.flatMap(({ id }, at) => {
      const outcome = encoded[at];
      const reason = (typeof outcome === 'string' ? refusals[line++] : outcome)?.reason;
      return reason === undefined ? [] : { id, reason };
    });
    return { collection, rejections, isNew: !direct };
  }

  async #delete(layout: Layout, ids: readonly string[]): Promise<void> {
    const bad = ids.findIndex((id) => !isId(id));
    if (bad >= 0) throw new EngineError(`Cannot delete ${show(ids[bad])} from '${layout.name}'. ${ID_RULE}.`);
    await this.#remove(layout, idFilters(ids));
  }

  async #deleteWhere(layout: Layout, filter: Filter): Promise<void> {
    const filterBy = compileFilter(layout, filter);
    if (typeof filterBy === 'boolean') return filterBy ? this.#clear(layout) : undefined;
    await this.#collections.check(layout.target, isUsersOwn(layout));
    await this.#collections.checkFilterable(layout.target, fieldsIn(filter), isUsersOwn(layout));
    try {
      // The server's own delete matches no prefix.
      if (filterBy.includes('*') || encodeURIComponent(filterBy).length > MAX_FILTER_LENGTH)
        await this.#deleteFound(layout, filterBy);
      else await this.#remove(layout, [{ filter_by: filterBy }]);
    } catch (error) {
      throw tooManyClauses(layout.name, error) ?? error;
    }
  }

  /** No digest is `0`, so the filter means the same to a server that does not know `truncate`. */
  async #clear(layout: Layout): Promise<void> {
    await this.#collections.check(layout.target, isUsersOwn(layout));
    await this.#remove(layout, [{ truncate: true, filter_by: `${EXACT}:!=0` }]);
  }

  /** Gives `undefined` if the collection is gone. */
  #import({ name, schema }: Layout, collection: string, lines: string[]): Promise<(Refusal | undefined)[] | undefined> {
    // Only a `string*` field asks for coercion, which would elsewhere store another value than the row has.
    const coerces = [...schema.fields, ...(schema.typesense?.fields ?? [])].some(({ type }) => type === 'string*');
    const query = { action: 'upsert', dirty_values: coerces ? 'coerce_or_reject' : 'reject' };
    const action = `import into '${name}'`;
    return importLines(this.#connection, { collection, action, query }, lines).catch(allow(404));
  }

  async #remove(layout: Layout, queries: readonly Request['query'][]): Promise<void> {
    if (queries.length === 0) return;
    const name = layout.target;
    const send = (collection: string, query: Request['query']): Promise<true | undefined> => {
      const request = { action: `delete from '${name}'`, path: `${pathOf(collection)}/documents`, query };
      return this.#connection.send({ ...request, method: 'delete' }, readDeletion).catch(allow(404));
    };
    const collection = await this.#collections.resolve(name, isUsersOwn(layout));
    for (const query of queries) {
      // A lagging node may not know of a new or replaced collection. Writes reach the leader, whose alias does.
      if (!(collection && (await send(collection, query))) && !(await send(name, query))) return;
    }
  }

  /** A search takes its filter in the body, where any length will do. */
  async #deleteFound(layout: Layout, filterBy: string): Promise<void> {
    for (;;) {
      const ids = await this.#searcher.someIds(layout, filterBy);
      if (ids.length === 0) return;
      await this.#delete(layout, ids);
    }
  }
}

function readDeletion(body: string): true {
  if (!('num_deleted' in parseAnswer(body))) throw malformed();
  return true;
}
