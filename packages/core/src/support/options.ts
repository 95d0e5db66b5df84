import { inspect } from 'node:util';
import { closest, distance } from 'fastest-levenshtein';
import { ConfigurationError, type ScoutError } from '../contracts/errors';

/** What an option must be: a test, and the words for it in a message. */
export type Rule = readonly [test: (value: unknown) => boolean, expected: string];

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export const is = {
  boolean: [(value) => typeof value === 'boolean', 'true or false'],
  text: [(value) => typeof value === 'string' && value !== '', 'a string that is not empty'],
  texts: [(value) => Array.isArray(value) && value.every((item) => typeof item === 'string'), 'a list of strings'],
  list: [Array.isArray, 'a list'],
  positive: [(value) => Number.isSafeInteger(value) && (value as number) > 0, 'a whole number above 0'],
  natural: [(value) => Number.isSafeInteger(value) && (value as number) >= 0, 'a whole number, 0 or more'],
  function: [(value) => typeof value === 'function', 'a function'],
  signal: [(value) => typeof (value as Partial<AbortSignal> | null)?.aborted === 'boolean', 'an AbortSignal'],
  object: [isPlainObject, 'an object'],
  anything: [() => true, 'anything'],
} as const satisfies Record<string, Rule>;

export const between = (least: number, most: number): Rule => [
  (value) => Number.isSafeInteger(value) && (value as number) >= least && (value as number) <= most,
  `a whole number from ${least.toLocaleString('en-US')} to ${most.toLocaleString('en-US')}`,
];

/** Shows a value in a message: short, on one line, with control characters escaped. */
export function show(value: unknown): string {
  return inspect(value, { depth: 1, maxStringLength: 80, maxArrayLength: 5, breakLength: Infinity });
}

/** The known name of which `name` may be a misspelling. */
export function meant(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const nearest = closest(name, known);
  const near = distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(1, Math.ceil(name.length / 3));
  return near ? nearest : undefined;
}

/** Ends a message about an unknown name with the nearest known one, or else with all of them. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return 'There are none.';
  const nearest = meant(name, known);
  return nearest === undefined ? `Use one of: ${known.join(', ')}.` : `Did you mean '${nearest}'?`;
}

/** Refuses unknown options and values of the wrong kind. It never shows a string or an object, which may hold a key. */
export function checkOptions(
  owner: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
  Failure: new (message: string) => ScoutError = ConfigurationError,
): void {
  if (!isPlainObject(options)) throw new Failure(`${owner}: the options must be an object.`);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) throw new Failure(`${owner}: unknown option ${show(name)}. ${suggest(name, Object.keys(rules))}`);
    if (value === undefined || rule[0](value)) continue;
    const given = typeof value === 'number' || typeof value === 'boolean' || value === null ? `, not ${value}` : '';
    throw new Failure(`${owner}: the option '${name}' must be ${rule[1]}${given}.`);
  }
}
