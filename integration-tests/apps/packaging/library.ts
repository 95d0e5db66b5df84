import { randomBytes } from 'node:crypto';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { typesense } from 'mikro-orm-scout/typesense';
import { queryMariadb } from '../../support/servers/mariadb';
import { queryPostgresql } from '../../support/servers/postgresql';
import { sharedServer } from '../../support/servers/shared';
import { withoutServer } from '../../support/skip';
import type { Shell } from './application';

/** What the application in ./library runs on. Without an engine it has no plugin. */
export interface Stack {
  database: 'postgresql' | 'mysql';
  engine?: 'typesense' | 'embedded';
  queue?: 'memory' | 'outbox' | 'bullmq';
}

/** What `write` leaves in the index of books, for the first of them. */
export const DUNE = {
  id: '1',
  title: 'Dune',
  likes: 0,
  tags: ['sand', 'spice'],
  ratings: [4, 5],
  cost: 4.25,
  price: 9.5,
  inPrint: true,
  addedAt: Date.parse('2020-02-03T04:05:06Z'),
  publishedOn: Date.parse('1965-08-01'),
  isbn: 9780441013593,
  weight: 0.75,
  cover: { colour: 'ochre' },
  'author.name': 'Frank Herbert',
};

export const copyLibrary = (project: string): void =>
  cpSync(path.join(__dirname, 'library'), project, { recursive: true });

/** A `test` that is skipped, loudly, when a server of the stack is missing. */
export function testOn({ database, engine, queue }: Stack, name: string, body: () => Promise<void>): void {
  const servers = [database, engine === 'typesense' && engine, queue === 'bullmq' && ('redis' as const)];
  const missing = servers.map((server) => server && sharedServer(server).missing).find(Boolean);
  const title = `${name}, on ${database} with ${engine} and the ${queue} queue`;
  if (missing) test.skip(withoutServer(title, missing), body);
  else test(title, body);
}

const cleanups: (() => Promise<unknown>)[] = [];

afterEach(async () => {
  for (const cleanup of cleanups.splice(0)) await cleanup();
});

/** Makes an empty database that lasts for the test, and gives the environment that points the application at it. */
export async function environmentOf({ database, engine, queue }: Stack): Promise<Record<string, string>> {
  const name = `library_${randomBytes(5).toString('hex')}`;
  const address = sharedServer(database).address!;
  const query = database === 'postgresql' ? queryPostgresql : queryMariadb;
  await query(address, `create database ${name}`);
  cleanups.push(() => query(address, `drop database ${name}${database === 'postgresql' ? ' with (force)' : ''}`));

  const connection = { ...address, dbName: name };
  const env: Record<string, string> = { LIBRARY: JSON.stringify({ connection, engine, queue, prefix: `${name}_` }) };
  if (queue === 'bullmq') {
    const { host, port } = sharedServer('redis').address!;
    env.REDIS_URL = `redis://${host}:${port}`;
  }
  if (engine === 'typesense') {
    const { url, apiKey } = sharedServer('typesense').address!;
    Object.assign(env, { TYPESENSE_URL: url, TYPESENSE_API_KEY: apiKey });
    cleanups.push(async () => {
      const cleaner = typesense({ url, apiKey });
      for (const index of ['book', 'author']) await cleaner.drop(`${name}_${index}`);
      await cleaner.close();
    });
  }
  return env;
}

/** Runs Node with these arguments, and gives what the application printed. */
export const runLibrary = async (sh: Shell, env: Record<string, string>, ...args: string[]): Promise<any> =>
  JSON.parse(await sh('node', args, env));

/** Bundles and minifies `entry` as docs/recipes.md says, and gives the file. */
export async function bundle(project: string, entry: string, options: BuildOptions & { format: 'cjs' | 'esm' }) {
  const outfile = path.join(project, `${randomBytes(5).toString('hex')}.${options.format === 'esm' ? 'mjs' : 'cjs'}`);
  const js = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  await build({
    entryPoints: [path.join(project, entry)],
    outfile,
    bundle: true,
    minify: true,
    platform: 'node',
    logLevel: 'error',
    external: ['@mikro-orm/*'],
    ...(options.format === 'esm' && { banner: { js } }),
    ...options,
  });
  return outfile;
}
