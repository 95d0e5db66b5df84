import { EngineError, type Filter, type Rejection, type SearchDocument } from '@scout/core';
import { show } from '@scout/core/internal';
import type { Collections } from './collections';
import type { Connection } from './connection';
import { encode, ID_RULE, isId } from './documents';
import { allow, malformed, NodeFailure, tooManyClauses, unavailable } from './errors';
import { compileFilter, fieldsIn } from './filter';
import { EXACT } from './format';
import { parseAnswer } from './json';
import type { Layout } from './layout';
import type { Searcher } from './search';

/** The most that a filter may take up in a URL. Common proxies refuse a request line from 8 kB. */
const MAX_FILTER_LENGTH = 3500;
const IDS_PER_ROUND = 250;

/** Imports and deletes documents, always through the alias. */
export class Writer {
  readonly #connection: Connection;
  readonly #collections: Collections;
  readonly #searcher: Searcher;

  constructor(connection: Connection, collections: Collections, searcher: Searcher) {
    this.#connection = connection;
    this.#collections = collections;
    this.#searcher = searcher;
  }

  async upsert(layout: Layout, documents: readonly SearchDocument[]): Promise<Rejection[]> {
    if (!this.#collections.wasChecked(layout.name)) await this.#collections.create(layout);
    const encoded = documents.map((document) => encode(layout, document));
    const lines = encoded.filter((line) => typeof line === 'string');

    let reasons = lines.length > 0 ? await this.#import(layout, lines) : [];
    if (!reasons) {
      await this.#collections.create(layout);
      reasons = await this.#import(layout, lines);
    }
    if (!reasons) throw unavailable(`import into '${layout.name}'`, 'the index was deleted as soon as it was created');

    let line = 0;
    return documents.flatMap(({ id }, at) => {
      const outcome = encoded[at];
      const reason = typeof outcome === 'string' ? reasons[line++] : outcome?.reason;
      return reason === undefined ? [] : { id, reason };
    });
  }

  async delete({ name }: Layout, ids: readonly string[]): Promise<void> {
    const bad = ids.findIndex((id) => !isId(id));
    if (bad >= 0) throw new EngineError(`Cannot delete ${show(ids[bad])} from '${name}'. ${ID_RULE}.`);
    // A lagging node may not know a new index yet, so the delete goes out whatever the check finds.
    if (ids.length > 0 && !this.#collections.wasChecked(name)) await this.#collections.check(name);
    for (const chunk of fitInUrls(ids)) await this.#remove(name, { filter_by: `id:[${chunk.join()}]` });
  }

  async deleteWhere(layout: Layout, filter: Filter): Promise<void> {
    const filterBy = compileFilter(layout, filter);
    if (typeof filterBy === 'boolean') return filterBy ? this.clear(layout) : undefined;
    await this.#collections.check(layout.name);
    await this.#collections.checkFilterable(layout.name, fieldsIn(filter));
    try {
      if (encodeURIComponent(filterBy).length > MAX_FILTER_LENGTH) await this.#deleteFound(layout, filterBy);
      else await this.#remove(layout.name, { filter_by: filterBy });
    } catch (error) {
      throw tooManyClauses(layout.name, error) ?? error;
    }
  }

  /** No digest is `0`, so the filter means the same to a server that does not know `truncate`. */
  async clear({ name }: Layout): Promise<void> {
    await this.#collections.check(name);
    await this.#remove(name, { truncate: true, filter_by: `${EXACT}:!=0` });
  }

  /** Gives for each line the reason why it was refused, if it was; or `undefined` if the index is gone. */
  #import({ name, schema }: Layout, lines: readonly string[]): Promise<(string | undefined)[] | undefined> {
    const action = `import into '${name}'`;
    const read = (body: string): (string | undefined)[] => {
      const answers = body.trimEnd().split('\n');
      if (answers.length !== lines.length) throw malformed();
      return answers.map((text) => {
        const { success, code, error } = parseAnswer<{ success?: unknown; code?: number; error?: unknown }>(text);
        if (success === true) return undefined;
        if (success !== false) throw malformed();
        const failure = this.#connection.failure(action, code ?? 400, error);
        if (failure instanceof NodeFailure) throw failure;
        return failure.reason;
      });
    };
    // Only a `string*` field asks for coercion, which would elsewhere store another value than the row has.
    const coerces = [...schema.fields, ...(schema.typesense?.fields ?? [])].some(({ type }) => type === 'string*');
    const query = { action: 'upsert', dirty_values: coerces ? 'coerce_or_reject' : 'reject' };
    const path = `/collections/${name}/documents/import`;
    return this.#connection
      .send({ action, method: 'post', path, query, body: lines.join('\n') }, read)
      .catch(allow(404));
  }

  async #remove(name: string, query: Record<string, string | boolean>): Promise<void> {
    const path = `/collections/${name}/documents`;
    const read = (body: string): void => {
      if (!('num_deleted' in parseAnswer(body))) throw malformed();
    };
    await this.#connection
      .send({ action: `delete from '${name}'`, method: 'delete', path, query }, read)
      .catch(allow(404));
  }

  /** A search takes its filter in the body, where any length will do. */
  async #deleteFound(layout: Layout, filterBy: string): Promise<void> {
    const parameters = { collection: layout.name, q: '*', filter_by: filterBy, filter_curated_hits: true };
    for (;;) {
      const { hits } = await this.#searcher.window(layout, { ...parameters, include_fields: 'id' }, 0, IDS_PER_ROUND);
      if (hits.length === 0) return;
      await this.delete(
        layout,
        hits.map((hit) => hit.document.id),
      );
    }
  }
}

function* fitInUrls(ids: readonly string[]): Generator<string[]> {
  let chunk: string[] = [];
  let length = 0;
  for (const id of ids) {
    const size = id.length + '%2C'.length;
    if (chunk.length > 0 && length + size > MAX_FILTER_LENGTH) {
      yield chunk;
      [chunk, length] = [[], 0];
    }
    chunk.push(id);
    length += size;
  }
  if (chunk.length > 0) yield chunk;
}
