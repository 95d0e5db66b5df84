import type { FacetRange, FacetRequest, FacetResult, FacetStats, FieldType } from '@scout/core';
import { decodeValue, readable } from '../storage/codec';
import { wordTest } from './word-filter';
import type { Workspace } from './workspace';

type Counts = Omit<FacetResult, 'stats'>;

export function countFacet(space: Workspace, matches: string, facet: FacetRequest): FacetResult {
  const { slot, type } = space.field(facet.field, 'facet');
  const values = `SELECT ${type.endsWith('[]') ? 'DISTINCT' : ''} document, +value AS value FROM (${matches}) d
    CROSS JOIN ${space.tables.entries} ON document = d.number AND slot = ${slot} WHERE +value IS NOT NULL`;
  // SQLite puts text above every number, and a document from an older mapping may hold text here.
  const numbers = `SELECT * FROM (${values}) WHERE value < ''`;
  const counts = facet.ranges ? countRanges(space, numbers, facet.ranges) : countValues(space, values, type, facet);
  const stats = /^(int|float)/.test(type) ? statsOf(space, numbers) : undefined;
  return { ...counts, ...(stats && { stats }) };
}

export function emptyFacet({ ranges = [] }: FacetRequest): FacetResult {
  return { values: ranges.map(({ label }) => ({ value: label, count: 0 })), total: ranges.length };
}

function countValues(space: Workspace, values: string, type: FieldType, { text, limit }: FacetRequest): Counts {
  const rows = space.db.all<{ encoded: string | number; count: number; total: number }>(
    `SELECT ${readable('value')} AS encoded, count(*) AS count, count(*) OVER () AS total FROM (${values})
     GROUP BY value ORDER BY count DESC, value LIMIT ?`,
    text ? -1 : limit,
  );
  const counts = rows.map(({ encoded, count }) => ({ value: decodeValue(encoded, type), count }));
  if (!text) return { values: counts, total: rows[0]?.total ?? 0 };
  const test = wordTest(text, true);
  const picked = counts.filter(({ value }) => test(String(value)));
  return { values: picked.slice(0, limit), total: picked.length };
}

function countRanges(space: Workspace, numbers: string, ranges: readonly FacetRange[]): Counts {
  const sql = `SELECT count(DISTINCT document) FROM (${numbers}) WHERE coalesce(value >= ?, 1) AND coalesce(value < ?, 1)`;
  const values = ranges.map(({ label, from, to }) => ({
    value: label,
    count: space.db.value<number>(sql, from ?? null, to ?? null),
  }));
  return { values, total: ranges.length };
}

function statsOf(space: Workspace, numbers: string): FacetStats | undefined {
  const [stats] = space.db.all<FacetStats>(`SELECT CAST(min(value) AS REAL) AS min, CAST(max(value) AS REAL) AS max,
    total(value) AS sum, avg(value) AS avg FROM (${numbers}) HAVING count(*) > 0`);
  return stats && { ...stats };
}
