import { createServer } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { QueryError, type EngineHit, type SearchRequest, type SortKey, type VectorQuery } from 'mikro-orm-scout';
import { describeTypesense, testTypesense } from '../support/typesense';
import { field, found, fullRequest, isIn, newEngine, newIndex, newProxy, ranked } from './typesense-support';
import { search, times, TITLE } from './typesense-support';

const N = field('n', 'int32', { filter: true, sort: true });
const BY_N: SortKey[] = [{ field: 'n', direction: 'asc', nulls: 'last' }];

const marked = ({ highlights = {} }: EngineHit, name: string) =>
  highlights[name]?.map((segments) => segments.map(({ text, match }) => (match ? `«${text}»` : text)).join(''));

describeTypesense('Typesense hits', () => {
  testTypesense(29, 'have highlights that stored text cannot forge, beside nested fields and a selection', async () => {
    const names = ['title', 'author.name', 'tags'];
    const index = newIndex([
      TITLE,
      field('author.name', 'string', { weight: 1, facet: true }),
      field('tags', 'string[]', { weight: 1 }),
      field('meta', 'object'),
      N,
    ]);
    const engine = newEngine();
    const request = { text: 'dune', select: ['n'], highlight: { fields: names, snippet: false } };
    const { body } = (await engine.explain!(index, fullRequest(request))).request as any;
    const tag = body.searches[0].highlight_start_tag;
    const [tags, meta] = [times(8, (n) => `${n} dune`), { deep: { list: [1, null] }, empty: {} }];
    await engine.upsert(index, [{ id: '1', title: `${tag}x${tag} Dune`, 'author.name': 'A Dune', tags, n: 1, meta }]);
    const hit = (await search(engine, index, request)).hits[0]!;
    expect(names.map((name) => marked(hit, name))).toEqual([
      [`${tag}x${tag} «Dune»`],
      ['A «Dune»'],
      times(8, (n) => `${n} «dune»`),
    ]);
    expect(hit).toMatchObject({ document: { id: '1', n: 1 }, score: expect.any(Number) });
    expect((await search(engine, index, { select: ['meta'] })).hits[0]!.document.meta).toEqual(meta);
    expect((await search(engine, index, { select: ['n'] })).hits[0]!.document).not.toHaveProperty('title');
    const { groups } = await search(engine, index, { select: [], group: { field: 'author.name', limit: 1 } });
    expect(groups).toMatchObject([{ value: 'A Dune' }]);
  });

  testTypesense(29, 'have highlights of Korean as it is stored, which the server decomposes', async () => {
    const [index, engine] = [newIndex([{ ...TITLE, locale: 'ko' }]), newEngine()];
    await engine.upsert(index, [{ id: '1', title: '사막의 행성 이야기' }]);
    const { hits } = await search(engine, index, { text: '행성', highlight: { fields: ['title'], snippet: true } });
    expect(marked(hits[0]!, 'title')).toEqual(['사막의 «행성» 이야기']);
  });

  testTypesense(29, 'without a point go where the sort says, and have no distance', async () => {
    const [index, engine] = [newIndex([field('at', 'geopoint', { sort: true })]), newEngine()];
    await engine.upsert(index, [{ id: 'near', at: [1, 0] }, { id: 'none' }, { id: 'far', at: [0, 180] }]);
    for (const [direction, nulls, ids] of [
      ['asc', 'last', ['near', 'far', 'none']],
      ['asc', 'first', ['none', 'near', 'far']],
      ['desc', 'last', ['far', 'near', 'none']],
      ['desc', 'first', ['none', 'far', 'near']],
    ] as const) {
      const { hits } = await search(engine, index, { sort: [{ field: 'at', direction, nulls, from: [0, 0] }] });
      const degrees = hits.map(({ document, distance }) => [document.id, distance && Math.round(distance / 111_200)]);
      expect(degrees).toEqual(ids.map((id) => [id, { near: 1, far: 180, none: undefined }[id]]));
    }
    const crossed = [0, 3, 1, 2].map((n) => [n % 2, n >> 1] as const);
    await expect(found(engine, index, { filter: { op: 'polygon', field: 'at', points: crossed } })).rejects.toThrow(
      QueryError,
    );
  });

  test('are pinned by ids that stay text, also where the text has no word', async () => {
    const [index, engine] = [newIndex([TITLE, N]), newEngine()];
    await engine.upsert(
      index,
      times(4, (n) => ({ id: `${n}`, n, title: n < 2 ? 'kettle' : 'mug' })),
    );
    const pin = (text: string, ...ids: string[]) =>
      ranked(engine, index, { text, sort: BY_N, pinned: ids.map((id) => ({ id, position: 1 })) });
    expect(await pin('kettle', '2:1,3', '*')).toEqual(['0', '1']);
    expect(await pin('kettle', '3', '2')).toEqual(['3', '2', '0', '1']);
    expect(await pin('?!', '3')).toEqual(['3']);
  });
});

describeTypesense('Typesense vectors', () => {
  testTypesense(29, 'give the nearest, the similar and hybrid hits, within the filter', async () => {
    const [index, engine] = [newIndex([TITLE, N, field('v', 'float[]', { typesense: { num_dim: 2 } })]), newEngine()];
    const at = (n: number) => [Math.cos(n / 20), Math.sin(n / 20)];
    await engine.upsert(index, [
      ...times(30, (n) => ({ id: `${n}`, n, v: at(n), title: n % 29 ? 'mug' : 'kettle' })),
      { id: 'bare' },
    ]);
    const near = async (vector: Partial<VectorQuery>, request: Partial<SearchRequest> = {}) => {
      const result = await search(engine, index, {
        vector: { field: 'v', near: [1, 1e-50], k: 3, ...vector },
        ...request,
      });
      return [result.hits.map(({ document }) => Number(document.id)), result.total];
    };
    expect(await near({})).toEqual([[0, 1, 2], 3]);
    expect(await near({ k: 20 }, { offset: 4, limit: 2 })).toEqual([[4, 5], 20]);
    expect(await near({ k: 20 }, { limit: 0 })).toEqual([[], 20]);
    expect(await near({ maxDistance: 0.002 })).toEqual([[0, 1], 2]);
    expect(await near({}, { filter: isIn('n', 5, 9, 12, 20) })).toEqual([[5, 9, 12], 3]);
    expect(await near({}, { sort: [{ field: '_score', direction: 'asc', nulls: 'last' }] })).toEqual([[2, 1, 0], 3]);
    expect(await near({ near: '29' })).toEqual([[28, 27, 26], 3]);
    expect(await near({ near: '29' }, { filter: isIn('n', 5, 9, 12, 20) })).toEqual([[20, 12, 9], 3]);
    for (const id of ['unknown', 'bare', '0, k:9']) expect(await near({ near: id })).toEqual([[], 0]);
    expect(await near({ near: at(10), k: 1, alpha: 0.1 }, { text: 'kettle' })).toEqual([[29, 0, 10], 3]);
    expect(await near({ near: at(10), k: 1, alpha: 0.9 }, { text: 'kettle' })).toEqual([[10, 29, 0], 3]);
    expect(await near({ near: '29', k: 1, alpha: 0.9 }, { text: 'kettle' })).toEqual([[28, 0], 2]);
    for (const wrong of [[1], [1, NaN]]) await expect(near({ near: wrong })).rejects.toThrow(QueryError);

    const { hits } = await search(engine, index, { vector: { field: 'v', near: [0, -1], k: 1 } });
    expect(hits).toMatchObject([{ vectorDistance: expect.closeTo(1) }]);
  });

  testTypesense(29, 'are computed by the server for a field with embed', async () => {
    // The server speaks HTTP/2 to an embedding API, also without TLS.
    const embedder = createServer(async (request, response) => {
      const { input } = (await json(request)) as { input: string | string[] };
      const data = [input].flat().map((text) => ({ embedding: /kettle|boil/.test(text) ? [1, 0] : [0, 1] }));
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify({ data }));
    });
    await new Promise<void>((resolve) => embedder.listen(0, '127.0.0.1', resolve));
    try {
      const url = `http://127.0.0.1:${(embedder.address() as AddressInfo).port}`;
      const embed = { from: ['title'], model_config: { model_name: 'openai/tiny', api_key: 'none', url } };
      const index = newIndex([TITLE, field('v', 'float[]', { weight: 1, typesense: { embed } })]);
      const engine = newEngine();
      const documents = ['kettle', 'mug'].map((title) => ({ id: title, title }));
      expect(await engine.upsert(index, documents)).toEqual([]);
      const { hits } = await search(engine, index, { text: 'boil' });
      expect(hits.map(({ document }) => document)).toEqual(documents);
      expect(hits[0]!.vectorDistance).toBeCloseTo(0);
      expect(await ranked(engine, index, { vector: { field: 'v', near: 'mug', k: 5 } })).toEqual(['kettle']);
    } finally {
      embedder.close();
    }
  });
});

describeTypesense('several Typesense searches', () => {
  test('take one request for each 50, and fail one by one', async () => {
    const [index, proxy] = [newIndex([TITLE, N]), await newProxy()];
    const engine = newEngine({ url: proxy.url });
    await engine.upsert(
      index,
      times(300, (n) => ({ id: `${n}`, n })),
    );
    const run = async (...requests: Partial<SearchRequest>[]) => {
      proxy.requests.length = 0;
      const results = await engine.searchMany!(requests.map((request) => ({ index, request: fullRequest(request) })));
      const posts = proxy.requests.filter(({ path }) => path === '/multi_search').length;
      return [results.map((result) => ('hits' in result ? result.hits.length : result.name)), posts];
    };
    const wrong = [{ native: [{ sort_by: 'unknown:asc' }] }, { filter: isIn('unknown', 1) }];
    expect(await run({ limit: 2 }, ...wrong, { text: '*' })).toEqual([[2, 'QueryError', 'QueryError', 0], 1]);
    expect(await run({ limit: 280 }, { limit: 1 }, { limit: 999 })).toEqual([[280, 1, 300], 2]);
    expect(await run(...times(51, () => ({ limit: 1 })))).toEqual([times(51, () => 1), 2]);
    proxy.intercept(() => 'drop' as const);
    expect((await run({}, {}))[0]).toEqual(['EngineUnavailableError', 'EngineUnavailableError']);
  });

  testTypesense(29, 'rank as one list in a union, each with its own filter and highlights', async () => {
    const [even, odd, missing, engine] = [
      newIndex([TITLE, N]),
      newIndex([TITLE, N]),
      newIndex([TITLE, N]),
      newEngine(),
    ];
    for (const [start, index] of [even, odd].entries()) {
      await engine.upsert(
        index,
        times(300, (n) => ({ id: `${n}`, n: 2 * n + start, title: n === 7 && start ? 'dune' : 'dune two' })),
      );
    }
    const union = (request: Partial<SearchRequest>, offset: number, limit: number, indexes = [even, odd]) =>
      engine.union!(
        indexes.map((index) => ({ index, request: fullRequest(request) })),
        { offset, limit },
      );
    const { hits, total } = await union({ sort: BY_N }, 45, 600, [missing, even, odd]);
    expect(hits.map((hit) => [hit.document.n, hit.search])).toEqual(times(600, (n) => [n, 1 + (n % 2)]).slice(45));
    expect(total).toBe(600);

    const highlight = { fields: ['title'], snippet: false };
    const best = await union({ text: 'dune', highlight, filter: isIn('n', 14, 15, 16) }, 0, 1);
    expect([best.total, best.hits[0]!.search, marked(best.hits[0]!, 'title')]).toEqual([3, 1, ['«dune»']]);
    expect(await union({}, 0, 0)).toMatchObject({ hits: [], total: 600 });
    expect(await union({}, 0, 5, [missing])).toMatchObject({ hits: [], total: 0 });
    const pinned = await union({ sort: BY_N, pinned: [{ id: '9', position: 1 }] }, 0, 3);
    expect(pinned.hits.map((hit) => hit.document.n)).toEqual([18, 19, 0]);
    await expect(union({ native: [{ sort_by: 'n:asc' }] }, 0, 5)).rejects.toThrow('cannot have a native sort_by');
    const unlike = [BY_N, []].map((sort) => ({ index: even, request: fullRequest({ text: 'dune', sort }) }));
    await expect(engine.union!(unlike, { offset: 0, limit: 5 })).rejects.toThrow(QueryError);
  });
});
