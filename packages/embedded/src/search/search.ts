import type { EngineHit, IndexSchema, SearchRequest, SortKey } from '@scout/core';
import type { Connection } from '../sqlite/connection';
import { readDocument, type DocumentRow } from '../storage/documents';
import { tablesOf, type Generation } from '../storage/generation';
import { valueSlot, withCondition } from './filter';
import { compileMatch } from './match';

const BY_RELEVANCE: SortKey = { field: '_score', direction: 'desc', nulls: 'last' };

export function search(
  db: Connection,
  generation: Generation,
  index: IndexSchema,
  { text, filter, sort, distinct, offset, limit }: SearchRequest,
): { hits: EngineHit[]; total: number } {
  const tables = tablesOf(generation);
  const match = compileMatch(generation, index, text);
  if (text !== '' && !match) return { hits: [], total: 0 };

  const order = (sort.length > 0 ? sort : [BY_RELEVANCE]).flatMap((key) => {
    if (key.field !== '_score') return [orderByField(generation, index, key)];
    return match ? [`score ${key.direction === 'asc' ? 'ASC' : 'DESC'}`] : [];
  });
  const group = distinct && firstEntry(generation, valueSlot(generation, index, distinct, 'distinct'), 'value');
  const orderBy = [...order, ...(group && match ? ['score DESC'] : []), 'd.number'].join(', ');
  // CROSS JOIN keeps the text outermost. The other way round, FTS5 would run the query again for each document.
  const from = match
    ? `${tables.text}(?) t CROSS JOIN ${tables.documents} d ON d.number = +t.rowid AND t.rank MATCH ?`
    : `${tables.documents} d`;
  const values = match ? [match.query, match.rank] : [];

  return withCondition(db, generation, index, filter, (condition) => {
    const counted = group ? `DISTINCT ${group}` : '*';
    const total = db.value<number>(`SELECT count(${counted}) FROM ${from} WHERE ${condition}`, ...values);
    if (limit === 0 || offset >= total) return { hits: [], total };
    const matches = `${match ? '-t.rank' : 'NULL'} AS score FROM ${from} WHERE ${condition}`;
    const candidates = group ? firstOfEach(generation, matches, group, orderBy) : matches;
    const rows = db.all<DocumentRow & { score: number | null }>(
      `SELECT d.id, d.body, ${candidates} ORDER BY ${orderBy} LIMIT ? OFFSET ?`,
      ...values,
      Math.min(limit, total),
      offset,
    );
    const hits = rows.map((row) => ({ document: readDocument(index, row), ...(match && { score: row.score ?? 0 }) }));
    return { hits, total };
  });
}

/** Narrows `matches`, a SELECT from its score on, to the first of each group. Bodies are read only for those. */
function firstOfEach(generation: Generation, matches: string, group: string, orderBy: string): string {
  const places = `SELECT number, score, row_number() OVER (PARTITION BY grouped ORDER BY ${orderBy}) AS place
    FROM (SELECT d.number, ${group} AS grouped, ${matches}) d WHERE grouped IS NOT NULL`;
  return `score FROM (${places}) p CROSS JOIN ${tablesOf(generation).documents} d ON d.number = p.number WHERE place = 1`;
}

function firstEntry(generation: Generation, slot: number, column: string): string {
  return `(SELECT ${column} FROM ${tablesOf(generation).entries}
    WHERE document = d.number AND slot = ${slot} AND position = 0)`;
}

function orderByField(generation: Generation, index: IndexSchema, { field, direction, nulls }: SortKey): string {
  const value = firstEntry(generation, valueSlot(generation, index, field, 'sort'), 'coalesce(extra, value)');
  return `${value} ${direction === 'asc' ? 'ASC' : 'DESC'} NULLS ${nulls === 'first' ? 'FIRST' : 'LAST'}`;
}
