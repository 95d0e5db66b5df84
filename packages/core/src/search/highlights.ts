import type { EngineHit, SearchRequest, Segment } from '../contracts/search';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { elementType } from '../mapping/values';
import { fieldError, fieldNamed, isHidden } from './fields';
import type { SearchState } from './state';
import type { Highlight, MarkedText } from './types';

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

const canHighlight = ({ schema }: FieldMapping): boolean =>
  schema.weight > 0 && schema.store && elementType(schema.type) === 'string';

export function highlightRequest(mapping: IndexMapping, { highlight, text }: SearchState): SearchRequest['highlight'] {
  if (!highlight) return undefined;
  // A hidden property is shown only when it is named.
  const standard = [...mapping.fields.values()].filter((field) => canHighlight(field) && !isHidden(field));
  const fields = highlight.fields?.map((name) => fieldNamed(mapping, name)) ?? standard;
  const wrong = fields.find((field) => !canHighlight(field));
  if (wrong) throw fieldError(mapping, wrong.name, 'only a stored string field with query: true can be highlighted.');
  return text && fields.length > 0
    ? { fields: fields.map(({ schema }) => schema.name), snippet: highlight.snippet ?? false }
    : undefined;
}

function mark(segments: readonly Segment[], tag: string): MarkedText {
  const pieces = segments.map(({ text, match }) => {
    const escaped = text.replace(/[&<>"']/g, (char) => ESCAPES[char] as string);
    return match ? `<${tag}>${escaped}</${tag}>` : escaped;
  });
  return { html: pieces.join(''), segments };
}

export function readHighlights(
  { fields }: IndexMapping,
  { highlight }: SearchState,
  { highlights }: EngineHit,
): Record<string, Highlight> {
  if (!highlight || !highlights) return {};
  const entries = [...fields.values()].flatMap(({ name, schema }) => {
    const matched = Object.hasOwn(highlights, schema.name) ? highlights[schema.name] : undefined;
    const values = (matched ?? []).map((segments) => mark(segments, highlight.tag ?? 'mark'));
    return values[0] ? [[name, { ...values[0], values }] as const] : [];
  });
  return Object.fromEntries(entries);
}
