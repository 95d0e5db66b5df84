import { setTimeout as sleep } from 'node:timers/promises';
import type { EntityManager, MikroORM } from '@mikro-orm/core';
import { STEPS } from './workloads';

class Undone extends Error {}

/** The database's own code, which does not depend on the text of the statement. */
const kindOf = (error) => String(error.errno ?? error.code ?? error.message);

export const DEADLOCKS = ['40P01', '1213'];

/** Whether a session of this database waits for another's lock. Workers wait for each other in the outbox. */
export async function someoneWaits(observer: EntityManager, postgresql: boolean): Promise<boolean> {
  const connection = observer.getConnection();
  if (postgresql) {
    const sql = `select 1 from pg_stat_activity where datname = current_database()
      and cardinality(pg_blocking_pids(pid)) > 0 and query not like '%scout_outbox%'`;
    return (await connection.execute(sql)).length > 0;
  }
  const [{ Status }] = await connection.execute('show engine innodb status');
  const waits = Status.split('LIST OF TRANSACTIONS')[1].matchAll(/TO BE GRANTED:\n.* table `(\w+)`\.`(\w+)`/g);
  return [...waits].some(([, name, table]) => name === observer.config.get('dbName') && table !== 'scout_outbox');
}

function operationsOf(orm: MikroORM, { isolation, end, steps }) {
  const em = orm.em.fork();
  const operations = steps.map(({ name, savepoint, ...args }) => {
    const step = (parent) => STEPS[name](parent.fork({ keepTransactionContext: true }), args);
    if (savepoint === 'none') return { name, run: () => step(em) };
    const nested = async (inner) => {
      const result = await step(inner);
      if (savepoint === 'rolled back') throw new Undone();
      return result;
    };
    const run = () =>
      em.transactional(nested).catch((error) => {
        if (!(error instanceof Undone)) throw error;
      });
    return { name, run };
  });
  if (end === 'no transaction') return { em, operations };
  const begin = { name: 'begin', run: () => em.begin({ isolationLevel: isolation }) };
  return { em, operations: [begin, ...operations, { name: end, run: () => em[end]() }] };
}

/**
 * Plays a workload in one fixed order. A step that waits for a lock is left waiting, and the other session goes on.
 * Gives what became of each step of each session.
 */
export async function play(orm: MikroORM, { sessions, turns }, waits: () => Promise<boolean>) {
  const players = sessions.map((session) => ({ ...operationsOf(orm, session), log: [], pending: undefined }));
  const pending = () => players.flatMap((player) => player.pending ?? []);

  async function attempt(player, { name, run }) {
    const entry = { name };
    player.log.push(entry);
    try {
      entry.result = await run();
    } catch (error) {
      entry.error = kindOf(error);
      if (!player.em.isInTransaction()) return;
      player.operations = [];
      await player.em.rollback().catch(() => undefined);
    }
  }

  for (let turn = 0; players.some(({ operations }) => operations.length > 0); turn++) {
    const ready = players.filter((player) => !player.pending && player.operations.length > 0);
    const player = ready[(turns[turn] ?? 0) % ready.length];
    if (player) player.pending = attempt(player, player.operations.shift()).finally(() => (player.pending = undefined));
    // Two that wait are a deadlock, which the database ends.
    do await Promise.race([...pending(), sleep(10)]);
    while (pending().length > 1 || (pending().length === 1 && !((await waits()) && pending().length === 1)));
    for (const one of players) if (one.pending) one.log.at(-1).waited = true;
  }
  await Promise.all(pending());
  return players.map(({ log }) => log);
}
