import type { Job } from '../../contracts/queue';
import type { SearchDocument } from '../../contracts/schema';
import { chunks } from '../../support/lists';
import { rebuildUnderWay } from '../dual-write';
import { stateOf, StoredDocuments } from '../stored-documents';
import type { Write } from '../write-watch';
import { UnansweredWrites, type Doubt } from './unanswered';
import type { WatchedIndex } from './watched-index';

const CHUNK = 500;

type Wanted = { action: Job['action']; documents: SearchDocument[]; doubt: Doubt };

/** Looks again at rows whose write went unanswered, and writes only those that a late request may have spoilt. */
export class Recheck {
  readonly writes: UnansweredWrites;

  constructor(
    private readonly index: WatchedIndex,
    private readonly repair: (jobs: readonly Job[]) => Promise<void>,
  ) {
    this.writes = new UnansweredWrites(index.notes);
  }

  /** A manual call is not in the database, so it is noted for the rows in doubt, as is the sync that ends it. */
  async beforeWrite({ action, keys }: Write): Promise<void> {
    const { writes, index } = this;
    if (action !== 'sync') await writes.load();
    if (writes.doubts.size === 0) return;
    const due = keys.filter((key) => (action === 'sync' ? writes.doubts.get(key)?.override : writes.doubts.has(key)));
    if (due.length === 0) return;
    const { schema, signal } = index;
    const rows = action === 'sync' ? undefined : await index.indexer.documents(due, { schema, signal, force: true });
    writes.decide(action, due, rows && due.map((key) => stateOf(rows.get(key)?.row)));
    await writes.save();
  }

  async run(): Promise<void> {
    const { writes, index } = this;
    const started = Date.now();
    await writes.save();
    await writes.load();
    for (const keys of chunks([...writes.doubts.keys()], CHUNK)) {
      index.signal.throwIfAborted();
      const jobs = await this.spoilt(keys);
      if (jobs.length > 0) await this.repair(jobs);
    }
    await writes.expire(started);
  }

  private async spoilt(keys: readonly string[]): Promise<Job[]> {
    const { mapping, schema, indexer, signal } = this.index;
    const wanted = await this.wanted(keys);
    const rebuilding = await rebuildUnderWay(mapping, schema);
    const jobs = new Map<string, Job>();
    for (const collection of rebuilding ? [undefined, rebuilding] : [undefined]) {
      signal.throwIfAborted();
      const index = mapping.schema(schema, collection);
      const stored = new StoredDocuments(mapping, index);
      const byKey = await stored.of(keys);
      const comparable = index.fields.every(({ store }) => store);
      for (const [key, { action, documents, doubt }] of wanted) {
        const held = byKey.get(key) ?? [];
        // No upsert takes a document away, so somebody meant that.
        const fine =
          held.length === 0 ? documents.length === 0 || !doubt.delete : comparable && stored.agree(documents, held);
        if (fine) continue;
        jobs.set(key, { index: mapping.id, schema, action, key });
        for (const document of held) indexer.collisions.suspectDocument(document, { schema });
      }
    }
    return [...jobs.values()];
  }

  /** What the index should hold for each row that can be indexed, and the action that brings it about. */
  private async wanted(keys: readonly string[]): Promise<Map<string, Wanted>> {
    const { schema, indexer, signal } = this.index;
    const doubts = new Map(keys.map((key) => [key, { ...this.writes.doubts.get(key) }]));
    const overridden = keys.filter((key) => doubts.get(key)?.override);
    const built = await indexer.documents(keys, { schema, signal });
    const forced =
      overridden.length > 0 ? await indexer.documents(overridden, { schema, signal, force: true }) : undefined;
    const wanted = new Map<string, Wanted>();
    for (const [key, doubt] of doubts) {
      const action = doubt.override?.state === stateOf(forced?.get(key)?.row) ? doubt.override.action : 'sync';
      const documents = action === 'remove' ? [] : (action === 'add' ? forced : built)?.get(key)?.documents;
      if (Array.isArray(documents)) wanted.set(key, { action, documents, doubt });
    }
    return wanted;
  }
}
