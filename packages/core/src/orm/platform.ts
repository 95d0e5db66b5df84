import type { EntityManager, Platform } from '@mikro-orm/core';

/** The names of a value's class and of its base classes. Unlike `instanceof`, it needs no import of a driver. */
export function classNames(value: object): string[] {
  const names: string[] = [];
  for (let type: unknown = value.constructor; typeof type === 'function'; type = Object.getPrototypeOf(type)) {
    names.push(type.name);
  }
  return names;
}

export type SqlFamily = 'postgresql' | 'mysql' | 'sqlite';

export function familyOf(platform: Platform): SqlFamily | undefined {
  const names = classNames(platform).join();
  if (/Postgre/.test(names)) return 'postgresql';
  if (/MySql|MariaDb/.test(names)) return 'mysql';
  return /sqlite|libsql/i.test(names) ? 'sqlite' : undefined;
}

/** The dialect of SQL, where it is one of those that the plugin can write. */
export function sqlFamily(em: Pick<EntityManager, 'getPlatform'>): SqlFamily | undefined {
  return familyOf(em.getPlatform());
}

export function locksRows(em: EntityManager): boolean {
  const family = sqlFamily(em);
  return family === 'postgresql' || family === 'mysql';
}
