import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram, freePort, launch, LOOPBACK, makeFolder, removeFolder, run } from './process';
import { MissingServerError, type RedisAddress, type RunningServer } from './shared';

export interface PrivateRedis extends RedisAddress {
  /** Ends the process, as a crash would. The port and the data are kept for `start`. */
  stop(): Promise<void>;
  start(): Promise<void>;
  /** Ends the process and removes its data. */
  dispose(): Promise<void>;
}

/** Starts a server that belongs to the caller alone, and has every write on disk before it answers. */
export async function startRedis(settings = ['--appendonly', 'yes', '--appendfsync', 'always']): Promise<PrivateRedis> {
  const command = findProgram('redis-server');
  if (!command) throw new MissingServerError('install Redis: redis-server is not on the PATH');

  const folder = makeFolder('redis');
  const address = { host: LOOPBACK, port: await freePort() };
  const args = ['--bind', LOOPBACK, '--port', String(address.port), '--dir', folder, '--save', '', ...settings];

  let end: (() => Promise<void>) | undefined;
  const start = async () => {
    end ??= await launch({ command, args, signal: 'KILL' }, () => assertReady(address));
  };
  const stop = async () => {
    await end?.();
    end = undefined;
  };
  const dispose = () => stop().then(() => removeFolder(folder));
  await start().catch((error: unknown) => dispose().then(() => Promise.reject(error)));
  return { ...address, start, stop, dispose };
}

/** Starts three servers that share the slots between them. */
export async function startRedisCluster(): Promise<{ nodes: RedisAddress[]; dispose(): Promise<void> }> {
  const servers: PrivateRedis[] = [];
  const dispose = async () => void (await Promise.all(servers.map((server) => server.dispose())));
  try {
    while (servers.length < 3)
      servers.push(await startRedis(['--cluster-enabled', 'yes', '--cluster-port', String(await freePort())]));
    const nodes = servers.map(({ host, port }) => ({ host, port }));
    await run('redis-cli', [
      '--cluster',
      'create',
      ...nodes.map(({ host, port }) => `${host}:${port}`),
      '--cluster-yes',
    ]);
    for (const node of nodes) while (!(await ask(node, 'CLUSTER INFO')).includes('cluster_state:ok')) await sleep(50);
    return { nodes, dispose };
  } catch (error) {
    await dispose();
    throw error;
  }
}

export async function startSharedRedis(): Promise<RunningServer<RedisAddress>> {
  const { host, port, dispose } = await startRedis([]);
  return { address: { host, port }, dispose };
}

async function assertReady(address: RedisAddress): Promise<void> {
  if ((await ask(address, 'DBSIZE')).startsWith('-LOADING')) throw new Error('Redis is not ready.');
}

async function ask(address: RedisAddress, command: string): Promise<string> {
  const socket = connect(address);
  try {
    socket.write(`${command}\r\n`);
    const [answer] = await once(socket, 'data', { signal: AbortSignal.timeout(5000) });
    return String(answer);
  } finally {
    socket.destroy();
  }
}
