import { backoff, pause, toError } from '@scout/core/internal';
import type { Connection } from '../connection/connection';
import { Refusal } from '../errors';
import type { Layout } from './layout';

const ATTEMPTS = 5;

/**
 * Takes the creation of a referring collection out of the log that a restart replays. A replay runs it beside the writes
 * of the referenced collection, and refuses those that meet it half made. The index works without the snapshot, so its
 * lack is a warning. A cluster is not asked: its leader puts off a snapshot while a follower recovers, and would not
 * put off this one.
 */
export async function snapshotReferences(connection: Connection, { name, schema }: Layout): Promise<void> {
  if (!schema.references?.length) return;
  const obstacle = connection.isCluster ? 'A cluster is not asked for one.' : await takeSnapshot(connection);
  if (obstacle === undefined) return;
  process.emitWarning(
    `The index '${name}' has a new collection with references. Until the next snapshot, a restart of Typesense can ` +
      `lose documents that it refers to. ${obstacle} Send POST /operations/snapshot to each node, once all are healthy.`,
    { code: 'SCOUT_NO_SNAPSHOT' },
  );
}

/** Gives what kept it from being taken, if anything. */
async function takeSnapshot(connection: Connection): Promise<string | undefined> {
  for (let attempt = 1; ; attempt++) {
    try {
      await connection.json({ action: 'take a snapshot', method: 'post', path: '/operations/snapshot' });
      return undefined;
    } catch (error) {
      const status = error instanceof Refusal ? error.status : undefined;
      if (status === 401) return 'The API key lacks the action operations/snapshot:create.';
      // One that is under way may have begun before the creation.
      if (status !== 409 || attempt === ATTEMPTS) return toError(error).message.replace(/\.?$/, '.');
      await pause(backoff(attempt));
    }
  }
}
