import type { Filter } from '../contracts/filter';
import type { SearchDocument } from '../contracts/schema';
import { DocumentError, QueryError, toError } from '../errors';
import type { Failure, IndexInfo } from '../events';
import { compileFilter } from '../search/filters';
import type { Searcher } from '../search/searcher';
import { chunks } from '../support/lists';
import { CHUNK } from '../sync/sync-engine';
import { adoptDocument } from './ready-made';
import type { ImportResult } from './tally';
import type { Task } from './task';

export interface IntoOptions {
  /** One physical collection to act on, in place of the live one. */
  into?: string;
}

export interface Preview extends IndexInfo {
  /** None when the row is not to be indexed, and several with `split`. */
  readonly documents: readonly SearchDocument[];
}

function holdsAlways(filter: Filter): boolean {
  if (filter.op === 'and') return filter.filters.every(holdsAlways);
  return filter.op === 'or' && filter.filters.some(holdsAlways);
}

/** The filter of a delete. `searcher` has the condition, and adds the index's scope to it. */
export async function removalFilter(searcher: Searcher, condition: unknown): Promise<Filter> {
  const { mapping } = searcher;
  if (holdsAlways(compileFilter(mapping, condition ?? {})))
    throw new QueryError(
      `deleteWhere(): this filter matches every ${mapping.meta.className}. Give a condition, or use flush() to remove them all.`,
    );
  return (await searcher.request({ offset: 0, limit: 0 })).filter as Filter;
}

export async function preview(task: Task, key: string): Promise<Preview> {
  const rows = await task.runtime.sync.synchronizer(task.mapping).documents([key], task.loading);
  const documents = rows.get(key)?.documents ?? [];
  if (Array.isArray(documents)) return { ...task.info, documents };
  throw documents;
}

/** Stores documents that were made elsewhere. One that does not fit the schema is a failure, and the rest go in. */
export async function upsertDocuments(task: Task, given: readonly unknown[], into?: string): Promise<ImportResult> {
  const { mapping, info } = task;
  const result = { imported: 0, skipped: 0, bytes: 0, failures: [] as Failure[] };
  const fail = (key: unknown, error: Error): void =>
    void result.failures.push({ ...info, key, reason: error.message, error });
  await task.checkInto(into);
  if (into) await task.retrying(() => mapping.engine.create(task.index(into)));
  for (const some of chunks(given, CHUNK)) {
    const documents = some.flatMap((document) => {
      try {
        return adoptDocument(mapping, document);
      } catch (error) {
        fail((document as { id?: unknown } | null | undefined)?.id, toError(error));
        return [];
      }
    });
    if (documents.length === 0) continue;
    const refused = await task.retrying(() => mapping.engine.upsert(task.index(into), documents, result));
    for (const { id, reason } of refused)
      fail(id, new DocumentError(`${info.entity}: ${mapping.engine.name} refused the document '${id}': ${reason}`));
    result.imported += documents.length - refused.length;
  }
  return { ...result, failed: result.failures.length };
}
