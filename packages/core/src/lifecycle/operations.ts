import type { EntityManager } from '@mikro-orm/core';
import { QueryError } from '../errors';
import { indexInfo, type IndexInfo } from '../events';
import type { IndexMapping } from '../mapping/index-mapping';
import { tenantOf } from '../orm/metadata';
import type { Runtime } from '../runtime';
import { chooseIndex } from '../search/choose-index';
import { inTurn, toArray } from '../support/lists';
import { checkOptions, is } from '../support/options';
import { removalFilter, upsertDocuments, type IntoOptions } from './direct';
import { diagnose, type Diagnosis } from './doctor';
import { checkImportOptions, intoRule, prepareImport, type ImportOptions } from './import';
import { migrate, MIGRATE_RULES, type MigrateOptions, type MigrateResult } from './migrate';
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
import { Task } from './task';
import { mergeVerified, verify, VERIFY_RULES, type VerifyOptions, type VerifyResult } from './verifier';

/** Runs the calls that act on whole indexes, for each index of a target, in the tenant of one entity manager. */
export class Operations {
  constructor(
    private readonly runtime: Runtime,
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
    return this.run(mappings, options.signal, async (tasks) => {
      const imports = await inTurn(tasks, (task) => prepareImport(task, options));
      for (const task of options.fresh ? tasks.toReversed() : []) {
        task.signal.throwIfAborted();
        await task.retrying(() => this.drop(task, task.info, { keepAnalytics: true }));
      }
      return mergeResults(await inTurn(imports, (run) => run()));
    });
  }

  async rebuild(target: unknown, options: RebuildOptions): Promise<RebuildResult> {
    checkOptions('rebuild()', options, REBUILD_RULES, QueryError);
    return mergeSwaps(await this.each(this.owned(target), (task) => rebuild(task, options), options.signal));
  }

  async rollback(target: unknown, options: RollbackOptions): Promise<RebuildResult> {
    checkOptions('rollback()', options, ROLLBACK_RULES, QueryError);
    return mergeSwaps(await this.each(this.owned(target), (task) => rollback(task, options), options.signal));
  }

  async abandonRebuild(target: unknown): Promise<boolean> {
    return (await this.each(this.owned(target), abandonRebuild)).includes(true);
  }

  async migrate(target: unknown, options: MigrateOptions): Promise<MigrateResult> {
    checkOptions('migrate()', options, MIGRATE_RULES, QueryError);
    const indexes = await this.each(this.named(target), (task) => migrate(task, options), options.signal);
    return { changed: indexes.some(({ action }) => action !== 'none'), indexes };
  }

  async verify(target: unknown, options: VerifyOptions): Promise<VerifyResult> {
    checkOptions('verify()', options, VERIFY_RULES, QueryError);
    return mergeVerified(await this.each(this.named(target), (task) => verify(task, options), options.signal));
  }

  async status(options: StatusOptions): Promise<Status> {
    checkOptions('status()', options, STATUS_RULES, QueryError);
    return this.run(this.named(undefined), undefined, (tasks) => statusOf(this.runtime, tasks, options));
  }

  doctor(): Promise<Diagnosis> {
    return this.run(this.named(undefined), undefined, (tasks) => diagnose(this.runtime, tasks, this.em.schema));
  }

  async upsertDocuments(target: unknown, documents: unknown, options: IntoOptions): Promise<ImportResult> {
    checkOptions('upsertDocuments()', options, { into: intoRule }, QueryError);
    if (!Array.isArray(documents))
      throw new QueryError('upsertDocuments() takes an entity or an index, and a list of documents.');
    const { mapping } = chooseIndex(this.runtime.catalog.resolve(target), undefined);
    return mergeResults(await this.each([mapping], (task) => upsertDocuments(task, documents, options.into)));
  }

  async deleteWhere(target: unknown, condition: unknown, options: IntoOptions): Promise<void> {
    checkOptions('deleteWhere()', options, { into: intoRule }, QueryError);
    const subject = this.runtime.catalog.resolve(target);
    const { mapping } = chooseIndex(subject, undefined);
    this.checkRemoval([mapping]);
    // The scope is asked in the caller's context.
    const filter = await removalFilter(this.runtime, this.em, { meta: subject.meta, mapping }, condition);
    await this.each([mapping], async (task) => {
      await task.checkInto(options.into);
      await task.retrying(() => mapping.engine.deleteWhere(task.index(options.into), filter));
    });
  }

  async flush(targets: unknown): Promise<void> {
    await this.each(this.checkRemoval(this.owned(...toArray(targets))), async (task) => {
      await task.mapping.engine.clear(task.index());
      this.runtime.events.emit('flushed', task.info);
    });
  }

  async createIndex(target: unknown): Promise<boolean> {
    return (await this.each(this.owned(target), (task) => task.create(false))).includes(true);
  }

  async deleteIndex(targets: unknown, options: { keepAnalytics?: boolean }): Promise<boolean> {
    checkOptions('deleteIndex()', options, { keepAnalytics: is.boolean }, QueryError);
    const mappings = this.checkRemoval(this.owned(...toArray(targets)));
    return (await this.each(mappings, (task) => this.drop(task, task.info, options))).includes(true);
  }

  async deleteAllIndexes(): Promise<IndexInfo[]> {
    const deleted = await this.each(this.named(undefined).toReversed(), async (task) => {
      const { mapping, place } = task;
      const tenants = (await mapping.tenants()).filter(
        (tenant) => !this.em.schema || (tenant !== undefined && tenant === place.schema),
      );
      const infos = tenants.map((tenant) => indexInfo(mapping, tenant));
      for (const info of infos) await this.drop(task, info, {});
      return infos;
    });
    return deleted.flat();
  }

  private async drop({ mapping }: Task, info: IndexInfo, options: { keepAnalytics?: boolean }): Promise<boolean> {
    const existed = await mapping.engine.drop(info.index, options);
    const { completeness } = this.runtime.sync.watches.of(mapping, info.schema);
    // Its note keeps other processes from taking it for lost. They may have seen it even if it is gone already.
    await completeness.deleted();
    if (existed) this.runtime.events.emit('deleted', info);
    return existed;
  }

  private owned(...targets: unknown[]): IndexMapping[] {
    const { catalog } = this.runtime;
    return catalog.references.ordered([...new Set(targets.flatMap((target) => catalog.owned(target)))]);
  }

  /** No target stands for all. */
  private named(target: unknown): IndexMapping[] {
    const { references, mappings } = this.runtime.catalog;
    return target === undefined ? references.ordered(mappings) : this.owned(...toArray(target));
  }

  /** Gives the indexes in the order in which they may be emptied. */
  private checkRemoval(mappings: readonly IndexMapping[]): IndexMapping[] {
    const { references } = this.runtime.catalog;
    const obstacle = mappings.map((mapping) => references.removalObstacle(mapping, mappings)).find(Boolean);
    if (obstacle) throw new QueryError(obstacle);
    return mappings.toReversed();
  }

  private tenant(mapping: IndexMapping): string | undefined {
    return tenantOf(this.em, mapping.meta, this.em.schema);
  }

  private each<T>(
    mappings: readonly IndexMapping[],
    act: (task: Task) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<T[]> {
    return this.run(mappings, signal, (tasks) => inTurn(tasks, act));
  }

  private run<T>(
    mappings: readonly IndexMapping[],
    signal: AbortSignal | undefined,
    act: (tasks: Task[]) => Promise<T>,
  ): Promise<T> {
    const { runtime } = this;
    const indexes = mappings.map((mapping) => [mapping, this.tenant(mapping)] as const);
    return runtime.dispatcher.writing(this.em.getTransactionContext(), (transaction) =>
      act(indexes.map(([mapping, schema]) => new Task(runtime, mapping, { schema, transaction }, signal))).finally(() =>
        runtime.sync.watches.queueRefills(),
      ),
    );
  }
}
