/** Every difference between Typesense 29 and 30. They all concern synonyms, curations and analytics rules. */
import { isDeepStrictEqual } from 'node:util';
import { allow } from '../errors';
import { pathOf, type Collection } from '../storage/collections';
import type { Call } from './call';
import { ITEM_PREFIX, setName, type QueryKind } from './names';

export const ITEM_KINDS = ['synonyms', 'curations'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];
export type Item = { readonly id: string };

export interface Target {
  readonly index: string;
  readonly collection: string;
}

export interface QueryRule {
  readonly name: string;
  readonly kind: QueryKind;
  readonly index: string;
  readonly limit: number;
}

/** An analytics rule. Version 29 has `destination`, and 30 the flat keys. */
export interface Rule {
  readonly name: string;
  readonly type: string;
  readonly collection?: string;
  readonly params?: {
    readonly limit?: number;
    readonly destination?: { readonly collection?: string; readonly counter_field?: string };
    readonly destination_collection?: string;
    readonly counter_field?: string;
  };
}

export interface Dialect {
  /** The ids of our own items that apply to the collection. */
  ownIds(kind: ItemKind, target: Target): Promise<string[]>;
  /** Makes our own items exactly these, and says whether it wrote. It leaves all others. */
  setItems(kind: ItemKind, target: Target, items: readonly Item[]): Promise<boolean>;
  /** Makes the items of others exactly those that the collection `from` has. */
  copyOthers(kind: ItemKind, target: Target, from: string): Promise<void>;
  ruleBody(rule: QueryRule): object;
  replaceRule(held: Rule, wanted: Rule): Promise<void>;
}

const RULE_TYPES = { popular: 'popular_queries', noHits: 'nohits_queries' };
/** On 29, the routes below a collection. */
const ITEM_ROUTES = { synonyms: 'synonyms', curations: 'overrides' } as const;
/** On 30, the routes of the sets, and the options by which a collection links to them. */
export const SET_ROUTES = { synonyms: 'synonym_sets', curations: 'curation_sets' } as const;

/** The keys under which a rule names a collection, on either version. */
export const COLLECTION_KEYS = ['collection', 'collections', 'destination_collection'];
/** Version 29 reads the first name and 30 the second, and each ignores the other. */
export const NO_CURATIONS = { enable_overrides: false, enable_curations: false } as const;

export const rulePath = (name: string): string => `/analytics/rules/${encodeURIComponent(name).replaceAll('%40', '@')}`;
const isOwn = ({ id }: Item): boolean => id.startsWith(ITEM_PREFIX);
const idsOf = (items: readonly Item[] = []): string[] => [...new Set(items.map(({ id }) => id))].sort();
const without = (items: readonly Item[], others: readonly Item[]): Item[] =>
  items.filter(({ id }) => !others.some((other) => other.id === id));

/** Items belong to the collection. */
function version29(call: Call): Dialect {
  const pathTo = (kind: ItemKind, collection: string): string => `${pathOf(collection)}/${ITEM_ROUTES[kind]}`;
  const list = async (kind: ItemKind, collection: string): Promise<Item[]> =>
    (await call<Record<string, Item[]>>('get', pathTo(kind, collection)))[ITEM_ROUTES[kind]] ?? [];
  const write = async (path: string, put: readonly Item[], gone: readonly Item[]): Promise<boolean> => {
    for (const item of put) await call('put', `${path}/${encodeURIComponent(item.id)}`, asAccepted(item));
    for (const { id } of gone) await call('delete', `${path}/${encodeURIComponent(id)}`).catch(allow(404));
    return put.length + gone.length > 0;
  };
  return {
    ownIds: async (kind, { collection }) => idsOf((await list(kind, collection)).filter(isOwn)),
    async setItems(kind, { collection }, items) {
      const held = (await list(kind, collection)).filter(isOwn);
      return write(pathTo(kind, collection), without(items, held), without(held, items));
    },
    async copyOthers(kind, { collection }, from) {
      const items = (await list(kind, from)).filter((item) => !isOwn(item));
      const held = (await list(kind, collection)).filter((item) => !isOwn(item));
      const differing = items.filter((item) => !held.some((other) => isDeepStrictEqual(other, item)));
      await write(pathTo(kind, collection), differing, without(held, items));
    },
    ruleBody: ({ name, kind, index, limit }) => ({
      type: RULE_TYPES[kind],
      params: { source: { collections: [index] }, destination: { collection: name }, limit },
    }),
    replaceRule: async ({ name }, wanted) => void (await call('put', rulePath(name), wanted)),
  };
}

/** A synonym without a root is listed with an empty one. */
function asAccepted(item: Item & { root?: string }): object {
  return item.root === '' ? { ...item, root: undefined } : item;
}

/** Items are in sets, to which a collection links. */
function version30(call: Call): Dialect {
  // Unlike one set's route, the list tells a missing set from a server that has no sets.
  const itemsOf = async (kind: ItemKind, index: string): Promise<Item[] | undefined> =>
    (await call<{ name: string; items: Item[] }[]>('get', `/${SET_ROUTES[kind]}`)).find(
      ({ name }) => name === setName(index),
    )?.items;
  const links = async (kind: ItemKind, collection: string): Promise<string[]> =>
    linksOf(await call<Collection>('get', pathOf(collection)), kind) ?? [];
  const link = (kind: ItemKind, collection: string, sets: string[]): Promise<object> =>
    call('patch', pathOf(collection), { [SET_ROUTES[kind]]: sets });
  // What a replaced set leaves out stays on the server's disk, and is back after a snapshot and a restart. A key that
  // may replace sets need not have the action for their items, and the doctor warns of that.
  const deleteItems = async (set: string, items: readonly Item[]): Promise<void> => {
    for (const { id } of items) await call('delete', `${set}/items/${encodeURIComponent(id)}`).catch(allow(401, 404));
  };
  return {
    async ownIds(kind, { index, collection }) {
      const items = await itemsOf(kind, index);
      return items && (await links(kind, collection)).includes(setName(index)) ? idsOf(items) : [];
    },
    async setItems(kind, { index, collection }, items) {
      const name = setName(index);
      const path = `/${SET_ROUTES[kind]}/${name}`;
      const [held, linked] = [await itemsOf(kind, index), await links(kind, collection)];
      const differs = !isDeepStrictEqual(idsOf(held), idsOf(items));
      const relinks = linked.includes(name) !== items.length > 0;
      await deleteItems(path, without(held ?? [], items));
      // A link to a missing set fails every search, so the set comes first and goes last.
      if (items.length > 0 && differs) await call('put', path, { items });
      if (relinks)
        await link(kind, collection, items.length > 0 ? [...linked, name] : linked.filter((set) => set !== name));
      if (items.length === 0 && held) {
        // Other collections of the index share the set, and during a rebuild one of them is the live one.
        for (const other of await call<Collection[]>('get', '/collections')) {
          const sets = linksOf(other, kind) ?? [];
          if (sets.includes(name))
            await link(
              kind,
              other.name,
              sets.filter((set) => set !== name),
            ).catch(allow(404));
        }
        await call('delete', path).catch(allow(404));
      }
      return differs || relinks;
    },
    async copyOthers(kind, { index, collection }, from) {
      const held = await links(kind, collection);
      const others = (await links(kind, from)).filter((set) => set !== setName(index));
      const wanted = [...others, ...held.filter((set) => set === setName(index))];
      if (!isDeepStrictEqual(held.toSorted(), wanted.toSorted())) await link(kind, collection, wanted);
    },
    ruleBody: ({ name, kind, index, limit }) => ({
      name,
      type: RULE_TYPES[kind],
      collection: index,
      event_type: 'search',
      params: { destination_collection: name, limit, capture_search_requests: true },
    }),
    // A rule's collection cannot be changed.
    async replaceRule(held, wanted) {
      await call('delete', rulePath(held.name));
      await call('post', '/analytics/rules', wanted).catch(async (error: unknown) => {
        await call('put', rulePath(held.name), held);
        throw error;
      });
    },
  };
}

export function dialectOf(major: number, call: Call): Dialect {
  return major >= 30 ? version30(call) : version29(call);
}

/** A collection shows what its server is, also to a key that may not read the version. */
export function dialectBehind(collection: Collection, call: Call): Dialect {
  return dialectOf(linksOf(collection, 'synonyms') ? 30 : 29, call);
}

/**
 * For testing a key: the resource that holds a kind of item, the action and the path that list the items, and the path
 * of one that does not exist. `absent` is a name that no collection or set has.
 */
export function itemAccess(
  major: number,
  kind: ItemKind,
  absent: string,
): { resource: string; listing: string; all: string; one: string; isPerCollection: boolean } {
  const isPerCollection = major < 30;
  const resource = isPerCollection ? ITEM_ROUTES[kind] : SET_ROUTES[kind];
  const all = isPerCollection ? `${pathOf(absent)}/${resource}` : `/${resource}`;
  const [listing, one] = isPerCollection ? ['get', `${all}/none`] : ['list', `${all}/${absent}`];
  return { resource, listing, all, one, isPerCollection };
}

/** Version 29 puts the list into an object. */
export async function listRules(call: Call): Promise<Rule[]> {
  const answer = await call<Rule[] | { rules?: Rule[] }>('get', '/analytics/rules');
  return Array.isArray(answer) ? answer : (answer.rules ?? []);
}

/** The field that a counter rule fills, and the collection or alias that has it. */
export function counterOf({ collection, params }: Rule): { collection?: string; field?: string } {
  return {
    collection: params?.destination?.collection ?? (params?.destination_collection || collection),
    field: params?.destination?.counter_field ?? params?.counter_field,
  };
}

/** The sets to which a collection links, or nothing on a server without sets. */
export function linksOf(collection: Collection, kind: ItemKind): string[] | undefined {
  return collection[SET_ROUTES[kind]] as string[] | undefined;
}

/** Under both names, like `NO_CURATIONS`. */
export function tagParameters(tags: readonly string[]): Record<string, string> {
  return tags.length > 0 ? { override_tags: tags.join(), curation_tags: tags.join() } : {};
}
