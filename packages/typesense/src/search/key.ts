import { createHmac } from 'node:crypto';
import { ConfigurationError, QueryError, UnsupportedError, type Filter } from '@scout/core';
import type { Connection } from '../connection/connection';
import { allow, Refusal } from '../errors';
import { compileFilter, NOTHING } from '../filter/filter';
import type { Settings } from '../options';
import { EXACT, GENERATION_MARK, VERBATIM } from '../storage/format';
import type { Layout } from '../storage/layout';
import { MAX_CANDIDATES, unreturned } from './parameters';

interface Parts {
  readonly connection: Connection;
  readonly settings: Settings;
}

interface Collection {
  name: string;
  fields: { reference?: string }[];
}

/**
 * The server joins filters as text, `(holder's) && (key's)`, so a holder who leaves a backtick open would turn the
 * key's filter into part of a value. This condition matches nothing, and is a syntax error when read that way.
 */
const TRIPWIRE = `${EXACT}:=\`0(&)\``;
const TRUST_MS = 60_000;

const checks = new WeakMap<Connection, Map<string, { done: Promise<unknown>; until: number }>>();

/** Signs a scoped key for the index's alias. What it embeds overrides whatever the holder sends. */
export async function searchKey(
  parts: Parts,
  layout: Layout,
  { filter, expiresAt }: { filter?: Filter; expiresAt: Date },
): Promise<string> {
  const expiry = Math.floor(expiresAt.getTime() / 1000);
  if (!(expiry > 0)) throw new QueryError(`${layout.name}: a search key needs a valid date of expiry.`);
  const json = JSON.stringify({ ...embeddedParameters(layout, filter), expires_at: expiry });
  await refuseJoins(parts.connection, layout);
  const parent = await parentKey(parts, layout.name);
  const signature = createHmac('sha256', parent).update(json).digest('base64');
  return Buffer.from(signature + parent.slice(0, 4) + json).toString('base64');
}

function embeddedParameters(layout: Layout, filter: Filter | undefined): object {
  const fields = [...layout.fields.values()];
  const highlighted = fields.filter(
    ({ name, weight, type }) => weight > 0 && type !== 'float[]' && !name.startsWith('__'),
  );
  const excluded = new Set(['__*', VERBATIM, ...unreturned(layout).filter((name) => !name.startsWith('__'))]);
  const open = {
    // The parent may allow other collections.
    collection: layout.name,
    exclude_fields: [...excluded].join(),
    // A field that is named for highlighting comes back even when it is excluded.
    highlight_fields: highlighted.map(({ name }) => name).join() || 'none',
    // Before 29.1 and 30.2, the server gives an answer that it cached for one key to the holder of another.
    cache_ttl: 0,
  };
  const filterBy = compileFilter(layout, filter);
  if (filterBy === true) return open;
  if (filterBy && filterBy.match(/`[^`]*`/g)?.some((value) => /[)\]}]/.test(value))) {
    throw new QueryError(
      `${layout.name}: a raw filter in a search key cannot have ), ] or } in a value, since the holder could end ` +
        'the filter there. A condition such as { field: value } takes any value.',
    );
  }
  return {
    ...open,
    // `out_of` is the number of everybody's documents.
    exclude_fields: `${open.exclude_fields},out_of`,
    filter_by: `${TRIPWIRE} || (${filterBy || NOTHING})`,
    filter_curated_hits: true,
    // In a grouped search, a pinned hit that lacks the group's field passes any filter.
    group_by: '',
    ...(filterBy && filterBy.includes('*') && { max_filter_by_candidates: MAX_CANDIDATES }),
  };
}

/** The server does not ask whether a key may read the collections that a search joins. */
async function refuseJoins(connection: Connection, { name, schema }: Layout): Promise<void> {
  const request = { action: `make a search key for '${name}'`, method: 'get', path: '/collections' } as const;
  const references = await recently(connection, '/references', async () => {
    const all = (await connection.json<Collection[]>(request).catch(allow(401))) ?? [];
    return all.flatMap((one) => one.fields.flatMap(({ reference }) => (reference ? [`${one.name}.`, reference] : [])));
  });
  const declared = [...schema.fields.map((field) => field.typesense), ...(schema.typesense?.fields ?? [])];
  const isOurs = (end: string): boolean => end.startsWith(`${name}.`) || end.startsWith(name + GENERATION_MARK);
  if (!references.some(isOurs) && !declared.some((field) => field?.reference)) return;
  throw new UnsupportedError(
    `${name}: a 'reference' field joins this index to another collection, which the holder of a search key could ` +
      'read in full. Search it from your server, or copy the fields in place of the reference.',
  );
}

/** Every process derives the same value, so the server keeps one parent for an index. It does not reveal the admin key. */
async function parentKey({ connection, settings }: Parts, index: string): Promise<string> {
  const { apiKey } = settings.client;
  if (settings.searchOnlyKey === apiKey) {
    throw new ConfigurationError(
      "typesense(): 'searchOnlyKey' is the same as 'apiKey'. Give a key of its own that allows only documents:search.",
    );
  }
  if (settings.searchOnlyKey) return settings.searchOnlyKey;

  const value = createHmac('sha256', apiKey).update(`mikro-orm-scout search key 1 ${index}`).digest('base64url');
  const description = `mikro-orm-scout: parent of the search keys for ${index}`;
  // The server reads a collection's name as a pattern.
  const body = { value, description, actions: ['documents:search'], collections: [index.replaceAll('.', '\\.')] };
  const request = { action: `make a search key for '${index}'`, method: 'post', path: '/keys', body } as const;
  await recently(connection, index, () => connection.json(request).catch(allow(409))).catch((error: unknown) => {
    if (!(error instanceof Refusal) || error.status !== 401) throw error;
    throw new ConfigurationError(
      `${index}: Typesense does not let this API key create the parent of search keys. Allow it keys:create, or ` +
        "give a key that allows only documents:search as 'searchOnlyKey' or TYPESENSE_SEARCH_KEY.",
    );
  });
  return value;
}

/** Asks the server about once a minute, so that a key for each page view costs no request. */
function recently<T>(connection: Connection, topic: string, ask: () => Promise<T>): Promise<T> {
  const known = checks.get(connection) ?? new Map<string, { done: Promise<unknown>; until: number }>();
  checks.set(connection, known);
  const last = known.get(topic);
  if (last && last.until > Date.now()) return last.done as Promise<T>;
  const done = ask();
  known.set(topic, { done, until: Date.now() + TRUST_MS });
  done.catch(() => known.delete(topic));
  return done;
}
