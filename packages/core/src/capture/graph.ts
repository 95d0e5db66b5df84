import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { Dependencies, type Link, type Source } from '../mapping/dependencies';
import type { IndexMapping } from '../mapping/index-mapping';
import { deleteRule, isPolymorphic } from '../orm/compat';
import { isForeignKey, overlaps, storedEntities, targetOf } from '../orm/metadata';

/** A foreign key through which a delete reaches rows that matter to some index. */
export interface Referrer {
  readonly meta: EntityMetadata;
  readonly foreignKey: EntityProperty;
  /** Whether those rows go too. Otherwise only their key is cleared. */
  readonly cascades: boolean;
}

/** What the rows of one entity mean to all the indexes. */
export interface Role {
  readonly sources: readonly Source[];
  readonly links: readonly Link[];
  readonly referrers: readonly Referrer[];
  /** Every index that a write to these rows can affect, through cascades too. */
  readonly reach: ReadonlySet<IndexMapping>;
}

/** Whether a change of `props`, or of unknown ones, matters to a source. */
export function concerns(source: Source, props: readonly string[] | undefined): boolean {
  return !props || source.everything || props.some((name) => source.props.has(name));
}

/** The dependencies of all indexes, looked up by the entity that is written. */
export class Graph {
  private readonly sources: Source[];
  private readonly links: Link[];
  private readonly foreignKeys: Referrer[];
  private readonly roles = new Map<EntityMetadata, Role>();

  constructor(em: EntityManager, mappings: readonly IndexMapping[]) {
    const dependencies = mappings.map((mapping) => new Dependencies(em, mapping));
    this.sources = dependencies.flatMap(({ sources }) => sources);
    this.links = dependencies.flatMap(({ links }) => links);
    this.foreignKeys = storedEntities(em).flatMap((meta) =>
      meta.props
        .filter((prop) => isForeignKey(prop) && prop.persist !== false && !isPolymorphic(prop))
        .flatMap((foreignKey) => {
          const tracked = this.tracks(meta, foreignKey);
          // A tracked key that cannot be null is taken to cascade: if the database restricts it, there are no such rows.
          const cascades = deleteRule(em, foreignKey) === 'cascade' || (tracked && !foreignKey.nullable);
          return cascades || tracked ? [{ meta, foreignKey, cascades }] : [];
        }),
    );
  }

  role(meta: EntityMetadata): Role {
    const role = this.roles.get(meta) ?? {
      sources: this.sourcesOf(meta),
      links: this.linksOf(meta),
      referrers: this.referrersOf(meta).filter((referrer) => this.reach(referrer.meta, new Set()).length > 0),
      reach: new Set(this.reach(meta, new Set())),
    };
    this.roles.set(meta, role);
    return role;
  }

  private sourcesOf(meta: EntityMetadata): Source[] {
    return this.sources.filter((source) => overlaps(source.meta, meta));
  }

  private linksOf(meta: EntityMetadata): Link[] {
    return this.links.filter((link) => overlaps(link.meta, meta));
  }

  private referrersOf(meta: EntityMetadata): Referrer[] {
    return this.foreignKeys.filter(({ foreignKey }) => overlaps(targetOf(foreignKey), meta));
  }

  private tracks(meta: EntityMetadata, { name }: EntityProperty): boolean {
    return (
      this.sourcesOf(meta).some((source) => concerns(source, [name])) ||
      this.linksOf(meta).some(({ props }) => props.includes(name))
    );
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
