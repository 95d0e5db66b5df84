import type { EntityManager } from '@mikro-orm/core';
import type { Triggers } from '@scout/core';
import type { OutboxTable } from '../table';
import type { Scope } from './dialect';
import { effectsOf } from './effects';
import { Installer } from './installer';
import { mariadb } from './mariadb';
import { namePrefix, triggerName } from './names';
import { postgresql } from './postgresql';
import { sqlite } from './sqlite';
import { findTables } from './tables';

const DIALECTS = { postgresql, mysql: mariadb, sqlite };

/** The triggers of a tenant's tables, or else of all the others. `em` is the global entity manager. */
export function openTriggers(em: EntityManager, outbox: OutboxTable, schema: string | undefined): Triggers {
  const standard = em.config.get('schema') ?? em.getPlatform().getDefaultSchemaName();
  const tenant = outbox.family === 'sqlite' || schema === standard ? undefined : schema;
  const prefix = namePrefix(outbox, tenant);
  const tables = findTables(em, outbox.family, tenant);
  const effects = new Map(tables.map((table) => [table, effectsOf(em, table, tenant)]));
  const scope: Scope = {
    em,
    outbox,
    tenant,
    tables,
    effects: (table) => effects.get(table) ?? [],
    name: (table, event) => triggerName(prefix, table, event),
  };
  return new Installer(scope, DIALECTS[outbox.family](scope), prefix);
}
