import type { IndexMapping } from '../../mapping/index-mapping';
import type { SyncRowReader } from '../../orm/sync-rows';
import type { IndexNotes } from '../notes';
import type { Synchronizer } from '../synchronizer';

/** One index of one tenant, and what it takes to look at it. */
export interface WatchedIndex {
  readonly mapping: IndexMapping;
  readonly schema: string | undefined;
  readonly notes: IndexNotes;
  readonly rows: SyncRowReader;
  readonly synchronizer: Synchronizer;
  /** Aborts when the ORM closes. */
  readonly signal: AbortSignal;
}

/** With search turned off no index is missing. */
export async function indexExists(mapping: IndexMapping, schema: string | undefined): Promise<boolean> {
  const { engine } = mapping;
  const { name } = mapping.schema(schema);
  return engine.lifecycle
    ? (await engine.lifecycle.collections(name)).some(({ live }) => live)
    : engine.name === 'null' || (await engine.list()).includes(name);
}
