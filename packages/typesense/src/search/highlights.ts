import { randomUUID } from 'node:crypto';
import type { EngineHit, SearchDocument, SearchRequest, Segment } from '@scout/core';
import { toArray } from '@scout/core/internal';
import { fieldFor, type Layout } from '../storage/layout';
import type { Parameters } from './parameters';

export interface Highlighting {
  readonly fields: readonly string[];
  readonly snippet: boolean;
  /** Stands before and after each match. It is new for every search, so no stored text holds it. */
  readonly tag: string;
}

/** How much a snippet keeps, in UTF-16 units, before it looks for the end of a word. */
const [BEFORE, AFTER] = [50, 110];
const graphemes = new Intl.Segmenter();

export function highlightingOf(layout: Layout, { highlight }: SearchRequest): Highlighting | undefined {
  for (const name of highlight?.fields ?? []) fieldFor(layout, name, 'a field of text search', ({ weight }) => weight);
  return highlight?.fields.length ? { ...highlight, tag: `<${randomUUID()}>` } : undefined;
}

/** Whole values are asked for: the server's snippet is around its best match, and cannot be checked against the text. */
export function highlightParameters({ fields, tag }: Highlighting): Parameters {
  return {
    highlight_fields: fields.join(),
    highlight_full_fields: fields.join(),
    highlight_start_tag: tag,
    highlight_end_tag: tag,
    enable_highlight_v1: false,
  };
}

export function readHighlights(
  { fields, snippet, tag }: Highlighting,
  marked: Record<string, unknown>,
  document: SearchDocument,
): EngineHit['highlights'] {
  const entries = fields.flatMap((name) => {
    const stored = toArray<unknown>(document[name]);
    const values = toArray(marked[name] as { value?: unknown } | undefined).flatMap((item, at) => {
      const text = stored[at];
      if (typeof item?.value !== 'string' || typeof text !== 'string') return [];
      const segments = segmentsOf(text, item.value.split(tag));
      return segments.some(({ match }) => match) ? [snippet ? shorten(segments) : segments] : [];
    });
    return values.length > 0 ? [[name, values] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** Every second piece is a match. The server decomposes Korean text, so there the pieces are only measured. */
function segmentsOf(text: string, pieces: readonly string[]): Segment[] {
  const isSame = pieces.join('') === text;
  const segments: Segment[] = [];
  const letters = isSame ? [] : [...text];
  let [next, ahead] = [0, 0];
  for (const [at, piece] of pieces.entries()) {
    let own = isSame ? piece : '';
    for (ahead += piece.length; next < letters.length && (ahead > 0 || at === pieces.length - 1); next++) {
      own += letters[next];
      ahead -= (letters[next] as string).normalize('NFKD').length;
    }
    if (own) segments.push({ text: own, match: at % 2 === 1 });
  }
  return segments;
}

function shorten(segments: readonly Segment[]): Segment[] {
  const text = segments.map((segment) => segment.text).join('');
  const first = segments.findIndex(({ match }) => match);
  const start = segments.slice(0, first).reduce((sum, segment) => sum + segment.text.length, 0);
  const end = start + (segments[first]?.text.length ?? 0);
  const from = start <= BEFORE ? 0 : cutAt(text, start - BEFORE, 1);
  const to = end + AFTER >= text.length ? text.length : cutAt(text, end + AFTER, 0);
  let offset = 0;
  return segments.flatMap(({ text: whole, match }) => {
    const part = whole.slice(Math.max(0, from - offset), Math.max(0, to - offset));
    offset += whole.length;
    return part ? { text: part, match } : [];
  });
}

/** The next space, or in text that has none nearby the start of the character. */
function cutAt(text: string, position: number, skip: 0 | 1): number {
  const space = text.slice(position, position + 30).search(/\s/);
  return space < 0 ? (graphemes.segment(text).containing(position)?.index ?? position) : position + space + skip;
}
