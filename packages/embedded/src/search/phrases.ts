import type { IndexSchema } from '@scout/core';
import { compounds } from '../storage/words';

/** A word of the text. It has several parts when punctuation divides it. */
export interface Word {
  readonly parts: readonly string[];
  readonly isPrefix: boolean;
}

/** Words that follow each other in the text, and the phrases that may stand for them. */
export interface Phrase {
  readonly words: readonly Word[];
  readonly synonyms: readonly (readonly Word[])[];
}

interface Lexicon {
  readonly stopwords: ReadonlySet<string>;
  readonly synonyms: ReadonlyMap<string, Word[][]>;
  /** The most words in a key of `synonyms`. */
  readonly longest: number;
}

const lexicons = new WeakMap<IndexSchema, Lexicon>();

/** A text in the form in which settings are compared with it. */
export const normalise = (text: string): string => keyOf(wordsOf(text));

const keyOf = (words: readonly Word[]): string => words.map(({ parts }) => parts.join('')).join(' ');

const wordsOf = (text: string): Word[] => compounds(text).map((parts) => ({ parts, isPrefix: false }));

/** Takes the stopwords out of a text and divides the rest. The longest phrase that has synonyms is taken first. */
export function phrasesOf(index: IndexSchema, text: string): Phrase[] {
  const { stopwords, synonyms, longest } = lexiconOf(index);
  const all = wordsOf(text);
  const telling = all.filter((word) => !stopwords.has(keyOf([word])));
  const words = (telling.length > 0 ? telling : all).map((word, at, { length }) => ({
    ...word,
    isPrefix: at === length - 1,
  }));
  const phrases: Phrase[] = [];
  for (let at = 0; at < words.length;) {
    const taken = words.slice(at, at + longest);
    while (taken.length > 1 && !synonyms.has(keyOf(taken))) taken.pop();
    phrases.push({ words: taken, synonyms: synonyms.get(keyOf(taken)) ?? [] });
    at += taken.length;
  }
  return phrases;
}

function lexiconOf(index: IndexSchema): Lexicon {
  const known = lexicons.get(index);
  if (known) return known;
  const synonyms = new Map<string, Word[][]>();
  let longest = 1;
  for (const rule of index.synonyms ?? []) {
    const members = rule.synonyms.map(wordsOf).filter((words) => words.length > 0);
    for (const source of rule.root === undefined ? members : [wordsOf(rule.root)]) {
      const key = keyOf(source);
      synonyms.set(key, [...(synonyms.get(key) ?? []), ...members.filter((member) => member !== source)]);
      longest = Math.max(longest, source.length);
    }
  }
  const stopwords = new Set(index.stopwords?.flatMap((text) => normalise(text).split(' ')));
  const lexicon = { stopwords, synonyms, longest };
  lexicons.set(index, lexicon);
  return lexicon;
}
