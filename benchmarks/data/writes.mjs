// The writes that every MikroORM contender makes.
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { raw } from '@mikro-orm/postgresql';
import { chunks, time } from '../support/measure.mjs';
import { City } from './entities.mjs';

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
