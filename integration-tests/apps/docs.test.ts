import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { makeFolder, removeFolder, run } from '../support/servers/process';
import { builtPackage, createProject, environment, REPOSITORY } from './cli/project';

jest.setTimeout(300_000);

const TSX = path.join(REPOSITORY, 'integration-tests/orm7/node_modules/tsx/dist/cli.mjs');
const manual = readdirSync(path.join(REPOSITORY, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CHANGELOG.md', ...manual.map((name) => `docs/${name}`)];
const read = (page: string) => readFileSync(path.join(REPOSITORY, page), 'utf8');
const blocks = (page: string, language: string) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

/** An example that begins with a comment naming its file. */
const fileOf = (code: string) => /^\/\/ (\S+\.ts)\n/.exec(code)?.[1];

/** The file of the repository that an excerpt names in its first line. */
const sourceOf = (code: string) => /^\/\/ From (\S+)\n/.exec(code)?.[1];

function write(file: string, content: string) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
}

let folder: string;
const built = builtPackage();

beforeAll(() => {
  folder = makeFolder('docs');
});

afterAll(() => removeFolder(folder));

test('every link between pages leads to a file and a heading', () => {
  const anchor = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => [page, link]),
  );
  const broken = links.filter(([page, link]) => {
    const [file, hash] = link.split('#');
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!existsSync(path.join(REPOSITORY, target))) return true;
    return hash && ![...read(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchor(heading) === hash);
  });
  expect(links.length).toBeGreaterThan(10);
  expect(broken).toEqual([]);
});

test("the README's table has every page", () => {
  expect(manual.filter((name) => !read('README.md').includes(`](docs/${name}) `))).toEqual([]);
});

test('every excerpt is in the file that it names', () => {
  const squeezed = (code: string) => code.replace(/\s+/g, '');
  const excerpts = pages.flatMap((page) => blocks(page, 'ts')).filter(sourceOf);
  const drifted = excerpts.filter((code) => !squeezed(read(sourceOf(code))).includes(squeezed(code.replace(/.*/, ''))));
  expect(excerpts.length).toBeGreaterThan(0);
  expect(drifted).toEqual([]);
});

describe.each([6, 7] as const)('on MikroORM %i', (major) => {
  test('every example compiles', async () => {
    const project = path.join(folder, `examples${major}`);
    for (const page of pages) {
      const home = path.join(project, path.basename(page, '.md'));
      write(path.join(home, 'entities.ts'), "export * from '../entities';");
      for (const [index, code] of blocks(page, 'ts').entries()) {
        if (!sourceOf(code)) write(path.join(home, fileOf(code) ?? `example-${index + 1}.ts`), `${code}\nexport {};`);
      }
    }
    cpSync(path.join(__dirname, 'docs'), project, { recursive: true });
    const engine = path.join(REPOSITORY, 'examples/database-engine');
    cpSync(engine, path.join(project, 'engines/database-engine'), { recursive: true });
    cpSync(path.join(REPOSITORY, 'examples/array-queue'), path.join(project, 'array-queue'), { recursive: true });
    const orm = path.join(REPOSITORY, `integration-tests/orm${major}/node_modules`);
    const source = (name: string) => [path.join(REPOSITORY, 'packages', name)];
    const compilerOptions = {
      noEmit: true,
      experimentalDecorators: true,
      types: ['node', 'jest'],
      typeRoots: ['node_modules/@types', 'integration-tests/node_modules/@types'].map((root) =>
        path.join(REPOSITORY, root),
      ),
      paths: {
        'mikro-orm-scout': source('core/src/index.ts'),
        'mikro-orm-scout/*': source('*/src/index.ts'),
        '@scout/core': source('core/src/index.ts'),
        '@scout/core/internal': source('core/src/internal.ts'),
        '@mikro-orm/decorators/*': [
          path.join(REPOSITORY, 'integration-tests/orm7/node_modules/@mikro-orm/decorators/*'),
        ],
        '@mikro-orm/*': [`${orm}/@mikro-orm/*`],
        'orm-decorators': [`${orm}/@mikro-orm/${major === 6 ? 'core' : 'decorators/legacy'}`],
        ioredis: [path.join(REPOSITORY, 'node_modules/ioredis')],
        typesense: [path.join(REPOSITORY, 'node_modules/typesense')],
        '*': [`${orm}/@types/*`, `${orm}/*`],
      },
    };
    write(
      path.join(project, 'tsconfig.json'),
      JSON.stringify({ extends: path.join(REPOSITORY, 'tsconfig.base.json'), compilerOptions }),
    );
    const { stdout } = await run(path.join(REPOSITORY, 'node_modules/.bin/tsc'), [], { cwd: project }).catch(
      (error) => error,
    );
    expect(stdout).toBe('');
  });

  test("the README's first example and its commands run as written", async () => {
    const project = path.join(folder, `readme${major}`);
    createProject(project, built, major);
    rmSync(path.join(project, 'src'), { recursive: true });
    for (const code of blocks('README.md', 'ts').filter(fileOf)) write(path.join(project, fileOf(code)), code);
    // The workspace holds both majors, which the ORM's check of its packages' versions mistakes for a mix.
    const env = { ...environment(project, process.execPath), MIKRO_ORM_ALLOW_VERSION_MISMATCH: '1' };
    const sh = async (command: string) => (await run('sh', ['-c', command], { cwd: project, env })).stdout;
    const tsx = path.join(project, 'node_modules/.bin/tsx');
    if (!existsSync(tsx)) symlinkSync(realpathSync(TSX), tsx);
    const [schema, main, flushing, importing] = blocks('README.md', 'sh')[1].trim().split('\n');
    await sh(schema);
    expect(await sh(main)).toContain("[ 'Dune Messiah' ]");
    expect(await sh(flushing)).toMatch(/Flushed .*Book/);
    expect(await sh(importing)).toMatch(/Imported 1 row .*Book/);
  });
});
