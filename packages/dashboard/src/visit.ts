import type { EntityManager } from '@mikro-orm/core';
import { QueryError } from '@scout/core';
import { show, suggest, type IndexMapping, type Plugin } from '@scout/core/internal';

/** What a route works with. */
export interface Visit {
  readonly em: EntityManager;
  readonly plugin: Plugin;
  /** What becomes of an index's `scope`. It is `unknown` when `em` is not that of the request. */
  readonly scope: 'applied' | 'lifted' | 'unknown';
}

export function indexNamed({ plugin: { catalog } }: Visit, name: string | undefined): IndexMapping {
  const mapping = catalog.byId(name ?? '');
  if (mapping) return mapping;
  const known = catalog.mappings.map(({ id }) => id);
  throw new QueryError(`There is no index ${show(name ?? '')}. ${suggest(name ?? '', known)}`);
}

export function whyUnsearchable({ scope }: Visit, { options, meta }: IndexMapping): string | undefined {
  if (!options.scope || scope !== 'unknown') return undefined;
  return (
    `${meta.className} has a 'scope', which needs a request. Give dashboard() em: (request) => its entity manager. ` +
    "To search everybody's rows, give it unscoped: true, or run scout:dashboard --unscoped."
  );
}
