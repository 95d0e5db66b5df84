import {
  QueryFlag,
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  type LockMode,
} from '@mikro-orm/core';
import { DocumentError } from '../contracts/errors';
import { slices } from '../support/lists';
import { copyCondition, entityName } from './compat';
import type { Condition } from './conditions';
import { keysOf, type KeyCodec } from './keys';
import type { Entity } from './metadata';
import { sqlFamily } from './platform';

/** Where a read takes place. */
export interface DbContext {
  readonly schema?: string;
  readonly transaction?: unknown;
}

export interface SelectOptions extends DbContext {
  /** Properties to read beside the primary key. */
  readonly fields?: readonly string[];
  readonly limit?: number;
  readonly lockMode?: LockMode;
  readonly indexHint?: string;
}

const driverOptions = ({ schema, transaction }: DbContext): object => ({
  schema,
  ctx: transaction,
  connectionType: 'write',
});

/** Reads keys from the primary as plain rows: no entities, hooks, filters or cache. Conditions are in database values. */
export class RowReader {
  constructor(readonly em: EntityManager) {}

  codec(meta: EntityMetadata): KeyCodec {
    return keysOf(meta, this.em.getPlatform());
  }

  select(meta: EntityMetadata, where: Condition, options: SelectOptions): Promise<Entity[]> {
    return this.find(meta, where, options, {
      fields: [...new Set([...meta.primaryKeys, ...(options.fields ?? [])])],
      limit: options.limit,
      lockMode: options.transaction ? options.lockMode : undefined,
      indexHint: options.indexHint,
      flags: [QueryFlag.DISABLE_PAGINATE],
    });
  }

  /** The primary key and some foreign keys, which may be those of a subclass. */
  selectKeys(
    meta: EntityMetadata,
    where: Condition,
    foreignKeys: readonly EntityProperty[],
    options: SelectOptions,
  ): Promise<Entity[]> {
    const fields = foreignKeys.map(({ name }) => name);
    return this.select(fields.every((name) => name in meta.properties) ? meta : meta.root, where, {
      ...options,
      fields,
    });
  }

  keysIn(meta: EntityMetadata, rows: readonly Entity[]): string[] {
    const codec = this.codec(meta);
    return [...new Set(rows.flatMap((row) => codec.keyOf(row, 'database') ?? []))];
  }

  /** The same for any number of rows, which leaves the event loop its turns. */
  async keysInMany(meta: EntityMetadata, rows: readonly Entity[]): Promise<string[]> {
    const keys: string[] = [];
    for await (const slice of slices(rows)) keys.push(...this.keysIn(meta, slice));
    return keys;
  }

  /** The next keys in key order. Fewer than `limit` means that they are the last. */
  async page(
    meta: EntityMetadata,
    where: Condition,
    options: DbContext & { limit: number; after?: string; offset?: number; descending?: boolean },
  ): Promise<string[]> {
    const { after, limit, offset } = options;
    const rows = await this.find(
      meta,
      after === undefined ? where : { $and: [where, this.codec(meta).after(after)] },
      options,
      {
        fields: meta.primaryKeys,
        orderBy: meta.primaryKeys.map((name) => ({ [name]: options.descending ? 'desc' : 'asc' })),
        limit,
        offset,
        flags: [QueryFlag.DISABLE_PAGINATE, QueryFlag.DISTINCT],
      },
    );
    const keys = this.keysIn(meta, rows);
    for (const key of keys) this.codec(meta).checkExact(key);
    if (after === undefined || !keys.includes(after)) return keys;
    throw new DocumentError(
      `${meta.className}.${meta.primaryKeys.join(', ')}: the database holds the key more exactly than the ORM reads it, so the table cannot be walked. Give a datetime key length: 3.`,
    );
  }

  /** Those of `keys` that have no row. */
  async missing(meta: EntityMetadata, keys: readonly string[], db: DbContext): Promise<string[]> {
    const where = this.codec(meta).condition(keys, 'database');
    const existing = new Set(await this.page(meta, where, { ...db, limit: keys.length }));
    return keys.filter((key) => !existing.has(key));
  }

  async *pages(
    meta: EntityMetadata,
    where: Condition,
    options: DbContext & { limit: number },
  ): AsyncGenerator<string[]> {
    let keys: string[] = [];
    do {
      keys = await this.page(meta, where, { ...options, after: keys.at(-1) });
      if (keys.length > 0) yield keys;
    } while (keys.length >= options.limit);
  }

  /**
   * Equal at two moments only if no transaction has committed between them, in any table. Only PostgreSQL can tell,
   * and not every server that speaks its protocol.
   */
  async commitMark(): Promise<string | undefined> {
    if (sqlFamily(this.em) !== 'postgresql') return undefined;
    const sql = 'select txid_current_snapshot()::text as mark';
    const rows: unknown = await this.em
      .getConnection('write')
      .execute(sql)
      .catch(() => []);
    return (rows as { mark: string }[])[0]?.mark;
  }

  count(meta: EntityMetadata, where: Condition, db: DbContext): Promise<number> {
    const name = entityName(this.em, meta);
    return this.inRole(db, (own) => this.em.getDriver().count(name, copyCondition(where) as never, driverOptions(own)));
  }

  /** Every query goes through here. These run as the connection's own role. */
  inRole<Given extends DbContext, T>(db: Given, read: (db: Given) => Promise<T>): Promise<T> {
    return read(db);
  }

  private find(meta: EntityMetadata, where: Condition, db: DbContext, options: object): Promise<Entity[]> {
    const name = entityName(this.em, meta);
    return this.inRole(db, async (own) => {
      const all = { ...options, ...driverOptions(own) };
      return await this.em.getDriver().find(name, copyCondition(where) as never, all as never);
    });
  }
}
