import { Client } from 'typesense';

/** The official client. It does not retry, which would hide a fault in a timing. */
export const clientOptions = ({ url, apiKey }) => ({
  nodes: [{ url }],
  apiKey,
  connectionTimeoutSeconds: 300,
  numRetries: 0,
});

export const connect = (server) => new Client(clientOptions(server));

/** Leaves the server empty for the next contender. */
export async function dropCollections(client) {
  for (const { name } of (await client.aliases().retrieve()).aliases) await client.aliases(name).delete();
  for (const { name } of await client.collections().retrieve()) await client.collections(name).delete();
}
