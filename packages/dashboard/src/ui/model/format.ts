const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const tenths = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });
const hundredths = new Intl.NumberFormat('en-US', { maximumFractionDigits: 2 });
const timeOfDay = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });
const dateAndTime = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

export type Format = (value: number) => string;

/** Stands for a value that is not known. */
export const UNKNOWN = '–';

export const count: Format = (value) => whole.format(value);
export const decimal: Format = (value) => (value < 1 ? hundredths : value < 100 ? tenths : whole).format(value);
export const percent: Format = (value) => `${tenths.format(value)}%`;
export const rate: Format = (value) => `${decimal(value)}/s`;
export const milliseconds: Format = (value) => `${decimal(value)} ms`;
export const clock: Format = (time) => timeOfDay.format(time);
export const moment: Format = (time) => dateAndTime.format(time);

export function bytes(value: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const power = Math.min(Math.floor(Math.log10(Math.max(value, 1)) / 3), units.length - 1);
  return `${decimal(value / 1000 ** power)} ${units[power]}`;
}

export function seconds(value: number): string {
  if (value < 120) return `${(value < 10 ? tenths : whole).format(value)} s`;
  if (value < 7200) return `${tenths.format(value / 60)} min`;
  return value < 172_800 ? `${tenths.format(value / 3600)} h` : `${tenths.format(value / 86_400)} d`;
}

export const known = (value: number | undefined, format: Format): string =>
  value === undefined ? UNKNOWN : format(value);

export const plural = (value: number, one: string, many = `${one}s`): string =>
  `${count(value)} ${value === 1 ? one : many}`;

export const hostOf = (url: string): string => url.replace(/^https?:\/\/|\/$/g, '');

/** Ends a message from elsewhere with a full stop, so that another sentence can follow. */
export const sentence = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);
