import { setImmediate as nextTurn } from 'node:timers/promises';
import { isRefusal } from '../contracts/errors';
import type { Failure } from '../contracts/events';
import type { SearchDocument } from '../contracts/schema';
import { CHUNK } from '../indexing/job-runner';
import { stateOf, StoredDocuments } from '../indexing/stored-documents';
import { KEY_FIELD } from '../mapping/index-mapping';
import { chunks } from '../support/lists';
import { is, type Rule } from '../support/options';
import { pause } from '../support/retry';
import { countTable, walkShortfall } from './counts';
import type { OperationContext } from './operation-context';
import { IMPORT_CHUNK, WALK_RULES, type WalkOptions } from './table-importer';
import { sumOf, Tally } from './tally';

type DriftKind = 'missing' | 'stale' | 'orphaned';

interface Difference {
  readonly kind: DriftKind;
  /** A digest of the row as it was when compared. */
  readonly state: string;
}

export interface VerifyOptions extends WalkOptions {
  /** Syncs the rows that differ, and no others. */
  repair?: boolean;
  /** For how many milliseconds a row must stay different to count. 1,000 by default. */
  grace?: number;
}

/** The counts are of rows, as they were found before any repair. */
export interface VerifyResult {
  /** Rows that should have a document, and have none. */
  readonly missing: number;
  /** Rows whose documents hold something else. */
  readonly stale: number;
  /** Documents whose row is gone, or is not to be indexed. */
  readonly orphaned: number;
  /** The first 20 primary keys of each kind. A document that no row could have is named by its id. */
  readonly samples: Readonly<Record<DriftKind, readonly unknown[]>>;
  /** The rows that were compared. */
  readonly checked: number;
  readonly repaired: number;
  /** The first 1,000 rows that could not be repaired. */
  readonly failures: readonly Failure[];
}

export const VERIFY_RULES: Record<keyof VerifyOptions, Rule> = { ...WALK_RULES, repair: is.boolean, grace: is.natural };

const SAMPLES = 20;
/** Suspects are settled when there are this many, so memory does not grow with the drift. */
const MOST_SUSPECTS = 20_000;

/** Finds the rows and documents of one index that differ, holding a chunk at a time. */
export class Verifier {
  readonly tally: Tally;
  private readonly stored: StoredDocuments;
  private readonly counts = { missing: 0, stale: 0, orphaned: 0, checked: 0 };
  private readonly samples: Record<DriftKind, unknown[]> = { missing: [], stale: [], orphaned: [] };
  private suspects = new Map<string, Difference>();
  private suspectedAt = 0;

  constructor(
    private readonly operation: OperationContext,
    /** A `collection` is one that is not live. No queue has work for it, so what differs is drift at once. */
    private readonly options: VerifyOptions & { collection?: string; force?: boolean },
  ) {
    this.tally = new Tally(operation);
    this.stored = new StoredDocuments(operation.mapping, operation.index(options.collection));
  }

  async run(): Promise<VerifyResult> {
    const restriction = await this.operation.restriction();
    if (restriction && !this.options.force) throw restriction.error;
    await this.walkRows();
    await this.walkDocuments();
    await this.settle();
    const { imported, skipped, failures } = this.tally.result;
    return { ...this.counts, samples: this.samples, repaired: imported + skipped, failures };
  }

  private async walkRows(): Promise<void> {
    const { operation, counts } = this;
    const { chunk: limit = IMPORT_CHUNK, onProgress } = this.options;
    const total = await countTable(operation);
    onProgress?.({ ...operation.info, done: 0, total });
    for await (const keys of operation.pages({}, limit)) {
      await this.examine(keys);
      counts.checked += keys.length;
      onProgress?.({ ...operation.info, done: counts.checked, total });
    }
    const shortfall = await walkShortfall(operation, counts.checked, total);
    if (shortfall && !this.options.force) throw shortfall;
  }

  private async walkDocuments(): Promise<void> {
    const { operation } = this;
    const { mapping, db } = operation;
    // The parts of a split row may come in different batches.
    const met = new Set<string>();
    const ours = (document: SearchDocument): boolean =>
      mapping.keyed === KEY_FIELD in document && mapping.keys.accepts(mapping.keyOf(document));
    for await (const documents of mapping.engine.scan(operation.index(this.options.collection))) {
      operation.signal.throwIfAborted();
      await this.strays(documents.filter((document) => !ours(document)).map(({ id }) => id));
      const held = new Set(documents.filter(ours).map((document) => mapping.keyOf(document)));
      for (const keys of chunks([...held], 2 * CHUNK)) {
        const missing = await operation.retrying(() => operation.rows.missing(mapping.meta, keys, db));
        const gone = missing.filter((key) => !met.has(key));
        if (mapping.options.split) for (const key of gone) met.add(key);
        if (gone.length > 0) await this.examine(gone);
      }
    }
  }

  private async examine(keys: readonly string[]): Promise<void> {
    await nextTurn();
    this.operation.signal.throwIfAborted();
    for (const [key, difference] of await this.differences(keys)) {
      this.suspects.set(key, difference);
      this.suspectedAt = performance.now();
    }
    if (this.suspects.size >= MOST_SUSPECTS) await this.settle();
  }

  /** The rows that differ from their documents. One that cannot become a document does. */
  private async differences(keys: readonly string[]): Promise<Map<string, Difference>> {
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
      differences.set(key, { kind, state: stateOf(row) });
    }
    return differences;
  }

  private async settle(): Promise<void> {
    if (this.options.collection === undefined) await this.excuseRowsInFlight();
    const { operation, tally, suspects } = this;
    this.suspects = new Map();
    for (const [key, { kind }] of suspects) this.found(kind, operation.mapping.keys.primaryKey(key));
    if (!this.options.repair) return;
    for (const keys of chunks([...suspects.keys()], CHUNK)) {
      operation.signal.throwIfAborted();
      tally.count(await operation.sync(keys, { collection: this.options.collection, meter: tally }));
    }
  }

  /** The queues of other processes cannot be drained from here, so it looks again for as long as suspects clear. */
  private async excuseRowsInFlight(): Promise<void> {
    const { operation, suspects } = this;
    const { grace = 1000 } = this.options;
    for (let before = Infinity; suspects.size > 0 && suspects.size < before; this.suspectedAt = performance.now()) {
      before = suspects.size;
      await operation.live.dispatcher.drain();
      await pause(Math.max(0, this.suspectedAt + grace - performance.now()), operation.signal);
      for (const keys of chunks([...suspects.keys()], CHUNK)) {
        operation.signal.throwIfAborted();
        const now = await this.differences(keys);
        // A row that has changed since has a sync coming.
        for (const key of keys) if (now.get(key)?.state !== suspects.get(key)?.state) suspects.delete(key);
      }
    }
  }

  /** Documents that no row could have. */
  private async strays(ids: readonly string[]): Promise<void> {
    const { operation, tally } = this;
    for (const id of ids) {
      this.found('orphaned', id);
      if (!this.options.repair) continue;
      try {
        await operation.retrying(() => operation.mapping.engine.delete(operation.index(this.options.collection), [id]));
        tally.skipped++;
      } catch (error) {
        if (!isRefusal(error)) throw error;
        tally.failures.set(id, { ...operation.info, key: id, reason: error.message, error });
      }
    }
  }

  private found(kind: DriftKind, key: unknown): void {
    if (this.counts[kind]++ < SAMPLES) this.samples[kind].push(key);
  }
}

/** A repair leaves no row out, and so fills an index that is incomplete. */
export async function verify(operation: OperationContext, options: VerifyOptions): Promise<VerifyResult> {
  const verifier = new Verifier(operation, options);
  if (!options.repair) return verifier.run();
  return (await operation.filling(async () => ({ found: await verifier.run(), unread: verifier.tally.unread }))).found;
}

export function mergeVerified(results: readonly VerifyResult[]): VerifyResult {
  const all = (kind: DriftKind): unknown[] => results.flatMap(({ samples }) => samples[kind]);
  return {
    ...sumOf(results, 'missing', 'stale', 'orphaned', 'checked', 'repaired'),
    samples: { missing: all('missing'), stale: all('stale'), orphaned: all('orphaned') },
    failures: results.flatMap(({ failures }) => failures),
  };
}
