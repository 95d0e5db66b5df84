import { QueryError } from '../contracts/errors';
import type { Subject } from '../mapping/catalog';
import type { IndexMapping } from '../mapping/index-mapping';

/** The index that a search of `subject` means, and whether `within` named it. */
export function chooseIndex(
  { meta, mappings }: Subject,
  within: string | undefined,
): { mapping: IndexMapping; named: boolean } {
  const named = mappings.find((mapping) => mapping.id === within || mapping.schema().name === within);
  if (named) return { mapping: named, named: true };
  const [first] = mappings;
  const nearest = mappings.filter((mapping) => mapping.meta === first.meta);
  const unnamed = nearest.filter(({ options }) => options.name === undefined);
  const [only, ...more] = nearest.length > 1 ? unnamed : nearest;
  if (only && more.length === 0) return { mapping: only, named: false };
  const names = nearest.map(({ id }) => id).join(', ');
  throw new QueryError(
    `${meta.className} has several indexes: ${names}. Pass one's definition to search(), or call within(name).`,
  );
}
