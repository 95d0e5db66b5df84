import { compounds, indexedWords } from '../storage/words';
import type { Workspace } from './workspace';

const BATCH = 2000;

/** A test of whether a value has each word of `text`, by the rules of a search without typos. */
export function wordTest(text: string, isPrefix: boolean): (value: string) => boolean {
  const wanted = compounds(text);
  return (value) => {
    const words = ` ${indexedWords(value)} `;
    const has = (word: string, isStart: boolean): boolean => words.includes(isStart ? ` ${word}` : ` ${word} `);
    const holds = (parts: readonly string[], isLast: boolean): boolean =>
      has(parts.join(''), isLast) || parts.every((part, at) => has(part, isLast && at === parts.length - 1));
    return wanted.length > 0 && wanted.every((parts, at) => holds(parts, isPrefix && at === wanted.length - 1));
  };
}

/** The documents whose field has the words. It reads every value, which spares each write a second full-text index. */
export function havingWords(space: Workspace, field: string, text: string, isPrefix: boolean): number[] {
  const { documents, entries } = space.tables;
  const test = wordTest(text, isPrefix);
  // Strings are stored as JSON, so commas between them make the inside of a JSON list.
  const sql = `SELECT number, (SELECT group_concat(value) FROM ${entries}
      WHERE document = number AND slot = ${space.field(field, 'filter').slot} AND +value >= '') AS strings
    FROM ${documents} WHERE number > ? ORDER BY number LIMIT ${BATCH}`;
  const found: number[] = [];
  for (let after: number | undefined = 0; after !== undefined;) {
    const rows: { number: number; strings: string | null }[] = space.db.all(sql, after);
    for (const { number, strings } of rows) {
      if (strings && test((JSON.parse(`[${strings}]`) as string[]).join(' '))) found.push(number);
    }
    after = rows[BATCH - 1]?.number;
  }
  return found;
}
