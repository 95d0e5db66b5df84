import type { Point } from '@scout/core';

type Vector = readonly [number, number, number];

/** The mean radius of the earth, in metres. */
const RADIUS = 6_371_010;

const RADIANS = Math.PI / 180;

export const METERS_PER_DEGREE = RADIUS * RADIANS;

function toVector([latitude, longitude]: Point): Vector {
  const ring = Math.cos(latitude * RADIANS);
  return [ring * Math.cos(longitude * RADIANS), ring * Math.sin(longitude * RADIANS), Math.sin(latitude * RADIANS)];
}

const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Measures metres along a great circle. */
export function distanceFrom(center: Point): (point: Point) => number {
  const from = toVector(center);
  return (point) => {
    const to = toVector(point);
    return RADIUS * Math.atan2(Math.hypot(...cross(from, to)), dot(from, to));
  };
}

/**
 * Tests for the smaller of the two regions that the corners bound, with great circles as edges. The signed triangles
 * from a point's antipode to each edge add up to the region that the point is not in. If that is more than half of the
 * sphere, the point is inside.
 */
export function insideOf(corners: readonly Point[]): (point: Point) => boolean {
  const vectors = corners.map(toVector);
  return (point) => {
    const origin = toVector(point);
    const rays = vectors.map((corner) => minus(corner, origin));
    let area = 0;
    rays.forEach((ray, at) => {
      const before = rays.at(at - 1) ?? ray;
      area += 2 * Math.atan2(dot(origin, cross(before, ray)), dot(before, ray));
    });
    return Math.abs(area) > 2 * Math.PI;
  };
}
