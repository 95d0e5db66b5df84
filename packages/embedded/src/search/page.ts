import type { SearchRequest } from '@scout/core';
import { readable } from '../storage/codec';
import { place, type Pin } from './curation';
import { isPinned } from './matches';
import type { Workspace } from './workspace';

/** A match. `unit` is what offset, limit and the total count: its number, or the value that it is grouped by. */
export interface Row {
  readonly number: number;
  readonly id: string;
  readonly score: number | null;
  readonly unit: string | number | null;
}

const COLUMNS = `number, id, score, ${readable('unit')} AS unit`;

/** Adds the column `unit` to the query of the matches. */
export function withUnits(space: Workspace, matches: string, { distinct, group }: SearchRequest): string {
  const field = group?.field ?? distinct;
  if (field === undefined) return `SELECT *, number AS unit FROM (${matches})`;
  const value = space.firstEntry(space.field(field, 'group').slot, 'value');
  // No value is a blob, so that can stand for a missing one, which unlike NULL equals itself.
  return group
    ? `SELECT *, coalesce(${value}, x'') AS unit FROM (${matches}) d`
    : `SELECT *, ${value} AS unit FROM (${matches}) d WHERE unit IS NOT NULL`;
}

export function countUnits(space: Workspace, units: string, { distinct, group }: SearchRequest): number {
  return space.db.value<number>(`SELECT count(${distinct || group ? 'DISTINCT unit' : '*'}) FROM (${units})`);
}

/** The first match of each unit on the page. A pinned document stands for its unit. */
export function readPage(
  space: Workspace,
  units: string,
  orderBy: string,
  pins: readonly Pin[],
  total: number,
  request: SearchRequest,
): Row[] {
  const { offset, distinct, group } = request;
  const end = Math.min(offset + request.limit, total);
  const pinned = pins.length > 0 ? `FROM (${units}) d WHERE ${isPinned(space, pins)}` : undefined;
  const places = placePins(pins, pinned ? space.db.all<Row>(`SELECT ${COLUMNS} ${pinned}`) : [], total);
  const othersBefore = (at: number): number => at - [...places.keys()].filter((taken) => taken < at).length;

  const firsts = distinct || group ? `SELECT * FROM (${ranked(units, orderBy)}) WHERE place = 1` : units;
  const others = space.db.all<Row>(
    `SELECT ${COLUMNS} FROM (${firsts}) d ${pinned ? `WHERE d.unit NOT IN ${space.selected(`SELECT unit ${pinned}`)}` : ''}
     ORDER BY ${orderBy} LIMIT ? OFFSET ?`,
    othersBefore(end) - othersBefore(offset),
    othersBefore(offset),
  );
  let next = 0;
  return Array.from({ length: end - offset }, (_, at) => places.get(offset + at) ?? others[next++] ?? []).flat();
}

/** The first `limit` matches in the groups of `firsts`, in their order, each with the size of its group. */
export function readMembers(
  space: Workspace,
  units: string,
  orderBy: string,
  pins: readonly Pin[],
  firsts: readonly Row[],
  limit: number,
): (Row & { size: number })[] {
  const numbers = space.numbers(firsts.map(({ number }) => number));
  const wanted = space.selected(`SELECT unit FROM (${units}) WHERE number IN ${numbers}`);
  const order = [`d.number IN ${numbers} DESC`, ...(pins.length > 0 ? [`${isPinned(space, pins)} DESC`] : []), orderBy];
  const members = ranked(
    `SELECT *, count(*) OVER (PARTITION BY unit) AS size FROM (${units}) WHERE unit IN ${wanted}`,
    order.join(', '),
  );
  return space.db.all(`SELECT ${COLUMNS}, size FROM (${members}) WHERE place <= ? ORDER BY place`, limit);
}

function ranked(units: string, orderBy: string): string {
  return `SELECT *, row_number() OVER (PARTITION BY unit ORDER BY ${orderBy}) AS place FROM (${units}) d`;
}

function placePins(pins: readonly Pin[], rows: readonly Row[], total: number): Map<number, Row> {
  const byId = new Map(rows.map((row) => [row.id, row]));
  const open = new Set(rows.map(({ unit }) => unit));
  const take = (id: string): Row | undefined => {
    const row = byId.get(id);
    return row && open.delete(row.unit) ? row : undefined;
  };
  return place(pins, take, total - open.size);
}
