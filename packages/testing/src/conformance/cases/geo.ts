import assert from 'node:assert';
import type { Filter, Point, SearchDocument, SortKey } from '@scout/core';
import { field, type Case } from '../sandbox';

const FIELDS = [
  field('at', 'geopoint', { filter: true, sort: true }),
  field('stops', 'geopoint[]', { filter: true, sort: true }),
];

/** Metres in a degree of a great circle. */
const DEGREE = 111_195;

const PLACES: SearchDocument[] = [
  { id: 'far', at: [13, 20], stops: [[50, 50]] },
  { id: 'centre', at: [10, 20] },
  {
    id: 'east',
    at: [10, 22],
    stops: [
      [-40, 100],
      [10.5, 20],
    ],
  },
  { id: 'north', at: [11, 20] },
];

const radius = (center: Point, meters: number, name = 'at'): Filter => ({ op: 'radius', field: name, center, meters });

export const geoCases: readonly Case[] = [
  {
    name: 'a radius holds the points within it, and a list with any of them',
    needs: ['geoRadius'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, [...PLACES, { id: 'nowhere' }]);
      await index.finds(radius([10, 20], 0.99 * DEGREE), ['centre']);
      await index.finds(radius([10, 20], 1.01 * DEGREE), ['centre', 'north']);
      await index.finds(radius([10, 20], 2.5 * DEGREE), ['centre', 'north', 'east']);
      await index.finds(radius([10, 20], DEGREE, 'stops'), ['east']);
      await index.finds({ op: 'or', filters: [radius([13, 20], 5), radius([11, 20], 5)] }, ['far', 'north']);
    },
  },
  {
    name: 'a radius reaches across the antimeridian and over a pole',
    needs: ['geoRadius'],
    async run(sandbox) {
      const points = {
        west: [0, 179.9],
        east: [0, -179.9],
        beyond: [0, -179],
        near: [89.9, 0],
        over: [89.9, 180],
        below: [89, 0],
      };
      const index = await sandbox.filled(
        FIELDS,
        Object.entries(points).map(([id, at]) => ({ id, at })),
      );
      await index.finds(radius([0, 179.95], DEGREE / 2), ['west', 'east']);
      await index.finds(radius([0, -179.95], DEGREE / 2), ['west', 'east']);
      await index.finds(radius([89.9, 10], DEGREE / 2), ['near', 'over']);
    },
  },
  {
    name: 'hits sort by their distance, and tell it in metres',
    needs: ['geoRadius', 'sort'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, PLACES);
      const by = (direction: SortKey['direction']): SortKey[] => [
        { field: 'at', direction, nulls: 'last', from: [10, 20] },
      ];
      await index.ranks({ sort: by('asc') }, ['centre', 'north', 'east', 'far']);
      await index.ranks({ sort: by('desc') }, ['far', 'east', 'north', 'centre']);
      const distances = (await index.search({ sort: by('asc') })).hits.map(({ distance }) => distance);
      const isRight = [0, 1, 1.9696, 3].every(
        (degrees, at) => Math.abs((distances[at] ?? NaN) / DEGREE - degrees) < 0.01,
      );
      assert.ok(isRight, `These distances are wrong: ${distances.join(', ')}`);
    },
  },
  {
    name: 'a polygon holds the points inside it, whichever way round it is given',
    needs: ['geoPolygon'],
    async run(sandbox) {
      const index = await sandbox.filled(FIELDS, [...PLACES, { id: 'notch', at: [11.5, 22] }, { id: 'nowhere' }]);
      const corner: Point[] = [
        [9, 19],
        [9, 23],
        [10.7, 23],
        [10.7, 21],
        [12, 21],
        [12, 19],
      ];
      for (const points of [corner, corner.toReversed()]) {
        await index.finds({ op: 'polygon', field: 'at', points }, ['centre', 'north', 'east']);
      }
      await index.finds({ op: 'polygon', field: 'stops', points: corner }, ['east']);
    },
  },
];
