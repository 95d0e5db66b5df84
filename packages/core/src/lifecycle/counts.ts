/** Checks by the database's own count, which shares no code with the readers of keys and rows. */
import { UnreadableError } from '../errors';
import type { IndexMapping } from '../mapping/index-mapping';
import { StoredDocuments } from '../sync/stored-documents';
import type { Task } from './task';

/** Rows that come and go during a walk explain a small shortfall, and one that does not come again. */
const WALKED_SHARE = 0.9;
const WALKS = 3;
const WALK_CHUNK = 10_000;

const SAMPLE = { places: 10, rows: 20 };

/** Whether each row that the database counts for an index has one document. */
export const isCountable = ({ options }: IndexMapping): boolean => !options.split && typeof options.when !== 'function';

export function countTable(task: Task): Promise<number> {
  return task.retrying(() => task.rows.count(task.mapping.meta, {}, task.place));
}

/** The error for a walk over the table that met `walked` rows, where that is too few for the count before it. */
export async function walkShortfall(task: Task, walked: number, counted: number): Promise<Error | undefined> {
  const { meta } = task.mapping;
  for (let [met, before, walks] = [walked, counted, 1]; met < WALKED_SHARE * before; walks++) {
    const after = await countTable(task);
    if (met >= WALKED_SHARE * after) break;
    if (walks === WALKS)
      return new UnreadableError(
        `${meta.className}: the database counts ${after} rows, and reading them gives ${met}. Look for code that changes what the ORM's driver finds, or report it with your version of MikroORM.`,
      );
    [met, before] = [0, after];
    for await (const keys of task.rows.pages(meta, {}, { ...task.place, limit: WALK_CHUNK })) met += keys.length;
  }
  return undefined;
}

/** Looks at rows from all over a table of `total`: how many should have documents, how many of those lack them, and the failures. */
export async function sampleRows(
  task: Task,
  total: number,
  collection?: string,
): Promise<{ read: number; wanted: number; lacking: number; errors: Error[] }> {
  const { mapping, place } = task;
  const keys: string[] = [];
  const offset = Math.max(0, Math.floor(total / SAMPLE.places) - SAMPLE.rows);
  for (let places = 0; places < SAMPLE.places; places++) {
    const page = await task.rows.page(mapping.meta, {}, { ...place, after: keys.at(-1), offset, limit: SAMPLE.rows });
    keys.push(...page);
    if (page.length < SAMPLE.rows) break;
  }
  if (keys.length === 0) return { read: 0, wanted: 0, lacking: 0, errors: [] };
  const built = [...(await task.synchronizer.documents(keys, task.loading))];
  const held = await new StoredDocuments(mapping, task.index(collection)).of(keys);
  const wanted = built.filter(([, { documents }]) => Array.isArray(documents) && documents.length > 0);
  return {
    read: keys.length,
    wanted: wanted.length,
    lacking: wanted.filter(([key]) => !held.has(key)).length,
    errors: built.flatMap(([, { documents }]) => (Array.isArray(documents) ? [] : documents)),
  };
}

/** Says by how much a collection lacks over half of the rows, if it does. `total` were in the table before it was filled. */
export async function collectionShortfall(
  task: Task,
  {
    collection,
    documents,
    walked,
    failed,
    total,
  }: Record<'documents' | 'walked' | 'failed' | 'total', number> & { collection: string },
): Promise<string | undefined> {
  const rows = Math.min(total, await task.retrying(() => task.synchronizer.count(task.loading)));
  if (2 * (documents + failed) >= rows) return undefined;
  const shortfall = `the new collection has ${documents} documents for ${rows} rows`;
  if (isCountable(task.mapping) || (await walkShortfall(task, walked, total))) return shortfall;
  const { wanted, lacking } = await task.retrying(() => sampleRows(task, total, collection));
  return 2 * (lacking - failed) > wanted ? shortfall : undefined;
}
