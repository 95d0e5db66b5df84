import { defineSearchIndex, type IndexOptions } from 'mikro-orm-scout';
import { describeStacks, type Stack } from '../support/app';
import { Book, library } from '../support/library';
import { entity, startMapped } from '../support/mapping';
import { testTypesense, typesenseServer } from '../support/typesense';

async function books(stack: Stack, options: IndexOptions<Book>) {
  const app = await startMapped(stack, library({ fields: undefined, ...options }));
  const author = { name: 'Frank Herbert' };
  app.em.create(Book, {
    id: 1,
    title: 'Dune',
    subtitle: 'Sand and spice',
    year: 1965,
    author,
    tags: [{ name: 'dry' }],
  });
  app.em.create(Book, { id: 2, title: 'Sand', notes: 'rare' });
  await app.em.flush();
  await app.scout.drain();
  return app;
}

describeStacks(['sqlite', 'postgresql'], 'field options', (stack) => {
  test('flags', async () => {
    const { scout, fields, documents } = await books(stack, {
      fields: {
        title: { query: 5, sort: true, infix: true, stem: true, locale: 'en', optional: true },
        subtitle: { query: true, filter: false },
        year: { facet: true, sort: false, type: 'int32' },
        published: { index: false },
        notes: { query: true, store: false },
        isbn: false,
      },
    });
    expect(await fields()).toEqual({
      __id: 'int64 filter sort',
      title: 'string? query=5 filter sort infix stem en',
      subtitle: 'string? query',
      year: 'int32? filter facet',
      published: 'bool? unindexed',
      notes: 'string? query filter unstored',
    });
    expect((await documents())[0]).toEqual({
      id: '1',
      title: 'Dune',
      subtitle: 'Sand and spice',
      year: 1965,
      published: true,
    });
    const all = scout.search(Book);
    expect(await scout.search(Book, 'sand').keys()).toEqual([2, 1]);
    expect(await all.orderBy('title', 'desc').keys()).toEqual([2, 1]);
    expect((await scout.search(Book, 'rare').paginate()).hits.map(({ document }) => document)).toEqual([
      { id: '2', title: 'Sand', published: true },
    ]);
    await expect(all.where({ subtitle: 'x' }).keys()).rejects.toThrow('Book.subtitle: the field cannot be filtered');
    await expect(all.where({ published: true }).keys()).rejects.toThrow('Book.published: the field cannot be filtered');
    await expect(all.orderBy('year').keys()).rejects.toThrow('Book.year: the field cannot be sorted');
  });

  test('renamed, transformed and computed fields', async () => {
    const { em, scout, fields, documents } = await books(stack, {
      name: 'shelf',
      fields: {
        heading: { from: 'title', query: true },
        writer: { from: 'author.name' },
        year: { type: 'string' },
        subtitle: { transform: async (text) => text.toUpperCase() },
        labels: { from: 'tags.name', type: 'string', transform: (names: string[]) => names.join('/') },
        credit: {
          type: 'string',
          uses: ['title', 'author.name'],
          value: async (book) => book.author && `${book.title} by ${book.author.name}`,
        },
        born: { type: 'int64', value: (book) => (book.year ? new Date(Date.UTC(book.year, 0)) : undefined) },
      },
    });
    expect(await fields('shelf')).toEqual({
      ...{
        __id: 'int64 filter sort',
        heading: 'string query filter',
        writer: 'string? filter',
        year: 'string? filter',
      },
      ...{ subtitle: 'string? filter', labels: 'string? filter', credit: 'string? filter', born: 'int64? filter sort' },
    });
    expect(await documents()).toEqual([
      {
        ...{ id: '1', heading: 'Dune', writer: 'Frank Herbert', year: '1965', subtitle: 'SAND AND SPICE' },
        ...{ labels: 'dry', credit: 'Dune by Frank Herbert', born: -157766400000 },
      },
      { id: '2', heading: 'Sand', labels: '' },
    ]);
    expect(await scout.search(Book, 'dune').where({ writer: 'Frank Herbert' }).keys()).toEqual([1]);
    (await em.findOneOrFail(Book, 1)).author!.name = 'F. H.';
    await em.flush();
    expect((await documents())[0]).toMatchObject({ writer: 'F. H.', credit: 'Dune by F. H.' });
  });

  test('optional: false fails the row that has no value', async () => {
    const { values, failures } = await books(stack, { fields: { year: { optional: false } } });
    expect(await values('year')).toEqual([1965]);
    expect(failures.splice(0)).toMatchObject([
      { key: 2, reason: 'Book.year: the value is null, and the field is required. Set optional: true.' },
    ]);
  });

  test('toDocument gives values, and fields say what is indexed', async () => {
    const { scout, documents } = await books(stack, {
      fields: { title: { query: true }, year: true, 'author.name': true, 'stats.length': { type: 'int32' } },
      uses: ['title', 'author'],
      toDocument: async (book) => ({
        ...{ id: 'ignored', title: `The ${book.title}`, author: book.author?.id, none: null },
        stats: { length: book.title.length, seen: new Date(5) },
        extra: { set: new Set([1]), map: new Map([['a', 2n]]) },
      }),
    });
    const rest = { 'stats.length': 4, 'stats.seen': 5, extra: { set: [1], map: { a: 2 } } };
    expect(await documents()).toEqual([
      { id: '1', title: 'The Dune', year: 1965, author: 1, 'author.name': 'Frank Herbert', ...rest },
      { id: '2', title: 'The Sand', ...rest },
    ]);
    expect(
      await scout
        .search(Book, 'the sand')
        .where({ stats: { length: 4 } })
        .keys(),
    ).toEqual([2]);
  });

  test('toDocument without fields indexes the keys that are default fields, and stores the others', async () => {
    const { scout, documents } = await books(stack, {
      toDocument: (book) => ({ title: `Old ${book.title}`, shelf: 'top' }),
    });
    expect((await documents())[0]).toEqual({ id: '1', title: 'Old Dune', shelf: 'top' });
    expect(await scout.search(Book, 'old dune').keys()).toEqual([1]);
  });

  test('a function that throws or gives nonsense fails its row, and is named', async () => {
    const results = [() => 'text', () => ({ __key: 1 }), () => ({ odd: NaN }), () => JSON.parse('{'), () => ({})];
    const Row = entity('Row', {});
    const indexes = [defineSearchIndex(Row, { toDocument: (row) => results[row.id - 1]!() })];
    const { em, values, failures } = await startMapped(stack, { entities: [Row], indexes });
    for (const index of results.keys()) em.create(Row, { id: index + 1 });
    await em.flush();
    expect(await values('id')).toEqual(['5']);
    expect(failures.splice(0).map(({ reason }) => reason)).toEqual([
      "Row.toDocument: it must give a plain object, not 'text'.",
      "Row.__key: names that begin with '__' are the plugin's. Choose another.",
      'Row.odd: NaN is not a finite number or a date',
      expect.stringMatching(/^Row\.toDocument: .*JSON/),
    ]);
  });

  test("the plugin's own fields keep the form that docs/formats.md states", async () => {
    class Doc {}
    class Memo extends Doc {}
    const docs = entity(
      'Doc',
      { price: { type: 'decimal', precision: 20, scale: 2 }, gone: { type: 'boolean' } },
      { class: Doc, abstract: true, discriminatorColumn: 'kind' },
    );
    const memos = entity('Memo', { id: { type: 'integer', primary: true } }, { class: Memo, extends: Doc });
    const options = { softDelete: { property: 'gone', keep: true }, split: () => [{ id: 'a b' }, { price: null }] };
    const indexes = [defineSearchIndex(Doc, { ...options, fields: { price: { optional: true } } })];
    const { em, fields, stored } = await startMapped(stack, { entities: [docs, memos], indexes });
    await em.persist(em.create(Memo, { id: 7, price: '-1.50', gone: true })).flush();
    expect(await fields()).toEqual({
      ...{ __id: 'int64 filter sort', price: 'float? filter sort', '__digits.price': 'string? filter' },
      ...{ __key: 'string filter distinct', __type: 'string filter', __soft_deleted: 'bool filter' },
    });
    const own = { __id: 7, __key: '7', __type: 'Memo', __soft_deleted: true };
    expect(await stored()).toEqual([
      { id: '7.1', ...own },
      { id: '7.a~20b', ...own, price: -1.5, '__digits.price': '-15e-1' },
    ]);
  });

  if (stack.engine !== 'typesense') return;

  async function ask(path: string): Promise<any> {
    const { url, apiKey } = typesenseServer();
    return (await fetch(url + path, { headers: { 'X-TYPESENSE-API-KEY': apiKey } })).json();
  }

  const fieldsOf = (collection: any) => Object.fromEntries(collection.fields.map((field) => [field.name, field]));

  testTypesense(29, 'every Typesense field type reaches the collection and takes its value', async () => {
    const samples = {
      ...{ string: 'a', 'string[]': ['a'], int32: 1, 'int32[]': [1], int64: 2 ** 40, 'int64[]': [2 ** 40] },
      ...{ float: 0.5, 'float[]': [0.5], bool: true, 'bool[]': [true], geopoint: [1, 2], 'geopoint[]': [[1, 2]] },
      ...{ geopolygon: [0, 0, 0, 1, 1, 1], object: { a: { b: 'deep' } }, 'object[]': [{ a: 1 }], 'string*': ['a'] },
      ...{ auto: 5, image: 'aGk=' },
    };
    const entries = Object.entries(samples).map(([type, value], index) => ({ name: `f${index}`, type, value }));
    const fields = Object.fromEntries(entries.map(({ name, type, value }) => [name, { type, value: () => value }]));
    const { prefix, documents } = await books(stack, { fields } as never);
    expect((await documents())[0]).toEqual({
      id: '1',
      ...Object.fromEntries(entries.map(({ name, value }) => [name, value])),
    });
    const collection = await ask(`/collections/${prefix}book`);
    expect(collection.fields).toEqual(
      expect.arrayContaining(entries.map(({ name, type }) => expect.objectContaining({ name, type }))),
    );
    expect(collection.enable_nested_fields).toBe(true);
    expect((await ask(`/collections/${prefix}book/documents/search?q=deep&query_by=f13.a.b`)).found).toBe(2);
  });

  testTypesense(29, 'a sortable string can be the default sorting field', async () => {
    const { prefix } = await books(stack, {
      fields: { title: { sort: true } },
      typesense: { default_sorting_field: 'title' },
    });
    expect(await ask(`/collections/${prefix}book`)).toMatchObject({ default_sorting_field: 'title', num_documents: 2 });
  });

  testTypesense(29, 'flags and native options reach the collection', async () => {
    const { prefix, scout } = await books(stack, {
      fields: {
        title: {
          query: true,
          sort: true,
          facet: true,
          infix: true,
          stem: true,
          locale: 'en',
          typesense: { token_separators: ['/'], symbols_to_index: ['#'] },
        },
        notes: { store: false },
        year: { typesense: { range_index: true } },
        rating: { type: 'float', optional: false, value: (book) => book.id / 2 },
        vector: {
          type: 'float[]',
          value: () => new Float32Array([0.5, 1]),
          typesense: { num_dim: 2, vec_dist: 'ip', hnsw_params: { M: 8 } },
        },
        info: { type: 'object', query: true, value: (book) => ({ blurb: `about-${book.title}` }) },
        author: true,
        'author.name': true,
      },
      toDocument: () => ({ colour_facet: 'red' }),
      typesense: {
        ...{
          token_separators: ['-'],
          symbols_to_index: ['+'],
          default_sorting_field: 'rating',
          enable_nested_fields: true,
        },
        metadata: { owner: 'shop' },
        fields: [{ name: '.*_facet', type: 'auto', facet: true }],
      },
    });
    const collection = await ask(`/collections/${prefix}book`);
    expect(collection).toMatchObject({
      ...{
        token_separators: ['-'],
        symbols_to_index: ['+'],
        default_sorting_field: 'rating',
        enable_nested_fields: true,
      },
      ...{ metadata: { owner: 'shop' }, num_documents: 2 },
    });
    expect(fieldsOf(collection)).toMatchObject({
      title: {
        sort: true,
        facet: true,
        infix: true,
        stem: true,
        locale: 'en',
        optional: false,
        token_separators: ['/'],
        symbols_to_index: ['#'],
      },
      notes: { store: false, optional: true },
      year: { range_index: true },
      vector: { num_dim: 2, vec_dist: 'ip', hnsw_params: { M: 8 } },
      colour_facet: { type: 'string', facet: true },
    });
    expect(await scout.search(Book, 'about').keys()).toEqual([2, 1]);
    expect(await scout.search(Book).where({ author: 1, 'author.name': 'Frank Herbert' }).keys()).toEqual([1]);
  });
});
