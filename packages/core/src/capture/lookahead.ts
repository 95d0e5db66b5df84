import type { EntityMetadata } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import type { Condition } from '../orm/conditions';
import { isSharedWith, tenantOf, type Entity } from '../orm/metadata';
import { pointingAt } from '../orm/relations';
import type { Place, RowReader, SelectOptions } from '../orm/rows';
import { ALL_TENANTS } from '../queue/jobs';
import { chunks } from '../support/lists';
import type { Referrer } from './graph';
import type { Impact } from './impact';

/** The most keys that one query of a write may bring. Past it, the indexes concerned are synced whole. */
const MAX_KEYS = 200_000;

/** Finds, before one write, what the database can no longer tell after it, and gathers the jobs. */
export class Lookahead {
  private readonly found: Job[][] = [];
  private readonly deleted = new Set<string>();

  constructor(
    private readonly impact: Impact,
    private readonly rows: RowReader,
    private readonly place: Place,
  ) {}

  get jobs(): Job[] {
    return this.found.flat();
  }

  /** The rows that match, with the foreign keys that tie them to documents. */
  async select(meta: EntityMetadata, where: Condition, lock: SelectOptions['lock']): Promise<Entity[]> {
    const fields = this.impact.role(meta).links.map(({ foreignKey }) => foreignKey.name);
    const own = fields.filter((name) => name in meta.properties);
    const rows = await this.rows.select(meta, where, { ...this.place, fields: own, lock, limit: MAX_KEYS + 1 });
    if (rows.length <= MAX_KEYS) return this.withSubclassTies(meta, rows);
    this.found.push(this.impact.unknown({ meta, schema: this.place.schema }));
    return [];
  }

  /** Follows the delete of `rows` through the database's cascades. */
  async delete(meta: EntityMetadata, rows: readonly Entity[]): Promise<void> {
    const table = { meta, schema: this.place.schema };
    const { links, referrers } = this.impact.role(meta);
    const keys = this.rows.keysIn(meta, rows).filter((key) => !this.deleted.has(`${meta._id} ${key}`));
    for (const key of keys) this.deleted.add(`${meta._id} ${key}`);
    this.found.push(this.impact.existence(table, keys), this.impact.ties(table, links, rows, 'database'));
    for (const chunk of chunks(keys, 1000)) {
      for (const referrer of referrers) await this.follow(meta, chunk, referrer);
    }
  }

  /** Adds the foreign keys that only a subclass of `meta` has. */
  private async withSubclassTies(meta: EntityMetadata, rows: Entity[]): Promise<Entity[]> {
    const links = this.impact.role(meta).links.filter(({ foreignKey }) => !(foreignKey.name in meta.properties));
    if (links.length === 0) return rows;
    const codec = this.rows.codec(meta);
    const byKey = new Map(rows.map((row) => [codec.keyOf(row, 'database') as string, row]));
    for (const {
      meta: subclass,
      foreignKey: { name },
    } of links) {
      for (const keys of chunks([...byKey.keys()], 1000)) {
        const options = { ...this.place, fields: [name], limit: keys.length, lock: 'latest' } as const;
        for (const found of await this.rows.select(subclass, codec.condition(keys, 'database'), options))
          Object.assign(byKey.get(codec.keyOf(found, 'database') as string) ?? {}, { [name]: found[name] });
      }
    }
    return rows;
  }

  private async follow(
    target: EntityMetadata,
    keys: readonly string[],
    { meta, foreignKey, cascades }: Referrer,
  ): Promise<void> {
    if (isSharedWith(target, meta) && tenantOf(this.rows.em, target, this.place.schema) === undefined) {
      // Any tenant may point at a shared row, and their schemas are not known here.
      this.found.push(this.impact.unknown({ meta, schema: ALL_TENANTS }));
      return;
    }
    const { links, referrers } = this.impact.role(meta);
    const where = { [foreignKey.name]: pointingAt(this.rows, foreignKey, keys) };
    // Locking rows that others point at keeps new ties from slipping in between this read and the delete.
    const rows = await this.select(meta, where, cascades && referrers.length > 0 ? 'write' : 'latest');
    if (cascades) return this.delete(meta, rows);
    const table = { meta, schema: this.place.schema };
    const cut = links.filter(({ props }) => props.includes(foreignKey.name));
    this.found.push(
      this.impact.change(table, this.rows.keysIn(meta, rows), [foreignKey.name]),
      this.impact.ties(table, cut, rows, 'database'),
    );
  }
}
