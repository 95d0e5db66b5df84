import type { EntityManager } from '@mikro-orm/core';
import { warning, type Finding } from '../contracts/findings';
import { storedEntities, subclassesOf } from '../orm/metadata';
import type { IndexMapping } from './index-mapping';

/** What a minifier makes of a class's name, and what esbuild makes of that of a class that refers to itself. */
const RENAMED = /^(.{1,2}|_.+)$/;

/** A document in the index of a hierarchy holds its entity's name, which the ORM takes from the class. */
export function findRenamedClasses(em: EntityManager, { meta, id }: IndexMapping): Finding[] {
  const below = subclassesOf(storedEntities(em), meta);
  const names = below.map(({ className }) => className).filter((name) => RENAMED.test(name));
  if (names.length === 0) return [];
  const message = `The index '${id}' tells its entities apart by name, and a bundler seems to have renamed some: ${names.join(', ')}.`;
  const fix = "Keep class names, as with esbuild's --keep-names, and run scout:import.";
  return [warning('mapping', message, fix)];
}
