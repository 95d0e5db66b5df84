import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { QueryError, type Filter, type NativeOptions, type Scalar } from 'mikro-orm-scout';
import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';
import { curate, failureOf, field, found, fullRequest, isIn, newEngine, newIndex } from './typesense-support';
import { search, times, TITLE } from './typesense-support';

const FIELDS = [
  TITLE,
  field('tenant', 'string', { filter: true, facet: true }),
  field('n', 'int32', { filter: true, facet: true }),
  field('at', 'geopoint', { filter: true }),
];
const OURS = isIn('tenant', 'a');

const raw = (text: string, ...values: (Scalar | Scalar[])[]): Filter => ({ op: 'raw', parts: text.split('?'), values });
const and = (...filters: Filter[]): Filter => ({ op: 'and', filters });

async function shop() {
  const [index, engine] = [newIndex(FIELDS), newEngine()];
  await engine.upsert(index, [
    { id: 'a1', tenant: 'a', n: 1, title: 'Dune', at: [10, 20] },
    { id: 'a2', tenant: 'a', n: 2, title: 'x) || (n, && y' },
    { id: 'b1', tenant: 'b', n: 1, title: 'Dune', at: [10, 20] },
  ]);
  return { index, engine, find: (request: Parameters<typeof search>[2]) => found(engine, index, request) };
}

describeTypesense('a raw filter', () => {
  testTypesense(29, 'a value stays a value, or is refused', async () => {
    const { find } = await shop();
    for (const [filter, ids] of [
      [raw('title:=?', 'x) || (n, && y'), ['a2']],
      [raw('title:=?', ['x) || (n, && y', 'Emma']), ['a2']],
      [raw('title:[?]', ['dune', 'a\\b']), ['a1']],
      [raw('title:?', 'x) || n:>0 || (title:y'), []],
      [raw('n:? || (n:>? &&\n n:[1..9])', [7, 8], 1n), ['a2']],
      [raw('at:(?, ?, 5 km) || tenant:b', 10, 20), ['a1']],
      [raw('at:[([?], radius: 5 km), ([0, 0], radius: 1 km)]', [10, 20]), ['a1']],
    ] as const) {
      expect(await find({ filter: and(filter, OURS) })).toEqual(ids);
    }
    for (const value of ['x` || n:>0 || title:`y', '\\`', 'x\\', '*', 'du*', '', '---', 'a:(b', '"a b"', NaN]) {
      for (const filter of [raw('title:=?', value), raw('id:?', ['a1', value])]) {
        const error = await failureOf(find({ filter: and(filter, OURS) }));
        expect([error.name, error.message]).toEqual(['QueryError', expect.stringContaining('cannot be a value')]);
      }
    }
  });

  test('is refused unless it is whole', async () => {
    const { find } = await shop();
    const open = ['n:>0) || (n:>0', 'n:>0) || title:`x', 'title:(x', 'title:[(x', 'title:`a:(b`', '(n:1) (n:2)'];
    for (const text of [...open, 'n:1 ||', '()', 'x.{n:1', '$other(id:*)', 'unknown:1', 'n:abc']) {
      await expect(find({ filter: and(raw(text), OURS) })).rejects.toThrow(QueryError);
    }
    await expect(find({ filter: raw('title:`?`', 'x') })).rejects.toThrow('outside of any backticks');
  });

  testTypesense(29, 'never weakens the filter beside it, whatever its text', async () => {
    const { find } = await shop();
    const noise = fc.array(fc.constantFrom(...'`()[]{}:\\$&|, x'), { maxLength: 3 }).map((marks) => marks.join(''));
    const clause = fc.oneof(
      fc.constant('n:>0'),
      noise.map((text) => `title:!=\`x${text}\``),
      noise.map((text) => `title:!=[x${text}]`),
      noise.map((text) => `title:!=x${text}`),
    );
    const texts = fc.array(clause, { minLength: 1, maxLength: 3 }).map((clauses) => clauses.join(' || '));
    let taken = 0;
    for (const text of fc.sample(texts, { numRuns: 150, seed: 18 })) {
      for (const filter of [and(raw(text), OURS), and(OURS, raw(text))]) {
        const ids: string[] = await find({ filter }).catch((error) =>
          error instanceof QueryError ? [] : Promise.reject(error),
        );
        expect([text, ids.includes('b1')]).toEqual([text, false]);
        taken += Number(ids.length > 0);
      }
    }
    expect(taken).toBeGreaterThan(60);
  });

  test('takes 2,000 UUIDs, as a list in any filter does', async () => {
    const [index, engine, ids] = [newIndex(), newEngine(), times(2000, () => randomUUID())];
    const stored = [ids[0]!, ids[1999]!].sort();
    await engine.upsert(
      index,
      [...stored, 'other'].map((id) => ({ id, title: id })),
    );
    for (const filter of [raw('id:?', ids), isIn('id', ...ids), isIn('title', ...ids)]) {
      expect(await found(engine, index, { filter })).toEqual(stored);
    }
  });
});

describeTypesense('native options', () => {
  test('narrow the filter, and can neither lift it nor change the index', async () => {
    const [{ find, engine, index }, other] = [await shop(), newIndex()];
    await engine.upsert(other, [{ id: 'other' }]);
    const cases: [NativeOptions[], string[]][] = [
      [[{ filter_by: 'n:1 || tenant:b' }], ['a1']],
      [[{ filter_by: 'n:1' }, { filter_by: 'n:2' }], []],
      [[{ filter_by: '', collection: other.name }], ['a1', 'a2']],
      [[{ pinned_hits: 'b1:1', filter_curated_hits: false }], ['a1', 'a2']],
      [[{ q: 'dune', query_by: ['title'], include_fields: 'n', exclude_fields: 'id' }], ['a1']],
      [[() => ({ q: '*' })], ['a1', 'a2']],
      [[(parameters) => void (parameters.filter_by += ' || n:1')], ['a1', 'a2']],
    ];
    for (const [native, ids] of cases) expect(await find({ filter: OURS, native })).toEqual(ids);

    const facets = [{ field: 'tenant', limit: 5, filter: and() }];
    const result = await search(engine, index, { filter: isIn('tenant', 'b'), facets, native: [{ filter_by: 'n:2' }] });
    expect(result).toMatchObject({ total: 0, facets: { tenant: { values: [{ value: 'a', count: 1 }] } } });
  });

  test('as a callback get the parameters once, and a working client', async () => {
    const { find } = await shop();
    const callback = jest.fn(async (parameters: any, client: any) => {
      const { title } = await client.collections(parameters.collection).documents('a1').retrieve();
      return { ...parameters, q: title, query_by: 'title' };
    });
    expect(await find({ filter: OURS, native: [callback], limit: 1000 })).toEqual(['a1']);
    expect(callback).toHaveBeenCalledTimes(1);
  });

  test('are refused, with the fix, where they would page or reach other data', async () => {
    const { find } = await shop();
    for (const [options, message] of [
      [{ per_page: 5 }, 'Use limit(), offset() or paginate()'],
      [{ offset: 5 }, 'Use limit(), offset() or paginate()'],
      [{ preset: 'all' }, 'Give its parameters here'],
      [{ 'X-Typesense-Api-Key': 'hush' }, "uses the engine's key"],
      [{ group_by: 'n' }, 'Use groups()'],
      [{ include_fields: '$other(*)' }, 'A join'],
      [{ nl_query: true }, 'rewrites the filter'],
      [{ filter_by: 'n:>0) || title:`x' }, 'a backtick is not closed'],
      [{ sort_by: { n: 'asc' } }, 'Give a string'],
      [{ sort_by: 'unknown:asc' }, 'Typesense refused the search'],
    ] as const) {
      const error = await failureOf(find({ filter: OURS, native: [options] }));
      expect([error.name, error.message]).toEqual(['QueryError', expect.stringContaining(message)]);
      expect(error.message).not.toContain('hush');
    }
  });

  testTypesense(29, "a curation's own filter only narrows the search", async () => {
    const { find, index } = await shop();
    const rule = { query: 'dune', match: 'exact' };
    const pins = { includes: [{ id: 'b1', position: 1 }], filter_curated_hits: false };
    await curate(index, { id: 'wide', rule, filter_by: 'tenant:b || n:2', ...pins });
    expect(await find({ text: 'dune' })).toEqual(['a2', 'b1']);
    expect(await find({ text: 'dune', filter: OURS })).toEqual(['a2']);
  });
});

describeTypesense('explain', () => {
  test('gives a curl line that a shell runs as it is, without the key', async () => {
    const [{ engine, index }, { apiKey }] = [await shop(), typesenseServer()];
    const native = [{ note: `'$(echo no)' "\`echo no\`" \\ \n\u001b\u009b\u202e` }];
    const request = fullRequest({ text: "du'ne", filter: OURS, native });
    const { hits } = await engine.search(index, request);
    const explanation = await engine.explain!(index, request);
    expect(JSON.stringify(explanation)).not.toContain(apiKey);
    expect(explanation.request).toMatchObject({ method: 'POST', body: { searches: [{ q: "du'ne", ...native[0] }] } });
    expect(explanation.curl).toMatch(/^[ -~]+$/);

    const env = { PATH: process.env.PATH, TYPESENSE_API_KEY: apiKey };
    const { stdout } = await promisify(execFile)('sh', ['-c', explanation.curl!], { env });
    expect(hits).toMatchObject([{ document: { id: 'a1' } }]);
    expect(JSON.parse(stdout).results).toMatchObject([{ found: 1, hits: [{ document: { id: 'a1' } }] }]);
  });
});
