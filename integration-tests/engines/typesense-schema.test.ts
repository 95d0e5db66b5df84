import { createServer } from 'node:http2';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';
import {
  api,
  curate,
  failureOf,
  field,
  found,
  get,
  isIn,
  newEngine,
  newIndex,
  newProxy,
  times,
  TITLE,
} from './typesense-support';

const YEAR = field('year', 'int32', { optional: false, filter: true });
const NOTE = field('note', 'string');
const PRICE = field('price', 'float', { filter: true, facet: true });
const DUNE = { id: '1', title: 'dune', year: 1965, note: 'sand' };
const SCIFI = { synonyms: [{ synonyms: ['scifi', 'dune'] }] };
const NOW = { keepFields: false };

/** An index with a document, and an engine behind a proxy. */
async function start(fields = [TITLE, YEAR, NOTE], rest = {}, documents: any[] = [DUNE], options = {}) {
  const proxy = await newProxy();
  const engine = newEngine({ url: proxy.url, ...options });
  const index = { ...newIndex(fields), ...rest };
  expect(await engine.upsert(index, documents)).toEqual([]);
  const { compare, alter, promote } = engine.lifecycle;
  const diff = async (to, options = NOW) =>
    (await compare(to, options)).map(({ kind, subject, detail, needs }) => `${needs}: ${kind} ${subject} (${detail})`);
  const written = () =>
    proxy.requests.splice(0).filter(({ method, path }) => method !== 'GET' && !path.includes('search'));
  const rebuild = async (to, generation = 1, all = documents) => {
    const collection = `${index.name}@${generation}`;
    await engine.create({ ...to, collection });
    expect(await engine.upsert({ ...to, collection }, all)).toEqual([]);
    await promote(to, collection);
  };
  const names = async () => (await get(`/collections/${index.name}`)).fields.map(({ name }) => name);
  written();
  return { engine, proxy, index, alter, promote, diff, written, rebuild, names };
}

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

describeTypesense('the settings of a Typesense collection', () => {
  const is30 = parseInt(typesenseServer().version) >= 30;

  async function addSynonym(name, root) {
    const item = { id: root, synonyms: [root, 'dune'] };
    if (!is30) return api('PUT', `/collections/${name}/synonyms/${root}`, item);
    await api('PUT', `/synonym_sets/${name}-${root}`, { items: [item] });
    const { synonym_sets } = await get(`/collections/${name}`);
    return api('PATCH', `/collections/${name}`, { synonym_sets: [...synonym_sets, `${name}-${root}`] });
  }

  testTypesense(29, 'ours are compared and altered, and those of others are passed over', async () => {
    const { engine, index, alter, diff, written } = await start(undefined, {
      ...SCIFI,
      analytics: { popular: 5, counters: [] },
    });
    await addSynonym(index.name, 'arrakis');
    expect(await diff(index)).toEqual([]);
    const next = {
      ...index,
      synonyms: [{ synonyms: ['spice', 'dune'] }],
      curations: [{ query: 'worm', match: 'exact', tags: [], pin: ['1'], hide: [] }],
      analytics: { noHits: 7, counters: [] },
    };
    expect(await diff(next)).toEqual([
      'alter: change synonyms (1 to add, 1 to remove)',
      'alter: add curations (1 to add)',
      'alter: remove analytics popular (5 queries)',
      'alter: add analytics noHits (7 queries)',
    ]);
    await alter(next, NOW);
    written();
    await alter(next, NOW);
    expect([await diff(next), written()]).toEqual([[], []]);
    const hits = await Promise.all(['scifi', 'spice', 'worm', 'arrakis'].map((text) => found(engine, next, { text })));
    expect(hits).toEqual([[], ['1'], ['1'], ['1']]);
    await engine.drop(index.name);
  });

  testTypesense(29, 'a write by old code does not undo a migration or a rebuild', async () => {
    const { index, alter, diff, rebuild } = await start(undefined, SCIFI);
    const [changed, none] = [[{ synonyms: ['spice', 'dune'] }], []].map((synonyms) => ({ ...index, synonyms }));
    for (const [next, step] of [
      [changed, () => alter(changed, NOW)],
      [none, () => alter(none, NOW)],
      [none, () => rebuild(none)],
    ] as const) {
      await step();
      await newEngine().upsert(index, [DUNE]);
      expect(await diff(next)).toEqual([]);
    }
  });

  test('a write applies the settings that the creator of the collection never did', async () => {
    const { engine, index } = await start();
    await newEngine().upsert({ ...index, ...SCIFI }, [DUNE]);
    expect(await found(engine, index, { text: 'scifi' })).toEqual(['1']);
  });

  test('a write finishes the settings that an earlier one of its process began', async () => {
    const proxy = await newProxy();
    const engine = newEngine({ url: proxy.url });
    const curations = [{ query: 'worm', match: 'exact' as const, tags: [], pin: ['1'], hide: [] }];
    const index = { ...newIndex(), ...SCIFI, curations };
    proxy.intercept(async ({ path }, forward) => (/overrides|curation_sets/.test(path) ? 'drop' : forward()));
    await expect(engine.upsert(index, [DUNE])).rejects.toThrow('could not apply the settings');
    proxy.intercept(undefined);
    await engine.upsert(index, [DUNE]);
    expect(await engine.lifecycle.compare(index, NOW)).toEqual([]);
  });

  testTypesense(29, 'what was made by hand follows a rebuild, and a rollback exactly', async () => {
    const { engine, index, rebuild, promote, diff } = await start(undefined, SCIFI);
    const { name } = index;
    const hits = async () =>
      (await Promise.all(['scifi', 'arrakis', 'worm', 'spice'].map((text) => found(engine, index, { text })))).map(
        String,
      );
    await addSynonym(name, 'arrakis');
    await curate(index, {
      id: 'by-hand',
      rule: { query: 'worm', match: 'exact' },
      includes: [{ id: '1', position: 1 }],
    });
    await api('POST', '/collections', {
      name: `${name}-q`,
      fields: [
        { name: 'q', type: 'string' },
        { name: 'count', type: 'int32' },
      ],
    });
    const rule = is30
      ? { collection: `${name}@0`, event_type: 'search', params: { destination_collection: `${name}-q`, limit: 5 } }
      : { params: { source: { collections: [`${name}@0`] }, destination: { collection: `${name}-q` }, limit: 5 } };
    await api('PUT', `/analytics/rules/${name}`, { name, type: 'popular_queries', ...rule });

    await rebuild(index);
    expect([await hits(), await diff(index)]).toEqual([['1', '1', '1', ''], []]);
    const moved = await get(`/analytics/rules/${name}`);
    expect([`${name}@1`, name]).toContain(moved.collection ?? moved.params.source.collections[0]);

    if (is30) await api('PATCH', `/collections/${name}`, { synonym_sets: [`${name}@scout`] });
    else await api('DELETE', `/collections/${name}/synonyms/arrakis`);
    await addSynonym(name, 'spice');
    await promote(index, `${name}@0`);
    expect(await hits()).toEqual(['1', '', '1', '1']);

    // The other collection must stay searchable when the set that both link to goes.
    await promote({ ...index, synonyms: [] }, `${name}@1`);
    expect(await hits()).toEqual(['', '', '1', '1']);
    expect((await api('GET', `/collections/${name}@0/documents/search?q=dune&query_by=title`)).status).toBe(200);
    await api('DELETE', `/analytics/rules/${name}`);
  });
});

describeTypesense('diagnosing Typesense', () => {
  const { url, apiKey, version } = typesenseServer();
  const about = (findings, check) => findings.filter((finding) => finding.check === check);
  const newKey = async (actions, collections) =>
    (await api('POST', '/keys', { description: 'test', actions, collections })).json().value;
  const WRITES = ['collections:*', 'aliases:*', 'documents:*', 'debug:list'];

  test('a full key passes, and nothing is changed', async () => {
    const { engine, index } = await start(undefined, SCIFI);
    const state = async () => {
      const paths = ['/collections', '/aliases', '/synonym_sets', '/analytics/rules'];
      const all = (await Promise.all(paths.map(get))).flatMap((answer) => Object.values(answer).flat());
      return all.filter((one) => JSON.stringify(one).includes(index.name));
    };
    const before = await state();
    const findings = await engine.diagnose([{ ...index, analytics: { popular: 5, counters: [] } }]);
    expect(await state()).toEqual(before);
    expect([...about(findings, 'connection'), ...about(findings, 'key')].map(({ level }) => level)).toEqual([
      'ok',
      'ok',
    ]);
    expect(about(findings, 'version')[0].message).toContain(version);
    expect(about(findings, 'analytics')).toHaveLength(1);
    expect(findings.filter(({ level, fix }) => (level === 'ok') === Boolean(fix))).toEqual([]);
  });

  testTypesense(29, 'a narrow key is told what it lacks, and passes with just that', async () => {
    const index = { ...newIndex(), ...SCIFI, analytics: { popular: 5, counters: [] } };
    const patterns = [index.name, `${index.name}@.*`];
    const check = async (actions, collections) =>
      about(await newEngine({ apiKey: await newKey(actions, collections) }).diagnose([index]), 'key');
    const lacking = await check(['debug:list', 'aliases:get'], patterns);
    expect(lacking[0]).toMatchObject({ level: 'error', fix: expect.stringContaining(`'${index.name}@.*'`) });
    const named = lacking.flatMap(({ message }) =>
      message.match(/[\w/]+:\w+/g).filter((one) => one !== 'scout:rebuild'),
    );
    expect(await check(['debug:list', 'aliases:get', ...named], patterns)).toMatchObject([{ level: 'ok' }]);
    expect((await check(WRITES, [index.name]))[0].message).toContain('documents:import');
  });

  test('a wrong key is one error, and is not shown', async () => {
    const findings = await newEngine({ apiKey: 'not-the-key' }).diagnose([newIndex(), newIndex()]);
    expect(about(findings, 'key')).toMatchObject([{ level: 'error', fix: expect.stringContaining('apiKey') }]);
    expect(JSON.stringify(findings)).not.toContain('not-the-key');
  });

  test('a server that cannot be reached is one finding, and one node of two a warning', async () => {
    const down = await newProxy();
    down.intercept(async () => 'drop');
    expect(await newEngine({ url: down.url }).diagnose([newIndex()])).toMatchObject([
      { level: 'error', check: 'connection', message: expect.stringContaining(down.url) },
    ]);
    const findings = await newEngine({ nodes: [down.url, url], apiKey }).diagnose([newIndex()]);
    expect([findings[0].level, about(findings, 'key')[0].level]).toEqual(['warning', 'ok']);
  });

  test.each([
    ['28.0', undefined, 'error'],
    ['29.0', undefined, 'warning'],
    ['29.1', undefined, 'ok'],
    ['30.1', undefined, 'warning'],
    ['30.2', 30, 'ok'],
    ['30.2', 29, 'error'],
    ['31.0.rc15', undefined, 'warning'],
  ])('version %s, given as %s, is %s, and followers alone are a warning', async (label, given, level) => {
    const proxies = [await newProxy(), await newProxy()];
    const debug = { status: 200, body: JSON.stringify({ version: label, state: 4 }) };
    for (const proxy of proxies) proxy.intercept(async ({ path }, forward) => (path === '/debug' ? debug : forward()));
    expect(await newEngine({ nodes: proxies.map((proxy) => proxy.url), version: given }).diagnose([])).toMatchObject([
      { check: 'connection', level: 'warning', message: 'None of the nodes is the leader.' },
      { check: 'version', level },
    ]);
  });
});
