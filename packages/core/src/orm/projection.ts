import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { mapInSlices } from '../support/lists';
import { columnKind, type ColumnKind } from './columns';
import { targetKeyOf } from './compat';
import { keysOf } from './keys';
import { tableOwner, type Entity } from './metadata';

export interface Column {
  readonly name: string;
  readonly kind: ColumnKind;
  /** Whether its value is what the table holds, and not converted in SQL by a custom type. */
  readonly stored: boolean;
  /** The expression that reads it, qualified with `table` if that is given. */
  sql(table?: string): string;
}

/** A value for each column of a projection, as a driver would give it. */
export type Tuple = readonly unknown[];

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

  tupleOf(row: Entity): Tuple {
    return this.columns.map((_column, at) => row[`scout_${at}`]);
  }

  /** Rows in database values, by property, as the driver's `find` gives them. */
  rows(tuples: readonly Tuple[]): Promise<Entity[]> {
    const [driver, meta] = [this.em.getDriver(), tableOwner(this.meta)];
    return mapInSlices(tuples, (tuple) => {
      const row: Entity = {};
      for (const [at, { name }] of this.columns.entries()) row[name] = tuple[at];
      return driver.mapResult(row, meta, []) as Entity;
    });
  }

  private columnsOf(prop: EntityProperty): Column[] {
    const platform = this.em.getPlatform();
    const target = targetKeyOf(prop);
    const sources = target || !prop.targetMeta ? [{ prop: target ?? prop }] : keysOf(prop.targetMeta, platform).columns;
    return prop.fieldNames.map((name, at) => {
      const source = sources[at]?.prop ?? prop;
      const type = source.hasConvertToJSValueSQL ? source.customType : undefined;
      return {
        name,
        kind: columnKind(source, platform),
        stored: !type,
        sql: (table): string => {
          const column = (table ? `${table}.` : '') + platform.quoteIdentifier(name);
          return type?.convertToJSValueSQL?.(column, platform) ?? column;
        },
      };
    });
  }
}
