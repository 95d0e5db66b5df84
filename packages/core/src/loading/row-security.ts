import type { EntityMetadata } from '@mikro-orm/core';
import { ConfigurationError } from '../contracts/errors';
import type { IndexMapping } from '../mapping/index-mapping';
import { findMetadata } from '../orm/compat';
import { logError } from '../orm/log';
import { isForeignKey, isManyToMany, isRelation, overlaps, storedEntities, targetOf } from '../orm/metadata';
import type { DbContext } from '../orm/rows';
import type { SyncRowReader } from '../orm/sync-rows';

/** How often live sync asks, and says so, while it removes nothing. */
const REPORT_MS = 60_000;

const FIX = "Give Scout.with() a 'syncRole' that has BYPASSRLS, or a policy 'using (true)'.";

/** Row-level security may hide rows from sync. */
export interface Restriction {
  readonly message: string;
  readonly fix: string;
  /** Holds both. */
  readonly error: Error;
  /** Whether it concerns the index's own rows, and rows that they lead to. */
  readonly own: boolean;
  readonly related: boolean;
}

/** Tells whether sync sees every row that one index reads. PostgreSQL gives no error for a row that a policy hides. */
export class RowSecurity {
  private readonly own: EntityMetadata[];
  private readonly related: EntityMetadata[];
  private readonly reportedAt = new Map<string | undefined, number>();

  constructor(
    private readonly mapping: IndexMapping,
    private readonly rows: SyncRowReader,
  ) {
    const family = (meta: EntityMetadata): EntityMetadata[] =>
      storedEntities(rows.em).filter((other) => overlaps(other, meta));
    const reached = [...mapping.reads, ...mapping.watches].flatMap((path) =>
      path.flatMap(({ prop }, at) => {
        // A foreign key at the end is in the row before it.
        if (!prop || !isRelation(prop) || (isForeignKey(prop) && at === path.length - 1)) return [];
        const pivot = isManyToMany(prop) ? findMetadata(rows.em, prop.pivotEntity) : undefined;
        return [targetOf(prop), ...(pivot ? [pivot] : [])];
      }),
    );
    this.own = family(mapping.meta);
    this.related = [...new Set(reached)].flatMap(family);
  }

  /** A read in a caller's transaction is the caller's, and rightly sees what that does. */
  async restriction(db: DbContext): Promise<Restriction | undefined> {
    const found = db.transaction ? undefined : await this.rows.restricted([...this.own, ...this.related], db);
    if (!found) return undefined;
    const tables = [...new Set(found.metas.map(({ tableName }) => `'${tableName}'`))].join(', ');
    const message = `${this.mapping.meta.className}: row-level security on ${tables} may hide rows from the role '${found.role}', as which sync reads.`;
    const among = (metas: EntityMetadata[]): boolean => found.metas.some((meta) => metas.includes(meta));
    const error = new ConfigurationError(`${message} ${FIX}`);
    return { message, fix: FIX, error, own: among(this.own), related: among(this.related) };
  }

  /** Logs a restriction. No row fails for a related row that is hidden, or for a walk that finds nothing. */
  async report(db: DbContext): Promise<void> {
    if (Date.now() - (this.reportedAt.get(db.schema) ?? -Infinity) < REPORT_MS) return;
    const restriction = await this.restriction(db);
    this.reportedAt.set(db.schema, Date.now());
    if (restriction) logError(this.rows.em, restriction.error.message);
  }

  /** Of rows that were not found, those that may only be hidden. Their documents must stay. */
  async hidden(absent: readonly string[], db: DbContext): Promise<Map<string, Error>> {
    const restriction = absent.length > 0 ? await this.restriction(db) : undefined;
    if (!restriction) return new Map();
    // A row that can be seen was left out by a condition, which may read related rows.
    const unseen = new Set(await this.rows.missing(this.mapping.meta, absent, db));
    const hidden = absent.filter((key) => (unseen.has(key) ? restriction.own : restriction.related));
    return new Map(hidden.map((key) => [key, restriction.error]));
  }
}
