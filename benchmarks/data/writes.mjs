// The writes that every MikroORM contender makes.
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
