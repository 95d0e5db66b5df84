import { ConfigurationError, EngineError, EngineUnavailableError, type IndexSchema } from 'mikro-orm-scout';
import { describeTypesense, testTypesense } from '../support/typesense';
import { api, collectionsOf, failureOf, field, found, get, isIn, newEngine } from './typesense-support';
import { newIndex, newProxy, scanned, times, TITLE } from './typesense-support';

const DUNE = { id: '1', title: 'Dune' };
const FOREIGN = [{ name: 'title', type: 'string' }];
const OURS = [...FOREIGN, { name: '__exact', type: 'string[]' }];

const createCollection = (name: string, fields: object[], metadata?: object) =>
  api('POST', '/collections', { name, fields, metadata });
const setAlias = ({ name }: IndexSchema, target: string) => api('PUT', `/aliases/${name}`, { collection_name: target });
const aliasOf = async ({ name }: IndexSchema) => (await get(`/aliases/${name}`)).collection_name;

describeTypesense('a Typesense index', () => {
  test('is one collection behind an alias, however many engines create it at once', async () => {
    const index = newIndex();
    const created = await Promise.all(times(8, () => newEngine().create(index)));
    expect(created.filter(Boolean)).toHaveLength(1);
    expect(await collectionsOf(index)).toEqual([`${index.name}@0`]);
    expect(await aliasOf(index)).toBe(`${index.name}@0`);
  });

  test('gets the first write of each of many engines', async () => {
    const index = newIndex();
    await Promise.all(times(8, (n) => newEngine().upsert(index, [{ id: `${n}` }])));
    expect(await found(newEngine(), index)).toEqual(times(8, String));
  });

  test('is written to by the name of its collection, after a look at the alias', async () => {
    const [index, proxy] = [newIndex(), await newProxy()];
    const engine = newEngine({ url: proxy.url });
    await engine.create(index);
    proxy.requests.length = 0;
    await engine.upsert(index, [DUNE]);
    await engine.delete(index, ['1']);
    expect(proxy.requests.map(({ method, path }) => `${method} ${path.split('?')[0]}`)).toEqual([
      `GET /aliases/${index.name}`,
      `POST /collections/${index.name}@0/documents/import`,
      `GET /aliases/${index.name}`,
      `DELETE /collections/${index.name}@0/documents`,
    ]);
  });

  test('follows its alias with the very next write', async () => {
    const [index, engine] = [newIndex(), newEngine()];
    await engine.upsert(index, [{ id: 'old' }]);
    await createCollection(`${index.name}@1`, OURS);
    await setAlias(index, `${index.name}@1`);
    await engine.upsert(index, [DUNE]);
    expect(await scanned(engine, index)).toEqual([DUNE]);
    await setAlias(index, `${index.name}@0`);
    await engine.delete(index, ['old']);
    expect(await scanned(engine, index)).toEqual([]);
  });

  test('loses no delete to a node that does not know of it yet', async () => {
    const [index, proxy] = [newIndex(), await newProxy()];
    await newEngine().upsert(index, [DUNE]);
    proxy.intercept(({ method }, forward) => (method === 'GET' ? { status: 404, body: '{}' } : forward()));
    await newEngine({ url: proxy.url }).delete(index, ['1']);
    expect(await scanned(newEngine(), index)).toEqual([]);
  });

  test('keeps a live alias where it is', async () => {
    const index = newIndex();
    await createCollection(`${index.name}@7`, OURS);
    await setAlias(index, `${index.name}@7`);
    expect(await newEngine().create(index)).toBe(false);
    await newEngine().upsert(index, [DUNE]);
    expect(await get(`/collections/${index.name}@7`)).toMatchObject({ num_documents: 1 });
    expect(await collectionsOf(index)).toEqual([`${index.name}@7`]);
  });

  test('keeps an alias that another process set while it was being created', async () => {
    const [index, proxy] = [newIndex(), await newProxy()];
    await createCollection(`${index.name}@7`, OURS);
    proxy.intercept(async ({ method, path }, forward) => {
      if (method === 'POST' && path === '/collections') await setAlias(index, `${index.name}@7`);
      return forward();
    });
    await newEngine({ url: proxy.url }).create(index);
    expect(await aliasOf(index)).toBe(`${index.name}@7`);
  });

  test('is completed after a creation that broke off before the alias', async () => {
    const [index, proxy] = [newIndex(), await newProxy()];
    proxy.intercept(({ method }, forward) => (method === 'PUT' ? 'drop' : forward()));
    await expect(newEngine({ url: proxy.url }).create(index)).rejects.toThrow(EngineUnavailableError);
    await newEngine().upsert(index, [DUNE]);
    expect(await scanned(newEngine(), index)).toEqual([DUNE]);
  });

  test('refills a dangling alias, and does not bring an older generation back', async () => {
    const [index, engine] = [newIndex(), newEngine()];
    await engine.upsert(index, [{ id: 'old' }]);
    await setAlias(index, `${index.name}@3`);
    expect(await found(engine, index)).toEqual([]);
    expect(await engine.list()).not.toContain(index.name);
    await engine.upsert(index, [DUNE]);
    expect(await scanned(engine, index)).toEqual([DUNE]);
    expect(await aliasOf(index)).toBe(`${index.name}@3`);
  });

  test('takes over an alias that dangles elsewhere', async () => {
    const index = newIndex();
    await setAlias(index, `${index.name}_gone`);
    expect(await newEngine().create(index)).toBe(true);
    expect(await aliasOf(index)).toBe(`${index.name}@0`);
  });

  test('comes back when another process dropped it between two writes', async () => {
    const [index, engine] = [newIndex(), newEngine()];
    await engine.upsert(index, [{ id: 'old' }]);
    await newEngine().drop(index.name);
    await engine.delete(index, ['old']);
    await engine.upsert(index, [DUNE]);
    expect(await scanned(engine, index)).toEqual([DUNE]);
  });

  test('may be a plain collection in the stored format', async () => {
    const [index, engine] = [newIndex(), newEngine()];
    await createCollection(index.name, OURS);
    await engine.upsert(index, [DUNE]);
    expect(await found(engine, index, { filter: isIn('title', 'Dune') })).toEqual(['1']);
    expect(await collectionsOf(index)).toEqual([index.name]);
    expect(await engine.list()).toContain(index.name);
    expect(await engine.drop(index.name)).toBe(true);
    expect(await collectionsOf(index)).toEqual([]);
  });

  test.each(['', '_v1'])("never touches somebody else's collection, named as the index plus '%s'", async (suffix) => {
    const [index, engine] = [newIndex(), newEngine()];
    const name = index.name + suffix;
    await createCollection(name, FOREIGN);
    await api('POST', `/collections/${name}/documents`, DUNE);
    if (suffix) await setAlias(index, name);

    for (const call of [
      () => engine.create(index),
      () => engine.upsert(index, [{ id: '1', title: 'Overwritten' }]),
      () => engine.delete(index, ['1']),
      () => engine.deleteWhere(index, isIn('id', '1')),
      () => engine.clear(index),
      () => engine.drop(index.name),
    ]) {
      const error = await failureOf(call());
      expect(error.name).toBe('EngineError');
      expect(error.message).toContain(`another 'name' or a 'prefix'`);
      expect(error.message).toContain(`DELETE /${suffix ? 'aliases' : 'collections'}/${index.name}`);
    }
    expect(await get(`/collections/${index.name}/documents/1`)).toEqual(DUNE);
    expect(await collectionsOf(index)).toEqual([name]);
    expect(await engine.list()).not.toContain(index.name);
  });

  test('is dropped with its alias and each generation, and nothing else', async () => {
    const [index, engine] = [newIndex(), newEngine()];
    await engine.create(index);
    await createCollection(`${index.name}@1`, OURS);
    await createCollection(`${index.name}@other`, FOREIGN);
    await createCollection(`${index.name}_2@0`, OURS);
    expect(await engine.drop(index.name)).toBe(true);
    expect(await collectionsOf(index)).toEqual([`${index.name}@other`, `${index.name}_2@0`]);
    expect((await api('GET', `/aliases/${index.name}`)).status).toBe(404);
  });

  test('keeps its synonyms and settings when it is cleared', async () => {
    const [index, engine] = [newIndex([TITLE], { token_separators: ['/'] }), newEngine()];
    await engine.upsert(index, [{ id: 'old', title: 'Dune' }]);
    const synonym = { id: 'sand', synonyms: ['dune', 'sandhill'] };
    if ((await api('PUT', `/collections/${index.name}/synonyms/sand`, synonym)).status === 404) {
      await api('PUT', `/synonym_sets/${index.name}`, { items: [synonym] });
      await api('PATCH', `/collections/${index.name}`, { synonym_sets: [index.name] });
    }
    await engine.clear(index);
    await engine.upsert(index, [{ id: 'new', title: 'Arrakis/Dune' }]);
    expect(await found(engine, index, { text: 'sandhill' })).toEqual(['new']);
    await api('DELETE', `/collections/${index.name}`);
    await api('DELETE', `/synonym_sets/${index.name}`);
  });

  testTypesense(29, "records its format beside the user's metadata", async () => {
    const index = newIndex([TITLE, field('body', 'string')], { metadata: { owner: 'shop' } });
    await newEngine().create(index);
    expect((await get(`/collections/${index.name}`)).metadata).toEqual({
      owner: 'shop',
      mikro_orm_scout: { format: 1, filterable: ['title'], fields: ['title', 'body'] },
    });
  });

  testTypesense(29, 'in a newer format is not written to, and can be dropped', async () => {
    const [index, engine] = [newIndex(), newEngine()];
    await createCollection(`${index.name}@0`, FOREIGN, { mikro_orm_scout: { format: 2 } });
    await expect(engine.create(index)).rejects.toThrow('is in stored format 2');
    await setAlias(index, `${index.name}@0`);
    await expect(engine.upsert(index, [DUNE])).rejects.toThrow('Upgrade the package');
    await expect(engine.delete(index, ['1'])).rejects.toThrow('Upgrade the package');
    await expect(engine.clear(index)).rejects.toThrow('Upgrade the package');
    expect(await engine.drop(index.name)).toBe(true);
  });

  test("that the server refuses gives the server's reason, and leaves nothing behind", async () => {
    const index = newIndex([TITLE], { default_sorting_field: 'stars' });
    const error = await failureOf(newEngine().create(index));
    expect(error).toBeInstanceOf(EngineError);
    expect(error.message).toMatch(/refused to create the index 't_.*`stars`/);
    expect((await api('GET', `/aliases/${index.name}`)).status).toBe(404);
  });

  test('needs names that Typesense cannot mistake', async () => {
    const proxy = await newProxy();
    const engine = newEngine({ url: proxy.url });
    for (const name of ['', '..', 'a/b', 'a@0']) await expect(engine.drop(name)).rejects.toThrow(ConfigurationError);
    for (const name of ['a,b', 'a:b', 'a*', '$a', '__exact', '__float_a']) {
      await expect(engine.create(newIndex([field(name, 'int32')]))).rejects.toThrow(`a field named '${name}'`);
    }
    expect(proxy.requests).toEqual([]);
  });
});
