// `libsql` has neither trigonometry nor user-defined functions, so SQL only fetches the points.
import type { Point } from '@scout/core';
import { distanceFrom, insideOf, METERS_PER_DEGREE } from './sphere';
import type { Workspace } from './workspace';

interface PointRow {
  document: number;
  latitude: number;
  longitude: number;
}

const COLUMNS = 'document, value AS latitude, extra AS longitude';

/** Degrees by which a band is widened, against rounding. */
const MARGIN = 1e-6;

export function withinRadius(space: Workspace, field: string, center: Point, meters: number): number[] {
  const distance = distanceFrom(center);
  // Unlike a box, a band of latitudes needs no care at the antimeridian or at a pole.
  const reach = Math.min(meters / METERS_PER_DEGREE, 180) + MARGIN;
  return inBand(space, field, center[0] - reach, center[0] + reach, (point) => distance(point) <= meters);
}

export function withinPolygon(space: Workspace, field: string, corners: readonly Point[]): number[] {
  return inBand(space, field, -90, 90, insideOf(corners));
}

function inBand(
  space: Workspace,
  field: string,
  south: number,
  north: number,
  test: (point: Point) => boolean,
): number[] {
  const { slot } = space.field(field, 'measure distance');
  return space.db
    .all<PointRow>(
      `SELECT ${COLUMNS} FROM ${space.tables.entries} WHERE slot = ${slot} AND value BETWEEN ? AND ?`,
      south,
      north,
    )
    .filter(({ latitude, longitude }) => test([latitude, longitude]))
    .map(({ document }) => document);
}

/** Measures from `center` to the nearest point of each match, and gives SQL for the distance of the document `d`. */
export function measureDistances(space: Workspace, matches: string, field: string, center: Point): string {
  const { slot } = space.field(field, 'measure distance');
  const distance = distanceFrom(center);
  const rows = space.db.all<PointRow>(`SELECT ${COLUMNS} FROM (${matches}) d
    CROSS JOIN ${space.tables.entries} ON document = d.number AND slot = ${slot} WHERE +value IS NOT NULL`);
  space.db.run(
    'INSERT INTO temp.distances SELECT value ->> 0, min(value ->> 1) FROM json_each(?) GROUP BY 1',
    JSON.stringify(rows.map(({ document, latitude, longitude }) => [document, distance([latitude, longitude])])),
  );
  return '(SELECT meters FROM temp.distances WHERE document = d.number)';
}
