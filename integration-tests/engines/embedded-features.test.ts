import {
  nullEngine,
  UnsupportedError,
  type Engine,
  type Filter,
  type IndexSchema,
  type Point,
  type SearchDocument,
  type SearchRequest,
} from 'mikro-orm-scout';
import { BOOKS, books, describeDrivers, field, ids, useFolder } from '../../packages/embedded/test/support';

const range = (count: number) => Array.from({ length: count }, (_, n) => n);
const full = (request: Partial<SearchRequest>): SearchRequest => ({
  text: '',
  sort: [],
  offset: 0,
  limit: 100,
  ...request,
});
const titled = (titles: string[]) => titles.map((title, n) => ({ id: `${n}`, title }));

function seeded(seed: number) {
  return (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below;
}

/** Edits between two words, with a swap of neighbours as one. */
function edits(a: string, b: string): number {
  const table = range(a.length + 1).map((i) => range(b.length + 1).map((j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? table[i - 2]![j - 2]! + 1 : Infinity;
      table[i]![j] = Math.min(
        table[i - 1]![j]! + 1,
        table[i]![j - 1]! + 1,
        table[i - 1]![j - 1]! + Number(a[i - 1] !== b[j - 1]),
        swap,
      );
    }
  }
  return table[a.length]![b.length]!;
}

describeDrivers(() => {
  const { open } = useFolder();

  async function filled(index: IndexSchema, documents: SearchDocument[]) {
    const engine = open();
    expect(await engine.upsert(index, documents)).toEqual([]);
    return engine;
  }

  const explain = async (engine: Engine, index: IndexSchema, request: Partial<SearchRequest>) =>
    (await engine.explain!(index, full(request))).request as { sql: string; parameters: unknown[][] }[];

  describe('typos', () => {
    test.each(['word', 'prefix'])('a random %s finds exactly its nearest words', async (kind) => {
      const random = seeded(7);
      const word = () =>
        range(4 + random(5))
          .map(() => 'abcя'[random(4)])
          .join('');
      const words = range(150).map(word);
      const engine = await filled(BOOKS, titled(words.map((title) => `${title} zz`)));
      const seen = new Set<number>();
      for (const text of range(60).map(word)) {
        const distances = words.map((other) =>
          kind === 'word'
            ? edits(text, other)
            : Math.min(...range(other.length).map((n) => edits(text, other.slice(0, n + 1)))),
        );
        const least = Math.min(...distances, text.length < 7 ? 1 : 2);
        const expected = range(words.length)
          .filter((n) => distances[n] === least)
          .map(String);
        const found = await ids(engine, BOOKS, { text: kind === 'word' ? `${text} zz` : text });
        expect([text, found.sort()]).toEqual([text, expected.sort()]);
        if (expected.length > 0) seen.add(least);
      }
      expect([...seen].sort()).toEqual([0, 1, 2]);
    });

    test('a known word is corrected last, and what the filter hides does not stand in the way', async () => {
      const engine = await filled(BOOKS, titled(['house garden', 'horse garden', 'horse stable']));
      expect(await ids(engine, BOOKS, { text: 'house gardin' })).toEqual(['0']);
      expect(await ids(engine, BOOKS, { text: 'house stable' })).toEqual(['2']);
      expect(
        await ids(engine, BOOKS, { text: 'house garden', filter: { op: 'notIn', field: 'id', values: ['0'] } }),
      ).toEqual(['1']);
    });

    test('a large vocabulary is never read whole, and a long text stops at 10,000 look-ups', async () => {
      const random = seeded(11);
      const word = () =>
        range(9)
          .map(() => 'abcdefghijklmnopqrstuvwxyz'[random(26)])
          .join('');
      const engine = await filled(BOOKS, titled(['foundation', range(30_000).map(word).join(' ')]));
      const lookups = async (text: string) =>
        (await explain(engine, BOOKS, { text }))
          .filter(({ sql }) => sql.includes('_terms'))
          .flatMap(({ parameters }) => parameters).length;
      expect(await ids(engine, BOOKS, { text: 'goundatiun' })).toEqual(['0']);
      expect(await lookups('foundation')).toBe(0);
      expect(await lookups('foundasion')).toBeLessThan(1000);
      expect(await lookups(range(30).map(word).join(' '))).toBe(10_000);
    });

    test('corrections follow the index when it is cleared', async () => {
      const engine = await filled(BOOKS, titled(['house']));
      expect(await ids(engine, BOOKS, { text: 'mouse' })).toEqual(['0']);
      await engine.clear(BOOKS);
      await engine.upsert(BOOKS, titled(['dune', 'moose']));
      expect(await ids(engine, BOOKS, { text: 'mouse' })).toEqual(['1']);
    });
  });

  test.each([
    ['(Spider-Man)', 'spiderman', '(«Spider-Man»)'],
    ['Spider-Man', 'man spider', '«Spider»-«Man»'],
    ['Spider-Man', 'spider-m', '«Spider-M»an'],
    ['Straße cafe\u0301s', 'strasse cafe', '«Straße» «cafe\u0301»s'],
    ['東京物語です', '物語', '東京«物語»です'],
    ['The Foundation', 'foundasi', 'The «Foundation»'],
    ['The blue couch', 'the sofa', 'The blue «couch»'],
  ])('%j is marked for %j', async (title, text, expected) => {
    const index = { ...BOOKS, synonyms: [{ synonyms: ['sofa', 'couch'] }], stopwords: ['the'] };
    const engine = await filled(index, titled([title]));
    const { hits } = await engine.search(index, full({ text, highlight: { fields: ['title'], snippet: true } }));
    expect(hits[0]!.highlights!.title![0]!.map(({ text, match }) => (match ? `«${text}»` : text)).join('')).toBe(
      expected,
    );
  });

  describe('geo', () => {
    const PLACES = books(field('at', 'geopoint'), field('stops', 'geopoint[]'));

    test.each<[string, Point[], Point, Point[]]>([
      [
        'across the antimeridian',
        [
          [-5, 175],
          [-5, -175],
          [5, -175],
          [5, 175],
        ],
        [1, -179],
        [
          [0, 170],
          [-1, 1],
        ],
      ],
      [
        'around a pole',
        [
          [80, 0],
          [80, 120],
          [80, -120],
        ],
        [90, 0],
        [
          [81, 60],
          [-90, 0],
        ],
      ],
      [
        'of a few metres',
        [
          [48, 2],
          [48.00002, 2],
          [48, 2.00002],
          [48, 2],
        ],
        [48.000005, 2.000005],
        [[48.000015, 2.000015]],
      ],
    ])('a polygon %s', async (_, points, inside, outside) => {
      const engine = await filled(
        PLACES,
        [inside, ...outside].map((at, n) => ({ id: `${n}`, at: [...at] })),
      );
      expect(await ids(engine, PLACES, { filter: { op: 'polygon', field: 'at', points } })).toEqual(['0']);
    });

    test('a list is as far as its nearest point, and a document without one goes where nulls go', async () => {
      const engine = await filled(PLACES, [
        { id: 'none', stops: [] },
        { id: 'one', stops: [[0, 2]] },
        {
          id: 'two',
          stops: [
            [0, 30],
            [0, 1],
          ],
        },
      ]);
      const sort = (nulls: 'first' | 'last') => [{ field: 'stops', direction: 'asc', nulls, from: [0, 0] } as const];
      expect(await ids(engine, PLACES, { sort: sort('first') })).toEqual(['none', 'two', 'one']);
      const { hits } = await engine.search(PLACES, full({ sort: sort('last') }));
      expect(hits.map(({ distance }) => distance && Math.round(distance))).toEqual([111_195, 222_390, undefined]);
    });
  });

  describe('groups and pins', () => {
    const GOODS = books(
      field('title', 'string', { weight: 1 }),
      field('owner', 'string', { facet: true, distinct: true }),
      field('serial', 'int64', { facet: true, sort: true }),
    );
    const DOCUMENTS = ['a1', 'a2', 'b1', 'b2', 'c1'].map((id, n) => ({
      id,
      title: 'kettle',
      owner: id[0]!,
      serial: 2n ** 60n + BigInt(n),
    }));

    test('a pinned document stands for its row or leads its group', async () => {
      const engine = await filled(GOODS, DOCUMENTS);
      const pinned = [
        { id: 'b2', position: 1 },
        { id: 'b1', position: 2 },
      ];
      expect(await ids(engine, GOODS, { pinned, distinct: 'owner' })).toEqual(['b2', 'a1', 'c1']);
      expect(await ids(engine, GOODS, { pinned, group: { field: 'owner', limit: 2 }, limit: 2 })).toEqual([
        'b2',
        'b1',
        'a1',
        'a2',
      ]);
    });

    test('pins at one position follow each other, and one beyond the end comes last', async () => {
      const engine = await filled(GOODS, DOCUMENTS);
      const pinned = [
        { id: 'a1', position: 50 },
        { id: 'c1', position: 2 },
        { id: 'b2', position: 2 },
      ];
      expect(await ids(engine, GOODS, { pinned })).toEqual(['a2', 'c1', 'b2', 'b1', 'a1']);
    });

    test('the deepest filter fits into the deepest query, and wide integers stay exact', async () => {
      const engine = await filled(GOODS, DOCUMENTS);
      for (const depth of [7, 8, 9, 40]) {
        const filter = range(depth).reduce<Filter>(
          (inner, level) => ({
            op: level % 2 ? 'or' : 'and',
            filters: [{ op: level % 2 ? 'null' : 'notNull', field: 'owner' }, inner],
          }),
          { op: 'notIn', field: 'owner', values: ['a', 'b'] },
        );
        const { groups, facets } = await engine.search(
          GOODS,
          full({
            filter,
            pinned: [{ id: 'c1', position: 1 }],
            group: { field: 'serial', limit: 2 },
            sort: [{ field: 'serial', direction: 'asc', nulls: 'last' }],
            facets: [{ field: 'serial', limit: 1, ranges: [{ label: 'all' }] }],
          }),
        );
        expect(groups!.map(({ value, total }) => [value, total])).toEqual([[2n ** 60n + 4n, 1]]);
        expect(facets!.serial!.values).toEqual([{ value: 'all', count: 1 }]);
      }
    });
  });

  test('a words filter reads past its first batch, and deletes too', async () => {
    const index = books(field('title', 'string'));
    const engine = await filled(index, titled(range(2001).map((n) => (n % 1000 ? 'gone "away"' : 'kept'))));
    expect(await ids(engine, index, { filter: { op: 'words', field: 'title', text: 'kept' } })).toEqual([
      '0',
      '1000',
      '2000',
    ]);
    await engine.deleteWhere(index, { op: 'prefix', field: 'title', text: 'awa' });
    expect(await ids(engine, index)).toEqual(['0', '1000', '2000']);
  });

  test('a mapping with options for Typesense alone runs, and its counters are 0', async () => {
    const index: IndexSchema = {
      ...books(
        field('title', 'string', { weight: 1, stem: true, infix: true, locale: 'de' }),
        field('clicks', 'int32', { optional: false }),
      ),
      analytics: { popular: 10, counters: [{ field: 'clicks', weights: { click: 1 } }] },
    };
    const engine = await filled(index, titled(['Dune']));
    const { hits } = await engine.search(
      index,
      full({ text: 'dune', filter: { op: 'lt', field: 'clicks', value: 1 } }),
    );
    expect(hits.map(({ document }) => document)).toEqual([{ id: '0', title: 'Dune', clicks: 0 }]);
  });

  test('a raw filter and a field that does not fit are refused by name', async () => {
    const engine = await filled(BOOKS, titled(['Dune']));
    await expect(ids(engine, BOOKS, { filter: { op: 'raw', parts: ['1'], values: [] } })).rejects.toThrow(
      UnsupportedError,
    );
    await expect(ids(engine, BOOKS, { facets: [{ field: 'title', limit: 1 }] })).rejects.toThrow(
      "no field 'title' to facet by",
    );
    await expect(
      ids(engine, BOOKS, { filter: { op: 'radius', field: 'title', center: [0, 0], meters: 1 } }),
    ).rejects.toThrow("no field 'title' to measure distance by");
    expect(await ids(engine, BOOKS)).toEqual(['0']);
  });

  test('explain gives the SQL and its parameters as JSON, with no value in the SQL', async () => {
    const index = books(field('title', 'string', { weight: 1 }), field('serial', 'int64'));
    const engine = await filled(index, titled(['Dune']));
    const statements = await explain(engine, index, {
      text: 'dune',
      filter: { op: 'in', field: 'serial', values: [2n ** 60n] },
    });
    expect(statements.map(({ sql }) => sql).join()).toMatch(/^(?!.*(dune|1152921504606846976)).*FROM text_1/);
    expect(JSON.stringify(statements.map(({ parameters }) => parameters))).toMatch(/1152921504606846976.*dune/);
    expect(await explain(engine, { ...index, name: 'missing' }, {})).toEqual([]);
  });
});

test('the null engine answers every kind of search emptily', async () => {
  const engine = nullEngine();
  const request = full({
    group: { field: 'a', limit: 1 },
    facets: [
      { field: 'a', limit: 1 },
      { field: 'b', limit: 1, ranges: [{ label: 'all' }] },
    ],
  });
  const facets = { a: { values: [], total: 0 }, b: { values: [{ value: 'all', count: 0 }], total: 1 } };
  expect(await engine.searchMany!([{ index: BOOKS, request }])).toEqual([
    { hits: [], total: 0, groups: [], facets, raw: null },
  ]);
  expect(await engine.union!([], { offset: 0, limit: 1 })).toMatchObject({ hits: [], total: 0 });
  expect(await engine.queries!(BOOKS, 'popular', 5)).toEqual([]);
  expect([engine.capabilities.has('analytics'), engine.capabilities.has('searchKeys')]).toEqual([true, false]);
});
