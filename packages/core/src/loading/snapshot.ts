import type { EntityManager, EntityProperty, Platform } from '@mikro-orm/core';
import { isVirtual, memberPaths, readPath, type Path } from '../mapping/paths';
import { propertyType } from '../mapping/property-types';
import { bytesOf, hasOwnType } from '../orm/columns';
import { isEmbedded, isRelation } from '../orm/metadata';

function replacer(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  return typeof value === 'bigint' ? `${value}n` : (bytesOf(value)?.toString('base64') ?? value);
}

const stringify = (value: unknown): string => JSON.stringify(value, replacer);

/** The same text for two values of a column exactly when they are equal. */
export function stateText(value: unknown): string {
  if (typeof value === 'string') return `${value.length}"${value}`;
  return typeof value === 'object' && value !== null ? stringify(value) : String(value);
}

/** All that a function could learn from a value. Its JSON form may hide some of that. */
function stateOf(prop: EntityProperty | undefined, platform: Platform): (value: unknown) => unknown {
  if (prop && isRelation(prop)) return propertyType(prop, platform).serialize;
  if (prop && isEmbedded(prop)) return () => true;
  if (!prop || !hasOwnType(prop)) return (value) => value;
  return (value) => {
    const stored = (): string => stringify(prop.customType?.convertToDatabaseValue(value, platform));
    const text = stored();
    // A type that encrypts gives another text each time, and the row would never seem to rest.
    return text === stored() ? text : value;
  };
}

/** Makes a function that gives the same text for two entities exactly when they agree on `paths`. */
export function snapshotter(em: EntityManager, paths: readonly Path[]): (entity: object) => string {
  const members = (path: Path): Path[] =>
    memberPaths(path).filter((member) => member !== path && !isVirtual(member.at(-1)?.prop as EntityProperty));
  const readers = paths
    .flatMap((path) => [path, ...members(path)])
    .map((path) => ({ path, state: stateOf(path.at(-1)?.prop, em.getPlatform()) }));
  return (entity) => stringify(readers.map(({ path, state }) => readPath(entity, path, state)));
}
