import { QueryError, type Filter, type Scalar } from '@scout/core';
import { show } from '@scout/core/internal';
import { wordsOf } from '../search/words';
import type { Layout, StoredField } from '../storage/layout';
import { checkFilterSyntax, OPENS_AREA } from './syntax';

/** What can be syntax between backticks. The tokenizer drops all of it, unless it is told otherwise. */
const UNQUOTABLE = /[`\\*"()[\]{}]/g;

/** A filter for documents whose field has all the words, or `false` for a text without any. */
export function wordsFilter(layout: Layout, field: StoredField, text: string, prefix: boolean): string | false {
  if (!field.type.startsWith('string')) {
    throw new QueryError(`${layout.name}: '${field.name}' is no string field, so it has no words to filter by.`);
  }
  const { symbols_to_index: symbols = [] } = { ...layout.schema.typesense, ...field.typesense };
  const plain = wordsOf(layout, text, field)
    .join(' ')
    .replace(UNQUOTABLE, (mark) => {
      if (!symbols.includes(mark)) return '';
      throw new QueryError(`${layout.name}: a word filter on '${field.name}' cannot hold the symbol ${show(mark)}.`);
    });
  return plain !== '' && `${field.name}:[\`${plain}${prefix ? '*' : ''}\`]`;
}

export function rawFilter(layout: Layout, { parts, values }: Extract<Filter, { op: 'raw' }>): string {
  if (parts.length !== values.length + 1 || parts.some((part) => values.length > 0 && part.split('`').length % 2 === 0))
    throw new QueryError(`${layout.name}: each value of a raw filter needs a placeholder, outside of any backticks.`);
  const written = values.map((value, at) => {
    if (typeof value !== 'object') return literal(layout, value);
    if (value.length === 0) throw new QueryError(`${layout.name}: a list in a raw filter cannot be empty.`);
    const items = value.map((item) => literal(layout, item)).join();
    return /[[(,]$/.test(parts[at]?.trimEnd() ?? '') ? items : `[${items}]`;
  });
  return checkFilterSyntax(layout.name, parts.map((part, at) => part + (written[at] ?? '')).join(''));
}

function literal(layout: Layout, value: Scalar): string {
  if (typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value)) return String(value);
  const problem = typeof value === 'string' ? problemWith(layout, value) : 'it is no finite number';
  if (!problem) return `\`${value}\``;
  throw new QueryError(
    `${layout.name}: ${show(value)} cannot be a value in a raw filter: ${problem}. ` +
      'A condition such as { field: value } takes any value.',
  );
}

function problemWith(layout: Layout, value: string): string | undefined {
  if (value.includes('`')) return 'Typesense cannot escape a backtick';
  if (value.endsWith('\\')) return 'a backslash at its end would escape the closing quote';
  if (value.trimEnd().endsWith('*')) return 'Typesense would read the * as a wildcard';
  if (/^".*"$/s.test(value.trim())) return 'Typesense would read the quotes as a phrase';
  if (OPENS_AREA.test(value)) return "Typesense would read ':(' as the start of a geo filter";
  if (!value.isWellFormed() || value.includes('\0')) return 'it is not valid text';
  return wordsOf(layout, value).length === 0 ? 'Typesense compares words, and it has none' : undefined;
}
