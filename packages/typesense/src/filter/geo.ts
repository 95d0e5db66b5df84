import { QueryError, type Filter, type Point } from '@scout/core';
import { show } from '@scout/core/internal';
import { fieldFor, type Layout, type StoredField } from '../storage/layout';

/** No two places on Earth are further apart, in metres. */
export const FARTHEST = 20_100_000;

/** This form of the filter is exact at any size. The one with `radius:` is only approximate beyond 10 km. */
export function geoFilter(layout: Layout, area: Extract<Filter, { op: 'radius' | 'polygon' }>): string {
  const { name } = geoField(layout, area.field);
  if (area.op === 'radius') {
    if (!(area.meters >= 0)) throw new QueryError(`${layout.name}: a radius cannot be ${show(area.meters)} metres.`);
    const kilometres = Math.min(area.meters, FARTHEST) / 1000;
    return `${name}:(${writePoint(layout, area.center)},${kilometres.toFixed(6)} km)`;
  }
  // The server refuses a corner that repeats, as the last one of a GeoJSON ring does.
  const points = area.points.map((point) => writePoint(layout, point));
  const corners = points.filter((point, at) => point !== points[(at + 1) % points.length]);
  if (corners.length < 3) throw new QueryError(`${layout.name}: a polygon needs at least 3 different points.`);
  return `${name}:(${corners.join()})`;
}

export function geoField(layout: Layout, name: string): StoredField {
  return fieldFor(layout, name, 'a geopoint field', ({ index, type }) => index && type.startsWith('geopoint'));
}

export function writePoint(layout: Layout, point: Point): string {
  const [latitude, longitude] = point;
  if (point.every(Number.isFinite) && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) {
    return `${latitude.toFixed(7)},${longitude.toFixed(7)}`;
  }
  throw new QueryError(`${layout.name}: ${show(point)} is no point. Give [latitude, longitude] in degrees.`);
}
