import { userInfo } from 'node:os';
import path from 'node:path';
import { createConnection } from 'mysql2/promise';
import { findProgram, freePort, launch, LOOPBACK, makeFolder, removeFolder, run } from './process';
import { MissingServerError, type DatabaseAddress, type RunningServer } from './shared';

export async function queryMariadb(address: DatabaseAddress, sql: string): Promise<void> {
  const connection = await createConnection(address);
  await connection.query(sql).finally(() => connection.end());
}

export async function startMariadb(): Promise<RunningServer<DatabaseAddress>> {
  const server = findProgram('mariadbd', ['/usr/sbin']);
  const installer = findProgram('mariadb-install-db');
  if (!server || !installer) throw new MissingServerError('install MariaDB: mariadbd is not on the PATH');

  const folder = makeFolder('mariadb');
  const settings = [
    '--no-defaults',
    `--user=${userInfo().username}`,
    `--datadir=${path.join(folder, 'data')}`,
    `--tmpdir=${folder}`,
    '--innodb-log-file-size=8M',
    '--innodb-buffer-pool-size=32M',
    '--innodb-flush-log-at-trx-commit=0',
    '--innodb-doublewrite=0',
    '--debug-no-sync',
  ];
  await run(installer, [...settings, '--auth-root-authentication-method=normal', '--skip-test-db']);

  const address = { host: LOOPBACK, port: await freePort(), user: 'root', password: '' };
  const args = [
    ...settings,
    `--bind-address=${LOOPBACK}`,
    `--port=${address.port}`,
    `--socket=${path.join(folder, 'socket')}`,
    '--character-set-server=utf8mb4',
    '--max-connections=300',
  ];
  const stop = await launch({ command: server, args, signal: 'KILL' }, () => queryMariadb(address, 'select 1'));
  return { address, dispose: () => stop().then(() => removeFolder(folder)) };
}
