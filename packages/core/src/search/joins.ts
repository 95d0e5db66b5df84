import type { Filter } from '../contracts/filter';
import type { IndexMapping } from '../mapping/index-mapping';
import { tenantOf } from '../orm/metadata';
import { groupBy } from '../support/lists';
import { requireCapability } from './capabilities';
import { chooseIndex } from './choose-index';
import { fieldError } from './fields';
import { combine } from './filter-tree';
import { compileFilter } from './filters';
import type { SearchTarget } from './target';
import type { Join } from './state';

const areJoined = (a: IndexMapping, b: IndexMapping): boolean =>
  a.references.some(({ target }) => target === b) || b.references.some(({ target }) => target === a);

/** The index of a join's target that a reference ties to the searched one. */
function joinedTarget({ em, catalog, mapping }: SearchTarget, target: unknown): SearchTarget {
  const { meta, mappings } = catalog.resolve(target);
  const [first, ...more] = mappings.filter((other) => areJoined(mapping, other));
  if (first)
    return { em, catalog, meta, mapping: chooseIndex({ meta, mappings: [first, ...more] }, undefined).mapping };
  throw fieldError(
    mapping,
    '',
    `no reference joins this index to that of ${meta.className}. Give a relation's field reference: '${mappings[0].id}', or the reverse.`,
  );
}

/** One filter for each joined index, since the engine takes no more. `guards` gives what no search of an index can lift. */
export async function joinFilters(
  searched: SearchTarget,
  joins: readonly Join[],
  guards: (joined: SearchTarget) => Promise<Filter[]>,
): Promise<Filter[]> {
  if (joins.length > 0) requireCapability(searched.mapping, 'joins');
  const resolved = joins.map(({ target, condition }) => ({ joined: joinedTarget(searched, target), condition }));
  const filters: Filter[] = [];
  for (const group of groupBy(resolved, ({ joined }) => joined.mapping.id).values()) {
    const { em, mapping } = group[0].joined;
    const members: Filter[] = [];
    for (const { joined, condition } of group)
      members.push(...(await guards(joined)), compileFilter(mapping, condition));
    const index = mapping.schema(tenantOf(em, mapping.meta, em.schema));
    filters.push({ op: 'join', index, filter: combine('and', members) });
  }
  return filters;
}
