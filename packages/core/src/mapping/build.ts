import type { EntityManager } from '@mikro-orm/core';
import { ConfigurationError } from '../contracts/errors';
import type { Declaration } from './declarations';
import { indexId, IndexMapping, type MappingDefaults } from './index-mapping';
import type { ReferenceTargets } from './references';

/** Makes a mapping of each declaration. One that is referenced is made before those that reference it. */
export function buildMappings(
  em: EntityManager,
  declarations: readonly Declaration[],
  plugin: MappingDefaults,
): IndexMapping[] {
  const built = new Map<Declaration, IndexMapping>();
  const ids = declarations.map(indexId);
  const build = (declaration: Declaration, waiting: readonly string[]): IndexMapping => {
    const mapping =
      built.get(declaration) ?? new IndexMapping(em, declaration, plugin, targets([...waiting, indexId(declaration)]));
    built.set(declaration, mapping);
    return mapping;
  };
  const targets = (waiting: readonly string[]): ReferenceTargets => ({
    ids,
    prefix: plugin.prefix ?? '',
    get(owner, id): IndexMapping {
      if (!waiting.includes(id)) return build(declarations[ids.indexOf(id)] as Declaration, waiting);
      const circle = [...waiting.slice(waiting.indexOf(id)), id].join(' → ');
      throw new ConfigurationError(
        `${owner}: the references go in a circle (${circle}). Remove this one: a reference serves joins in both directions.`,
      );
    },
  });
  return declarations.map((declaration) => build(declaration, []));
}
