import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import {
  groupBy,
  isEmbedded,
  isForeignKey,
  isInTable,
  isRelation,
  isView,
  tableOwner,
  tableParent,
  type SqlFamily,
} from '@scout/core/internal';

/** A table of the database, as the entities that are stored in it describe it. */
export interface Table {
  readonly name: string;
  /** Absent for the connection's own database, in MariaDB and SQLite. */
  readonly schema?: string;
  readonly metas: readonly [EntityMetadata, ...EntityMetadata[]];
  /** The properties that have columns here. */
  readonly props: readonly EntityProperty[];
  readonly primaryKey: readonly string[];
  /** Whether it lives in the schema that its entity names, whatever the tenant. */
  readonly fixed: boolean;
  /** Whether the ORM's schema generator leaves it out of this schema, so that it may well be absent. */
  readonly optional: boolean;
}

export const columnsOf = (props: readonly EntityProperty[]): string[] => [
  ...new Set(props.flatMap(({ fieldNames }) => fieldNames)),
];

function hasTable(meta: EntityMetadata, all: readonly EntityMetadata[]): boolean {
  if (meta.embeddable || isView(meta)) return false;
  const isParent = all.some((other) => tableParent(other)?.class === meta.class);
  return !meta.abstract || Boolean(meta.root.discriminatorColumn) || isParent;
}

function isInsideJson(meta: EntityMetadata, prop: EntityProperty): boolean {
  const parent = prop.embedded && meta.properties[prop.embedded[0]];
  return Boolean(parent && (parent.object || isInsideJson(meta, parent)));
}

function hasColumn(meta: EntityMetadata, prop: EntityProperty): boolean {
  if (prop.persist === false || prop.formula || !prop.fieldNames?.length || isInsideJson(meta, prop)) return false;
  if (!isInTable(meta, prop)) return false;
  return isEmbedded(prop) ? Boolean(prop.object) : !isRelation(prop) || isForeignKey(prop);
}

/** Every table of the application, where `tenant` sees it. */
export function findTables(em: EntityManager, family: SqlFamily, tenant: string | undefined): Table[] {
  const all = [...new Set([...em.getMetadata()] as EntityMetadata[])];
  const stored = all.filter((meta) => hasTable(meta, all));
  const hasWildcards = stored.some(({ schema }) => schema === '*');

  function locate(meta: EntityMetadata): Pick<Table, 'name' | 'schema' | 'fixed' | 'optional'> {
    const { tableName: name, schema: declared } = tableOwner(meta);
    if (family === 'sqlite') return { name, fixed: false, optional: false };
    const fixed = Boolean(declared) && declared !== '*';
    const schema = (fixed ? declared : tenant) ?? em.config.get('schema') ?? em.getPlatform().getDefaultSchemaName();
    const optional = tenant === undefined ? declared === '*' : !declared && hasWildcards;
    const own = family === 'mysql' && schema === em.config.get('dbName');
    return { name, schema: own ? undefined : schema, fixed, optional };
  }

  const groups = groupBy(stored, (meta) => JSON.stringify([locate(meta).schema, locate(meta).name]));
  // The order of discovery must not show in the SQL, or triggers would seem outdated.
  return [...groups.keys()].sort().map((id) => {
    const metas = groups.get(id)?.toSorted((a, b) => (a.className < b.className ? -1 : 1)) as unknown as Table['metas'];
    const props = metas.flatMap((meta) => meta.props.filter((prop) => hasColumn(meta, prop)));
    return { ...locate(metas[0]), metas, props, primaryKey: columnsOf(metas[0].getPrimaryProps()) };
  });
}
