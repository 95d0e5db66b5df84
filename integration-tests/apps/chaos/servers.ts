import { startProxy, type Proxy } from '../../support/proxy';
import { startRedis, type PrivateRedis } from '../../support/redis';
import { startTypesenseCluster, type TypesenseCluster } from '../../support/servers/typesense-cluster';
import { startTcpProxy, type TcpProxy } from '../../support/tcp-proxy';
import { startTypesense, typesenseServer, type PrivateTypesense } from '../../support/typesense';
import type { FaultKind } from './faults';
import type { Site, Wiring } from './site';

export interface Servers {
  wiring: Wiring;
  /** Every Typesense node, without the proxy. */
  urls: string[];
  typesense?: PrivateTypesense;
  cluster?: TypesenseCluster;
  /** Before a single Typesense. */
  proxy?: Proxy;
  /** Before the database. */
  wire?: TcpProxy;
  redis?: PrivateRedis;
}

const LEASE = 1500;
const TIMEOUT = 2500;

/** Starts what these faults need. Only a Typesense that is never stopped is the shared one. */
export async function startServersFor(site: Site, faults: FaultKind[]): Promise<Servers> {
  async function startIf<T extends { dispose(): unknown } | { close(): unknown }>(
    needed: boolean,
    start: () => Promise<T>,
  ): Promise<T | undefined> {
    if (!needed) return undefined;
    const server = await start();
    site.defer(() => ('dispose' in server ? server.dispose() : server.close()));
    return server;
  }

  const cluster = await startIf(faults.includes('leader lost'), startTypesenseCluster);
  const typesense = await startIf(faults.includes('Typesense restarted'), startTypesense);
  const single = typesense ?? typesenseServer();
  const urls = cluster?.nodes.map(({ url }) => url) ?? [single.url];
  const proxy = await startIf(!cluster, () => startProxy(single.url));
  const wire = await startIf(faults.includes('database cut'), () => startTcpProxy(site.databasePort!));
  const redis = await startIf(site.setup.queue === 'bullmq', () => startRedis());

  const wiring = {
    engine: { nodes: proxy ? [proxy.url] : urls, apiKey: (cluster ?? single).apiKey, timeout: TIMEOUT },
    redis: redis && { host: redis.host, port: redis.port },
    databasePort: wire?.port,
    lease: LEASE,
  };
  return { wiring, urls, typesense, cluster, proxy, wire, redis };
}
