import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { Application, books, range } from './cli/application';
import { builtPackage, installInto } from './cli/project';
import { expectOneLine, success, withOrphan } from './cli/checks';
import { runningApplications } from './cli/running';

const CTRL_C = '\x03';
const CTRL_D = '\x04';

const apps = runningApplications(['compiled']);

describe('the commands', () => {
  let app: Application;
  beforeAll(() => void (app = apps.compiled));
  beforeEach(() => withOrphan(app));

  test('scout:index creates what is missing, each index once', async () => {
    expect(await app.cli('scout:index Book people Author')).toEqual(
      success("'book' (Book) exists already.", "Created 'people' (Author).", "Created 'signatures' (Author)."),
    );
    expect(await app.call('keys', 'Book')).toEqual([1, 2, 3]);
  });

  test("scout:flush with an index's name leaves the entity's other index", async () => {
    await app.call('import', 'Author');
    expect(await app.cli('scout:flush people --force')).toEqual(success("Flushed 'people' (Author)."));
    expect([await app.call('keys', 'people'), await app.call('keys', 'signatures')]).toEqual([[], [1]]);
  });

  test('scout:delete-index says what there was', async () => {
    expect(await app.cli('scout:delete-index --force Book people')).toEqual(
      success("Deleted 'book' (Book).", "'people' (Author) does not exist."),
    );
    expect(await app.call('keys', 'Book')).toEqual([]);
  });

  test('scout:index, scout:flush and scout:delete-index give their results as JSON', async () => {
    const json = async (args: string) => JSON.parse((await app.cli(`${args} --json`)).stdout).indexes;
    const book = { name: 'book', index: 'book', entity: 'Book' };
    const people = { name: 'people', index: 'people', entity: 'Author' };
    expect(await json('scout:flush Book --force')).toEqual([book]);
    expect(await json('scout:delete-index Book people --force')).toEqual([
      { ...book, deleted: true },
      { ...people, deleted: false },
    ]);
    expect(await json('scout:index Book')).toEqual([{ ...book, created: true }]);
  });

  test('--fresh with --where leaves only the rows that match', async () => {
    const outcome = await app.cli('scout:import --fresh --force --where {"year":{"$gt":1901}} -- Book');
    expect(outcome).toEqual(success("Imported 1 row into 'book' (Book)."));
    expect(await app.call('keys', 'Book')).toEqual([2]);
  });

  test("--schema reads and writes that tenant's alone, and --quiet shows no progress", async () => {
    await app.call('reset', books(5), 'acme');
    expect(await app.cli('scout:import Book --schema acme --chunk 1 --quiet')).toEqual(
      success("Imported 5 rows into 'book.acme' (Book)."),
    );
    expect([await app.call('keys', 'Book', 'acme'), await app.call('keys', 'Book')]).toEqual([range(1, 5), [1, 2, 3]]);
    expect((await app.cli('scout:search Book --schema acme --limit 0')).stdout).toBe('0 of 5 matches.\n');
  });

  test.each([
    ['scout:flush Book', /removes every document from 'book' \(Book\).*--force/],
    ['scout:delete-index Book', /deletes 'book' \(Book\).*--force/],
    ['scout:import Book --fresh', /deletes and refills 'book' \(Book\).*--force/],
    ['scout:flush Book Bok --force', /'Bok' is not searchable\. The searchable entities are: Author, Book\./],
    ['scout:import Book Author --fresh --force --where {"year":1}', /Author has no property 'year'/],
    ['scout:import Book --fresh --force --where {"year":{"$near":1}}', /\$near/],
    ['scout:import Book --fresh --force --where {year:1}', /--where takes a JSON object/],
    ['scout:import Author --where {"born":"May"}', /'born' takes an ISO date/],
    ['scout:import Book --fresh --force --where null', /--where takes a JSON object/],
    ['scout:import Book --fresh --force --chunk many', /'chunk' must be a whole number from 1 to 10,000/],
    ['scout:flush Book --force --contextName bare', /lacks the plugin\. Add Scout\.with/],
  ])('%s is refused in one line, and changes nothing', async (args, message) => {
    const outcome = await app.cli(args);
    expectOneLine(outcome, message);
    expect(outcome.closed).toBe(true);
    expect(await app.call('keys', 'Book')).toEqual([1, 2, 3]);
  });

  test.each([
    ['scout:flush --force', /The usage is scout:flush <entities\.\.>, and it got 0 of 1 required/],
    ['scout:flush Book --force --schema=', /--schema takes exactly one value/],
    ['scout:import --config missing.js', /config file not found in \['missing\.js'\]/],
  ])('%s is refused before the ORM starts', async (args, message) => expectOneLine(await app.cli(args), message));

  test('a project without @mikro-orm/cli is told to install it', async () => {
    const folder = path.join(app.folder, '../without-cli');
    mkdirSync(folder);
    installInto(folder, builtPackage(), { 'integration-tests/orm6': ['@mikro-orm/core'] });
    const outcome = await new Application(folder, process.execPath).cli('scout:import');
    expectOneLine(outcome, 'npm install --save-dev @mikro-orm/cli');
  });

  describe('on a terminal', () => {
    test('a yes goes ahead, under a bar with rate and time left', async () => {
      const { code, screen } = await app.terminal('mikro-orm-scout scout:import Book --fresh').answer('y\r');
      expect(code).toBe(0);
      expect(screen).toContain("This deletes and refills 'book' (Book). Go ahead? [y/N]");
      expect(screen).toMatch(/░{16} 0\/2[^]*█{16} 2\/2, [\d,]+ rows\/s, 0s left[^]*Imported 2 rows/);
      expect(await app.call('keys', 'Book')).toEqual([1, 2]);
    });

    test.each([
      ['Enter', '\r', 1, 'Nothing was changed.'],
      ['Ctrl-D', CTRL_D, 1, 'Nothing was changed.'],
      ['Ctrl-C', CTRL_C, 130, 'Stopped by SIGINT'],
    ])('%s at the question changes nothing', async (_name, keys, code, message) => {
      const outcome = await app.terminal('mikro-orm-scout scout:flush Book').answer(keys);
      expect(outcome).toEqual({ code, closed: true, screen: expect.stringContaining(message) });
      expect(await app.call('keys', 'Book')).toEqual([1, 2, 3]);
    });
  });
});
