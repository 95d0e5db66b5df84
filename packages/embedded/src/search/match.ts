import type { IndexSchema } from '@scout/core';
import { textColumns, type Generation } from '../storage/generation';
import { compounds } from './words';

export interface Match {
  /** An FTS5 query. Of the user's text it holds only letters, digits and marks, and those in quotes. */
  readonly query: string;
  /** An FTS5 rank function. In this form it takes more weights than a SQL function can. */
  readonly rank: string;
}

/** Gives nothing when the text cannot match: it has no word, or no field has a weight. */
export function compileMatch(generation: Generation, index: IndexSchema, text: string): Match | undefined {
  const columns = textColumns(generation).map(({ field, column }) => ({
    column,
    weight: index.fields.find(({ name }) => name === field)?.weight ?? 0,
  }));
  const searched = columns.filter(({ weight }) => weight > 0).map(({ column }) => column);
  const terms = compounds(text).map((words, at, all) => compileCompound(words, at === all.length - 1));
  if (searched.length === 0 || terms.length === 0) return undefined;
  return {
    query: `{${searched.join(' ')}}: (${[...new Set(terms)].join(' AND ')})`,
    rank: `bm25(${columns.map(({ weight }) => weight).join(', ')})`,
  };
}

function compileCompound(words: readonly string[], isPrefix: boolean): string {
  const joined = compileWord(words.join(''), isPrefix);
  if (words.length === 1) return joined;
  const apart = words.map((word, at) => compileWord(word, isPrefix && at === words.length - 1));
  return `(${joined} OR (${[...new Set(apart)].join(' AND ')}))`;
}

function compileWord(word: string, isPrefix: boolean): string {
  // A whole word matches both halves, and so ranks above a longer one.
  return isPrefix ? `("${word}" OR "${word}"*)` : `"${word}"`;
}
