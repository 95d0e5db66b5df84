import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Application, books } from './cli/application';
import { expectInvalidRowsNamed, success } from './cli/checks';
import { runningApplications } from './cli/running';

const apps = runningApplications([6, 7, 'compiled']);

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
