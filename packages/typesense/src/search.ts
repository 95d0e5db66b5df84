import type { EngineHit, SearchDocument, SearchRequest, SearchResult } from '@scout/core';
import type { Collections } from './collections';
import type { Connection } from './connection';
import { decode } from './documents';
import { fieldMissedBy, malformed, missingField, NodeFailure, Refusal, tooManyClauses } from './errors';
import { fieldsIn } from './filter';
import { TWIN_PREFIX } from './format';
import { holdsWideNumber, parseAnswer, parseExact } from './json';
import { isDetected, type Layout } from './layout';
import { MAX_PER_PAGE, MAX_POSITION, pageSize } from './paging';
import { invert, searchParameters, type Parameters } from './search-parameters';

interface Result {
  found: number;
  hits: { document: SearchDocument; text_match?: number; hybrid_search_info?: { rank_fusion_score: number } }[];
  search_cutoff?: boolean;
  code?: number;
  error?: string;
}

interface Page {
  raw: Result;
  hits: EngineHit[];
}

type Found = Page & { total: number };

const nothing = (): Page => ({ raw: { found: 0, hits: [] }, hits: [] });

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
      const name = fieldMissedBy(error)?.replace(TWIN_PREFIX, '');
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
      page = await this.#fetch(layout, { ...parameters, page: ++number, per_page: size, limit_hits: MAX_POSITION });
      pages.push(page);
    } while (size > 0 && page.hits.length >= size && number * size < Math.min(end, page.raw.found));

    const start = size && offset % size;
    const cut = <T>(items: T[]): T[] => items.slice(start, start + (size && end - offset));
    const raw = { ...(pages[0] ?? page).raw, hits: cut(pages.flatMap((one) => one.raw.hits)) };
    return { hits: cut(pages.flatMap((one) => one.hits)), total: raw.found, raw };
  }

  async #fetch(layout: Layout, parameters: Parameters): Promise<Page> {
    const action = `search '${layout.name}'`;
    const flag = parameters.filter_curated_hits && this.#curatedFlag;
    const body = { searches: [{ ...parameters, filter_curated_hits: flag }] };
    try {
      return await this.#connection.send({ action, method: 'post', path: '/multi_search', body }, (text) =>
        this.#read(layout, action, text),
      );
    } catch (error) {
      // An old server takes this flag only as a number, which a new one silently reads as false.
      if (flag !== true || !(error instanceof Refusal) || !error.reason.includes('`filter_curated_hits`')) throw error;
      this.#curatedFlag = 1;
      return this.#fetch(layout, parameters);
    }
  }

  /** A search that failed is still an HTTP 200. */
  #read(layout: Layout, action: string, text: string): Page {
    const raw = parseAnswer<{ results?: Result[] }>(text).results?.[0];
    if (raw?.code === 404 && /^(collection\b.*)?not found\.?$/i.test(raw.error ?? '')) return nothing();
    if (raw?.error !== undefined) throw this.#connection.failure(action, raw.code ?? 500, raw.error);
    if (typeof raw?.found !== 'number' || !Array.isArray(raw.hits)) throw malformed();
    if (raw.search_cutoff) throw new NodeFailure('the server ran out of time and cut the search short');

    // `raw` keeps plain numbers, as the official client gives them, so that it can be serialised.
    const plain = raw.hits.map((hit) => decode(layout, hit.document));
    const exact = plain.some(holdsWideNumber) && parseExact<{ results: [Result] }>(text).results[0].hits;
    const documents = exact ? exact.map((hit) => decode(layout, hit.document)) : plain;
    const hits = raw.hits.map((hit, at) => ({
      document: documents[at] as SearchDocument,
      score: hit.hybrid_search_info?.rank_fusion_score ?? hit.text_match,
    }));
    return { raw, hits };
  }
}
