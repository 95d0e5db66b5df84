import type { EntityManager } from '@mikro-orm/core';
import type { TransactionBuffer } from '../capture/transaction-buffer';
import type { Job } from '../contracts/queue';
import type { Watches } from '../indexing/watch/watches';
import type { IndexMapping } from '../mapping/index-mapping';
import { inSession } from '../orm/compat';
import { tenantOf } from '../orm/metadata';
import type { RowReader } from '../orm/rows';

/** Passes on to sync what searches find out about an index. */
export class ReadRepair {
  constructor(
    private readonly rows: RowReader,
    private readonly watches: Watches,
    private readonly buffer: TransactionBuffer,
  ) {}

  /** The index exists, so that sync knows a later loss for one. */
  sawIndex(em: EntityManager, mapping: IndexMapping): void {
    this.watches.of(mapping, tenantOf(em, mapping.meta, em.schema)).completeness.saw();
  }

  /** Queues those of the rows that are really gone. The others are only hidden from this caller. */
  async missedRows(em: EntityManager, mapping: IndexMapping, keys: readonly string[]): Promise<void> {
    const schema = tenantOf(em, mapping.meta, em.schema);
    const gone = await inSession(em, (transaction) => this.rows.missing(mapping.meta, keys, { schema, transaction }));
    const jobs = gone.map((key): Job => ({ index: mapping.id, schema, action: 'sync', key }));
    // A search does not wait for the index, whatever the queue.
    void this.buffer.record(jobs, em.getTransactionContext());
  }
}
