import { hash } from 'node:crypto';
import type { DocumentValue, IndexSchema, SearchDocument } from '../contracts/schema';
import { KEY_FIELD, keyOfDocument } from '../mapping/index-mapping';
import { MAX_HITS } from '../search/state';
import { groupBy } from '../support/lists';
import type { Task } from './task';

export type DriftKind = 'missing' | 'stale' | 'orphaned';

export interface Difference {
  readonly kind: DriftKind;
  /** A digest of the row as it was when compared. */
  readonly state: string;
}

/** Compares rows with the documents that one collection holds for them. */
export class Comparison {
  /** Fields whose values the engine withholds, or keeps by itself. */
  private readonly passedOver: ReadonlySet<string>;
  /** Native fields, which the engine may fill. */
  private readonly native: ReadonlySet<string>;

  constructor(
    private readonly task: Task,
    private readonly index: IndexSchema,
  ) {
    const withheld = index.fields.filter(({ store, typesense }) => !store || typesense?.embed).map(({ name }) => name);
    this.passedOver = new Set([...withheld, ...(index.analytics?.counters.map(({ field }) => field) ?? [])]);
    this.native = new Set(index.typesense?.fields?.map(({ name }) => name));
  }

  /** The rows that differ. One that cannot become a document does. */
  async differences(keys: readonly string[]): Promise<Map<string, Difference>> {
    const { task } = this;
    const [rows, stored] = await Promise.all([
      task.retrying(() => task.runtime.sync.synchronizer(task.mapping).documents(keys, task.loading)),
      task.retrying(() => this.read(keys)),
    ]);
    const byKey = groupBy(stored, keyOfDocument);
    const differences = new Map<string, Difference>();
    for (const [key, { documents, row }] of rows) {
      const held = byKey.get(key) ?? [];
      if (Array.isArray(documents) && this.agree(documents, held)) continue;
      const kind =
        held.length === 0 ? 'missing' : Array.isArray(documents) && documents.length === 0 ? 'orphaned' : 'stale';
      differences.set(key, { kind, state: hash('sha1', row.state(), 'base64') });
    }
    return differences;
  }

  private async read(values: readonly string[]): Promise<SearchDocument[]> {
    const { engine, keyed } = this.task.mapping;
    const field = keyed ? KEY_FIELD : 'id';
    if (engine.read) return engine.read(this.index, field, values);
    const documents: SearchDocument[] = [];
    for (let total = Infinity; documents.length < total;) {
      const window = { offset: documents.length, limit: Math.min(MAX_HITS, values.length) };
      const found = await engine.search(this.index, {
        text: '',
        filter: { op: 'in', field, values },
        sort: [],
        ...window,
      });
      for (const { document } of found.hits) documents.push(document);
      total = found.hits.length > 0 ? found.total : 0;
    }
    return documents;
  }

  private agree(wanted: readonly SearchDocument[], held: readonly SearchDocument[]): boolean {
    if (wanted.length !== held.length) return false;
    const byId = new Map(held.map((document) => [document.id, document]));
    return wanted.every((document) => {
      const other = byId.get(document.id);
      const counts = (name: string): boolean =>
        !this.passedOver.has(name) && (name in document || !this.native.has(name));
      return (
        other &&
        Object.keys({ ...document, ...other }).every(
          (name) => !counts(name) || same(document[name] ?? null, other[name] ?? null),
        )
      );
    });
  }
}

function same(a: DocumentValue | undefined, b: DocumentValue | undefined): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const [left, right] = [a as Record<string, DocumentValue>, b as Record<string, DocumentValue>];
  const names = Object.keys(left);
  if (Array.isArray(a) !== Array.isArray(b) || names.length !== Object.keys(right).length) return false;
  return names.every((name) => same(left[name], right[name]));
}
