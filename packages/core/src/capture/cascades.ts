import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { ALL_TENANTS } from '../contracts/jobs';
import { targetKeyOf } from '../orm/compat';
import type { Condition } from '../orm/conditions';
import { MAX_ROWS, TOO_MANY, type PreWriteReader, type Referrer, type RowCounts } from '../orm/dialects/dialect';
import { isSharedWith, overlaps, targetOf, tenantOf, type Entity } from '../orm/metadata';
import { pointingAt } from '../orm/relations';
import type { DbContext, RowReader } from '../orm/rows';
import { chunks, slices } from '../support/lists';
import type { AffectedJobs } from './affected-jobs';
import { concerns, isIndexed, isLocal, type DependencyGraph, type ForeignKey } from './dependency-graph';

/** Keys in one query. */
const CHUNK = 1000;

/** Follows one write along the foreign keys that point at its rows, as the database will. */
export class Cascades {
  /** By entity. */
  readonly seen = new Map<EntityMetadata, RowCounts>();
  private readonly deleted = new Map<EntityMetadata, Set<string>>();

  constructor(
    private readonly graph: DependencyGraph,
    private readonly rows: RowReader,
    private readonly db: DbContext,
    private readonly jobs: AffectedJobs,
  ) {}

  /** The tables that must be read before a delete of `meta`. */
  tablesOf(meta: EntityMetadata, visited = new Set<EntityMetadata>()): Referrer[] {
    if (visited.has(meta)) return [];
    visited.add(meta);
    return [
      ...this.otherTables(meta),
      ...this.referrersOf(meta).flatMap((referrer) => [
        referrer,
        ...(referrer.cascades ? this.tablesOf(referrer.meta, visited) : []),
      ]),
    ];
  }

  /** Notes that `rows` are gone. With a `reader`, they are still there, and what goes with them is read. */
  async delete(meta: EntityMetadata, rows: readonly Entity[], reader?: PreWriteReader): Promise<void> {
    const { links } = this.graph.of(meta);
    const known = this.deleted.get(meta) ?? new Set();
    this.deleted.set(meta, known);
    const keys: string[] = [];
    for await (const slice of slices(rows))
      for (const key of this.rows.keysIn(meta, slice)) if (!known.has(key) && known.add(key)) keys.push(key);
    this.count(meta).deleted += keys.length;
    this.jobs.insertedOrDeleted(meta, keys);
    this.jobs.relinked(meta, links, rows);
    if (!reader) return;
    for (const chunk of chunks(keys, CHUNK)) {
      for (const other of this.otherTables(meta)) {
        const found = await this.read(other, this.rows.codec(meta).condition(chunk, 'database'), reader);
        this.jobs.relinked(meta, links, found);
      }
      for (const referrer of this.referrersOf(meta)) await this.follow(meta, chunk, referrer, reader);
    }
  }

  /** The foreign keys that an update of `props` takes with it, by its primary key or by a `targetKey`. */
  rekeyed(meta: EntityMetadata, props: readonly string[]): Referrer[] {
    return this.graph.of(meta).referrers.filter(({ meta: child, foreignKey }) => {
      const target = targetKeyOf(foreignKey);
      const written = (target ? [target.name] : meta.primaryKeys).some((name) => props.includes(name));
      return written && this.graph.of(child).sources.some((source) => concerns(source, [foreignKey.name]));
    });
  }

  /** After an update that changed what `referrer` points at, in the rows of `keys`. */
  async update(
    referrer: Referrer,
    keys: readonly string[],
    open: (tables: Referrer[]) => Promise<PreWriteReader>,
  ): Promise<void> {
    const { meta, foreignKey } = referrer;
    if (keys.length === 0 || this.crossesTenants(targetOf(foreignKey), meta)) return;
    if (/^set /i.test(foreignKey.updateRule ?? ''))
      return this.jobs.unknown(meta, `the database cleared its ${foreignKey.name} when a key changed`);
    const table = { ...referrer, fields: [] };
    const reader = await open([table]);
    for (const chunk of chunks(keys, CHUNK)) {
      const found = await this.read(table, { [foreignKey.name]: pointingAt(this.rows, foreignKey, chunk) }, reader);
      if (foreignKey.primary && found.length > 0)
        return this.jobs.unknown(meta, `its primary key changed with its ${foreignKey.name}`);
      this.jobs.updated(meta, await this.rows.keysInMany(meta, found), [foreignKey.name]);
    }
  }

  private async follow(
    target: EntityMetadata,
    keys: readonly string[],
    referrer: ForeignKey,
    reader: PreWriteReader,
  ): Promise<void> {
    const { meta, foreignKey, cascades } = referrer;
    if (this.crossesTenants(target, meta)) return;
    const rows = await this.read(referrer, { [foreignKey.name]: pointingAt(this.rows, foreignKey, keys) }, reader);
    if (cascades) return this.delete(meta, rows, reader);
    const cut = this.graph.of(meta).links.filter(({ props }) => props.includes(foreignKey.name));
    this.count(meta).updated += rows.length;
    this.jobs.updated(meta, await this.rows.keysInMany(meta, rows), [foreignKey.name]);
    this.jobs.relinked(meta, cut, rows);
  }

  private async read(table: Referrer, where: Condition, reader: PreWriteReader): Promise<Entity[]> {
    const rows = await reader.referring(table, (options) =>
      this.rows.selectKeys(table.meta, where, table.fields, { ...this.db, ...options, limit: MAX_ROWS + 1 }),
    );
    if (rows && rows.length <= MAX_ROWS) return rows;
    this.jobs.unknown(table.meta, rows ? TOO_MANY : 'the role may not read its table');
    return [];
  }

  /** Any tenant may point at a shared row, and their schemas are not known here. */
  private crossesTenants(target: EntityMetadata, meta: EntityMetadata): boolean {
    if (!isSharedWith(target, meta) || tenantOf(this.rows.em, target, this.db.schema) !== undefined) return false;
    this.jobs.unknown(meta, `any tenant's rows may point at a shared ${target.className}`, ALL_TENANTS);
    return true;
  }

  /** Rows that only link themselves to the deleted one need not be read: its own documents are synced anyway. */
  private referrersOf(meta: EntityMetadata, visited: readonly EntityMetadata[] = []): ForeignKey[] {
    if (visited.includes(meta)) return [];
    return this.graph.of(meta).referrers.filter(({ meta: child, foreignKey, cascades }) => {
      const { sources, links } = this.graph.of(child);
      const others = links.filter(
        (link) =>
          link.foreignKey.name !== foreignKey.name || !overlaps(targetOf(link.foreignKey), targetOf(foreignKey)),
      );
      if (!cascades) {
        const cut = others.some(({ props }) => props.includes(foreignKey.name));
        return cut || sources.some((source) => concerns(source, [foreignKey.name]));
      }
      return sources.some(isIndexed) || others.length > 0 || this.referrersOf(child, [...visited, meta]).length > 0;
    });
  }

  /** The other tables of a row that has several, where they hold a link. */
  private otherTables(meta: EntityMetadata): Referrer[] {
    return this.graph
      .of(meta)
      .links.filter((link) => !isLocal(meta, link))
      .map(({ meta: owner, foreignKey }) => ({
        meta: owner,
        foreignKey: owner.getPrimaryProps()[0] as EntityProperty,
        onDelete: 'none',
        fields: [foreignKey],
      }));
  }

  private count(meta: EntityMetadata): RowCounts {
    const seen = this.seen.get(meta) ?? { deleted: 0, updated: 0 };
    this.seen.set(meta, seen);
    return seen;
  }
}
