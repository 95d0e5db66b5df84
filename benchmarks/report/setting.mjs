import { readFileSync } from 'node:fs';
import os from 'node:os';

const PACKAGES = ['mikro-orm-scout', '@mikro-orm/core', 'typesense', 'bullmq', '@foadonis/magnify', '@adonisjs/lucid'];

const versionOf = (name) =>
  JSON.parse(readFileSync(new URL(`../node_modules/${name}/package.json`, import.meta.url), 'utf8')).version;

/** The command, versions and hardware of a run. */
export async function describeSetting(client, database, args) {
  const show = async (name) => (await database.query('select current_setting($1) as value', [name])).rows[0].value;
  const settings = [];
  for (const name of ['fsync', 'synchronous_commit', 'shared_buffers']) settings.push(`${name}=${await show(name)}`);
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30;
  return [
    `Command: \`${['npm run bench', ...(args.length > 0 ? ['--', ...args] : [])].join(' ')}\``,
    `Hardware: ${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${memory.toFixed(0)} GB, ${os.type()} ${os.arch()}, shared by all processes`,
    `Typesense ${(await client.debug.retrieve()).version}, Node ${process.versions.node}`,
    `PostgreSQL ${await show('server_version')}, with the settings of the tests: ${settings.join(', ')}`,
    `Packages: ${PACKAGES.map((name) => `${name} ${versionOf(name)}`).join(', ')}`,
  ];
}
