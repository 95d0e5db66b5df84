import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { ConfigurationError, EngineError, EngineUnavailableError } from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { BOOKS, books, describeDrivers, field, ids, useFolder } from '../../packages/embedded/test/support';

const DUNE = { id: '1', title: 'Dune' };

test.each([
  [undefined, "the option 'path' is missing"],
  [{}, "the option 'path' is missing"],
  ['search.db', 'the options must be an object'],
  [{ path: 'a\0b' }, "'path' must be the path of a local file"],
  [{ path: 'sqlite://search.db' }, "'path' must be the path of a local file"],
  [{ paht: 'search.db' }, "Did you mean 'path'?"],
  [{ path: 'search.db', busyTimeout: -1 }, "'busyTimeout' must be a whole number"],
])('the options %j are refused', (options: any, message) => {
  expect(() => embedded(options)).toThrow(ConfigurationError);
  expect(() => embedded(options)).toThrow(message);
});

test('libsql steps in for a node:sqlite without FTS5', async () => {
  class DatabaseSync {
    exec() {
      throw new Error('no such module: fts5');
    }
    close() {}
  }
  const spy = jest.spyOn(process, 'getBuiltinModule').mockReturnValue({ DatabaseSync });
  const engine = embedded({ path: ':memory:' });
  await engine.upsert(BOOKS, [DUNE]).finally(() => spy.mockRestore());
  expect(await ids(engine, BOOKS, { text: 'dune' })).toEqual(['1']);
});

describeDrivers((Database) => {
  const { file, open, track } = useFolder();

  /** Runs SQL without the engine. */
  function execute(sql: string): void {
    const database = new Database(file());
    database.exec(sql);
    database.close();
  }

  async function expectRefusal(message: RegExp): Promise<void> {
    const before = readFileSync(file());
    const engine = open();
    for (const call of [() => engine.list(), () => engine.upsert(BOOKS, [DUNE]), () => engine.drop('books')]) {
      await expect(call()).rejects.toMatchObject({ name: 'EngineError', message: expect.stringMatching(message) });
    }
    await engine.close();
    expect(readFileSync(file()).equals(before)).toBe(true);
    expect(readdirSync(file('.'))).toEqual(['search.db']);
  }

  test('that driver is the one in use', async () => {
    const prepare = jest.spyOn(Database.prototype, 'prepare');
    await open().list();
    expect(prepare).toHaveBeenCalled();
  });

  test('nothing is made before the first use, and then the folders too', async () => {
    const path = file("a/it's ?#%20/search.db");
    const engine = open({ path });
    await engine.close();
    expect(readdirSync(file('.'))).toEqual([]);
    await engine.create(BOOKS);
    expect(existsSync(path)).toBe(true);
  });

  test('close leaves one file that holds everything', async () => {
    const engine = open();
    await engine.upsert(BOOKS, [DUNE]);
    expect(readdirSync(file('.'))).toContain('search.db-wal');
    await engine.close();
    expect(readdirSync(file('.'))).toEqual(['search.db']);
    expect(await ids(open(), BOOKS, { text: 'dune' })).toEqual(['1']);
  });

  test('two engines in memory share nothing', async () => {
    await open({ path: ':memory:' }).upsert(BOOKS, [DUNE]);
    expect(await open({ path: ':memory:' }).list()).toEqual([]);
  });

  test('an empty file is adopted', async () => {
    writeFileSync(file(), '');
    expect(await open().create(BOOKS)).toBe(true);
  });

  test.each([
    'CREATE TABLE book (title TEXT)',
    'PRAGMA journal_mode = WAL; CREATE TABLE indexes (name TEXT); PRAGMA user_version = 1',
    'PRAGMA journal_mode = WAL',
  ])("an application's database is refused and left as it is: %s", async (sql) => {
    execute(sql);
    await expectRefusal(/search\.db.*application's own database.*a file of its own/);
  });

  test.each(['\n', 'Dear diary,\n'.repeat(500)])('a text file is refused and left as it is (%#)', async (text) => {
    writeFileSync(file(), text);
    await expectRefusal(/search\.db.*it is not a .*a file of its own/);
  });

  test('a newer format is refused and left as it is, also when the file is open already', async () => {
    const engine = open();
    await engine.create(BOOKS);
    execute('PRAGMA user_version = 3');
    await expect(engine.upsert(BOOKS, [DUNE])).rejects.toThrow('has format 3');
    await engine.close();
    await expectRefusal(/has format 3.*reads format 2.*Upgrade mikro-orm-scout/);
  });

  test('a path that cannot be a file names the option', async () => {
    writeFileSync(file('plain'), 'text');
    for (const path of [file('.'), file('plain/search.db')]) {
      await expect(open({ path }).list()).rejects.toThrow("The option 'path' must name a file");
    }
  });

  test('a damaged file says how to start again', async () => {
    const engine = open();
    const documents = Array.from({ length: 3000 }, (_, n) => ({ id: `${n}`, title: `book ${n}` }));
    await engine.upsert(BOOKS, documents);
    await engine.close();
    const bytes = readFileSync(file());
    // A page in the middle of the documents, so that reading fails after it has begun.
    const page = Math.floor(bytes.indexOf('{"title":"book 2000"}') / 4096) * 4096;
    writeFileSync(file(), bytes.fill(7, page, page + 4096));
    await expect(ids(engine, BOOKS)).rejects.toThrow(/is damaged.*scout:import/);
  });

  test('a file that is deleted while open is made again', async () => {
    const engine = open();
    await engine.upsert(BOOKS, [DUNE]);
    for (const name of readdirSync(file('.'))) rmSync(file(name));
    await engine.upsert(BOOKS, [{ id: '2', title: 'Emma' }]);
    expect(await ids(open(), BOOKS)).toEqual(['2']);
  });

  test('an index that was dropped and made anew elsewhere is found between two calls', async () => {
    const [application, cli] = [open(), open()];
    await application.upsert(BOOKS, [DUNE]);
    expect(await ids(application, BOOKS, { text: 'dune' })).toEqual(['1']);
    await cli.drop('books');
    expect(await ids(application, BOOKS, { text: 'dune' })).toEqual([]);
    await cli.upsert(books(field('blurb', 'string', { weight: 1 })), [{ id: '2', title: 'Dune Messiah' }]);
    await application.upsert(BOOKS, [DUNE]);
    expect(await ids(application, BOOKS, { text: 'dune' })).toEqual(['1', '2']);
  });

  describe('while somebody else holds the write lock', () => {
    let other: any;
    beforeEach(async () => {
      await open().upsert(BOOKS, [DUNE]);
      other = track(new Database(file()));
      other.exec('BEGIN IMMEDIATE');
    });

    test('searches go on, and a write is unavailable after the timeout', async () => {
      const engine = open({ busyTimeout: 40 });
      expect(await ids(engine, BOOKS, { filter: { op: 'in', field: 'title', values: ['Dune'] } })).toEqual(['1']);
      await expect(engine.delete(BOOKS, ['1'])).rejects.toThrow(EngineUnavailableError);
      other.exec('COMMIT');
      await engine.delete(BOOKS, ['1']);
      expect(await ids(engine, BOOKS)).toEqual([]);
    });

    test('a write waits without stopping the event loop', async () => {
      const engine = open();
      setImmediate(() => other.exec('COMMIT'));
      await engine.delete(BOOKS, ['1']);
      expect(await ids(engine, BOOKS)).toEqual([]);
    });

    test('close ends a waiting write', async () => {
      const engine = open({ busyTimeout: 600_000 });
      const waiting = engine.delete(BOOKS, ['1']);
      await engine.close();
      await expect(waiting).rejects.toThrow('closed while a call waited');
    });
  });

  test('a call that fails leaves nothing behind for the next', async () => {
    const engine = open();
    await engine.upsert(BOOKS, [DUNE, { id: '2', title: 'Emma' }]);
    const title = (value: string) => ({ op: 'in', field: 'title', values: [value] }) as const;
    const failing = engine.deleteWhere(BOOKS, { op: 'or', filters: [title('Dune'), { op: 'null', field: 'titel' }] });
    await expect(failing).rejects.toThrow(EngineError);
    await expect(failing).rejects.toThrow("The index 'books' has no field 'titel' to filter by. Did you mean 'title'?");
    expect(await ids(engine, BOOKS, { filter: title('Emma') })).toEqual(['2']);
  });

  test('format 2 is stored as documented', async () => {
    const engine = open();
    const index = books(
      field('title', 'string', { weight: 1 }),
      field('sold', 'int64'),
      field('tags', 'string[]'),
      field('place', 'geopoint', { filter: false }),
      field('secret', 'bool', { store: false }),
    );
    await engine.upsert(index, [
      { id: 'a', title: "~L'Été", sold: 2n ** 60n, tags: [], place: [48.5, 2.25], secret: true },
    ]);
    const database = track(new Database(file()));
    const rows = (sql: string) => Array.from(database.prepare(sql).all(), (row: object) => Object.values(row));
    expect(rows('SELECT * FROM pragma_application_id, pragma_user_version')).toEqual([[0x53636f75, 2]]);
    expect(rows('SELECT * FROM indexes')).toEqual([['books', 1]]);
    expect(rows('SELECT number, index_name, collection, revision, next FROM generations')).toEqual([
      [1, 'books', 0, 0, 'null'],
    ]);
    await engine.lifecycle!.notes.add('books', 'lock', 'a', 'mine');
    expect(rows('SELECT * FROM notes')).toEqual([['books', 'lock', 'a', '"mine"']]);
    expect(rows("SELECT value ->> 'field', value ->> 'kind' FROM generations, json_each(slots)").join(' ')).toBe(
      'title,text title,value sold,value tags,value place,point secret,value',
    );
    expect(rows('SELECT * FROM documents_1')).toEqual([
      [1, 'a', `{"title":"~~L'Été","sold":"~1152921504606846976","tags":[],"place":[48.5,2.25]}`, '{"secret":true}'],
    ]);
    expect(rows('SELECT document, slot, position, CAST(value AS TEXT), extra FROM entries_1 ORDER BY slot')).toEqual([
      [1, 1, 0, `"~L'Été"`, "~l'ete"],
      [1, 2, 0, '1152921504606846976', null],
      [1, 3, 0, null, null],
      [1, 4, 0, '48.5', 2.25],
      [1, 5, 0, '1.0', null],
    ]);
    database.exec('CREATE VIRTUAL TABLE temp.vocabulary USING fts5vocab(main, text_1, col)');
    expect(rows('SELECT term, col FROM vocabulary').join(' ')).toBe('ete,slot_0 l,slot_0 lete,slot_0');
  });

  test('drop leaves no table behind', async () => {
    const engine = open();
    await engine.upsert(BOOKS, [DUNE]);
    await engine.create({ ...BOOKS, collection: 'books@1' });
    await ids(engine, books(field('blurb', 'string', { weight: 1 })));
    await engine.drop('books');
    const left = track(new Database(file())).prepare("SELECT name FROM sqlite_schema WHERE tbl_name GLOB '*_[0-9]*'");
    expect(Array.from(left.all(), ({ name }) => name)).toEqual([]);
  });
});
