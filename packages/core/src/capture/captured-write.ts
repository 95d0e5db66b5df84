import type { QueryResult } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import type { Link } from '../mapping/dependencies';
import { targetKeyOf } from '../orm/compat';
import { isRaw } from '../orm/conditions';
import type { WriteResult } from '../orm/dialects/dialect';
import type { WriteConnection } from '../orm/hooks/connection';
import { writtenProps, type Statement, type Write } from '../orm/hooks/statement';
import { insertedKeys, keysAfter, returnedKeys } from '../orm/hooks/written-keys';
import type { KeyCodec } from '../orm/keys';
import type { Entity } from '../orm/metadata';
import type { RowReader } from '../orm/rows';
import { AffectedJobs, valueOf } from './affected-jobs';
import type { AffectedRows, OldValues } from './affected-rows';
import { Cascades } from './cascades';
import { concerns, isIndexed, type DependencyGraph, type Dependents } from './dependency-graph';
import type { TransactionBuffer } from './transaction-buffer';

/** What it takes to turn a write into jobs. */
export interface CaptureParts {
  readonly graph: DependencyGraph;
  readonly rows: RowReader;
  readonly connection: WriteConnection;
  readonly affectedRows: AffectedRows;
  readonly buffer: TransactionBuffer;
}

/** Works out what one statement means for the indexes, and asks the database no more than that takes. */
export class CapturedWrite {
  /** Whether the statement can concern any document that no entity event tells of. */
  readonly matters: boolean;
  private readonly dependents: Dependents;
  private readonly codec: KeyCodec;
  private readonly jobs: AffectedJobs;
  private readonly cascades: Cascades;
  /** What an update or an upsert sets, where that is known. */
  private readonly props?: readonly string[];
  /** The links that it may move. */
  private readonly links: readonly Link[];
  private readonly setsKey: boolean;
  /** False when the statement's own arguments tell enough. */
  private readonly asksForRows: boolean;
  private readonly old: OldValues;

  constructor(
    private readonly parts: CaptureParts,
    private readonly statement: Statement,
  ) {
    const { kind, meta, db, silent, keys, ignores, byKey } = statement;
    this.dependents = parts.graph.of(meta);
    this.codec = parts.rows.codec(meta);
    this.jobs = new AffectedJobs(parts.graph, db.schema);
    this.cascades = new Cascades(parts.graph, parts.rows, db, this.jobs);

    const { links, linkKeys, sources } = this.dependents;
    const changes = kind === 'update' || kind === 'upsert';
    const props = changes ? writtenProps(statement) : undefined;
    this.props = props;
    this.links = links.filter((link) => !props || link.props.some((name) => props.includes(name)));
    this.setsKey = !byKey && meta.primaryKeys.some((name) => props?.includes(name));

    const own = silent && sources.some((source) => (changes ? concerns(source, this.changedProps) : isIndexed(source)));
    const referred = kind === 'delete' ? this.cascades.tablesOf(meta) : this.cascades.rekeyed(meta, props ?? []);
    const moves = this.links.length > 0 || this.setsKey;
    const named = (keys !== undefined || byKey) && (kind !== 'delete' || referred.length === 0);
    this.matters = own || moves || referred.length > 0;
    this.old = moves && !ignores ? linkKeys : undefined;
    this.asksForRows =
      (changes || kind === 'delete') && (this.old !== undefined || ((own || referred.length > 0) && !named));
  }

  /** Whether the write and the reads around it must share a transaction. */
  get needsTransaction(): boolean {
    return this.asksForRows && this.parts.affectedRows.needsTransaction(this.statement, this.old, this.cascades);
  }

  /** Runs the write, and gives its jobs to `record`. */
  async run(write: Write, record: (jobs: Job[], transaction: unknown) => Promise<void> | undefined): ReturnType<Write> {
    const { kind, meta, db } = this.statement;
    const written = this.asksForRows
      ? await this.parts.affectedRows.of(this.statement, write, this.old, this.cascades)
      : { result: await write(db) };
    if (written.resyncCause) this.jobs.unknown(meta, written.resyncCause);
    else if (kind === 'insert') await this.inserted(written.result);
    else if (kind !== 'delete') await this.updated(written);
    else if (!this.asksForRows) this.jobs.insertedOrDeleted(meta, this.namedKeys(written));
    await this.jobs.sendTo((jobs) => record(jobs, db.transaction));
    return written.result;
  }

  /** An upsert may insert, and then every property is new. */
  private get changedProps(): readonly string[] | undefined {
    return this.statement.kind === 'update' ? this.props : undefined;
  }

  private namedKeys({ result }: WriteResult): readonly string[] {
    return result?.affectedRows === 0 ? [] : (this.statement.keys ?? []);
  }

  private async inserted(result?: QueryResult): Promise<void> {
    const { meta, data, form, silent } = this.statement;
    this.jobs.relinked(meta, this.links, data ?? [], form);
    if (data && !(silent && this.dependents.sources.some(isIndexed))) return;
    const keys = await insertedKeys(this.parts.rows, this.statement, result);
    if (!keys) return this.jobs.unknown(meta, 'the database does not tell the keys that it gave');
    this.jobs.insertedOrDeleted(meta, keys);
    if (!data) await this.readLinks(keys);
  }

  private async updated(written: WriteResult): Promise<void> {
    const { rows, affectedRows } = this.parts;
    const { kind, meta, db, data, form, silent } = this.statement;
    const { before = [], after } = written;
    const keys = this.asksForRows ? await rows.keysInMany(meta, after ?? before) : this.namedKeys(written);
    const all = kind === 'upsert' && !after ? [...keys, ...(await this.upsertedKeys(written.result))] : keys;
    if (silent) this.jobs.updated(meta, all, this.changedProps);

    this.jobs.relinked(meta, this.links, before);
    const computed = !data || data.some((row) => this.links.some(({ foreignKey }) => isRaw(valueOf(row, foreignKey))));
    if (after && this.old) this.jobs.relinked(meta, this.links, after);
    else if (computed && !this.setsKey) await this.readLinks(all);
    else if (kind === 'upsert' || before.length > 0) this.jobs.relinked(meta, this.links, data ?? [], form);

    const moved = this.setsKey ? await this.move(before, after) : [];
    for (const referrer of this.cascades.rekeyed(meta, this.props ?? [])) {
      const changed = targetKeyOf(referrer.foreignKey) ? all : moved;
      await this.cascades.update(referrer, changed, (tables) => affectedRows.reader(db, meta, tables));
    }
  }

  /** A row that gets another primary key is gone under the old one. Gives the old and the new keys of such rows. */
  private async move(before: readonly Entity[], after?: readonly Entity[]): Promise<string[]> {
    const { rows } = this.parts;
    const { meta } = this.statement;
    const newKeys = new Set(after ? await rows.keysInMany(meta, after) : keysAfter(rows, this.statement, before));
    const gone = before.filter((row) => !newKeys.has(this.codec.keyOf(row, 'database')));
    if (gone.length === 0) return [];
    await this.cascades.delete(meta, gone);
    if (newKeys.has(undefined)) this.jobs.unknown(meta, 'its primary key was set by raw SQL');
    const oldKeys = new Set(await rows.keysInMany(meta, before));
    const arrived = [...newKeys].filter((key): key is string => key !== undefined && !oldKeys.has(key));
    this.jobs.updated(meta, arrived);
    return [...rows.keysIn(meta, gone), ...arrived];
  }

  /** The keys of an upsert's rows, where the database returns none. The ORM reads them back in the same way. */
  private async upsertedKeys(result?: QueryResult): Promise<string[]> {
    const { rows, affectedRows } = this.parts;
    const { meta, db, data = [], form, where } = this.statement;
    if (this.dependents.sources.length === 0) return [];
    const given = data.flatMap((row) => this.codec.keyOf(row, form) ?? []);
    if (given.length === data.length) return given;
    const condition = where?.();
    const found = condition ? rows.keysIn(meta, await affectedRows.select(meta, condition, db)) : [];
    // A row that has no value to conflict on was inserted, and the condition does not find it.
    return [...given, ...found, ...(found.length < data.length ? returnedKeys(rows, this.statement, result) : [])];
  }

  /** Asks the database for the links that it has computed. */
  private async readLinks(keys: readonly string[]): Promise<void> {
    if (this.links.length === 0) return;
    const found = await this.parts.affectedRows.written(this.statement, keys, this.dependents.linkKeys);
    this.jobs.relinked(this.statement.meta, this.links, found);
  }
}
