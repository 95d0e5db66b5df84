import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { ALL_TENANTS, resyncJob } from '../contracts/jobs';
import type { Job } from '../contracts/queue';
import { Dependencies, type Link, type Source } from '../mapping/dependencies';
import type { IndexMapping } from '../mapping/index-mapping';
import { pathText } from '../mapping/paths';
import { deleteRule, isPolymorphic } from '../orm/compat';
import type { Referrer } from '../orm/dialects/dialect';
import { isForeignKey, isSharedWith, overlaps, storedEntities, targetOf, tenantOf } from '../orm/metadata';
import { isInTable } from '../orm/tables';

/** A foreign key through which a delete reaches rows that matter to some index. */
export interface ForeignKey extends Referrer {
  /** Whether those rows go too. Otherwise only their key is cleared. */
  readonly cascades: boolean;
}

/** What depends on the rows of one entity, in all the indexes. */
export interface Dependents {
  readonly sources: readonly Source[];
  readonly links: readonly Link[];
  /** The foreign keys of those links that are in the entity's own table. */
  readonly linkKeys: readonly EntityProperty[];
  /** The foreign keys that point at it. */
  readonly referrers: readonly ForeignKey[];
  /** Every index that a write to these rows can affect, through cascades too. */
  readonly indexes: readonly IndexMapping[];
}

/** Whether a change of `props`, or of unknown ones, matters to a source. */
export function concerns(source: Source, props: readonly string[] | undefined): boolean {
  return !props || source.everything || props.some((name) => source.props.has(name));
}

/** Whether the source's rows are those that have documents. */
export const isIndexed = ({ path }: Source): boolean => path.length === 0;

/** Under table-per-type inheritance, a row's foreign keys may be in the table of a base or of a subclass. */
export const isLocal = (meta: EntityMetadata, { meta: owner, foreignKey }: Link): boolean =>
  (foreignKey.name in meta.properties || owner.tableName === meta.tableName) && isInTable(meta, foreignKey);

/** The dependencies of all indexes, looked up by the entity that is written. It asks the database nothing. */
export class DependencyGraph {
  private dependencies?: Dependencies[];
  private foreignKeys?: ForeignKey[];
  private readonly known = new Map<EntityMetadata, Dependents>();

  constructor(
    readonly em: EntityManager,
    private readonly mappings: readonly IndexMapping[],
  ) {}

  of(meta: EntityMetadata): Dependents {
    const dependents = this.known.get(meta) ?? {
      sources: this.sourcesOf(meta),
      links: this.linksOf(meta),
      linkKeys: this.linkKeysOf(meta),
      referrers: this.referrersOf(meta).filter((referrer) => this.reach(referrer.meta, new Set()).length > 0),
      indexes: [...new Set(this.reach(meta, new Set()))],
    };
    this.known.set(meta, dependents);
    return dependents;
  }

  /** Forgets the dependencies, which follow the ORM's filters. */
  reset(): void {
    this.dependencies = this.foreignKeys = undefined;
    this.known.clear();
  }

  /** The job, but for its key, that a source gets from a write to `meta` in `schema`. */
  job(source: Source, meta: EntityMetadata, schema: string | undefined): Omit<Job, 'key'> {
    const base = { index: source.mapping.id, schema: this.tenant(source.mapping, meta, schema) };
    return isIndexed(source)
      ? { ...base, action: 'sync' }
      : { ...base, action: 'related', path: pathText(source.path) };
  }

  /** The jobs for a write to `meta` whose rows are not known. */
  resyncs(meta: EntityMetadata, schema: string | undefined, indexes = this.of(meta).indexes): Job[] {
    return indexes.map((mapping) => resyncJob(mapping.id, this.tenant(mapping, meta, schema)));
  }

  private tenant(mapping: IndexMapping, meta: EntityMetadata, schema: string | undefined): string | undefined {
    if (schema === ALL_TENANTS) return mapping.meta.schema === '*' ? ALL_TENANTS : undefined;
    const tenant = tenantOf(this.em, meta, schema);
    if (tenant === undefined && isSharedWith(meta, mapping.meta)) return ALL_TENANTS;
    return tenantOf(this.em, mapping.meta, tenant);
  }

  private get all(): Dependencies[] {
    return (this.dependencies ??= this.mappings.map((mapping) => new Dependencies(this.em, mapping)));
  }

  private sourcesOf(meta: EntityMetadata): Source[] {
    return this.all.flatMap(({ sources }) => sources).filter((source) => overlaps(source.meta, meta));
  }

  private linksOf(meta: EntityMetadata): Link[] {
    return this.all.flatMap(({ links }) => links).filter((link) => overlaps(link.meta, meta));
  }

  private linkKeysOf(meta: EntityMetadata): EntityProperty[] {
    return this.linksOf(meta).flatMap((link) => (isLocal(meta, link) ? link.foreignKey : []));
  }

  private referrersOf(target: EntityMetadata): ForeignKey[] {
    this.foreignKeys ??= storedEntities(this.em).flatMap((meta) =>
      meta.props.flatMap((prop) => this.foreignKey(meta, prop) ?? []),
    );
    return this.foreignKeys.filter(({ foreignKey }) => overlaps(targetOf(foreignKey), target));
  }

  private foreignKey(meta: EntityMetadata, prop: EntityProperty): ForeignKey | undefined {
    if (!isForeignKey(prop) || prop.persist === false || isPolymorphic(prop)) return undefined;
    const rule = deleteRule(this.em, prop) ?? '';
    const tracked =
      this.sourcesOf(meta).some((source) => concerns(source, [prop.name])) ||
      this.linksOf(meta).some(({ props }) => props.includes(prop.name));
    // A tracked key that cannot be null is taken to cascade: if the database restricts it, there are no such rows.
    const cascades = rule === 'cascade' || (tracked && !prop.nullable);
    if (!cascades && !tracked) return undefined;
    const onDelete = rule === 'cascade' ? 'delete' : rule.startsWith('set ') ? 'update' : 'none';
    return { meta, foreignKey: prop, cascades, onDelete, fields: this.linkKeysOf(meta) };
  }

  private direct(meta: EntityMetadata): IndexMapping[] {
    return [...this.sourcesOf(meta), ...this.linksOf(meta).map(({ parent }) => parent)].map(({ mapping }) => mapping);
  }

  private reach(meta: EntityMetadata, seen: Set<EntityMetadata>): IndexMapping[] {
    if (seen.has(meta)) return [];
    seen.add(meta);
    const further = this.referrersOf(meta).flatMap((next) =>
      next.cascades ? this.reach(next.meta, seen) : this.direct(next.meta),
    );
    return [...this.direct(meta), ...further];
  }
}
