import type { Job } from '../contracts/queue';
import type { SearchDocument } from '../contracts/schema';
import { EngineError, EngineUnavailableError } from '../errors';
import type { IndexMapping } from '../mapping/index-mapping';
import { writeRows } from './index-writer';
import { IndexNotes } from './notes';

export interface Write {
  readonly action: Job['action'];
  /** Every row of the write, also those that have no documents because they failed. */
  readonly keys: readonly string[];
  readonly documents: ReadonlyMap<string, readonly SearchDocument[]>;
}

/**
 * Gives a write to the rebuild that is under way, if any. It comes before the write to the live index, so a write that
 * misses the journal is one that was committed before the rebuild began, or that finds the new collection live.
 *
 * The copy keeps searches whole at the swap. The journal has the last word, since this process may have an old mapping.
 */
export async function feedRebuild(mapping: IndexMapping, tenant: string | undefined, write: Write): Promise<void> {
  const notes = IndexNotes.of(mapping, tenant);
  const rebuild = await notes?.read('rebuild');
  if (!notes || !rebuild || rebuild.swapped) return;
  await writeRows(mapping, mapping.schema(tenant, rebuild.collection), write.documents).catch((error: unknown) => {
    if (!(error instanceof EngineError) || error instanceof EngineUnavailableError) throw error;
  });
  await notes.addToJournal(write.keys, write.action);
}
