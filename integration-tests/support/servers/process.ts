import { execFile, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const LOOPBACK = '127.0.0.1';
const START_TIMEOUT = 120_000;

export const run = promisify(execFile);

export const succeeds = (attempt: Promise<unknown>): Promise<boolean> =>
  attempt.then(
    () => true,
    () => false,
  );

export const makeFolder = (name: string): string => mkdtempSync(path.join(tmpdir(), `scout-${name}-`));

export const removeFolder = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

export function findProgram(name: string, moreFolders: string[] = []): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(path.delimiter), ...moreFolders];
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export interface Launch {
  command: string;
  args: string[];
  options?: SpawnOptions;
  /** The signal that ends the server soonest, without its `SIG`. */
  signal: 'KILL' | 'QUIT' | 'TERM';
}

/** Starts a server, waits until `probe` stops throwing, and gives the function that ends it. */
export async function launch(
  { command, args, options, signal }: Launch,
  probe: () => Promise<unknown>,
): Promise<() => Promise<void>> {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  await once(child, 'spawn');
  let log = '';
  for (const output of [child.stdout, child.stderr]) output.on('data', (text) => (log = (log + text).slice(-4000)));

  // Its input closes without a line only if this process dies first, so a killed run leaves no server behind.
  const watchdog = spawn('sh', ['-c', 'read _ || kill -s "$0" "$1"', signal, String(child.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  let alive = true;
  const exited = once(child, 'exit').then(async () => {
    alive = false;
    watchdog.stdin.end('\n');
    await once(watchdog, 'exit');
  });
  const stop = async () => {
    child.kill(`SIG${signal}`);
    await exited;
  };

  const deadline = Date.now() + START_TIMEOUT;
  while (!(await succeeds(probe()))) {
    if (!alive || Date.now() > deadline) {
      await stop();
      throw new Error(`${command} did not start. The end of its output:\n${log}`);
    }
    await sleep(100);
  }
  return stop;
}
