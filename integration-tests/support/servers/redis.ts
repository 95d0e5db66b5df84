import { once } from 'node:events';
import { connect } from 'node:net';
import { findProgram, freePort, launch, LOOPBACK, makeFolder, removeFolder } from './process';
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

export async function startSharedRedis(): Promise<RunningServer<RedisAddress>> {
  const { host, port, dispose } = await startRedis([]);
  return { address: { host, port }, dispose };
}

async function assertReady(address: RedisAddress): Promise<void> {
  const socket = connect(address);
  try {
    socket.write('DBSIZE\r\n');
    const [answer] = await once(socket, 'data', { signal: AbortSignal.timeout(5000) });
    if (String(answer).startsWith('-LOADING')) throw new Error('Redis is not ready.');
  } finally {
    socket.destroy();
  }
}
