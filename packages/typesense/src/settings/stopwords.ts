import { wordsOf } from '../search/words';
import type { Layout } from '../storage/layout';

const fold = (word: string): string =>
  word
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

/**
 * The words of a text without the stopwords, unless it has no others. They are taken out here, because a search that
 * names a set of the server's fails until that set is written.
 */
export function withoutStopwords(layout: Layout, text: string): string {
  const stopwords = new Set(layout.schema.stopwords?.map(fold));
  const words = wordsOf(layout, text);
  const kept = words.filter((word) => !stopwords.has(fold(word)));
  return (kept.length > 0 ? kept : words).join(' ');
}
