import { EngineUnavailableError, UnsupportedError, type IndexSettings, type SchemaChange } from '@scout/core';
import type { Connection } from '../connection/connection';
import { allow, Refusal } from '../errors';
import { pathOf, type Collection, type Collections } from '../storage/collections';
import { METADATA_KEY } from '../storage/format';
import type { Layout } from '../storage/layout';
import { callerOf, type Call } from './call';
import { hasSettings, itemsOf, recordsQueries } from './declared';
import {
  dialectBehind,
  dialectOf,
  ITEM_KINDS,
  linksOf,
  SET_ROUTES,
  type Dialect,
  type ItemKind,
  type Target,
} from './dialects';
import { countersName, queriesName, QUERY_KINDS, SINCE } from './names';
import { compareRules, moveRules, setRules } from './rules';
import type { ServerVersion } from './version';

/** Keeps an index's synonyms, curations and analytics rules on the server as its mapping has them. */
export class Relevance {
  readonly #connection: Connection;
  readonly #collections: Collections;
  readonly #version: ServerVersion;
  readonly #ensured = new WeakMap<Layout, Promise<void>>();
  /** Those that this process began to apply and did not finish. */
  readonly #unfinished = new WeakSet<Layout>();

  constructor(connection: Connection, collections: Collections, version: ServerVersion) {
    this.#connection = connection;
    this.#collections = collections;
    this.#version = version;
  }

  /**
   * For a write: applies the settings to a collection that is new, or whose creator ended before it applied any. The
   * writer's mapping may be older than the one that was migrated to, so it changes no others.
   */
  async ensure(layout: Layout, collection: string, isNew: boolean): Promise<void> {
    if (!hasSettings(layout.schema)) return;
    const known = isNew ? undefined : this.#ensured.get(layout);
    if (known) return known;
    if (isNew || this.#unfinished.has(layout)) return this.apply(layout, collection);
    return this.#remember(layout, this.#applyIfBare(layout, collection));
  }

  apply(layout: Layout, collection: string): Promise<void> {
    return this.#remember(layout, this.#apply(layout, collection));
  }

  /** Gives `to` the mapping's settings, and in place of its own those that others gave `from`. */
  async carryOver(layout: Layout, from: string | undefined, to: string): Promise<void> {
    const source = from === undefined || from === to ? undefined : await this.#collections.describe(from);
    if (source) {
      const call = callerOf(this.#connection, `carry the synonyms and curations of '${layout.name}' over`);
      const dialect = dialectBehind(source, call);
      for (const kind of ITEM_KINDS)
        await dialect.copyOthers(kind, { index: layout.name, collection: to }, source.name);
      await tidily(false, () => moveRules(call, dialect, source.name, layout.name));
    }
    await this.apply(layout, to);
    if (source && !hasSettings(layout.schema)) await this.#settle(layout.name, to);
  }

  /** How our own settings differ from the mapping's. */
  async compare(layout: Layout, live: Collection): Promise<SchemaChange[]> {
    const { name: index, schema } = layout;
    const changes: SchemaChange[] = [];
    for (const kind of ITEM_KINDS) {
      const wanted = itemsOf(layout, kind).map(({ id }) => id);
      const held = await tidily(wanted.length > 0, async () =>
        (await this.#dialect(index)).ownIds(kind, { index, collection: live.name }),
      );
      changes.push(...itemChanges(kind, held ?? [], wanted));
      const sets = missingLinks(layout, live, kind);
      if (sets.length > 0)
        changes.push({ kind: 'add', subject: SET_ROUTES[kind], detail: sets.join(', '), needs: 'alter' });
    }
    const ofRules = await tidily(recordsQueries(schema), async () =>
      compareRules(await this.#rulesCaller(index), index, schema.analytics),
    );
    return [...changes, ...(ofRules ?? [])];
  }

  /** Removes what the engine keeps beside an index, before the index goes. */
  async remove(index: string, keepAnalytics: boolean): Promise<void> {
    const collection = await this.#collections.check(index).catch((error: unknown) => {
      // Somebody else's collection, or one of a newer format, is for `drop` to judge.
      if (error instanceof Refusal || error instanceof EngineUnavailableError) throw error;
      return null;
    });
    if (collection === null) return;
    if (collection) await this.#setItems({ index, collection });
    if (keepAnalytics) return;
    if (collection) await this.#setRules(index, {});
    for (const name of [countersName(index), ...QUERY_KINDS.map((kind) => queriesName(index, kind))]) {
      await this.#caller(index)('delete', pathOf(name)).catch(allow(401, 404));
    }
  }

  #remember(layout: Layout, work: Promise<void>): Promise<void> {
    this.#ensured.set(layout, work);
    work.catch(() => this.#ensured.delete(layout));
    return work;
  }

  async #applyIfBare(layout: Layout, collection: string): Promise<void> {
    const index = layout.name;
    const live = await this.#collections.describe(collection);
    if (!live || live.metadata?.[METADATA_KEY]?.settled) return;
    // Against a mapping without settings, every one of ours that the server has is a difference.
    const bare = { ...layout, schema: { name: index, fields: [] } };
    if ((await this.compare(bare, live)).length === 0) await this.#apply(layout, collection);
  }

  async #apply(layout: Layout, collection: string): Promise<void> {
    const { name: index, schema } = layout;
    this.#unfinished.add(layout);
    if (schema.curations?.some(({ tags }) => tags.length > 0)) await this.#version.require('curation tags', SINCE);
    const wrote = [await this.#setItems({ index, collection }, layout), await this.#setRules(index, schema)];
    await this.#link(layout, collection);
    if (wrote.includes(true) && !hasSettings(schema)) await this.#settle(index, collection);
    this.#unfinished.delete(layout);
  }

  async #setItems(target: Target, layout?: Layout): Promise<boolean> {
    let wrote = false;
    for (const kind of ITEM_KINDS) {
      const items = layout ? itemsOf(layout, kind) : [];
      const set = async (): Promise<boolean> => (await this.#dialect(target.index)).setItems(kind, target, items);
      if (await tidily(items.length > 0, set)) wrote = true;
    }
    return wrote;
  }

  #setRules(index: string, settings: IndexSettings): Promise<boolean | undefined> {
    return tidily(recordsQueries(settings), async () =>
      setRules(await this.#rulesCaller(index), await this.#dialect(index), index, settings.analytics),
    );
  }

  /** Links the sets that the mapping names among its native options. */
  async #link(layout: Layout, collection: string): Promise<void> {
    for (const kind of ITEM_KINDS.filter((one) => layout.schema.typesense?.[SET_ROUTES[one]])) {
      const live = await this.#collections.describe(collection);
      const missing = live ? missingLinks(layout, live, kind) : [];
      if (!live || missing.length === 0) continue;
      const sets = [...(linksOf(live, kind) ?? []), ...missing];
      await this.#caller(layout.name)('patch', pathOf(collection), { [SET_ROUTES[kind]]: sets });
    }
  }

  /** Notes that the collection is meant to have no settings, lest a write take it for one that never got them. */
  async #settle(index: string, collection: string): Promise<void> {
    const held = (await this.#collections.describe(collection))?.metadata;
    const record = held?.[METADATA_KEY];
    if (!record || record.settled) return;
    const metadata = { ...held, [METADATA_KEY]: { ...record, settled: true } };
    await this.#caller(index)('patch', pathOf(collection), { metadata });
  }

  async #dialect(index: string): Promise<Dialect> {
    return dialectOf(await this.#version.major(), this.#caller(index));
  }

  async #rulesCaller(index: string): Promise<Call> {
    await this.#version.require('analytics', SINCE);
    return this.#caller(index);
  }

  #caller(index: string): Call {
    return callerOf(this.#connection, `apply the settings of '${index}'`);
  }
}

function itemChanges(subject: ItemKind, held: readonly string[], wanted: readonly string[]): SchemaChange[] {
  const added = wanted.filter((id) => !held.includes(id)).length;
  const removed = held.filter((id) => !wanted.includes(id)).length;
  if (added + removed === 0) return [];
  const detail = [added && `${added} to add`, removed && `${removed} to remove`].filter(Boolean).join(', ');
  return [
    { kind: held.length === 0 ? 'add' : wanted.length === 0 ? 'remove' : 'change', subject, detail, needs: 'alter' },
  ];
}

function missingLinks({ schema }: Layout, live: Collection, kind: ItemKind): string[] {
  const links = linksOf(live, kind);
  return schema.typesense?.[SET_ROUTES[kind]]?.filter((set) => links && !links.includes(set)) ?? [];
}

/** With nothing declared there is only tidying up to do, which a narrow key or a server may refuse without harm. */
async function tidily<T>(isDeclared: boolean, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (isDeclared || !(error instanceof Refusal || error instanceof UnsupportedError)) throw error;
    return undefined;
  }
}
