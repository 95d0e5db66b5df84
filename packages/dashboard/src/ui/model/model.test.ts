import { assess } from './alerts';
import { MAX_EPISODES, remember } from './history';
import { trackCluster } from './nodes';
import { append, MAX_SAMPLES } from './samples';
import { DEFAULTS, parse, serialize } from './settings';
import { trackOverview } from './sync';

const GAP = 15_000;
const share = (percent) => ({ used: percent, total: 100 });
const node = (more = {}) => ({ url: 'http://a:1', health: 'ok', problems: [], memory: share(1), ...more });
const poll = (previous, at, more) => trackCluster(previous, { engines: [{ nodes: [node(more)] }] }, at, GAP);
const alertsOf = (facts) => assess(facts, DEFAULTS.thresholds).map(({ level, title }) => `${level}: ${title}`);

const idle = { depth: 0, oldestAge: 0, failures: 0 };
const overview = ({ rows = 5, rowsAge = 0, documents = 5, queue = idle, comparable = true, ...state } = {}) => ({
  queue: { value: queue },
  indexes: [
    {
      name: 'book',
      comparable,
      queue,
      rows: { value: rows, age: rowsAge },
      state: { value: { documents, schemaState: 'current', changes: [], ...state }, age: 0 },
    },
  ],
});
const after = (...polls) => ({
  overview: polls.reduce((last, more, at) => trackOverview(last, overview(more), at * 5000, GAP), undefined),
});

describe('alerts', () => {
  test.each([
    ['CPU', 70, 90, (value) => ({ cpuPercent: value })],
    ['Memory', 80, 95, (value) => ({ memory: share(value) })],
    ['Disk', 80, 95, (value) => ({ disk: share(value) })],
    ['Search latency', 100, 500, (value) => ({ searchLatency: value })],
    ['Pending writes', 10, 100, (value) => ({ pendingWrites: value })],
  ])('%s is amber above %i and red above %i', (_name, amber, red, report) => {
    const levels = [amber, amber + 1, red, red + 1].map((value) =>
      assess({ cluster: poll(undefined, 0, report(value)) }, DEFAULTS.thresholds).map(({ level }) => level),
    );
    expect(levels).toEqual([[], ['amber'], ['amber'], ['red']]);
  });

  test.each([
    [{ queue: { ...idle, oldestAge: 30_000 } }, []],
    [{ queue: { ...idle, oldestAge: 31_000 } }, ['amber: Queue lag is high']],
    [
      { queue: { ...idle, oldestAge: 301_000, failures: 1 } },
      ['red: Queue lag is high', 'amber: 1 row failed to sync'],
    ],
    [{ schemaState: 'missing' }, ['red: Index book does not exist']],
    [{ schemaState: 'incomplete' }, ['red: Index book is incomplete']],
    [{ schemaState: 'outdated' }, ['amber: The schema of book has drifted']],
    [{ schemaState: 'outdated', rebuild: { running: true } }, []],
    [{ rebuild: { running: false } }, ['amber: The rebuild of book was interrupted']],
  ])('%j gives %j', (state, expected) => expect(alertsOf(after(state))).toEqual(expected));

  test('counts differ only if the documents stood still before and after the rows were counted', () => {
    const short = { documents: 3, rowsAge: 1000 };
    expect(alertsOf(after(short, short))).toEqual(['amber: Index book has 2 documents too few']);
    expect(alertsOf(after(short))).toEqual([]);
    expect(alertsOf(after({}, short))).toEqual([]);
    expect(alertsOf(after(short, { ...short, rowsAge: 60_000 }))).toEqual([]);
    expect(alertsOf(after(short, { ...short, queue: { ...idle, depth: 2 } }))).toEqual([]);
    expect(alertsOf(after(short, { ...short, comparable: false }))).toEqual([]);
  });
});

describe('the history', () => {
  const cpu = { key: 'cpu', level: 'amber' };
  const run = (...polls) => polls.reduce((history, [at, ...alerts]) => remember(history, alerts, at * 1000), []);
  const spans = (history) => history.map(({ level, since, until }) => [level, since / 1000, until && until / 1000]);

  test('does not repeat an alert that holds, or that returns within 30 s', () => {
    expect(spans(run([0, cpu], [100, cpu], [105], [134, cpu], [140]))).toEqual([['amber', 0, 140]]);
  });

  test('has a new entry after 30 s, and for a new level', () => {
    expect(spans(run([0, cpu], [5], [35, cpu], [40, { ...cpu, level: 'red' }]))).toEqual([
      ['red', 40, undefined],
      ['amber', 35, 40],
      ['amber', 0, 5],
    ]);
  });

  test('is bounded, and keeps what still holds', () => {
    const history = run(...Array.from({ length: 300 }, (_, at) => [at, cpu, { ...cpu, key: at }]));
    expect(history).toHaveLength(MAX_EPISODES + 1);
    expect(history.at(-1)).toMatchObject({ key: 'cpu', since: 0 });
  });
});

describe('a node', () => {
  test('that drops keeps its values as stale, and is one alert', () => {
    const up = poll(undefined, 0, { cpuPercent: 99 });
    const down = poll(up, 5000, { health: 'unreachable', memory: undefined });
    expect(down.nodes).toMatchObject([
      { stale: true, values: { at: 0, cpu: 99 }, samples: [{ cpu: 99 }, { cpu: undefined }] },
    ]);
    expect(alertsOf({ cluster: down })).toEqual(['red: Node a:1 is unreachable']);
    expect(poll(down, 10_000, { cpuPercent: 1 }).nodes).toMatchObject([{ stale: false, values: { cpu: 1 } }]);
  });

  test('has network rates from its totals, and none over a restart', () => {
    const first = poll(undefined, 0, { network: { received: 1000, sent: 1000 } });
    const [{ values }] = poll(first, 2000, { network: { received: 5000, sent: 10 } }).nodes;
    expect(values).toMatchObject({ received: 2000, sent: undefined });
  });
});

test('a chart is bounded, and has a gap where nothing was polled', () => {
  const times = [...Array(1000).keys(), 1000 + GAP];
  const samples = times.reduce((all, at) => append(all, { at, depth: 1 }, GAP), []);
  expect(samples).toHaveLength(MAX_SAMPLES);
  expect(samples.slice(-3).map(({ depth }) => depth)).toEqual([1, undefined, 1]);
});

describe('stored settings', () => {
  const thresholds = Object.fromEntries(
    ['cpu', 'memory', 'disk', 'searchLatency', 'pendingWrites', 'lag'].map((name) => [name, { amber: 1, red: 2 }]),
  );
  const own = { interval: 2, theme: 'dark', thresholds };

  test('are format 1', () => {
    expect(JSON.parse(serialize(own))).toEqual({ version: 1, ...own });
    expect(parse(JSON.stringify({ version: 1, ...own }))).toEqual(own);
  });

  test.each([
    null,
    '',
    '{',
    'null',
    '{"version":1}',
    ...[{ version: 2 }, { interval: 0 }, { thresholds: {} }].map((wrong) =>
      JSON.stringify({ version: 1, ...own, ...wrong }),
    ),
  ])('that are unusable give the defaults (%#)', (text) => expect(parse(text)).toBe(DEFAULTS));
});
