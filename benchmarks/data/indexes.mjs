import { defineSearchIndex } from 'mikro-orm-scout';
import { namesOf } from './documents.mjs';
import { City } from './entities.mjs';

const columns = { name: { query: true }, featureCode: { facet: true }, adminCode: true, population: true };
const computed = (type, path, value) => ({ type, uses: [path], value, facet: true, optional: false });

/** Two mappings that give the same documents. */
const MAPPINGS = {
  plain: {
    ...columns,
    country: { from: 'country.name', facet: true },
    region: { from: 'country.region', facet: true },
    languages: { from: 'languages.name', facet: true },
  },
  functions: {
    ...columns,
    country: computed('string', 'country.name', (city) => city.country.name),
    region: computed('string', 'country.region', (city) => city.country.region),
    languages: computed('string[]', 'languages.name', (city) => namesOf(city.languages)),
  },
};

export const cityIndex = (name, mapping) => defineSearchIndex(City, { name, fields: MAPPINGS[mapping] });
