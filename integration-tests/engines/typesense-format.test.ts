import fc from 'fast-check';
import { QueryError, type Filter, type SearchDocument } from 'mikro-orm-scout';
import { describeTypesense, testTypesense } from '../support/typesense';
import { api, field, found, get, isIn, newEngine, newIndex, newProxy, notIn } from './typesense-support';
import { ranked, scanned, search, times, TITLE } from './typesense-support';

const filter = { filter: true };

describeTypesense('the stored format', () => {
  test('is frozen', async () => {
    const index = newIndex([
      TITLE,
      field('body', 'string'),
      field('note', 'string', filter),
      field('tags', 'string[]', filter),
      field('year', 'int32', filter),
      field('sold', 'bool', filter),
      field('sizes', 'int64[]', filter),
      field('flags', 'bool[]', filter),
      field('price', 'float', { sort: true }),
      field('weights', 'float[]', filter),
      field('vector', 'float[]', { filter: true, typesense: { num_dim: 2 } }),
    ]);
    const [engine, document] = [
      newEngine(),
      {
        ...{ id: 'b-1', title: 'Dune "é"', body: 'Sand', tags: ['x', '', 'x'], year: 1965, sold: true },
        ...{ sizes: [-7, 2n ** 53n + 1n], flags: [true], price: -19.99, weights: [1.5], vector: [0.5, 1] },
      },
    ];
    await engine.upsert(index, [document]);

    // The digests are those of `printf %s '["id","b-1"]' | sha256sum`, and so on.
    const { text, json } = await api('GET', `/collections/${index.name}@0/documents/b-1`);
    expect(json().__exact).toEqual([
      'cb1d045bca840131964e099e', // ["id","b-1"]
      '80392723d5f88e2b33023eb2', // ["title","Dune \"é\""]
      '4318f0ae788c53c3d9b90b78', // ["note",null]
      'eeb57bc4feff876db8ff2c3d', // ["tags","x"]
      '1d5d0baa412a7d05cc7d92ad', // ["tags",""]
      '4785dda6459b03059d51cb7a', // ["sizes",-7]
      '3cb7f6df5d506cb250664253', // ["sizes",9007199254740993]
      'bbd8b3da03a3cca2e67786ce', // ["flags",true]
      'f3275eeb3e1dff19629395a1', // ["weights",4609434218613702656]
    ]);
    expect(text).toContain('"__float_price":-4626319902466574909,');
    expect(text).toContain('"__float_weights":[4609434218613702656]');
    expect(text).toContain('"sizes":[-7,9007199254740993]');
    const { fields } = await get(`/collections/${index.name}`);
    expect(fields.slice(index.fields.length)).toMatchObject([
      { name: '__exact', type: 'string[]', optional: false },
      { name: '__json', type: 'string', index: false },
      { name: '__float_price', type: 'int64', sort: true },
      { name: '__float_weights', type: 'int64[]', sort: false },
    ]);

    const { hits, raw } = await search(engine, index);
    expect(hits.map((hit) => hit.document)).toEqual([document]);
    expect(JSON.stringify(raw)).not.toContain('__');
  });

  test('keeps wide integers and wide floats apart, wherever they are', async () => {
    const [index, engine] = [newIndex([field('big', 'int64'), field('real', 'float'), TITLE]), newEngine()];
    const document = {
      ...{ id: '1', big: -(2n ** 63n), real: 2 ** 60, title: '\\", 12345678901234567890 \\' },
      extra: { list: [2n ** 63n - 1n, 1e18, 2 ** 53 - 1, '9007199254740993'], '9007199254740993': null },
    };
    expect(await engine.upsert(index, [document])).toEqual([]);
    expect(await scanned(engine, index)).toEqual([document]);
    expect((await search(engine, index)).hits[0]?.document).toEqual(document);
  });

  test('keeps the nulls inside values, which the server takes out', async () => {
    const hidden = field('hidden', 'object', { index: false, store: false });
    const index = newIndex([field('meta', 'object'), field('blob', 'auto', { index: false }), hidden]);
    const document = { id: '1', meta: { a: 1, b: null }, blob: [null, 2n ** 60n], plain: [1] };
    const engine = newEngine();
    for (let write = 0; write < 2; write++) {
      expect(await engine.upsert(index, [{ ...document, hidden: [null] }])).toEqual([]);
      expect(await scanned(engine, index)).toEqual([document]);
      const { hits, raw } = await search(engine, index);
      expect(hits[0]?.document).toEqual(document);
      expect(JSON.stringify(raw)).not.toContain('__');
    }
    const stored = await get(`/collections/${index.name}/documents/1`);
    expect(stored.__json).toBe('{"meta":{"a":1,"b":null},"blob":[null,1152921504606846976]}');

    await engine.upsert(index, [{ id: '1', blob: [1] }]);
    expect(await scanned(engine, index)).toEqual([{ id: '1', blob: [1] }]);
  });

  test("writes a bigint as an integer whatever an application's toJSON makes of it", async () => {
    const [index, engine] = [newIndex([field('big', 'int64')]), newEngine()];
    Object.assign(BigInt.prototype, { toJSON: () => 'text' });
    await engine.upsert(index, [{ id: '1', big: 2n ** 60n }]).finally(() => delete (BigInt.prototype as any).toJSON);
    expect(await scanned(engine, index)).toEqual([{ id: '1', big: 2n ** 60n }]);
  });

  test('names each rejected document, and never repeats it', async () => {
    const numbers = [
      field('small', 'int32'),
      field('smalls', 'int32[]'),
      field('big', 'int64'),
      field('real', 'float'),
    ];
    const index = newIndex([{ ...TITLE, optional: false }, ...numbers, field('place', 'geopoint')]);
    const cases: [object, RegExp | undefined][] = [
      [{ small: 2 ** 31 }, /`small` must be an int32/],
      [{ small: 2 ** 31 - 1 }, undefined],
      [{ place: ['private'] }, /`place`/],
      [{ small: -(2 ** 31) - 1 }, /`small` must be an int32/],
      [{ smalls: [1, 2 ** 31] }, /`smalls` must be a list/],
      [{ big: 2n ** 63n }, /`big` must be an int64/],
      [{ big: 2 ** 60 }, /is a bigint beyond 2\^53/],
      [{ undeclared: [-(2n ** 63n) - 1n] }, /64 bits/],
      [{ real: NaN }, /`real` must be a finite number/],
      [{ title: null }, /`title` is required/],
      [{ title: 'private \ud800' }, /Bad JSON/],
      [{ __exact: [] }, /`__exact` is reserved/],
      [{ id: 'a b' }, /An id may hold only/],
      [{ real: Number.MAX_VALUE }, undefined],
    ];
    const documents = cases.map(([values], n): SearchDocument => ({ id: `${n}`, title: 'private', ...values }));
    const engine = newEngine();
    const rejections = await engine.upsert(index, documents);
    expect(rejections).toEqual(
      cases.flatMap(([, reason], n) => (reason ? { id: documents[n]?.id, reason: expect.stringMatching(reason) } : [])),
    );
    expect(JSON.stringify(rejections)).not.toContain('private');
    expect(await found(engine, index)).toEqual(['1', '13']);
  });
});

describeTypesense('a Typesense filter', () => {
  test.each(['int32', 'int64', 'float'] as const)('on %s compares as mathematics does', async (type) => {
    const edges = {
      int32: [-(2 ** 31), 2 ** 31 - 1],
      int64: [-(2n ** 63n), 2n ** 63n - 1n, 2n ** 53n + 1n],
      float: [-Number.MAX_VALUE, Number.MAX_VALUE, Number.MIN_VALUE, 1.5, 2 ** 53, 2 ** 53 + 2],
    };
    const values = [...edges[type], -2, -1, 0, 1, 2];
    const [index, engine] = [newIndex([field('one', type, filter), field('list', `${type}[]`, filter)]), newEngine()];
    await engine.upsert(index, [{ id: 'none' }, ...values.map((one, n) => ({ id: `${n}`, one, list: [one] }))]);

    const beyond = [Infinity, -Infinity, 1e300, 2 ** 31, 2 ** 63, -(2n ** 63n) - 1n, 2n ** 53n + 1n, 10n ** 400n];
    const bound = fc.constantFrom(...values, ...beyond, -0, 0.5, -1.5);
    const op = fc.constantFrom('gt', 'gte', 'lt', 'lte', 'in', 'notIn');
    await fc.assert(
      fc.asyncProperty(fc.constantFrom('one', 'list'), op, bound, bound, async (field, op, a, b) => {
        const expected = values.flatMap((x, n) => {
          const equal = (x >= a && x <= a) || (x >= b && x <= b);
          return { gt: x > a, gte: x >= a, lt: x < a, lte: x <= a, in: equal, notIn: !equal }[op] ? `${n}` : [];
        });
        const filter: Filter = op === 'in' || op === 'notIn' ? { op, field, values: [a, b] } : { op, field, value: a };
        expect(await found(engine, index, { filter })).toEqual(expected.sort());
      }),
      { seed: 3, numRuns: 250 },
    );
  });

  test('negates long lists over thousands of documents, to the last page', async () => {
    const index = newIndex([field('n', 'int32', { filter: true, sort: true }), field('tags', 'string[]', filter)]);
    const engine = newEngine();
    await engine.upsert(
      index,
      times(5000, (n) => ({ id: `${n}`, n, tags: n < 2000 ? ['a', 'b'] : [] })),
    );
    const last = { sort: [{ field: 'n', direction: 'asc', nulls: 'last' }] as const, offset: 2998, limit: 2 };
    const evens = times(2000, (n) => n * 2);
    for (const filter of [notIn('n', ...evens), notIn('id', ...evens.map(String)), notIn('tags', 'a', 'b')]) {
      expect((await search(engine, index, { filter })).total).toBe(3000);
      expect(await ranked(engine, index, { filter, ...last })).toEqual(['4998', '4999']);
    }
  });

  test('holds no value as text, and takes nothing else for a number', async () => {
    const [index, proxy] = [
      newIndex([TITLE, field('n', 'int32', filter), field('b', 'bool', filter)]),
      await newProxy(),
    ];
    const engine = newEngine({ url: proxy.url });
    await search(engine, index, { filter: isIn('title', 'a` || n:>0') });
    expect(JSON.parse(proxy.requests.at(-1)?.body ?? '').searches[0].filter_by).toMatch(/^__exact:=\[[0-9a-f]{24}]$/);
    for (const filter of [isIn('n', '1] || n:[2'), isIn('b', 'true'), isIn('n', NaN), isIn('title', 1), isIn('x', 1)]) {
      await expect(search(engine, index, { filter })).rejects.toThrow(QueryError);
    }
  });

  test('deletes in short URLs, and refuses an id that could be syntax', async () => {
    const [index, proxy] = [newIndex(), await newProxy()];
    const engine = newEngine({ url: proxy.url });
    const documents = times(1201, (n) => ({ id: `some-long.id~${n}`, title: `t${n}` }));
    await engine.upsert(index, documents);
    for (const id of ['*', 'a,b', '`', '']) {
      await expect(engine.delete(index, ['some-long.id~0', id])).rejects.toThrow('An id may hold only');
    }
    await engine.delete(
      index,
      documents.slice(1, 601).map(({ id }) => id),
    );
    await engine.deleteWhere(index, isIn('title', ...documents.slice(601).map(({ title }) => title)));
    expect(await found(engine, index)).toEqual(['some-long.id~0']);
    expect(Math.max(...proxy.requests.map((request) => request.path.length))).toBeLessThan(4000);
  });
});

describeTypesense('Typesense fields', () => {
  test.each([false, true])('may be dotted, empty or missing, with nested fields %s', async (nested) => {
    const index = newIndex([
      field('author', 'int32', filter),
      field('author.name', 'string', { weight: 1, filter: true, sort: true }),
      field('author.rating', 'float', { filter: true, sort: true }),
      field('tags.name', 'string[]', { weight: 1, filter: true, optional: false }),
      field('blob', 'string', { index: false }),
      ...(nested ? [field('meta', 'object', { weight: 1 }), field('parts', 'object[]', { optional: false })] : []),
    ]);
    const documents: SearchDocument[] = [
      { id: '1', author: 1, 'author.name': 'Ann', 'author.rating': 4.1, 'tags.name': ['sea'], parts: [{ n: 1 }] },
      { id: '2', author: 2, 'tags.name': [], parts: [], blob: [1, { a: null }, 'x'] },
      { id: '3', 'tags.name': [], parts: [], meta: { colour: 'red' }, blob: { deep: [[1]] } },
    ];
    const engine = newEngine();
    expect(await engine.upsert(index, documents.slice(0, 2))).toEqual([]);
    expect(await found(engine, index, { text: 'ann sea' })).toEqual(['1']);
    expect(await engine.upsert(index, documents)).toEqual([]);

    expect((await get(`/collections/${index.name}`)).enable_nested_fields).toBe(nested);
    expect(await scanned(engine, index)).toEqual(documents);
    expect(await found(engine, index, { text: 'red' })).toEqual(nested ? ['3'] : []);
    expect(await found(engine, index, { filter: isIn('author.rating', 4.1) })).toEqual(['1']);
    expect(await found(engine, index, { filter: notIn('tags.name', 'sea') })).toEqual(['2', '3']);
    expect(await found(engine, index, { filter: { op: 'null', field: 'author.name' } })).toEqual(['2', '3']);
  });

  test('may be detected, and are searched once a document has them', async () => {
    const detected = [field('any', 'auto', { weight: 1 }), field('words', 'string*', { weight: 1, optional: false })];
    const index = newIndex([TITLE, ...detected], { fields: [{ name: '.*_facet', type: 'auto', facet: true }] });
    const engine = newEngine();
    expect(await engine.upsert(index, [{ id: '1', title: 'Dune', words: 1965, colour_facet: 'red' }])).toEqual([]);
    expect(await found(engine, index, { text: 'dune 1965' })).toEqual(['1']);
    await engine.upsert(index, [{ id: '2', any: 'Emma', words: 'Austen' }]);
    expect(await found(engine, index, { text: 'emma' })).toEqual(['2']);
    const { fields } = await get(`/collections/${index.name}`);
    expect(fields).toContainEqual(expect.objectContaining({ name: 'colour_facet', type: 'string', facet: true }));
  });

  testTypesense(29, 'pass native types and options on', async () => {
    const native = { token_separators: ['-'], symbols_to_index: ['+'], default_sorting_field: 'stars' };
    const index = newIndex(
      [
        field('title', 'string', { facet: true, sort: true, infix: true, stem: true, locale: 'de' }),
        field('code', 'string', { store: false, typesense: { token_separators: ['/'], symbols_to_index: ['#'] } }),
        field('stars', 'int32', { optional: false, typesense: { range_index: true } }),
        field('vector', 'float[]', { typesense: { num_dim: 2, vec_dist: 'ip', hnsw_params: { M: 8 } } }),
        field('place', 'geopoint'),
        field('places', 'geopoint[]'),
        field('area', 'geopolygon'),
        field('cover', 'image', { store: false }),
        field('blob', 'object', { index: false }),
      ],
      native,
    );
    const engine = newEngine();
    const document = { id: '1', stars: 5, vector: [0.5, 1], place: [1, 2], places: [[1, 2]], area: [0, 0, 0, 1, 1, 1] };
    expect(await engine.upsert(index, [document])).toEqual([]);
    expect(await scanned(engine, index)).toEqual([document]);
    expect(await get(`/collections/${index.name}`)).toMatchObject({
      ...native,
      enable_nested_fields: false,
      fields: [
        { name: 'title', facet: true, sort: true, infix: true, stem: true, locale: 'de' },
        { name: 'code', store: false, token_separators: ['/'], symbols_to_index: ['#'] },
        { name: 'stars', optional: false, sort: true, range_index: true },
        { name: 'vector', num_dim: 2, vec_dist: 'ip', hnsw_params: { M: 8 } },
        ...['geopoint', 'geopoint[]', 'geopolygon', 'image'].map((type) => ({ type })),
        { name: 'blob', index: false },
        { name: '__exact' },
        { name: '__json' },
        { name: '__group_title', facet: true },
      ],
    });
  });

  test('with embed are declared to the server, and neither demanded of a document nor returned', async () => {
    const embed = { from: ['title'], model_config: { model_name: 'some/model' } };
    const index = newIndex([TITLE, field('meaning', 'float[]', { optional: false, typesense: { embed } })]);
    const proxy = await newProxy();
    // The server of the tests has no model, so it gets the same collection with a plain vector.
    proxy.intercept(async (request, forward) => {
      if (request.path !== '/collections') return forward();
      const { name, fields } = JSON.parse(request.body);
      expect(fields[1]).toMatchObject({ name: 'meaning', embed });
      const plain = fields.with(1, { name: 'meaning', type: 'float[]', num_dim: 2, optional: true });
      const { status, text } = await api('POST', '/collections', { name, fields: plain });
      return { status, body: text };
    });
    const engine = newEngine({ url: proxy.url });
    expect(await engine.upsert(index, [{ id: '1' }, { id: '2', meaning: [1, 2] }])).toEqual([]);
    expect(await scanned(engine, index)).toEqual([{ id: '1' }, { id: '2' }]);
    expect(JSON.stringify((await search(engine, index)).raw)).not.toContain('meaning');
  });
});
