import type { Engine, IndexSchema } from 'mikro-orm-scout';
import { columnSql, filterSql, orderSql, textSql } from './clauses';
import { documentOf, selectSql, type Row } from './documents';
import { identifier, sql, type Sql } from './sql';
import type { Table } from './table';

/** What the engine needs of an application. */
export interface Database {
  readonly indexes: () => string[];
  readonly table: (index: IndexSchema) => Table;
  readonly query: (statement: Sql) => Promise<Row[]>;
}

const SCAN_BATCH = 1000;

export function tableEngine(database: Database): Engine {
  return {
    name: 'database',
    capabilities: new Set(['text', 'filter', 'sort']),

    async search(index, { text, filter, sort, offset, limit }) {
      const table = database.table(index);
      const { matches, score } = textSql(table, text);
      const found = sql`from ${identifier(table.name)} t where ${matches} and ${filter ? filterSql(table, filter) : true}`;
      const [count] = await database.query(sql`select count(*) as total ${found}`);
      const rows = await database.query(
        sql`select ${selectSql(table)}, ${score} as score ${found}
          order by ${orderSql(table, sort)} limit ${limit} offset ${offset}`,
      );
      const hits = rows.map((row) => ({ document: documentOf(table, row), score: Number(row.score) }));
      return { hits, total: Number(count?.total), raw: rows };
    },

    async *scan(index) {
      const table = database.table(index);
      const key = columnSql(table.key);
      for (let rest = sql`true`; ;) {
        const rows = await database.query(
          sql`select ${selectSql(table)} from ${identifier(table.name)} t where ${rest} order by ${key} limit ${SCAN_BATCH}`,
        );
        if (rows.length === 0) return;
        yield rows.map((row) => documentOf(table, row));
        rest = sql`${key} > ${String(rows.at(-1)?.id)}`;
      }
    },

    list: async () => database.indexes(),

    // The tables, their rows and the connection are the application's, so these change nothing.
    create: async () => false,
    drop: async () => false,
    clear: async () => {},
    upsert: async () => [],
    delete: async () => {},
    deleteWhere: async () => {},
    close: async () => {},
  };
}
