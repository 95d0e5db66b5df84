import { once } from 'node:events';
import { defineCommand } from '../command';
import { print } from '../terminal/output';

export const dashboard = defineCommand({
  usage: 'scout:dashboard',
  description: 'Serve a page that shows the indexes, the queue and the cluster',
  options: {
    port: { type: 'number', requiresArg: true, describe: 'The port (8109 by default; 0 takes a free one)' },
    host: { type: 'string', requiresArg: true, describe: 'The address (127.0.0.1 by default)' },
    token: {
      type: 'string',
      requiresArg: true,
      describe: 'What viewers must enter, needed beyond loopback (SCOUT_DASHBOARD_TOKEN by default)',
    },
    unscoped: { type: 'boolean', describe: "Let the playground lift an index's scope" },
  },

  async run({ em, signal }, { port = 8109, host = '127.0.0.1', unscoped = false, ...args }) {
    const token = args.token ?? (process.env.SCOUT_DASHBOARD_TOKEN || undefined);
    const { serve } = await import('../../../dashboard/src/serve');
    const server = await serve(em, { port, host, token, unscoped });
    print(`The dashboard is at ${server.url}${token ? ' and asks for the token' : ''}`);
    if (!signal.aborted) await once(signal, 'abort');
    await server.close();
    print('Stopped.');
  },
});
