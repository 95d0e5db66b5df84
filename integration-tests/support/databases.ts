import { randomUUID } from 'node:crypto';
import path from 'node:path';
import type { Options } from '@mikro-orm/core';
import { ReflectMetadataProvider } from './decorators';
import { makeFolder, removeFolder } from './servers/process';
import { sharedServer, type DatabaseAddress } from './servers/shared';
import { withoutServer } from './skip';

export type DatabaseName = 'sqlite' | 'postgresql' | 'mariadb' | 'mysql';

export interface FreshDatabase {
  /** MikroORM options, with the driver, that open the database. */
  options: Options;
  drop(): Promise<void>;
}

export interface Database {
  name: DatabaseName;
  /** Makes an empty database. */
  create(): Promise<FreshDatabase>;
}

/** Runs `body` once for each database, skipping loudly those whose server is missing. */
export function describeDatabases(names: DatabaseName[], title: string, body: (database: Database) => void): void {
  for (const name of names) {
    const missing = name === 'sqlite' ? undefined : sharedServer(name).missing;
    const block = () => body(database(name));
    if (missing) describe.skip(withoutServer(`${title} on ${name}`, missing), block);
    else describe(`${title} on ${name}`, block);
  }
}

/** One database, for a test that needs no loop. Only SQLite is sure to be there. */
export function database(name: DatabaseName): Database {
  return {
    name,
    async create() {
      const { options, drop } = await creators[name]();
      // Version 7 reads decorator metadata only when asked to.
      return { options: { metadataProvider: ReflectMetadataProvider, ...options }, drop };
    },
  };
}

// Drivers are loaded on demand, because Jest loads them anew for every test file.
const creators: Record<DatabaseName, () => Promise<FreshDatabase>> = {
  async sqlite() {
    const { LibSqlDriver } = await import('@mikro-orm/libsql');
    const folder = makeFolder('sqlite');
    return {
      options: { driver: LibSqlDriver, dbName: path.join(folder, 'test.sqlite') },
      drop: async () => removeFolder(folder),
    };
  },
  async postgresql() {
    const { PostgreSqlDriver } = await import('@mikro-orm/postgresql');
    const { queryPostgresql } = await import('./servers/postgresql');
    return createOnServer('postgresql', PostgreSqlDriver, queryPostgresql);
  },
  async mariadb() {
    const { MariaDbDriver } = await import('@mikro-orm/mariadb');
    const { queryMariadb } = await import('./servers/mariadb');
    return createOnServer('mariadb', MariaDbDriver, queryMariadb);
  },
  async mysql() {
    const { MySqlDriver } = await import('@mikro-orm/mysql');
    const { queryMariadb } = await import('./servers/mariadb');
    return createOnServer('mysql', MySqlDriver, queryMariadb);
  },
};

async function createOnServer(
  name: Exclude<DatabaseName, 'sqlite'>,
  driver: Options['driver'],
  query: (address: DatabaseAddress, sql: string) => Promise<void>,
): Promise<FreshDatabase> {
  const { address, missing } = sharedServer(name);
  if (!address) throw new Error(`There is no server for ${missing}. Put this test in describeDatabases().`);
  const dbName = `test_${randomUUID().replaceAll('-', '')}`;
  await query(address, `create database ${dbName}`);
  return {
    options: { driver, dbName, ...address },
    drop: () => query(address, `drop database if exists ${dbName}${name === 'postgresql' ? ' with (force)' : ''}`),
  };
}
