import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import type { Engine } from '../contracts/engine';
import { ConfigurationError, QueryError } from '../errors';
import { findMetadata } from '../orm/compat';
import { isKindOf } from '../orm/metadata';
import { SEPARATOR } from '../support/ids';
import { show } from '../support/options';
import { findDeclarations } from './declarations';
import { isSearchIndex, type AnySearchIndex } from './define';
import { IndexMapping } from './index-mapping';

/** What a call of the service is about: an entity, and the indexes that hold its rows. */
export interface Subject {
  readonly meta: EntityMetadata;
  readonly mappings: readonly [IndexMapping, ...IndexMapping[]];
}

/** All the indexes of one ORM instance. */
export class Catalog {
  readonly mappings: readonly IndexMapping[];

  constructor(
    private readonly em: EntityManager,
    options: { engine: Engine; prefix?: string; indexes?: readonly AnySearchIndex[]; soleEngine?: boolean },
  ) {
    this.mappings = findDeclarations(em, options.indexes ?? [])
      .map((found) => (options.soleEngine ? { ...found, options: { ...found.options, engine: undefined } } : found))
      .map((found) => new IndexMapping(em, found, options));
    for (const mapping of this.mappings) this.checkName(mapping);
  }

  byId(id: string): IndexMapping | undefined {
    return this.mappings.find((mapping) => mapping.id === id);
  }

  /** The indexes that hold rows of `meta`: its own, then those of its base entities, the nearest first. */
  holding(meta: EntityMetadata): IndexMapping[] {
    const all = this.mappings.filter((mapping) => isKindOf(meta, mapping.meta));
    return all.sort((a, b) => Number(isKindOf(b.meta, a.meta)) - Number(isKindOf(a.meta, b.meta)));
  }

  /** Resolves an entity, an entity's name, an index's name or an index definition. */
  resolve(target: unknown): Subject {
    // An index may be named like its entity, and the name must still reach that index alone.
    const meta = isSearchIndex(target) || this.byId(target as string) ? undefined : findMetadata(this.em, target);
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
    throw new QueryError(`${name} is not searchable. ${list} Mark it with @Searchable(), or add it to 'indexes'.`);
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

  /** The same indexes, each after those that it references. */
  ordered(mappings: readonly IndexMapping[]): IndexMapping[] {
    const seen = new Set<IndexMapping>();
    const visit = (mapping: IndexMapping): IndexMapping[] =>
      seen.has(mapping) ? [] : (seen.add(mapping), [...this.referenced(mapping).flatMap(visit), mapping]);
    return mappings.flatMap(visit).filter((mapping) => mappings.includes(mapping));
  }

  /** The indexes that reference this one. */
  dependants(mapping: IndexMapping): IndexMapping[] {
    return this.mappings.filter((other) => this.referenced(other).includes(mapping));
  }

  /** Why another collection cannot take the place of the index's, and what to do instead. */
  rebuildObstacle(mapping: IndexMapping): string | undefined {
    const names = this.dependants(mapping).map(({ id }) => id);
    if (names.length === 0) return undefined;
    return `'${mapping.id}' is referenced by ${names.join(', ')}, and Typesense ties a reference to one collection. Run scout:import ${mapping.id} ${names.join(' ')} --fresh.`;
  }

  private referenced({ fields }: IndexMapping): IndexMapping[] {
    const names = [...fields.values()].map(({ options }) => options.typesense?.reference);
    return this.mappings.filter(({ id }) => names.includes(`${id}.id`));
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
