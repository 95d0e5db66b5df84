import type { EntityManager } from '@mikro-orm/core';
import { ALL_TENANTS } from '../contracts/jobs';
import type { Job } from '../contracts/queue';
import { tenantOf } from '../orm/metadata';
import type { IndexMapping } from './index-mapping';
import { pathText, type Path } from './paths';

/** What follows from the references between indexes: the order of work, what cannot be done alone, and further jobs. */
export class ReferenceGraph {
  constructor(
    private readonly em: EntityManager,
    private readonly mappings: readonly IndexMapping[],
  ) {}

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
    return this.obstacle(mapping, [], 'A reference is tied to one collection, so the join would break with another');
  }

  /** Why the index cannot be emptied or dropped, unless its dependants are among `together`, and what to do instead. */
  removalObstacle(mapping: IndexMapping, together: readonly IndexMapping[]): string | undefined {
    return this.obstacle(mapping, together, 'The engine would delete their documents with its own, or lose the join');
  }

  /**
   * The jobs to queue once rows of an index were written or removed. An engine may delete a document with the one that
   * it references, and need not link it to one that comes later, so the referring rows are written again.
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
}
