/** What the metadata shows of the values that the database sets by itself. */
import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { tableParent } from './compat';
import { isDerived } from './metadata';

const ON_UPDATE = /\bon\s+update\b/i;
const SUBQUERY = /\bselect\b[^]*\bfrom\s+(?!\w+\s*\()/i;
const WRITE = /\b(?:update|into|delete\s+from)\s+(?:[`"]?\w+[`"]?\.)?[`"]?(\w+)/gi;

/** Whether an update of other columns of its row may change the property. */
export function changesUnwritten(prop: EntityProperty): boolean {
  const definition = [prop.extra, prop.defaultRaw, ...(prop.columnTypes ?? [])];
  return (
    isDerived(prop) || Boolean(prop.returning && !prop.primary) || definition.some((sql) => ON_UPDATE.test(sql ?? ''))
  );
}

/** Whether a table that holds the rows of `meta` has a trigger, which may set any column. */
export function hasTriggers(meta: EntityMetadata): boolean {
  const parent = tableParent(meta);
  return Boolean(meta.hasTriggers ?? meta.root.hasTriggers) || (parent !== undefined && hasTriggers(parent));
}

/** Whether the entity is a view whose rows change only when it is refreshed, as version 7 allows. */
export const isMaterialized = (meta: EntityMetadata): boolean =>
  Boolean((meta as { materialized?: boolean }).materialized);

/** SQL is given as a string or as `raw()`. */
const sqlOf = (given: unknown): string =>
  typeof given === 'string' ? given : ((given as { sql?: string } | undefined)?.sql ?? '');

/** The names of the tables that the entity's triggers write to. Version 7 lets it declare them. */
export function triggeredTables(meta: EntityMetadata): string[] {
  const { triggers = [] } = meta as { triggers?: { body?: unknown; expression?: string }[] };
  return triggers.flatMap(({ body, expression }) =>
    Array.from(sqlOf(body ?? expression).matchAll(WRITE), ([, table]) => table as string),
  );
}

/** Whether the property is a formula that selects from a table. */
export function hasSubquery(prop: EntityProperty): boolean {
  // Version 7 makes such a formula for a to-one relation with `through`.
  if ((prop as { through?: unknown }).through) return true;
  // The callback asks for the names of the table and of its columns, and any will do.
  const names = new Proxy({}, { get: (_, key): unknown => (key === Symbol.toPrimitive ? (): string => 't' : 't') });
  try {
    return SUBQUERY.test(sqlOf((prop.formula as ((...names: object[]) => unknown) | undefined)?.(names, names)));
  } catch {
    return false;
  }
}
