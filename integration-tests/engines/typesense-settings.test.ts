import { describeTypesense, testTypesense, typesenseServer } from '../support/typesense';
import { DUNE, NOW, SCIFI, start } from './typesense-schema-support';
import { api, curate, found, get, newEngine, newIndex, newProxy } from './typesense-support';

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
