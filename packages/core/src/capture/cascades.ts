import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { ALL_TENANTS } from '../contracts/jobs';
import type { Link } from '../mapping/dependencies';
import { deleteRule, targetKeyOf } from '../orm/compat';
import type { Condition } from '../orm/conditions';
import { MAX_ROWS, type ReadAccess, type Referring, type Seen } from '../orm/dialects/dialect';
import { isSharedWith, overlaps, targetOf, tenantOf, type Entity } from '../orm/metadata';
import { pointingAt } from '../orm/relations';
import type { DbContext, RowReader } from '../orm/rows';
import { isInTable } from '../orm/tables';
import { chunks, slices } from '../support/lists';
import type { AffectedJobs } from './affected-jobs';
import type { Effects } from './effects';
import { concerns, type Referrer } from './graph';

/** Keys in one query. */
const CHUNK = 1000;

export const TOO_MANY = `it reached more than ${MAX_ROWS} rows`;

/** Under table-per-type inheritance, a row's foreign keys may be in the table of a base or of a subclass. */
const isLocal = (meta: EntityMetadata, { meta: owner, foreignKey }: Link): boolean =>
  (foreignKey.name in meta.properties || owner.tableName === meta.tableName) && isInTable(meta, foreignKey);

/** The foreign keys in the table of `meta` that tie its rows to documents. */
export function tiesOf(affected: AffectedJobs, meta: EntityMetadata): EntityProperty[] {
  return affected.role(meta).links.flatMap((link) => (isLocal(meta, link) ? link.foreignKey : []));
}

/** Follows one write along the foreign keys that point at its rows, as the database will. */
export class Cascades {
  /** By entity. */
  readonly seen = new Map<EntityMetadata, Seen>();
  private readonly deleted = new Map<EntityMetadata, Set<string>>();

  constructor(
    private readonly affected: AffectedJobs,
    private readonly rows: RowReader,
    private readonly db: DbContext,
    private readonly effects: Effects,
  ) {}

  /** The tables that must be read before a delete of `meta`. */
  tablesOf(meta: EntityMetadata, visited = new Set<EntityMetadata>()): Referring[] {
    if (visited.has(meta)) return [];
    visited.add(meta);
    return [
      ...this.otherTables(meta),
      ...this.referrersOf(meta).flatMap((referrer) => [
        this.referring(referrer),
        ...(referrer.cascades ? this.tablesOf(referrer.meta, visited) : []),
      ]),
    ];
  }

  /** Notes that `rows` are gone. With `access`, they are still there, and what goes with them is read. */
  async delete(meta: EntityMetadata, rows: readonly Entity[], access?: ReadAccess): Promise<void> {
    const table = { meta, schema: this.db.schema };
    const { links } = this.affected.role(meta);
    const known = this.deleted.get(meta) ?? new Set();
    this.deleted.set(meta, known);
    const keys: string[] = [];
    for await (const slice of slices(rows))
      for (const key of this.rows.keysIn(meta, slice)) if (!known.has(key) && known.add(key)) keys.push(key);
    this.count(meta).deleted += keys.length;
    this.effects.add(keys, (some) => this.affected.existence(table, some));
    this.effects.add(rows, (some) => this.affected.ties(table, links, some, 'database'));
    if (!access) return;
    for (const chunk of chunks(keys, CHUNK)) {
      for (const other of this.otherTables(meta)) {
        const found = await this.read(other, this.rows.codec(meta).condition(chunk, 'database'), access);
        this.effects.add(found, (some) => this.affected.ties(table, links, some, 'database'));
      }
      for (const referrer of this.referrersOf(meta)) await this.follow(meta, chunk, referrer, access);
    }
  }

  /** The foreign keys that an update of `props` takes with it, by its primary key or by a `targetKey`. */
  rekeyed(meta: EntityMetadata, props: readonly string[]): Referrer[] {
    return this.affected.role(meta).referrers.filter(({ meta: child, foreignKey }) => {
      const target = targetKeyOf(foreignKey);
      const written = (target ? [target.name] : meta.primaryKeys).some((name) => props.includes(name));
      return written && this.affected.role(child).sources.some((source) => concerns(source, [foreignKey.name]));
    });
  }

  /** After an update that changed what `referrer` points at, in the rows of `keys`. */
  async update(
    referrer: Referrer,
    keys: readonly string[],
    open: (tables: Referring[]) => Promise<ReadAccess>,
  ): Promise<void> {
    const { meta, foreignKey } = referrer;
    const table = { meta, schema: this.db.schema };
    if (keys.length === 0 || this.crossesTenants(targetOf(foreignKey), meta)) return;
    if (/^set /i.test(foreignKey.updateRule ?? ''))
      return this.effects.unknown(table, `the database cleared its ${foreignKey.name} when a key changed`);
    const referring = { ...this.referring(referrer), fields: [] };
    const access = await open([referring]);
    for (const chunk of chunks(keys, CHUNK)) {
      const found = await this.read(referring, { [foreignKey.name]: pointingAt(this.rows, foreignKey, chunk) }, access);
      if (foreignKey.primary && found.length > 0)
        return this.effects.unknown(table, `its primary key changed with its ${foreignKey.name}`);
      this.effects.add(found, (some) => this.affected.change(table, this.rows.keysIn(meta, some), [foreignKey.name]));
    }
  }

  private async follow(
    target: EntityMetadata,
    keys: readonly string[],
    referrer: Referrer,
    access: ReadAccess,
  ): Promise<void> {
    const { meta, foreignKey, cascades } = referrer;
    if (this.crossesTenants(target, meta)) return;
    const where = { [foreignKey.name]: pointingAt(this.rows, foreignKey, keys) };
    const rows = await this.read(this.referring(referrer), where, access);
    if (cascades) return this.delete(meta, rows, access);
    const table = { meta, schema: this.db.schema };
    const cut = this.affected.role(meta).links.filter(({ props }) => props.includes(foreignKey.name));
    this.count(meta).updated += rows.length;
    this.effects.add(rows, (some) => [
      ...this.affected.change(table, this.rows.keysIn(meta, some), [foreignKey.name]),
      ...this.affected.ties(table, cut, some, 'database'),
    ]);
  }

  private async read(referring: Referring, where: Condition, access: ReadAccess): Promise<Entity[]> {
    const { meta, fields } = referring;
    const names = fields.map(({ name }) => name);
    const owner = names.every((name) => name in meta.properties) ? meta : meta.root;
    const rows = await access.referring(referring, (options) =>
      this.rows.select(owner, where, { ...this.db, ...options, fields: names, limit: MAX_ROWS + 1 }),
    );
    if (rows && rows.length <= MAX_ROWS) return rows;
    this.effects.unknown({ meta, schema: this.db.schema }, rows ? TOO_MANY : 'the role may not read its table');
    return [];
  }

  /** Any tenant may point at a shared row, and their schemas are not known here. */
  private crossesTenants(target: EntityMetadata, meta: EntityMetadata): boolean {
    if (!isSharedWith(target, meta) || tenantOf(this.rows.em, target, this.db.schema) !== undefined) return false;
    this.effects.unknown({ meta, schema: ALL_TENANTS }, `any tenant's rows may point at a shared ${target.className}`);
    return true;
  }

  /** Rows that only tie themselves to the deleted one need not be read: its own documents are synced anyway. */
  private referrersOf(meta: EntityMetadata, visited: readonly EntityMetadata[] = []): Referrer[] {
    if (visited.includes(meta)) return [];
    return this.affected.role(meta).referrers.filter(({ meta: child, foreignKey, cascades }) => {
      const { sources, links } = this.affected.role(child);
      const others = links.filter(
        (link) =>
          link.foreignKey.name !== foreignKey.name || !overlaps(targetOf(link.foreignKey), targetOf(foreignKey)),
      );
      if (!cascades) {
        const cut = others.some(({ props }) => props.includes(foreignKey.name));
        return cut || sources.some((source) => concerns(source, [foreignKey.name]));
      }
      const indexed = sources.some(({ path }) => path.length === 0);
      return indexed || others.length > 0 || this.referrersOf(child, [...visited, meta]).length > 0;
    });
  }

  private referring({ meta, foreignKey }: Referrer): Referring {
    const rule = deleteRule(this.rows.em, foreignKey) ?? '';
    const effect = rule === 'cascade' ? 'delete' : rule.startsWith('set ') ? 'update' : 'none';
    return { meta, foreignKey, effect, fields: tiesOf(this.affected, meta) };
  }

  /** The other tables of a row that has several, where they hold a tie. */
  private otherTables(meta: EntityMetadata): Referring[] {
    return this.affected
      .role(meta)
      .links.filter((link) => !isLocal(meta, link))
      .map(({ meta: owner, foreignKey }) => ({
        meta: owner,
        foreignKey: owner.getPrimaryProps()[0] as EntityProperty,
        effect: 'none',
        fields: [foreignKey],
      }));
  }

  private count(meta: EntityMetadata): Seen {
    const seen = this.seen.get(meta) ?? { deleted: 0, updated: 0 };
    this.seen.set(meta, seen);
    return seen;
  }
}
