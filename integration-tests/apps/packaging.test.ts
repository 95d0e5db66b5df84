import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { makeFolder, removeFolder } from '../support/servers/process';
import { describeTypesense, typesenseServer } from '../support/typesense';
import { install, node20, publish, REPOSITORY, shell, type Shell } from './packaging/application';

// With a cold cache, npm downloads an application's dependencies, and for a git URL those of the build too.
jest.setTimeout(600_000);

let folder: string;
let sources: Awaited<ReturnType<typeof publish>>;

beforeAll(async () => {
  folder = makeFolder('packaging');
  sources = await publish(folder);
});

afterAll(() => removeFolder(folder));

async function expectMainJob(sh: Shell, engine: Record<string, string> = {}): Promise<void> {
  const env = { ...engine, JOB: `job_${randomUUID().slice(0, 8)}_` };
  // The row that only an import brings in may be warned of first, if it is there when the index is created.
  const app = async (command: string) =>
    JSON.parse((await sh('npm', ['start', '--silent', command], env)).replace(/^.*index is incomplete.*\n/, ''));
  const cli = (...args: string[]) => sh('mikro-orm-scout', args, env);

  expect(await app('write')).toEqual(['Dune']);
  await cli('scout:import', 'Book');
  expect(await app('search')).toEqual(['Dune', 'Dune Messiah']);
  await cli('scout:flush', 'Book', '--force');
  expect(await app('search')).toEqual([]);
}

describe('the tarball', () => {
  const tool = (name: string, ...args: string[]) => shell(path.join(REPOSITORY, 'integration-tests'))(name, args);
  const tar = (option: string, ...files: string[]) => shell(folder)('tar', [option, sources.tarball, ...files]);

  test('passes publint', async () => {
    expect(await tool('publint', 'run', sources.tarball, '--strict')).toContain('All good');
  });

  test('passes arethetypeswrong', async () => {
    expect(await tool('attw', sources.tarball)).toContain('No problems found');
  });

  test('holds the build, the manual and the licences, and needs nothing but its peers', async () => {
    const files = (await tar('-tzf')).trim().split('\n');
    const others = files.filter(
      (file) => !/^package\/(dist|docs|examples\/(array-queue|database-engine))\//.test(file),
    );
    expect(others.sort()).toEqual([
      'package/CHANGELOG.md',
      'package/LICENSE',
      'package/README.md',
      'package/package.json',
    ]);
    const linked = (await tar('-xzOf', 'package/README.md')).match(/docs\/[\w.-]+/g);
    expect(files).toEqual(expect.arrayContaining(linked.map((file) => `package/${file}`)));
    const notices = await tar('-xzOf', 'package/dist/THIRD-PARTY-NOTICES.txt');
    for (const name of ['p-queue', 'preact', 'uplot'])
      expect(notices).toMatch(new RegExp(`- ${name} [\\d.]+ -+\\s+(The )?MIT License`));
    expect(JSON.parse(await tar('-xzOf', 'package/package.json'))).not.toHaveProperty('dependencies');
  });
});

describe.each([
  { name: 'commonjs', title: 'a CommonJS application on MikroORM 6 and Node 20', major: 20 },
  { name: 'esm', title: 'an ESM application on MikroORM 7 and Node 24', major: 24 },
])('$title', ({ name, major }) => {
  // An install from git builds the package, which takes a minute and does not depend on the application.
  const origins = major === 20 || process.env.SLOW_TESTS ? (['tarball', 'git'] as const) : (['tarball'] as const);
  describe.each(origins)('installed from %s', (source) => {
    let sh: Shell;

    beforeAll(async () => {
      const node = major === 20 ? await node20(folder) : process.execPath;
      sh = await install(name, path.join(folder, name), sources[source], node);
      expect(await sh('node', ['--version'])).toMatch(`v${major}.`);
    });

    test('type-checks', async () => {
      expect(await sh('tsc', ['--noEmit'])).toBe('');
    });

    test('syncs, searches, imports and flushes on the embedded engine', () => expectMainJob(sh));

    if (source === 'git') return;

    describeTypesense('with Typesense', () => {
      test('syncs, searches, imports and flushes', () => {
        const { url, apiKey } = typesenseServer();
        return expectMainJob(sh, { TYPESENSE_URL: url, TYPESENSE_API_KEY: apiKey });
      });
    });

    if (name === 'esm') return;

    test('uses the package in a Jest that has no configuration', async () => {
      expect(JSON.parse(await sh('jest', ['--json']))).toMatchObject({ success: true, numPassedTests: 3 });
    });

    test('shares entities, the service and errors between the two builds', async () => {
      expect(JSON.parse(await sh('node', ['both-builds.mjs']))).toEqual({
        separate: true,
        found: Array(8).fill(['buy milk']),
        errors: Array(4).fill(['ScoutError', 'EngineError']),
      });
    });

    test('loads an optional peer only with the entry point that needs it', async () => {
      const peersOf = async (entry: string) => JSON.parse(await sh('node', ['loaded-peers.mjs', entry]));
      expect(await peersOf('mikro-orm-scout')).toEqual([]);
      expect(await peersOf('mikro-orm-scout/typesense')).toEqual(['typesense']);
      expect(await peersOf('mikro-orm-scout/outbox')).toEqual([]);
      expect(await peersOf('mikro-orm-scout/dashboard')).toEqual([]);
    });
  });
});
