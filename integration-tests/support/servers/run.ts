import { startMariadb } from './mariadb';
import { startMysql } from './mysql';
import { startPostgresql } from './postgresql';
import { startSharedRedis } from './redis';
import { MissingServerError, share, type ServerName } from './shared';
import { startSharedTypesense } from './typesense';

const starters = {
  typesense: startSharedTypesense,
  postgresql: startPostgresql,
  mariadb: startMariadb,
  mysql: startMysql,
  redis: startSharedRedis,
};

const attempted = new Set<ServerName>();
const running: { dispose(): Promise<void> }[] = [];

/** Starts those of the servers that this run has not started yet. */
export async function startServers(names: ServerName[]): Promise<void> {
  const results = await Promise.allSettled(names.filter((name) => !attempted.has(name)).map(start));
  const failure = results.find((result) => result.status === 'rejected');
  if (!failure) return;
  await stopServers();
  throw failure.reason;
}

export async function stopServers(): Promise<void> {
  attempted.clear();
  await Promise.all(running.splice(0).map((server) => server.dispose()));
}

async function start(name: ServerName): Promise<void> {
  attempted.add(name);
  try {
    if (!wantedServers().includes(name)) throw new MissingServerError('left out by TEST_SERVERS');
    const server = await starters[name]();
    running.push(server);
    share(name, { address: server.address });
  } catch (error) {
    if (!(error instanceof MissingServerError)) throw error;
    share(name, { missing: `${name} (${error.message})` });
  }
}

function wantedServers(): string[] {
  const known = Object.keys(starters);
  const wanted = process.env.TEST_SERVERS?.split(',').filter((name) => !['', 'none', 'sqlite'].includes(name));
  const unknown = wanted?.find((name) => !known.includes(name));
  if (unknown) throw new Error(`TEST_SERVERS names "${unknown}". Use "none" or any of ${known.join(', ')}.`);
  return wanted ?? known;
}
