import type { EntityMetadata } from '@mikro-orm/core';
import { unwrap } from '../orm/metadata';
import type { FieldOptions } from './options';
import { readMember, readPath } from './paths';

/** Whether `source` starts at a getter or method of the entity's class that the ORM does not map. */
export function isUnmappedMember(meta: EntityMetadata, source: string): boolean {
  const [head = ''] = source.split('.');
  return !Object.hasOwn(meta.properties, head) && head in meta.prototype && !(head in Object.prototype);
}

/** Makes a computed field of a member that the ORM does not map. */
export function fromMember(source: string, { from: _from, transform, ...options }: FieldOptions): FieldOptions {
  const [head = '', ...rest] = source.split('.');
  const path = rest.map((name) => ({ name }));
  const value = async (entity: object): Promise<unknown> => {
    const read = readPath(unwrap(await readMember(entity, head)), path, (leaf) => leaf);
    return transform && read !== null ? transform(read) : read;
  };
  return { ...options, value };
}
