import { setTimeout as sleep } from 'node:timers/promises';
import { DriverException, ValidationError } from '@mikro-orm/core';
import fc from 'fast-check';
import { EngineUnavailableError, memory, Scout } from 'mikro-orm-scout';
import { outbox } from 'mikro-orm-scout/outbox';
import { makeEngine, startApp, type Stack } from '../../support/app';
import { intercepted } from '../../support/gate';
import { shopEntities } from '../../support/shop';
import { empty } from '../../support/stocked-shop';
import { expected, indexes, SEED } from './oracle';
import { Page } from './page';
import { perform, Rollback, step } from './steps';

/** What becomes of a write to the engine. A late one waits until the next round has been written and synced. */
const fault = fc.constantFrom('none', 'none', 'none', 'slow', 'late', 'late', 'refused', 'applied and failed');

/** Rounds of steps. The steps of a round run at once, each in one of two processes. */
export const history = fc.record({
  rounds: fc.array(fc.array(fc.record({ process: fc.nat(1), step }), { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 8,
  }),
  faults: fc.array(fault, { maxLength: 10 }),
  /** Work on a whole index, which begins with one round and runs beside the later ones. */
  upkeep: fc.record({
    kind: fc.constantFrom('none', 'none', 'import', 'rebuild', 'rebuild', 'rollback'),
    round: fc.nat(2),
    index: fc.nat(2),
    process: fc.nat(1),
  }),
});

/** Whether the database or the ORM turned a step down, as they do for a duplicate key or a missing parent. */
function isRefusal(error, inSavepoint = false) {
  // A deadlock ends the whole transaction, not only the savepoint.
  if (inSavepoint && /deadlock|savepoint/i.test(error.message)) return false;
  // A QueryBuilder passes the driver's own error on.
  if (/^(SQLITE_CONSTRAINT|23|40)/.test(error.sqlState ?? error.code)) return true;
  return error instanceof Rollback || error instanceof DriverException || error instanceof ValidationError;
}

const QUEUES = { memory, outbox };

/** Two applications on one database and one engine, with a memory queue each or one outbox. */
export async function startWorld(stack: Stack, queueName: keyof typeof QUEUES = 'memory') {
  const real = await makeEngine(stack.engine);
  const counts = { histories: 0, applied: 0, refused: 0, faults: 0, import: 0, rebuild: 0, rollback: 0 };
  let faults: string[] = [];
  let round = 0;
  const rebuilt = new Set<number>();

  const engine = intercepted(real, async (_name, call) => {
    const kind = faults.shift() ?? 'none';
    if (kind !== 'none') counts.faults++;
    if (kind === 'slow') await sleep(3);
    for (const due = round + 2; kind === 'late' && round < due;) await sleep(1);
    if (kind === 'refused') throw new EngineUnavailableError('injected');
    const result = await call();
    if (kind === 'applied and failed') throw new EngineUnavailableError('injected');
    return result;
  });
  const queue = QUEUES[queueName]({ retryDelay: 1, maxRetryDelay: 4 });
  const app = await startApp(stack, {
    entities: [...shopEntities, Page],
    indexes,
    engine,
    queue,
    orm: { debug: false },
  });
  const processes = [app.orm, await app.open()];
  const connection = app.em.getConnection();
  const drain = () => Promise.all(processes.map(({ em }) => Scout.of(em).drain()));

  async function reset() {
    await app.em.transactional(async (em) => {
      await em.execute('delete from page');
      await empty(em);
      for (const sql of SEED) await em.execute(sql);
    });
    for (const index of indexes) {
      await app.scout.flush(index);
      await app.scout.import(index);
    }
  }

  async function held(name) {
    const documents = [];
    for await (const batch of real.scan({ name: app.prefix + name, fields: [] })) documents.push(...batch);
    return documents;
  }

  async function attempt({ process, step }) {
    try {
      await perform(processes[process].em, step, isRefusal);
      counts.applied++;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      counts.refused++;
    }
  }

  async function keepUp({ kind, index, process }) {
    const scout = Scout.of(processes[process].em.fork());
    const nothingKept = kind === 'rollback' && !rebuilt.has(index);
    const call = nothingKept ? 'rebuild' : kind;
    await scout[call](indexes[index], { chunk: 2 });
    if (call === 'rebuild') rebuilt.add(index);
    counts[call]++;
  }

  /** Plays a history, drains, and compares every index with the database. */
  async function check({ rounds, faults: planned, upkeep }) {
    await reset();
    faults = [...planned];
    let keeping: Promise<unknown> | undefined;
    try {
      for (const [at, steps] of rounds.entries()) {
        if (upkeep.kind !== 'none' && at === upkeep.round % rounds.length) (keeping = keepUp(upkeep)).catch(() => {});
        // A second connection to SQLite would block the event loop while it waits for the first one's lock.
        if (stack.database.name === 'sqlite') for (const one of steps) await attempt(one);
        else await Promise.all(steps.map(attempt));
        await Promise.race([drain(), sleep(10)]);
        round++;
      }
    } finally {
      faults = faults.filter((kind) => kind !== 'late');
      round += 2;
      await keeping;
      await drain();
      faults = [];
    }
    const byId = (documents) => documents.toSorted((a, b) => (a.id < b.id ? -1 : 1));
    const { product, page } = await expected(connection);
    expect(
      app.failures
        .splice(0)
        .filter(({ kept }) => !kept)
        .map(({ reason }) => reason),
    ).toEqual([]);
    expect({
      product: byId(await held('product')),
      page: byId(await held('page')),
      plain: byId(await held('plain')),
    }).toEqual({
      product: byId(product),
      page: byId(page),
      plain: byId(product.map(({ shout: _, ...document }) => document)),
    });
    expect(app.logs.splice(0)).toEqual([]);
    counts.histories++;
  }

  return { check, counts };
}
