import { randomBytes } from 'node:crypto';
import type { EntityManager } from '@mikro-orm/core';
import { afterTest } from './app';
import type { Database } from './databases';

/**
 * Makes a role that may read the tables of `privileges`, and do to each what is listed. Gives the options that connect
 * as that role. `owner` must stay open until the end of the test.
 */
export async function createRole({ name }: Database, owner: EntityManager, privileges: Record<string, string>) {
  const user = `role_${randomBytes(5).toString('hex')}`;
  const run = (sql: string) => owner.getConnection().execute(sql);
  const postgresql = name === 'postgresql';
  const role = postgresql ? user : `'${user}'@'127.0.0.1'`;
  await run(postgresql ? `create role ${role} login` : `create user ${role} identified by 'secret'`);
  afterTest(async () => {
    if (postgresql) await run(`drop owned by ${role}`);
    await run(`drop user ${role}`);
  });
  for (const [table, granted] of Object.entries(privileges)) await run(`grant ${granted} on ${table} to ${role}`);
  if (postgresql) await run(`grant usage on all sequences in schema public to ${role}`);
  return { user, password: 'secret' };
}
