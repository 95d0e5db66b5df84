import type { Engine, IndexSchema } from 'mikro-orm-scout';
import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';
import {
  api,
  collectionsOf,
  failureOf,
  field,
  found,
  get,
  isIn,
  newEngine,
  newIndex,
  newProxy,
  scanned,
  times,
  TITLE,
} from './typesense-support';

const DUNE = { id: '1', title: 'Dune' };
const FOREIGN = [{ name: 'title', type: 'string' }];

const at = (index: IndexSchema, number: number) => ({ ...index, collection: `${index.name}@${number}` });
const aliasOf = async ({ name }: IndexSchema) => (await get(`/aliases/${name}`)).collection_name;
const stored = (collection: string, id = '1') => get(`/collections/${collection}/documents/${id}`);

/** An index with one document in its live collection, and the same in the next. */
async function twoGenerations(engine: Engine, index = newIndex()) {
  const next = at(index, 1);
  await engine.upsert(index, [DUNE]);
  await engine.create(next);
  await engine.upsert(next, [DUNE]);
  return { index, next, promote: (to = next.collection) => engine.lifecycle!.promote(index, to) };
}

describeTypesense('the notes of a Typesense index', () => {
  test('are read in one request that creates nothing, stay out of sight, and go with the index', async () => {
    const [proxy, index] = [await newProxy(), newIndex()];
    const engine = newEngine({ url: proxy.url });
    const { notes } = engine.lifecycle!;
    expect(await notes.get(index.name, 'lock', 'a')).toBeUndefined();
    expect(proxy.requests.map(({ method }) => method)).toEqual(['GET']);
    expect(await collectionsOf(index)).toEqual([]);

    await notes.add(index.name, 'lock', 'a', 'mine');
    expect((await get(`/collections/${index.name}@notes`)).fields).toMatchObject([{ name: 'kind' }]);
    // printf lock/a | sha256sum | cut -c1-32
    expect(await stored(`${index.name}@notes`, 'eda1831c90eeab3492f9be9d5724f7b0')).toEqual({
      ...{ id: 'eda1831c90eeab3492f9be9d5724f7b0', format: 1, kind: 'lock', key: 'a', value: 'mine' },
      token: expect.any(String),
    });
    expect((await engine.list()).filter((name) => name.startsWith(index.name))).toEqual([]);
    expect(await engine.lifecycle!.collections(index.name)).toEqual([]);
    expect(await engine.drop(index.name)).toBe(false);
    expect(await collectionsOf(index)).toEqual([]);
  });

  test('take ids that no URL could hold', async () => {
    const [{ notes }, { name }] = [newEngine().lifecycle!, newIndex()];
    const ids = times(250, (n) => 'x'.repeat(10_000) + n);
    await notes.put(name, 'journal', new Map(ids.map((id, n) => [id, String(n)])));
    expect(await notes.get(name, 'journal', ids[7]!)).toBe('7');
    await notes.delete(name, 'journal', ids.slice(1));
    expect([...(await notes.list(name, 'journal', 250))]).toEqual([[ids[0], '0']]);
  });

  test('know their own note when a node stored it and gave no answer', async () => {
    const [first, second, { name }] = [await newProxy(), await newProxy(), newIndex()];
    await newEngine().lifecycle!.notes.add(name, 'lock', 'theirs', 'same');
    const add = (id: string) =>
      newEngine({ nodes: [first.url, second.url] }).lifecycle!.notes.add(name, 'lock', id, 'same');
    first.intercept(async ({ method }, forward) => (method === 'POST' ? forward().then(() => 'drop') : forward()));
    expect([await add('ours'), await add('theirs')]).toEqual([true, false]);
    expect(second.requests.filter(({ method }) => method === 'POST')).toHaveLength(2);
  });
});

describeTypesense('a collection beside the live one', () => {
  test('takes the writes of code with the older mapping', async () => {
    const [engine, old] = [newEngine(), newIndex()];
    const added = field('genre', 'string', { optional: false, facet: true });
    const next = {
      ...at(old, 1),
      fields: [TITLE, added],
      typesense: { fields: [{ name: 'n', type: 'int32' as const }] },
    };
    await engine.create(old);
    await engine.create(next);
    expect(await engine.upsert(at(old, 1), [DUNE])).toEqual([]);
    expect(await engine.upsert(next, [DUNE])).toEqual([{ id: '1', reason: expect.stringContaining('required') }]);
  });

  test("gives the live one no settings, and gets the mapping's when it is promoted", async () => {
    const [engine, old] = [newEngine(), newIndex()];
    const index = { ...old, synonyms: [{ synonyms: ['dune', 'sandhill'] }] };
    await engine.upsert(old, [DUNE]);
    await engine.create(at(index, 1));
    await engine.upsert(at(index, 1), [DUNE]);
    expect(await found(engine, old, { text: 'sandhill' })).toEqual([]);
    await engine.lifecycle!.promote(index, `${index.name}@1`);
    expect(await found(engine, old, { text: 'sandhill' })).toEqual(['1']);
  });

  test.each(['_v1', '_alias'])("may be the user's own, named %s", async (suffix) => {
    const [engine, index, alias] = [newEngine(), newIndex(), newIndex().name];
    const name = `${index.name}_v1`;
    await api('POST', '/collections', { name, fields: FOREIGN });
    await api('PUT', `/aliases/${alias}`, { collection_name: name });
    const own = { ...index, collection: suffix === '_v1' ? name : alias };
    expect(await engine.create(own)).toBe(false);
    await engine.upsert(own, [DUNE, { id: '2', title: 'Emma' }]);
    await engine.delete(own, ['2']);
    expect([await scanned(engine, own), await engine.read!(own, 'id', ['1', '2'])]).toEqual([[DUNE], [DUNE]]);
    expect(await collectionsOf(index)).toEqual([name]);
    await expect(engine.upsert({ ...index, name: own.collection }, [DUNE])).rejects.toThrow('did not create');
    await api('DELETE', own.collection === name ? `/collections/${name}` : `/aliases/${alias}`);
    expect(await engine.upsert({ ...index, name: own.collection }, [DUNE])).toEqual([]);
    await engine.drop(own.collection);
  });

  test.each(['other@1', '@notes', '@counters', '..', 'a/b'])('cannot be named %s', async (name) => {
    const [engine, index] = [newEngine(), newIndex()];
    const collection = name.startsWith('@') ? index.name + name : name;
    await expect(engine.clear({ ...index, collection })).rejects.toThrow('cannot name a collection');
    await expect(engine.lifecycle!.discard(index.name, collection)).rejects.toThrow('is no collection of');
  });
});

describeTypesense('reading Typesense documents by key', () => {
  test('takes few requests, also for more documents than a page holds', async () => {
    const [proxy, index] = [await newProxy(), newIndex()];
    const engine = newEngine({ url: proxy.url });
    const documents = times(800, (n) => ({ id: 'k'.repeat(40) + n, title: n < 300 ? 'same' : `t${n}` }));
    await engine.upsert(index, documents);
    proxy.requests.length = 0;
    const ids = documents.slice(0, 500).map(({ id }) => id);
    expect((await engine.read!(index, 'id', ids)).map(({ id }) => id).sort()).toEqual(ids.toSorted());
    expect(proxy.requests).toHaveLength(2);
    const titles = documents.map(({ title }) => title);
    expect(await engine.read!(index, 'title', titles)).toHaveLength(800);
  });

  test.each([
    ['a digest is missing', { title: 'Emma' }],
    ['a twin differs', { __float_price: 1 }],
    ['a group key differs', { __group_year: 'n1' }],
  ])('marks one as outdated when %s', async (_, change) => {
    const more = [field('price', 'float', { filter: true }), field('year', 'int32', { facet: true })];
    const [engine, index] = [
      newEngine(),
      newIndex([TITLE, ...more, field('code', 'string', { filter: true, store: false })]),
    ];
    const documents = times(2, (n) => ({ id: `${n}`, title: 'Dune', price: 0.1, year: 1965, code: 'x' }));
    await engine.upsert(index, documents);
    expect((await api('PATCH', `/collections/${index.name}@0/documents/1`, change)).status).toBeLessThan(300);
    const read = await engine.read!(index, 'id', ['0', '1']);
    expect(read.filter((document) => '__outdated' in document).map(({ id }) => id)).toEqual(['1']);
  });
});

describeTypesense('the swap of a Typesense alias', () => {
  test('is refused for a plain collection, ours or not, with a way out', async () => {
    const [engine, foreign, ours] = [newEngine(), newIndex(), newIndex()];
    await api('POST', '/collections', { name: foreign.name, fields: FOREIGN });
    await engine.create({ ...newIndex(), collection: ours.name });
    for (const { name } of [foreign, ours]) {
      const { message } = await failureOf(engine.lifecycle!.collections(name));
      expect(message).toContain(`GET /collections/${name}/documents/export`);
      expect(message).toContain(
        `DELETE /collections/${name} and then POST /operations/snapshot, and run \`scout:import\``,
      );
    }
  });

  test('leaves the alias alone when the collection goes meanwhile', async () => {
    const proxy = await newProxy();
    const { index, next, promote } = await twoGenerations(newEngine({ url: proxy.url }));
    proxy.intercept(async ({ path }, forward) => {
      if (path === '/analytics/rules') await api('DELETE', `/collections/${next.collection}`);
      return forward();
    });
    await expect(promote()).rejects.toMatchObject({ name: 'EngineError' });
    expect(await aliasOf(index)).toBe(`${index.name}@0`);
  });

  test('is noticed by a process that has seen the old collection', async () => {
    const [engine, searcher, writer, old] = [newEngine(), newEngine(), newEngine(), newIndex()];
    const index = { ...old, fields: [TITLE, field('genre', 'string', { filter: true })] };
    const request = { filter: isIn('genre', 'sf') };
    await writer.upsert(old, [DUNE]);
    await expect(found(searcher, index, request)).rejects.toThrow(/lacks the field 'genre'.*scout:migrate/);
    await engine.create(at(index, 1));
    await engine.lifecycle!.promote(index, `${index.name}@1`);
    await writer.upsert(index, [{ id: '2', title: 'Ubik', genre: 'sf' }]);
    expect(await found(searcher, index, request)).toEqual(['2']);
    expect(await scanned(engine, at(old, 0))).toEqual([DUNE]);
  });

  testTypesense(29, 'keeps an event that is tracked just before the alias moves, or across the move', async () => {
    const [swapping, tracking] = [await newProxy(), await newProxy()];
    const counters = [{ field: 'clicks', weights: { click: 1 } }];
    const counted = { ...newIndex([TITLE, field('clicks', 'int32')]), analytics: { counters } };
    const { index, next, promote } = await twoGenerations(newEngine({ url: swapping.url }), counted);
    const track = (engine: Engine) => engine.track!(index, { type: 'click', id: '1' });

    swapping.intercept(async ({ method, path }, forward) => {
      if (method === 'PUT' && path.startsWith('/aliases')) await track(newEngine());
      return forward();
    });
    await promote();
    expect(await stored(next.collection)).toMatchObject({ clicks: 1 });

    swapping.intercept(undefined);
    tracking.intercept(async ({ body }, forward) => {
      if (body.includes('$operations')) await promote(`${index.name}@0`);
      return forward();
    });
    await track(newEngine({ url: tracking.url }));
    expect(await stored(`${index.name}@0`)).toMatchObject({ clicks: 2 });
  });

  for (const suffix of ['', '@0']) {
    testTypesense(29, `keeps the field, counts and rule of a counter made by hand on '<index>${suffix}'`, async () => {
      const [proxy, index] = [await newProxy(), newIndex()];
      const [old, rule] = [`${index.name}@0`, `/analytics/rules/${index.name}`];
      const engine = newEngine({ url: proxy.url });
      await newEngine().upsert(index, [DUNE]);
      await api('PATCH', `/collections/${old}`, { fields: [{ name: 'likes', type: 'int32', optional: true }] });
      expect((await api('PUT', rule, counterRule(index.name, index.name + suffix))).status).toBe(200);
      const count = (likes: number) => api('PATCH', `/collections/${old}/documents/1`, { likes });
      await count(5);

      const { next, promote } = await twoGenerations(engine, index);
      proxy.intercept(async ({ method, path }, forward) => {
        if (method === 'PUT' && path.startsWith('/aliases')) {
          expect(await stored(next.collection)).toMatchObject({ likes: 5 });
          await count(7);
        }
        return forward();
      });
      await promote();
      await engine.lifecycle!.discard(index.name, old);
      await engine.upsert(index, [DUNE]);

      const { params } = await get(rule);
      const destination = params.destination?.collection ?? params.destination_collection;
      expect((await get(`/collections/${destination}/documents/search?q=*&filter_by=likes:7`)).found).toBe(1);
      expect(await engine.read!(index, 'id', ['1'])).toEqual([DUNE]);
      if (is30()) {
        const data = { doc_id: '1', user_id: 'u' };
        await api('POST', '/analytics/events', { name: index.name, event_type: 'click', data });
        await api('POST', '/analytics/flush');
        while ((await stored(next.collection)).likes === 7);
        expect(await stored(next.collection)).toMatchObject({ likes: 8 });
      }
      await api('DELETE', rule);
    });
  }
});

const is30 = () => !typesenseServer().version.match(/^v?29/);

function counterRule(name: string, collection: string) {
  if (is30()) {
    const params = { destination_collection: collection, counter_field: 'likes', weight: 1 };
    return { name, type: 'counter', collection, event_type: 'click', params };
  }
  const source = { collections: [collection], events: [{ type: 'click', name, weight: 1 }] };
  return { type: 'counter', params: { source, destination: { collection, counter_field: 'likes' } } };
}
