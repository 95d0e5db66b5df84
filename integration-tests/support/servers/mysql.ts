import { userInfo } from 'node:os';
import path from 'node:path';
import { queryMariadb } from './mariadb';
import { findProgram, freePort, launch, LOOPBACK, makeFolder, removeFolder, run } from './process';
import { MissingServerError, type DatabaseAddress, type RunningServer } from './shared';

/** Debian's MariaDB answers to the name `mysqld` too. */
async function findMysql(): Promise<string> {
  const server = process.env.MYSQL_BIN ?? findProgram('mysqld', ['/usr/sbin']);
  if (server && !(await run(server, ['--version'])).stdout.includes('MariaDB')) return server;
  throw new MissingServerError('install MySQL 8.4: put mysqld on the PATH, or name it in MYSQL_BIN');
}

export async function startMysql(): Promise<RunningServer<DatabaseAddress>> {
  const server = await findMysql();
  const folder = makeFolder('mysql');
  const settings = [
    '--no-defaults',
    `--user=${userInfo().username}`,
    `--datadir=${path.join(folder, 'data')}`,
    `--tmpdir=${folder}`,
    '--innodb-redo-log-capacity=32M',
    '--innodb-buffer-pool-size=64M',
    '--innodb-flush-log-at-trx-commit=0',
    '--innodb-flush-method=nosync',
    '--innodb-doublewrite=0',
    '--skip-log-bin',
  ];
  await run(server, [...settings, '--initialize-insecure']);

  const address = { host: LOOPBACK, port: await freePort(), user: 'root', password: '' };
  const args = [
    ...settings,
    `--bind-address=${LOOPBACK}`,
    `--port=${address.port}`,
    `--socket=${path.join(folder, 'socket')}`,
    '--mysqlx=0',
    '--max-connections=300',
  ];
  const stop = await launch({ command: server, args, signal: 'KILL' }, () => queryMariadb(address, 'select 1'));
  return { address, dispose: () => stop().then(() => removeFolder(folder)) };
}
