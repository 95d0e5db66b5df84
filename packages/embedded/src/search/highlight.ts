import type { EngineHit, SearchDocument, SearchRequest, Segment } from '@scout/core';
import { valueOf } from '../storage/codec';
import { compounds, UNSPACED, WORD } from '../storage/words';
import type { Term } from './matcher';

/** As on Typesense: a snippet is cut from a text of 30 words or more, and has 4 words on each side of its match. */
const SNIPPET = { from: 30, around: 4 };

/** What `compounds` takes for one compound, found in text that is not folded. */
const RUN = new RegExp(`${UNSPACED.source}\\p{M}*|(?:(?!${UNSPACED.source})\\S)+`, 'gu');

type Span = readonly [start: number, end: number];

export function highlight(
  document: SearchDocument,
  terms: readonly Term[],
  { fields, snippet }: NonNullable<SearchRequest['highlight']>,
): EngineHit['highlights'] {
  return Object.fromEntries(
    fields.flatMap((field) => {
      const own = terms.filter((term) => term.fields?.includes(field) ?? true);
      const texts = [valueOf(document, field)].flat().filter((value) => typeof value === 'string');
      const values = texts.map((text) => segmentsOf(text, own, snippet)).filter((segments) => segments.length > 0);
      return values.length > 0 ? [[field, values] as const] : [];
    }),
  );
}

/** Gives none for a text without a match. */
function segmentsOf(text: string, terms: readonly Term[], snippet: boolean): Segment[] {
  const runs = spansOf(text, RUN, 0);
  const marks = runs.map(([start, end]) => {
    const words = spansOf(text.slice(start, end), WORD, start);
    const whole: Span = [words[0]?.[0] ?? start, words.at(-1)?.[1] ?? end];
    const apart = words.flatMap((word) => markOf(text, word, terms));
    const joined = words.length > 1 ? markOf(text, whole, terms) : [];
    return [...joined, ...apart];
  });
  const first = marks.findIndex((found) => found.length > 0);
  if (first < 0) return [];
  if (!snippet || runs.length < SNIPPET.from) return cut(text, [0, text.length], marks.flat());
  const [from, to] = [Math.max(0, first - SNIPPET.around), first + SNIPPET.around];
  return cut(text, [runs[from]?.[0] ?? 0, runs[to]?.[1] ?? text.length], marks.slice(from, to + 1).flat());
}

function spansOf(text: string, pattern: RegExp, offset: number): Span[] {
  return [...text.matchAll(pattern)].map(({ 0: found, index }) => [offset + index, offset + index + found.length]);
}

/** A word is marked whole, except that a prefix without typos marks only the letters that were typed. */
function markOf(text: string, [start, end]: Span, terms: readonly Term[]): Span[] {
  const folded = (to: number): string => compounds(text.slice(start, to)).flat().join('');
  const word = folded(end);
  const found = terms.filter((term) => (term.isPrefix ? word.startsWith(term.word) : word === term.word));
  if (found.length === 0) return [];
  const length = Math.max(...found.map((term) => (term.fields ? word : term.word).length));
  if (length === word.length) return [[start, end]];
  const letter = spansOf(text.slice(start, end), /\P{M}\p{M}*/gu, start).find(([, to]) => folded(to).length >= length);
  return [[start, letter?.[1] ?? end]];
}

/** Marks that touch or overlap make one segment. */
function cut(text: string, [start, end]: Span, marks: readonly Span[]): Segment[] {
  const segments: { text: string; match: boolean }[] = [];
  let at = start;
  const extend = (to: number, match: boolean): void => {
    if (to <= at) return;
    const last = segments.at(-1);
    if (last?.match === match) last.text += text.slice(at, to);
    else segments.push({ text: text.slice(at, to), match });
    at = to;
  };
  for (const [from, to] of marks) {
    extend(from, false);
    extend(to, true);
  }
  extend(end, false);
  return segments;
}
