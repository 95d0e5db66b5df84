import assert from 'node:assert/strict';
import { FIELDS } from '../data/documents.mjs';
import { chunks, sampleOf } from './measure.mjs';

const EXPECTED = `
  select city.id::text, city.name, feature_code as "featureCode", admin_code as "adminCode", population,
    country.name as country, country.region,
    array(select name::text from city_languages join language on language.id = language_id
          where city_id = city.id order by language.id) as languages
  from city join country on country.id = country_id where city.id = any($1) order by city.id`;

/** Fails unless `documents` are those of the rows `ids`, as plain SQL reads them. */
export async function checkDocuments(database, ids, documents) {
  const stored = documents
    .map((document) => ({
      id: String(document.id),
      ...Object.fromEntries(FIELDS.map(({ name }) => [name, document[name]])),
    }))
    .sort((a, b) => a.id - b.id);
  assert.equal(stored.length, new Set(ids).size, 'Documents are missing.');
  assert.deepEqual(stored, (await database.query(EXPECTED, [ids])).rows);
}

/** Fails unless the collection has `count` documents, and the right ones for `ids`. */
export async function checkCollection({ client }, database, name, { count, ids = sampleOf(count) }) {
  const collection = client.collections(name);
  assert.equal((await collection.retrieve()).num_documents, count, `'${name}' has not ${count} documents.`);
  for (const some of chunks(ids, 250)) {
    const lines = await collection.documents().export({ filter_by: `id:[${some}]` });
    const documents = lines.split('\n').filter(Boolean);
    await checkDocuments(
      database,
      some,
      documents.map((line) => JSON.parse(line)),
    );
  }
}
