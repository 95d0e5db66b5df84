import type { FaultKind } from './chaos/faults';
import { report, type Row } from './chaos/report';
import { run } from './chaos/run';
import { nameOf, Site, testSetup, type Setup } from './chaos/site';

// docs/guarantees.md says how these make a long run.
const { CHAOS_SEED: SEED = '1', CHAOS_CHANGES, CHAOS_FAULTS } = process.env;
const isLong = Boolean(CHAOS_CHANGES || CHAOS_FAULTS);
const TIMEOUT = isLong ? 3_600_000 : 300_000;
const SLOW = { size: 12, pause: 100 };
const FAST = { size: 100, pause: 0 };

type Scenario = Setup & { faults: FaultKind[] };

const KILLS: FaultKind[] = ['writer killed', 'worker killed'];
const PROXIED: FaultKind[] = ['Typesense answered 503', 'write applied and timed out'];
/** BullMQ loses what a killed writer has committed and not yet queued, so its writers live. */
const BULLMQ: FaultKind[] = ['worker killed', 'Redis restarted', 'database cut', ...PROXIED];
const OUTBOX: FaultKind[] = [...KILLS, 'database cut', ...PROXIED];
const CLUSTER: FaultKind[] = [...KILLS, 'database cut', 'leader lost'];

const SHORT: Scenario[] = [
  { queue: 'outbox', database: 'postgresql', orm: 7, faults: [...OUTBOX, 'Typesense restarted'] },
  { queue: 'outbox', triggers: true, database: 'postgresql', orm: 6, faults: CLUSTER },
  { queue: 'outbox', database: 'mariadb', orm: 6, faults: OUTBOX },
  { queue: 'bullmq', database: 'mariadb', orm: 7, faults: BULLMQ },
];
const LONG: Scenario[] = [
  ...SHORT,
  { queue: 'outbox', triggers: true, database: 'mariadb', orm: 7, faults: [...OUTBOX, 'Typesense restarted'] },
  { queue: 'bullmq', database: 'postgresql', orm: 6, faults: [...BULLMQ, 'Typesense restarted'] },
  { queue: 'outbox', database: 'sqlite', orm: 7, faults: [...KILLS, ...PROXIED] },
];
const scenarios = isLong ? LONG : SHORT;

/** One run's part of a total that was asked for. */
function share(name: string, least: number): number {
  const total = Number(process.env[name] || 0);
  if (!Number.isInteger(total) || total < 0) throw new Error(`${name} must be a whole number.`);
  return Math.max(least, Math.ceil(total / scenarios.length));
}

let site: Site | undefined;
const rows: Row[] = [];

afterEach(() => site?.dispose(), 60_000);
afterAll(() => void (isLong && process.stdout.write(`\n${report(SEED, rows)}\n\n`)));

describe('after faults and a drain', () => {
  for (const { faults: kinds, ...setup } of scenarios) {
    const name = nameOf(setup) + (kinds.includes('leader lost') ? ', three nodes' : '');
    const changes = share('CHAOS_CHANGES', 200);
    const faults = Array.from({ length: share('CHAOS_FAULTS', kinds.length) }, (_, n) => kinds[n % kinds.length]!);

    async function check() {
      const began = Date.now();
      site = new Site(setup);
      const result = await run(site, { seed: `${SEED}/${name}`, changes, faults, pace: isLong ? FAST : SLOW });
      rows.push({ ...result, name, seconds: Math.round((Date.now() - began) / 1000) });

      const { differences, troubles, left } = result;
      expect({ differences, troubles, left }).toEqual({
        differences: [],
        troubles: [],
        left: { depth: 0, failures: 0 },
      });
      expect(result.changes).toBeGreaterThanOrEqual(changes);
      expect(result.documents).toBeGreaterThan(0);
    }
    testSetup(setup, 'the index equals the database', check, TIMEOUT);
  }

  const control: Setup = { queue: 'memory', database: 'postgresql', orm: 6 };
  async function checkControl() {
    site = new Site(control);
    const { differences } = await run(site, { seed: SEED, changes: 100, faults: ['writer killed'], pace: SLOW });
    expect(differences).not.toEqual([]);
  }
  testSetup(control, 'killed writers leave a difference, so the check can fail', checkControl, TIMEOUT);
});
