// The stored words come from here, so a change to this file is a change of the file format.

/** Latin, Greek and Cyrillic accents, Hebrew and Arabic points, and variation selectors. Other marks spell words. */
// eslint-disable-next-line no-misleading-character-class -- the marks are meant one by one
const ACCENT = /(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u1dc0-\u1dff\u20d0-\u20ff\ufe00-\ufe2f]/gu;

/** Letters that Unicode does not take apart. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};
const SPECIAL = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** Scripts written without spaces, in which each character counts as a word. */
export const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu;

export const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu;

/** Takes case and accents out of a text. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENT, '')
    .replace(SPECIAL, (letter) => PLAIN[letter] ?? letter)
    .normalize('NFC');
}

/** The folded words of a text. Those that only punctuation keeps apart, as in `Spider-Man`, form one compound. */
export function compounds(text: string): string[][] {
  // Unfolded, the sign would spell `tm` onto the word before it.
  const runs = fold(text.replace(/[™℠]/g, ' ')).replace(UNSPACED, ' $& ').split(/\s+/);
  return runs.map((run) => run.match(WORD) ?? []).filter((words) => words.length > 0);
}

/** What FTS5 indexes: the words, and then each compound joined, which is the form that Typesense indexes. */
export function indexedWords(text: string): string {
  const all = compounds(text);
  return [...all.flat(), ...all.filter((words) => words.length > 1).map((words) => words.join(''))].join(' ');
}
