import type { SearchRequest, SearchResult } from '@scout/core';
import { nothing, readPage, type Page } from './answers';
import type { Collections } from './collections';
import type { Connection } from './connection';
import { fieldMissedBy, missingField, Refusal, tooManyClauses } from './errors';
import { fieldsIn } from './filter';
import { GROUP_PREFIX, TWIN_PREFIX } from './format';
import { isDetected, type Layout } from './layout';
import { MAX_PER_PAGE, MAX_POSITION, pageSize } from './paging';
import { countParameters, invert, searchParameters, type Parameters } from './search-parameters';

type Found = Page & { total: number };

/** Runs searches, over as many pages as they need. */
export class Searcher {
  readonly #connection: Connection;
  readonly #collections: Collections;
  #curatedFlag: true | 1 = true;

  constructor(connection: Connection, collections: Collections) {
    this.#connection = connection;
    this.#collections = collections;
  }

  async search(layout: Layout, request: SearchRequest): Promise<SearchResult> {
    const { text, sort, offset, limit } = request;
    if (text === '' || sort.find((key) => key.field === '_score')?.direction !== 'asc') {
      return this.#search(layout, request);
    }
    // The server ignores `asc` on relevance, so the opposite order is read from its far end.
    const opposite = { ...request, sort: sort.map(invert) };
    const counted = await this.#search(layout, { ...opposite, limit: 0 });
    const end = counted.total - offset;
    if (end <= 0 || limit === 0) return counted;
    const start = Math.max(0, end - limit);
    const { hits, total, raw } = await this.#search(layout, { ...opposite, offset: start, limit: end - start });
    return { hits: hits.toReversed(), total, raw: { ...raw, hits: raw.hits.toReversed() } };
  }

  async #search(layout: Layout, request: SearchRequest, unseen: readonly string[] = []): Promise<Found> {
    const parameters = searchParameters(layout, request, unseen);
    if (!parameters) return { ...nothing(), total: 0 };
    await this.#collections.checkFilterable(layout.name, fieldsIn(request.filter));
    try {
      return await this.window(layout, parameters, request.offset, request.limit);
    } catch (error) {
      const name = fieldMissedBy(error)?.replace(TWIN_PREFIX, '').replace(GROUP_PREFIX, '');
      if (name === undefined) throw tooManyClauses(layout.name, error) ?? error;
      // A detected field does not exist until a document has it.
      const field = layout.fields.get(name);
      if (!field?.weight || !isDetected(field) || unseen.includes(name)) throw missingField(layout.name, name);
      return this.#search(layout, request, [...unseen, name]);
    }
  }

  async window(layout: Layout, parameters: Parameters, offset: number, limit: number): Promise<Found> {
    const end = Math.min(offset + limit, MAX_POSITION - MAX_PER_PAGE);
    const size = end > offset ? pageSize(offset, end) : 0;
    const pages: Page[] = [];
    let number = size && Math.floor(offset / size);
    let page: Page;
    do {
      // Past `limit_hits`, a million by default, pages are empty.
      const search = { ...parameters, page: ++number, per_page: size, limit_hits: MAX_POSITION };
      const count = parameters.group_by && pages.length === 0 ? [countParameters(search)] : [];
      page = await this.#fetch(layout, size === 0 && count.length > 0 ? count : [search, ...count]);
      pages.push(page);
    } while (size > 0 && page.hits.length >= size && number * size < Math.min(end, (pages[0] ?? page).raw.found));

    const start = size && offset % size;
    const cut = <T>(items: T[]): T[] => items.slice(start, start + (size && end - offset));
    const raw = { ...(pages[0] ?? page).raw, hits: cut(pages.flatMap((one) => one.raw.hits)) };
    return { hits: cut(pages.flatMap((one) => one.hits)), total: raw.found, raw };
  }

  async #fetch(layout: Layout, searches: readonly Parameters[]): Promise<Page> {
    const action = `search '${layout.name}'`;
    const flag = searches[0]?.filter_curated_hits && this.#curatedFlag;
    const body = { searches: searches.map((search) => ({ ...search, filter_curated_hits: flag })) };
    try {
      return await this.#connection.send({ action, method: 'post', path: '/multi_search', body }, (text) =>
        readPage(layout, searches, text, (status, reason) => this.#connection.failure(action, status, reason)),
      );
    } catch (error) {
      // An old server takes this flag only as a number, which a new one silently reads as false.
      if (flag !== true || !(error instanceof Refusal) || !error.reason.includes('`filter_curated_hits`')) throw error;
      this.#curatedFlag = 1;
      return this.#fetch(layout, searches);
    }
  }
}
