import type { EntityManager, EntityProperty, Platform } from '@mikro-orm/core';

export type SqlFamily = 'postgresql' | 'mysql' | 'sqlite';

/** Each dialect has its own syntax for a full-text search. That needs no import of a driver, and survives a bundler. */
const FULL_TEXT: readonly (readonly [SqlFamily, RegExp])[] = [
  ['postgresql', /@@|tsquery/i],
  ['mysql', /\bagainst\s*\(/i],
  ['sqlite', /\smatch\s/i],
];

export function familyOf(platform: Platform): SqlFamily | undefined {
  let clause: string;
  try {
    clause = platform.getFullTextWhereClause({ columnTypes: ['text'] } as EntityProperty);
  } catch {
    // The platforms of other databases have no such clause.
    return undefined;
  }
  return FULL_TEXT.find(([, syntax]) => syntax.test(clause))?.[0];
}

/** The dialect of SQL, where it is one of those that the plugin can write. */
export function sqlFamily(em: Pick<EntityManager, 'getPlatform'>): SqlFamily | undefined {
  return familyOf(em.getPlatform());
}
