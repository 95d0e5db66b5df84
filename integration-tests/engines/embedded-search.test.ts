import type { Filter, IndexSchema, SearchDocument } from 'mikro-orm-scout';
import { BOOKS, books, describeDrivers, field, ids, useFolder } from '../../packages/embedded/test/support';

const range = (count: number) => Array.from({ length: count }, (_, n) => n);
const is = (name: string, ...values: any[]): Filter => ({ op: 'in', field: name, values });

describeDrivers((Database) => {
  const { open } = useFolder();

  async function filled(index: IndexSchema, documents: SearchDocument[]) {
    const engine = open();
    expect(await engine.upsert(index, documents)).toEqual([]);
    return engine;
  }

  describe('text', () => {
    test.each([
      ['Straße in Łódź', ['strasse', 'lodz', 'STRASSE']],
      ['Smørrebrød, Æsop, İstanbul', ['smorrebrod', 'aesop', 'istanbul']],
      ['ΟΔΥΣΣΕΑΣ', ['οδυσσέας', 'ΟΔΥΣ']],
      ['cafe\u0301 ﬁlm ＡＢＣ', ['café', 'film', 'abc']],
      ['Spider-Man', ['spiderman', 'spider man', 'man', 'spider-m']],
      ['Oceans Lego™ set', ["ocean's", 'lego set']],
      ['東京物語', ['物語', '京']],
      ['before\0after', ['after']],
      ['AND OR NOT NEAR', ['AND', 'NOT NEAR', 'OR OR']],
    ])('%j is found by %j', async (title, texts) => {
      const engine = await filled(BOOKS, [
        { id: 'other', title: 'Dune' },
        { id: 'wanted', title },
      ]);
      for (const text of texts) expect([text, await ids(engine, BOOKS, { text })]).toEqual([text, ['wanted']]);
    });

    test('a whole word ranks above a longer one, and a short title above a long one', async () => {
      const titles = ['Dunes', 'Children of Dune', 'Dune', 'Emma', 'Ivanhoe', 'Ulysses', 'Middlemarch', 'Persuasion'];
      const engine = await filled(
        BOOKS,
        titles.map((title, n) => ({ id: `${n}`, title })),
      );
      expect(await ids(engine, BOOKS, { text: 'dune' })).toEqual(['2', '1', '0']);
    });

    test('long, many and broken words are only text', async () => {
      const engine = await filled(BOOKS, [{ id: '1', title: 'Dune' }]);
      for (const text of ['a'.repeat(100_000), range(2000).join('-x '), '\ud800', '\u0301']) {
        expect(await ids(engine, BOOKS, { text })).toEqual([]);
      }
    });

    test('200 fields can have a weight', async () => {
      const index = books(...range(200).map((n) => field(`f${n}`, 'string', { weight: n === 199 ? 9 : 1 })));
      const engine = await filled(index, [
        { id: 'light', f0: 'dune' },
        { id: 'heavy', f199: 'dune' },
      ]);
      expect(await ids(engine, index, { text: 'dune' })).toEqual(['heavy', 'light']);
    });
  });

  describe('filters and order', () => {
    const NUMBERS = books(field('n', 'float', { sort: true }), field('name', 'string', { sort: true }));
    const ascending = (name: string) => ({ sort: [{ field: name, direction: 'asc', nulls: 'last' } as const] });

    test('a field may have any name', async () => {
      const names = ['a"b', "a'b", 'a b', 'a]`', 'rank', 'rowid', 'RANK', 'constructor', '__proto__', '$.a', 'é\0'];
      const index = books(...names.map((name) => field(name, 'string', { weight: 1, sort: true })));
      const engine = await filled(
        index,
        names.map((name, n) => ({ id: `${n}`, [name]: `word${n}x` })),
      );
      for (const [n, name] of names.entries()) {
        expect(await ids(engine, index, { filter: { op: 'notNull', field: name } })).toEqual([`${n}`]);
        expect(await ids(engine, index, { text: `word${n}x` })).toEqual([`${n}`]);
        const { hits } = await engine.search(index, { text: '', offset: 0, limit: 1, ...ascending(name) });
        expect(Object.entries(hits[0]!.document)).toEqual([
          ['id', `${n}`],
          [name, `word${n}x`],
        ]);
      }
    });

    test('a filter may be long, wide and deep', async () => {
      const engine = await filled(
        NUMBERS,
        [0.1, 39_999.1, 40_000.1].map((n, at) => ({ id: `${at}`, n })),
      );
      const long = { op: 'in', field: 'n', values: range(40_000).map((n) => n + 0.1) } as const;
      const wide: Filter = { op: 'or', filters: range(1200).map((n) => is('n', n + 0.1)) };
      const deep = range(100).reduce<Filter>(
        (inner, level) => ({
          op: level % 2 ? 'or' : 'and',
          filters: [{ op: level % 2 ? 'null' : 'notNull', field: 'n' }, inner],
        }),
        is('n', 39_999.1),
      );
      expect(await ids(engine, NUMBERS, { filter: long })).toEqual(['0', '1']);
      expect(await ids(engine, NUMBERS, { filter: wide })).toEqual(['0']);
      expect(await ids(engine, NUMBERS, { filter: deep })).toEqual(['1']);
    });

    test('doubles are exact at the edges of their range', async () => {
      const values = [-Number.MAX_VALUE, 5e-324, 1e-323, 2.2250738585072014e-308, 1.0000000000000002, Number.MAX_VALUE];
      const engine = await filled(NUMBERS, values.map((n, at) => ({ id: `${at}`, n })).reverse());
      for (const [at, n] of values.entries())
        expect(await ids(engine, NUMBERS, { filter: is('n', n) })).toEqual([`${at}`]);
      expect(await ids(engine, NUMBERS, ascending('n'))).toEqual(['0', '1', '2', '3', '4', '5']);
    });

    test('strings sort without case and accents, and a rewritten document keeps its place among ties', async () => {
      const documents = ['Zebra', 'ÉMU', 'ant', 'emu', 'Bee'].map((name, n) => ({ id: `${n}`, name }));
      const engine = await filled(NUMBERS, documents);
      await engine.upsert(NUMBERS, [documents[1]!]);
      expect(await ids(engine, NUMBERS, ascending('name'))).toEqual(['2', '4', '1', '3', '0']);
    });
  });

  test.each([
    ['string', 5],
    ['string', ['a']],
    ['string', 'half \ud800'],
    ['string[]', 'a'],
    ['int32', '5'],
    ['int32', 1.5],
    ['int32', -(2 ** 31) - 1],
    ['int32[]', [1, 2 ** 31]],
    ['int64', 2n ** 63n],
    ['int64', -1e19],
    ['float', NaN],
    ['float', Infinity],
    ['bool', 1],
    ['geopoint', [1]],
    ['geopoint[]', [1, 2]],
    ['object', []],
    ['object[]', [1]],
  ] as const)('a field of type %s rejects %p', async (type, value: any) => {
    const index = books(field('value', type));
    const engine = open();
    expect(await engine.upsert(index, [{ id: 'bad', value }, { id: 'good' }])).toEqual([
      { id: 'bad', reason: expect.stringContaining("The field 'value'") },
    ]);
    expect(await ids(engine, index)).toEqual(['good']);
  });

  test('an unsafe id is rejected, and deletes nothing', async () => {
    const engine = await filled(BOOKS, [{ id: 'a' }]);
    expect(await engine.upsert(BOOKS, [{ id: 'a\0b' }])).toEqual([
      { id: 'a\0b', reason: expect.stringMatching(/^The id/) },
    ]);
    await engine.delete(BOOKS, ['a\0b']);
    expect(await ids(engine, BOOKS)).toEqual(['a']);
  });

  describe('after the mapping has changed', () => {
    const weights = (title: number, blurb: number) =>
      books(field('title', 'string', { weight: title }), field('blurb', 'string', { weight: blurb }));
    const DOCUMENTS = [
      { id: '1', title: 'winter', blurb: 'summer' },
      { id: '2', title: 'summer', blurb: 'winter' },
    ];

    test('weights apply at once', async () => {
      const engine = await filled(weights(5, 1), DOCUMENTS);
      expect(await ids(engine, weights(1, 5), { text: 'winter' })).toEqual(['2', '1']);
      expect(await ids(engine, weights(1, 0), { text: 'winter' })).toEqual(['1']);
      expect(await ids(engine, weights(0, 0), { text: 'winter' })).toEqual([]);
    });

    test('a new field is indexed from the stored documents, and one that is not stored survives that', async () => {
      const notes = field('notes', 'string', { weight: 1, store: false });
      const documents = range(1100).map((n) => ({ id: `${n}`, title: `book${n}x`, notes: `note${n}x`, year: n }));
      const engine = await filled(books(notes), documents);
      const index = books(field('title', 'string', { weight: 1 }), notes, field('year', 'int32'));
      await engine.lifecycle!.alter(index, { keepFields: false });
      await engine.deleteWhere(index, { op: 'lt', field: 'year', value: 1098 });
      expect(await ids(engine, index)).toEqual(['1098', '1099']);
      expect(await ids(engine, index, { text: 'note1099x book1099x' })).toEqual(['1099']);
    });

    test('old and new code share the index', async () => {
      const [before, after] = [BOOKS, weights(2, 1)];
      const engine = await filled(after, [DOCUMENTS[0]!]);
      await engine.upsert(before, [DOCUMENTS[1]!]);
      expect(await ids(engine, before, { text: 'winter' })).toEqual(['1']);
      expect(await ids(engine, after, { text: 'winter' })).toEqual(['1', '2']);
    });

    test('a value of the old type matches no comparison', async () => {
      const engine = await filled(books(field('year', 'string')), [{ id: 'old', year: '1965' }]);
      const index = books(field('year', 'int32'));
      await engine.upsert(index, [{ id: 'new', year: 1969 }]);
      expect(await ids(engine, index, { filter: { op: 'gt', field: 'year', value: 0 } })).toEqual(['new']);
    });

    test('store: false hides what was written before it, and what was written under it', async () => {
      const hidden = books(field('title', 'string', { store: false }));
      const engine = await filled(BOOKS, [{ id: 'before', title: 'Dune' }]);
      await engine.upsert(hidden, [{ id: 'under', title: 'Emma' }]);
      const all = async (index: IndexSchema) => (await Array.fromAsync(engine.scan(index))).flat();
      expect(await all(hidden)).toEqual([{ id: 'before' }, { id: 'under' }]);
      expect(await all(books())).toContainEqual({ id: 'under' });
    });
  });

  test('replacing and deleting by id or by __key look rows up, and never scan', async () => {
    const index = books(field('title', 'string', { weight: 1 }), field('__key', 'string'));
    const engine = await filled(
      index,
      range(50).map((n) => ({ id: `${n}`, title: 'Dune', __key: `${n}` })),
    );
    await engine.close();
    const prepare = jest.spyOn(Database.prototype, 'prepare');
    await engine.upsert(index, [{ id: '1', title: 'Emma', __key: '1' }]);
    await engine.delete(index, ['2', '3']);
    await engine.deleteWhere(index, is('__key', '4', '5'));
    await engine.deleteWhere(index, {
      op: 'and',
      filters: [{ op: 'notIn', field: 'id', values: ['6'] }, is('__key', '6', '7')],
    });

    const database: any = prepare.mock.contexts.at(-1);
    const statements = prepare.mock.calls
      .map(([sql]) => sql as string)
      .filter((sql) => /(documents|entries|text)_1/.test(sql));
    const steps = statements.flatMap((sql) => [...database.prepare(`EXPLAIN QUERY PLAN ${sql}`).all()]);
    const reads = steps
      .map(({ detail }) => detail as string)
      .filter((detail) => /^(SCAN|SEARCH) (?!(temp\.)?operands)/.test(detail));
    expect(reads).toContainEqual(expect.stringContaining('(slot=? AND value=?)'));
    expect(
      reads.filter((read) => !/\((id|rowid|document|slot=\? AND value)=\?\)$|VIRTUAL TABLE INDEX 0:=$/.test(read)),
    ).toEqual([]);
  });
});
