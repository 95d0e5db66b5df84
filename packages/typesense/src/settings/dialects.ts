/** Every difference between Typesense 29 and 30 in how synonyms, curations and analytics rules are stored. */
import { pathOf } from '../collections';
import { allow } from '../errors';
import type { Request } from '../node';
import { ITEM_PREFIX, setName, type QueryKind } from './names';

export type Call = <T extends object>(method: Request['method'], path: string, body?: object) => Promise<T>;

export type ItemKind = 'synonyms' | 'curations';
export type Item = { readonly id: string };

export interface QueryRule {
  readonly name: string;
  readonly kind: QueryKind;
  readonly index: string;
  readonly limit: number;
}

export interface Dialect {
  /** Makes our own items of an index exactly these. It leaves all others, and writes only what differs. */
  setItems(kind: ItemKind, target: { index: string; collection: string }, items: readonly Item[]): Promise<void>;
  rules(): Promise<{ name: string; params?: { limit?: number } }[]>;
  ruleBody(rule: QueryRule): object;
}

const RULE_TYPES = { popular: 'popular_queries', noHits: 'nohits_queries' };

/** Items belong to the collection. */
function version29(call: Call): Dialect {
  return {
    async setItems(kind, { collection }, items) {
      const route = kind === 'synonyms' ? 'synonyms' : 'overrides';
      const path = `${pathOf(collection)}/${route}`;
      const held = (await call<Record<string, Item[]>>('get', path))[route] ?? [];
      for (const item of items)
        if (!held.some(({ id }) => id === item.id)) await call('put', `${path}/${item.id}`, item);
      for (const { id } of held) {
        if (id.startsWith(ITEM_PREFIX) && !items.some((item) => item.id === id))
          await call('delete', `${path}/${encodeURIComponent(id)}`).catch(allow(404));
      }
    },
    rules: async () => (await call<{ rules: { name: string }[] }>('get', '/analytics/rules')).rules,
    ruleBody: ({ name, kind, index, limit }) => ({
      type: RULE_TYPES[kind],
      params: { source: { collections: [index] }, destination: { collection: name }, limit },
    }),
  };
}

/** Items are in sets, to which a collection links. */
function version30(call: Call): Dialect {
  return {
    async setItems(kind, { index, collection }, items) {
      const route = kind === 'synonyms' ? 'synonym_sets' : 'curation_sets';
      const name = setName(index);
      const path = `/${route}/${name}`;
      // Unlike one set's route, the list tells a missing set from a server that has no sets.
      const sets = await call<{ name: string; items: Item[] }[]>('get', `/${route}`);
      const held = sets.find((set) => set.name === name)?.items;
      const links = (await call<Record<string, string[] | undefined>>('get', pathOf(collection)))[route] ?? [];
      const ids = (list: readonly Item[] = []): string => String([...new Set(list.map(({ id }) => id))].sort());
      // A link to a missing set fails every search, so the set comes first and goes last.
      if (items.length > 0 && ids(held) !== ids(items)) await call('put', path, { items });
      if (links.includes(name) !== items.length > 0) {
        await call('patch', pathOf(collection), {
          [route]: items.length > 0 ? [...links, name] : links.filter((link) => link !== name),
        });
      }
      if (items.length === 0 && held) await call('delete', path).catch(allow(404));
    },
    rules: () => call<{ name: string }[]>('get', '/analytics/rules'),
    ruleBody: ({ name, kind, index, limit }) => ({
      name,
      type: RULE_TYPES[kind],
      collection: index,
      event_type: 'search',
      params: { destination_collection: name, limit, capture_search_requests: true },
    }),
  };
}

export function dialectOf(major: number, call: Call): Dialect {
  return major >= 30 ? version30(call) : version29(call);
}
