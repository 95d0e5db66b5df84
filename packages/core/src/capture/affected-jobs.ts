import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { ALL_TENANTS, resyncJob } from '../contracts/jobs';
import type { Job } from '../contracts/queue';
import type { Link, Source } from '../mapping/dependencies';
import type { IndexMapping } from '../mapping/index-mapping';
import { pathText } from '../mapping/paths';
import { isPolymorphic, polymorphicKey, targetKeyOf } from '../orm/compat';
import { isRaw } from '../orm/conditions';
import { keysOf, type ValueForm } from '../orm/keys';
import { logWarning } from '../orm/log';
import { isSharedWith, isToMany, targetOf, tenantOf, type Entity } from '../orm/metadata';
import { concerns, Graph, type Role } from './graph';

/** The rows of one entity in one schema. */
export interface Table {
  readonly meta: EntityMetadata;
  readonly schema?: string;
}

/** A foreign key in a row that names it by its property or by its columns. */
export function valueOf(row: Entity, { name, fieldNames = [] }: EntityProperty): unknown {
  if (row[name] !== undefined) return row[name];
  const parts = fieldNames.map((column) => row[column]);
  return parts.length > 1 && parts.every((part) => part != null) ? parts : parts[0];
}

/** Says, without a query, which jobs a change calls for. */
export class AffectedJobs {
  private graph?: Graph;

  constructor(
    private readonly em: EntityManager,
    private readonly mappings: readonly IndexMapping[],
  ) {}

  role(meta: EntityMetadata): Role {
    this.graph ??= new Graph(this.em, this.mappings);
    return this.graph.role(meta);
  }

  /** Forgets the dependencies, which follow the ORM's filters. */
  reset(): void {
    this.graph = undefined;
  }

  /** Rows came or went. The documents that hold them are found through their ties. */
  existence(table: Table, keys: readonly string[]): Job[] {
    const indexed = this.role(table.meta).sources.filter(({ path }) => path.length === 0);
    return indexed.flatMap((source) => this.jobs(source, table, keys));
  }

  /** Rows changed in `props`, or in unknown ones. */
  change(table: Table, keys: readonly string[], props?: readonly string[]): Job[] {
    const concerned = this.role(table.meta).sources.filter((source) => concerns(source, props));
    return concerned.flatMap((source) => this.jobs(source, table, keys));
  }

  /** The parents that `rows` are tied to, or were, gained or lost a member. */
  ties(table: Table, links: readonly Link[], rows: readonly Entity[], form: ValueForm): Job[] {
    return links.flatMap(({ foreignKey, parent }) => {
      const polymorphic = isPolymorphic(foreignKey);
      const codec = keysOf(polymorphic ? parent.meta : targetOf(foreignKey), this.em.getPlatform());
      const values = rows.flatMap((row) => {
        const value = valueOf(row, foreignKey);
        if (value == null) return [];
        return isToMany(foreignKey) ? (value as unknown[]) : [value];
      });
      const keys = new Set(values.map((value) => codec.keyOf(polymorphic ? polymorphicKey(value) : value, form)));
      // The row of another target may have a key of another shape.
      if (polymorphic && !values.some(isRaw)) for (const key of keys) if (!key || !codec.accepts(key)) keys.delete(key);
      const aside = keys.size > 0 && targetKeyOf(foreignKey);
      if (!aside && !keys.has(undefined)) return this.jobs(parent, table, [...keys] as string[]);
      const problem = aside ? 'holds a targetKey, and no primary key' : 'was set to a value that is no key';
      return this.resyncs([parent.mapping], table, `its ${foreignKey.name} ${problem}`);
    });
  }

  /** Rows changed whose keys cannot be known. The `cause` is logged, since a pass over a whole index is costly. */
  unknown(table: Table, cause?: string): Job[] {
    return this.resyncs([...this.role(table.meta).reach], table, cause);
  }

  private resyncs(mappings: readonly IndexMapping[], table: Table, cause: string | undefined): Job[] {
    const names = mappings.map(({ id }) => `'${id}'`).join(', ');
    if (cause && names)
      logWarning(this.em, `All of ${names} is synced again after a write to ${table.meta.className}: ${cause}.`);
    return mappings.map((mapping) => resyncJob(mapping.id, this.tenant(mapping, table)));
  }

  private jobs({ mapping, path }: Source, table: Table, keys: readonly string[]): Job[] {
    const base = { index: mapping.id, schema: this.tenant(mapping, table) };
    if (path.length === 0) return keys.map((key) => ({ ...base, action: 'sync', key }));
    return keys.map((key) => ({ ...base, action: 'related', path: pathText(path), key }));
  }

  private tenant(mapping: IndexMapping, { meta, schema }: Table): string | undefined {
    if (schema === ALL_TENANTS) return mapping.meta.schema === '*' ? ALL_TENANTS : undefined;
    const tenant = tenantOf(this.em, meta, schema);
    if (tenant === undefined && isSharedWith(meta, mapping.meta)) return ALL_TENANTS;
    return tenantOf(this.em, mapping.meta, tenant);
  }
}
