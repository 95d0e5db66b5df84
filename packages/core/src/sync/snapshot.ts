import type { EntityManager } from '@mikro-orm/core';
import { readPath, type Path } from '../mapping/paths';
import { propertyType } from '../mapping/property-types';

function replacer(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  return typeof value === 'bigint' ? `${value}n` : value;
}

/** Makes a function that gives the same text for two entities exactly when they agree on `paths`. */
export function snapshotter(em: EntityManager, paths: readonly Path[]): (entity: object) => string {
  const readers = paths.map((path) => ({
    path,
    serialize: propertyType(path.at(-1)?.prop, em.getPlatform()).serialize,
  }));
  return (entity) =>
    JSON.stringify(
      readers.map(({ path, serialize }) => readPath(entity, path, serialize)),
      replacer,
    );
}
