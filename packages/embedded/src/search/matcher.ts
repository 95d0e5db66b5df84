import { textColumns } from '../storage/generation';
import { phrasesOf, type Phrase, type Word } from './phrases';
import { Vocabulary } from './vocabulary';
import type { Workspace } from './workspace';

/** Longer words are codes rather than spellings, and would cost too much to correct. */
const LONGEST_CORRECTED = 50;

/** A word that a query looks for. */
export interface Term {
  readonly word: string;
  readonly isPrefix: boolean;
  /** For a correction, the fields that allow its typos. */
  readonly fields?: readonly string[];
}

export interface Match {
  /** An FTS5 query. Of the user's text it holds only letters, digits and marks, and those in quotes. */
  readonly query: string;
  /** An FTS5 rank function. In this form it takes more weights than a SQL function can. */
  readonly rank: string;
  readonly terms: readonly Term[];
}

/** Compiles the text of one search. */
export class Matcher {
  readonly #space: Workspace;
  readonly #phrases: readonly Phrase[];
  readonly #columns: readonly { field: string; column: string; weight: number; typos: number }[];
  readonly #corrections = new Map<string, string[]>();
  #vocabulary: Vocabulary | undefined;

  constructor(space: Workspace, text: string) {
    const { index, generation } = space;
    this.#space = space;
    this.#phrases = phrasesOf(index, text);
    this.#columns = textColumns(generation).map((slot) => {
      const { weight = 0, typos = index.typos?.max ?? 2 } = index.fields.find(({ name }) => name === slot.field) ?? {};
      // A column without a weight allows less than no typo, and so is never searched.
      return { ...slot, weight, typos: weight > 0 ? typos : -1 };
    });
  }

  /**
   * Ever more forgiving queries: the text as it is, then with unknown words corrected, then with one and with two typos
   * in any word. There are none when the text has no word, or no field has a weight.
   */
  *attempts(): Iterable<Match> {
    if (this.#phrases.length === 0 || this.#allowing(0).length === 0) return;
    let before: string | undefined;
    for (const leeway of [undefined, 0, 1, 2]) {
      const match = this.#compile(leeway);
      if (match.query !== before) yield match;
      before = match.query;
    }
  }

  #compile(leeway: number | undefined): Match {
    const terms: Term[] = [];
    const term = (word: string, isPrefix: boolean, fields?: readonly string[]): string => {
      terms.push({ word, isPrefix, fields });
      // A whole word matches both halves, and so ranks above a longer one.
      return isPrefix ? `("${word}" OR "${word}"*)` : `"${word}"`;
    };
    const exact = ({ parts, isPrefix }: Word): string => {
      const apart = parts.map((part, at) => term(part, isPrefix && at === parts.length - 1));
      return join('OR', [term(parts.join(''), isPrefix), join('AND', apart)]);
    };
    const corrected = (word: Word): string[] =>
      (leeway === undefined ? [] : this.#correct(word, leeway)).map(({ typos, words }) => {
        const fields = this.#allowing(typos).map(({ field }) => field);
        return this.#inColumns(
          typos,
          join(
            'OR',
            words.map((other) => term(other, word.isPrefix, fields)),
          ),
        );
      });
    const phrases = this.#phrases.map(({ words, synonyms }) => {
      const own = join(
        'AND',
        words.map((word) => join('OR', [exact(word), ...corrected(word)])),
      );
      return join('OR', [own, ...synonyms.map((synonym) => join('AND', synonym.map(exact)))]);
    });
    const rank = `bm25(${this.#columns.map(({ weight }) => weight).join(', ')})`;
    return { query: this.#inColumns(0, join('AND', phrases)), rank, terms };
  }

  /** The corrections with up to `leeway` typos or, for a word that has none so near, its nearest. */
  #correct({ parts, isPrefix }: Word, leeway: number): { typos: number; words: string[] }[] {
    const word = parts.join('');
    const { length } = [...word];
    const { minLengthForOne = 4, minLengthForTwo = 7 } = this.#space.index.typos ?? {};
    const most = length > LONGEST_CORRECTED || length < minLengthForOne ? 0 : length < minLengthForTwo ? 1 : 2;
    const found = [];
    // A word must keep a letter, or it would be the start of every word.
    for (let typos = 1; typos <= Math.min(most, length - 1) && this.#allowing(typos).length > 0; typos++) {
      const nearer = this.#near(word, typos - 1, isPrefix);
      if (typos > leeway && nearer.length > 0) break;
      const words = this.#near(word, typos, isPrefix).filter((other) => !nearer.includes(other));
      if (words.length > 0) found.push({ typos, words });
    }
    return found;
  }

  #near(word: string, typos: number, isPrefix: boolean): string[] {
    const key = `${word} ${typos} ${isPrefix}`;
    this.#vocabulary ??= new Vocabulary(this.#space);
    const words = this.#corrections.get(key) ?? this.#vocabulary.near(word, typos, isPrefix);
    this.#corrections.set(key, words);
    return words;
  }

  #allowing(typos: number): { field: string; column: string }[] {
    return this.#columns.filter((column) => column.typos >= typos);
  }

  #inColumns(typos: number, query: string): string {
    const columns = this.#allowing(typos).map(({ column }) => column);
    return `({${columns.join(' ')}}: (${query}))`;
  }
}

function join(operator: 'AND' | 'OR', queries: readonly string[]): string {
  const distinct = [...new Set(queries)];
  return distinct.length === 1 ? distinct.join('') : `(${distinct.join(` ${operator} `)})`;
}
