import type {
  Capability,
  Engine,
  Explanation,
  Filter,
  IndexSchema,
  Meter,
  Rejection,
  SearchDocument,
  SearchRequest,
  SearchResult,
  WriteObserver,
} from '@scout/core';
import { groupBy, KEY_FIELD } from '@scout/core/internal';

const keyOfDocument = (document: SearchDocument): string => (document[KEY_FIELD] as string | undefined) ?? document.id;

/** What one write did to one document. */
export interface Change {
  readonly index: IndexSchema;
  readonly id: string;
  /** The key of the document's row. */
  readonly key: string;
  readonly before?: SearchDocument;
  readonly after?: SearchDocument;
  /** Whether it left the row without any document in this index. */
  readonly removed: boolean;
}

/**
 * Tells of every change to a real engine, and can undo it. It keeps copies, since an engine may not return every field.
 * It has no `lifecycle`: a swap of collections would change documents without a write to tell of.
 */
export class RecordingEngine implements Engine {
  readonly name: string;
  readonly capabilities: ReadonlySet<Capability>;
  private readonly copies = new Map<string, { index: IndexSchema; documents: Map<string, SearchDocument> }>();

  constructor(
    private readonly engine: Engine,
    private readonly changed: (change: Change) => void,
  ) {
    this.name = engine.name;
    this.capabilities = engine.capabilities;
  }

  create(index: IndexSchema): Promise<boolean> {
    return this.engine.create(index);
  }

  async drop(name: string): Promise<boolean> {
    const copy = this.copies.get(name);
    if (copy) await this.clear(copy.index);
    return this.engine.drop(name);
  }

  async clear(index: IndexSchema): Promise<void> {
    await this.engine.clear(index);
    this.deleted(index, [...this.documents(index).keys()]);
  }

  list(): Promise<string[]> {
    return this.engine.list();
  }

  async upsert(
    index: IndexSchema,
    documents: readonly SearchDocument[],
    meter?: Meter,
    observer?: WriteObserver,
  ): Promise<Rejection[]> {
    const rejections = await this.engine.upsert(index, documents, meter, observer);
    const refused = new Set(rejections.map(({ id }) => id));
    const held = this.documents(index);
    for (const after of documents.filter(({ id }) => !refused.has(id))) {
      this.changed({
        index,
        id: after.id,
        key: keyOfDocument(after),
        before: held.get(after.id),
        after,
        removed: false,
      });
      held.set(after.id, after);
    }
    return rejections;
  }

  async delete(index: IndexSchema, ids: readonly string[]): Promise<void> {
    await this.engine.delete(index, ids);
    this.deleted(index, ids);
  }

  async deleteWhere(index: IndexSchema, filter: Filter): Promise<void> {
    const limit = this.documents(index).size;
    const { hits } = await this.engine.search(index, { text: '', filter, sort: [], offset: 0, limit });
    await this.delete(
      index,
      hits.map(({ document }) => document.id),
    );
  }

  scan(index: IndexSchema): AsyncIterable<SearchDocument[]> {
    return this.engine.scan(index);
  }

  search(index: IndexSchema, request: SearchRequest): Promise<SearchResult> {
    return this.engine.search(index, request);
  }

  async explain(index: IndexSchema, request: SearchRequest): Promise<Explanation> {
    return (await this.engine.explain?.(index, request)) ?? { request };
  }

  close(): Promise<void> {
    return this.engine.close();
  }

  /** Takes changes back, the last first. A document that another writer has replaced since stays as it is. */
  async undo(changes: readonly Change[]): Promise<void> {
    for (const group of groupBy(changes, ({ index }) => index.name).values()) {
      const [{ index }] = group;
      const held = this.documents(index);
      for (const { id, before, after } of group.toReversed()) {
        if (held.get(id) !== after) continue;
        if (before) held.set(id, before);
        else held.delete(id);
      }
      const ids = [...new Set(group.map(({ id }) => id))];
      const gone = ids.filter((id) => !held.has(id));
      const back = ids.flatMap((id) => held.get(id) ?? []);
      await this.engine.delete(index, gone);
      if (back.length > 0) await this.engine.upsert(index, back);
    }
  }

  private documents(index: IndexSchema): Map<string, SearchDocument> {
    const copy = this.copies.get(index.name) ?? { index, documents: new Map<string, SearchDocument>() };
    this.copies.set(index.name, copy);
    return copy.documents;
  }

  private deleted(index: IndexSchema, ids: readonly string[]): void {
    const held = this.documents(index);
    const gone = ids.flatMap((id) => held.get(id) ?? []);
    if (gone.length === 0) return;
    for (const { id } of gone) held.delete(id);
    const left = new Set([...held.values()].map(keyOfDocument));
    for (const before of gone)
      this.changed({
        index,
        id: before.id,
        key: keyOfDocument(before),
        before,
        removed: !left.has(keyOfDocument(before)),
      });
  }
}
