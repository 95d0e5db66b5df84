import { QueryError } from '../contracts/errors';
import type { Point } from '../contracts/filter';
import { MAX_HITS } from '../contracts/search';
import { between, checkOptions, is, isPlainObject, type Rule } from '../support/options';
import { MAX_TEXT_LENGTH } from './state';

const within = (value: unknown, most: number): boolean => typeof value === 'number' && Math.abs(value) <= most;
const isBound = (value: unknown): boolean =>
  value === null || ((typeof value === 'number' || value instanceof Date) && Number.isFinite(+value));
const isRange = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every(isBound) &&
  +(value[0] ?? -Infinity) <= +(value[1] ?? Infinity);

export const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && within(value[0], 90) && within(value[1], 180);

export const textRule: Rule = [
  (value) => typeof value === 'string' && value.length <= MAX_TEXT_LENGTH,
  `a string of at most ${MAX_TEXT_LENGTH} characters`,
];
export const pointRule: Rule = [isPoint, '[latitude, longitude], from -90 to 90 and from -180 to 180'];

const paging = { page: is.positive, perPage: between(1, MAX_HITS) };
const neighbours = {
  k: between(1, MAX_HITS),
  maxDistance: [Number.isFinite, 'a number'],
  alpha: [(value) => within(value, 1) && (value as number) >= 0, 'a number from 0 to 1'],
} satisfies Record<string, Rule>;

/** What each call of the search API takes. */
const RULES = {
  search: { text: textRule },
  limit: { limit: between(0, MAX_HITS) },
  offset: { offset: is.natural },
  maxHits: { maxHits: is.natural },
  throwAbove: { total: is.natural },
  within: { index: [(value) => typeof value === 'string' && /^\w[\w.~-]*$/.test(value), 'the name of an index'] },
  orderByDistance: { from: pointRule },
  facet: {
    limit: between(1, MAX_HITS),
    text: textRule,
    multiSelect: is.boolean,
    ranges: [
      (value) =>
        isPlainObject(value) && between(1, 40)[0](Object.keys(value).length) && Object.values(value).every(isRange),
      'from 1 to 40 ranges by label, such as { cheap: [null, 10], dear: [10, null] }',
    ],
  },
  highlight: {
    tag: [(value) => typeof value === 'string' && /^[a-z][a-z\d-]*$/i.test(value), "a tag's name, such as 'em'"],
    snippet: is.boolean,
  },
  nearest: {
    ...neighbours,
    vector: [(value) => Array.isArray(value) && value.length > 0 && value.every(Number.isFinite), 'a list of numbers'],
  },
  similarTo: neighbours,
  pin: { position: is.positive },
  curationTags: { tags: is.texts },
  options: { options: [(value) => isPlainObject(value) || typeof value === 'function', 'an object or a function'] },
  paginate: paging,
  groups: { ...paging, limit: between(1, 99) },
  cursor: { chunk: between(1, MAX_HITS) },
  documents: { select: is.texts, exclude: is.texts },
  multiSearch: { ...paging, union: is.boolean },
  searchKey: { where: is.object, expiresIn: is.positive },
  track: {
    event: [(value) => value === 'click' || value === 'conversion', "'click' or 'conversion'"],
    userId: [(value) => is.text[0](value) || Number.isSafeInteger(value), 'a string or a whole number'],
  },
  popularQueries: { limit: between(1, 250) },
  noHitQueries: { limit: between(1, 250) },
} satisfies Record<string, Record<string, Rule>>;

/** Checks the options of a call, and the arguments that it cannot do without. */
export function checkCall(call: keyof typeof RULES, options: unknown, required: Record<string, unknown> = {}): void {
  checkOptions(`${call}()`, options, RULES[call], QueryError);
  const given = Object.entries(required).map(([name, value]) => [name, value ?? null]);
  checkOptions(`${call}()`, Object.fromEntries(given), RULES[call], QueryError);
}
