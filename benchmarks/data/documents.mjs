// The documents that every contender stores, and their schema as one would write it by hand.

export const FIELDS = [
  { name: 'name', type: 'string' },
  { name: 'featureCode', type: 'string', facet: true },
  { name: 'adminCode', type: 'string' },
  { name: 'population', type: 'int64' },
  { name: 'country', type: 'string', facet: true },
  { name: 'region', type: 'string', facet: true },
  { name: 'languages', type: 'string[]', facet: true },
];

export const namesOf = (languages) => [...languages].sort((a, b) => a.id - b.id).map(({ name }) => name);

export const toDocument = (city) => ({
  id: String(city.id),
  name: city.name,
  featureCode: city.featureCode,
  adminCode: city.adminCode,
  population: city.population,
  country: city.country.name,
  region: city.country.region,
  languages: namesOf(city.languages),
});
