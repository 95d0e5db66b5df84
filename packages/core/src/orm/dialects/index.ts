import type { EntityManager } from '@mikro-orm/core';
import { sqlFamily } from '../platform';
import type { Dialect } from './dialect';
import { MySql } from './mysql';
import { PostgreSql } from './postgresql';
import { Sqlite } from './sqlite';

const DIALECTS = { postgresql: PostgreSql, mysql: MySql, sqlite: Sqlite };

/** Undefined for a database whose statements the plugin does not read. */
export function dialectOf(em: EntityManager): Dialect | undefined {
  const family = sqlFamily(em);
  return family && new DIALECTS[family](em);
}
