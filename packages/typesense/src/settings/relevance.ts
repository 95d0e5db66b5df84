import { EngineUnavailableError, UnsupportedError, type Curation, type IndexSettings } from '@scout/core';
import { pathOf, type Collections } from '../collections';
import type { Connection } from '../connection';
import { allow, Refusal } from '../errors';
import type { Layout } from '../layout';
import { dialectOf, type Call, type Dialect, type ItemKind } from './dialects';
import { countersName, identified, queriesName, QUERY_KINDS, SINCE } from './names';
import { withoutStopwords } from './stopwords';
import type { ServerVersion } from './version';

function curationItem({ query, match, tags, pin, hide }: Curation): object {
  return {
    rule: { query, match, ...(tags.length > 0 && { tags }) },
    includes: pin.map((id, at) => ({ id, position: at + 1 })),
    excludes: hide.map((id) => ({ id })),
    filter_curated_hits: true,
    remove_matched_tokens: false,
    stop_processing: false,
  };
}

function hasSettings({ synonyms, curations, analytics }: IndexSettings): boolean {
  return [synonyms?.length, curations?.length, analytics?.popular, analytics?.noHits].some(Boolean);
}

/** Keeps an index's synonyms, curations and analytics rules on the server as its mapping has them. */
export class Relevance {
  readonly #connection: Connection;
  readonly #collections: Collections;
  readonly #version: ServerVersion;
  readonly #applied = new WeakMap<Layout, Promise<void>>();

  constructor(connection: Connection, collections: Collections, version: ServerVersion) {
    this.#connection = connection;
    this.#collections = collections;
    this.#version = version;
  }

  /** For a write: applies the settings once in this process, and again when the collection is new. */
  async ensure(layout: Layout, collection: string, isNew: boolean): Promise<void> {
    if (!hasSettings(layout.schema)) return;
    await ((isNew ? undefined : this.#applied.get(layout)) ?? this.apply(layout, collection));
  }

  apply(layout: Layout, collection: string): Promise<void> {
    // A curation must match the text that searches send.
    const curations = layout.schema.curations?.map((curation) => ({
      ...curation,
      query: withoutStopwords(layout, curation.query),
    }));
    const applying = this.#bringUpToDate(layout.name, collection, { ...layout.schema, curations });
    this.#applied.set(layout, applying);
    applying.catch(() => this.#applied.delete(layout));
    return applying;
  }

  /** Removes what the engine keeps beside an index, before the index goes. */
  async remove(index: string, keepAnalytics: boolean): Promise<void> {
    const collection = await this.#collections.check(index).catch((error: unknown) => {
      // Somebody else's collection, or one of a newer format, is for `drop` to judge.
      if (error instanceof Refusal || error instanceof EngineUnavailableError) throw error;
      return null;
    });
    if (collection === null) return;
    if (collection) await this.#bringUpToDate(index, collection, {}, keepAnalytics);
    if (keepAnalytics) return;
    for (const name of [countersName(index), ...QUERY_KINDS.map((kind) => queriesName(index, kind))]) {
      await this.#caller(index)('delete', pathOf(name)).catch(allow(401, 404));
    }
  }

  async #bringUpToDate(index: string, collection: string, settings: IndexSettings, keepRules = false): Promise<void> {
    const { synonyms = [], curations = [], analytics } = settings;
    const call = this.#caller(index);
    const dialect = async (): Promise<Dialect> => dialectOf(await this.#version.major(), call);
    const setItems = async (kind: ItemKind, items: readonly object[]): Promise<void> => {
      const unique = new Map(items.map(identified).map((item) => [item.id, item]));
      await (await dialect()).setItems(kind, { index, collection }, [...unique.values()]);
    };
    if (curations.some(({ tags }) => tags.length > 0)) await this.#version.require('curation tags', SINCE);
    await tidily(synonyms.length, () => setItems('synonyms', synonyms));
    await tidily(curations.length, () => setItems('curations', curations.map(curationItem)));
    if (!keepRules)
      await tidily(analytics?.popular ?? analytics?.noHits, async () =>
        this.#setRules(call, await dialect(), index, analytics),
      );
  }

  async #setRules(call: Call, dialect: Dialect, index: string, analytics: IndexSettings['analytics']): Promise<void> {
    await this.#version.require('analytics', SINCE);
    const rules = await dialect.rules();
    for (const kind of QUERY_KINDS) {
      const [name, limit] = [queriesName(index, kind), analytics?.[kind]];
      const held = rules.find((rule) => rule.name === name);
      if (held?.params?.limit === limit) continue;
      if (limit === undefined) {
        await call('delete', `/analytics/rules/${name}`);
        continue;
      }
      const fields = [
        { name: 'q', type: 'string' },
        { name: 'count', type: 'int32' },
      ];
      await call('post', '/collections', { name, fields }).catch(allow(409));
      await call('put', `/analytics/rules/${name}`, dialect.ruleBody({ name, kind, index, limit }));
    }
  }

  #caller(index: string): Call {
    return (method, path, body) =>
      this.#connection.json({ action: `apply the settings of '${index}'`, method, path, body });
  }
}

/** With nothing declared there is only tidying up to do, which a narrow key or a server may refuse without harm. */
async function tidily(declared: number | undefined, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (declared || !(error instanceof Refusal || error instanceof UnsupportedError)) throw error;
  }
}
