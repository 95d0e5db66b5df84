import type PQueue from 'p-queue';
import type { Meter } from '../contracts/engine';
import { isRefusal, toError } from '../contracts/errors';
import type { SearchDocument } from '../contracts/schema';
import { DocumentBuilder } from '../documents/document-builder';
import type { ValueCache } from '../documents/value-cache';
import { IndexQuery, type LoadOptions } from '../loading/index-query';
import { RowLoader, type Row } from '../loading/row-loader';
import { RowSecurity } from '../loading/row-security';
import type { IndexMapping } from '../mapping/index-mapping';
import type { Entity } from '../orm/metadata';
import type { SyncRowReader } from '../orm/sync-rows';
import { feedRebuild, rebuildUnderWay } from './dual-write';
import { writeRows } from './index-writer';
import { KeyCollisions } from './key-collisions';
import { Receipts } from './receipts';
import type { Write, WriteWatch } from './write-watch';

/** What became of a row. One that kept changing is `unsettled`, and must be synced again. */
export type RowOutcome = 'upserted' | 'removed' | 'unsettled' | Error;

interface Built {
  readonly documents: SearchDocument[] | Error;
  readonly row: Row;
}

export interface WriteOptions extends LoadOptions {
  /** In place of the live one. */
  readonly collection?: string;
  /** `collection` is an index of its own, and no generation of this one. */
  readonly standalone?: boolean;
  readonly meter?: Meter;
  /** The caller waits for these. Without them, the write itself waits until searches find it. */
  readonly receipts?: Receipts;
  /** It only puts back what a late request has spoilt, and so is no new word on the rows. */
  readonly repairing?: boolean;
}

/** What the indexers of all indexes share. */
interface SharedParts {
  readonly cache: ValueCache;
  /** Limits how many of the application's functions run at once. */
  readonly functions: PQueue;
  readonly watches: { of(mapping: IndexMapping, schema: string | undefined): WriteWatch };
}

/** How often a row that keeps changing is written before it goes to the back of the queue. */
const ROUNDS = 4;

/** From this many rows it pays to ask whether anything at all was committed, before they are read again. */
const MARKED = 100;

/** Brings rows of one index in line with the database. It is the only way by which documents are written. */
export class RowIndexer {
  readonly security: RowSecurity;
  private readonly indexQuery: IndexQuery;
  private readonly loader: RowLoader;
  private readonly builder: DocumentBuilder;
  readonly collisions: KeyCollisions;

  constructor(
    private readonly mapping: IndexMapping,
    private readonly rows: SyncRowReader,
    private readonly shared: SharedParts,
  ) {
    this.security = new RowSecurity(mapping, rows);
    this.collisions = new KeyCollisions(mapping, rows);
    this.indexQuery = new IndexQuery(rows, mapping);
    this.loader = new RowLoader(rows, mapping, this.indexQuery);
    this.builder = new DocumentBuilder(mapping, shared.cache);
  }

  async sync(keys: readonly string[], options: WriteOptions): Promise<Map<string, RowOutcome>> {
    const outcomes = await this.settle(keys, options);
    await this.collisions.restore(options, async (owners) => {
      for (const [key, outcome] of await this.settle(owners, { ...options, force: false })) {
        if (outcome !== 'upserted' && outcome !== 'removed') outcomes.set(key, outcome);
      }
    });
    return outcomes;
  }

  async remove(keys: readonly string[], options: WriteOptions): Promise<Map<string, RowOutcome>> {
    const documents = new Map(keys.map((key) => [key, []]));
    await this.store({ action: 'remove', keys, documents }, this.findRebuild(options), options);
    return new Map(keys.map((key) => [key, 'removed']));
  }

  /** The documents that a sync would write now, or why it could not. */
  async documents(keys: readonly string[], options: LoadOptions): Promise<Map<string, Built>> {
    return this.buildAll(await this.loader.load(keys, options), options);
  }

  count(options: LoadOptions): Promise<number> {
    return this.indexQuery.count(options);
  }

  /**
   * Writes the rows, reads them again, and writes again what changed meanwhile. Whichever process writes a row last
   * also checks it last, so an older write never stays on top.
   */
  private async settle(keys: readonly string[], options: WriteOptions): Promise<Map<string, RowOutcome>> {
    const outcomes = new Map<string, RowOutcome>();
    const mark = keys.length >= MARKED && !options.transaction ? await this.rows.commitMark() : undefined;
    // The look for a rebuild must follow the commits, and need not follow the load.
    const rebuild = this.findRebuild(options);
    let due = await this.loader.load(keys, options);
    try {
      for (let round = 0; round < ROUNDS && due.size > 0; round++) {
        await this.write(due, outcomes, round === 0 ? rebuild : this.findRebuild(options), options);
        if (round === 0 && mark !== undefined && mark === (await this.rows.commitMark())) return outcomes;
        const changed = await this.loader.changed(due, options);
        for (const key of changed.keys()) this.collisions.suspectRow(due.get(key), options);
        due = changed;
      }
    } catch (error) {
      if (!isRefusal(error)) for (const row of due.values()) this.collisions.suspectRow(row, options);
      throw error;
    }
    for (const key of due.keys()) outcomes.set(key, 'unsettled');
    return outcomes;
  }

  private async write(
    rows: ReadonlyMap<string, Row>,
    outcomes: Map<string, RowOutcome>,
    rebuild: Promise<string | undefined>,
    options: WriteOptions,
  ): Promise<void> {
    const documents = new Map<string, SearchDocument[]>();
    for (const [key, { documents: result }] of await this.buildAll(rows, options)) {
      if (Array.isArray(result)) documents.set(key, result);
      outcomes.set(key, Array.isArray(result) ? (result.length > 0 ? 'upserted' : 'removed') : result);
    }
    options.signal.throwIfAborted();
    const action = options.force ? 'add' : 'sync';
    const refused = await this.store({ action, keys: [...rows.keys()], documents }, rebuild, options);
    for (const [key, error] of refused) outcomes.set(key, error);
  }

  private findRebuild({ schema, collection }: WriteOptions): Promise<string | undefined> {
    const finding = collection === undefined ? rebuildUnderWay(this.mapping, schema) : Promise.resolve(undefined);
    // It is not awaited when the load fails.
    finding.catch(() => undefined);
    return finding;
  }

  private async store(
    write: Write,
    rebuild: Promise<string | undefined>,
    { schema, collection, standalone, meter, receipts, transaction, repairing }: WriteOptions,
  ): Promise<Map<string, Error>> {
    const { mapping } = this;
    const live = collection === undefined;
    // Neither a test's transaction nor a standalone collection is there to be looked at later.
    const watch = transaction || standalone ? undefined : this.shared.watches.of(mapping, schema);
    const next = await rebuild;
    await watch?.prepare(write, { live, repairing });
    if (next !== undefined) await feedRebuild(mapping, { tenant: schema, collection: next, watch }, write);
    const send = (receipts: Receipts): Promise<Map<string, Error>> =>
      writeRows(mapping, mapping.schema(schema, collection), write.documents, { meter, watch, receipts });
    const refused = await (receipts ? send(receipts) : Receipts.awaited(send));
    if (live) await watch?.finish(write);
    return refused;
  }

  private async buildAll(rows: ReadonlyMap<string, Row>, options: LoadOptions): Promise<Map<string, Built>> {
    const { force = false, signal } = options;
    const absent = [...rows].filter(([, { entity, error }]) => !entity && !error).map(([key]) => key);
    const hidden = await this.security.hidden(absent, options);
    const built = new Map<string, Built>();
    const waiting: Promise<unknown>[] = [];
    for (const [key, row] of rows) {
      const { entity, error = hidden.get(key) } = row;
      const plain = entity && !this.mapping.callsApplication;
      built.set(key, { row, documents: plain ? this.buildPlain(entity, key) : (error ?? []) });
      if (!entity || plain) continue;
      const build = (): Promise<SearchDocument[]> => {
        signal.throwIfAborted();
        return this.builder.build(entity, key, force);
      };
      waiting.push(
        this.shared.functions
          .add(build)
          .catch(toError)
          .then((documents) => built.set(key, { row, documents })),
      );
    }
    await Promise.all(waiting);
    return built;
  }

  private buildPlain(entity: Entity, key: string): SearchDocument[] | Error {
    try {
      return this.builder.buildPlain(entity, key);
    } catch (error) {
      return toError(error);
    }
  }
}
