import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { MikroORM } from '@mikro-orm/core';
import fc from 'fast-check';
import { defineSearchIndex, immediate, memory, Scout } from 'mikro-orm-scout';
import { embedded } from 'mikro-orm-scout/embedded';
import { outbox } from 'mikro-orm-scout/outbox';
import { afterTest } from '../support/app';
import { describeDatabases, type Database } from '../support/databases';
import { describeRedis, redisServer } from '../support/redis';
import { createRole } from '../support/roles';
import { Review, shop, shopEntities } from '../support/shop';
import { DEADLOCKS, play, someoneWaits } from './differential/player';
import { PRIVILEGES, workload } from './differential/workloads';
import { SEED } from './model/oracle';

const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 15);
const workloads = fc.sample(workload, { numRuns, seed: Number(process.env.DIFFERENTIAL_SEED ?? 1), unbiased: true });

const TABLES = Object.keys(PRIVILEGES);
const indexes = [...shop().indexes, defineSearchIndex(Review, { fields: { body: true, 'customer.name': true } })];

/** The application, with a pool of two connections and the least privileges: bare, or with the plugin on `queue`. */
async function startApplication(database: Database, queue?) {
  const postgresql = database.name === 'postgresql';
  const { options, drop } = await database.create();
  afterTest(drop);
  const logs: string[] = [];
  async function open(more, plugin) {
    const extensions = plugin ? [Scout.with({ engine: embedded({ path: ':memory:' }), indexes, queue })] : [];
    const orm = await MikroORM.init({ ...options, entities: shopEntities, extensions, ...more });
    afterTest(() => orm.close(true));
    return orm;
  }
  const stored = queue?.name === 'outbox';
  const owner = await open({}, stored);
  const sql = (text: string, transaction?) => owner.em.getConnection().execute(text, [], 'all', transaction);
  await owner.schema.execute(await owner.schema.getCreateSchemaSQL({ wrap: false }), { wrap: false });
  if (postgresql) await sql(`alter database ${options.dbName} set deadlock_timeout = '50ms'`);
  const role = await createRole(database, owner.em, { ...PRIVILEGES, ...(stored && { scout_outbox: 'all' }) });
  const orm = await open({ ...role, pool: { min: 0, max: 2 }, logger: (line) => logs.push(line) }, queue);
  const scout = queue && Scout.of(orm.em);

  async function reset() {
    await owner.em.getConnection().transactional(async (transaction) => {
      // Truncating leaves InnoDB no deleted rows, whose locks would depend on when they are purged.
      const emptying = postgresql
        ? TABLES.map((table) => `delete from ${table}`)
        : ['set foreign_key_checks = 0', ...TABLES.map((table) => `truncate ${table}`), 'set foreign_key_checks = 1'];
      const filling = SEED.filter((text) => !text.includes('into page'));
      for (const text of [...emptying, ...filling]) await sql(text, transaction);
    });
    await scout?.flush(indexes);
    await scout?.import(indexes);
  }

  async function run(given) {
    await reset();
    // An open snapshot keeps InnoDB from purging meanwhile.
    const steps = await owner.em.getConnection().transactional(async (transaction) => {
      await sql('select * from country', transaction);
      return play(orm, given, () => someoneWaits(owner.em, postgresql));
    });
    const rows = {};
    for (const table of TABLES) rows[table] = await sql(`select * from ${table} order by 1, 2`);
    await scout?.drain();
    const { missing, stale, orphaned } = (await scout?.verify()) ?? {};
    return { steps, rows, drift: missing + stale + orphaned, logs: logs.splice(0) };
  }
  return run;
}

/** The one pass that a race can cost, on PostgreSQL: the role may delete a customer and not lock it. */
const isExpected = (line: string) => /after a write to Customer: it reached rows that the read/.test(line);

async function playAll(database: Database, queue?) {
  const run = await startApplication(database, queue);
  const outcomes = [];
  for (const given of workloads) outcomes.push(await run(given));
  return outcomes;
}

// The database chooses the victim of a deadlock by the clock, or by the work that each side has done.
const deadlocked = ({ steps }) => steps.flat().some(({ error }) => DEADLOCKS.includes(error));

describeDatabases(
  ['postgresql', 'mariadb', 'mysql'],
  'two sessions get the results, waits and errors of the bare ORM',
  (database) => {
    const timeout = 120_000 + numRuns * 5000;
    let bare;

    const compare = (queue: () => object) => async () => {
      bare ??= await playAll(database);
      const plugged = await playAll(database, queue());
      const differing = plugged.flatMap(({ steps, rows, drift, logs }, at) => {
        const same = deadlocked(bare[at]) || isDeepStrictEqual([steps, rows], [bare[at].steps, bare[at].rows]);
        const unexpected = logs.filter((line) => database.name !== 'postgresql' || !isExpected(line));
        if (same && drift === 0 && unexpected.length === 0) return [];
        return JSON.stringify({ ...workloads[at], bare: bare[at].steps, plugged: steps, same, drift, logs });
      });
      const steps = bare.flatMap((outcome) => outcome.steps.flat());
      const counts = {
        steps: steps.length,
        waits: steps.filter(({ waited }) => waited).length,
        errors: steps.filter(({ error }) => error).length,
        deadlocked: bare.filter(deadlocked).length,
        passes: plugged.flatMap(({ logs }) => logs).length,
        differing: differing.length,
      };
      if (process.env.DIFFERENTIAL_RUNS)
        process.stdout.write(`${expect.getState().currentTestName}: ${JSON.stringify(counts)}\n`);
      expect(differing).toEqual([]);
      expect(counts.waits).toBeGreaterThan(0);
    };

    test('with the memory queue', compare(memory), timeout);
    test('with the immediate queue', compare(immediate), timeout);
    test('with the outbox', compare(outbox), timeout);
    describeRedis('with BullMQ', () => {
      const queue = () => require('mikro-orm-scout/bullmq').bullmq({ connection: redisServer(), name: randomUUID() });
      test('as the queue', compare(queue), timeout);
    });
  },
);
