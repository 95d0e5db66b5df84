import { QueryError, type Explanation, type SearchRequest, type SearchResult, type UnionResult } from '@scout/core';
import { Client } from 'typesense';
import type { Connection } from '../connection/connection';
import { fieldMissedBy, missingField, Refusal, tooManyClauses } from '../errors';
import { fieldsIn, joinsIn, leavesOf } from '../filter/filter';
import type { Settings } from '../options';
import type { ServerVersion } from '../settings/version';
import type { Collections } from '../storage/collections';
import { ownerOf } from '../storage/format';
import { isDetected, isUsersOwn, type Layout } from '../storage/layout';
import { checkJoined } from './joins';
import { explanation } from './explain';
import { MAX_PER_PAGE, type Window } from './paging';
import { MAX_CANDIDATES } from './parameters';
import { makePlan, type Plan, type Search } from './plan';
import { openingOf, readWindow, runPlan } from './run';
import { Transport, type Send } from './transport';
import { checkUnionPlan, merge, unionSearches } from './union';

/** Runs searches, and tells what went wrong in the caller's terms. */
export class Searcher {
  readonly #transport: Transport;
  readonly #collections: Collections;
  readonly #version: ServerVersion;
  readonly #settings: Settings;
  #client: Client | undefined;

  constructor(connection: Connection, collections: Collections, version: ServerVersion, settings: Settings) {
    this.#transport = new Transport(connection);
    this.#collections = collections;
    this.#version = version;
    this.#settings = settings;
  }

  search(layout: Layout, request: SearchRequest): Promise<SearchResult> {
    return this.#search({ layout, request }, this.#transport.send);
  }

  searchMany(searches: readonly Search[]): Promise<(SearchResult | Error)[]> {
    return this.#transport.together(searches.map((search) => (send: Send) => this.#search(search, send)));
  }

  async union(searches: readonly Search[], window: Window): Promise<UnionResult> {
    const outcomes = await this.#transport.together(
      unionSearches(searches, window).map((search) => (send: Send) => this.#search(search, send, checkUnionPlan)),
    );
    const results = outcomes.map((outcome) => {
      if ('hits' in outcome) return outcome;
      throw outcome;
    });
    return merge(searches, results, window);
  }

  async explain(layout: Layout, request: SearchRequest): Promise<Explanation> {
    const { searches } = openingOf(await this.#plan({ layout, request }, []));
    const { nearestUrl, urls } = this.#settings;
    return explanation(nearestUrl ?? (urls[0] as string), this.#transport.body(searches));
  }

  /** The ids of one page of the documents that pass a filter in Typesense's terms. */
  async someIds(layout: Layout, filterBy: string): Promise<string[]> {
    const parameters = {
      collection: layout.target,
      q: '*',
      filter_by: filterBy,
      filter_curated_hits: true,
      max_filter_by_candidates: MAX_CANDIDATES,
      include_fields: 'id',
    };
    const rows = await readWindow({ layout }, parameters, { offset: 0, limit: MAX_PER_PAGE }, this.#transport.send);
    return rows.flatMap(({ hits }) => hits.map(({ document }) => document.id));
  }

  async #search(
    search: Search,
    send: Send,
    check?: (plan: Plan) => void,
    unseen: string[] = [],
  ): Promise<SearchResult> {
    const { layout } = search;
    const plan = await this.#plan(search, unseen);
    check?.(plan);
    if (!plan.isVoid)
      await this.#collections.checkFilterable(layout.target, filtersOf(search).flatMap(fieldsIn), isUsersOwn(layout));
    const joins = plan.isVoid ? [] : joinsIn(search.request.filter);
    for (const { index, filter } of joins) await this.#collections.checkFilterable(index.name, fieldsIn(filter));
    const checkJoins = async (): Promise<void> => {
      for (const { index } of joins) await checkJoined(this.#collections, layout.schema, index);
    };
    try {
      const result = await runPlan(plan, send);
      if (result.total === 0) await checkJoins();
      return result;
    } catch (error) {
      // A document that is not in the index, or has no vector, has no neighbours.
      if (error instanceof Refusal && /^Document (id )?referenced in vector query/.test(error.reason)) {
        return runPlan({ ...plan, isVoid: true }, send);
      }
      if (
        error instanceof Refusal &&
        joins.length > 0 &&
        /^Referenced collection|No reference field/.test(error.reason)
      ) {
        await checkJoins();
        if (error.reason.includes('not found')) return runPlan({ ...plan, isVoid: true }, send);
      }
      const missed = fieldMissedBy(error);
      const field = missed === undefined ? undefined : layout.fields.get(ownerOf(missed));
      // A detected field does not exist until a document has it.
      if (field?.weight && isDetected(field) && !unseen.includes(field.name)) {
        return this.#search(search, send, check, [...unseen, field.name]);
      }
      throw field && (field.name !== missed || !isHandWritten(search))
        ? missingField(layout.name, field.name)
        : blame(search, error);
    }
  }

  #plan(search: Search, unseen: readonly string[]): Promise<Plan> {
    return makePlan(search, { version: this.#version, client: () => this.#openClient(), unseen });
  }

  #openClient(): Client {
    const { client, urls, nearestUrl, timeout } = this.#settings;
    return (this.#client ??= new Client({
      ...client,
      nodes: urls.map((url) => ({ url })),
      nearestNode: nearestUrl === undefined ? undefined : { url: nearestUrl },
      connectionTimeoutSeconds: timeout / 1000,
    }));
  }
}

function filtersOf({ request }: Search): SearchRequest['filter'][] {
  return [request.filter, ...(request.facets ?? []).map((facet) => facet.filter)];
}

function isHandWritten(search: Search): boolean {
  const leaves = filtersOf(search).flatMap(leavesOf);
  return Boolean(search.request.native?.length) || leaves.some(({ op }) => op === 'raw');
}

/** What only the server can check is still the caller's mistake: raw text, a polygon, the size of a vector. */
function blame(search: Search, error: unknown): unknown {
  const { name } = search.layout;
  const clauses = tooManyClauses(name, error);
  if (clauses || !(error instanceof Refusal) || (error.status !== 400 && error.status !== 404)) return clauses ?? error;
  const isTheirs = isHandWritten(search) || /polygon|vector query|dimensions/i.test(error.reason);
  return isTheirs ? new QueryError(`${name}: Typesense refused the search: ${error.reason}`) : error;
}
