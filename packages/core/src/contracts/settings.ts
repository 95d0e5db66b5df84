/** How many typos a word of the text may have. They are forgiven only when nothing matches without them. */
export interface TypoSettings {
  /** 2 by default. A field's own `typos` takes its place. */
  readonly max?: 0 | 1 | 2;
  /** The shortest word that may have one typo: 4 letters by default. */
  readonly minLengthForOne?: number;
  /** The shortest word that may have two: 7 letters by default. */
  readonly minLengthForTwo?: number;
}

/** Words or phrases that find each other. With `root` it is one-way: the root finds them, and they do not find it. */
export interface Synonym {
  readonly root?: string;
  readonly synonyms: readonly string[];
}

/** Pins and hides documents for the searches whose text is, or contains, `query`. */
export interface Curation {
  readonly query: string;
  readonly match: 'exact' | 'contains';
  /** When there are any, it applies only to a search that names one of them. */
  readonly tags: readonly string[];
  /** Document ids, for the positions from 1 on. */
  readonly pin: readonly string[];
  readonly hide: readonly string[];
}

export type TrackedEvent = 'click' | 'conversion';

export interface AnalyticsSettings {
  /** How many popular queries to keep. None are recorded when absent. */
  readonly popular?: number;
  /** How many queries without hits to keep. None are recorded when absent. */
  readonly noHits?: number;
  /** Fields that events add their weights to. They are in the index's fields, never in a document that core sends, and `upsert` keeps them. */
  readonly counters: readonly {
    readonly field: string;
    readonly weights: Readonly<Partial<Record<TrackedEvent, number>>>;
  }[];
}

/** The relevance and analytics of an index. They hold from its creation on, and `create` brings them up to date. */
export interface IndexSettings {
  readonly typos?: TypoSettings;
  readonly synonyms?: readonly Synonym[];
  /** Left out of the text of a search, unless it has no other word. */
  readonly stopwords?: readonly string[];
  readonly curations?: readonly Curation[];
  readonly analytics?: AnalyticsSettings;
}
