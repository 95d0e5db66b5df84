import { wrap, type Collection, type EntityManager, type EntityMetadata } from '@mikro-orm/core';
import { QueryError } from '../contracts/errors';
import type { Job } from '../contracts/queue';
import type { Catalog } from '../mapping/catalog';
import type { IndexMapping } from '../mapping/index-mapping';
import { hasSession, inSession } from '../orm/compat';
import type { Condition } from '../orm/conditions';
import { toDatabaseCondition } from '../orm/database-condition';
import { applyFilters } from '../orm/internals';
import { isEntity, metadataOf, tenantOf, unwrap } from '../orm/metadata';
import type { DbContext } from '../orm/rows';
import { chunks, groupBy } from '../support/lists';
import { show } from '../support/options';
import { AffectedJobs } from './affected-jobs';
import type { CaptureParts } from './captured-write';
import { FollowedWrite } from './follow';

const CHUNK = 1000;

async function entitiesOf(given: unknown): Promise<unknown[]> {
  const value = unwrap(await given);
  if (isEntity(value) || typeof value !== 'object' || value === null || !(Symbol.iterator in value)) return [value];
  const collection = value as Partial<Collection<object>>;
  return (collection.loadItems ? await collection.loadItems() : [...(value as Iterable<unknown>)]).map(unwrap);
}

/** The calls by which an application asks for a sync itself. They wait for the transaction of `em`. */
export class ManualSync {
  private readonly db: DbContext;

  constructor(
    private readonly parts: CaptureParts,
    private readonly catalog: Catalog,
    private readonly em: EntityManager,
  ) {
    this.db = { schema: em.schema, transaction: em.getTransactionContext() };
  }

  async entities(action: 'add' | 'remove', given: unknown): Promise<void> {
    const rows = (await entitiesOf(given)).map((entity) => {
      if (!isEntity(entity)) {
        const call = action === 'add' ? 'searchable' : 'unsearchable';
        throw new QueryError(
          `${call}() takes entities, or an entity class and a condition, not ${show(entity)}. For all rows, pass {} as the condition.`,
        );
      }
      const meta = metadataOf(entity, this.em);
      const { mappings } = this.catalog.resolve(meta.class);
      const key = this.parts.rows.codec(meta).keyOf(entity);
      if (key === undefined) throw new QueryError(`This ${meta.className} has no primary key yet. Flush it first.`);
      return { meta, mappings, key, schema: wrap(entity, true).getSchema() ?? this.db.schema };
    });
    const jobs: Job[][] = [];
    for (const group of groupBy(rows, ({ meta, schema }) => `${meta._id} ${schema}`).values()) {
      const [{ meta, mappings, schema }] = group;
      const hidden = await this.hidden(
        meta,
        group.map(({ key }) => key),
        schema,
      );
      // A reference can name another tenant's row. A plain sync leaves that as it is, and removes one that is gone.
      for (const { key } of group) jobs.push(this.jobs(hidden.has(key) ? 'sync' : action, mappings, [key], schema));
    }
    await this.send(jobs.flat());
  }

  /** Syncs the rows that match, and the documents that hold them. ORM filters are off, so trashed rows are met too. */
  async sync(target: unknown, where: unknown): Promise<void> {
    const { meta, only } = this.followed(target);
    await this.each(meta, toDatabaseCondition(this.em, meta, where), (keys) => {
      if (only) return this.jobs('sync', only, keys, this.db.schema);
      const jobs = new AffectedJobs(this.parts.graph, this.db.schema);
      jobs.updated(meta, keys);
      return jobs.all();
    });
  }

  /** Removes the rows that the caller's `em.find` would give, so one tenant cannot remove another's. */
  async remove(target: unknown, where: unknown): Promise<void> {
    const { meta, mappings } = this.catalog.resolve(target);
    const condition = await applyFilters(this.em, meta, toDatabaseCondition(this.em, meta, where));
    await this.each(meta, condition, (keys) => this.jobs('remove', mappings, keys, this.db.schema));
  }

  follow<T>(target: unknown, where: unknown, write: () => T | Promise<T>): Promise<T> {
    const { meta } = this.followed(target);
    return new FollowedWrite(this.parts, this.em, meta, (jobs) => this.send(jobs)).run(where, write);
  }

  /** An entity that some index depends on, or one index. */
  private followed(target: unknown): { meta: EntityMetadata; only?: readonly IndexMapping[] } {
    const meta = this.catalog.entity(target);
    if (meta && this.parts.graph.of(meta).indexes.length > 0) return { meta };
    const subject = this.catalog.resolve(target);
    return { meta: subject.meta, only: subject.mappings };
  }

  private async each(meta: EntityMetadata, where: Condition, jobsFor: (keys: string[]) => Job[]): Promise<void> {
    let keys: string[] = [];
    do {
      const options = { ...this.db, limit: CHUNK, after: keys.at(-1) };
      keys = await inSession(this.em, (transaction) => this.parts.rows.page(meta, where, { ...options, transaction }));
      await this.send(jobsFor(keys));
    } while (keys.length >= CHUNK);
  }

  /** Those of `keys` that the caller's session does not let it see. */
  private async hidden(meta: EntityMetadata, keys: readonly string[], schema?: string): Promise<Set<string>> {
    const hidden = new Set<string>();
    for (const some of hasSession(this.em) ? chunks(keys, CHUNK) : []) {
      const missing = await inSession(this.em, (transaction) =>
        this.parts.rows.missing(meta, some, { schema, transaction }),
      );
      for (const key of missing) hidden.add(key);
    }
    return hidden;
  }

  private jobs(action: Job['action'], mappings: readonly IndexMapping[], keys: string[], schema?: string): Job[] {
    return mappings.flatMap(({ id, meta }) =>
      keys.map((key) => ({ index: id, schema: tenantOf(this.em, meta, schema), action, key })),
    );
  }

  private async send(jobs: readonly Job[]): Promise<void> {
    await this.parts.buffer.record(jobs, this.db.transaction, true);
    await this.parts.buffer.stage(this.db.transaction);
  }
}
