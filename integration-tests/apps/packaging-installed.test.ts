import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { makeFolder, removeFolder } from '../support/servers/process';
import { builtPackage } from './cli/project';
import { NPM_INSTALL, REPOSITORY, shell, type Shell } from './packaging/application';
import { bundle, copyLibrary, DUNE, environmentOf, runLibrary, testOn, type Stack } from './packaging/library';

// With a cold cache, npm downloads the applications' dependencies.
jest.setTimeout(600_000);

const manifest = (folder: string) => JSON.parse(readFileSync(path.join(REPOSITORY, folder, 'package.json'), 'utf8'));
const { peerDependencies, devDependencies } = manifest('.');

/** The low end of each alternative of a peer's range. */
const lowEnds = (name: string): string[] =>
  peerDependencies[name].split('||').map((range: string) => /\d+\.\d+\.\d+/.exec(range)![0]);

const versions = (names: string[], version: (name: string) => string) =>
  Object.fromEntries(names.map((name) => [name, version(name)]));

const orm = (version: string, ...parts: string[]) =>
  versions(
    ['core', 'postgresql', ...parts].map((part) => `@mikro-orm/${part}`),
    () => version,
  );

const CLIENTS = ['bullmq', 'ioredis', 'libsql', 'typesense'];
const [LOWEST_6, LOWEST_7] = lowEnds('@mikro-orm/core') as [string, string];

const APPLICATIONS = {
  'the oldest peers': { ...orm(LOWEST_6, 'cli', 'mysql'), ...versions(CLIENTS, (name) => lowEnds(name)[0]!) },
  'the first MikroORM 7 and BullMQ 6': {
    ...orm(LOWEST_7),
    ...versions(CLIENTS, (name) => lowEnds(name)[0]!),
    bullmq: lowEnds('bullmq')[1]!,
    typesense: '2',
  },
  'the newest peers': {
    ...orm(manifest('integration-tests/orm7').devDependencies['@mikro-orm/core'], 'cli', 'mysql'),
    ...versions(CLIENTS, (name) => devDependencies[name]),
  },
};

type Name = keyof typeof APPLICATIONS;

let folder: string;
let tarball: string;

beforeAll(async () => {
  folder = makeFolder('installed');
  const copy = path.join(folder, 'package');
  cpSync(builtPackage(), copy, { recursive: true });
  // Packing would build it again.
  await shell(copy)('npm', ['pkg', 'delete', 'scripts.prepare']);
  await shell(copy)('npm', ['pack', '--pack-destination', folder]);
  tarball = path.join(
    folder,
    readdirSync(folder).find((file) => file.endsWith('.tgz'))!,
  );
});

afterAll(() => removeFolder(folder));

/** The tests of a block share one install of the library from the tarball. It fails if npm cannot resolve the peers. */
function installed(name: Name): () => { project: string; sh: Shell } {
  let project: string;
  beforeAll(async () => {
    project = path.join(folder, name.replaceAll(' ', '-'));
    copyLibrary(project);
    // The driver of 7.0.0 names version 6 of the core as its peer.
    const overrides = { '@mikro-orm/postgresql': { '@mikro-orm/core': '$@mikro-orm/core' } };
    const settings = { type: 'module', dependencies: APPLICATIONS[name], overrides, 'mikro-orm': { preferTs: false } };
    writeFileSync(path.join(project, 'package.json'), JSON.stringify(settings));
    await shell(project)('npm', [...NPM_INSTALL, '--strict-peer-deps', tarball]);
  });
  return () => ({ project, sh: shell(project) });
}

describe.each(Object.keys(APPLICATIONS) as Name[])('the library, installed with %s,', (name) => {
  const application = installed(name);

  for (const stack of [
    { database: 'postgresql', engine: 'typesense', queue: 'bullmq' },
    { database: 'postgresql', engine: 'embedded', queue: 'outbox' },
  ] as const) {
    testOn(stack, 'syncs, searches, imports and verifies', async () => {
      // The flag makes the embedded engine take libsql.
      const node = ['--no-experimental-sqlite', 'postgresql.mjs', 'write', 'search', 'import', 'documents', 'verify'];
      expect(await runLibrary(application().sh, await environmentOf(stack), ...node)).toMatchObject({
        logs: [],
        search: ['Dune Messiah'],
        import: 2,
        documents: [DUNE, { title: 'Dune Messiah' }],
        verify: [
          { checked: 2, drift: 0 },
          { checked: 1, drift: 0 },
        ],
      });
    });
  }

  if (!('@mikro-orm/cli' in APPLICATIONS[name])) return;
  const isOldest = name === 'the oldest peers';
  const stacks: Stack[] = [
    { database: 'postgresql', engine: 'typesense', queue: isOldest ? 'memory' : 'outbox' },
    { database: 'mysql', engine: 'embedded', queue: isOldest ? 'outbox' : 'memory' },
  ];

  for (const stack of stacks) {
    testOn(stack, 'bundled and under concurrent writes has no failure that it lacks without the plugin', async () => {
      const { project, sh } = application();
      const { database } = stack;
      const file = await bundle(project, `${database}.mjs`, { format: isOldest ? 'cjs' : 'esm' });
      const bare = await runLibrary(sh, await environmentOf({ database }), file, 'write', 'race');
      expect(bare.race).toMatchObject({ counting: [], likes: 80 });

      const env = await environmentOf(stack);
      const { race, ...live } = await runLibrary(sh, env, file, 'write', 'race', 'search', 'verify');
      expect(race).toMatchObject({ counting: [], likes: 80 });
      // On MySQL these flushes deadlock by themselves, over the foreign key's shared lock.
      expect(bare.race.flushing).toEqual(expect.arrayContaining(race.flushing));
      const verify = [
        { checked: 2, drift: 0 },
        { checked: 17, drift: 0 },
      ];
      expect(live).toEqual({ logs: [], search: ['Dune Messiah'], verify });

      const cli = (...args: string[]) => sh('mikro-orm-scout', [...args, '--config', `./${database}.config.mjs`], env);
      await cli('scout:flush', 'Book', '--force');
      expect(JSON.parse(await cli('scout:import', 'Book', '--json')).indexes).toMatchObject([{ imported: 2 }]);
      expect(await runLibrary(sh, env, file, 'search', 'verify')).toEqual(live);
    });
  }
});
