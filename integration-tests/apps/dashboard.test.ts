import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from '@swc/core';
import { afterTest } from '../support/app';
import { ask, listen } from '../support/dashboard';
import { until } from '../support/gate';
import { makeFolder, removeFolder } from '../support/servers/process';
import { Application, books } from './cli/application';
import { createCompiledProject } from './cli/compiled';
import { builtPackage, createProject, environment, REPOSITORY } from './cli/project';

jest.setTimeout(120_000);

let folder: string;
let app: Application;

beforeAll(async () => {
  folder = makeFolder('dashboard');
  createCompiledProject(folder);
  app = await new Application(folder, process.execPath).start('compiled');
  await app.call('reset', books(3));
  await app.call('import', 'Book');
});

afterAll(async () => {
  await app?.stop();
  removeFolder(folder);
});

/** Loads the page, and from where it points, its script, its style and a search. */
async function expectDashboard(url: string, headers = {}) {
  const page = await ask(url, undefined, { ...headers, accept: 'text/html' });
  expect(page.headers['content-security-policy']).toContain("default-src 'none'");
  const [style, script] = [...page.raw.matchAll(/"(\.\/.*?)"/g)].map(([, file]) => new URL(file, url).href);
  expect((await ask(style, undefined, headers)).headers['content-type']).toMatch('text/css');
  expect((await ask(script, undefined, headers)).raw).toContain('api/overview');
  const found = await ask(new URL('api/search', script).href, { name: 'book', text: '2' }, headers);
  expect(found.json).toMatchObject({ hits: [{ id: '2' }] });
}

describe('scout:dashboard', () => {
  async function start(variables?, project = app) {
    const { child, outcome } = project.run('mikro-orm-scout scout:dashboard --port 0', variables);
    afterTest(async () => child.kill('SIGKILL'));
    const [line] = await Promise.race([once(child.stdout, 'data'), outcome.then(({ stderr }) => [stderr])]);
    expect(String(line)).toMatch(/^The dashboard is at http:\/\/127\.0\.0\.1:\d+\//);
    return { url: /http\S+/.exec(line)[0], stop: () => (child.kill('SIGTERM'), outcome) };
  }

  test('serves on loopback, answers to no other name, and stops cleanly', async () => {
    const { url, stop } = await start();
    await expectDashboard(url);
    const hosts = {
      'localhost:9': 200,
      '[::1]': 200,
      'other.example': 403,
      '127.0.0.1.example': 403,
      'localhost.example:80': 403,
    };
    for (const [host, status] of Object.entries(hosts)) {
      for (const route of ['', 'api/overview'])
        expect([host, (await ask(url + route, undefined, { host })).status]).toEqual([host, status]);
    }
    expect(await stop()).toMatchObject({ code: 0, stderr: '', closed: true });
  });

  test('with a token gives no data without it, and never prints it', async () => {
    const token = 'a-token-of-sixteen';
    const { url, stop } = await start({ SCOUT_DASHBOARD_TOKEN: token });
    for (const authorization of [undefined, `Bearer ${token}x`, token]) {
      expect((await ask(`${url}api/overview`, undefined, { authorization })).status).toBe(401);
      expect((await ask(`${url}api/retry`, { name: 'book' }, { authorization })).status).toBe(401);
    }
    expect((await ask(`${url}api/overview`, undefined, { accept: 'text/html' })).raw).toMatch(/^<!doctype/);
    await expectDashboard(url, { authorization: `Bearer ${token}` });
    expect(JSON.stringify(await stop())).not.toContain(token);
  });

  test('reads a CommonJS application on MikroORM 6, whose plugin is of the other build', async () => {
    const other = makeFolder('dashboard');
    afterTest(async () => removeFolder(other));
    createProject(other, builtPackage(), 6);
    for (const name of readdirSync(folder).filter((name) => name.includes('.sqlite')))
      cpSync(path.join(folder, name), path.join(other, name));
    const { url, stop } = await start({}, new Application(other, process.execPath));
    await expectDashboard(url);
    const book = async () => (await ask(`${url}api/overview`)).json.indexes.find(({ name }) => name === 'book');
    await until(async () => Object.keys((await book()).rows).length > 0);
    expect(await book()).toMatchObject({
      rows: { value: 3 },
      state: { value: { documents: 3, schemaState: 'current' } },
    });
    expect((await ask(`${url}api/search`, { name: 'book', sort: { field: 'year', direction: 'up' } })).status).toBe(
      400,
    );
    await stop();
  });

  test('says what to do about an open address, a short token and a port in use', async () => {
    const { port } = new URL((await listen(() => {})).url);
    // With a taken port, a check that let the open address through would still not listen.
    const cases = {
      [`--host 0.0.0.0 --port ${port}`]: 'needs a token',
      '--token short': 'at least 16 characters',
      [`--port ${port}`]: 'choose another --port',
    };
    for (const [args, message] of Object.entries(cases))
      expect(await app.cli(`scout:dashboard ${args}`)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining(message),
      });
  });
});

describe("the manual's mounts", () => {
  const FRAMEWORKS = ['Express', 'Fastify', 'NestJS'];
  let child: ChildProcess;
  let urls: string[];

  beforeAll(async () => {
    mkdirSync(path.join(folder, 'node_modules/@nestjs'));
    for (const name of ['express', 'fastify', '@nestjs/common', '@nestjs/core']) {
      const installed = realpathSync(path.join(REPOSITORY, 'integration-tests/orm7/node_modules', name));
      symlinkSync(installed, path.join(folder, 'node_modules', name));
    }
    const manual = readFileSync(path.join(REPOSITORY, 'docs/dashboard.md'), 'utf8');
    const files = FRAMEWORKS.map((name) => {
      const [, source] = new RegExp(`^In ${name}.*?\`\`\`ts\n(.*?)\`\`\``, 'ms').exec(manual);
      const jsc = { target: 'es2022', parser: { syntax: 'typescript' } } as const;
      writeFileSync(
        path.join(folder, `${name}.js`),
        transformSync(`${source}export { app };`, { swcrc: false, jsc }).code,
      );
      return `./${name}.js`;
    });
    cpSync(path.join(__dirname, 'dashboard/mounts.mjs'), path.join(folder, 'mounts.mjs'));
    const env = { ...environment(folder, process.execPath), MIKRO_ORM_ALLOW_VERSION_MISMATCH: '1' };
    child = fork('mounts.mjs', files, {
      cwd: folder,
      env,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    [urls] = await Promise.race([once(child, 'message'), once(child, 'exit')]);
  });

  afterAll(() => child?.kill());

  test.each(FRAMEWORKS)('%s serves those whom it authorizes, with or without a final slash', async (name) => {
    const url = urls[FRAMEWORKS.indexOf(name)];
    for (const address of [url, `${url}/`, `${url}?from=menu`]) await expectDashboard(address, { cookie: 'admin' });
    expect((await ask(url)).status).toBe(403);
    expect((await ask(`${url}/api/search`, { name: 'book' })).status).toBe(403);
  });
});
