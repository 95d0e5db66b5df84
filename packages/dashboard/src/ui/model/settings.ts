import { count, milliseconds, percent, seconds, type Format } from './format';

export type Measure = 'cpu' | 'memory' | 'disk' | 'searchLatency' | 'pendingWrites' | 'lag';

/** A value above one of these raises an alert of that colour. */
export interface Threshold {
  readonly amber: number;
  readonly red: number;
}

export type Thresholds = Readonly<Record<Measure, Threshold>>;

export const THEMES = ['system', 'light', 'dark'] as const;

export interface Settings {
  /** Seconds between polls. */
  readonly interval: number;
  readonly theme: (typeof THEMES)[number];
  readonly thresholds: Thresholds;
}

export const MEASURES: Record<Measure, { label: string; unit: string; format: Format; max?: number }> = {
  cpu: { label: 'CPU', unit: '%', format: percent, max: 100 },
  memory: { label: 'Memory', unit: '%', format: percent, max: 100 },
  disk: { label: 'Disk', unit: '%', format: percent, max: 100 },
  searchLatency: { label: 'Search latency', unit: 'ms', format: milliseconds },
  pendingWrites: { label: 'Pending writes', unit: '', format: count },
  lag: { label: 'Queue lag', unit: 's', format: seconds },
};

export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[];

export const DEFAULTS: Settings = {
  interval: 5,
  theme: 'system',
  thresholds: {
    cpu: { amber: 70, red: 90 },
    memory: { amber: 80, red: 95 },
    disk: { amber: 80, red: 95 },
    searchLatency: { amber: 100, red: 500 },
    pendingWrites: { amber: 10, red: 100 },
    lag: { amber: 30, red: 300 },
  },
};

const VERSION = 1;

const within = (value: unknown, min: number, max = Number.MAX_VALUE): boolean =>
  typeof value === 'number' && value >= min && value <= max;

/** What is wrong, by the name of the field: `interval`, or such as `cpu.red`. */
export function faultsOf({ interval, thresholds }: Settings): Map<string, string> {
  const faults = new Map<string, string>();
  if (!within(interval, 1, 300)) faults.set('interval', 'Enter a number of seconds from 1 to 300.');
  for (const name of MEASURE_NAMES) {
    const { max } = MEASURES[name];
    const { amber, red } = thresholds[name];
    const range = max ? `Enter a number from 0 to ${max}.` : 'Enter a number, 0 or more.';
    if (!within(amber, 0, max)) faults.set(`${name}.amber`, range);
    if (!within(red, 0, max)) faults.set(`${name}.red`, range);
    else if (within(amber, 0, max) && red < amber) faults.set(`${name}.red`, `Enter at least the warning's ${amber}.`);
  }
  return faults;
}

export const serialize = (settings: Settings): string => JSON.stringify({ version: VERSION, ...settings });

/** Anything but valid settings of this version gives the defaults. */
export function parse(text: string | null): Settings {
  try {
    const { version, interval, theme, thresholds } = JSON.parse(text ?? '') as Settings & { version: unknown };
    const settings = { interval, theme, thresholds };
    return version === VERSION && THEMES.includes(theme) && faultsOf(settings).size === 0 ? settings : DEFAULTS;
  } catch {
    return DEFAULTS;
  }
}
