import type { ContentsNote } from '../rebuild-state';
import { StoredDocuments } from '../stored-documents';
import type { WatchedIndex } from './watched-index';

const CHUNK = 1000;

/** The most keys of a table that are held in memory. */
const SMALL_TABLE = 10_000;

/**
 * What a table holds as its index is created: its last key, all keys if they are few, and how many. Of a
 * table that cannot be read in full nothing is known, and the index counts as incomplete until it can.
 */
export async function surveyTable(index: WatchedIndex): Promise<{ keys?: string[]; last?: string; count: number }> {
  const { mapping, schema, rows, indexer, signal } = index;
  signal.throwIfAborted();
  try {
    if (await indexer.security.restriction({ schema })) return { count: 0 };
    const keys = await rows.page(mapping.meta, {}, { schema, limit: SMALL_TABLE, descending: true });
    if (keys.length < SMALL_TABLE) return { keys, last: keys[0], count: keys.length };
    return { last: keys[0], count: await rows.count(mapping.meta, {}, { schema }) };
  } catch {
    return { count: 0 };
  }
}

/**
 * Finds out whether an index still lacks any of the rows that were there when it was created. It asks the index
 * itself, so it does not matter which process or kind of job has filled it. No row is passed twice.
 */
export class Gaps {
  private passed: { since?: number; after?: string; all?: boolean } = {};

  constructor(private readonly index: WatchedIndex) {}

  async remain({ at, last }: ContentsNote): Promise<boolean> {
    const { mapping, schema, rows, indexer, signal } = this.index;
    if (this.passed.since !== at) this.passed = { since: at };
    const { passed } = this;
    if (passed.all) return false;
    signal.throwIfAborted();
    if (await indexer.security.restriction({ schema })) return true;
    // A table is filled in the order of its keys, so this one row spares most walks.
    if (last !== undefined && (await this.lacksAny([last]))) return true;
    while (!passed.all) {
      signal.throwIfAborted();
      const where = last === undefined ? {} : mapping.keys.upTo(last);
      const keys = await rows.page(mapping.meta, where, { schema, after: passed.after, limit: CHUNK });
      if (keys.length > 0 && (await this.lacksAny(keys))) return true;
      Object.assign(passed, { after: keys.at(-1), all: keys.length < CHUNK });
    }
    return false;
  }

  /** A row that was read and cannot become a document is a failure, and has been reported as one. */
  private async lacksAny(keys: readonly string[]): Promise<boolean> {
    const { mapping, schema, indexer, signal } = this.index;
    const held = await new StoredDocuments(mapping, mapping.schema(schema)).of(keys);
    const others = keys.filter((key) => !held.has(key));
    if (others.length === 0) return false;
    const built = await indexer.documents(others, { schema, signal });
    return [...built.values()].some(({ documents, row }) =>
      Array.isArray(documents) ? documents.length > 0 : !row.entity,
    );
  }
}
