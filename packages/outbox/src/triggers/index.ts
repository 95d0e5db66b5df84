import type { Triggers } from '@scout/core';
import type { DependencyGraph } from '@scout/core/internal';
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

/** The triggers of a tenant's tables, or else of all the others. */
export function openTriggers(graph: DependencyGraph, outbox: OutboxTable, schema: string | undefined): Triggers {
  const { em } = graph;
  const standard = em.config.get('schema') ?? em.getPlatform().getDefaultSchemaName();
  const tenant = outbox.family === 'sqlite' || schema === standard ? undefined : schema;
  const prefix = namePrefix(outbox, tenant);
  const tables = findTables(em, outbox.family, tenant);
  const effects = new Map(tables.map((table) => [table, effectsOf(graph, table, tenant)]));
  const scope: Scope = {
    em,
    graph,
    outbox,
    tenant,
    tables,
    effects: (table) => effects.get(table) ?? [],
    name: (table, event) => triggerName(prefix, table, event),
  };
  return new Installer(scope, DIALECTS[outbox.family](scope), prefix);
}
