import { immediate, type OpenQueue, type Queue, type QueueContext, type Worker } from '@scout/core';

function open(worker: Worker, context: QueueContext): OpenQueue {
  const committed = immediate().open(worker, context);
  return {
    push: (jobs) => committed.push(jobs),
    drain: (signal) => committed.drain(signal),
    counts: committed.counts?.bind(committed),
    parked: committed.parked,
    close: () => committed.close(),
    // A transaction has one connection, and so one batch at a time.
    stage: (jobs, transaction) =>
      immediate({ concurrency: 1 })
        .open(
          { run: (batch) => worker.run(batch, { transaction }), report: (...args) => worker.report(...args) },
          context,
        )
        .push(jobs),
  };
}

/** As `immediate()`, and a write inside a transaction waits for the index too. */
export const stagingQueue: Queue = { open };
