import { createHash } from 'node:crypto';
import { devNull } from 'node:os';
import { wrap, type CacheAdapter, type EntityManager } from '@mikro-orm/core';
import { toError } from '../contracts/errors';
import type { DocumentValue } from '../contracts/schema';
import { snapshotter } from '../loading/snapshot';
import type { FieldMapping } from '../mapping/fields';
import type { IndexMapping } from '../mapping/index-mapping';
import { pathText } from '../mapping/paths';
import { logError } from '../orm/log';
import { metadataOf, tenantOf } from '../orm/metadata';

/** Starts every key, and changes with the form of keys or entries. */
const FORMAT = 'scout-v1-';

/** Fourteen days. Adapters that expire entries by timer cannot wait longer than 24. */
const DEFAULT_TTL = 14 * 24 * 3600 * 1000;

/** JSON has no bigint, so it becomes `~` and its digits, and a string that begins with `~` gets a second one. */
function stringify(value: DocumentValue): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    typeof item === 'bigint' || (typeof item === 'string' && item.startsWith('~')) ? `~${item}` : item,
  );
}

function parse(json: string): DocumentValue {
  return JSON.parse(json, (_key, item: unknown) => {
    if (typeof item !== 'string' || !item.startsWith('~')) return item;
    return item.startsWith('~~') ? item.slice(1) : BigInt(item.slice(1));
  }) as DocumentValue;
}

/** Keeps the results of costly `value` functions in a MikroORM cache adapter. */
export class ValueCache {
  private readonly snapshots = new Map<FieldMapping, (entity: object) => string>();
  private readonly pending = new Map<string, Promise<DocumentValue>>();
  private readonly failing = new Set<string>();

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
    // The same key or text may mean something else to another tenant or subclass.
    const index = mapping.schema(tenantOf(this.em, mapping.meta, wrap(entity, true).getSchema())).name;
    const subject = [index, metadataOf(entity).className, field.name, field.schema.type, version];
    const identity = JSON.stringify([...subject, field.uses.map(pathText), snapshot(entity)]);
    const key = FORMAT + createHash('sha256').update(identity).digest('hex');
    const value = this.pending.get(key) ?? this.fetch(key, ttl, compute).finally(() => this.pending.delete(key));
    this.pending.set(key, value);
    return value;
  }

  private async fetch(key: string, ttl: number, compute: () => Promise<DocumentValue>): Promise<DocumentValue> {
    const known = await this.attempt('get', async () => {
      const entry = await this.adapter.get<{ json?: unknown }>(key);
      return typeof entry?.json === 'string' ? parse(entry.json) : undefined;
    });
    if (known !== undefined) return known;
    const value = await compute();
    // The ORM's file adapter keeps an entry for as long as its origin, a file, is unchanged.
    await this.attempt('set', () => this.adapter.set(key, { json: stringify(value) }, devNull, ttl));
    return value;
  }

  /** A cache that is down costs time, never a document. It is logged once until it works again. */
  private async attempt<T>(method: string, call: () => T | Promise<T>): Promise<T | undefined> {
    try {
      const result = await call();
      this.failing.delete(method);
      return result;
    } catch (error) {
      if (!this.failing.has(method))
        logError(this.em, `The cache of field values failed to ${method} one: ${toError(error).message}`);
      this.failing.add(method);
      return undefined;
    }
  }
}
