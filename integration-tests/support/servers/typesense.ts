import { randomUUID } from 'node:crypto';
import { userInfo } from 'node:os';
import { findProgram, freePort, launch, LOOPBACK, makeFolder, removeFolder, run, succeeds } from './process';
import type { Launch } from './process';
import type { RunningServer, TypesenseAddress } from './shared';
import { typesenseFromPypi } from './typesense-wheel';

const IMAGE = 'typesense/typesense:30.2';

export interface PrivateTypesense {
  url: string;
  apiKey: string;
  /** Ends the process, as a crash would. The port and the data are kept for `start`. */
  stop(): Promise<void>;
  start(): Promise<void>;
  /** Ends the process and removes its data. */
  dispose(): Promise<void>;
}

/** Starts a server that belongs to the caller alone. */
export async function startTypesense(): Promise<PrivateTypesense> {
  const binary = await findBinary();
  const [port, peeringPort] = await Promise.all([freePort(), freePort()]);
  const server = { url: `http://${LOOPBACK}:${port}`, apiKey: randomUUID() };
  const folder = makeFolder('typesense');

  const { uid, gid } = userInfo();
  const common = [`--api-key=${server.apiKey}`, `--api-port=${port}`, `--peering-address=${LOOPBACK}`];
  // As variables, which a server that does not know them passes over.
  const features = (data: string) => ({
    TYPESENSE_ENABLE_SEARCH_ANALYTICS: 'TRUE',
    TYPESENSE_ANALYTICS_DIR: `${data}/analytics`,
    TYPESENSE_ANALYTICS_FLUSH_INTERVAL: '60',
  });
  const container = [
    ...Object.entries(features('/data')).map(([name, value]) => `--env=${name}=${value}`),
    '--rm',
    `--user=${uid}:${gid}`,
    `--publish=${LOOPBACK}:${port}:${port}`,
    `--volume=${folder}:/data`,
  ];
  const local = [`--data-dir=${folder}`, `--api-address=${LOOPBACK}`, `--peering-port=${peeringPort}`];
  // Docker's client passes TERM on to the container, and could not pass on KILL.
  const how: Launch = binary
    ? {
        command: binary,
        args: [...common, ...local],
        options: { env: { ...process.env, ...features(folder) } },
        signal: 'KILL',
      }
    : { command: 'docker', args: ['run', ...container, IMAGE, ...common, '--data-dir=/data'], signal: 'TERM' };

  let end: (() => Promise<void>) | undefined;
  const start = async () => {
    end ??= await launch(how, () => assertReady(server));
  };
  const stop = async () => {
    await end?.();
    end = undefined;
  };
  const dispose = () => stop().then(() => removeFolder(folder));
  await start().catch((error: unknown) => dispose().then(() => Promise.reject(error)));
  return { ...server, start, stop, dispose };
}

export async function startSharedTypesense(): Promise<RunningServer<TypesenseAddress>> {
  const { TYPESENSE_URL, TYPESENSE_API_KEY } = process.env;
  if (TYPESENSE_URL && !TYPESENSE_API_KEY) throw new Error('TYPESENSE_URL is set, so set TYPESENSE_API_KEY too.');
  const { url, apiKey, dispose } =
    TYPESENSE_URL && TYPESENSE_API_KEY
      ? { url: TYPESENSE_URL.replace(/\/$/, ''), apiKey: TYPESENSE_API_KEY, dispose: async () => {} }
      : await startTypesense();
  const { version } = await get<{ version: string }>({ url, apiKey }, '/debug');
  return { address: { url, apiKey, version }, dispose };
}

/** Gives the binary to run, or nothing where Docker is to run the server. */
async function findBinary(): Promise<string | undefined> {
  return installedBinary() ?? ((await dockerHasImage()) ? undefined : typesenseFromPypi());
}

export const installedBinary = (): string | undefined => process.env.TYPESENSE_BIN || findProgram('typesense-server');

async function dockerHasImage(): Promise<boolean> {
  const docker = (timeout: number, ...args: string[]) => succeeds(run('docker', args, { timeout }));
  if (!(await docker(5000, 'version'))) return false;
  return (await docker(5000, 'image', 'inspect', IMAGE)) || docker(300_000, 'pull', IMAGE);
}

type Access = Pick<TypesenseAddress, 'url' | 'apiKey'>;

async function assertReady(server: Access): Promise<void> {
  const { ok } = await get<{ ok: boolean }>(server, '/health');
  // After a restart the server is healthy while it still replays its log.
  const status = await get<{ state: string; queued_writes: number }>(server, '/status');
  if (!ok || status.state !== 'LEADER' || status.queued_writes > 0) throw new Error('Typesense is not ready.');
}

export async function get<Answer>({ url, apiKey }: Access, path: string): Promise<Answer> {
  const headers = { 'x-typesense-api-key': apiKey, connection: 'close' };
  const response = await fetch(url + path, { headers, signal: AbortSignal.timeout(5000) });
  if (!response.ok) throw new Error(`Typesense answered ${response.status} to GET ${path}.`);
  return (await response.json()) as Answer;
}
