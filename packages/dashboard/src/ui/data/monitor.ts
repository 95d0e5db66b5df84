import type { Failures, Reading } from '../../api';
import { assess, type Alert } from '../model/alerts';
import { remember, type Episode } from '../model/history';
import { trackCluster, type TrackedCluster } from '../model/nodes';
import { trackOverview, type TrackedOverview } from '../model/sync';
import { call } from './client';
import { Feed } from './feed';
import { settings } from './preferences';
import { Store } from './store';

/** A chart draws no line over a longer silence. */
const maxGap = (): number => 2000 * settings.value.interval + 5000;

export const underWay = ({ value, error }: Reading<unknown>): boolean => value === undefined && !error;

export const overview = new Feed<TrackedOverview>(
  async (previous) => trackOverview(previous, await call('GET api/overview'), Date.now(), maxGap()),
  ({ queue, indexes }) => underWay(queue) || indexes.some(({ rows, state }) => underWay(rows) || underWay(state)),
);

export const cluster = new Feed<TrackedCluster>(async (previous) =>
  trackCluster(previous, await call('GET api/cluster'), Date.now(), maxGap()),
);

/** Polled only while the rows are shown. */
export const failures = new Feed<Failures>(() => call('GET api/failures'));

export const alerts = new Store<readonly Alert[]>([]);
export const history = new Store<readonly Episode[]>([]);

function reassess(): void {
  const facts = {
    error: overview.value.error ?? cluster.value.error,
    overview: overview.value.value,
    cluster: cluster.value.value,
  };
  alerts.set(assess(facts, settings.value.thresholds));
  history.set(remember(history.value, alerts.value, Date.now()));
}

export function startMonitor(): void {
  for (const store of [overview, cluster, settings]) store.subscribe(reassess);
  overview.subscribe(() => (overview.value.value?.cluster ? cluster.start() : cluster.stop()));
  overview.start();
}
