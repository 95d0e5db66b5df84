import type { QueueView } from '../../api';
import { hostOf, plural, sentence } from './format';
import type { TrackedCluster, TrackedNode } from './nodes';
import { MEASURES, type Measure, type Threshold, type Thresholds } from './settings';
import type { TrackedIndex, TrackedOverview } from './sync';

export type Level = 'green' | 'amber' | 'red';

export interface Alert {
  /** The same for as long as the cause is. */
  readonly key: string;
  readonly level: 'amber' | 'red';
  readonly title: string;
  /** What was seen, and what to do. A command is between backticks. */
  readonly detail: string;
  /** The view that tells more, and what to show in it. */
  readonly place?: readonly [view: 'indexes' | 'queue' | 'cluster', subject?: string];
}

export interface Facts {
  /** Why the last poll of the dashboard's own server failed. */
  readonly error?: string;
  readonly overview?: TrackedOverview;
  readonly cluster?: TrackedCluster;
}

const ADVICE: Record<Measure, string> = {
  cpu: 'Look for a costly endpoint, or add cores.',
  memory: 'Drop collections that are no longer used, or add memory.',
  disk: 'Free some space before the node refuses writes.',
  searchLatency: 'Look at the latency by endpoint.',
  pendingWrites: 'Writes arrive faster than the node applies them.',
  lag: 'Check that the engine is up, and that `scout:work` runs where the queue needs it.',
};

export const levelOf = (value: number, { amber, red }: Threshold): Level =>
  value > red ? 'red' : value > amber ? 'amber' : 'green';

export const worst = (alerts: readonly Alert[]): Level =>
  alerts.some(({ level }) => level === 'red') ? 'red' : alerts.length > 0 ? 'amber' : 'green';

type Finding = Omit<Alert, 'place'>;

const amber = (key: string, title: string, detail: string): Finding => ({ key, level: 'amber', title, detail });
const red = (key: string, title: string, detail: string): Finding => ({ key, level: 'red', title, detail });

const placed = (findings: Iterable<Finding>, ...place: NonNullable<Alert['place']>): Alert[] =>
  [...findings].map((finding) => ({ ...finding, key: [...place, finding.key].join(' '), place }));

function* measured(name: Measure, value: number | undefined, thresholds: Thresholds, where = ''): Iterable<Finding> {
  if (value === undefined) return;
  const level = levelOf(value, thresholds[name]);
  if (level === 'green') return;
  const { label, format } = MEASURES[name];
  const detail = `${format(value)} is above ${format(thresholds[name][level])}. ${ADVICE[name]}`;
  yield { key: name, level, title: `${label} is high${where}`, detail };
}

function* ofNode({ url, health, problems, stale, values }: TrackedNode, thresholds: Thresholds): Iterable<Finding> {
  const host = hostOf(url);
  const said = problems.map(sentence).join(' ');
  if (health !== 'ok')
    yield red('health', `Node ${host} is ${health}`, `Check its process and its log. ${said}`.trim());
  else if (said) yield amber('problems', `Node ${host} does not tell everything`, said);
  if (stale) return;
  for (const name of ['cpu', 'memory', 'disk', 'searchLatency', 'pendingWrites'] as const)
    yield* measured(name, values[name], thresholds, ` on ${host}`);
}

function* ofQueue({ value, error }: QueueView, thresholds: Thresholds): Iterable<Finding> {
  if (error) yield red('error', 'The queue cannot be read', sentence(error));
  else yield* measured('lag', value && value.oldestAge / 1000, thresholds);
  if (value?.failures)
    yield amber(
      'failures',
      `${plural(value.failures, 'row')} failed to sync`,
      'Read the reasons, mend the cause, and retry.',
    );
}

function* ofIndex({ name, rows, state, surplus }: TrackedIndex): Iterable<Finding> {
  if (state.error) yield red('state', `Index ${name} cannot be read`, sentence(state.error));
  if (rows.error) yield amber('rows', `The rows of ${name} cannot be counted`, sentence(rows.error));
  if (!state.value) return;
  const { schemaState, changes, rebuild } = state.value;
  if (rebuild?.running) return;
  if (rebuild)
    yield amber('rebuild', `The rebuild of ${name} was interrupted`, 'Run `scout:rebuild --resume` to go on with it.');
  if (schemaState === 'missing') {
    yield red('missing', `Index ${name} does not exist`, 'Run `scout:import` to create and fill it.');
  } else if (schemaState === 'incomplete') {
    const detail = 'It has not been filled since it was created, so searches come up short. Run `scout:migrate`.';
    yield red('incomplete', `Index ${name} is incomplete`, detail);
  } else if (schemaState === 'outdated') {
    const detail = `It has ${plural(changes.length, 'difference')} from the mapping. Run \`scout:migrate\`.`;
    yield amber('drift', `The schema of ${name} has drifted`, detail);
  }
  if (surplus !== 0 && schemaState !== 'missing' && schemaState !== 'incomplete') {
    const title = `Index ${name} has ${plural(Math.abs(surplus), 'document')} too ${surplus < 0 ? 'few' : 'many'}`;
    yield amber('count', title, 'The queue holds nothing for it. Run `scout:verify` to find the rows that differ.');
  }
}

/** All that is wrong, the red first. */
export function assess({ error, overview, cluster }: Facts, thresholds: Thresholds): Alert[] {
  const alerts: Alert[] = [
    ...(error ? [red('server', 'The dashboard gets no data', sentence(error))] : []),
    ...(cluster?.errors ?? []).flatMap(({ engine, error }, position) =>
      placed([red(`engine ${position}`, `The nodes of ${engine} cannot be listed`, sentence(error))], 'cluster'),
    ),
    ...(cluster?.nodes ?? []).flatMap((node) => placed(ofNode(node, thresholds), 'cluster', node.url)),
    ...(overview ? placed(ofQueue(overview.queue, thresholds), 'queue') : []),
    ...(overview?.indexes ?? []).flatMap((index) => placed(ofIndex(index), 'indexes', index.name)),
  ];
  return alerts.sort((a, b) => Number(b.level === 'red') - Number(a.level === 'red'));
}
