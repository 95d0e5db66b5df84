import type { EngineGroup, EngineHit, FacetResult, SearchRequest, SearchResult } from '@scout/core';
import { groupBy } from '@scout/core/internal';
import { decodeValue } from '../storage/codec';
import { readDocument, type DocumentRow } from '../storage/documents';
import { curate, type Pin } from './curation';
import { countFacet, emptyFacet } from './facets';
import { highlight } from './highlight';
import { Matcher } from './matcher';
import { findMatches, type Matches } from './matches';
import { compileOrder } from './order';
import { countUnits, readMembers, readPage, withUnits, type Row } from './page';
import type { Workspace } from './workspace';

type Found = Omit<SearchResult, 'raw'>;

export function search(space: Workspace, request: SearchRequest): Found {
  const matcher = request.text === '' ? undefined : new Matcher(space, request.text);
  const curated = curate(space.index, request);
  const matches = findMatches(space, matcher, curated, request.filter);
  const found = readHits(space, matches, curated.pins, request);
  if (!request.facets) return found;

  // Those with a filter of their own come last, as their matches take the place of the search's.
  const facets = request.facets
    .toSorted((a, b) => Number(!!a.filter) - Number(!!b.filter))
    .map((facet): [string, FacetResult] => {
      const { sql } = facet.filter ? findMatches(space, matcher, curated, facet.filter) : matches;
      return [facet.field, countFacet(space, sql, facet)];
    });
  return { ...found, facets: Object.fromEntries(facets) };
}

/** What a search finds in an index that does not exist. */
export function emptyResult({ facets, group }: SearchRequest): Found {
  const empty = facets && Object.fromEntries(facets.map((facet) => [facet.field, emptyFacet(facet)]));
  return { hits: [], total: 0, ...(empty && { facets: empty }), ...(group && { groups: [] }) };
}

function readHits(space: Workspace, matches: Matches, pins: readonly Pin[], request: SearchRequest): Found {
  const { group, offset, limit } = request;
  const units = withUnits(space, matches.sql, request);
  const order = compileOrder(space, matches.sql, request);
  const total = countUnits(space, units, request);
  if (limit === 0 || offset >= total) return { hits: [], total, ...(group && { groups: [] }) };

  const toHit = ({ number, score }: Row): EngineHit[] =>
    space.db
      .all<DocumentRow & { distance: number | null }>(
        `SELECT id, body, ${order.distance} AS distance FROM ${space.tables.documents} d WHERE number = ?`,
        number,
      )
      .map(({ distance, ...row }) => {
        const document = readDocument(space.index, row);
        const highlights = request.highlight && highlight(document, matches.terms, request.highlight);
        return {
          document,
          ...(score !== null && { score }),
          ...(distance !== null && { distance }),
          ...(highlights && { highlights }),
        };
      });
  const firsts = readPage(space, units, order.by, pins, total, request);
  if (!group) return { hits: firsts.flatMap(toHit), total };

  const { type } = space.field(group.field, 'group');
  const valueOf = ({ unit }: Row): EngineGroup['value'] => (unit === null ? null : decodeValue(unit, type));
  const members = groupBy(readMembers(space, units, order.by, pins, firsts, group.limit), valueOf);
  const groups = firsts.map(valueOf).map((value): EngineGroup => {
    const rows = members.get(value) ?? [];
    return { value, total: rows[0]?.size ?? 0, hits: rows.flatMap(toHit) };
  });
  return { hits: groups.flatMap(({ hits }) => hits), total, groups };
}
