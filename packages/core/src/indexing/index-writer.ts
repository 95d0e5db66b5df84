import type { Meter, Rejection, WriteObserver } from '../contracts/engine';
import { DocumentError } from '../contracts/errors';
import type { Filter } from '../contracts/filter';
import type { IndexSchema, SearchDocument } from '../contracts/schema';
import { KEY_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { chunks } from '../support/lists';
import type { Receipts } from './receipts';
import type { WriteWatch } from './write-watch';

/** Rows in one filtered delete. The filter may have to travel in a URL. */
const PRUNE_CHUNK = 50;

/**
 * Makes the index hold exactly the given documents for each key, and gives the keys that the engine refused. Such a
 * row keeps the documents that it had.
 */
export async function writeRows(
  mapping: IndexMapping,
  index: IndexSchema,
  rows: ReadonlyMap<string, readonly SearchDocument[]>,
  { meter, watch, receipts: { receipt } }: { meter?: Meter; watch?: WriteWatch; receipts: Receipts },
): Promise<Map<string, Error>> {
  const { engine, keyed, meta } = mapping;
  const documents = [...rows.values()].flat();
  const send = <T>(
    action: 'upsert' | 'delete',
    keys: string[],
    write: (observer: WriteObserver) => Promise<T>,
  ): Promise<T> =>
    watch ? watch.send({ action, keys }, (observer) => write({ ...observer, receipt })) : write({ receipt });
  const keysWith = (wanted: boolean): string[] =>
    [...rows].filter(([, own]) => own.length > 0 === wanted).map(([key]) => key);
  // A change of a shared row finds the tenants by their indexes, and may bring in rows that are left out now.
  if (documents.length === 0 && meta.schema === '*' && !index.collection)
    await (watch ? watch.ensure() : engine.create(index));
  const rejections =
    documents.length > 0
      ? await send('upsert', keysWith(true), (observer) => engine.upsert(index, documents, meter, observer))
      : [];
  const owners = new Map(rejections.length > 0 ? documents.map((one) => [one.id, mapping.keyOf(one)]) : []);
  const refused = new Map(rejections.map((one) => [owners.get(one.id) as string, rejectionError(mapping, one)]));

  if (!keyed) {
    const gone = keysWith(false);
    const ids = gone.map((key) => mapping.ids.encode(key));
    if (gone.length > 0) await send('delete', gone, (observer) => engine.delete(index, ids, observer));
    return refused;
  }
  // The ids that these rows had before are not known: the key or the sections may have changed.
  const stored = [...rows.keys()].filter((key) => !refused.has(key));
  for (const keys of chunks(stored, PRUNE_CHUNK)) {
    const ids = keys.flatMap((key) => rows.get(key) ?? []).map(({ id }) => id);
    const filters: Filter[] = [{ op: 'in', field: KEY_FIELD, values: keys }];
    if (ids.length > 0) filters.push({ op: 'notIn', field: 'id', values: ids });
    await send('delete', keys, (observer) => engine.deleteWhere(index, { op: 'and', filters }, observer));
  }
  return refused;
}

export function rejectionError({ meta, engine }: IndexMapping, { id, reason }: Rejection): DocumentError {
  return new DocumentError(`${meta.className}: ${engine.name} refused the document '${id}': ${reason}`);
}
