import type { Layout, StoredField } from '../storage/layout';

/** Modifier letters such as ʼ are left out, as Typesense folds them to punctuation. */
const WORD = String.raw`\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{N}`;
const HAS_WORD = new RegExp(`[${WORD}]`, 'u');
const OPENING_HYPHENS = new RegExp(String.raw`(?<![${WORD}\p{M}-])-+`, 'gu');

/**
 * The words of a user's text, without what Typesense would read as syntax: quotes make a phrase, a hyphen before a
 * word excludes it, and a star or a text of punctuation alone matches everything. With `field`, its own symbols
 * and separators count.
 */
export function wordsOf(layout: Layout, text: string, field?: StoredField): string[] {
  const { symbols_to_index: symbols = [], token_separators: separators = [] } = {
    ...layout.schema.typesense,
    ...field?.typesense,
  };
  let plain = text.toWellFormed().replaceAll('"', separators.includes('"') ? ' ' : '');
  if (!symbols.includes('-')) {
    // The tokenizer of any other language cuts a hyphen off as a token, wherever it stands.
    const isEnglish = [...layout.fields.values()].every(({ weight, locale }) => !weight || !locale || locale === 'en');
    plain = isEnglish && !separators.includes('-') ? plain.replace(OPENING_HYPHENS, '') : plain.replaceAll('-', ' ');
  }
  const isWord = (word: string): boolean =>
    HAS_WORD.test(word) || symbols.some((symbol) => symbol !== '*' && word.includes(symbol));
  const spaced = separators.reduce((rest, mark) => (symbols.includes(mark) ? rest : rest.replaceAll(mark, ' ')), plain);
  return spaced.split(/[\s\p{Cc}]+/u).filter(isWord);
}
