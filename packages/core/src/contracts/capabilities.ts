/**
 * What an engine can do beyond storing documents. Core refuses, by name, a call that needs one that is not declared. It
 * warns of a mapping that does, and of a text search that will find less for the lack of one.
 */
export const CAPABILITIES = {
  text: 'Text search with weights',
  prefix: 'The last word as a prefix',
  accents: 'Accent folding',
  typos: 'Typo tolerance',
  infix: 'Matches inside a word',
  stemming: 'Stemming',
  synonyms: 'Synonyms',
  stopwords: 'Stopwords',
  curations: 'Curations',
  pins: 'Pinned hits',
  filter: 'Exact filters',
  wordFilter: '`$words` and `$prefix`',
  rawFilter: 'Raw filter strings',
  joins: 'Filters on a referenced index',
  sort: 'Sorting',
  distinct: 'One hit for each row of a split index',
  facets: 'Facets',
  highlights: 'Highlights',
  groups: 'Grouping',
  geoRadius: '`$radius` and sorting by distance',
  geoPolygon: '`$polygon`',
  vectors: 'Nearest and similar',
  hybrid: 'Hybrid search',
  union: 'Union ranking',
  analytics: 'Popular queries, no-hit queries and counters',
  searchKeys: 'Keys for browsers',
  nativeOptions: 'Native parameters',
} as const;

export type Capability = keyof typeof CAPABILITIES;

/** Names a missing capability in a message. */
export const lackOf = (engine: { name: string }, capability: Capability): string =>
  `the engine '${engine.name}' lacks the capability '${capability}' (${CAPABILITIES[capability]})`;
