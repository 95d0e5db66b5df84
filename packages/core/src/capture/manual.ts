import { wrap, type Collection, type EntityManager, type EntityMetadata, type QueryResult } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import { QueryError } from '../errors';
import type { Catalog } from '../mapping/catalog';
import type { IndexMapping } from '../mapping/index-mapping';
import { toDatabaseCondition, type Condition } from '../orm/conditions';
import { applyFilters } from '../orm/internals';
import { isEntity, metadataOf, tenantOf, unwrap } from '../orm/metadata';
import type { Place, RowReader } from '../orm/rows';
import { show } from '../support/options';
import type { Capture } from './capture';
import { Lookahead } from './lookahead';

const CHUNK = 1000;

async function entitiesOf(given: unknown): Promise<unknown[]> {
  const value = unwrap(await given);
  if (isEntity(value) || typeof value !== 'object' || value === null || !(Symbol.iterator in value)) return [value];
  const collection = value as Partial<Collection<object>>;
  return (collection.loadItems ? await collection.loadItems() : [...(value as Iterable<unknown>)]).map(unwrap);
}

/** The calls by which an application asks for a sync itself. They wait for the transaction of `em`. */
export class ManualSync {
  private readonly place: Place;

  constructor(
    private readonly parts: { capture: Capture; catalog: Catalog; rows: RowReader },
    private readonly em: EntityManager,
  ) {
    this.place = { schema: em.schema, transaction: em.getTransactionContext() };
  }

  async entities(action: 'add' | 'remove', given: unknown): Promise<void> {
    const jobs = (await entitiesOf(given)).flatMap((entity) => {
      if (!isEntity(entity)) {
        const call = action === 'add' ? 'searchable' : 'unsearchable';
        throw new QueryError(
          `${call}() takes entities, or an entity class and a condition, not ${show(entity)}. For all rows, pass {} as the condition.`,
        );
      }
      const meta = metadataOf(entity, this.em);
      const { mappings } = this.parts.catalog.resolve(meta.class);
      const key = this.parts.rows.codec(meta).keyOf(entity);
      if (key === undefined) throw new QueryError(`This ${meta.className} has no primary key yet. Flush it first.`);
      return this.jobs(action, mappings, [key], wrap(entity, true).getSchema() ?? this.place.schema);
    });
    await this.record(jobs);
  }

  /** Syncs the rows that match, and the documents that hold them. ORM filters are off, so trashed rows are met too. */
  async sync(target: unknown, where: unknown): Promise<void> {
    const { meta, only } = this.followed(target);
    await this.each(meta, toDatabaseCondition(this.em, meta, where), (keys) =>
      only
        ? this.jobs('sync', only, keys, this.place.schema)
        : this.parts.capture.impact.change({ meta, ...this.place }, keys),
    );
  }

  /** Removes the rows that the caller's `em.find` would give, so one tenant cannot remove another's. */
  async remove(target: unknown, where: unknown): Promise<void> {
    const { meta, mappings } = this.parts.catalog.resolve(target);
    const condition = await applyFilters(this.em, meta, toDatabaseCondition(this.em, meta, where));
    await this.each(meta, condition, (keys) => this.jobs('remove', mappings, keys, this.place.schema));
  }

  /** Looks at the rows that match before and after `write`, which may insert, change, relink or delete them. */
  async around<T>(target: unknown, where: unknown, write: () => T | Promise<T>): Promise<T> {
    const { capture, rows } = this.parts;
    const { meta } = this.followed(target);
    const place = { ...this.place, schema: tenantOf(this.em, meta, this.place.schema) };
    const table = { meta, schema: place.schema };
    const condition = toDatabaseCondition(this.em, meta, where);
    const lookahead = new Lookahead(capture.impact, rows, place);
    const before = await lookahead.select(meta, condition, 'write');
    await lookahead.delete(meta, before);
    const record = (now: typeof before, affected = 0): Promise<void> => {
      const keys = rows.keysIn(meta, [...before, ...now]);
      return this.record([
        ...lookahead.jobs,
        ...capture.impact.change(table, keys),
        ...capture.impact.ties(table, capture.impact.role(meta).links, now, 'database'),
        ...(affected > keys.length ? capture.impact.unknown(table) : []),
      ]);
    };
    let result: T;
    try {
      result = await write();
    } catch (error) {
      // Without a transaction, a part of the write may stand.
      if (!place.transaction) await record([]);
      throw error;
    }
    // A count above the rows seen means that the write reached some that the condition did not.
    await record(
      await lookahead.select(meta, condition, 'latest'),
      (result as Partial<QueryResult> | null | undefined)?.affectedRows,
    );
    return result;
  }

  /** An entity that some index depends on, or one index. */
  private followed(target: unknown): { meta: EntityMetadata; only?: readonly IndexMapping[] } {
    const meta = this.parts.catalog.entity(target);
    if (meta && this.parts.capture.impact.role(meta).reach.size > 0) return { meta };
    const subject = this.parts.catalog.resolve(target);
    return { meta: subject.meta, only: subject.mappings };
  }

  private async each(meta: EntityMetadata, where: Condition, jobsFor: (keys: string[]) => Job[]): Promise<void> {
    for await (const keys of this.parts.rows.pages(meta, where, { ...this.place, limit: CHUNK }))
      await this.record(jobsFor(keys));
  }

  private jobs(action: Job['action'], mappings: readonly IndexMapping[], keys: string[], schema?: string): Job[] {
    return mappings.flatMap(({ id, meta }) =>
      keys.map((key) => ({ index: id, schema: tenantOf(this.em, meta, schema), action, key })),
    );
  }

  private async record(jobs: readonly Job[]): Promise<void> {
    const { transactions } = this.parts.capture;
    await transactions.record(jobs, this.place.transaction, true);
    await transactions.stage(this.place.transaction);
  }
}
