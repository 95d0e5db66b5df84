import { defineEntity, MikroORM } from '@mikro-orm/postgresql';

export const Country = defineEntity({
  name: 'Country',
  properties: (p) => ({ id: p.integer().primary(), name: p.string(), region: p.string() }),
});

export const Language = defineEntity({
  name: 'Language',
  properties: (p) => ({ id: p.integer().primary(), name: p.string() }),
});

export const City = defineEntity({
  name: 'City',
  properties: (p) => ({
    id: p.integer().primary(),
    name: p.string(),
    featureCode: p.string(),
    adminCode: p.string(),
    population: p.integer(),
    // No index holds it.
    visits: p.integer(),
    country: () => p.manyToOne(Country),
    languages: () => p.manyToMany(Language),
  }),
});

export const openOrm = ({ database, ...address }, options) =>
  MikroORM.init({ ...address, dbName: database, entities: [City, Country, Language], ...options });
