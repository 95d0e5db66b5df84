import type { EntityManager } from '@mikro-orm/core';
import { QueryError } from '../contracts/errors';
import type { IndexInfo } from '../contracts/events';
import { indexInfo } from '../indexing/events';
import { KINDS, RebuildState } from '../indexing/rebuild-state';
import type { IndexMapping } from '../mapping/index-mapping';
import { tenantOf } from '../orm/metadata';
import type { DbContext, RowReader } from '../orm/rows';
import { chooseIndex } from '../search/choose-index';
import { inTurn, toArray } from '../support/lists';
import { checkOptions, is } from '../support/options';
import { removalFilter, upsertDocuments, type IntoOptions } from './direct';
import { diagnose, type Diagnosis } from './doctor';
import { checkImportOptions, intoRule, prepareImport, type ImportOptions } from './import';
import { migrate, MIGRATE_RULES, type MigrateOptions, type MigrateResult } from './migrate';
import { OperationContext, type LiveSync } from './operation-context';
import { preview, type Preview } from './preview';
import {
  abandonRebuild,
  mergeSwaps,
  rebuild,
  REBUILD_RULES,
  rollback,
  ROLLBACK_RULES,
  type RebuildOptions,
  type RebuildResult,
  type RollbackOptions,
} from './rebuild';
import { STATUS_RULES, statusOf, type Status, type StatusOptions } from './status';
import { mergeResults, type ImportResult } from './tally';
import { mergeVerified, verify, VERIFY_RULES, type VerifyOptions, type VerifyResult } from './verifier';

/** Runs the calls that act on whole indexes, for each index of a target, in the tenant of one entity manager. */
export class Operations {
  constructor(
    private readonly sync: LiveSync,
    private readonly rows: RowReader,
    private readonly em: EntityManager,
  ) {}

  indexes(target: unknown): (IndexInfo & { readonly name: string })[] {
    return this.named(target).map((mapping) => ({ name: mapping.id, ...indexInfo(mapping, this.tenant(mapping)) }));
  }

  async import(targets: unknown, options: ImportOptions): Promise<ImportResult> {
    checkImportOptions(options);
    const mappings = this.owned(...toArray(targets));
    if (options.fresh) this.checkRemoval(mappings);
    if (options.into && mappings.length > 1)
      throw new QueryError(`import(): 'into' takes one index. Name one of ${mappings.map(({ id }) => id).join(', ')}.`);
    return this.run(mappings, options.signal, async (operations) => {
      const imports = await inTurn(operations, (operation) => prepareImport(operation, options));
      for (const operation of options.fresh ? operations.toReversed() : []) {
        operation.signal.throwIfAborted();
        await operation.retrying(() => this.drop(operation, operation.info, { keepAnalytics: true }));
      }
      return mergeResults(await inTurn(imports, (run) => run()));
    });
  }

  async rebuild(target: unknown, options: RebuildOptions): Promise<RebuildResult> {
    checkOptions('rebuild()', options, REBUILD_RULES, QueryError);
    return mergeSwaps(await this.each(this.owned(target), (operation) => rebuild(operation, options), options.signal));
  }

  async rollback(target: unknown, options: RollbackOptions): Promise<RebuildResult> {
    checkOptions('rollback()', options, ROLLBACK_RULES, QueryError);
    return mergeSwaps(await this.each(this.owned(target), (operation) => rollback(operation, options), options.signal));
  }

  async abandonRebuild(target: unknown): Promise<boolean> {
    return (await this.each(this.owned(target), abandonRebuild)).includes(true);
  }

  async migrate(target: unknown, options: MigrateOptions): Promise<MigrateResult> {
    checkOptions('migrate()', options, MIGRATE_RULES, QueryError);
    const indexes = await this.each(this.named(target), (operation) => migrate(operation, options), options.signal);
    return { changed: indexes.some(({ action }) => action !== 'none'), indexes };
  }

  async verify(target: unknown, options: VerifyOptions): Promise<VerifyResult> {
    checkOptions('verify()', options, VERIFY_RULES, QueryError);
    return mergeVerified(
      await this.each(this.named(target), (operation) => verify(operation, options), options.signal),
    );
  }

  async status(options: StatusOptions): Promise<Status> {
    checkOptions('status()', options, STATUS_RULES, QueryError);
    return this.run(this.named(undefined), undefined, (operations) =>
      statusOf(this.sync.dispatcher, operations, options),
    );
  }

  doctor(): Promise<Diagnosis> {
    return this.run(this.named(undefined), undefined, (operations) => diagnose(this.sync, operations, this.em));
  }

  preview(subject: unknown, primaryKey: unknown): Promise<Preview[]> {
    return preview(this.sync, this.rows, this.em, subject, primaryKey);
  }

  context(mapping: IndexMapping, db: DbContext, signal?: AbortSignal): OperationContext {
    return new OperationContext(this.sync, mapping, db, signal);
  }

  async upsertDocuments(target: unknown, documents: unknown, options: IntoOptions): Promise<ImportResult> {
    checkOptions('upsertDocuments()', options, { into: intoRule }, QueryError);
    if (!Array.isArray(documents))
      throw new QueryError('upsertDocuments() takes an entity or an index, and a list of documents.');
    const { mapping } = chooseIndex(this.sync.catalog.resolve(target), undefined);
    return mergeResults(await this.each([mapping], (operation) => upsertDocuments(operation, documents, options.into)));
  }

  async deleteWhere(target: unknown, condition: unknown, options: IntoOptions): Promise<void> {
    checkOptions('deleteWhere()', options, { into: intoRule }, QueryError);
    const subject = this.sync.catalog.resolve(target);
    const { mapping } = chooseIndex(subject, undefined);
    this.checkRemoval([mapping]);
    // The scope is asked in the caller's context.
    const filter = await removalFilter(
      { em: this.em, catalog: this.sync.catalog, meta: subject.meta, mapping },
      condition,
    );
    await this.each([mapping], async (operation) => {
      await operation.checkInto(options.into);
      await operation.retrying(() => mapping.engine.deleteWhere(operation.index(options.into), filter));
    });
  }

  async flush(targets: unknown): Promise<void> {
    await this.each(this.checkRemoval(this.owned(...toArray(targets))), async (operation) => {
      await operation.mapping.engine.clear(operation.index());
      this.sync.events.emit('flushed', operation.info);
    });
  }

  async createIndex(target: unknown): Promise<boolean> {
    return (await this.each(this.owned(target), (operation) => operation.create(false))).includes(true);
  }

  async deleteIndex(targets: unknown, options: { keepAnalytics?: boolean }): Promise<boolean> {
    checkOptions('deleteIndex()', options, { keepAnalytics: is.boolean }, QueryError);
    const mappings = this.checkRemoval(this.owned(...toArray(targets)));
    return (await this.each(mappings, (operation) => this.drop(operation, operation.info, options))).includes(true);
  }

  async deleteAllIndexes(): Promise<IndexInfo[]> {
    const deleted = await this.each(this.named(undefined).toReversed(), async (operation) => {
      const { mapping, db } = operation;
      const tenants = (await mapping.tenants()).filter(
        (tenant) => !this.em.schema || (tenant !== undefined && tenant === db.schema),
      );
      const infos = tenants.map((tenant) => indexInfo(mapping, tenant));
      for (const info of infos) await this.drop(operation, info, {});
      return infos;
    });
    return deleted.flat();
  }

  private async drop(
    { mapping }: OperationContext,
    info: IndexInfo,
    options: { keepAnalytics?: boolean },
  ): Promise<boolean> {
    // An engine drops only the state that it keeps itself.
    if (mapping.stateStore !== mapping.engine.lifecycle?.notes)
      await RebuildState.of(mapping, info.schema)?.clear(...KINDS);
    const existed = await mapping.engine.drop(info.index, options);
    const { completeness } = this.sync.runner.watches.of(mapping, info.schema);
    // Its note keeps other processes from taking it for lost. They may have seen it even if it is gone already.
    await completeness.deleted();
    if (existed) this.sync.events.emit('deleted', info);
    return existed;
  }

  private owned(...targets: unknown[]): IndexMapping[] {
    const { catalog } = this.sync;
    return catalog.references.ordered([...new Set(targets.flatMap((target) => catalog.owned(target)))]);
  }

  /** No target stands for all. */
  private named(target: unknown): IndexMapping[] {
    const { references, mappings } = this.sync.catalog;
    return target === undefined ? references.ordered(mappings) : this.owned(...toArray(target));
  }

  /** Gives the indexes in the order in which they may be emptied. */
  private checkRemoval(mappings: readonly IndexMapping[]): IndexMapping[] {
    const { references } = this.sync.catalog;
    const obstacle = mappings.map((mapping) => references.removalObstacle(mapping, mappings)).find(Boolean);
    if (obstacle) throw new QueryError(obstacle);
    return mappings.toReversed();
  }

  private tenant(mapping: IndexMapping): string | undefined {
    return tenantOf(this.em, mapping.meta, this.em.schema);
  }

  private each<T>(
    mappings: readonly IndexMapping[],
    act: (operation: OperationContext) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<T[]> {
    return this.run(mappings, signal, (operations) => inTurn(operations, act));
  }

  private run<T>(
    mappings: readonly IndexMapping[],
    signal: AbortSignal | undefined,
    act: (operations: OperationContext[]) => Promise<T>,
  ): Promise<T> {
    const { dispatcher, runner } = this.sync;
    const indexes = mappings.map((mapping) => [mapping, this.tenant(mapping)] as const);
    return dispatcher.writing(this.em.getTransactionContext(), (transaction) =>
      act(indexes.map(([mapping, schema]) => this.context(mapping, { schema, transaction }, signal))).finally(() =>
        runner.watches.queueRefills(),
      ),
    );
  }
}
