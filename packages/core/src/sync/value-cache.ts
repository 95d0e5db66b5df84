import { createHash } from 'node:crypto';
import type { CacheAdapter, EntityManager } from '@mikro-orm/core';
import type { DocumentValue } from '../contracts/schema';
import { toError } from '../errors';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { logError } from '../orm/compat';
import { snapshotter } from './snapshot';

/** Starts every key, and changes with the form of keys or entries. */
const FORMAT = 'scout-v1-';

/** Fourteen days. Adapters that expire entries by timer cannot wait longer than 24. */
const DEFAULT_TTL = 14 * 24 * 3600 * 1000;

/** Keeps the results of costly `value` functions in a MikroORM cache adapter. */
export class ValueCache {
  private readonly snapshots = new Map<FieldMapping, (entity: object) => string>();
  private readonly pending = new Map<string, Promise<DocumentValue>>();

  constructor(
    private readonly em: EntityManager,
    private readonly adapter: CacheAdapter = em.config.getResultCacheAdapter(),
  ) {}

  get(
    mapping: IndexMapping,
    field: FieldMapping,
    entity: object,
    compute: () => Promise<DocumentValue>,
  ): Promise<DocumentValue> {
    const { version, ttl = DEFAULT_TTL } = field.options.cache ?? {};
    const snapshot = this.snapshots.get(field) ?? snapshotter(this.em, field.uses);
    this.snapshots.set(field, snapshot);
    const identity = JSON.stringify([mapping.schema().name, field.name, field.schema.type, version, snapshot(entity)]);
    const key = FORMAT + createHash('sha256').update(identity).digest('hex');
    const value = this.pending.get(key) ?? this.fetch(key, ttl, compute).finally(() => this.pending.delete(key));
    this.pending.set(key, value);
    return value;
  }

  private async fetch(key: string, ttl: number, compute: () => Promise<DocumentValue>): Promise<DocumentValue> {
    const entry = await this.attempt(() => this.adapter.get<{ value: DocumentValue }>(key));
    if (entry) return entry.value;
    const value = await compute();
    // Adapters store JSON, which has no bigint. The field's type turns the digits back.
    const plain: unknown = JSON.parse(
      JSON.stringify({ value }, (_key, item: unknown) => (typeof item === 'bigint' ? String(item) : item)),
    );
    await this.attempt(() => this.adapter.set(key, plain, '', ttl));
    return value;
  }

  /** A cache that is down costs time, never a document. */
  private async attempt<T>(call: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await call();
    } catch (error) {
      logError(this.em, `The cache of field values failed: ${toError(error).message}`);
      return undefined;
    }
  }
}
