import { EngineError, QueryError, type Filter, type IndexSchema, type SortKey } from 'mikro-orm-scout';
import { describeTypesense, testTypesense } from '../support/typesense';
import { api, curate, failureOf, field, found, isIn, newEngine, newIndex, newProxy, notIn } from './typesense-support';
import { ranked, search, times, TITLE } from './typesense-support';

const N = field('n', 'int32', { filter: true, sort: true });
const by = (field: string, direction: SortKey['direction'] = 'asc'): SortKey => ({ field, direction, nulls: 'last' });

/** Gives a function that finds these titles by text. */
async function library(index: IndexSchema, ...titles: string[]) {
  const engine = newEngine();
  await engine.upsert(
    index,
    titles.map((title, n) => ({ id: `${n}`, title })),
  );
  return async (text: string) => (await found(engine, index, { text })).map((id) => titles[Number(id)]);
}

describeTypesense('a Typesense search', () => {
  test('takes one POST for a page, and counts every word that a prefix begins', async () => {
    const [index, proxy] = [newIndex([TITLE, N]), await newProxy()];
    const engine = newEngine({ url: proxy.url });
    await engine.upsert(
      index,
      times(1278, (n) => ({ id: `${n}`, title: `book${n}`, n })),
    );
    const request = { text: 'book', filter: notIn('title', 'x'), sort: [by('n')] };
    await search(engine, index, request);

    const pages = [
      [0, 15, 1],
      [1275, 15, 1],
      [500, 250, 1],
      [7, 10, 1],
      [1500, 15, 1],
      [2 ** 40, 15, 1],
    ] as const;
    for (const [offset, limit, requests] of [...pages, [100, 250, 2], [0, Number.MAX_SAFE_INTEGER, 6]] as const) {
      proxy.requests.length = 0;
      const { hits, total, raw } = await search(engine, index, { ...request, offset, limit });
      expect(hits.map((hit) => hit.document.n)).toEqual(times(1278, Number).slice(offset, offset + limit));
      expect(total).toBe(1278);
      expect(raw).toMatchObject({ found: 1278, hits: hits.map(({ document }) => ({ document })) });
      expect(proxy.requests).toMatchObject(times(requests, () => ({ method: 'POST', path: '/multi_search' })));
    }
  });

  test('pages from the least relevant hit', async () => {
    const index = newIndex([{ ...TITLE, weight: 2 }, field('body', 'string', { weight: 1 }), N]);
    const engine = newEngine();
    await engine.upsert(
      index,
      times(5, (n) => ({ id: `${n}`, n, [n % 2 ? 'title' : 'body']: 'winter' })),
    );
    const page = (offset: number) =>
      ranked(engine, index, { text: 'winter', sort: [by('_score'), by('n')], offset, limit: 2 });
    expect(await Promise.all([0, 2, 4, 6].map(page))).toEqual([['0', '2'], ['4', '1'], ['3'], []]);
  });

  test('ranks a heavier field above a closer match', async () => {
    const index = newIndex([field('body', 'string', { weight: 1 }), { ...TITLE, weight: 100 }]);
    const engine = newEngine();
    await engine.upsert(index, [
      { id: 'title', title: 'The Dune Encyclopedia' },
      { id: 'body', body: 'Dune' },
    ]);
    expect(await ranked(engine, index, { text: 'dune' })).toEqual(['title', 'body']);
  });

  test('finds an infix where declared, and still wants every word and the filter', async () => {
    const [index, engine] = [
      newIndex([{ ...TITLE, infix: true }, field('body', 'string', { weight: 1 }), N]),
      newEngine(),
    ];
    await engine.upsert(index, [
      { id: '1', title: 'GH100037', n: 1 },
      { id: '2', body: 'GH100037', n: 2 },
    ]);
    expect(await found(engine, index, { text: '0003' })).toEqual(['1']);
    expect(await found(engine, index, { text: '0003 elephant' })).toEqual([]);
    const disjoint: Filter = { op: 'and', filters: [isIn('title', 'GH100037'), isIn('n', 2)] };
    for (const filter of [isIn('n', 2), isIn('n', 3), disjoint]) {
      expect(await found(engine, index, { text: '0003', filter })).toEqual([]);
    }
  });

  test('reads no syntax, however it is wrapped', async () => {
    const find = await library(newIndex(), 'Dune', 'Dune Messiah', 'Sci-Fi');
    for (const text of ['dune (-messiah', 'dune --messiah', 'dune "-messiah"', 'dune\t-messiah', 'dune ʼ-messiah']) {
      expect(await find(text)).toEqual(['Dune Messiah']);
    }
    for (const text of ['*', '-', '""', ' ', '¿…', 'ʼ', '\ud800']) expect(await find(text)).toEqual([]);
    expect(await find('sci-fi \ud800')).toEqual(['Sci-Fi']);
  });

  test("follows the collection's separators and symbols", async () => {
    const index = newIndex([TITLE], { token_separators: ['-', '/'], symbols_to_index: ['+', '*'] });
    const find = await library(index, 'C++', 'C', 'left-right', 'left', '+');
    expect(await find('c++')).toEqual(['C++']);
    expect(await find('+')).toEqual(['+']);
    expect(await find('*')).toEqual([]);
    for (const text of ['left-right', 'left/-right']) expect(await find(text)).toEqual(['left-right']);
  });

  test('reads a hyphen as text in another language', async () => {
    const find = await library(newIndex([{ ...TITLE, locale: 'ru' }]), 'Санкт-Петербург', 'Санкт Мориц');
    expect(await find('Санкт-Петербург')).toEqual(['Санкт-Петербург']);
  });

  test('shows a pinned hit only where the filter allows it', async () => {
    const [index, engine] = [newIndex([TITLE, field('tenant', 'string', { filter: true })]), newEngine()];
    await engine.upsert(index, [
      { id: 'a', title: 'Dune', tenant: 'a' },
      { id: 'b', title: 'Emma', tenant: 'b' },
    ]);
    const pin = { id: 'pin', rule: { query: 'dune', match: 'exact' }, includes: [{ id: 'b', position: 1 }] };
    await curate(index, pin);
    expect(await ranked(engine, index, { text: 'dune' })).toEqual(['b', 'a']);
    expect(await ranked(engine, index, { text: 'dune', filter: isIn('tenant', 'a') })).toEqual(['a']);
  });

  test('names the limits of sort keys and clauses', async () => {
    const [index, engine] = [newIndex([TITLE, N]), newEngine()];
    await engine.upsert(index, [{ id: '1', n: 100, title: 't0' }]);
    const clauses = (count: number): Filter => ({
      op: 'and',
      filters: times(count, (value) => ({ op: 'gt', field: 'n', value })),
    });
    expect(await found(engine, index, { filter: clauses(50) })).toEqual(['1']);
    const alternatives: Filter = { op: 'or', filters: times(200, (n) => isIn('title', `t${n}`)) };
    expect(await found(engine, index, { filter: alternatives })).toEqual(['1']);

    for (const [call, message] of [
      [() => search(engine, index, { filter: clauses(51) }), 'more conditions than Typesense takes: 50'],
      [() => engine.deleteWhere(index, clauses(51)), 'more conditions than Typesense takes: 50'],
      [() => search(engine, index, { sort: times(4, () => by('n')) }), 'at most 3 keys, not 4'],
      [() => search(engine, index, { sort: [by('title')] }), "'title' is not a sortable field"],
    ] as const) {
      const error = await failureOf(call());
      expect(error).toBeInstanceOf(QueryError);
      expect(error.message).toContain(message);
    }
  });

  test('on a field that the live collection lacks says how to recreate the index', async () => {
    const [old, engine] = [newIndex(), newEngine()];
    await engine.upsert(old, [{ id: '1', title: 'Dune' }]);
    const added = [
      field('genre', 'string', { weight: 1, filter: true }),
      field('price', 'float', { filter: true, sort: true }),
    ];
    const index = { ...old, fields: [TITLE, ...added] };
    for (const [call, name] of [
      [() => search(engine, index, { text: 'dune' }), 'genre'],
      [() => search(engine, index, { filter: notIn('genre', 'crime') }), 'genre'],
      [() => search(engine, index, { filter: { op: 'null', field: 'price' } }), 'price'],
      [() => search(engine, index, { sort: [by('price')] }), 'price'],
      [() => engine.deleteWhere(index, notIn('genre', 'crime')), 'genre'],
    ] as const) {
      const error = await failureOf(call());
      expect(error).toBeInstanceOf(EngineError);
      expect(error.message).toMatch(new RegExp(`lacks the field '${name}'.*scout:migrate`));
    }

    await newEngine().drop(index.name);
    await newEngine().upsert(index, [{ id: '1', genre: 'fantasy' }]);
    expect(await found(engine, index, { filter: notIn('genre', 'crime') })).toEqual(['1']);
  });

  testTypesense(29, 'on a field that has since become filterable says so too', async () => {
    const [old, engine] = [newIndex([{ ...TITLE, filter: false }]), newEngine()];
    await engine.upsert(old, [{ id: '1', title: 'Dune' }]);
    const index = { ...old, fields: [TITLE] };
    await expect(search(engine, index, { filter: isIn('title', 'Dune') })).rejects.toThrow('scout:migrate');
  });

  testTypesense(29, 'finds what a delete by prefix removes, which the server alone would pass over', async () => {
    const [index, engine] = [newIndex(), newEngine()];
    await engine.upsert(index, [...times(50, (n) => ({ id: `${n}`, title: `part${n}` })), { id: 'kept', title: 'x' }]);
    await engine.deleteWhere(index, { op: 'prefix', field: 'title', text: 'par' });
    expect(await found(engine, index)).toEqual(['kept']);
  });

  test('works with a key that may only search', async () => {
    const index = newIndex();
    await newEngine().upsert(index, [{ id: '1', title: 'Dune' }]);
    const rights = { description: 'test', actions: ['documents:search'], collections: [index.name] };
    const key = (await api('POST', '/keys', rights)).json();
    const engine = newEngine({ apiKey: key.value });
    expect(await found(engine, index, { filter: isIn('title', 'Dune') })).toEqual(['1']);
    await expect(engine.upsert(index, [{ id: '2' }])).rejects.toThrow('Check the API key');
    await api('DELETE', `/keys/${key.id}`);
  });
});
