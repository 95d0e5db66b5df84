import type { Engine, Filter, IndexSettings, Lifecycle, Scalar, SearchRequest } from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { engineConformance } from 'mikro-orm-scout/testing';
import { BOOKS } from '../../packages/embedded/test/support';

type Fault = (real: Engine) => Partial<Engine>;

function broken(fault: Fault, real = embedded({ path: ':memory:' })): Engine {
  const changes = fault(real);
  return new Proxy(real, {
    get(_, key: keyof Engine) {
      const member = changes[key] ?? real[key];
      return typeof member === 'function' ? member.bind(real) : member;
    },
  });
}

/** The suite's cases whose names hold `part`, as a test runner would get them. */
function casesOf(engine: () => Engine, part = '') {
  const cases = new Map<string, (context?: object) => Promise<void>>();
  engineConformance({
    name: 'any',
    engine,
    describe: (_, body) => body(),
    test: (name, body) => cases.set(name, body),
  });
  return [...cases].filter(([name]) => name.includes(part)).map(([, body]) => body);
}

const requests =
  (change: (request: SearchRequest) => Partial<SearchRequest>): Fault =>
  (real) => ({ search: (index, request) => real.search(index, { ...request, ...change(request) }) });

function leaves(change: (leaf: Extract<Filter, { field: string }>) => Filter): Fault {
  const walk = (node: Filter): Filter =>
    'filters' in node ? { ...node, filters: node.filters.map(walk) } : 'field' in node ? change(node) : node;
  return requests(({ filter }) => ({ filter: filter && walk(filter) }));
}

const operands = (change: (value: any) => Scalar): Fault =>
  leaves((leaf) => ('values' in leaf ? { ...leaf, values: leaf.values.map(change) } : leaf));

const without =
  (setting: keyof IndexSettings): Fault =>
  (real) => ({ search: (index, request) => real.search({ ...index, [setting]: undefined }, request) });

/** Changes the lifecycle's methods, or those of its notes. */
const lifecycle =
  (change: (real: Lifecycle) => object): Fault =>
  (real) => ({ lifecycle: broken(change as any, real.lifecycle as any) as any });

const notes = (change: (real: Lifecycle['notes']) => object): Fault =>
  lifecycle((real) => ({ notes: broken(change as any, real.notes as any) }));

const FAULTS: [fault: string, caughtBy: string, Fault][] = [
  [
    'always claims to create',
    'several creates',
    (real) => ({ create: (index) => real.create(index).then(() => true) }),
  ],
  ['drops on clear', 'clear removes', (real) => ({ clear: async (index) => void (await real.drop(index.name)) })],
  [
    'forgets on close',
    'after close',
    (real) => ({ close: async () => void (await Promise.all((await real.list()).map((name) => real.drop(name)))) }),
  ],
  [
    'hides rejections',
    'are rejected',
    (real) => ({ upsert: (index, documents) => real.upsert(index, documents).then(() => []) }),
  ],
  [
    'merges documents',
    'replaced whole',
    (real) => ({
      async upsert(index, documents) {
        const old = (await Array.fromAsync(real.scan(index))).flat();
        return real.upsert(
          index,
          documents.map((document) => ({ ...old.find(({ id }) => id === document.id), ...document })),
        );
      },
    }),
  ],
  [
    'shows its own fields',
    'without additions',
    (real) => ({
      upsert: (index, documents) =>
        real.upsert(
          index,
          documents.map((document) => ({ ...document, __digest: 1 })),
        ),
    }),
  ],
  [
    'deletes ids without case',
    'one at a time',
    (real) => ({
      delete: (index, ids) =>
        real.delete(
          index,
          ids.flatMap((id) => [id, id.toLowerCase()]),
        ),
    }),
  ],
  ['deletes only 1,000', '10,000', (real) => ({ delete: (index, ids) => real.delete(index, ids.slice(0, 1000)) })],
  [
    'deletes all for an empty or',
    'exactly what matches',
    (real) => ({
      deleteWhere: (index, filter) => real.deleteWhere(index, 'filters' in filter ? { ...filter, op: 'and' } : filter),
    }),
  ],
  [
    'scans by offset',
    'scan misses nothing',
    (real) => ({
      async *scan(index) {
        for (let offset = 0; ; offset += 500) {
          const { hits } = await real.search(index, { text: '', sort: [], offset, limit: 500 });
          if (hits.length === 0) return;
          yield hits.map(({ document }) => document);
        }
      },
    }),
  ],
  [
    'counts only the page',
    'true total',
    (real) => ({
      search: (index, request) =>
        real.search(index, request).then((result) => ({ ...result, total: result.hits.length })),
    }),
  ],
  [
    'ignores weights',
    'heavier field',
    (real) => ({
      search: (index, request) =>
        real.search({ ...index, fields: index.fields.map((field) => ({ ...field, weight: 1 })) }, request),
    }),
  ],
  ['ignores distinct', 'count as one', requests(() => ({ distinct: undefined }))],
  ['stops at 250 hits', 'any offset', requests(({ limit }) => ({ limit: Math.min(limit, 250) }))],
  [
    'puts nulls last',
    'sorts both ways',
    requests(({ sort }) => ({ sort: sort.map((key) => ({ ...key, nulls: 'last' })) })),
  ],
  ['drops words', 'every word', requests(({ text }) => ({ text: text.trim().split(' ')[0] }))],
  ['takes * for everything', 'without a word', requests(({ text }) => ({ text: text === '*' ? '' : text }))],
  ['takes -word for syntax', 'like syntax', requests(({ text }) => ({ text: text.replace(/ -\w+/, '') }))],
  ['compares without case', 'only when identical', operands((value) => value.toLowerCase())],
  ['compares 100 characters', 'only when identical', operands((value) => value.slice(0, 100))],
  ['strips backticks', 'only when identical', operands((value) => value.replaceAll('`', ''))],
  [
    'compares floats at 32 bits',
    'at 64 bits',
    operands((value) => (Number.isInteger(value) ? Math.fround(value) : value)),
  ],
  ['rounds bigints', 'past 2^53', operands(Number)],
  [
    'lets notIn match null',
    'random trees',
    leaves((leaf) =>
      leaf.op === 'notIn' && leaf.field !== 'id'
        ? { op: 'or', filters: [leaf, { op: 'null', field: leaf.field }] }
        : leaf,
    ),
  ],
  ['takes gt for gte', 'random trees', leaves((leaf) => (leaf.op === 'gt' ? { ...leaf, op: 'gte' } : leaf))],
  [
    'takes words for a prefix',
    'whole word',
    leaves((leaf) => (leaf.op === 'words' ? { ...leaf, op: 'prefix' } : leaf)),
  ],
  [
    'widens a radius',
    'points within',
    leaves((leaf) => (leaf.op === 'radius' ? { ...leaf, meters: leaf.meters * 1.02 } : leaf)),
  ],
  [
    "ignores a facet's filter",
    'own filter',
    requests(({ facets }) => ({ facets: facets?.map((facet) => ({ ...facet, filter: undefined })) })),
  ],
  [
    'cuts every highlight',
    'a snippet is',
    requests(({ highlight }) => ({ highlight: { ...highlight!, snippet: true } })),
  ],
  ['lifts the filter for pins', 'by being pinned', requests(({ pinned }) => (pinned ? { filter: undefined } : {}))],
  ['ignores typo settings', 'typo settings', without('typos')],
  ['ignores synonyms', 'synonyms find', without('synonyms')],
  ['ignores stopwords', 'stopwords are', without('stopwords')],
  ['ignores curations', 'pins and hides', without('curations')],
  [
    'looks before it adds a note',
    'several adds',
    notes((real) => ({
      add: async (index: string, kind: string, id: string, value: string) =>
        !(await real.get(index, kind, id)) && real.put(index, kind, new Map([[id, value]])).then(() => true),
    })),
  ],
  [
    'writes every collection to the live one',
    'without touching',
    (real) => ({ upsert: (index, documents) => real.upsert({ ...index, collection: undefined }, documents) }),
  ],
  ['gives every generation one handle', 'handle of its own', lifecycle(() => ({ handle: () => 'next' }))],
  [
    'loses case in its encoding',
    'decodes to what it was',
    () => ({ encoding: { names: { encode: (name) => name.toLowerCase(), decode: (name) => name } } }),
  ],
  ['validates too late', 'validate, where', () => ({ validate: async () => {} })],
  [
    'gives a receipt for a write that it has not stored',
    'nobody awaits',
    (real) => ({
      async upsert(index, documents, _meter, observer) {
        observer!.receipt!({ searchable: async () => void (await real.upsert(index, documents)) });
        return [];
      },
    }),
  ],
  [
    'stops counting without saying so',
    'total is exact',
    (real) => ({ search: async (index, request) => ({ ...(await real.search(index, request)), total: 1000 }) }),
  ],
  ['sorts by fewer keys than it may be given', 'sort keys', requests(({ sort }) => ({ sort: sort.slice(0, 2) }))],
  ['does not promote', 'promote leads', lifecycle(() => ({ promote: async () => {} }))],
  ['does not discard', 'discard removes', lifecycle(() => ({ discard: async () => {} }))],
  ['sees no change', 'compare tells', lifecycle(() => ({ compare: async () => [] }))],
  [
    'reads one value',
    'read gives',
    (real) => ({ read: (index, name, values) => real.read!(index, name, values.slice(0, 1)) }),
  ],
  [
    'loses the errors of searchMany',
    'searchMany',
    (real) => ({
      searchMany: (searches) =>
        Promise.all(
          searches.map(({ index, request }) =>
            real.search(index, request).catch(() => ({ hits: [], total: 0, raw: null })),
          ),
        ),
    }),
  ],
];

describe('the conformance suite', () => {
  test.each(FAULTS)('fails an engine that %s', async (_, caughtBy, fault) => {
    const outcomes = await Promise.allSettled(casesOf(() => broken(fault), caughtBy).map((body) => body()));
    const failures = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason.code] : []));
    expect(failures).toContain('ERR_ASSERTION');
  });

  test('asks an engine for nothing that it does not declare, and leaves only the indexes that it found', async () => {
    const real = embedded({ path: ':memory:' });
    await real.create(BOOKS);
    const refuse = () => Promise.reject(new Error('not declared'));
    const plain = broken(
      () => ({
        capabilities: new Set(),
        deleteWhere: refuse,
        search: (index, request) =>
          request.text || request.filter || request.sort.length ? refuse() : real.search(index, request),
      }),
      real,
    );
    const skip = jest.fn();
    for (const body of casesOf(() => plain)) await body({ skip });
    expect(skip).toHaveBeenCalledWith('embedded does not declare text, prefix');
    expect(await real.list()).toEqual(['books']);
  });

  test.each([
    ['lifecycle', 'promote leads'],
    ['read', 'read gives'],
  ])('skips the cases of %s for an engine without it', async (member, part) => {
    const [body] = casesOf(() => broken(() => ({ [member]: false })), part);
    const skip = jest.fn();
    await body!({ skip });
    expect(skip).toHaveBeenCalledWith(`embedded does not declare ${member}`);
  });

  test('cleans up after a case that fails', async () => {
    const real = embedded({ path: ':memory:' });
    const [body] = casesOf(() => broken(() => ({ clear: async () => {} }), real), 'clear removes');
    await expect(body!()).rejects.toThrow('Not as the contract says');
    expect(await real.list()).toEqual([]);
  });

  test('skips what a server is too old for, and says what it needs', () => {
    const declare = Object.assign(jest.fn(), { skip: jest.fn() });
    const options = {
      name: 'any',
      engine: () => embedded({ path: ':memory:' }),
      describe: (_: string, body: () => void) => body(),
    };
    engineConformance({
      ...options,
      test: declare,
      skip: ({ needs }) => (needs.includes('stopwords') ? 'version 2' : undefined),
    });
    expect(declare.skip.mock.calls.map(([name]) => name)).toEqual([
      expect.stringMatching(/^stopwords .* \[needs: version 2\]$/),
    ]);
    expect(declare).not.toHaveBeenCalledWith(expect.stringMatching(/^stopwords/), expect.anything());
    expect(() => engineConformance({ ...options, test: () => {}, skip: () => 'version 2' })).toThrow("'test.skip'");
  });

  test('names a missing or misspelt option', () => {
    expect(() => engineConformance({ name: 'any' } as any)).toThrow("give the options 'name' and 'engine'");
    expect(() => engineConformance({ name: 'any', engin: embedded } as any)).toThrow("Did you mean 'engine'?");
  });
});
