import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { mapInSlices } from '../support/lists';
import { columnKind, type ColumnKind } from './columns';
import { isPolymorphic, targetKeyOf } from './compat';
import { isRelation, tableOwner, type Entity } from './metadata';
import type { Sql } from './write-sql';

export interface Column {
  readonly name: string;
  readonly kind: ColumnKind;
  /** Whether its value is what the table holds, and not converted in SQL by a custom type. */
  readonly stored: boolean;
  /** The expression that reads it, qualified with `table` if that is given. */
  sql(table?: string): string;
}

/** The most keys in one condition. The databases plan longer lists badly. */
const MOST_KEYS = { single: 10_000, composite: 500 };

const qualified = (table: string | undefined, column: string): string => (table ? `${table}.${column}` : column);

/** The scalar property whose values a column of `prop` holds. The first column of a polymorphic key has none. */
function sourceOf(prop: EntityProperty, at: number): EntityProperty | undefined {
  // A scalar that holds the key of a view is given a target too.
  if (!prop.targetMeta || !isRelation(prop)) return prop;
  const referenced = prop.referencedColumnNames[at - (isPolymorphic(prop) ? 1 : 0)];
  if (referenced === undefined) return undefined;
  const target =
    targetKeyOf(prop) ?? prop.targetMeta.getPrimaryProps().find((one) => one.fieldNames.includes(referenced));
  return target && sourceOf(target, target.fieldNames.indexOf(referenced));
}

function literalOf({ kind, stored }: Column, value: unknown, params: unknown[]): string | undefined {
  if (!stored) return undefined;
  if (kind === 'integer' || kind === 'bigint') {
    // In quotes, MySQL might compare a long number as a double.
    const digits = Number.isSafeInteger(value) || (typeof value === 'string' && /^-?\d+$/.test(value));
    return digits ? String(value) : undefined;
  }
  const text = typeof value === 'string' && (kind === 'string' || kind === 'uuid');
  if (!text && !(kind === 'binary' && Buffer.isBuffer(value))) return undefined;
  params.push(value);
  return '?';
}

/** The primary key and some foreign keys of one table, as columns for SQL that is written by hand. */
export class Projection {
  /** The key's columns come first. */
  readonly columns: readonly Column[];
  readonly key: readonly Column[];

  constructor(
    private readonly em: EntityManager,
    private readonly meta: EntityMetadata,
    foreignKeys: readonly EntityProperty[],
  ) {
    const byName = new Map<string, Column>();
    const add = (props: readonly EntityProperty[]): Column[] => {
      for (const column of props.flatMap((prop) => this.columnsOf(prop))) byName.set(column.name, column);
      return [...byName.values()];
    };
    this.key = add(meta.getPrimaryProps());
    this.columns = add(foreignKeys);
  }

  /** Names the columns by their position, so that they clash with nothing that the ORM reads. */
  get selection(): string[] {
    return this.columns.map((column, at) => `${column.sql()} as scout_${at}`);
  }

  /** The rows that a query with the `selection` gave. */
  rows(selected: readonly Entity[]): Promise<Entity[]> {
    return mapInSlices(selected, (row) => this.row((_column, at) => row[`scout_${at}`]));
  }

  /** A row in database values, by property, as the driver's `find` gives it. */
  row(valueOf: (column: Column, at: number) => unknown): Entity {
    const row: Entity = {};
    for (const [at, column] of this.columns.entries()) row[column.name] = valueOf(column, at);
    return this.em.getDriver().mapResult(row, tableOwner(this.meta), []) as Entity;
  }

  /** A condition for selected rows, unless they are many or a key may not come back as it was read. */
  matching(selected: readonly Entity[]): Sql | undefined {
    const { key } = this;
    if (selected.length > (key.length > 1 ? MOST_KEYS.composite : MOST_KEYS.single)) return undefined;
    if (selected.length === 0) return { text: '1 = 0', params: [] };
    const params: unknown[] = [];
    const literals = selected.map((row) => key.map((column, at) => literalOf(column, row[`scout_${at}`], params)));
    if (literals.some((row) => row.includes(undefined))) return undefined;
    const names = key.map((column) => column.sql());
    if (key.length === 1) return { text: `${names.join()} in (${literals.join(', ')})`, params };
    const rows = literals.map((row) => row.map((literal, at) => `${names[at]} = ${literal}`).join(' and '));
    return { text: rows.join(' or '), params };
  }

  private columnsOf(prop: EntityProperty): Column[] {
    const platform = this.em.getPlatform();
    return prop.fieldNames.map((name, at) => {
      const source = sourceOf(prop, at);
      if (!source)
        return { name, kind: 'string', stored: true, sql: (table) => qualified(table, platform.quoteIdentifier(name)) };
      const type = source.hasConvertToJSValueSQL ? source.customType : undefined;
      return {
        name,
        kind: columnKind(source, platform),
        stored: !type,
        sql: (table): string => {
          const column = qualified(table, platform.quoteIdentifier(name));
          return type?.convertToJSValueSQL?.(column, platform) ?? column;
        },
      };
    });
  }
}
