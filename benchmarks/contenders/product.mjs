// The built package, with its default settings.
import { setTimeout as sleep } from 'node:timers/promises';
import { Scout } from 'mikro-orm-scout';
import { City, Country, openOrm } from '../data/entities.mjs';
import { cityIndex } from '../data/indexes.mjs';
import { commits, edit, steadyCommits, updateAll } from '../data/writes.mjs';
import { time, timeWithCpu } from '../support/measure.mjs';

/** Loads an engine or a queue, such as `outbox`, only if it is used. */
const make = async (name, options) => (await import(`mikro-orm-scout/${name}`))[name](options);

export default async function ({ database, typesense, embedded, index, mapping = 'plain', queue, queueOptions }) {
  const plugin = Scout.with({
    engine: await (embedded ? make('embedded', { path: embedded }) : make('typesense', typesense)),
    indexes: [cityIndex(index, mapping)],
    ...(queue && { queue: await make(queue, queueOptions) }),
  });
  const orm = await openOrm(database, { extensions: [plugin] });
  if (queue === 'outbox') await orm.schema.updateSchema({ safe: true, dropTables: false });
  const scout = Scout.of(orm.em.fork());
  const fork = () => orm.em.fork();

  /** Resolves, with the time, once the engine has acknowledged `count` more rows. */
  const synced = (count) =>
    new Promise((resolve) => {
      const stop = scout.on('synced', ({ upserted }) => {
        if ((count -= upserted.length) > 0) return;
        resolve(performance.now());
        stop();
      });
    });
  scout.on('failed', ({ reason }) => {
    console.error(`A row failed: ${reason}`);
    process.exit(1);
  });

  return {
    import: ({ rows, isPart }) =>
      timeWithCpu(() => scout.import(City, isPart ? { where: { id: { $lte: rows } } } : {})),

    async read(ids) {
      const documents = await scout
        .search(City)
        .where({ id: { $in: ids } })
        .limit(ids.length)
        .documents();
      return { count: await scout.search(City).count(), documents };
    },

    async commits(work) {
      const times = await commits(orm, work);
      await scout.drain();
      return times;
    },

    updateAll: () => updateAll(orm).finally(() => scout.drain()),

    edits: (ids) => time(() => edit(fork, ids).then(() => scout.drain())),

    async idle(id) {
      const em = fork();
      const city = await em.findOneOrFail(City, id);
      city.population++;
      const acknowledged = synced(1);
      await em.flush();
      const committed = performance.now();
      const ms = (await acknowledged) - committed;
      return { ms, population: city.population };
    },

    async searches(searches) {
      const results = [];
      for (const { text } of searches) {
        let cities;
        const ms = await time(async () => (cities = await Scout.of(fork()).search(City, text).limit(20).get()));
        results.push({ ms, ids: cities.map(({ id }) => id) });
      }
      return results;
    },

    async rename({ id, name }) {
      const em = fork();
      (await em.findOneOrFail(Country, id)).name = name;
      const commit = await time(() => em.flush());
      return { commit, total: commit + (await time(() => scout.drain())) };
    },

    async sustain(load) {
      const [most, probe] = [{ lag: 0, oldestAge: 0, depth: 0 }, load.cities + 1];
      let [rate, waitingSince] = [undefined, undefined];
      scout.on('synced', ({ upserted }) => {
        if (waitingSince === undefined || !upserted.includes(probe)) return;
        most.lag = Math.max(most.lag, performance.now() - waitingSince);
        waitingSince = undefined;
      });
      const writing = steadyCommits(orm, load).then((reached) => (rate = reached));
      for (let population = 0; rate === undefined; await sleep(500)) {
        const status = await scout.status({ rows: false, engine: false });
        for (const name of ['oldestAge', 'depth']) most[name] = Math.max(most[name], status[name]);
        if (waitingSince !== undefined) continue;
        waitingSince = performance.now();
        await fork().nativeUpdate(City, probe, { population: population++ });
      }
      await writing.then(() => scout.drain());
      return { ...most, rate };
    },

    async enqueue(ids) {
      await edit(fork, ids);
      return (await scout.status({ rows: false, engine: false })).depth;
    },

    work: (count) =>
      time(async () => {
        const stopping = new AbortController();
        await Promise.all([synced(count).then(() => stopping.abort()), scout.work({ signal: stopping.signal })]);
      }),

    close: () => orm.close(),
  };
}
