import { ConfigurationError, QueryError, UnsupportedError, type Engine, type Filter } from 'mikro-orm-scout';
import type { IndexSchema } from 'mikro-orm-scout';
import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';
import { api, field, get, isIn, newEngine, newIndex, newProxy, TITLE } from './typesense-support';

const FIELDS = [
  TITLE,
  field('tenant', 'string', { filter: true }),
  field('genre', 'string', { facet: true }),
  field('price', 'float', { filter: true }),
  field('__key', 'string', { filter: true }),
];
const OURS = { id: 'a', title: 'Dune', tenant: 'a', genre: 'sf', price: 1, notes: [null, 1] };

async function stocked(engine = newEngine()) {
  const index = newIndex(FIELDS);
  await engine.upsert(index, [
    { ...OURS, __key: 'secret' },
    { id: 'b', title: 'Dune', tenant: 'b', price: 1 },
  ]);
  return index;
}

const keyFor = (engine: Engine, index: IndexSchema, filter?: Filter, seconds = 60) =>
  engine.searchKey!(index, { filter, expiresAt: new Date(Date.now() + seconds * 1000) });

/** Searches as a browser does. */
async function browse(key: string, { name }: { name: string }, parameters: object = {}, query = ''): Promise<any> {
  const response = await fetch(`${typesenseServer().url}/multi_search${query}`, {
    method: 'POST',
    headers: { 'x-typesense-api-key': key },
    body: JSON.stringify({ searches: [{ collection: name, q: '*', query_by: 'title', ...parameters }] }),
  });
  return response.ok ? ((await response.json()) as any).results[0] : { code: response.status };
}

const idsIn = (result: any): string[] =>
  (result.hits ?? result.grouped_hits?.flatMap((group: any) => group.hits) ?? []).map((hit: any) => hit.document.id);

async function newKey(actions: string[], collections: string[]): Promise<string> {
  return (await api('POST', '/keys', { description: 'test', actions, collections })).json().value;
}

describeTypesense('a search key', () => {
  testTypesense(29, 'finds what passes its filter, without hidden fields, until it expires', async () => {
    const [engine, index] = [newEngine(), await stocked()];
    const key = await keyFor(engine, index, isIn('tenant', 'a'));
    const hidden = { query_by: '__key', highlight_fields: '__key', include_fields: '__key,__exact,__json,id' };
    const result = await browse(key, index, { q: 'secret', ...hidden, exclude_fields: 'none' });
    expect(idsIn(result)).toEqual(['a']);
    expect(JSON.stringify(result.hits)).not.toMatch(/__|secret/);
    expect(result).not.toHaveProperty('out_of');
    const { hits } = await browse(key, index, { q: 'dune' });
    expect(hits).toMatchObject([{ highlight: { title: { snippet: '<mark>Dune</mark>' } } }]);
    expect(Object.keys(hits[0].document).sort()).toEqual(Object.keys(OURS).sort());

    expect(await browse(await keyFor(engine, index, { op: 'or', filters: [] }), index)).toMatchObject({ found: 0 });
    expect(await browse(await keyFor(engine, index, undefined, -5), index)).toEqual({ code: 401 });
  });

  testTypesense(29, 'keeps its filter whatever the holder sends', async () => {
    const index = await stocked();
    const key = await keyFor(newEngine(), index, isIn('tenant', 'a'));
    expect(idsIn(await browse(key, index, { filter_by: 'tenant:b || price:>0' }))).toEqual(['a']);
    const endings = ['(price:>0', 'title:`x', '(title:`x', 'title:(x', 'title:[(x', 'title:`x:(', '$x((', 'x.{'];
    for (const parameters of [
      ...endings.map((ending) => ({ filter_by: `price:>0) || ${ending}` })),
      { pinned_hits: 'b:1', filter_curated_hits: false },
      { pinned_hits: 'b:1', group_by: 'genre' },
    ]) {
      expect([parameters, idsIn(await browse(key, index, parameters)).includes('b')]).toEqual([parameters, false]);
    }
    const theirs = await keyFor(newEngine(), index, isIn('tenant', 'b'));
    expect(idsIn(await browse(theirs, index, {}, '?use_cache=true'))).toEqual(['b']);
    expect(idsIn(await browse(key, index, {}, '?use_cache=true'))).toEqual(['a']);
    const raw: Filter = { op: 'raw', parts: ['title:', ''], values: ['a]'] };
    await expect(keyFor(newEngine(), index, raw)).rejects.toThrow(QueryError);
  });

  test('has one parent for all processes, which opens only the alias, also after a rebuild', async () => {
    const [proxy, index, other] = [await newProxy(), await stocked(), await stocked()];
    const engine = newEngine({ url: proxy.url });
    const key = await keyFor(engine, index);
    proxy.requests.length = 0;
    await keyFor(engine, index);
    expect(proxy.requests).toEqual([]);
    await keyFor(newEngine(), index);
    const parents = (await get('/keys')).keys.filter((one: any) => one.description.includes(index.name));
    expect(parents).toMatchObject([{ actions: ['documents:search'], collections: [index.name] }]);
    expect(await browse(key, other)).toEqual({ code: 401 });

    await api('PUT', `/aliases/${index.name}`, { collection_name: `${other.name}@0` });
    await api('DELETE', `/collections/${index.name}@0`);
    expect(idsIn(await browse(key, index))).toEqual(['b', 'a']);
  });

  testTypesense(29, 'stays on its index under a parent that opens every collection', async () => {
    const [index, other] = [await stocked(), newIndex()];
    await newEngine().upsert(other, [{ id: 'other' }]);
    const key = await keyFor(newEngine({ searchOnlyKey: await newKey(['documents:search'], ['*']) }), index);
    expect(idsIn(await browse(key, other))).toEqual(['b', 'a']);
  });

  testTypesense(29, 'is refused for an index that a join leads out of', async () => {
    const index = await stocked();
    const fields = [{ name: 'book', type: 'string', reference: `${index.name}.id` }];
    await api('POST', '/collections', { name: `${index.name}_orders`, fields });
    await expect(keyFor(newEngine(), index)).rejects.toThrow(UnsupportedError);
  });

  test('is never signed with the admin key', async () => {
    const index = newIndex();
    const same = async () => keyFor(newEngine({ searchOnlyKey: typesenseServer().apiKey }), index);
    await expect(same()).rejects.toThrow(ConfigurationError);
    const weak = newEngine({ apiKey: await newKey(['documents:*'], ['*']) });
    await expect(keyFor(weak, index)).rejects.toThrow(/keys:create.*searchOnlyKey/);
  });
});
