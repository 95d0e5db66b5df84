import type { EntityManager } from '@mikro-orm/core';
import type { Engine } from '../contracts/engine';
import { ConfigurationError } from '../contracts/errors';
import { SEPARATOR } from '../support/ids';
import type { Declaration } from './declarations';
import { indexId, IndexMapping } from './index-mapping';
import type { FindReferenced } from './references';

/** Makes a mapping of each declaration. One that is referenced is made before those that reference it. */
export function buildMappings(
  em: EntityManager,
  declarations: readonly Declaration[],
  plugin: { engine: Engine; prefix?: string },
): IndexMapping[] {
  const built = new Map<Declaration, IndexMapping>();
  const build = (declaration: Declaration, waiting: readonly Declaration[]): IndexMapping => {
    const mapping =
      built.get(declaration) ?? new IndexMapping(em, declaration, plugin, indexQuery([...waiting, declaration]));
    built.set(declaration, mapping);
    return mapping;
  };
  const indexQuery =
    (waiting: readonly Declaration[]): FindReferenced =>
    (owner, reference) => {
      for (const declaration of declarations) {
        const id = indexId(declaration);
        const name = [id, (plugin.prefix ?? '') + id].find((one) =>
          (reference + SEPARATOR).startsWith(one + SEPARATOR),
        );
        if (name === undefined) continue;
        if (!waiting.includes(declaration))
          return { target: build(declaration, waiting), rest: reference.slice(name.length + 1) };
        const circle = [...waiting.slice(waiting.indexOf(declaration)), declaration].map(indexId).join(' → ');
        throw new ConfigurationError(
          `${owner}: the references go in a circle (${circle}). Remove this one: a reference serves joins in both directions.`,
        );
      }
      return undefined;
    };
  return declarations.map((declaration) => build(declaration, []));
}
