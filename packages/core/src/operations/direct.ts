/** Writes that go straight to the engine, without a look at the rows. */
import { QueryError, toError } from '../contracts/errors';
import type { Failure } from '../contracts/events';
import type { Filter } from '../contracts/filter';
import { adoptDocument } from '../documents/external-document';
import { rejectionError } from '../indexing/index-writer';
import { CHUNK } from '../indexing/job-runner';
import { Receipts } from '../indexing/receipts';
import { requireCapabilities } from '../search/capabilities';
import { compileFilter } from '../search/filters';
import { buildQuery } from '../search/request';
import type { SearchTarget } from '../search/target';
import { initialState } from '../search/state';
import { chunks } from '../support/lists';
import type { OperationContext } from './operation-context';
import type { ImportResult } from './tally';

export interface IntoOptions {
  /** One physical collection to act on, in place of the live one. */
  into?: string;
}

function holdsAlways(filter: Filter): boolean {
  if (filter.op === 'and') return filter.filters.every(holdsAlways);
  return filter.op === 'or' && filter.filters.some(holdsAlways);
}

/** The filter of a delete: the condition within the index's scope, for trashed rows too. */
export async function removalFilter(target: SearchTarget, condition: unknown): Promise<Filter> {
  const { mapping } = target;
  if (holdsAlways(compileFilter(mapping, condition ?? {})))
    throw new QueryError(
      `deleteWhere(): this filter matches every ${mapping.meta.className}. Give a condition, or use flush() to remove them all.`,
    );
  const trashed = mapping.softDelete?.keep ? 'with' : undefined;
  const query = await buildQuery(target, { ...initialState(''), where: [{ condition }], trashed });
  requireCapabilities(mapping, query);
  return query.filter as Filter;
}

/** Stores documents that were made elsewhere. One that does not fit the schema is a failure, and the rest go in. */
export async function upsertDocuments(
  operation: OperationContext,
  given: readonly unknown[],
  into?: string,
): Promise<ImportResult> {
  const { mapping, info } = operation;
  const result = { imported: 0, skipped: 0, bytes: 0, failures: [] as Failure[] };
  const fail = (key: unknown, error: Error): void =>
    void result.failures.push({ ...info, key, reason: error.message, error });
  const receipts = new Receipts();
  await operation.checkInto(into);
  if (into) await operation.retrying(() => mapping.engine.create(operation.index(into)));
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
    if (!into && result.imported === 0) await operation.retrying(() => operation.create(false));
    const refused = await operation.retrying(() =>
      mapping.engine.upsert(operation.index(into), documents, result, receipts),
    );
    for (const rejection of refused) fail(mapping.ids.decode(rejection.id), rejectionError(mapping, rejection));
    result.imported += documents.length - refused.length;
  }
  await operation.retrying(() => receipts.searchable());
  return { ...result, failed: result.failures.length };
}
