import { Scout } from 'mikro-orm-scout';
import { bullmq } from 'mikro-orm-scout/bullmq';
import { embedded } from 'mikro-orm-scout/embedded';
import { outbox } from 'mikro-orm-scout/outbox';
import { typesense } from 'mikro-orm-scout/typesense';
import { entities, indexes } from './entities.mjs';

const { connection, engine, queue, prefix } = JSON.parse(process.env.LIBRARY);

const engines = { typesense, embedded: () => embedded({ path: `${prefix}search.db` }) };
const queues = { memory: () => undefined, outbox, bullmq: () => bullmq({ connection: process.env.REDIS_URL }) };

/** Without an engine it is the bare application. */
export const settings = {
  ...connection,
  entities,
  pool: { min: 0, max: 20 },
  extensions: engine ? [Scout.with({ engine: engines[engine](), queue: queues[queue](), indexes, prefix })] : [],
};
