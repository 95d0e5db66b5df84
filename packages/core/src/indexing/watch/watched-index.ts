import type { IndexMapping } from '../../mapping/index-mapping';
import type { SyncRowReader } from '../../orm/sync-rows';
import type { RebuildState } from '../rebuild-state';
import type { RowIndexer } from '../row-indexer';

/** One index of one tenant, and what it takes to look at it. */
export interface WatchedIndex {
  readonly mapping: IndexMapping;
  readonly schema: string | undefined;
  readonly notes: RebuildState;
  readonly rows: SyncRowReader;
  readonly indexer: RowIndexer;
  /** Aborts when the ORM closes. */
  readonly signal: AbortSignal;
}

/** With search turned off no index is missing. */
export async function indexExists(mapping: IndexMapping, schema: string | undefined): Promise<boolean> {
  const { engine, generations } = mapping;
  const { name } = mapping.schema(schema);
  return generations
    ? (await generations.collections(name)).some(({ live }) => live)
    : engine.name === 'null' || (await engine.list()).includes(name);
}
