import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, launch, LOOPBACK, makeFolder, removeFolder, succeeds } from './process';
import { get, installedBinary } from './typesense';
import { typesenseFromPypi } from './typesense-wheel';

const SIZE = 3;
const PATIENCE = 120_000;

export interface ClusterNode {
  url: string;
  /** Ends the process, as a crash would. The ports and the data are kept for `start`. */
  stop(): Promise<void>;
  /** Resolves when the node listens, which is before it has joined. */
  start(): Promise<void>;
}

export interface TypesenseCluster {
  apiKey: string;
  nodes: ClusterNode[];
  /** Waits until a node leads, and gives it. */
  leader(): Promise<ClusterNode>;
  /** Waits until all nodes are healthy and have applied the same log. */
  settled(): Promise<void>;
  dispose(): Promise<void>;
}

interface Status {
  state: string;
  committed_index: number;
  queued_writes: number;
}

/** Starts three nodes on loopback that belong to the caller alone. Containers could not reach each other there. */
export async function startTypesenseCluster(): Promise<TypesenseCluster> {
  const command = installedBinary() ?? (await typesenseFromPypi());
  const apiKey = randomUUID();
  const folder = makeFolder('cluster');
  const free = await Promise.all(Array.from({ length: 2 * SIZE }, freePort));
  const ports = free.slice(0, SIZE).map((api, at) => ({ api, peering: free[SIZE + at] }));
  const members = path.join(folder, 'nodes');
  writeFileSync(members, ports.map(({ api, peering }) => `${LOOPBACK}:${peering}:${api}`).join());

  const nodes = ports.map(({ api, peering }): ClusterNode => {
    const url = `http://${LOOPBACK}:${api}`;
    const data = path.join(folder, String(api));
    mkdirSync(data);
    const args = [
      ...[`--api-key=${apiKey}`, `--data-dir=${data}`, `--nodes=${members}`],
      ...[`--api-address=${LOOPBACK}`, `--api-port=${api}`],
      ...[`--peering-address=${LOOPBACK}`, `--peering-port=${peering}`],
    ];
    const listens = async () => (await fetch(`${url}/health`, { signal: AbortSignal.timeout(5000) })).text();
    let end: (() => Promise<void>) | undefined;
    return {
      url,
      async start() {
        end ??= await launch({ command, args, signal: 'KILL' }, listens);
      },
      async stop() {
        await end?.();
        end = undefined;
      },
    };
  });

  const status = ({ url }: ClusterNode) => get<Status>({ url, apiKey }, '/status').catch(() => undefined);
  const healthy = ({ url }: ClusterNode) => succeeds(get({ url, apiKey }, '/health'));

  const leader = () =>
    poll('elected no leader', async () => {
      const all = await Promise.all(nodes.map(status));
      return nodes[all.findIndex((one) => one?.state === 'LEADER')];
    });

  const settled = async () => {
    await poll('did not settle', async () => {
      const all = await Promise.all(nodes.map(status));
      const head = all.find((one) => one?.state === 'LEADER')?.committed_index;
      const level = all.every((one) => one && one.committed_index === head && one.queued_writes === 0);
      return level && (await Promise.all(nodes.map(healthy))).every(Boolean);
    });
  };

  const dispose = async () => {
    await Promise.all(nodes.map((node) => node.stop()));
    removeFolder(folder);
  };

  try {
    for (const node of nodes) await node.start();
    await settled();
  } catch (error) {
    await dispose();
    throw error;
  }
  return { apiKey, nodes, leader, settled, dispose };
}

async function poll<T>(failure: string, look: () => Promise<T | false | undefined>): Promise<T> {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(100)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`The Typesense cluster ${failure}.`);
}
