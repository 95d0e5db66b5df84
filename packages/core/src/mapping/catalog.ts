import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { ConfigurationError, QueryError } from '../contracts/errors';
import type { Finding } from '../contracts/findings';
import { findMetadata } from '../orm/compat';
import { isKindOf } from '../orm/metadata';
import { SEPARATOR } from '../support/ids';
import { meant, show } from '../support/options';
import { buildMappings } from './build';
import { findDeclarations } from './declarations';
import { isSearchIndex, type AnySearchIndex } from './define';
import type { IndexMapping, MappingDefaults } from './index-mapping';
import { ReferenceGraph } from './reference-graph';
import { findRenamedClasses } from './renamed-classes';
import { findUnfollowed } from './unfollowed';
import { findUnsupported } from './unsupported';

/** What a call of the service is about: an entity, and the indexes that hold its rows. */
export interface Subject {
  readonly meta: EntityMetadata;
  readonly mappings: readonly [IndexMapping, ...IndexMapping[]];
}

/** All the indexes of one ORM instance. */
export class Catalog {
  readonly mappings: readonly IndexMapping[];
  readonly references: ReferenceGraph;
  /** What is accepted in the mappings, and cannot be followed or is beyond the engine. */
  readonly warnings: readonly Finding[];

  constructor(
    private readonly em: EntityManager,
    options: MappingDefaults & { indexes?: readonly AnySearchIndex[] },
  ) {
    this.mappings = buildMappings(em, findDeclarations(em, options.indexes ?? []), options);
    this.references = new ReferenceGraph(em, this.mappings);
    for (const mapping of this.mappings) this.checkName(mapping);
    this.warnings = this.mappings.flatMap((mapping) => [
      ...findUnfollowed(em, mapping),
      ...findUnsupported(mapping),
      ...findRenamedClasses(em, mapping),
    ]);
  }

  byId(id: string): IndexMapping | undefined {
    return this.mappings.find((mapping) => mapping.id === id);
  }

  /** The indexes that hold rows of `meta`: its own, then those of its base entities, the nearest first. */
  holding(meta: EntityMetadata): IndexMapping[] {
    const all = this.mappings.filter((mapping) => isKindOf(meta, mapping.meta));
    return all.sort((a, b) => Number(isKindOf(b.meta, a.meta)) - Number(isKindOf(a.meta, b.meta)));
  }

  /** The entity that a target names, searchable or not. */
  entity(target: unknown): EntityMetadata | undefined {
    return isSearchIndex(target) ? undefined : findMetadata(this.em, target);
  }

  /** Resolves an entity, an entity's name, an index's name or an index definition. */
  resolve(target: unknown): Subject {
    // An index may be named like its entity, and the name must still reach that index alone.
    const meta = this.byId(target as string) ? undefined : this.entity(target);
    const [first, ...more] = meta
      ? this.holding(meta)
      : this.mappings.filter((mapping) =>
          [mapping.definition, mapping.id, mapping.schema().name].includes(target as string),
        );
    if (first && target !== undefined) return { meta: meta ?? first.meta, mappings: [first, ...more] };
    if (isSearchIndex(target)) {
      throw new QueryError("This index is not known to the plugin. Add it to 'indexes' in Scout.with().");
    }
    const name = meta?.className ?? (typeof target === 'function' ? target.name : show(target));
    const known = [...new Set(this.mappings.map((mapping) => mapping.meta.className))].sort();
    const list = known.length > 0 ? `The searchable entities are: ${known.join(', ')}.` : 'No entity is.';
    const nearest = !meta && typeof target === 'string' ? meant(target, known) : undefined;
    const fix = nearest ? `Did you mean '${nearest}'?` : "Mark it with @Searchable(), or add it to 'indexes'.";
    throw new QueryError(`${name} is not searchable. ${list} ${fix}`);
  }

  /** The indexes that were declared for the target itself, for calls that act on a whole index. */
  owned(target: unknown): IndexMapping[] {
    const { meta, mappings } = this.resolve(target);
    const own = mappings.filter((mapping) => mapping.meta === meta);
    if (own.length > 0) return own;
    const base = mappings[0].meta.className;
    throw new QueryError(
      `${meta.className} shares the index of ${base}, with its other subclasses. Name ${base} instead.`,
    );
  }

  private checkName(mapping: IndexMapping): void {
    // A dot after an index's name starts the name of a tenant.
    const clashes = (other: IndexMapping): boolean =>
      other.id === mapping.id || other.id.startsWith(mapping.id + SEPARATOR);
    const other = this.mappings.find((candidate) => candidate !== mapping && clashes(candidate));
    if (!other) return;
    throw new ConfigurationError(
      `The index '${mapping.id}' of ${mapping.meta.className} clashes with '${other.id}' of ${other.meta.className}. Give one another 'name'.`,
    );
  }
}
