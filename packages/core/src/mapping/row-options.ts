/** The options of an index that name a property of its rows. */
import type { EntityMetadata, EntityProperty, Platform } from '@mikro-orm/core';
import { ConfigurationError } from '../contracts/errors';
import { columnKind } from '../orm/columns';
import type { Condition } from '../orm/conditions';
import { isEmbedded, isRelation, ownProperties } from '../orm/metadata';
import { suggest } from '../support/options';
import type { IndexOptions } from './options';

export interface SoftDelete {
  readonly property: string;
  readonly keep: boolean;
  /** Matches the trashed rows. */
  readonly trashed: Condition;
}

function ownScalar(meta: EntityMetadata, option: string, name: string): EntityProperty {
  const scalars = ownProperties(meta).filter((prop) => !isRelation(prop) && !isEmbedded(prop));
  const prop = scalars.find((candidate) => candidate.name === name);
  if (prop) return prop;
  const names = scalars.map((scalar) => scalar.name);
  throw new ConfigurationError(
    `${meta.className}.${name}: '${option}' names no scalar property of the entity. ${suggest(name, names)}`,
  );
}

export function resolveSoftDelete(
  meta: EntityMetadata,
  option: IndexOptions['softDelete'],
  platform: Platform,
): SoftDelete | undefined {
  if (!option) return undefined;
  const { property, keep = false } = typeof option === 'string' ? { property: option } : option;
  const prop = ownScalar(meta, 'softDelete', property);
  if (columnKind(prop, platform) === 'boolean') return { property, keep, trashed: { [property]: true } };
  if (prop.nullable) return { property, keep, trashed: { [property]: { $ne: null } } };
  throw new ConfigurationError(
    `${meta.className}.${property}: every row would count as trashed. Make it nullable, or use a boolean.`,
  );
}

/** The property that names the documents, unless that is the primary key. */
export function resolveKey(meta: EntityMetadata, key: string | undefined): EntityProperty | undefined {
  if (key === undefined || (meta.primaryKeys.length === 1 && meta.primaryKeys[0] === key)) return undefined;
  const prop = ownScalar(meta, 'key', key);
  const uniques = [...meta.uniques, ...meta.root.uniques];
  if (prop.unique || uniques.some(({ properties }) => String(properties) === key)) return prop;
  throw new ConfigurationError(`${meta.className}.${key}: a 'key' must be unique. Give the property unique: true.`);
}
