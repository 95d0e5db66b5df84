/** Checks by the database's own count, which shares no code with the readers of keys and rows. */
import { UnreadableError } from '../contracts/errors';
import type { CollectionInfo } from '../contracts/lifecycle';
import { StoredDocuments } from '../indexing/stored-documents';
import type { IndexMapping } from '../mapping/index-mapping';
import type { OperationContext } from './operation-context';
import type { Tally } from './tally';

/** Rows that come and go during a walk explain a small shortfall, and one that does not come again. */
const WALKED_SHARE = 0.9;
const WALKS = 3;
const WALK_CHUNK = 10_000;

const SAMPLE = { places: 10, rows: 20 };

/** Whether each row that the database counts for an index has one document. */
export const isCountable = ({ options }: IndexMapping): boolean => !options.split && typeof options.when !== 'function';

export function countTable(operation: OperationContext): Promise<number> {
  return operation.retrying(() => operation.rows.count(operation.mapping.meta, {}, operation.db));
}

/** The error for a walk over the table that met `walked` rows, where that is too few for the count before it. */
export async function walkShortfall(
  operation: OperationContext,
  walked: number,
  counted: number,
): Promise<Error | undefined> {
  const { meta } = operation.mapping;
  for (let [met, before, walks] = [walked, counted, 1]; met < WALKED_SHARE * before; walks++) {
    const after = await countTable(operation);
    if (met >= WALKED_SHARE * after) break;
    if (walks === WALKS)
      return new UnreadableError(
        `${meta.className}: the database counts ${after} rows, and reading them gives ${met}. Look for code that changes what the ORM's driver finds, or report it with your version of MikroORM.`,
      );
    [met, before] = [0, after];
    for await (const keys of operation.pages({}, WALK_CHUNK)) met += keys.length;
  }
  return undefined;
}

/** Looks at rows from all over a table of `total`: how many should have documents, how many of those lack them, and the failures. */
export async function sampleRows(
  operation: OperationContext,
  total: number,
  collection?: string,
): Promise<{ read: number; wanted: number; lacking: number; errors: Error[] }> {
  const { mapping, db } = operation;
  const keys: string[] = [];
  const offset = Math.max(0, Math.floor(total / SAMPLE.places) - SAMPLE.rows);
  for (let places = 0; places < SAMPLE.places; places++) {
    const page = await operation.rows.page(mapping.meta, {}, { ...db, after: keys.at(-1), offset, limit: SAMPLE.rows });
    keys.push(...page);
    if (page.length < SAMPLE.rows) break;
  }
  if (keys.length === 0) return { read: 0, wanted: 0, lacking: 0, errors: [] };
  const built = [...(await operation.indexer.documents(keys, operation.loading))];
  const held = await new StoredDocuments(mapping, operation.index(collection)).of(keys);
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
  operation: OperationContext,
  { name, documents }: Pick<CollectionInfo, 'name' | 'documents'>,
  tally: Tally,
  total: number,
): Promise<string | undefined> {
  // `allowFailures` is for rows that are at fault themselves.
  const failed = tally.unread ? 0 : tally.failed;
  const rows = Math.min(total, await operation.retrying(() => operation.indexer.count(operation.loading)));
  if (2 * (documents + failed) >= rows) return undefined;
  const shortfall = `the new collection has ${documents} documents for ${rows} rows`;
  if (isCountable(operation.mapping) || (await walkShortfall(operation, tally.met, total))) return shortfall;
  const { wanted, lacking } = await operation.retrying(() => sampleRows(operation, total, name));
  return 2 * (lacking - failed) > wanted ? shortfall : undefined;
}
