import { hash } from 'node:crypto';
import type { IndexSchema } from '../contracts/schema';
import { StoredDocuments } from '../indexing/stored-documents';
import type { OperationContext } from './operation-context';

export type DriftKind = 'missing' | 'stale' | 'orphaned';

export interface Difference {
  readonly kind: DriftKind;
  /** A digest of the row as it was when compared. */
  readonly state: string;
}

/** Compares rows with the documents that one collection holds for them. */
export class Comparison {
  private readonly stored: StoredDocuments;

  constructor(
    private readonly operation: OperationContext,
    index: IndexSchema,
  ) {
    this.stored = new StoredDocuments(operation.mapping, index);
  }

  /** The rows that differ. One that cannot become a document does. */
  async differences(keys: readonly string[]): Promise<Map<string, Difference>> {
    const { operation, stored } = this;
    const [rows, byKey] = await Promise.all([
      operation.retrying(() => operation.indexer.documents(keys, operation.loading)),
      operation.retrying(() => stored.of(keys)),
    ]);
    const differences = new Map<string, Difference>();
    for (const [key, { documents, row }] of rows) {
      const held = byKey.get(key) ?? [];
      if (Array.isArray(documents) && stored.agree(documents, held)) continue;
      const kind =
        held.length === 0 ? 'missing' : Array.isArray(documents) && documents.length === 0 ? 'orphaned' : 'stale';
      differences.set(key, { kind, state: hash('sha1', row.state(), 'base64') });
    }
    return differences;
  }
}
