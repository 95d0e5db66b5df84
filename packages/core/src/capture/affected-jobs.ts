import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import type { Link, Source } from '../mapping/dependencies';
import type { IndexMapping } from '../mapping/index-mapping';
import { isPolymorphic, polymorphicKey, targetKeyOf } from '../orm/compat';
import { isRaw } from '../orm/conditions';
import { keysOf, type ValueForm } from '../orm/keys';
import { logWarning } from '../orm/log';
import { isToMany, targetOf, type Entity } from '../orm/metadata';
import { slices } from '../support/lists';
import { concerns, isIndexed, type DependencyGraph } from './dependency-graph';

/** A foreign key in a row that names it by its property or by its columns. */
export function valueOf(row: Entity, { name, fieldNames = [] }: EntityProperty): unknown {
  if (row[name] !== undefined) return row[name];
  const parts = fieldNames.map((column) => row[column]);
  return parts.length > 1 && parts.every((part) => part != null) ? parts : parts[0];
}

/** Is told what one write does to the rows of one schema, and makes the jobs for that once the write has succeeded. */
export class AffectedJobs {
  private readonly parts: { items: readonly unknown[]; jobsFor(items: readonly unknown[]): Job[] }[] = [];

  constructor(
    private readonly graph: DependencyGraph,
    private readonly schema: string | undefined,
  ) {}

  /** The documents that hold such rows are found through their links. */
  insertedOrDeleted(meta: EntityMetadata, keys: readonly string[]): void {
    const indexed = this.graph.of(meta).sources.filter(isIndexed);
    this.add(keys, (some) => indexed.flatMap((source) => this.jobs(source, meta, some)));
  }

  /** Rows changed in `props`, or in unknown ones. */
  updated(meta: EntityMetadata, keys: readonly string[], props?: readonly string[]): void {
    const concerned = this.graph.of(meta).sources.filter((source) => concerns(source, props));
    this.add(keys, (some) => concerned.flatMap((source) => this.jobs(source, meta, some)));
  }

  /** The parents that `rows` are linked to, or were, gained or lost a member. */
  relinked(meta: EntityMetadata, links: readonly Link[], rows: readonly Entity[], form: ValueForm = 'database'): void {
    if (links.length > 0) this.add(rows, (some) => links.flatMap((link) => this.parentJobs(link, meta, some, form)));
  }

  /** Rows changed whose keys cannot be known. */
  unknown(meta: EntityMetadata, cause: string, schema = this.schema): void {
    this.add([meta], () => this.resyncs(this.graph.of(meta).indexes, meta, cause, schema));
  }

  /** For a write of a few rows. */
  all(): Job[] {
    return this.parts.flatMap((part) => part.jobsFor(part.items));
  }

  /** For a write of any size: gives `send` the jobs of a slice of its rows at a time. */
  async sendTo(send: (jobs: Job[]) => Promise<void> | undefined): Promise<void> {
    for (const part of this.parts) for await (const slice of slices(part.items)) await send(part.jobsFor(slice));
  }

  private add<Item>(items: readonly Item[], jobsFor: (items: readonly Item[]) => Job[]): void {
    if (items.length > 0) this.parts.push({ items, jobsFor });
  }

  private jobs(source: Source, meta: EntityMetadata, keys: readonly string[]): Job[] {
    const job = this.graph.job(source, meta, this.schema);
    return keys.map((key) => ({ ...job, key }));
  }

  private parentJobs(link: Link, meta: EntityMetadata, rows: readonly Entity[], form: ValueForm): Job[] {
    const { foreignKey, parent } = link;
    const polymorphic = isPolymorphic(foreignKey);
    const codec = keysOf(polymorphic ? parent.meta : targetOf(foreignKey), this.graph.em.getPlatform());
    const values = rows.flatMap((row) => {
      const value = valueOf(row, foreignKey);
      if (value == null) return [];
      return isToMany(foreignKey) ? (value as unknown[]) : [value];
    });
    const keys = new Set(values.map((value) => codec.keyOf(polymorphic ? polymorphicKey(value) : value, form)));
    // The row of another target may have a key of another shape.
    if (polymorphic && !values.some(isRaw)) for (const key of keys) if (!key || !codec.accepts(key)) keys.delete(key);
    const aside = keys.size > 0 && targetKeyOf(foreignKey);
    if (!aside && !keys.has(undefined)) return this.jobs(parent, meta, [...keys] as string[]);
    const problem = aside ? 'holds a targetKey, and no primary key' : 'was set to a value that is no key';
    return this.resyncs([parent.mapping], meta, `its ${foreignKey.name} ${problem}`);
  }

  /** The `cause` is logged, since a pass over a whole index is costly. */
  private resyncs(indexes: readonly IndexMapping[], meta: EntityMetadata, cause: string, schema = this.schema): Job[] {
    const names = indexes.map(({ id }) => `'${id}'`).join(', ');
    if (names)
      logWarning(this.graph.em, `All of ${names} is synced again after a write to ${meta.className}: ${cause}.`);
    return this.graph.resyncs(meta, schema, indexes);
  }
}
