import { Scout, TooManyHitsError, UnsupportedError } from 'mikro-orm-scout';
import { describeStacks, modernTest, sharedByBlock, startApp } from '../support/app';
import { Book, library } from '../support/library';
import { Lamp, lamps, Maker, startLamps } from './results/lamps';

const ids = (rows) => rows.map((row) => (row.entity ?? row).id);

describeStacks(['sqlite', 'postgresql'], 'results', (stack) => {
  const onTypesense = stack.engine === 'typesense';

  const shared = sharedByBlock(() => startLamps(stack));

  test('exists, documents, and the cap and guard on hits', async () => {
    const { search, queries } = shared();
    const all = search().orderBy('id');
    queries.length = 0;
    expect([await search('torch').exists(), await search('zzzzzz').exists()]).toEqual([true, false]);
    expect(await all.limit(1).documents({ select: ['colour', 'price'] })).toEqual([
      { id: '1', colour: 'red', price: 9.9 },
    ]);
    const [document] = await all.documents({ exclude: ['shape', 'place', 'code', 'name', 'since', 'serial'] });
    expect(document).toEqual({
      id: '1',
      shop: 'a-1',
      colour: 'red',
      price: 9.9,
      dimmable: true,
      maker: 1,
      __soft_deleted: false,
    });
    await expect(all.throwAbove(4).get()).rejects.toThrow(TooManyHitsError);
    expect(queries).toEqual([]);
    expect(await all.throwAbove(5).maxHits(3).keys()).toEqual([1, 2, 3]);
    const page = await all.maxHits(3).paginate({ page: 2, perPage: 2 });
    expect([ids(page.items), page.total, page.lastPage]).toEqual([[3], 5, 2]);
  });

  test('facet values have the types of the entity, and a page is JSON as it is', async () => {
    const page = await shared()
      .search()
      .facet(['colour', 'price', 'serial', 'dimmable', 'since', 'maker'], { limit: 1 })
      .orderBy('id')
      .paginate({ perPage: 1 });
    const top = Object.entries(page.facets).map(([name, { values }]) => [name, values]);
    expect(Object.fromEntries(top)).toEqual({
      colour: [{ value: 'red', count: 3 }],
      price: [{ value: '20.00', count: 2 }],
      serial: [{ value: 7n, count: 5 }],
      dimmable: [{ value: false, count: 3 }],
      since: [{ value: new Date(0), count: 4 }],
      maker: [{ value: expect.any(Number), count: 2 }],
    });
    const json = JSON.parse(JSON.stringify(page));
    expect(json).toMatchObject({
      total: 5,
      items: [{ serial: '7' }],
      hits: [{ document: { colour: 'red' } }],
      facets: { serial: { values: [{ value: '7' }] } },
    });
    expect(JSON.stringify(page)).not.toContain('secret');
  });

  modernTest(stack, 'facets give true totals, stats, ranges and matches of a text', async () => {
    const search = shared().search();
    const { facets } = await search.facet('colour', { limit: 1 }).facet('price', { limit: 1 }).paginate();
    expect([facets.colour.total, facets.price.total]).toEqual([3, 4]);
    expect(facets.price.stats).toEqual({
      min: 5,
      max: 35.5,
      sum: expect.closeTo(90.4, 3),
      avg: expect.closeTo(18.08, 3),
    });
    const ranges = { 'under 20, (cheap)': [null, 20], '20 and up': [20, null], none: [100, 200] } as const;
    const page = await search.facet('price', { ranges }).facet('colour', { text: 'gr' }).paginate();
    expect(page.facets.price.values).toEqual(
      Object.keys(ranges).map((value, index) => ({ value, count: [2, 3, 0][index] })),
    );
    expect(page.facets.colour.values).toEqual([{ value: 'green', count: 1 }]);
  });

  test("a multi-select facet ignores its own selection, and never the others' or the scope", async () => {
    const { facets, total } = await shared()
      .search()
      .where({ colour: ['blue'], price: { $gt: 6 } })
      .facet(['colour', 'shop'], { multiSelect: true })
      .facet('dimmable')
      .where({ shop: ['a-1', 'A1'] })
      .paginate();
    expect(total).toBe(1);
    expect(facets.colour.values).toEqual([
      { value: 'red', count: 3 },
      { value: 'blue', count: 1 },
    ]);
    expect([facets.shop.values, facets.dimmable.values]).toEqual([
      [{ value: 'a-1', count: 1 }],
      [{ value: false, count: 1 }],
    ]);
  });

  test('highlights are safe HTML and plain segments', async () => {
    const search = shared().search('lamp secret').where({ id: 1 });
    const [{ highlights, score }] = await search.highlight().hits();
    expect(Object.keys(highlights)).toEqual(['name']);
    expect(highlights.name.html).toBe('&lt;b&gt;Desk&lt;/b&gt; <mark>lamp</mark> &amp; &quot;shade&quot;');
    expect(highlights.name.segments).toEqual([
      { text: '<b>Desk</b> ', match: false },
      { text: 'lamp', match: true },
      { text: ' & "shade"', match: false },
    ]);
    expect(score).toEqual(expect.any(Number));
    expect((await search.highlight('code', { tag: 'em' }).hits())[0].highlights.code.html).toBe('<em>secret</em>');
    expect(() => search.highlight('name', { tag: 'img onerror=x' })).toThrow("a tag's name");
    await expect(search.highlight('colour').hits()).rejects.toThrow(
      'Lamp.colour: only a stored string field with query',
    );
  });

  modernTest(stack, 'groups hold hydrated hits, from one query', async () => {
    const { search, queries, em } = shared();
    em.clear();
    queries.length = 0;
    const page = await search().orderBy({ id: 'desc' }).groups('maker', { limit: 1 });
    expect(page.groups.map(({ value, total, items }) => [value, total, ids(items)])).toEqual([
      [null, 1, [5]],
      [2, 2, [4]],
      [1, 2, [2]],
    ]);
    expect([page.total, page.groups[0].items[0] instanceof Lamp, queries.length]).toEqual([3, true, 1]);
  });

  modernTest(stack, 'geo: radius, polygon and distance', async () => {
    const search = shared().search();
    const hits = await search
      .where({ place: { $radius: { center: [50.21, 10], meters: 13_000 } } })
      .orderByDistance('place', [50.21, 10])
      .hits();
    expect(ids(hits)).toEqual([3, 4, 2]);
    expect(hits[0].distance / 1112).toBeCloseTo(1, 1);
    const box = [
      [49.9, 9],
      [49.9, 11],
      [50.15, 11],
      [50.15, 9],
    ] as const;
    expect(
      await search
        .where({ place: { $polygon: box } })
        .orderBy('id')
        .keys(),
    ).toEqual([1, 2]);
    await expect(search.where({ place: { $radius: { center: [91, 0], meters: 1 } } }).get()).rejects.toThrow(
      'from -90 to 90',
    );
  });

  modernTest(stack, 'pinned and hidden hits, which pass the scope and the soft delete', async () => {
    const { search, em } = shared();
    const found = await search('lamp')
      .pin(em.getReference(Lamp, 5))
      .pin(6)
      .pin(7)
      .hide(2, em.getReference(Lamp, 3))
      .keys();
    expect(found).toEqual([5, 1]);
  });

  test('only unscoped() lifts the scope', async () => {
    const search = shared().search().orderBy('id');
    expect(
      await search
        .where({ $or: [{ shop: 'A1' }, { id: 1 }] })
        .withTrashed()
        .keys(),
    ).toEqual([1]);
    expect(await search.unscoped().keys()).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('multiSearch gives a page or an error for each search', async () => {
    const { scout, search } = shared();
    const [found, bad, makers] = await scout.multiSearch([
      search().orderBy('id').offset(2).limit(2).facet('colour'),
      search().where({ nope: 1 } as never),
      scout.search(Maker, 'glow'),
    ]);
    expect([ids(found.items), found.page, found.lastPage, found.facets.colour.values[0]]).toEqual([
      [3, 4],
      2,
      3,
      { value: 'red', count: 3 },
    ]);
    expect(bad.error.message).toContain("no field 'nope'");
    expect(makers.items).toEqual([expect.any(Maker)]);
  });

  test('macros join the builder', async () => {
    Scout.macro('coloured', function (colour: string) {
      return this.where({ colour });
    });
    expect(await shared().search().limit(5).coloured('blue').keys()).toEqual([4]);
    expect(() => Scout.macro('where', () => {})).toThrow("'where' is taken");
  });

  test('explain shows the search with its scope', async () => {
    const { search, prefix } = shared();
    const explanation = await search('lamp').limit(3).explain();
    expect(explanation).toMatchObject({
      engine: stack.engine,
      index: `${prefix}lamp`,
      search: { text: 'lamp', limit: 3 },
    });
    expect(explanation.search.filter.filters).toContainEqual({ op: 'in', field: 'shop', values: ['a-1'] });
    if (onTypesense) expect(explanation.curl).toMatch(/^curl .*\$TYPESENSE_API_KEY/s);
  });

  if (onTypesense) {
    modernTest(stack, 'vectors: nearest, similar and hybrid', async () => {
      const search = shared().search();
      const along = [Math.cos(0.7), Math.sin(0.7)];
      const hits = await search.nearest('shape', along, { k: 3 }).hits();
      expect([ids(hits), hits[0].vectorDistance]).toEqual([[3, 2, 4], expect.closeTo(1 - Math.cos(0.05), 4)]);
      expect(await search.similarTo('shape', 5, { k: 2 }).keys()).toEqual([4, 3]);
      expect((await shared().search('torch').nearest('shape', along, { k: 1, alpha: 0.3 }).keys())[0]).toBe(5);
      await expect(search.nearest('shape', [1]).get()).rejects.toThrow('the vector has 1 numbers, and the field 2');
    });

    modernTest(stack, 'a union ranks several entities as one list', async () => {
      const { scout, search } = shared();
      const page = await scout.multiSearch([search('lamp'), scout.search(Maker, 'lamp')], { union: true, perPage: 10 });
      expect(page.total).toBe(4);
      expect(page.items.map((item) => `${item.constructor.name} ${item.id}`).sort()).toEqual([
        'Lamp 1',
        'Lamp 2',
        'Lamp 3',
        'Maker 1',
      ]);
    });

    test('raw filters and native options narrow the search, and cannot lift the scope', async () => {
      const search = shared().search().orderBy('id');
      expect(await search.where('price:>? && colour:=?', [10, ['red', 'pink']]).keys()).toEqual([2, 3]);
      expect(await search.where('colour:=? || colour:=grey || colour:=blue', ['pink']).keys()).toEqual([4]);
      expect(await search.options({ filter_by: 'colour:=[pink,blue]' }).keys()).toEqual([4]);
      expect(await search.options((parameters) => void delete parameters.filter_by).keys()).toEqual([1, 2, 3, 4, 5]);
      await expect(search.where('price:>0) || (price:>0').keys()).rejects.toThrow(/parenthes/);
      await expect(search.where('colour:=?', ['x`) || (price:>0']).keys()).rejects.toThrow(/backtick/);
      await expect(search.where('colour:=?').keys()).rejects.toThrow('1 placeholders, and 0 values');
    });
  } else {
    test('what the engine lacks is named', async () => {
      const { scout, search } = shared();
      const calls = {
        vectors: () => search().nearest('shape', [1, 0]).get(),
        rawFilter: () => search().where('price:>1').get(),
        searchKeys: () => scout.searchKey(lamps),
        union: () => scout.multiSearch([search()], { union: true }),
      };
      for (const [capability, call] of Object.entries(calls)) {
        const error = await call().catch((thrown) => thrown);
        expect([error instanceof UnsupportedError, error.message]).toEqual([
          true,
          expect.stringContaining(`'${capability}'`),
        ]);
      }
    });
  }

  test('limits past 250, and a page past the end', async () => {
    const { em, scout } = await startApp(stack, {
      ...library({ fields: { title: { query: true }, year: true } }),
      orm: { debug: false },
    });
    await em.insertMany(
      Book,
      Array.from({ length: 2000 }, (_item, year) => ({ title: 'match', year })),
    );
    await scout.drain();
    const search = scout.search(Book, 'match');
    for (const limit of [10, 250, 251, 600]) expect(new Set(await search.limit(limit).get()).size).toBe(limit);
    expect((await search.orderBy('year').offset(1990).limit(600).get()).map(({ year }) => year)).toEqual(
      Array.from({ length: 10 }, (_item, n) => 1990 + n),
    );
    expect(await search.paginate({ page: 201, perPage: 10 })).toMatchObject({ items: [], total: 2000, lastPage: 200 });
  });

  test('a hit whose row is gone is queued for repair, and one that a filter hides is only left out', async () => {
    const filters = { recent: { cond: ({ year }) => ({ year: { $gte: year } }), entity: ['Book'], default: true } };
    const { em, scout, settle, values } = await startApp(stack, { ...library(), orm: { filters } });
    await em.insertMany(
      Book,
      [1, 2, 3].map((id) => ({ id, title: 'match', year: id })),
    );
    await settle();
    const synced = [];
    scout.on('synced', ({ upserted, removed }) => synced.push({ upserted, removed }));
    await em.execute('delete from book where id = 3');
    em.setFilterParams('recent', { year: 2 });
    expect(ids(await scout.search(Book, 'match').get())).toEqual([2]);
    expect(await values('id')).toEqual(['1', '2']);
    expect(synced).toEqual([{ upserted: [], removed: [3] }]);
  });
});
