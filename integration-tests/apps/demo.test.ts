import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { startProxy } from '../support/proxy';
import { makeFolder, removeFolder, run } from '../support/servers/process';
import { describeTypesense, typesenseServer } from '../support/typesense';
import { builtPackage, environment, installInto } from './cli/project';
import { describeChromium } from './demo/browser';
import { DEMO, expectedLines, readJson } from './demo/films';
import { testPage } from './demo/page';
import { node20 } from './packaging/application';

jest.setTimeout(120_000);

/** A copy of the demo, so that its files stay out of the repository. */
let folder: string;
let env: Record<string, string>;
let onEmbedded: Awaited<ReturnType<typeof start>>;

const shell = (variables: Record<string, string> = {}) => ({ cwd: folder, env: { ...env, ...variables } });

async function start(variables?: Record<string, string>) {
  const { stdout, stderr } = await run('pnpm', ['--silent', 'start'], shell(variables));
  const lines = stdout.split('\n').filter((line) => line !== '' && !line.endsWith(' of 3,201 rows'));
  return { lines, stderr, embedded: existsSync(path.join(folder, 'search.sqlite')) };
}

async function expectNoPage(variables: Record<string, string>, message: string): Promise<void> {
  await expect(run('pnpm', ['--silent', 'page'], shell({ PORT: '0', ...variables }))).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
}

beforeAll(async () => {
  folder = makeFolder('demo');
  env = environment(folder, await node20(folder));
  for (const file of ['package.json', 'tsconfig.json', 'src', 'public'])
    cpSync(path.join(DEMO, file), path.join(folder, file), { recursive: true });
  const { dependencies, devDependencies } = readJson('package.json');
  const names = Object.keys({ ...dependencies, ...devDependencies });
  installInto(folder, builtPackage(), { 'examples/films': names.filter((name) => name !== 'mikro-orm-scout') });
  onEmbedded = await start();
}, 300_000);

afterAll(() => removeFolder(folder));

test('the demo prints what the data holds on the embedded engine', () => {
  expect(onEmbedded).toEqual({ lines: expectedLines(), stderr: '', embedded: true });
});

test('the page says that it needs Typesense', () => expectNoPage({}, 'Set TYPESENSE_URL'));

describeTypesense('with TYPESENSE_URL', () => {
  const { url, apiKey } = typesenseServer();
  const variables = { TYPESENSE_URL: url, TYPESENSE_API_KEY: apiKey };
  let onTypesense: typeof onEmbedded;

  beforeAll(async () => {
    // The tables hold the first run's edits, and now the index does too, so this run has both to replace.
    const edited = JSON.stringify({ director: { name: 'Sir Ridley Scott' } });
    await run('mikro-orm-scout', ['scout:import', 'Film', '--where', edited], shell(variables));
    for (const file of readdirSync(folder)) if (file.startsWith('search.sqlite')) rmSync(path.join(folder, file));
    onTypesense = await start(variables);
  });

  test('a second run starts anew, and prints the same', () => {
    expect(onTypesense).toEqual({ lines: expectedLines(), stderr: '', embedded: false });
  });

  test('the page says that it needs CORS', async () => {
    // The proxy passes none of the server's headers on.
    const proxy = await startProxy(url);
    await expectNoPage({ ...variables, TYPESENSE_URL: proxy.url }, '--enable-cors').finally(() => proxy.close());
  });

  describeChromium('the page', () => testPage(() => shell({ ...variables, PORT: '0' })));
});
