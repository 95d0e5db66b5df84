import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { BOOKS, DRIVERS, ids, useFolder } from '../../packages/embedded/test/support';

const ROOT = join(__dirname, '../..');
const run = promisify(execFile);
const { file, open } = useFolder();

// Inside the repository, where the build finds `libsql`.
let build: string;
beforeAll(async () => {
  mkdirSync(join(ROOT, 'node_modules/.cache'), { recursive: true });
  build = mkdtempSync(join(ROOT, 'node_modules/.cache/embedded-'));
  const tsdown = join(ROOT, 'node_modules/tsdown', require('../../node_modules/tsdown/package.json').bin.tsdown);
  const options = ['--no-config', '--no-dts', '--format', 'esm', '--format', 'cjs', '--out-dir', build];
  await run(process.execPath, [tsdown, 'packages/embedded/src/index.ts', ...options], { cwd: ROOT });
});
afterAll(() => rmSync(build, { recursive: true }));

/** The arguments for a process that runs `body` with an `engine` on the test's file. */
function script(driver: string, entry: string, body: string): string[] {
  const source = `
    import { embedded } from ${JSON.stringify(pathToFileURL(entry).href)};
    if (${driver === 'libsql'}) process.getBuiltinModule = () => undefined;
    const index = ${JSON.stringify(BOOKS)};
    const engine = embedded({ path: ${JSON.stringify(file())}, busyTimeout: 30_000 });
    const count = async (text) => (await engine.search(index, { text, sort: [], offset: 0, limit: 5 })).total;
    ${body}`;
  return ['--input-type=module', '--eval', source];
}

/** Starts processes, lets them all go at once, and gives what each prints. */
async function race(...bodies: [driver: string, entry: string, body: string][]): Promise<string[]> {
  const gate = "console.log(); await new Promise((go) => process.stdin.on('end', go).resume());";
  const runs = bodies.map(([driver, entry, body]) =>
    run(process.execPath, script(driver, join(build, entry), gate + body)),
  );
  await Promise.all(runs.map((running) => Promise.race([running, once(running.child.stdout!, 'data')])));
  for (const { child } of runs) child.stdin!.end();
  return (await Promise.all(runs)).map(({ stdout }) => stdout.trim());
}

test('four processes, on both drivers and both builds, set up one file and write to it at once', async () => {
  const writer = (name: string) => `
    console.log(await engine.create(index));
    for (let n = 0; n < 20; n++) {
      if (await engine.lifecycle.notes.add(index.name, 'lock', 'n' + n, '${name}')) await engine.upsert({ ...index, name: 'won' }, [{ id: '${name}' + n }]);
    }
    for (let n = 0; n < 60; n++) {
      await engine.upsert(index, [{ id: '${name}' + n, title: '${name}' }, { id: 'shared', title: 'dune' }]);
      if (n % 2) await engine.delete(index, ['${name}' + n]);
      if (await count('${name}') !== Math.floor(n / 2) + 1) throw new Error('A write was lost.');
      if (n % 20 === 0) await engine.close();
    }`;
  const created = await race(
    ['node:sqlite', 'index.mjs', writer('alpha')],
    ['node:sqlite', 'index.cjs', writer('beta')],
    ['libsql', 'index.mjs', writer('gamma')],
    ['libsql', 'index.cjs', writer('delta')],
  );
  expect(created.sort()).toEqual(['false', 'false', 'false', 'true']);
  expect(await ids(open(), { ...BOOKS, name: 'won' })).toHaveLength(20);
  expect(await ids(open(), BOOKS)).toHaveLength(4 * 30 + 1);
  expect(await ids(open(), BOOKS, { text: 'dune' })).toEqual(['shared']);
});

test.each(DRIVERS)('on %s, searches see whole batches while another process drops and refills', async (driver) => {
  const batch = "Array.from({ length: 20 }, (_, n) => ({ id: String(n), title: 'dune' }))";
  const refill = `
    for (let n = 0; n < 60; n++) {
      await (n % 2 ? engine.drop(index.name) : engine.clear(index));
      await engine.upsert(index, ${batch});
    }
    await engine.create({ ...index, name: 'done' });`;
  const search = `
    const totals = new Set([0]);
    while (!(await engine.list()).includes('done')) totals.add(await count('dune'));
    console.log([...totals.add(await count('dune'))].join());`;
  expect(await race([driver, 'index.mjs', refill], [driver, 'index.cjs', search])).toEqual(['', '0,20']);
});

test.each(DRIVERS)('on %s, a killed writer leaves whole batches and no lock', async (driver) => {
  const body = `
    for (let round = 0; ; round++) {
      await engine.upsert(index, Array.from({ length: 100 }, (_, n) => ({ id: round + '.' + n, title: 'dune' })));
      console.log(round);
    }`;
  const child = spawn(process.execPath, script(driver, join(build, 'index.mjs'), body));
  const exited = once(child, 'exit');
  await Promise.race([exited, once(child.stdout, 'data')]);
  child.kill('SIGKILL');
  await exited;
  const engine = open({ busyTimeout: 0 });
  await engine.delete(BOOKS, ['0.0']);
  const { total } = await engine.search(BOOKS, { text: 'dune', sort: [], offset: 0, limit: 0 });
  expect(total % 100).toBe(99);
});

test.each(['index.mjs', 'index.cjs'])('with no driver, %s names the package to install', async (entry) => {
  copyFileSync(join(build, entry), file(entry));
  mkdirSync(file('node_modules'));
  symlinkSync(join(ROOT, 'node_modules/@mikro-orm'), file('node_modules/@mikro-orm'), 'junction');
  const body = 'await engine.list().catch((error) => console.log(error.name, error.message));';
  const { stdout } = await run(process.execPath, script('libsql', file(entry), body), { env: {} });
  expect(stdout).toMatch(/^EngineError The embedded engine needs SQLite with FTS5.*Run: npm install libsql\n$/);
});
