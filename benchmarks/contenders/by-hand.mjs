// What an application does with MikroORM and the official client, and no plugin.
import { FIELDS, toDocument } from '../data/documents.mjs';
import { City, openOrm } from '../data/entities.mjs';
import { commits, edit, updateAll } from '../data/writes.mjs';
import { time, timeWithCpu } from '../support/measure.mjs';
import { connect } from '../support/typesense.mjs';

const RELATIONS = { populate: ['country', 'languages'], strategy: 'select-in' };

export default async function ({ database, typesense, index }) {
  const orm = await openOrm(database);
  const client = connect(typesense);
  const documents = client.collections(index).documents();

  return {
    /** The loop of Laravel Scout: 500 entities by key, sent, then the next. */
    import: ({ rows }) =>
      timeWithCpu(async () => {
        await client.collections().create({ name: index, fields: FIELDS });
        for (let last = 0; last < rows;) {
          const where = { id: { $gt: last, $lte: rows } };
          const cities = await orm.em.fork().find(City, where, { ...RELATIONS, orderBy: { id: 'asc' }, limit: 500 });
          await documents.import(cities.map(toDocument), { action: 'upsert' });
          last = cities.at(-1).id;
        }
      }),

    commits: (work) => commits(orm, work),

    updateAll: () => updateAll(orm),

    /** With a subscriber that awaits one upsert an entity. The relations that it needs are loaded a batch at once. */
    edits(ids) {
      const subscriber = { afterUpdate: ({ entity }) => documents.upsert(toDocument(entity)) };
      const fork = () => {
        const em = orm.em.fork({ freshEventManager: true });
        em.getEventManager().registerSubscriber(subscriber);
        return em;
      };
      return time(() => edit(fork, ids, RELATIONS));
    },

    /** One bare upsert, of a document that is ready. */
    async idle(id) {
      const em = orm.em.fork();
      const city = await em.findOneOrFail(City, id, RELATIONS);
      city.population++;
      await em.flush();
      const document = toDocument(city);
      return { ms: await time(() => documents.upsert(document)), population: city.population };
    },

    /** Sends the requests that the product was seen to send, and loads the hits with one `em.find`. */
    async searches(searches) {
      const results = [];
      for (const { body, query } of searches) {
        let cities;
        const ms = await time(async () => {
          const answer = await client.multiSearch.perform(body, query);
          const ids = answer.results[0].hits.map(({ document }) => Number(document.id));
          const found = new Map((await orm.em.fork().find(City, ids)).map((city) => [city.id, city]));
          cities = ids.map((id) => found.get(id));
        });
        results.push({ ms, ids: cities.map(({ id }) => id) });
      }
      return results;
    },

    close: () => orm.close(),
  };
}
