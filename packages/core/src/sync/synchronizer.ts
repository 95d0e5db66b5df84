import type PQueue from 'p-queue';
import type { Meter } from '../contracts/engine';
import type { SearchDocument } from '../contracts/schema';
import { EngineError, EngineUnavailableError, toError } from '../errors';
import type { IndexMapping } from '../mapping/index-mapping';
import type { RowReader } from '../orm/rows';
import { DisplacedRows } from './displaced';
import { DocumentBuilder } from './documents';
import { writeRows } from './index-writer';
import { Loader, type LoadOptions, type Row } from './loader';
import { feedRebuild, type Write } from './rebuild-feed';
import type { ValueCache } from './value-cache';

/** What became of a row. One that kept changing is `unsettled`, and must be synced again. */
export type RowOutcome = 'upserted' | 'removed' | 'unsettled' | Error;

interface Built {
  readonly documents: SearchDocument[] | Error;
  readonly state: string;
}

export interface WriteOptions extends LoadOptions {
  /** In place of the live one. */
  readonly collection?: string;
  readonly meter?: Meter;
}

/** How often a row that keeps changing is written before it goes to the back of the queue. */
const ROUNDS = 4;

/** Brings rows of one index in line with the database. It is the only way by which documents are written. */
export class Synchronizer {
  private readonly loader: Loader;
  readonly builder: DocumentBuilder;
  private readonly displaced: DisplacedRows;
  private readonly callsApplication: boolean;

  constructor(
    private readonly mapping: IndexMapping,
    rows: RowReader,
    private readonly shared: { cache: ValueCache; functions: PQueue },
  ) {
    const { when, toDocument, split } = mapping.options;
    const fieldFunctions = [...mapping.fields.values()].some(({ options }) => options.value ?? options.transform);
    this.callsApplication = fieldFunctions || typeof when === 'function' || Boolean(toDocument ?? split);
    this.displaced = new DisplacedRows(mapping, rows);
    this.loader = new Loader(rows.em, mapping);
    this.builder = new DocumentBuilder(mapping, rows.em.getPlatform(), shared.cache);
  }

  async sync(keys: readonly string[], options: WriteOptions): Promise<Map<string, RowOutcome>> {
    const outcomes = await this.settle(keys, options);
    await this.displaced.restore(options, async (owners) => {
      for (const [key, outcome] of await this.settle(owners, { ...options, force: false })) {
        if (outcome !== 'upserted' && outcome !== 'removed') outcomes.set(key, outcome);
      }
    });
    return outcomes;
  }

  async remove(keys: readonly string[], options: WriteOptions): Promise<Map<string, RowOutcome>> {
    await this.store({ action: 'remove', keys, documents: new Map(keys.map((key) => [key, []])) }, options);
    return new Map(keys.map((key) => [key, 'removed']));
  }

  /** The documents that a sync would write now, or why it could not. */
  async documents(keys: readonly string[], options: LoadOptions): Promise<Map<string, Built>> {
    return this.buildAll(await this.loader.load(keys, options), options);
  }

  count(options: LoadOptions): Promise<number> {
    return this.loader.count(options);
  }

  /**
   * Writes the rows, reads them again, and writes again what changed meanwhile. Whichever process writes a row last
   * also checks it last, so an older write never stays on top.
   */
  private async settle(keys: readonly string[], options: WriteOptions): Promise<Map<string, RowOutcome>> {
    const outcomes = new Map<string, RowOutcome>();
    let due = await this.loader.load(keys, options);
    try {
      for (let round = 0; round < ROUNDS && due.size > 0; round++) {
        await this.write(due, outcomes, options);
        due = await this.recheck(due, options);
      }
    } catch (error) {
      if (!(error instanceof EngineError) || error instanceof EngineUnavailableError)
        this.displaced.suspect(due.values(), options);
      throw error;
    }
    for (const key of due.keys()) outcomes.set(key, 'unsettled');
    return outcomes;
  }

  private async write(
    rows: ReadonlyMap<string, Row>,
    outcomes: Map<string, RowOutcome>,
    options: WriteOptions,
  ): Promise<void> {
    const documents = new Map<string, SearchDocument[]>();
    for (const [key, { documents: result }] of await this.buildAll(rows, options)) {
      if (Array.isArray(result)) documents.set(key, result);
      outcomes.set(key, Array.isArray(result) ? (result.length > 0 ? 'upserted' : 'removed') : result);
    }
    options.signal.throwIfAborted();
    const refused = await this.store(
      { action: options.force ? 'add' : 'sync', keys: [...rows.keys()], documents },
      options,
    );
    for (const [key, error] of refused) outcomes.set(key, error);
  }

  private async store(write: Write, { schema, collection, meter }: WriteOptions): Promise<Map<string, Error>> {
    if (collection === undefined) await feedRebuild(this.mapping, schema, write);
    return writeRows(this.mapping, this.mapping.schema(schema, collection), write.documents, meter);
  }

  private async buildAll(rows: ReadonlyMap<string, Row>, options: LoadOptions): Promise<Map<string, Built>> {
    const building = [...rows].map(
      async ([key, row]) => [key, { documents: await this.build(key, row, options), state: row.state }] as const,
    );
    return new Map(await Promise.all(building));
  }

  private async build(
    key: string,
    { entity, error }: Row,
    { force = false, signal }: LoadOptions,
  ): Promise<SearchDocument[] | Error> {
    if (!entity) return error ?? [];
    const build = (): Promise<SearchDocument[]> => {
      signal.throwIfAborted();
      return this.builder.build(entity, key, force);
    };
    return (this.callsApplication ? this.shared.functions.add(build) : build()).catch(toError);
  }

  private async recheck(written: ReadonlyMap<string, Row>, options: WriteOptions): Promise<Map<string, Row>> {
    const now = await this.loader.load([...written.keys()], options);
    const changed = new Map([...now].filter(([key, row]) => row.state !== written.get(key)?.state));
    this.displaced.suspect(
      [...changed.keys()].map((key) => written.get(key)),
      options,
    );
    return changed;
  }
}
