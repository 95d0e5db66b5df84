import type { Alert } from './alerts';

export const QUIET_TIME = 30_000;
export const MAX_EPISODES = 100;

/** An alert as it was raised, and for how long it held. */
export interface Episode extends Alert {
  readonly since: number;
  /** Absent while it holds. */
  readonly until?: number;
}

const same = (a: Alert, b: Alert): boolean => a.key === b.key && a.level === b.level;

/** The newest first. An alert that comes back within `QUIET_TIME` of its end continues its episode. */
export function remember(history: readonly Episode[], alerts: readonly Alert[], now: number): Episode[] {
  const continued = history.map((episode) => {
    const recent = now - (episode.until ?? now) < QUIET_TIME;
    const holds = recent && alerts.some((alert) => same(alert, episode));
    return { ...episode, until: holds ? undefined : (episode.until ?? now) };
  });
  const raised = alerts
    .filter((alert) => !continued.some((episode) => episode.until === undefined && same(alert, episode)))
    .map((alert): Episode => ({ ...alert, since: now }));
  // One that holds is never dropped, or the next poll would raise it again.
  return [...raised, ...continued].filter(({ until }, position) => position < MAX_EPISODES || until === undefined);
}
