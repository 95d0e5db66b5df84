import { defineCommand } from '../command';
import { print } from '../terminal/output';

export const work = defineCommand({
  usage: 'scout:work',
  description: 'Deliver queued changes until stopped',
  options: {
    concurrency: { type: 'number', requiresArg: true, describe: 'Batches in flight at once (2 by default)' },
    drain: { type: 'boolean', describe: 'Deliver what is queued now, then exit' },
  },

  async run({ scout, signal }, { concurrency, drain }) {
    // A worker that is stopped from the start checks its options and its queue.
    await scout.work({ concurrency, signal: AbortSignal.abort() });
    if (drain) {
      // On a signal, closing the ORM finishes the batch in hand.
      const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
      if (!signal.aborted) await Promise.race([scout.drain(), stopped]);
    } else {
      print('Waiting for changes. Ctrl-C or SIGTERM stops the worker.');
      await scout.work({ concurrency, signal });
    }
    print(signal.aborted ? 'Stopped.' : 'The queue is drained.');
  },
});
