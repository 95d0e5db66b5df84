import { hash } from 'node:crypto';
import type { DocumentValue, IndexSchema, SearchDocument } from '../contracts/schema';
import { COUNT_ALL, MAX_HITS } from '../contracts/search';
import type { Row } from '../loading/row-loader';
import { KEY_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { nativeFields } from '../mapping/native-options';
import { groupBy } from '../support/lists';

/** A digest of a row as it was read, to tell later whether it has changed. */
export const stateOf = (row: Row | undefined): string => hash('sha1', row?.state() ?? '', 'base64');

/** Reads the documents that one collection holds for rows, and compares them with what a sync would write. */
export class StoredDocuments {
  /** Fields whose values the engine withholds, or keeps by itself. */
  private readonly passedOver: ReadonlySet<string>;
  /** Native fields, which the engine may fill. */
  private readonly native: ReadonlySet<string>;

  constructor(
    private readonly mapping: IndexMapping,
    private readonly index: IndexSchema,
  ) {
    const withheld = index.fields.filter(({ store, vector }) => !store || vector?.generated).map(({ name }) => name);
    this.passedOver = new Set([...withheld, ...(index.analytics?.counters.map(({ field }) => field) ?? [])]);
    this.native = new Set(nativeFields(index));
  }

  /** By the row's key. A row that has none is left out. */
  async of(keys: readonly string[]): Promise<Map<string, SearchDocument[]>> {
    return groupBy(await this.read(keys), (document) => this.mapping.keyOf(document));
  }

  agree(wanted: readonly SearchDocument[], held: readonly SearchDocument[]): boolean {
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

  private async read(keys: readonly string[]): Promise<SearchDocument[]> {
    const { engine, keyed, ids } = this.mapping;
    const [field, values] = keyed ? [KEY_FIELD, keys] : ['id', keys.map((key) => ids.encode(key))];
    if (engine.read) return engine.read(this.index, field, values);
    const documents: SearchDocument[] = [];
    for (let total = Infinity; documents.length < total;) {
      const window = { offset: documents.length, limit: Math.min(MAX_HITS, values.length) };
      const found = await engine.search(this.index, { ...COUNT_ALL, ...window, filter: { op: 'in', field, values } });
      for (const { document } of found.hits) documents.push(document);
      total = found.hits.length > 0 ? found.total : 0;
    }
    return documents;
  }
}

function same(a: DocumentValue | undefined, b: DocumentValue | undefined): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const [left, right] = [a as Record<string, DocumentValue>, b as Record<string, DocumentValue>];
  const names = Object.keys(left);
  if (Array.isArray(a) !== Array.isArray(b) || names.length !== Object.keys(right).length) return false;
  return names.every((name) => same(left[name], right[name]));
}
