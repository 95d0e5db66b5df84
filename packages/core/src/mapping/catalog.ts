import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import type { Engine } from '../contracts/engine';
import type { Job } from '../contracts/queue';
import { ConfigurationError, QueryError } from '../errors';
import { findMetadata } from '../orm/compat';
import { isKindOf, tenantOf } from '../orm/metadata';
import { ALL_TENANTS } from '../queue/jobs';
import { SEPARATOR } from '../support/ids';
import { show } from '../support/options';
import { buildMappings } from './build';
import { findDeclarations } from './declarations';
import { isSearchIndex, type AnySearchIndex } from './define';
import type { IndexMapping } from './index-mapping';
import { pathText, type Path } from './paths';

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
    const declarations = findDeclarations(em, options.indexes ?? []).map((found) =>
      options.soleEngine ? { ...found, options: { ...found.options, engine: undefined } } : found,
    );
    this.mappings = buildMappings(em, declarations, options);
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
    const withTargets = (mapping: IndexMapping): IndexMapping[] => [
      ...mapping.references.flatMap(({ target }) => withTargets(target)),
      mapping,
    ];
    return [...new Set(mappings.flatMap(withTargets))].filter((mapping) => mappings.includes(mapping));
  }

  /** The indexes that the engine ties to this one, directly or through others, in the order of an import. */
  dependants(mapping: IndexMapping): IndexMapping[] {
    return this.ordered(this.referrers(mapping).flatMap(({ from }) => [from, ...this.dependants(from)]));
  }

  /** Why another collection cannot take the place of the index's, and what to do instead. */
  rebuildObstacle(mapping: IndexMapping): string | undefined {
    return this.obstacle(
      mapping,
      [],
      'Typesense ties a reference to one collection, so the join would break with another',
    );
  }

  /** Why the index cannot be emptied or dropped, unless its dependants are among `together`, and what to do instead. */
  removalObstacle(mapping: IndexMapping, together: readonly IndexMapping[] = []): string | undefined {
    return this.obstacle(mapping, together, 'Typesense would delete their documents with its own, or lose the join');
  }

  /**
   * The jobs to queue once rows of an index were written or removed. Typesense deletes a document with the one that it
   * references, and does not always link it to one that comes later, so the referring rows are written again.
   */
  followUps(mapping: IndexMapping, tenant: string | undefined, keys: readonly string[]): Job[] {
    const isFixed = ({ meta }: IndexMapping): boolean => Boolean(meta.schema) && meta.schema !== '*';
    return this.referrers(mapping).flatMap(({ from, path }) => {
      const schema =
        from.meta.schema === '*' || (isFixed(mapping) && !isFixed(from))
          ? ALL_TENANTS
          : tenantOf(this.em, from.meta, tenant);
      return keys.map((key): Job => ({ index: from.id, schema, action: 'related', path: pathText(path), key }));
    });
  }

  private referrers(mapping: IndexMapping): { from: IndexMapping; path: Path }[] {
    if (!mapping.engine.capabilities.has('joins')) return [];
    return this.mappings.flatMap((from) =>
      from.references.filter(({ target }) => target === mapping).map(({ path }) => ({ from, path })),
    );
  }

  private obstacle(mapping: IndexMapping, together: readonly IndexMapping[], reason: string): string | undefined {
    const dependants = this.dependants(mapping);
    if (dependants.every((other) => together.includes(other))) return undefined;
    const argument = ({ id, meta }: IndexMapping): string =>
      this.mappings.filter((other) => other.meta === meta).length === 1 ? meta.className : id;
    const names = dependants.map(({ id }) => `'${id}'`).join(', ');
    return (
      `${mapping.meta.className}: the index '${mapping.id}' is referenced by ${names}. ${reason}. Name them together: ` +
      `scout:import ${[mapping, ...dependants].map(argument).join(' ')} --fresh makes them anew, and searches come up short until it ends.`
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
