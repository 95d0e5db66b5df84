import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { tableParent } from './compat';

export interface TableName {
  /** Absent for the connection's own. */
  readonly schema?: string;
  readonly name: string;
}

/** The table that the ORM reads for `meta` in a tenant. */
export function tableOf(em: EntityManager, meta: EntityMetadata, tenant: string | undefined): TableName {
  const schema = em.getDriver().getSchemaName(meta, { schema: tenant });
  return { schema: schema === em.getPlatform().getDefaultSchemaName() ? undefined : schema, name: meta.tableName };
}

export function quotedTable(em: EntityManager, meta: EntityMetadata, tenant: string | undefined): string {
  const { schema, name } = tableOf(em, meta, tenant);
  return em.getPlatform().quoteIdentifier(schema ? `${schema}.${name}` : name);
}

/** Whether a property of `meta`'s rows is in its own table. Under table-per-type inheritance it may be in a base's. */
export function isInTable(meta: EntityMetadata, prop: EntityProperty): boolean {
  return Boolean(prop.primary) || !(prop.name in (tableParent(meta)?.properties ?? {}));
}
