import { isRefusal } from '../contracts/errors';
import type { IndexMapping } from '../mapping/index-mapping';
import { RebuildState } from './rebuild-state';
import { writeRows } from './index-writer';
import { Receipts } from './receipts';
import type { Write, WriteWatch } from './write-watch';

/**
 * The collection that a rebuild is filling now. A sync asks after the commit and before its write to the live index,
 * so a change that misses the rebuild was committed before that began, or finds the new collection live.
 */
export async function rebuildUnderWay(mapping: IndexMapping, tenant: string | undefined): Promise<string | undefined> {
  const rebuild = await RebuildState.of(mapping, tenant)?.read('rebuild');
  return rebuild?.swapped ? undefined : rebuild?.collection;
}

/** The copy keeps searches whole at the swap. The journal has the last word, since this process may have an old mapping. */
export async function feedRebuild(
  mapping: IndexMapping,
  { tenant, collection, watch }: { tenant?: string; collection: string; watch?: WriteWatch },
  write: Write,
): Promise<void> {
  // The swap makes it searchable, so nobody waits for the receipts.
  const options = { watch, receipts: new Receipts() };
  await writeRows(mapping, mapping.schema(tenant, collection), write.documents, options).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
  });
  await RebuildState.of(mapping, tenant)?.addToJournal(write.keys, write.action);
}
