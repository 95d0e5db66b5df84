import { QueryError, type FacetRequest, type Scalar, type SearchDocument, type SearchRequest } from 'mikro-orm-scout';
import { describeTypesense, testTypesense } from '../support/typesense';
import { curate, field, get, isIn, newEngine, newIndex, newProxy, search, times, TITLE } from './typesense-support';

const TYPES = {
  s: 'string',
  ss: 'string[]',
  i: 'int32',
  ii: 'int32[]',
  l: 'int64',
  f: 'float',
  ff: 'float[]',
} as const;
const FIELDS = [
  TITLE,
  ...Object.entries(TYPES).map(([name, type]) => field(name, type, { facet: true, filter: true })),
];

async function stocked(documents: object[], url?: string) {
  const [index, engine] = [newIndex(FIELDS), newEngine(url ? { url } : {})];
  const numbered = documents.map((document, n): SearchDocument => ({ id: `${n}`, ...document }));
  expect(await engine.upsert(index, numbered)).toEqual([]);
  const run = (request: Partial<SearchRequest>) => search(engine, index, request);
  const facet = async (name: string, options: Partial<FacetRequest> = {}, request: Partial<SearchRequest> = {}) => {
    const { facets } = await run({ limit: 0, facets: [{ field: name, limit: 20, ...options }], ...request });
    const { values, ...rest } = facets![name]!;
    return { ...rest, counts: values.map(({ value, count }) => [value, count]) };
  };
  return { run, facet, index };
}

const AWKWARD: Record<string, Scalar[]> = {
  s: ['C', 'C#', 'C++', '', ' C', '---', 'a`b', `${'é'.repeat(200)}1`, `${'é'.repeat(200)}2`],
  i: [1, -1, 2, 3, 4, 5, -2147483648],
  l: [2n ** 63n - 1n, 2n ** 53n + 1n, 2n ** 53n, -1],
  f: [16777216, 16777217, 0.1 + 0.2, 0.3, -1e-7, 1e21],
};
/** Each value occurs once less than the one before it. */
const falling = (values: Scalar[]) => values.map((value, at) => [value, values.length - at] as const);
const awkward = () =>
  Object.entries(AWKWARD).flatMap(([name, values]) =>
    falling(values).flatMap(([value, count]) => times(count, () => ({ [name]: value }))),
  );

describeTypesense('Typesense facets and groups', () => {
  testTypesense(29, 'keep apart the values that the server would merge, cut or round', async () => {
    const { facet, run } = await stocked(awkward());
    for (const [name, values] of Object.entries(AWKWARD)) {
      expect(await facet(name)).toMatchObject({ counts: falling(values), total: values.length });
      const { groups, total } = await run({ group: { field: name, limit: 2 } });
      const held = groups!.filter(({ value }) => value !== null).sort((a, b) => b.total - a.total);
      expect([held.map((group) => [group.value, group.total]), total]).toEqual([falling(values), values.length + 1]);
    }
    expect(await facet('s', { text: 'ee' })).toMatchObject({ counts: falling(AWKWARD.s!).slice(-2), total: 2 });
    expect(await facet('s', { text: '*' })).toEqual({ counts: [], total: 0 });
    const ranges = [{ label: 'exact', from: 0.3, to: 0.1 + 0.2 }];
    expect(await facet('f', { ranges })).toMatchObject({ counts: [['exact', 3]], stats: { min: -1e-7, max: 1e21 } });
  });

  testTypesense(29, 'count lists exactly, and a document once in a range', async () => {
    const long = 'x'.repeat(300);
    const { facet } = await stocked([
      { ss: [`${long}1`, `${long}2`], ff: [0.1, 0.1, 16777217], ii: [-1, 2, 2, 3] },
      { ss: [`${long}1`], ff: [0.1], ii: [1, 2] },
      { ss: [], ff: [], ii: [1, 2] },
    ]);
    expect((await facet('ss')).counts).toEqual(falling([`${long}1`, `${long}2`]));
    expect((await facet('ff')).counts).toEqual(falling([0.1, 16777217]));
    expect((await facet('ii')).counts).toEqual([...falling([2, 1, -1]), [3, 1]]);
    expect((await facet('ii', { ranges: [{ label: 'all', from: 1.5 }] })).counts).toEqual([['all', 3]]);
  });

  testTypesense(29, 'come in the request of the hits, and are right over many values', async () => {
    const proxy = await newProxy();
    const documents = times(1500, (n) => ({ i: n - 1, l: n - 1, f: (n + 1) / 100, s: `brand ${n % 40}` }));
    const { facet, run } = await stocked([...documents, {}], proxy.url);
    for (const name of ['i', 'l']) {
      const stats = { min: -1, max: 1498, sum: 1122750, avg: 748.5 };
      expect(await facet(name)).toMatchObject({ total: 1500, stats });
    }
    expect((await facet('i', { ranges: [{ label: 'negative', to: 0 }] })).counts).toEqual([['negative', 1]]);
    expect(await facet('f')).toMatchObject({ total: 1500, stats: { min: 0.01, max: 15, avg: expect.closeTo(7.505) } });

    const ranges = [
      { label: 'a:[1,2]), s(', to: 10.1 },
      { label: 'overlap', from: 0.07, to: 12 },
      { label: 'backwards', from: 12, to: 0.07 },
      { label: 'beyond', from: 1e300 },
      { label: 'all' },
    ];
    const counts = (...all: number[]) => ({
      values: ranges.map(({ label }, at) => ({ value: label, count: all[at] })),
    });
    await run({ filter: isIn('i', 1) });
    proxy.requests.length = 0;
    const { facets, hits } = await run({
      limit: 3,
      facets: [
        { field: 'l', limit: 1, ranges },
        { field: 'f', limit: 1, ranges },
        { field: 's', limit: 1, text: 'brand 3' },
        { field: 'i', limit: 1, filter: isIn('i', 7) },
      ],
    });
    expect(hits).toHaveLength(3);
    expect(facets).toMatchObject({ l: counts(12, 11, 0, 0, 1500), f: counts(1009, 1193, 0, 0, 1500) });
    expect(facets).toMatchObject({ s: { total: 11 }, i: { values: [{ value: 7, count: 1 }] } });
    expect(proxy.requests).toHaveLength(1);
    expect(JSON.stringify(proxy.requests)).not.toContain('overlap');
  });

  testTypesense(29, 'count a pinned hit once, and only if it passes the filter', async () => {
    const { facet } = await stocked([
      { title: 'kettle', l: 1, ss: ['red', 'red', 'steel'] },
      { title: 'mug', l: 1, ss: ['red'] },
      { title: 'kettle', l: 2, ss: ['secret'] },
    ]);
    const pinned = times(3, (n) => ({ id: `${n}`, position: n + 1 }));
    for (const text of ['', 'kettle']) {
      const request = { text, pinned, filter: isIn('l', 1), limit: 1 };
      expect((await facet('ss', {}, request)).counts).toEqual(falling(['red', 'steel']));
      expect((await facet('ss', { text: 's' }, request)).counts).toEqual([['steel', 1]]);
      expect((await facet('l', {}, request)).counts).toEqual([[1, 2]]);
    }
  });

  testTypesense(29, 'store a number under the documented key', async () => {
    const { index } = await stocked([{ f: -1.5, l: 2n ** 60n }, { f: 1e21 }]);
    const stored = await Promise.all([0, 1].map((id) => get(`/collections/${index.name}/documents/${id}`)));
    expect(stored).toMatchObject([{ __group_f: 'nm1d5', __group_l: 'n1152921504606846976' }, { __group_f: 'n1e21' }]);
  });

  testTypesense(29, 'name the limit where too many matches would have to be read', async () => {
    const { facet } = await stocked(times(10_001, () => ({ ff: [0.5] })));
    await expect(facet('ff')).rejects.toThrow(/up to 10000 matches, and there are 10001/);
    await expect(facet('title')).rejects.toThrow(QueryError);
  });

  testTypesense(29, 'have true totals for text that matches in several ways, whatever is curated', async () => {
    const documents = times(1200, (n) => ({ title: `book${n % 7} books bookish`, i: n % 400, l: 1 }));
    const { run, index } = await stocked([...documents, { title: 'book', l: 2 }]);
    const includes = ['1200', '7'].map((id, at) => ({ id, position: at + 1 }));
    await curate(index, { id: 'pin', rule: { query: 'book', match: 'exact' }, includes });
    const request = { text: 'book', group: { field: 'i', limit: 2 }, filter: isIn('l', 1), limit: 500 };
    const { groups, total } = await run(request);
    expect([total, groups!.map((group) => group.total)]).toEqual([400, times(400, () => 3)]);
    await expect(run({ ...request, pinned: includes })).rejects.toThrow('cannot pin hits in a grouped search');
  });
});
