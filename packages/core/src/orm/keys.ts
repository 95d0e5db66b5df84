import type { EntityMetadata, EntityProperty, Platform } from '@mikro-orm/core';
import { DocumentError } from '../contracts/errors';
import { decodePart, encodePart, SEPARATOR } from '../support/ids';
import { isPlainObject } from '../support/options';
import { sharedState } from '../support/shared-state';
import { bytesOf, columnKind, columnType, hasOwnType, spellingOf, type ColumnKind } from './columns';
import { isRaw, type Condition } from './conditions';
import { isEntity, isRelation, targetOf, unwrap, type Entity } from './metadata';
import { familyOf } from './platform';

/** Whether values are as the application sees them, or as the database does. Custom types make the difference. */
export type ValueForm = 'runtime' | 'database';

interface KeyColumn {
  readonly prop: EntityProperty;
  readonly kind: ColumnKind;
  readonly spell: (text: string) => string;
}

/** What a part of a key must look like before a database is asked for it. */
const FORMS: Partial<Record<ColumnKind, RegExp>> = {
  integer: /^-?\d+$/,
  float: /^-?\d/,
  decimal: /^-?\d+(\.\d+)?$/,
  datetime: /^-?\d+$/,
  date: /^\d{4}-\d\d-\d\d$/,
};
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

function keyColumns(meta: EntityMetadata): EntityProperty[] {
  return meta.getPrimaryProps().flatMap((prop) => (isRelation(prop) ? keyColumns(targetOf(prop)) : [prop]));
}

/** The column values in an entity, a row, a tuple or a bare key, with related keys spread out. */
function flatten(meta: EntityMetadata, source: unknown): unknown[] {
  const value = unwrap(source);
  if (Array.isArray(value)) return value.flat(Infinity).flatMap((part) => flattenEntity(part));
  if (!isEntity(value) && !isPlainObject(value)) return [value];
  return meta.getPrimaryProps().flatMap((prop) => {
    const part = value[prop.name] ?? value[prop.fieldNames?.[0] ?? prop.name];
    return isRelation(prop) ? flatten(targetOf(prop), part) : [part];
  });
}

function flattenEntity(source: unknown): unknown[] {
  const value = unwrap(source);
  return isEntity(value) ? flatten(value.__meta as EntityMetadata, value) : [value];
}

/** Takes the primary key of `meta` off the front of `values`. */
function nest(meta: EntityMetadata, values: unknown[]): unknown {
  const parts = meta
    .getPrimaryProps()
    .map((prop) => (isRelation(prop) ? nest(targetOf(prop), values) : values.shift()));
  return parts.length === 1 ? parts[0] : parts;
}

/** Turns the primary keys of one entity into keys, the strings that travel in jobs and serve as ids, and back. */
export class KeyCodec {
  readonly columns: readonly KeyColumn[];
  /** SQLite's drivers read every integer as a double. */
  private readonly rounds: boolean;
  /** The name of a key that is one integer column of no special type. Most are, and their keys are their digits. */
  private readonly integer?: string;

  constructor(
    private readonly meta: EntityMetadata,
    private readonly platform: Platform,
  ) {
    this.columns = keyColumns(meta).map((prop) => {
      const kind = columnKind(prop, platform);
      return {
        prop,
        kind: kind === 'date' && prop.runtimeType === 'Date' ? 'datetime' : kind,
        spell: spellingOf(prop),
      };
    });
    this.rounds = familyOf(platform) === 'sqlite' && this.columns.some(({ kind }) => kind === 'bigint');
    const [only, ...more] = this.columns;
    const plain =
      only?.kind === 'integer' &&
      more.length === 0 &&
      !hasOwnType(only.prop) &&
      meta.getPrimaryProps()[0] === only.prop;
    this.integer = plain ? only.prop.name : undefined;
  }

  /** The key of an entity, a row or a primary key, or undefined while a part of it is not known. */
  keyOf(source: unknown, form: ValueForm = 'runtime'): string | undefined {
    if (this.integer) {
      const value = typeof source === 'object' && source !== null ? (source as Entity)[this.integer] : source;
      if (Number.isSafeInteger(value)) return String(value);
    }
    const values = flatten(this.meta, source);
    const known = values.length === this.columns.length && values.every((value) => value != null && !isRaw(value));
    if (!known) return undefined;
    const convert = form === 'runtime' || isEntity(unwrap(source));
    const parts = this.columns.map((column, index) => {
      const { customType } = column.prop;
      const value: unknown =
        convert && customType ? customType.convertToDatabaseValue(values[index], this.platform) : values[index];
      return encodePart(this.toText(column, value));
    });
    return parts.join(SEPARATOR);
  }

  /** Whether `key` can be a key of this entity. A document that somebody else wrote may have any id. */
  accepts(key: string): boolean {
    if (this.integer && /^[1-9]\d{0,14}$/.test(key)) return true;
    const parts = key.split(SEPARATOR);
    const wellFormed = this.columns.every(({ prop, kind }, index) => {
      const form = columnType(prop) === 'uuid' ? UUID : FORMS[kind];
      return form?.test(decodePart(parts[index] ?? '')) ?? true;
    });
    try {
      return wellFormed && this.keyOf(this.values(key), 'database') === key;
    } catch {
      return false;
    }
  }

  /** Refuses a key that was read from the database and may have been rounded, so that it names another row. */
  checkExact(key: string): void {
    if (!this.rounds) return;
    const values = this.values(key);
    const wide = this.columns.find(({ kind }, index) => kind === 'bigint' && typeof values[index] === 'string');
    if (!wide) return;
    throw new DocumentError(
      `${this.meta.className}.${wide.prop.name}: SQLite's drivers round integers beyond 2^53, so this key cannot be read back. Keep such keys in a string column.`,
    );
  }

  /** The database value of each key column. */
  values(key: string): unknown[] {
    const parts = key.split(SEPARATOR);
    return this.columns.map((column, index) => this.fromText(column, decodePart(parts[index] ?? '')));
  }

  /** The primary key as the application sees it: a tuple when it is composite, and so for a relation in it. */
  primaryKey(key: string): unknown {
    const values = this.values(key).map((value, index) => {
      const customType = this.columns[index]?.prop.customType;
      return customType ? (customType.convertToJSValue(value, this.platform) as unknown) : value;
    });
    return nest(this.meta, values);
  }

  /** Matches any of `keys`: for this entity's key, or for a relation that points to it. */
  among(keys: readonly string[], form: ValueForm = 'database'): Condition {
    if (this.integer) return { $in: keys.map(Number) };
    // The ORM converts a single key that has a custom type, and leaves tuples as they are.
    if (form === 'runtime' && this.columns.length === 1 && this.meta.getPrimaryProps()[0]?.customType)
      return { $in: keys.map((key) => this.primaryKey(key)) };
    return { $in: keys.map((key) => this.values(key)).map((values) => (values.length === 1 ? values[0] : values)) };
  }

  /** A condition for the rows of `keys`. */
  condition(keys: readonly string[], form: ValueForm): Condition {
    return { [this.meta.primaryKeys.join('~~~')]: this.among(keys, form) };
  }

  /** A condition, in database values, for the rows that follow `key` in key order. */
  after(key: string): Condition {
    return { $or: this.beside(key, '$gt') };
  }

  /** The opposite: the row of `key`, and those before it. */
  upTo(key: string): Condition {
    return { $or: [...this.beside(key, '$lt'), this.condition([key], 'database')] };
  }

  private beside(key: string, operator: '$gt' | '$lt'): Condition[] {
    const values = this.values(key);
    const equal: Condition = {};
    return this.meta.getPrimaryProps().map((prop) => {
      const own = values.splice(0, isRelation(prop) ? keyColumns(targetOf(prop)).length : 1);
      const value = own.length === 1 ? own[0] : own;
      const branch = { ...equal, [prop.name]: { [operator]: value } };
      equal[prop.name] = value;
      return branch;
    });
  }

  private toText({ kind, spell }: KeyColumn, value: unknown): string {
    const bytes = bytesOf(value);
    if (bytes) return bytes.toString('hex');
    if (kind === 'datetime') return String(+(value instanceof Date ? value : this.platform.parseDate(value as string)));
    if (kind === 'date' && value instanceof Date) return value.toISOString().slice(0, 10);
    if (kind === 'boolean') return Number(value) ? '1' : '0';
    const text = String(value);
    if (kind === 'decimal' && text.includes('.')) return text.replace(/\.?0*$/, '');
    return spell(text);
  }

  private fromText({ kind }: KeyColumn, text: string): unknown {
    if (kind === 'binary') return Buffer.from(text, 'hex');
    if (kind === 'datetime') return new Date(Number(text));
    if (kind === 'boolean') return text === '1';
    if (kind === 'bigint') return Number.isSafeInteger(Number(text)) ? Number(text) : String(BigInt(text));
    return kind === 'integer' || kind === 'float' ? Number(text) : text;
  }
}

/** The order of a list that has none of its own: that of numbers, and some order for other keys. */
export const compareKeys = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

export const byKeyOrder = (a: { key: string }, b: { key: string }): number => compareKeys(a.key, b.key);

const codecs = sharedState('key-codecs', () => new WeakMap<Platform, Map<EntityMetadata, KeyCodec>>());

export function keysOf(meta: EntityMetadata, platform: Platform): KeyCodec {
  const known = codecs.get(platform) ?? new Map<EntityMetadata, KeyCodec>();
  const codec = known.get(meta) ?? new KeyCodec(meta, platform);
  codecs.set(platform, known.set(meta, codec));
  return codec;
}
