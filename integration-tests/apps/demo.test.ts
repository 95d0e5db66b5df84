import { cpSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { makeFolder, removeFolder, run } from '../support/servers/process';
import { describeTypesense, typesenseServer } from '../support/typesense';
import { buildPackage, environment, installInto, REPOSITORY } from './cli/project';
import { node20 } from './packaging/application';

jest.setTimeout(300_000);

const DEMO = path.join(REPOSITORY, 'examples/films');
const readJson = (file: string) => JSON.parse(readFileSync(path.join(DEMO, file), 'utf8'));

let root: string;
let built: string;
let node: string;

beforeAll(async () => {
  root = makeFolder('demo');
  [built, node] = await Promise.all([buildPackage(root), node20(root)]);
});

afterAll(() => removeFolder(root));

/** A copy of the demo, so that its files stay out of the repository. */
function copyDemo(name: string, variables = {}): { folder: string; start(): Promise<string[]> } {
  const folder = path.join(root, name);
  for (const file of ['package.json', 'tsconfig.json', 'src'])
    cpSync(path.join(DEMO, file), path.join(folder, file), { recursive: true });
  const { dependencies, devDependencies } = readJson('package.json');
  const names = Object.keys({ ...dependencies, ...devDependencies });
  installInto(folder, built, { 'examples/films': names.filter((name) => name !== 'mikro-orm-scout') });

  const env = { ...environment(folder, node), ...variables };
  async function start(): Promise<string[]> {
    const { stdout, stderr } = await run('pnpm', ['--silent', '--dir', folder, 'start'], { cwd: root, env });
    expect(stderr).toBe('');
    return stdout.split('\n').filter((line) => line !== '' && !line.endsWith(' of 3,201 rows'));
  }
  return { folder, start };
}

/** What the demo must print, worked out from the data file alone. */
function expectedLines(): string[] {
  const films = (readJson('node_modules/vega-datasets/data/movies.json') as any[]).map((film) => {
    const year = Number(film['Release Date'].split(' ')[2]);
    const { Title: title, Director: director, 'Major Genre': genre, 'IMDB Rating': rating } = film;
    return { title, director, genre, rating, year: year > 2011 ? year - 100 : year };
  });
  const line = ({ title, year, rating, director }: (typeof films)[number]) =>
    `  ${rating.toFixed(1)}  ${title} (${year}), ${director ?? 'director unknown'}`;
  const count = (list: unknown[]) => list.length.toLocaleString('en-US');
  const distinct = (key: 'director' | 'genre') => count([...new Set(films.flatMap((film) => film[key] ?? []))]);
  const oldest = films.toSorted((a, b) => a.year - b.year);
  const best = oldest.toSorted((a, b) => b.rating - a.rating);
  const westerns = best.filter(({ genre, year }) => genre === 'Western' && year >= 1990);
  const by = (name: string | null) => best.filter(({ director }) => director === name);

  return [
    `Loaded ${count(films)} films, ${distinct('director')} directors and ${distinct('genre')} genres from vega-datasets.`,
    "Imported 3,201 rows into 'scout_demo_film' (Film).",
    'Search for "godfather", oldest first',
    ...oldest.filter(({ title }) => /godfather/i.test(title)).map(line),
    'The best film for "kubr", the start of a name',
    line(by('Stanley Kubrick')[0]!),
    `${count(westerns)} westerns since 1990, best first, page 2 of ${Math.ceil(westerns.length / 3)}`,
    ...westerns.slice(3, 6).map(line),
    `Films with no director on record: ${count(by(null))}`,
    'Retitle "300" to "300 at Thermopylae"',
    '  hits for "thermopylae": 0 before, 1 after',
    'Rename the director "Ridley Scott" to "Sir Ridley Scott"',
    `  films under the new name: 0 before, ${count(by('Ridley Scott'))} after`,
  ];
}

async function expectTwoRuns({ start }: ReturnType<typeof copyDemo>): Promise<void> {
  expect(await start()).toEqual(expectedLines());
  expect(await start()).toEqual(expectedLines());
}

test('the demo prints what the data holds on the embedded engine, twice', async () => {
  const demo = copyDemo('embedded');
  await expectTwoRuns(demo);
  expect(existsSync(path.join(demo.folder, 'search.sqlite'))).toBe(true);
});

describeTypesense('with TYPESENSE_URL', () => {
  test('the demo prints the same from Typesense, twice', async () => {
    const { url, apiKey } = typesenseServer();
    const demo = copyDemo('typesense', { TYPESENSE_URL: url, TYPESENSE_API_KEY: apiKey });
    await expectTwoRuns(demo);
    expect(existsSync(path.join(demo.folder, 'search.sqlite'))).toBe(false);
  });
});
