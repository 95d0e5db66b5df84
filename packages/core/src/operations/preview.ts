import { wrap, type EntityManager } from '@mikro-orm/core';
import { QueryError } from '../contracts/errors';
import type { IndexInfo } from '../contracts/events';
import type { SearchDocument } from '../contracts/schema';
import { hasSession, inSession } from '../orm/compat';
import { isEntity, metadataOf, tenantOf, unwrap } from '../orm/metadata';
import type { RowReader } from '../orm/rows';
import { inTurn } from '../support/lists';
import { show } from '../support/options';
import { OperationContext, type LiveSync } from './operation-context';

export interface Preview extends IndexInfo {
  /** None when the row is not to be indexed, and several with `split`. */
  readonly documents: readonly SearchDocument[];
}

/** Builds the documents of one row, given as an entity or as a target and a primary key, in the transaction of `em`. */
export async function preview(
  sync: LiveSync,
  reader: RowReader,
  em: EntityManager,
  subject: unknown,
  primaryKey: unknown,
): Promise<Preview[]> {
  const entity = primaryKey === undefined ? unwrap(subject) : undefined;
  const { meta, mappings } = sync.catalog.resolve(isEntity(entity) ? metadataOf(entity, em).class : subject);
  const codec = reader.codec(meta);
  const key = codec.keyOf(entity ?? primaryKey);
  if (key === undefined || !codec.accepts(key)) {
    const given = isEntity(entity) ? 'this one has no key yet' : `${show(primaryKey)} is none`;
    throw new QueryError(`preview() takes a flushed ${meta.className}, or the entity and a primary key, and ${given}.`);
  }
  const schema = (isEntity(entity) ? wrap(entity, true).getSchema() : undefined) ?? em.schema;
  const transaction: unknown = em.getTransactionContext();
  // Outside a transaction the row is read as sync does, which may see more than the caller's session.
  const hidden =
    hasSession(em) &&
    (await inSession(em, (own) => reader.missing(meta, [key], { schema, transaction: own }))).length > 0;
  return sync.dispatcher.detached(() =>
    inTurn(mappings, async (mapping) => {
      const { info, loading, indexer } = new OperationContext(sync, mapping, {
        schema: tenantOf(em, mapping.meta, schema),
        transaction,
      });
      if (hidden) return { ...info, documents: [] };
      const rows = await indexer.documents([key], loading);
      const documents = rows.get(key)?.documents ?? [];
      if (Array.isArray(documents)) return { ...info, documents };
      throw documents;
    }),
  );
}
