import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { LOOPBACK } from './servers/process';

export interface TcpProxy {
  port: number;
  /** Resets every connection and refuses new ones until `mend`. It gives how many there were. */
  cut(): number;
  mend(): void;
  close(): Promise<void>;
}

/** Stands in front of a port on loopback, to cut its connections. */
export async function startTcpProxy(targetPort: number): Promise<TcpProxy> {
  const clients = new Set<Socket>();
  let isCut = false;

  const server = createServer({ noDelay: true }, (client) => {
    if (isCut) return void client.resetAndDestroy();
    const target = connect({ host: LOOPBACK, port: targetPort, noDelay: true });
    clients.add(client);
    client.pipe(target).pipe(client);
    client.on('error', () => target.destroy());
    target.on('error', () => client.destroy());
    client.on('close', () => {
      clients.delete(client);
      target.destroy();
    });
  });
  await once(server.listen(0, LOOPBACK), 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    cut() {
      isCut = true;
      const open = [...clients].filter((client) => !client.destroyed);
      // A socket that has begun to end cannot be reset.
      for (const client of open) {
        if (client.writableEnded) client.destroy();
        else client.resetAndDestroy();
      }
      return open.length;
    },
    mend: () => void (isCut = false),
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const client of clients) client.destroy();
      await closed;
    },
  };
}
