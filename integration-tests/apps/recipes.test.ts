import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { typesense } from 'mikro-orm-scout/typesense';
import { startProxy } from '../support/proxy';
import { freePort, LOOPBACK, makeFolder, removeFolder, run, succeeds } from '../support/servers/process';
import { describeTypesense, typesenseServer } from '../support/typesense';
import { builtPackage, environment } from './cli/project';
import { createRecipes } from './recipes/project';

const { DatabaseSync } = process.getBuiltinModule('node:sqlite');

jest.setTimeout(120_000);

/** Ends a child that hangs, which fails its test. */
const GUARD = { timeout: 60_000, killSignal: 'SIGKILL' } as const;

async function until(what: string, done: () => Promise<boolean>) {
  for (let attempt = 0; !(await done()); attempt++) {
    if (attempt > 1000) throw new Error(`Gave up waiting until ${what}.`);
    await sleep(50);
  }
}

let folder: string;
const built = builtPackage();

beforeAll(() => {
  folder = makeFolder('recipes');
});

afterAll(() => removeFolder(folder));

describe.each([6, 7] as const)('on MikroORM %i', (major) => {
  let cwd: string;
  let env: Record<string, string>;
  const node = (args: string[], more = {}) => run(process.execPath, args, { cwd, env: { ...env, ...more }, ...GUARD });

  beforeAll(() => {
    cwd = path.join(folder, `orm${major}`);
    createRecipes(cwd, built, major);
    // The workspace holds both majors, which the ORM's check of its packages' versions mistakes for a mix.
    env = { ...environment(cwd, process.execPath), MIKRO_ORM_ALLOW_VERSION_MISMATCH: '1' };
  });

  test('the example of testScout passes in node:test', async () => {
    expect((await node(['--test-reporter=tap', 'books.test.js'])).stdout).toMatch(/^# pass 1\n# fail 0$/m);
  });

  test('the conformance suite loads without any SQLite driver', async () => {
    const load = major === 6 ? 'require' : 'await import';
    const script = `(async () => {
      const { engineConformance } = ${load}('mikro-orm-scout/testing');
      const { embedded } = ${load}('mikro-orm-scout/embedded');
      engineConformance({ name: 'x', engine: () => {}, describe: (_, body) => body(), test: () => console.log('case') });
      await embedded({ path: ':memory:' }).list().catch((error) => console.log(error.message));
    })()`;
    expect((await node(['--no-experimental-sqlite', '-e', script])).stdout).toMatch(/^case\n.*npm install libsql/s);
  });

  describeTypesense('with Typesense', () => {
    const { url, apiKey } = typesenseServer();
    const engine = typesense({ url, apiKey });
    const closedPort = async () => ({ TYPESENSE_URL: `http://${LOOPBACK}:${await freePort()}` });

    async function indexed() {
      const titles = [];
      for await (const batch of engine.scan({ name: `${env.INDEX_PREFIX}book`, fields: [] }))
        titles.push(...batch.map(({ title }) => title));
      return titles.sort();
    }

    function sql(statement: string) {
      const db = new DatabaseSync(path.join(cwd, 'app.db'));
      const rows = db.prepare(statement).all();
      db.close();
      return rows;
    }

    beforeEach(() => {
      const INDEX_PREFIX = `r${randomBytes(5).toString('hex')}_`;
      Object.assign(env, { TYPESENSE_URL: url, TYPESENSE_API_KEY: apiKey, INDEX_PREFIX });
      for (const suffix of ['', '-wal', '-shm']) rmSync(path.join(cwd, `app.db${suffix}`), { force: true });
      sql('create table book (id integer primary key autoincrement, title text not null)');
    });

    afterEach(async () => {
      await engine.drop(`${env.INDEX_PREFIX}book`);
      await engine.close();
    });

    test('NestJS finds a write, loads it anew for each request, and drains on SIGTERM', async () => {
      const proxy = await startProxy(url);
      const PORT = String(await freePort());
      const child = spawn(process.execPath, ['main.js'], {
        cwd,
        env: { ...env, PORT, HOST: LOOPBACK, TYPESENSE_URL: proxy.url },
        stdio: ['ignore', 'ignore', 'pipe'],
        ...GUARD,
      });
      let errors = '';
      child.stderr.on('data', (text) => (errors += text));
      const exited = once(child, 'exit');
      const call = (query: string, init?: RequestInit) => fetch(`http://${LOOPBACK}:${PORT}/books${query}`, init);
      const find = async (text: string): Promise<any> => (await call(`?q=${text}`)).json();
      const post = (title: string) => call('', { method: 'POST', body: new URLSearchParams({ title }) });
      const listens = () => succeeds(call('/none'));
      try {
        await until('it listens', async () => child.exitCode !== null || listens());
        expect([child.exitCode, errors]).toEqual([null, '']);
        expect((await post('Dune')).status).toBe(201);
        await until('the book is found', async () => (await find('dun')).total !== 0);
        expect(await find('dun')).toEqual({ items: [{ id: 1, title: 'Dune' }], total: 1 });

        // A service bound to one entity manager would answer from its identity map.
        sql("update book set title = 'Dune II'");
        expect((await find('dun')).items).toEqual([{ id: 1, title: 'Dune II' }]);
        for (const query of ['?page=x', '?q=a&q=b']) expect((await call(query)).status).toBe(400);

        // The engine is down until the shutdown has begun, so only a drain can bring this book in.
        proxy.intercept(async (_request, forward) => ((await listens()) ? 'drop' : forward()));
        expect((await post('Emma')).status).toBe(201);
        child.kill('SIGTERM');
        await exited;
        expect(child.signalCode).not.toBe('SIGKILL');
        // Sync reads a row again after its write, and may have met the raw update.
        expect(await indexed()).toEqual([expect.stringMatching(/^Dune( II)?$/), 'Emma']);
      } finally {
        child.kill('SIGKILL');
        await proxy.close();
      }
    });

    test('a handler is indexed though its process exits at once', async () => {
      await node(['platform.js', 'Dune', 'Emma']);
      expect(await indexed()).toEqual(['Dune', 'Emma']);
    });

    test('a handler returns during an outage, and the next invocation catches up', async () => {
      const proxy = await startProxy(url);
      proxy.intercept((_request, forward) => (sql('select id from book').length < 2 ? 'drop' : forward()));
      const { stderr } = await node(['platform.js', 'Dune', 'Emma'], { TYPESENSE_URL: proxy.url }).finally(proxy.close);
      expect(stderr).toContain('Book 1 is not indexed yet.');
      expect(await indexed()).toEqual(['Dune', 'Emma']);
    });

    /** Runs the job, and gives its output with what kept the process alive once `orm.close()` had returned. */
    async function runJob(more = {}) {
      const script = `(async () => {
        const { MikroORM } = ${major === 6 ? 'require' : 'await import'}('@mikro-orm/core');
        const { close } = MikroORM.prototype;
        MikroORM.prototype.close = async function (force) {
          await close.call(this, force);
          for (let turn = 0; turn < 3; turn++) await new Promise(setImmediate);
          console.log('open:', process.getActiveResourcesInfo().filter((kind) => kind !== 'PipeWrap').join());
        };
        await import('./job.js');
      })()`;
      const { stdout, stderr } = await node(['-e', script], more);
      return stderr + stdout;
    }

    test('a job that only closes the ORM is indexed, and ends with nothing open', async () => {
      expect(await runJob()).toBe('open: \n');
      expect(await indexed()).toEqual(['Children of Dune']);
    });

    test('the job ends with nothing open when Typesense is unreachable, and says what was lost', async () => {
      const output = await runJob(await closedPort());
      expect(output).toMatch(/Book 1 not synced.*closed before this was indexed/);
      expect(output).toMatch(/^open: $/m);
      expect(sql('select id from book')).toHaveLength(1);
    });
  });
});
