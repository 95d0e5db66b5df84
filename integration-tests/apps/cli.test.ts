import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { startProxy, type Proxy } from '../support/proxy';
import { makeFolder, removeFolder } from '../support/servers/process';
import { describeTypesense, typesenseServer } from '../support/typesense';
import { Application, books, range, type Outcome } from './cli/application';
import { createCompiledProject } from './cli/compiled';
import { builtPackage, createProject, installInto } from './cli/project';
import { node20 } from './packaging/application';

const CTRL_C = '\x03';
const CTRL_D = '\x04';

let root: string;
const built = builtPackage();
const apps = {} as Record<6 | 7 | 'compiled', Application>;

beforeAll(async () => {
  root = makeFolder('cli');
  const start = async (kind: keyof typeof apps, node = process.execPath, variables = {}) => {
    const folder = path.join(root, `orm-${kind}`);
    if (kind === 'compiled') createCompiledProject(folder);
    else createProject(folder, built, kind);
    apps[kind] = await new Application(folder, node, variables).start(kind);
  };
  await Promise.all([
    node20(root).then((node) => start(6, node)),
    start(7),
    start('compiled', process.execPath, { TENANT: 'acme' }),
  ]);
}, 300_000);

afterAll(async () => {
  await Promise.all(Object.values(apps).map((app) => app.stop()));
  removeFolder(root);
});

const success = (...lines: string[]): Outcome => ({
  code: 0,
  stdout: `${lines.join('\n')}\n`,
  stderr: '',
  closed: true,
});

function expectOneLine({ code, stdout, stderr }: Outcome, message: string | RegExp): void {
  expect({ code, stdout, lines: stderr.trim().split('\n') }).toEqual({
    code: 1,
    stdout: '',
    lines: [expect.any(String)],
  });
  expect(stderr).toMatch(message);
}

/** Books 1 to 3 are in the index, and book 3 has left the database. */
async function withOrphan(app: Application): Promise<void> {
  await app.call('reset', books(3));
  await app.call('import', 'Book');
  await app.call('sql', 'delete from book where id = 3');
}

async function expectInvalidRowsNamed(app: Application, secondInvalid: object, reason: RegExp): Promise<void> {
  await app.call('reset', books(100, { 17: { title: 'Bad\x1b[2J\ntitle' }, 58: secondInvalid }));
  const { code, stdout, stderr, closed } = await app.cli('scout:import Book --chunk 25');
  expect({ code, closed }).toEqual({ code: 1, closed: true });
  expect(stdout).toMatch(/25 of 100 rows\n.*50 of 100 rows\n.*75 of 100 rows\nImported 98 rows .*, rejected 2\.\n$/);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/^Rejected Book 17: .*cannot use Bad\\u001b\[2J\\u000atitle/),
    expect.stringMatching(new RegExp(`^Rejected Book 58: .*${reason.source}`)),
    '2 rows could not be indexed.',
  ]);
  expect(await app.call('keys', 'Book')).toEqual(range(1, 100).filter((id) => id !== 17 && id !== 58));
}

async function withFile(file: string, change: (old: string) => string, work: () => Promise<void>): Promise<void> {
  const old = readFileSync(file, { encoding: 'utf8', flag: 'a+' });
  writeFileSync(file, change(old));
  await work().finally(() => writeFileSync(file, old));
}

async function expectImport(app: Application, runner: string): Promise<void> {
  await app.call('reset', books(3, { 2: { title: 'Bad' } }));
  const { code, stderr, closed } = await app.run(`${runner} mikro-orm scout:import Book`).outcome;
  expect({ code, closed }).toEqual({ code: 1, closed: true });
  expect(stderr).toContain('Rejected Book 2');
  expect(await app.call('keys', 'Book')).toEqual([1, 3]);
}

describe.each([
  { major: 6 as const, title: 'MikroORM 6, CommonJS, ts-node, Node 20', runner: 'npx' },
  { major: 7 as const, title: 'MikroORM 7, ESM, tsx', runner: 'pnpm' },
])('$title, beside a running application', ({ major, runner }) => {
  let app: Application;
  beforeAll(() => void (app = apps[major]));

  test('imports every index by default, and ends although the config holds a timer', async () => {
    await app.call('reset', books(5, { 2: { draft: true } }));
    expect(await app.cli('scout:import', { KEEP_ALIVE: '1' })).toEqual(
      success(
        "Imported 4 rows into 'book' (Book), skipped 1.",
        "Imported 1 row into 'people' (Author).",
        "Imported 1 row into 'signatures' (Author).",
      ),
    );
    expect(await app.call('keys', 'Book')).toEqual([1, 3, 4, 5]);
    expect(await app.call('keys', 'signatures')).toEqual([1]);
  });

  test('takes --config and --contextName, and --config swallows no name', async () => {
    await app.call('reset', books(2));
    const { code, stdout } = await app.cli('scout:import --contextName second --config src/other.config.ts Book');
    expect({ code, stdout }).toEqual({ code: 0, stdout: "Imported 2 rows into 'second_book' (Book).\n" });
  });

  test('reads ISO strings in --where as dates, also behind a relation', async () => {
    await app.call('reset', books(3, { 2: { author: 1 } }));
    await app.cli(
      'scout:import Book --where {"$or":[{"author":{"born":{"$gt":"1920-01-01"}}},{"title":"2020-01-01"}]}',
    );
    expect(await app.call('keys', 'Book')).toEqual([2]);
  });

  test("has the ORM's commands beside its own", async () => {
    const [help, dump] = await Promise.all([app.cli(''), app.cli('schema:create --dump')]);
    expect(help.stdout + help.stderr).toMatch(/mikro-orm-scout migration:up[^]*mikro-orm-scout scout:delete-index/);
    expect(help.stdout + help.stderr).toMatch(
      /scout:delete-index <entities\.\.> +Delete search indexes with their documents/,
    );
    expect(dump).toMatchObject({ code: 0, stdout: expect.stringContaining('create table `shelf`') });
  });

  test(`runs as the ORM's own binary with the preload in .npmrc, through ${runner}`, () =>
    withFile(
      path.join(app.folder, '.npmrc'),
      () => 'node-options=--require mikro-orm-scout/preload\n',
      () => expectImport(app, runner),
    ));
});

describe('on Node 20', () => {
  let app: Application;
  beforeAll(() => void (app = apps[6]));

  test('names the 2 invalid rows of 100, indexes the rest and fails', () =>
    expectInvalidRowsNamed(app, { year: 'unknown' }, /year/));

  test('SIGINT stops an import whose database and engine never wait for I/O', async () => {
    await app.call('reset', books(100, { 15: { title: 'Interrupt' } }));
    const outcome = await app.cli('scout:import Book --chunk 10');
    expect(outcome).toMatchObject({ code: 130, closed: true, stderr: expect.stringContaining('Stopped by SIGINT') });
    expect(((await app.call('keys', 'Book')) as number[]).length).toBeLessThan(50);
  });

  test("runs as the ORM's own binary with a script in package.json, through pnpm", () =>
    withFile(
      path.join(app.folder, 'package.json'),
      (old) => JSON.stringify({ ...JSON.parse(old), scripts: { 'mikro-orm': 'mikro-orm-scout' } }),
      () => expectImport(app, 'pnpm'),
    ));
});

describe('scout:search', () => {
  const TITLES = [
    '2012',
    '砂の惑星 デューン 2012 年版の長い長い題名',
    'x\x1b[2J\n\u202e 2012',
    'The Help',
    '1.50 a day',
  ];
  let app: Application;
  const json = async (args: string, from = app) => JSON.parse((await from.cli(`scout:search ${args} --json`)).stdout);

  beforeAll(async () => {
    app = apps.compiled;
    for (const one of [app, apps[6]]) {
      await one.call('reset', books(5, Object.fromEntries(TITLES.map((title, at) => [at + 1, { title }]))));
      for (const name of ['Book', 'Author']) await one.call('import', name);
    }
  });

  test('prints a whole table into a pipe, with wide characters aligned and controls escaped', async () => {
    const { stdout, ...rest } = await app.cli('scout:search Book 2012');
    const lines = stdout.split('\n');
    expect(rest).toEqual({ code: 0, stderr: '', closed: true });
    expect([...lines.slice(0, 2), ...lines.slice(2, 5).sort(), ...lines.slice(5)]).toEqual([
      'id  title                                      year',
      '──  ─────────────────────────────────────────  ────',
      '1   2012                                       1901',
      '2   砂の惑星 デューン 2012 年版の長い長い題名  1902',
      '3   x\\u001b[2J\\u000a\\u202e 2012                1903',
      '3 of 3 matches.',
      '',
    ]);
  });

  test.each([
    ['Book --where {"id":2}', 24, ['id  title           year', '2   砂の惑星 デュ…  1902', '1 of 1 match.']],
    [
      'people --where {"born":{"$lt":"1921-01-01"}}',
      30,
      [
        'id  name          born',
        '1   Frank Herbe…  1920-10-08T…',
        '1 of 1 match.',
        'No room for sales. --json shows all.',
      ],
    ],
  ])("%s is cut to a terminal's %i columns", async (args, columns, lines) => {
    const { screen } = await app.terminal(`mikro-orm-scout scout:search ${args}`, {}, columns).outcome;
    expect(screen.split(/\r?\n/).filter((line) => /^[^─]/.test(line))).toEqual(lines);
  });

  test('--json gives the true total, and bigints as strings', async () => {
    expect(await json('Book --limit 0')).toEqual({ total: 5, documents: [] });
    expect((await json('people')).documents).toMatchObject([{ id: '1', sales: String(2n ** 60n) }]);
  });

  test.each([
    ['--x', 6, 3],
    ['help', 'compiled', 4],
    ['1.50', 'compiled', 5],
  ] as const)('%s stays text', async (text, kind, id) => {
    expect((await json(`Book ${text}`, apps[kind])).documents).toMatchObject([{ title: TITLES[id - 1] }]);
  });

  test('--unscoped lifts the scope, and only JSON reaches standard output', async () => {
    const { stdout, stderr } = await app.cli('scout:search --context scoped Book --unscoped --json -- 2012');
    expect(JSON.parse(stdout).total).toBe(3);
    expect(stdout).toContain('\\u202e');
    expect(stderr).toBe('The config is loaded.\n');
  });

  test.each([
    ['Book --json --context scoped', /Book has a 'scope'.*--unscoped/],
    ['Author', /Author has several indexes\. Name one of them: people, signatures/],
    ['Book dune --limt 5', /takes one text, not 'dune', '--limt', '5'/],
    ['Book --limit many', /--limit takes a whole number/],
  ])('%s is refused', async (args, message) => {
    expect(await app.cli(`scout:search ${args}`)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
      closed: true,
    });
  });
});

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
    const folder = path.join(root, 'without-cli');
    mkdirSync(folder);
    installInto(folder, built, { 'integration-tests/orm6': ['@mikro-orm/core'] });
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

describe('the lifecycle commands', () => {
  const app = () => apps.compiled;
  const json = async (args: string) => {
    const { code, stdout } = await app().cli(`${args} --json`);
    return { code, ...JSON.parse(stdout) };
  };

  test('migrate, verify, status and doctor give exit codes for a deploy script', async () => {
    await app().call('reset', books(4));
    expect(await json('scout:migrate --check')).toMatchObject({ code: 1, changed: true });
    expect(await app().cli('scout:migrate Book')).toEqual(
      success("'book' (Book) does not exist: create it and import its rows.", "Migrated 'book' (Book): wrote 4 rows."),
    );
    expect(await app().cli('scout:migrate Book --check')).toEqual(success("'book' (Book) is up to date."));
    await app().call('sql', 'delete from book where id = 3');
    expect(await app().cli('scout:verify Book --grace 0')).toMatchObject({
      code: 1,
      stdout: "'book' (Book): checked 3 rows, 1 different.\n  1 orphaned: 3\n",
    });
    expect(await json('scout:verify Book --grace 0 --tolerance 50%')).toMatchObject({
      code: 0,
      indexes: [{ orphaned: 1 }],
    });
    expect(await app().cli('scout:status Book')).toMatchObject({
      stderr: '',
      stdout: expect.stringMatching(/^book +Book +3 +4 +book@0 +current +0 +0$/m),
    });
    expect(await json('scout:verify Book --grace 0 --repair')).toMatchObject({ code: 0, indexes: [{ repaired: 1 }] });
    expect(await app().cli('scout:doctor')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^warning index +'people' does not exist.\n +Fix: Run scout:migrate/m),
    });
  }, 180_000);

  test('an index that is created for a table with rows is incomplete until it is migrated', async () => {
    await app().call('reset', books(4));
    expect(await app().cli('scout:index Book')).toMatchObject({ code: 0 });
    expect((await app().cli('scout:status Book')).stdout).toMatch(/ incomplete .*has not been filled/s);
    expect(await app().cli('scout:doctor')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('is incomplete'),
    });
    expect(await app().cli('scout:migrate Book --force')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^'book' \(Book\) is incomplete.*wrote 4 rows/s),
    });
    expect(await json('scout:rebuild Book --force')).toMatchObject({ code: 0, indexes: [{ imported: 4 }] });
  }, 180_000);

  test('a rebuild with an invalid row fails and does not swap; rollback, preview and delete-all-indexes', async () => {
    await app().call('reset', books(4));
    expect(await app().cli('scout:rebuild Book --keep')).toEqual(
      success("Rebuilt 'book' (Book): wrote 4 rows. It is now book@1. book@0 is kept."),
    );
    expect(await json('scout:rollback Book')).toMatchObject({
      code: 0,
      indexes: [{ collection: 'book@0', imported: 4 }],
    });
    await app().call('sql', "update book set title = 'Bad' where id = 2");
    expect(await json('scout:rebuild Book')).toMatchObject({ code: 1, indexes: [{ failures: [{ key: 2 }] }] });
    expect(await app().call('keys', 'Book')).toEqual([1, 2, 3, 4]);
    expect(await json('scout:preview Book 1')).toMatchObject({
      code: 0,
      indexes: [{ documents: [{ title: 'Book 1' }] }],
    });
    expect(await json('scout:delete-all-indexes --force')).toMatchObject({ code: 0 });
    expect(await app().call('keys', 'Book')).toEqual([]);
  }, 180_000);
});

describe('a step that was left out', () => {
  const app = () => apps.compiled;

  test('the import is named by scout:search and scout:status, and only until it is done', async () => {
    await app().call('reset', books(2));
    expect(await app().cli('scout:search Book dune')).toEqual(
      success('0 of 0 matches.', 'The index is empty. To fill it, run scout:import book.'),
    );
    expect((await app().cli('scout:status Book')).stdout).toMatch(/cannot see its queued.*\nRun scout:migrate/);
    await app().call('import', 'Book');
    expect(await app().cli('scout:search Book dune')).toEqual(success('0 of 0 matches.'));
  });

  test('scout:failed does not vouch for a queue that it cannot see', async () => {
    expect((await app().cli('scout:failed')).stdout).toMatch(/^The memory queue lives in the application's process/);
  });

  test('a missing table gets its fix', async () => {
    await app().call('sql', 'alter table book rename to novel');
    // SQLite would fall back on the table of that name in the attached database.
    const outcome = await app().cli('scout:import Book', { TENANT: '' });
    await app().call('sql', 'alter table novel rename to book');
    expectOneLine(outcome, /no such table: book\. Run the ORM's migration:up, or schema:update --run/);
  });

  test.each([
    ['cjs', "require('mikro-orm-scout/bullmq');"],
    ['mjs', "import 'mikro-orm-scout/bullmq';"],
  ])('a missing peer of a .%s config gets its command', async (extension, source) => {
    writeFileSync(path.join(root, 'orm-compiled', `redis.${extension}`), source);
    expectOneLine(await app().cli(`scout:doctor --config redis.${extension}`), 'Run `npm install bullmq ioredis`');
  });
});

describe('with an outbox', () => {
  test('imports through the queue, lists and retries what failed, and follows raw SQL', async () => {
    const app = apps.compiled;
    const cli = (args: string) => app.cli(`${args} --contextName outbox`);
    await app.call('reset', books(5, { 2: { title: 'Bad\x1b[2J' } }));
    expectOneLine(await cli('scout:work'), /'scout_outbox' does not exist.*schema:update --run/);
    expectOneLine(await app.cli('scout:work'), /needs a queue that processes share/);
    const { stdout: schema } = await cli('schema:create --dump');
    await app.call('sql', /create table `scout_outbox`[^;]+/.exec(schema)![0]);

    expect(await cli('scout:import Book --queue')).toEqual(
      success("Queued 5 rows for 'book' (Book). scout:work imports them."),
    );
    expect(await app.call('keys', 'Book')).toEqual([]);
    expect(await cli('scout:work --drain')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('The queue is drained.'),
    });
    expect(await app.call('keys', 'Book')).toEqual([1, 3, 4, 5]);
    expect((await cli('scout:failed')).stdout).toMatch(
      /^\d+ {2}\S+Z {2}Book 2 in 'book': .*Bad\\u001b\[2J\n1 of 1 row that failed/,
    );
    expectOneLine(await cli('scout:failed --clear'), /add --force/);

    await app.call('sql', "update book set title = 'Good' where id = 2");
    expect(await cli('scout:triggers --check')).toMatchObject({ code: 1 });
    expect(await cli('scout:triggers --apply')).toMatchObject({ code: 0 });
    await app.call('sql', 'delete from book where id = 5');
    expect(await cli('scout:failed Book --retry')).toEqual(success('Queued 1 row again.'));
    await cli('scout:work --drain');
    expect(await app.call('keys', 'Book')).toEqual([1, 2, 3, 4]);
    expect(JSON.parse((await cli('scout:failed --json')).stdout)).toEqual({ total: 0, failures: [] });
  }, 180_000);
});

describe('the preload', () => {
  test('loads no other module and sets no handler in another process', async () => {
    const script = path.join(apps[6].folder, 'other.js');
    writeFileSync(script, `console.log(Object.keys(require.cache).join(), process.listenerCount('SIGINT'))`);
    const { stdout } = await apps[6].run('node --require mikro-orm-scout/preload other.js scout:import').outcome;
    expect(stdout).toMatch(/^[^,]+preload\.cjs,[^,]+other\.js 0\n$/);
    rmSync(script);
  });

  test("leaves the ORM's own commands to the ORM's binary", async () => {
    const { stdout } = await apps.compiled.run('mikro-orm --help', { NODE_OPTIONS: '-r mikro-orm-scout/preload' })
      .outcome;
    expect(stdout).toContain('mikro-orm migration:up');
    expect(stdout).not.toContain('scout');
  });
});

describeTypesense('with Typesense', () => {
  let app: Application;
  let proxy: Proxy;
  let throughProxy: Record<string, string>;

  beforeAll(async () => {
    const { url, apiKey } = typesenseServer();
    const variables = { TYPESENSE_URL: url, TYPESENSE_API_KEY: apiKey, PREFIX: `cli_${randomUUID().slice(0, 8)}_` };
    const folder = path.join(root, 'typesense');
    createCompiledProject(folder);
    app = await new Application(folder, process.execPath, variables).start('compiled');
    proxy = await startProxy(url);
    throughProxy = { TYPESENSE_URL: proxy.url };
  });

  afterEach(() => proxy.intercept(undefined));
  afterAll(() => Promise.all([app.stop(), proxy.close()]));

  /** Calls `act` while the second chunk is on its way. */
  function atSecondChunk(act: () => unknown): void {
    let chunks = 0;
    proxy.intercept(async ({ path }, forward) => {
      if (/@\d+\/documents\/import/.test(path) && ++chunks === 2) await act();
      return forward();
    });
  }

  test('names the 2 invalid rows of 100, indexes the rest and fails', () =>
    expectInvalidRowsNamed(app, { year: 'unknown' }, /year/));

  test('flushes, deletes and creates', async () => {
    await withOrphan(app);
    expect((await app.cli('scout:flush Book --force')).code).toBe(0);
    expect(await app.call('keys', 'Book')).toEqual([]);
    expect((await app.cli('scout:delete-index Book --force')).stdout).toMatch(/^Deleted/);
    expect((await app.cli('scout:index Book')).stdout).toMatch(/^Created/);
  });

  test('Ctrl-C stops an import between chunks, also through the preload', async () => {
    await app.call('reset', books(100));
    const variables = { ...throughProxy, NODE_OPTIONS: '--import mikro-orm-scout/preload' };
    const terminal = app.terminal('mikro-orm scout:import Book --chunk 1', variables);
    atSecondChunk(() => terminal.type(CTRL_C));
    const outcome = await terminal.outcome;
    expect(outcome).toEqual({ code: 130, closed: true, screen: expect.stringContaining('Stopped by SIGINT') });
    const { length } = (await app.call('keys', 'Book')) as number[];
    expect(length).toBeGreaterThan(1);
    expect(length).toBeLessThan(100);
  });

  test('a repeated signal ends an import that hangs on the engine', async () => {
    await app.call('reset', books(3));
    const { child, outcome } = app.run('mikro-orm-scout scout:import Book --chunk 1', throughProxy);
    atSecondChunk(async () => {
      const repeat = setInterval(() => child.kill('SIGTERM'), 300);
      await outcome.finally(() => clearInterval(repeat));
    });
    expect(await outcome).toMatchObject({ code: 143, closed: false });
  });

  test('an unreachable engine and a wrong key give one line each, without the key', async () => {
    proxy.intercept(() => 'drop');
    const [unreachable, refused] = await Promise.all([
      app.cli('scout:index', throughProxy),
      app.cli('scout:import', { TYPESENSE_API_KEY: 'wrong-secret' }),
    ]);
    expectOneLine(unreachable, new URL(proxy.url).host);
    expectOneLine(refused, 'Check the API key');
    expect(unreachable.stderr).not.toContain(typesenseServer().apiKey);
    expect(refused.stderr).not.toContain('wrong-secret');
    expect([unreachable.closed, refused.closed]).toEqual([true, true]);
  });
});
