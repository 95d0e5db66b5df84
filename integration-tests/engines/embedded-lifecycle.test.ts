import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EngineError, type Engine, type FieldSchema, type Filter, type SearchRequest } from 'mikro-orm-scout';
import { BOOKS, books, describeDrivers, field, ids, useFolder } from '../../packages/embedded/test/support';

const FORMAT_1 = readFileSync(join(__dirname, '../../packages/embedded/test/format-1.sql'), 'utf8');
const DUNE = { id: '1', title: 'Dune' };
const is = (name: string, ...values: any[]): Filter => ({ op: 'in', field: name, values });
const adding = (...fields: FieldSchema[]) => books(...BOOKS.fields, ...fields);

describeDrivers((Database) => {
  const { file, open } = useFolder();

  function execute(sql: string): void {
    const database = new Database(file());
    database.exec(sql);
    database.close();
  }

  test('a file of format 1 opens whole, with the fields that it gained after its creation', async () => {
    execute(FORMAT_1);
    const engine = open();
    const lifecycle = engine.lifecycle!;
    const index = adding(field('year', 'int32'));
    expect(await engine.list()).toEqual(['books', 'tags']);
    expect(await ids(engine, index, { text: 'dune', filter: is('year', 1965) })).toEqual(['1']);
    expect(await ids(engine, { name: 'tags', fields: [] })).toEqual(['sf']);
    expect(await lifecycle.collections('books')).toEqual([{ name: 'books@0', documents: 2, live: true }]);
    expect(await lifecycle.compare(index)).toMatchObject([{ subject: 'field year', needs: 'backfill' }]);
    expect(await lifecycle.notes.add('books', 'lock', 'a', '')).toBe(true);

    await engine.lifecycle!.alter(index, { keepFields: false });
    await engine.create({ ...index, collection: 'books@1' });
    await engine.close();
    expect(await engine.lifecycle!.compare(index)).toEqual([]);
    expect(await ids(engine, index)).toEqual(['1', '2']);
  });

  test.each<[Partial<FieldSchema>, Partial<FieldSchema>, string, string]>([
    [{}, { facet: true, weight: 3 }, 'facet false → true, weight 0 → 3', 'alter'],
    [{}, { store: false }, 'store true → false', 'alter'],
    [{ store: false }, {}, 'store false → true', 'backfill'],
    [{}, { type: 'int32' }, 'string → int32', 'rebuild'],
  ])('from %j to %j is "%s", and needs %s', async (from, to, detail, needs) => {
    const engine = open();
    const index = books(field('code', 'string', to));
    await engine.create(books(field('code', 'string', from)));
    const changes = [{ kind: 'change', subject: 'field code', detail, needs }];
    expect(await engine.lifecycle!.compare(index)).toEqual(changes);
    await engine.lifecycle!.alter(index, { keepFields: false });
    expect(await engine.lifecycle!.compare(index)).toEqual(needs === 'rebuild' ? changes : []);
  });

  test('every use of a field that the collection was not given names scout:migrate, and text search goes on', async () => {
    const engine = open();
    await engine.upsert(BOOKS, [DUNE]);
    const index = adding(field('genre', 'string', { weight: 1, facet: true, sort: true }), field('at', 'geopoint'));
    await engine.upsert(index, [{ id: '2', title: 'Dune Messiah', genre: 'sf' }]);
    const requests: Partial<SearchRequest>[] = [
      { filter: { op: 'null', field: 'genre' } },
      { filter: { op: 'words', field: 'genre', text: 'sf' } },
      { filter: { op: 'radius', field: 'at', center: [0, 0], meters: 1 } },
      { sort: [{ field: 'genre', direction: 'asc', nulls: 'last' }], limit: 0 },
      { facets: [{ field: 'genre', limit: 1 }] },
      { group: { field: 'genre', limit: 1 } },
    ];
    const refusal = { name: 'EngineError', message: expect.stringMatching(/'(genre|at)'.*Run scout:migrate/) };
    for (const request of requests) await expect(ids(engine, index, request)).rejects.toMatchObject(refusal);
    await expect(engine.deleteWhere(index, { op: 'null', field: 'genre' })).rejects.toMatchObject(refusal);
    expect(await ids(engine, index, { text: 'dune' })).toEqual(['1', '2']);
  });

  test('a mapping that has gained split can replace its rows before a migration', async () => {
    const engine = open();
    await engine.create(BOOKS);
    const index = adding(field('__key', 'string'));
    await engine.upsert(index, [{ ...DUNE, __key: '1' }]);
    expect(await engine.read!(index, '__key', ['1'])).toHaveLength(1);
    await engine.deleteWhere(index, is('__key', '1'));
    expect(await ids(engine, index)).toEqual([]);
  });

  test('read marks a document whose unstored fields are those of another mapping', async () => {
    const engine = open();
    const hidden = adding(field('notes', 'string', { store: false, optional: false }));
    await engine.upsert(BOOKS, [DUNE]);
    await engine.upsert(hidden, [{ id: '2', notes: 'secret' }]);
    expect(await engine.read!(hidden, 'id', ['1', '2'])).toEqual([{ ...DUNE, __outdated: true }, { id: '2' }]);
    expect(await engine.read!(BOOKS, 'id', ['1', '2'])).toEqual([DUNE, { id: '2', __outdated: true }]);
  });

  test("what is not one of the index's collections is refused", async () => {
    const engine = open();
    await engine.create({ ...BOOKS, name: 'films' });
    for (const collection of ['films@0', 'books@01', 'books@', 'a b']) {
      await expect(engine.create({ ...BOOKS, collection })).rejects.toThrow("not a collection of the index 'books'");
    }
    await expect(engine.lifecycle!.promote(BOOKS, 'films')).rejects.toThrow(EngineError);
    await expect(engine.lifecycle!.discard('books', 'films')).rejects.toThrow(EngineError);
    expect(await engine.list()).toEqual(['films']);
  });

  test('the event loop gets a turn for each call', async () => {
    const engine = open();
    for (const call of [() => engine.upsert(BOOKS, [DUNE]), () => ids(engine, BOOKS)]) {
      const turn = jest.fn();
      setImmediate(turn);
      await call();
      expect(turn).toHaveBeenCalled();
    }
  });

  describe('while stored documents are indexed for a new flag', () => {
    const before = adding(field('blurb', 'string'));
    const after = adding(field('blurb', 'string', { weight: 1 }));
    let other: Engine;
    beforeEach(async () => {
      other = open();
      const documents = Array.from({ length: 2100 }, (_, n) => ({ id: `${n}`, title: 'Dune', blurb: 'sand' }));
      await other.upsert(before, documents);
    });

    test('others search and write, and another finishes what one has left', async () => {
      const engine = open();
      const altering = engine.lifecycle!.alter(after, { keepFields: false });
      // The first turn finds the slot missing, and the second fills one batch.
      await new Promise((resolve) => setImmediate(resolve));
      await engine.close();
      await expect(altering).rejects.toThrow('was closed');
      const database = new Database(file());
      expect(Array.from(database.prepare("SELECT next ->> 'after' AS at FROM generations").all())).toMatchObject([
        { at: 1000 },
      ]);
      database.close();

      await other.upsert(
        before,
        ['0', '2000', 'new'].map((id) => ({ id, blurb: 'water' })),
      );
      await other.delete(before, ['1', '2001']);
      expect(await ids(other, before, { text: 'dune' })).toHaveLength(2096);
      expect(await ids(other, after, { text: 'water' })).toEqual(['0', '2000', 'new']);
      expect(await ids(other, after, { text: 'sand' })).toHaveLength(2096);
    });

    test('two searches share the work', async () => {
      const found = await Promise.all([other, open()].map((engine) => ids(engine, after, { text: 'sand' })));
      expect(found.map(({ length }) => length)).toEqual([2100, 2100]);
    });
  });

  describe('diagnose', () => {
    const levels = async (engine: Engine) =>
      (await engine.diagnose!([BOOKS]))
        .map(({ check, level, fix }) => `${check} ${level}${fix ? ' fix' : ''}`)
        .join(', ');

    test('creates nothing', async () => {
      expect(await levels(open({ path: file('var/search.db') }))).toBe('driver ok, file ok, writable ok');
      expect(readdirSync(file('.'))).toEqual([]);
    });

    test('leaves a file of format 1 as it is, and passes one in use', async () => {
      execute(FORMAT_1);
      const [engine, bytes] = [open(), readFileSync(file())];
      expect(await engine.diagnose!([])).toContainEqual(
        expect.objectContaining({ message: expect.stringContaining('has format 1') }),
      );
      expect(readFileSync(file()).equals(bytes)).toBe(true);
      await engine.upsert(BOOKS, [DUNE]);
      expect(await levels(engine)).toBe('driver ok, file ok, format ok, writable ok');
    });

    test.each([
      ['text', () => writeFileSync(file(), 'Dear diary,\n'.repeat(500))],
      ['another database', () => execute('CREATE TABLE book (title TEXT)')],
      ['a newer format', () => execute(`${FORMAT_1} PRAGMA user_version = 3`)],
    ])('finds %s in the file', async (_, write) => {
      write();
      expect(await levels(open())).toBe('driver ok, file ok, format error fix, writable ok');
    });

    test('finds a path that cannot be a file, and warns of memory', async () => {
      writeFileSync(file('plain'), '');
      for (const path of [file('.'), file('plain/search.db')]) {
        expect(await levels(open({ path }))).toBe('driver ok, file error fix');
      }
      expect(await levels(open({ path: ':memory:' }))).toBe('driver ok, file warning fix');
    });

    // Root may write to any file.
    (process.getuid?.() ? test : test.skip)('finds a read-only file', async () => {
      writeFileSync(file(), '');
      chmodSync(file(), 0o444);
      expect(await levels(open())).toContain('writable error fix');
    });
  });
});
