import { randomUUID } from 'node:crypto';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { makeFolder, removeFolder, run } from '../support/servers/process';
import { describeTypesense, typesenseServer } from '../support/typesense';
import { builtPackage, createProject, environment } from './cli/project';

const rows = Number(process.env.SCALE_ROWS ?? 10_000);
/** Keeping the entities or documents of half the short run would take several times this. */
const GROWTH_KB = 3000;
/** The chunks in flight come and go, so the short run has small ones, and the default size gets room for them. */
const [CHUNK, IN_FLIGHT_KB] = rows < 100_000 ? ['100', 0] : ['1000', 8000];

describeTypesense('a large table under a heap of 256 MB', () => {
  let folder: string;
  const PREFIX = `scale_${randomUUID().slice(0, 8)}_`;

  async function walk(call: string, killAt = Infinity) {
    const { url: TYPESENSE_URL, apiKey: TYPESENSE_API_KEY } = typesenseServer();
    const env = {
      ...environment(folder, process.execPath),
      TYPESENSE_URL,
      TYPESENSE_API_KEY,
      PREFIX,
      CHUNK,
      MIKRO_ORM_ALLOW_VERSION_MISMATCH: '1',
    };
    const args = ['--max-old-space-size=256', '--expose-gc', 'walk.mjs', call, String(rows), String(killAt)];
    const outcome = JSON.parse((await run(process.execPath, args, { cwd: folder, env })).stdout);
    if (process.env.SCALE_ROWS) process.stdout.write(`${call}: ${JSON.stringify(outcome)}\n`);
    return outcome;
  }

  function expectFlat(heaps: number[]) {
    expect(heaps.length).toBeGreaterThanOrEqual(4);
    expect(Math.max(...heaps) - heaps[0]!).toBeLessThan(GROWTH_KB + IN_FLIGHT_KB);
  }

  beforeAll(async () => {
    folder = makeFolder('scale');
    createProject(folder, builtPackage(), 7);
    cpSync(path.join(__dirname, 'scale'), folder, { recursive: true });
    await walk('seed');
  }, 300_000);

  afterAll(() => walk('drop').finally(() => removeFolder(folder)));

  test.each(['import', 'rebuild'])(
    'the %s that is killed halfway goes on from there, in flat memory',
    async (call) => {
      await expect(walk(call, rows / 2)).rejects.toMatchObject({ signal: 'SIGKILL' });
      const { result, first, heaps } = await walk(call);
      expect(result).toMatchObject({ imported: rows, failed: 0 });
      expect(first).toBeGreaterThan(rows / 4);
      expectFlat(heaps);
    },
    120_000 + rows,
  );

  test(
    'is verified in flat memory',
    async () => {
      const { result, heaps } = await walk('verify');
      expect(result).toMatchObject({ checked: rows, missing: 0, stale: 0, orphaned: 0 });
      expectFlat(heaps);
    },
    120_000 + rows,
  );
});
