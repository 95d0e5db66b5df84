import { chownSync, cpSync } from 'node:fs';
import path from 'node:path';
import { Client } from 'pg';
import { findPostgresql } from './postgresql-programs';
import { freePort, launch, LOOPBACK, makeFolder, removeFolder, run, succeeds } from './process';
import type { DatabaseAddress, RunningServer } from './shared';

const NOBODY = 65534;
const SETTINGS = [
  `listen_addresses=${LOOPBACK}`,
  'unix_socket_directories=',
  'fsync=off',
  'synchronous_commit=off',
  'full_page_writes=off',
  'max_connections=300',
  'shared_buffers=32MB',
];

export async function queryPostgresql(address: DatabaseAddress, sql: string): Promise<void> {
  const client = new Client({ ...address, database: 'postgres' });
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** PostgreSQL refuses to run as root, so there it runs as nobody. */
export async function startPostgresql(): Promise<RunningServer<DatabaseAddress>> {
  const programs = await findPostgresql();
  let { bin } = programs;
  const folder = makeFolder('postgresql');
  const isRoot = process.getuid?.() === 0;
  const options = { cwd: folder, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  const program = (name: string) => path.join(bin, name);

  if (isRoot) {
    chownSync(folder, NOBODY, NOBODY);
    // A clone under /root is closed to every other user.
    if (programs.isPackaged && !(await succeeds((async () => run(program('postgres'), ['--version'], options))()))) {
      cpSync(path.dirname(bin), path.join(folder, 'native'), { recursive: true, verbatimSymlinks: true });
      bin = path.join(folder, 'native', 'bin');
    }
  }

  const address = { host: LOOPBACK, port: await freePort(), user: 'postgres', password: 'postgres' };
  const locale = ['--encoding=UTF8', '--locale=C', ...unicodeCase(programs.major)];
  await run(program('initdb'), ['-D', 'data', '-U', address.user, '--auth=trust', '--no-sync', ...locale], options);
  const args = ['-D', 'data', '-p', String(address.port), ...SETTINGS.flatMap((setting) => ['-c', setting])];
  const stop = await launch({ command: program('postgres'), args, options, signal: 'QUIT' }, () =>
    queryPostgresql(address, 'select 1'),
  );
  return { address, dispose: () => stop().then(() => removeFolder(folder)) };
}

/** Every version then sorts by code point, and knows the case of letters beyond ASCII. */
function unicodeCase(major: number): string[] {
  if (major >= 17) return ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
  return [`--lc-ctype=${process.platform === 'darwin' ? 'en_US' : 'C'}.UTF-8`];
}
