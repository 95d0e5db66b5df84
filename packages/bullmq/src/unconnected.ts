import { ConfigurationError, type OpenQueue } from '@scout/core';

/** The queue of a config that was loaded without its connection, as for a migration or a build. Only its use fails. */
export function unconnectedQueue(): OpenQueue {
  const refuse = (): Promise<never> =>
    Promise.reject(
      new ConfigurationError(
        "bullmq(): the option 'connection' has no value. Set the environment variable that it comes from.",
      ),
    );
  return {
    push: refuse,
    drain: refuse,
    work: refuse,
    counts: refuse,
    parked: { list: refuse, retry: refuse, clear: refuse },
    settle: () => Promise.resolve(),
    close: () => Promise.resolve(),
  };
}
