import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { makeFolder, removeFolder } from '../support/servers/process';
import { builtPackage, installInto } from './cli/project';
import { shell, type Shell } from './packaging/application';
import { bundle, copyLibrary, DUNE, environmentOf, runLibrary, testOn, type Stack } from './packaging/library';

jest.setTimeout(180_000);

const STACKS: Stack[] = [
  { database: 'postgresql', engine: 'typesense', queue: 'outbox' },
  { database: 'mysql', engine: 'embedded', queue: 'outbox' },
];

/** The drivers that Knex and the ORM require only when they are used. */
const OPTIONAL = [
  ...['better-sqlite3', 'libsql', 'mariadb', 'mysql', 'oracledb', 'pg-query-stream', 'sqlite3', 'tedious'],
  ...['entity-generator', 'migrations', 'migrations-mongodb', 'seeder'].map((name) => `@mikro-orm/${name}`),
];

let folder: string;

beforeAll(() => {
  folder = makeFolder('bundles');
});

afterAll(() => removeFolder(folder));

/** A project with the package and one major of the ORM. */
function createProject(major: number, type: 'module' | 'commonjs'): { project: string; sh: Shell } {
  const project = mkdtempSync(path.join(folder, 'project-'));
  const orm = ['cli', 'core', 'libsql', 'mysql', 'postgresql'].map((name) => `@mikro-orm/${name}`);
  const peers = ['bullmq', 'ioredis', 'libsql', 'typesense'];
  installInto(project, builtPackage(), { [`integration-tests/orm${major}`]: orm, '.': peers });
  const dependencies = Object.fromEntries(orm.map((name) => [name, `^${major}`]));
  writeFileSync(
    path.join(project, 'package.json'),
    JSON.stringify({ type, dependencies, 'mikro-orm': { preferTs: false } }),
  );
  // The workspace holds both majors, which the ORM's check of its packages' versions mistakes for a mix.
  const sh: Shell = (command, args, env) =>
    shell(project)(command, args, { MIKRO_ORM_ALLOW_VERSION_MISMATCH: '1', ...env });
  return { project, sh };
}

describe.each([6, 7])('on MikroORM %i', (major) => {
  describe('the library', () => {
    let project: string;
    let sh: Shell;

    beforeAll(() => {
      ({ project, sh } = createProject(major, 'module'));
      copyLibrary(project);
    });

    const job = async (stack: Stack, ...node: string[]) =>
      runLibrary(sh, await environmentOf(stack), ...node, 'write', 'search', 'documents');

    for (const stack of STACKS) {
      testOn(stack, 'gives the same documents when it is bundled and minified', async () => {
        const entry = `${stack.database}.mjs`;
        const unbundled = await job(stack, entry);
        expect(unbundled).toMatchObject({ logs: [], search: ['Dune Messiah'], documents: [DUNE, {}] });

        // Version 6 tells its own types apart by their names.
        const withOrm = { external: OPTIONAL, keepNames: major === 6 };
        // Between them, the two stacks try each format with the ORM outside the bundle and inside.
        const [outside, inside] = stack === STACKS[0] ? (['cjs', 'esm'] as const) : (['esm', 'cjs'] as const);
        expect(await job(stack, await bundle(project, entry, { format: outside }))).toEqual(unbundled);
        expect(await job(stack, await bundle(project, entry, { format: inside, ...withOrm }))).toEqual(unbundled);
      });
    }

    if (major === 6) return;

    testOn(STACKS[1]!, 'finds libsql from a CommonJS bundle', async () => {
      const file = await bundle(project, 'mysql.mjs', { format: 'cjs' });
      expect((await job(STACKS[1]!, '--no-experimental-sqlite', file)).search).toEqual(['Dune Messiah']);
    });

    describe.each([
      ['mikro-orm-scout', '', true],
      ['mikro-orm', '--require mikro-orm-scout/preload', true],
      ['mikro-orm', '', false],
    ])('after `%s compile` with the Node options "%s"', (binary, NODE_OPTIONS, holdsOutbox) => {
      testOn(STACKS[0]!, 'runs where no code may be generated', async () => {
        // It needs neither the database nor Typesense.
        const { LIBRARY } = await environmentOf(STACKS[0]!);
        await sh(binary, ['compile', '--config', './postgresql.config.mjs'], { LIBRARY, NODE_OPTIONS });
        const compiled = readFileSync(path.join(project, 'compiled-functions.js'), 'utf8');
        expect(compiled.includes('hydrator-ScoutOutbox')).toBe(holdsOutbox);
        const env = await environmentOf(STACKS[0]!);
        const steps = ['write', 'search', 'import', 'documents', 'verify'];
        expect(
          await runLibrary(sh, env, '--disallow-code-generation-from-strings', 'precompiled.mjs', ...steps),
        ).toMatchObject({
          logs: [],
          search: ['Dune Messiah'],
          import: 2,
          documents: [DUNE, {}],
          verify: [{ drift: 0 }, { drift: 0 }],
        });
      });
    });
  });

  describe('a hierarchy in a CommonJS config', () => {
    function createZoo() {
      const zoo = createProject(major, 'commonjs');
      cpSync(path.join(__dirname, 'packaging/zoo'), zoo.project, { recursive: true });
      return zoo;
    }

    async function dogsByCommand(sh: Shell): Promise<string[]> {
      const output = await sh('mikro-orm-scout', ['scout:search', 'Dog', '--json', '--config', './zoo.cjs']);
      return (output.match(/Nessie|Rex|Bolt|Tom/g) ?? []).sort();
    }

    test('is searched in full by the ESM build and its command line', async () => {
      const { sh } = createZoo();
      await sh('node', ['fill.cjs']);
      expect(await dogsByCommand(sh)).toEqual(['Bolt', 'Rex']);
      expect(await runLibrary(sh, {}, 'both-builds.mjs')).toEqual({ separate: true, dogs: ['Bolt', 'Rex'], total: 2 });
    });

    test('gets a warning at start-up in a bundle that renames its classes', async () => {
      const { project, sh } = createZoo();
      const { logs } = await runLibrary(sh, {}, await bundle(project, 'fill.cjs', { format: 'cjs' }));
      expect(logs).toEqual([expect.stringMatching(/'animal'.*renamed.*--keep-names/)]);
    });

    test('is written by a bundle that keeps names as the command line reads it', async () => {
      const { project, sh } = createZoo();
      const file = await bundle(project, 'fill.cjs', { format: 'cjs', keepNames: true });
      expect(await runLibrary(sh, {}, file)).toEqual({ dogs: ['Bolt', 'Rex'], logs: [] });
      expect(await dogsByCommand(sh)).toEqual(['Bolt', 'Rex']);
    });
  });
});
