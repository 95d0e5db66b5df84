import { ConfigurationError, toError } from '../contracts/errors';
import type {
  AnalyticsSettings,
  Curation,
  IndexSettings,
  Synonym,
  TrackedEvent,
  TypoSettings,
} from '../contracts/settings';
import { between, checkOptions, is, isPlainObject, type Rule } from '../support/options';

/** A primary key, or a value of the index's custom `key`. */
type RowKey = string | number | bigint | Date | readonly unknown[];

export interface CurationOptions {
  /** The text of the searches that it is for. */
  query: string;
  /** `exact` by default. */
  match?: 'exact' | 'contains';
  /** Makes it apply only to a search that names one of these by `curationTags`. */
  tags?: readonly string[];
  /** The rows to put first, in this order. */
  pin?: readonly RowKey[];
  hide?: readonly RowKey[];
}

export interface AnalyticsOptions {
  /** Records what people search for. A number is how many queries to keep; `true` is 1,000. */
  popular?: boolean | number;
  /** The same for the searches that find nothing. */
  noHits?: boolean | number;
  /** Integer fields by name, with what each kind of event adds to them. */
  counters?: Record<string, Partial<Record<TrackedEvent, number>>>;
}

/** The options of an index that tune its relevance. */
export interface RelevanceOptions {
  /** `false` forgives no typos. */
  typos?: false | TypoSettings;
  /** Lists of words or phrases that find each other, or one-way as `{ root, synonyms }`. */
  synonyms?: readonly (readonly string[] | Synonym)[];
  stopwords?: readonly string[];
  curations?: readonly CurationOptions[];
  analytics?: AnalyticsOptions;
}

const isWords = (value: unknown, least = 0): value is string[] =>
  Array.isArray(value) &&
  value.length >= least &&
  value.every((word) => typeof word === 'string' && /[\p{L}\p{N}]/u.test(word));

export const CURATION_TAG = /^[\w-]+$/;

const isTypos = (value: unknown): boolean => value === 0 || value === 1 || value === 2;

export const fieldTyposRule: Rule = [(value) => value === false || isTypos(value), '0, 1, 2 or false'];

export const RELEVANCE_RULES: Record<keyof RelevanceOptions, Rule> = {
  typos: [(value) => value === false || isPlainObject(value), 'false, or an object such as { max: 1 }'],
  synonyms: is.list,
  stopwords: [(value) => isWords(value) && !value.some((word) => /\s/.test(word)), 'a list of single words'],
  curations: is.list,
  analytics: is.object,
};

const TYPOS: Record<keyof TypoSettings, Rule> = {
  max: [isTypos, '0, 1 or 2'],
  minLengthForOne: is.positive,
  minLengthForTwo: is.positive,
};

const CURATION: Record<keyof CurationOptions, Rule> = {
  query: [(value) => isWords([value]), 'text with a word'],
  match: [(value) => value === 'exact' || value === 'contains', "'exact' or 'contains'"],
  tags: [
    (value) => isWords(value) && value.every((tag) => CURATION_TAG.test(tag)),
    "a list of tags made of letters, digits, '_' and '-'",
  ],
  pin: is.list,
  hide: is.list,
};

const recording: Rule = [
  (value) => is.boolean[0](value) || is.positive[0](value),
  'true, false or the number of queries to keep',
];
const weight = between(1, 65_535);

function synonym(owner: string, given: unknown): Synonym {
  const { root, synonyms, ...rest } = isPlainObject(given) ? given : { root: undefined, synonyms: given };
  if (Object.keys(rest).length === 0) {
    if (root === undefined && isWords(synonyms, 2)) return { synonyms };
    if (isWords([root]) && isWords(synonyms, 1)) return { root: root as string, synonyms };
  }
  throw new ConfigurationError(`${owner}: give a list of two or more words, or { root, synonyms } for one way.`);
}

function curation(owner: string, given: CurationOptions, documentId: (row: unknown) => string): Curation {
  checkOptions(owner, given, CURATION);
  const { query, match = 'exact', tags = [], pin = [], hide = [] } = given;
  if (!query || pin.length + hide.length === 0)
    throw new ConfigurationError(`${owner}: a curation needs 'query', and rows to 'pin' or 'hide'.`);
  try {
    return { query, match, tags, pin: pin.map(documentId), hide: hide.map(documentId) };
  } catch (error) {
    throw new ConfigurationError(`${owner}: ${toError(error).message}`);
  }
}

function analytics(owner: string, given: AnalyticsOptions): AnalyticsSettings {
  checkOptions(owner, given, { popular: recording, noHits: recording, counters: is.object });
  const kept = (option: boolean | number | undefined): number | undefined =>
    option === true ? 1000 : option || undefined;
  const counters = Object.entries(given.counters ?? {}).map(([field, weights]) => {
    checkOptions(`${owner}, counter '${field}'`, weights, { click: weight, conversion: weight });
    if (weights.click ?? weights.conversion) return { field, weights };
    throw new ConfigurationError(
      `${owner}: the counter '${field}' counts nothing. Give it a weight, such as { click: 1 }.`,
    );
  });
  return { popular: kept(given.popular), noHits: kept(given.noHits), counters };
}

/** Checks an index's relevance options, and resolves them into what engines take. */
export function resolveSettings(
  entity: string,
  options: RelevanceOptions & { split?: unknown },
  documentId: (row: unknown) => string,
): IndexSettings {
  const { typos, synonyms, stopwords, curations } = options;
  if (typos) checkOptions(`${entity} (typos)`, typos, TYPOS);
  if (options.split && (curations?.length || options.analytics?.counters)) {
    throw new ConfigurationError(
      `${entity}: curations and counters need one document for a row. Remove them, or 'split'.`,
    );
  }
  return {
    ...(typos !== undefined && { typos: typos || { max: 0 } }),
    ...(synonyms && { synonyms: synonyms.map((given, at) => synonym(`${entity} (synonyms[${at}])`, given)) }),
    ...(stopwords && { stopwords }),
    ...(curations && {
      curations: curations.map((given, at) => curation(`${entity} (curations[${at}])`, given, documentId)),
    }),
    ...(options.analytics && { analytics: analytics(`${entity} (analytics)`, options.analytics) }),
  };
}
