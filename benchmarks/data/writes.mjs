// The writes that every MikroORM contender makes.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { raw } from '@mikro-orm/postgresql';
import { chunks, time } from '../support/measure.mjs';
import { City, Country } from './entities.mjs';

/** Changes `property` of each city in a commit of its own, and gives the milliseconds of each flush. */
export async function commits(orm, { ids, property }) {
  const times = [];
  for (const id of ids) {
    const em = orm.em.fork();
    (await em.findOneOrFail(City, id))[property]++;
    times.push(await time(() => em.flush()));
  }
  return times;
}

/** Changes the population of the cities, 100 a flush. */
export async function edit(fork, ids, findOptions) {
  for (const some of chunks(ids, 100)) {
    const em = fork();
    for (const city of await em.find(City, some, findOptions)) city.population++;
    await em.flush();
  }
}

/** Commits at a steady rate from 16 writers, and gives the rate reached. Every fifth commit renames a country. */
export async function steadyCommits(orm, { perSecond, seconds, cities, firstCountry }) {
  const start = performance.now();
  let next = 0;
  async function write() {
    while (performance.now() < start + seconds * 1000) {
      const at = next++;
      const early = start + (at * 1000) / perSecond - performance.now();
      if (early > 0) await sleep(early);
      const [em, scattered] = [orm.em.fork(), (at * 7919) % cities];
      if (at % 5 === 0) em.getReference(Country, firstCountry + Math.floor(scattered / 10)).name = `Name${start}-${at}`;
      else em.getReference(City, scattered + 1).population = Math.floor(start) + at;
      await em.flush();
    }
  }
  await Promise.all(Array.from({ length: 16 }, write));
  return (next / (performance.now() - start)) * 1000;
}

/** Changes every city in one statement. Gives its milliseconds, and the longest pause of the event loop. */
export async function updateAll(orm) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  // The monitor sees a pause only between two of its ticks.
  await sleep(5);
  const ms = await time(() =>
    orm.em.fork().nativeUpdate(City, { id: { $gt: 0 } }, { population: raw('population + 1') }),
  );
  await sleep(2);
  delay.disable();
  return { ms, pause: delay.max / 1e6 };
}
