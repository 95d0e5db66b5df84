/* global TypesenseInstantSearchAdapter */

/** Stands on both sides of a match: a private-use character, which is no markup. */
export const MARK = '\uE000';

/** Asks our own server for a key, and makes a client that searches Typesense with it. */
async function connect() {
  const askedAt = Date.now();
  const response = await fetch('/search-key');
  if (!response.ok) throw new Error(`The demo's server answered ${response.status}.`);
  const { url, key, index, expiresIn } = await response.json();
  const { searchClient } = new TypesenseInstantSearchAdapter({
    server: { apiKey: key, nodes: [{ url }] },
    additionalSearchParameters: {
      query_by: 'title,director.name',
      query_by_weights: '2,1',
      highlight_start_tag: MARK,
      highlight_end_tag: MARK,
    },
  });
  // Counted on this device's own clock, which may differ from the server's.
  return { searchClient, index, renewAt: askedAt + expiresIn * 1000 * 0.8 };
}

let connection;

/** The age of the key is checked before each search, because a timer stands still while the device sleeps. */
async function current() {
  if (!connection || Date.now() >= connection.renewAt) connection = await connect();
  return connection;
}

export const indexName = async () => (await current()).index;

export const searchClient = {
  search: async (requests) => (await current()).searchClient.search(requests),
  searchForFacetValues: async (requests) => (await current()).searchClient.searchForFacetValues(requests),
};
