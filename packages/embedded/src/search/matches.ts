import type { Filter } from '@scout/core';
import type { Curated } from './curation';
import { compileFilter } from './filter';
import type { Matcher, Term } from './matcher';
import type { Workspace } from './workspace';

export interface Matches {
  /** A query of the `number`, `id` and `score` of each match. It holds until the next `findMatches`. */
  readonly sql: string;
  readonly terms: readonly Term[];
}

/** The documents that pass the filter, are not hidden, and match the text or are pinned. Empty text has no matcher. */
export function findMatches(
  space: Workspace,
  matcher: Matcher | undefined,
  { pins, hidden }: Curated,
  filter: Filter | undefined,
): Matches {
  const { db, tables } = space;
  const filters: Filter[] = filter ? [filter] : [];
  if (hidden.length > 0) filters.push({ op: 'notIn', field: 'id', values: hidden });
  const condition = compileFilter(space, { op: 'and', filters });
  if (!matcher)
    return { sql: `SELECT d.number, d.id, NULL AS score FROM ${tables.documents} d WHERE ${condition}`, terms: [] };

  db.run('DELETE FROM temp.found');
  let terms: readonly Term[] = [];
  for (const attempt of matcher.attempts()) {
    // CROSS JOIN keeps the text outermost. The other way round, FTS5 would run the query again for each document.
    db.run(
      `INSERT INTO temp.found SELECT d.number, -t.rank FROM ${tables.text}(?) t
       CROSS JOIN ${tables.documents} d ON d.number = +t.rowid AND t.rank MATCH ? WHERE ${condition}`,
      attempt.query,
      attempt.rank,
    );
    terms = attempt.terms;
    if (db.value('SELECT EXISTS (SELECT 1 FROM temp.found)')) break;
  }
  if (pins.length > 0) {
    db.run(
      `INSERT OR IGNORE INTO temp.found SELECT number, 0 FROM ${tables.documents} d WHERE ${isPinned(space, pins)} AND ${condition}`,
    );
  }
  return { sql: `SELECT number, id, score FROM temp.found CROSS JOIN ${tables.documents} USING (number)`, terms };
}

/** SQL that holds when the document `d` is among the pins. */
export function isPinned(space: Workspace, pins: Curated['pins']): string {
  return compileFilter(space, { op: 'in', field: 'id', values: pins.map(({ id }) => id) });
}
