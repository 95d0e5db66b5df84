import { randomUUID } from 'node:crypto';
import { cpSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { database, type DatabaseName } from '../../support/databases';
import { makeFolder, removeFolder } from '../../support/servers/process';
import { sharedServer, type ServerName } from '../../support/servers/shared';
import { withoutServer } from '../../support/skip';
import { builtPackage, environment, installInto } from '../cli/project';
import { Child } from './child';

export interface Setup {
  orm: 6 | 7;
  database: DatabaseName;
  queue: 'memory' | 'outbox' | 'bullmq';
  triggers?: boolean;
}

/** Where the application finds its servers, and how it behaves. */
export interface Wiring {
  engine: { nodes: string[]; apiKey: string; timeout?: number };
  redis?: { host: string; port: number };
  /** In place of the database's own. */
  databasePort?: number;
  lease: number;
  pace?: Pace;
}

export interface Pace {
  /** The most changes in one transaction of a writer. */
  size: number;
  /** Milliseconds that it rests after each. */
  pause: number;
}

export interface BookDocument {
  id: string;
  title: string;
  stock: number;
  author: string | null;
  tags: string[];
}

const DRIVERS = { sqlite: 'libsql', postgresql: 'postgresql', mariadb: 'mariadb' };

export const nameOf = ({ orm, database, queue, triggers }: Setup): string =>
  `${queue}${triggers ? ' with triggers' : ''} on ${database}, MikroORM ${orm}`;

/** A `test` that is skipped, loudly, when a server of the set-up is missing. */
export function testSetup(setup: Setup, title: string, body: () => Promise<void>, timeout: number): void {
  const servers = ['typesense', setup.database, setup.queue === 'bullmq' && 'redis'];
  const needed = servers.filter((name) => name && name !== 'sqlite') as ServerName[];
  const missing = needed.map((name) => sharedServer(name).missing).find(Boolean);
  const name = `${nameOf(setup)}: ${title}`;
  if (missing) test.skip(withoutServer(name, missing), body);
  else test(name, body, timeout);
}

/** The application of ./fixture, installed with the built package, and a database of its own. */
export class Site {
  readonly prefix = `c${randomUUID().slice(0, 8)}_`;
  private readonly folder = makeFolder('chaos');
  private readonly cleanups: (() => unknown)[] = [() => removeFolder(this.folder)];
  private connection!: Record<string, unknown>;

  constructor(readonly setup: Setup) {}

  get databasePort(): number | undefined {
    return this.connection.port as number | undefined;
  }

  async install(): Promise<void> {
    const { orm, database: name } = this.setup;
    cpSync(path.join(__dirname, 'fixture'), this.folder, { recursive: true });
    const packages = ['cli', 'core', DRIVERS[name]].map((one) => `@mikro-orm/${one}`);
    const peers = ['typesense', 'bullmq', 'ioredis'];
    installInto(this.folder, builtPackage(), { [`integration-tests/orm${orm}`]: packages, '.': peers });
    const dependencies = Object.fromEntries(packages.map((one) => [one, `^${orm}`]));
    const manifest = { dependencies, 'mikro-orm': { preferTs: false } };
    writeFileSync(path.join(this.folder, 'package.json'), JSON.stringify(manifest));

    const { options, drop } = await database(name).create();
    const { dbName, host, port, user, password } = options;
    this.connection = { dbName, host, port, user, password };
    this.defer(drop);
  }

  /** Runs a file of the fixture. */
  start(wiring: Wiring, file: string, ...args: string[]): Child {
    return this.spawn(wiring, [file, ...args], true);
  }

  command(wiring: Wiring, ...args: string[]): Child {
    return this.spawn(wiring, ['node_modules/.bin/mikro-orm-scout', ...args], false);
  }

  /** Starts fixture/operator.js, and has it create the tables. */
  async operator(wiring: Wiring): Promise<Child> {
    const operator = this.start({ ...wiring, databasePort: undefined }, 'operator.js');
    await operator.next('started');
    await operator.ask('setUp');
    return operator;
  }

  /** What one server holds, read without the package. */
  async documents(url: string, apiKey: string): Promise<BookDocument[]> {
    const headers = { 'x-typesense-api-key': apiKey };
    const response = await fetch(`${url}/collections/${this.prefix}book/documents/export`, { headers });
    const body = await response.text();
    if (response.status === 404) return [];
    if (!response.ok) throw new Error(`Typesense answered ${response.status} to an export: ${body}`);
    return body
      .split('\n')
      .filter(Boolean)
      .map((line) => {
        const { id, title, stock, 'author.name': author = null, 'tags.name': tags } = JSON.parse(line);
        return { id, title, stock, author, tags };
      });
  }

  /** Has `dispose` call this, before all that was deferred earlier. */
  defer(cleanup: () => unknown): void {
    this.cleanups.push(cleanup);
  }

  async dispose(): Promise<void> {
    while (this.cleanups.length > 0) await this.cleanups.pop()!();
  }

  private spawn({ engine, redis, databasePort, lease, pace }: Wiring, args: string[], channel: boolean): Child {
    const { queue, triggers, database: name } = this.setup;
    const own = { memory: {}, outbox: { lease, triggers }, bullmq: { lease, connection: redis } }[queue];
    const settings = {
      driver: DRIVERS[name],
      database: { ...this.connection, port: databasePort ?? this.databasePort },
      queueOptions: { retryDelay: 50, maxRetryDelay: 400, ...own },
      prefix: this.prefix,
      engine,
      queue,
      pace,
    };
    const env = {
      ...environment(this.folder, process.execPath),
      // Version 7 looks for its siblings from its real path, where the workspace's store has those of version 6.
      MIKRO_ORM_ALLOW_VERSION_MISMATCH: '1',
      SETTINGS: JSON.stringify(settings),
    };
    const child = new Child(args, { cwd: this.folder, env }, channel);
    this.defer(() => child.kill('SIGKILL'));
    return child;
  }
}
