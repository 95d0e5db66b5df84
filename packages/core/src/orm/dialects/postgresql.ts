import { randomBytes } from 'node:crypto';
import type { EntityManager, EntityMetadata, QueryResult } from '@mikro-orm/core';
import { mapInSlices } from '../../support/lists';
import type { Entity } from '../metadata';
import type { Column, Projection } from '../projection';
import type { Sql, WriteSql } from '../write-sql';
import {
  MAX_ROWS,
  TOO_MANY,
  withoutAdded,
  type Queryable,
  type Dialect,
  type Execution,
  type PreWriteReader,
  type Referrer,
  type WriteResult,
} from './dialect';
import { PostgreSqlReader } from './postgresql-reader';

/** A setting that lasts until the transaction ends. */
const OLD_ROW = "'mikro_orm_scout.old_row'";

type Texts = (string | null)[];

const textsOf = (columns: readonly Column[], table: string): string =>
  `array[${columns.map((column) => `(${column.sql(table)})::text`).join(', ')}]`;

function decode({ kind }: Column, text: string | null = null): unknown {
  if (text === null) return null;
  if (kind === 'binary') return Buffer.from(text.slice(2), 'hex');
  if (kind === 'boolean') return text === 'true';
  return kind === 'integer' ? Number(text) : text;
}

/** Every write returns its rows. */
export class PostgreSql implements Dialect {
  private readonly ruled = new Map<string, boolean>();

  constructor(private readonly em: EntityManager) {}

  needsTransaction(): boolean {
    return false;
  }

  async report(execution: Execution, projection: Projection, before: boolean): Promise<WriteResult | undefined> {
    const { sql } = execution;
    const { columns } = projection;
    if (await this.hasRules(execution)) return undefined;
    const row = textsOf(columns, sql.table);
    const tag = before && sql.verb !== 'delete' && sql.overwrites ? randomBytes(4).toString('hex') : undefined;
    const text = tag ? this.rememberingOldRow(execution, `'${tag}' || to_json(${row})::text`) : sql.text;
    if (!text) return undefined;
    const told = tag ? `${row} || current_setting(${OLD_ROW}, true)` : row;
    const { result, rows } = await this.run(execution, sql.returning([`to_json(${told})::text as scout_0`], text));
    if (!rows) return { result, resyncCause: TOO_MANY };
    const rowOf = (texts: Texts): Entity => projection.row((column, at) => decode(column, texts[at]));
    const returned = await mapInSlices(rows, rowOf);
    if (sql.verb === 'delete') return { result, before: returned };
    if (!tag) return { result, after: returned };
    // A row that an upsert inserted finds what another row, or another statement, left in the setting.
    const kept = rows.map((texts) => texts[columns.length] ?? '').filter((text) => text.startsWith(tag));
    const old = await mapInSlices(kept, (text) => rowOf(JSON.parse(text.slice(tag.length)) as Texts));
    return { result, before: old, after: returned };
  }

  reader(
    connection: Queryable,
    meta: EntityMetadata,
    tables: readonly Referrer[],
    lock: boolean,
  ): Promise<PreWriteReader> {
    return new PostgreSqlReader(this.em, connection, { meta, tables, lock }).open();
  }

  /** The locked rows are those that the condition gave. Asked again, it might give others. */
  confine({ table }: WriteSql, { text, params }: Sql): Sql {
    return { text: `delete from ${table} where ${text}`, params };
  }

  /**
   * Before version 18, `returning` sees only the new row, and no lock that a read could take is always that of the
   * update. But an assignment sees the very row that it replaces, just before that row is returned.
   */
  private rememberingOldRow({ sql }: Execution, row: string): string | undefined {
    const { column, value, wrap } = sql.firstAssignment(this.em.getPlatform());
    if (/^default$/i.test(value) || !/^("[^"]+"|\w+)$/.test(column)) return undefined;
    // A literal has no type until it meets the column.
    const typed = /^(null|e?'[^]*')$/i.test(value) ? `else ${sql.table}.${column} end` : 'end';
    return wrap(`case when set_config(${OLD_ROW}, ${row}, true) is not null then`, typed);
  }

  /** Rows that the ORM does not want itself come as one value, and no more than can be held. */
  private async run(execution: Execution, text: string): Promise<{ result: QueryResult; rows?: Texts[] }> {
    const { sql, method } = execution;
    const shaped = (result: QueryResult): QueryResult =>
      ({ run: result, all: result.rows, get: result.row })[method] as QueryResult;
    if (sql.returns) {
      const result = await execution.run({ text }, 'run');
      const rows = await mapInSlices(result.rows ?? [], (row) => JSON.parse(row.scout_0 as string) as Texts);
      return { result: shaped(withoutAdded(result, true)), rows };
    }
    const some = `select string_agg(scout_0, E'\\n') from (select * from scout_write limit ${MAX_ROWS}) scout_rows`;
    const result = await execution.run(
      { text: `with scout_write as (${text}) select count(*) as count, (${some}) as rows from scout_write` },
      'run',
    );
    const { count, rows } = result.row as { count: string; rows: string | null };
    const affectedRows = Number(count);
    return {
      result: shaped({ ...withoutAdded(result, false), affectedRows }),
      rows:
        affectedRows > MAX_ROWS
          ? undefined
          : await mapInSlices(rows?.split('\n') ?? [], (line) => JSON.parse(line) as Texts),
    };
  }

  /** A rule may leave a write nothing to return, and forbids it in `with`. */
  private async hasRules(execution: Execution): Promise<boolean> {
    const { table } = execution.sql;
    const known = this.ruled.get(table);
    if (known !== undefined) return known;
    const text = 'select relhasrules from pg_class where oid = to_regclass(?)';
    const [row] = await execution.query<{ relhasrules: boolean }>({ text, params: [table] }, { quiet: true });
    if (row) this.ruled.set(table, row.relhasrules);
    return row?.relhasrules ?? false;
  }
}
