import { randomUUID } from 'node:crypto';
import type { Engine, FieldSchema, FieldType, Filter, IndexSchema, Scalar, SearchRequest } from 'mikro-orm-scout';
import { typesense, type TypesenseOptions } from 'mikro-orm-scout/typesense';
import { startProxy } from '../support/proxy';
import { typesenseServer } from '../support/typesense';

const cleanups: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

export function field(name: string, type: FieldType, options: Partial<FieldSchema> = {}): FieldSchema {
  const flags = { filter: false, facet: false, sort: false, index: true, store: true, infix: false, stem: false };
  return { name, type, optional: true, weight: 0, ...flags, ...options };
}

export const TITLE = field('title', 'string', { weight: 1, filter: true });

/** An index that does not exist yet. Whatever has its name is removed after the test. */
export function newIndex(fields = [TITLE], native?: IndexSchema['typesense']): IndexSchema {
  const name = `t_${randomUUID().slice(0, 13)}`;
  cleanups.push(async () => {
    await api('DELETE', `/aliases/${name}`);
    for (const collection of await collectionsOf({ name })) await api('DELETE', `/collections/${collection}`);
  });
  return { name, fields, typesense: native };
}

/** An engine on the shared server, unless the options name another. It is closed after the test. */
export function newEngine(options: TypesenseOptions = {}): Engine {
  const { url, apiKey } = typesenseServer();
  const engine = typesense(options.client ? options : { apiKey, ...(options.nodes ? {} : { url }), ...options });
  cleanups.push(() => engine.close());
  return engine;
}

export async function newProxy() {
  const proxy = await startProxy(typesenseServer().url);
  cleanups.push(() => proxy.close());
  return proxy;
}

/** Asks the shared server directly, as another client would. */
export async function api(method: string, path: string, body?: object) {
  const { url, apiKey } = typesenseServer();
  const headers = { 'x-typesense-api-key': apiKey };
  const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
  const text = await response.text();
  return { status: response.status, text, json: (): any => JSON.parse(text) };
}

export const get = async (path: string) => (await api('GET', path)).json();

export async function collectionsOf({ name }: { name: string }): Promise<string[]> {
  const all: { name: string }[] = await get('/collections');
  return all.flatMap((collection) => (collection.name.startsWith(name) ? collection.name : [])).sort();
}

/** Adds a curation as another client would, by the route that the server has. */
export async function curate({ name }: IndexSchema, curation: { id: string } & Record<string, unknown>) {
  if ((await api('PUT', `/collections/${name}/overrides/${curation.id}`, curation)).status !== 404) return;
  await api('PUT', `/curation_sets/${name}`, { items: [curation] });
  await api('PATCH', `/collections/${name}`, { curation_sets: [name] });
  cleanups.push(() => api('DELETE', `/curation_sets/${name}`));
}

export const fullRequest = (request: Partial<SearchRequest>): SearchRequest => ({
  text: '',
  sort: [],
  offset: 0,
  limit: 250,
  ...request,
});

export const search = (engine: Engine, index: IndexSchema, request: Partial<SearchRequest> = {}) =>
  engine.search(index, fullRequest(request));

export const ranked = async (...call: Parameters<typeof search>) =>
  (await search(...call)).hits.map((hit) => hit.document.id);

export const found = async (...call: Parameters<typeof search>) => (await ranked(...call)).sort();

export async function scanned(engine: Engine, index: IndexSchema) {
  const documents = [];
  for await (const batch of engine.scan(index)) documents.push(...batch);
  return documents;
}

export const isIn = (field: string, ...values: Scalar[]): Filter => ({ op: 'in', field, values });
export const notIn = (field: string, ...values: Scalar[]): Filter => ({ op: 'notIn', field, values });
export const times = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n));

export const failureOf = (promise: Promise<unknown>): Promise<Error> =>
  promise.then(
    () => Promise.reject(new Error('The call was expected to fail.')),
    (error) => error,
  );
