import { createServer } from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';
import { DUNE, NOTE, NOW, PRICE, SCIFI, start, YEAR } from './typesense-schema-support';
import { api, failureOf, field, found, get, isIn, newEngine, times, TITLE } from './typesense-support';

describeTypesense('comparing and altering a Typesense collection', () => {
  test('no kind of field differs after create, rebuild or alter, and nothing is sent again', async () => {
    const plain = ['string', 'int32', 'int64', 'float', 'bool'].flatMap((type) => [type, `${type}[]`]);
    const fields = [
      TITLE,
      YEAR,
      ...plain.flatMap((type: any, at) => [
        field(`a${at}`, type, { filter: true, sort: !type.endsWith(']') }),
        field(`b${at}`, type, { facet: true, optional: at > 0 }),
      ]),
      field('text', 'string', { infix: true, stem: true, locale: 'de', store: false }),
      field('spelled', 'string', { typesense: { token_separators: ['-', '+'], truncate_len: 50 } }),
      field('ranged', 'int64', { typesense: { range_index: true } }),
      field('vector', 'float[]', { typesense: { num_dim: 2, vec_dist: 'ip', hnsw_params: { M: 8 } } }),
      field('place', 'geopoint'),
      field('places', 'geopoint[]'),
      field('meta', 'object'),
      field('parts', 'object[]'),
      field('author.name', 'string', { filter: true }),
      field('any', 'auto'),
      field('many', 'string*'),
      field('kept', 'object', { index: false }),
    ];
    const typesense = {
      enable_nested_fields: true,
      token_separators: ['-'],
      default_sorting_field: 'year',
      fields: [
        { name: '.*_facet', type: 'auto', facet: true },
        { name: 'extra', type: 'int32', optional: true },
      ],
    };
    const nested = { meta: { a: 1, b: { c: 'x' } }, parts: [{ d: true }], kept: { e: 1 } };
    const document = { ...DUNE, ...nested, b0: 'x', any: 5, many: ['x'], size_facet: 'xl', 'author.name': 'Frank' };
    const { index, alter, diff, written, rebuild } = await start(fields, { typesense }, [document]);
    expect(await diff(index)).toEqual([]);
    await alter(index, NOW);
    expect(written()).toEqual([]);
    await rebuild(index);
    expect(await diff(index)).toEqual([]);

    const bare = await start([TITLE, YEAR], { typesense: { ...typesense, fields: [] } });
    const full = { ...index, name: bare.index.name };
    expect(new Set((await bare.diff(full)).map((line) => line.split(' field')[0]))).toEqual(new Set(['backfill: add']));
    await bare.alter(full, NOW);
    expect(await bare.engine.upsert(full, [document])).toEqual([]);
    expect(await bare.diff(full)).toEqual([]);

    await bare.alter(bare.index, NOW);
    expect(await bare.diff(bare.index)).toEqual([]);
    expect(await found(bare.engine, bare.index, { text: 'dune' })).toEqual(['1']);
    if (parseInt(typesenseServer().version) > 0)
      expect(await bare.names()).toEqual(['title', 'year', '__exact', '__json']);
  });

  test('a new required field is added, and old code still writes', async () => {
    const { engine, index, alter, diff, written } = await start();
    const next = { ...index, fields: [...index.fields, { ...PRICE, optional: false }] };
    expect(await diff(next)).toEqual(['backfill: add field price (float, facet)']);
    expect(written()).toEqual([]);
    await alter(next, NOW);
    expect(await diff(next)).toEqual([]);
    expect(await engine.upsert(index, [DUNE])).toEqual([]);
    expect(await engine.upsert(next, [{ ...DUNE, id: '2', price: 0.1 }])).toEqual([]);
    expect(await found(engine, next, { filter: isIn('price', 0.1) })).toEqual(['2']);

    expect(await diff(index)).toEqual(['alter: remove field price (float, facet, sort)']);
    await alter(index, NOW);
    expect(JSON.stringify(await get(`/collections/${index.name}`))).not.toContain('price');
    expect(await engine.upsert(next, [{ ...DUNE, price: 1 }])).toEqual([]);
  });

  test('what needs a rebuild is reported, left alone by alter, and gone after one', async () => {
    const { index, alter, diff, written, rebuild } = await start();
    const next = {
      ...index,
      fields: [TITLE, { ...YEAR, type: 'float' }, { ...NOTE, facet: true, infix: true }, field('meta', 'object')],
      typesense: { default_sorting_field: 'year', token_separators: ['-'] },
    };
    expect(await diff(next)).toEqual([
      'rebuild: change field year (int32 → float)',
      'rebuild: change field note (facet false → true, infix false → true)',
      'rebuild: add field meta (object; the first object)',
      'rebuild: change token_separators ([] → ["-"])',
      'rebuild: change default_sorting_field ("" → "year")',
    ]);
    await alter(next, NOW);
    expect(written()).toEqual([]);
    await rebuild(next);
    expect(await diff(next)).toEqual([]);
  });

  test('a required field that becomes optional needs a rebuild', async () => {
    const { index, diff, rebuild } = await start();
    const next = { ...index, fields: [TITLE, { ...YEAR, optional: true }, NOTE] };
    expect(await diff(next)).toEqual(['rebuild: change field year (required → optional)']);
    await rebuild(next, 1, [{ id: '1' }]);
    expect([await diff(next), await diff(index)]).toEqual([[], []]);
  });

  testTypesense(29, 'each option of a field is compared, in both directions', async () => {
    const vector = (typesense) => field('x', 'float[]', { typesense: { num_dim: 2, ...typesense } });
    const pairs = [
      ...[{ sort: true }, { stem: true }, { locale: 'de' }, { store: false }, { index: false }].map((options) => [
        field('x', 'string'),
        field('x', 'string', options),
      ]),
      [field('x', 'string'), field('x', 'string', { typesense: { symbols_to_index: ['+'] } })],
      [field('x', 'int32'), field('x', 'int32', { typesense: { range_index: true } })],
      [field('x', 'auto'), field('x', 'string')],
      ...[{ num_dim: 3 }, { vec_dist: 'ip' }, { hnsw_params: { M: 8 } }].map((options) => [
        vector({}),
        vector(options),
      ]),
    ];
    for (const side of [0, 1]) {
      const fields = (of) => pairs.map((pair, at) => ({ ...pair[of], name: `x${at}` }));
      const { index, diff } = await start(fields(side), {}, [{ id: '1', x7: 'detected' }]);
      expect((await diff({ ...index, fields: fields(1 - side) })).map((line) => line.split(' (')[0])).toEqual(
        pairs.map((_, at) => `rebuild: change field x${at}`),
      );
    }
  });

  testTypesense(29, 'filters and group keys change in place, and a field may become required', async () => {
    const { engine, index, alter, diff } = await start([TITLE, YEAR, NOTE, field('price', 'float')]);
    const fields = [
      { ...TITLE, optional: false, distinct: true },
      { ...YEAR, filter: false },
      { ...NOTE, filter: true },
      field('price', 'float', { filter: true }),
    ];
    const next = { ...index, fields };
    expect(await diff(next)).toEqual([
      'backfill: change field title (gains group keys)',
      'alter: change field year (filter true → false)',
      'backfill: change field note (filter false → true)',
      'backfill: change field price (filter false → true, gains exact values)',
    ]);
    await alter(next, NOW);
    expect(await diff(next)).toEqual([]);
    expect(await engine.upsert(next, [DUNE])).toEqual([]);
    expect(await found(engine, next, { filter: isIn('note', 'sand') })).toEqual(['1']);
  });

  testTypesense(29, 'a kept field serves old code, a later alter removes it, and one made by hand stays', async () => {
    const { engine, index, alter, diff, written, names } = await start(
      undefined,
      {
        typesense: { fields: [{ name: 'note2', type: 'string' }] },
      },
      [{ ...DUNE, note2: 'x' }],
    );
    await api('PATCH', `/collections/${index.name}`, { fields: [{ name: 'clicks', type: 'int32', optional: true }] });
    const next = { name: index.name, fields: [NOTE] };
    await alter(next, { keepFields: true });
    expect(await engine.upsert(next, [{ id: '2' }])).toEqual([]);
    expect(await found(newEngine(), index, { text: 'dune', filter: isIn('title', 'dune') })).toEqual(['1']);
    written();
    await alter(next, { keepFields: true });
    expect([written(), await diff(next, { keepFields: true })]).toEqual([[], []]);

    expect(await diff(next)).toHaveLength(3);
    await alter(next, NOW);
    expect([await diff(next), await names()]).toEqual([[], ['note', '__exact', '__json', 'clicks']]);
  });

  testTypesense(29, 'a field that the server would take another along with needs a rebuild', async () => {
    const { index, alter, diff, names } = await start([field('meta', 'object'), field('metal', 'string')], {}, []);
    const next = { ...index, fields: [index.fields[1]] };
    expect(await diff(next)).toEqual(['rebuild: remove field meta (object; Typesense would change metal with it)']);
    await alter(next, NOW);
    expect(await names()).toContain('metal');
  });

  testTypesense(29, 'the metadata is compared, and restored when somebody has overwritten it', async () => {
    const { index, alter, diff, names } = await start(undefined, { typesense: { metadata: { team: 'a' } } });
    const next = { ...index, typesense: { metadata: { team: 'b' } } };
    expect(await diff(next)).toEqual(['alter: change metadata (team)']);
    await api('PATCH', `/collections/${index.name}`, { metadata: { theirs: 1 } });
    expect(await diff(next)).toContain('backfill: add metadata (mikro_orm_scout)');
    await alter({ ...next, fields: [TITLE, YEAR] }, NOW);
    expect(await names()).toContain('note');
    expect((await get(`/collections/${index.name}`)).metadata).toEqual({
      theirs: 1,
      team: 'b',
      mikro_orm_scout: { format: 1, filterable: ['title', 'year'], fields: expect.arrayContaining(['title', 'year']) },
    });
  });

  testTypesense(29, "an embedding's masked key and a reference are no difference, and no key is shown", async () => {
    const model = createServer((_, response) => response.end('{"data":[{"embedding":[0.1,0.2]}]}'));
    const sessions = [];
    model.on('session', (session) => sessions.push(session));
    await new Promise<void>((resolve) => model.listen(0, '127.0.0.1', resolve));
    try {
      const config = {
        model_name: 'openai/m',
        api_key: 'model-secret',
        url: `http://127.0.0.1:${(model.address() as any).port}`,
      };
      const vector = (from) => field('vector', 'float[]', { typesense: { embed: { from, model_config: config } } });
      const authors = await start([TITLE]);
      const author = field('author', 'string', { typesense: { reference: `${authors.index.name}.id` } });
      const { index, diff } = await start([TITLE, NOTE, vector(['title']), author], {}, []);
      expect(await diff(index)).toEqual([]);
      expect(await diff({ ...index, fields: [TITLE, NOTE, vector(['note'])] })).toEqual([
        'rebuild: change field vector (another embedding)',
        'rebuild: remove field author (string, reference; a reference)',
      ]);
    } finally {
      model.close();
      for (const session of sessions) session.destroy();
    }
  });

  test('stored values that do not fit a new field are an error that names the way out', async () => {
    const { index, alter } = await start([TITLE]);
    const error = await failureOf(alter({ ...index, fields: [TITLE, field('note', 'int32')] }, NOW));
    expect(error.message).toMatch(/scout:rebuild.*`note`/);
  });

  test('two processes alter at once', async () => {
    const { index, diff, names } = await start(
      undefined,
      {},
      times(500, (n) => ({ ...DUNE, id: `${n}` })),
    );
    const next = { ...index, fields: [...index.fields, PRICE], ...SCIFI };
    await Promise.all(times(2, () => newEngine().lifecycle.alter(next, NOW)));
    expect([await diff(next), (await names()).filter((name) => name === 'price')]).toEqual([[], ['price']]);
  });

  test('an update in progress is waited out, and so is an answer that outlasts the timeout', async () => {
    const { index, proxy, alter, diff } = await start(undefined, {}, undefined, { timeout: 700 });
    let patches = 0;
    proxy.intercept(async ({ method }, forward) => {
      if (method !== 'PATCH' || ++patches > 2) return forward();
      if (patches === 1)
        return { status: 422, body: '{"message":"Another collection update operation is in progress."}' };
      return (await Promise.all([forward(), sleep(900)]))[0];
    });
    const next = { ...index, fields: [...index.fields, PRICE] };
    await alter(next, NOW);
    expect([patches >= 2, await diff(next)]).toEqual([true, []]);
  });
});
