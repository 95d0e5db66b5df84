// @foadonis/magnify, in an AdonisJS application with Lucid models of the same tables.
import { IgnitorFactory } from '@adonisjs/core/factories';
import { BaseModel } from '@adonisjs/lucid/orm';
import { defineConfig, engines, Searchable } from '@foadonis/magnify';
import { FIELDS, toDocument } from '../data/documents.mjs';
import { chunks, time, timeWithCpu } from '../support/measure.mjs';
import { clientOptions } from '../support/typesense.mjs';

async function boot({ database, typesense, index }) {
  const collectionSettings = { [index]: { fields: FIELDS } };
  const config = {
    database: { connection: 'pg', connections: { pg: { client: 'pg', connection: database } } },
    magnify: defineConfig({
      default: 'typesense',
      engines: { typesense: engines.typesense({ ...clientOptions(typesense), collectionSettings }) },
    }),
  };
  const providers = [
    () => import('@adonisjs/lucid/database_provider'),
    () => import('@foadonis/magnify/magnify_provider'),
  ];
  const app = new IgnitorFactory()
    .withCoreConfig()
    .withCoreProviders()
    .merge({ config, rcFileContents: { providers } })
    .create(new URL('./', import.meta.url))
    .createApp('console');
  await app.init();
  await app.boot();
  return app;
}

/** What Lucid's decorators do. */
function declare(Model, table, columns) {
  Model.table = table;
  Model.boot();
  Model.$addColumn('id', { isPrimary: true });
  for (const name of columns) Model.$addColumn(name, {});
}

export default async function (setup) {
  const app = await boot(setup);
  const engine = (await app.container.make('magnify')).engine();
  const db = await app.container.make('lucid.db');

  class Country extends BaseModel {}
  class Language extends BaseModel {}
  class City extends Searchable(BaseModel) {
    static get $searchIndex() {
      return setup.index;
    }
    toSearchableObject() {
      return toDocument(this);
    }
  }
  declare(Country, 'country', ['name', 'region']);
  declare(Language, 'language', ['name']);
  declare(City, 'city', ['name', 'featureCode', 'adminCode', 'population', 'visits', 'countryId']);
  City.$addRelation('country', 'belongsTo', () => Country, {});
  City.$addRelation('languages', 'manyToMany', () => Language, { pivotTable: 'city_languages' });
  // A hook must not return the query, which would run when the hook is awaited.
  City.before('fetch', (query) => void query.preload('country').preload('languages'));

  // Its hooks do not await their writes, so the end of each is noted here.
  const writes = [];
  const update = engine.update.bind(engine);
  engine.update = (...models) => writes[writes.push(update(...models)) - 1];

  return {
    import({ rows }) {
      City.before('paginate', ([count, page]) => {
        count.where('id', '<=', rows);
        page.where('id', '<=', rows).orderBy('id');
      });
      return timeWithCpu(async () => {
        await engine.syncIndexSettings();
        await City.$makeAllSearchable(500);
      });
    },

    /** Lucid has no flush, so 100 saves share a transaction. */
    edits: (ids) =>
      time(async () => {
        for (const some of chunks(ids, 100)) {
          await db.transaction(async (client) => {
            for (const city of await City.query({ client }).whereIn('id', some))
              await city.merge({ population: city.population + 1 }).save();
          });
        }
        await Promise.all(writes.splice(0));
      }),

    close: () => app.terminate(),
  };
}
