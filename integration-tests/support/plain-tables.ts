import type { EntityManager } from '@mikro-orm/core';
import type { Engine, FieldSchema, IndexSchema, Scalar, SearchDocument } from 'mikro-orm-scout';
import { filterSql } from '../../examples/database-engine/clauses';
import { tableEngine } from '../../examples/database-engine/engine';
import { query } from '../../examples/database-engine/query';
import { identifier, join, sql, type Sql } from '../../examples/database-engine/sql';
import type { Column } from '../../examples/database-engine/table';

const TYPES = { string: sql`text`, int32: sql`integer`, int64: sql`bigint`, float: sql`double`, bool: sql`integer` };

/**
 * The worked engine, for the conformance suite. The suite writes through the engine, whose own writes do nothing, so
 * this plays the application: an index is a plain table with a column for each field, and a document is a row.
 * `search`, `scan` and `close` are the example's, untouched.
 */
export function withPlainTables(em: EntityManager): Engine {
  const tables = new Map<string, { name: string; key: string; columns: Column[]; made: Promise<unknown> }>();
  const run = (statement: Sql) => query(em, statement);
  // SQLite's names ignore case, and those of indexes and fields do not.
  const nameFor = (text: string) => `x${Buffer.from(text).toString('hex')}`;
  const columnFor = (field: FieldSchema) => ({
    name: nameFor(field.name),
    field,
    json: !field.index || !(field.type in TYPES),
  });
  const definition = ({ name, field, json }: Column) =>
    sql`${identifier(name)} ${json ? sql`json` : TYPES[field.type]}`;
  const missing = ({ fields }: IndexSchema) => ({
    name: 'no_rows',
    key: 'id',
    columns: fields.map((field) => ({ ...columnFor(field), name: 'id' })),
  });

  const engine: Engine = {
    ...tableEngine({
      indexes: () => [...tables.keys()],
      table: (index) => tables.get(index.name) ?? missing(index),
      query: run,
    }),

    async create(index) {
      if (tables.has(index.name)) return tables.get(index.name).made.then(() => false);
      const [name, columns] = [nameFor(index.name), index.fields.map(columnFor)];
      const made = run(sql`create table ${identifier(name)} (id text primary key, ${join(columns.map(definition))})`);
      tables.set(index.name, { name, key: 'id', columns, made });
      return made.then(() => true);
    },
    async drop(name) {
      await run(sql`drop table if exists ${identifier(nameFor(name))}`);
      return tables.delete(name);
    },
    async upsert(index, documents) {
      await engine.create(index);
      const { name, columns } = tables.get(index.name);
      const valid = documents.filter((document) => !faultOf(index, document));
      for (const key of new Set(valid.flatMap(Object.keys))) {
        if (key === 'id' || columns.some(({ field }) => field.name === key)) continue;
        columns.push(columnFor({ name: key, type: 'auto', weight: 0, index: false, store: true } as FieldSchema));
        await run(sql`alter table ${identifier(name)} add ${definition(columns.at(-1))}`);
      }
      const rows = valid.map((document) => sql`(${join([document.id, ...columns.map((at) => cell(at, document))])})`);
      if (rows.length > 0) await run(sql`replace into ${identifier(name)} values ${join(rows)}`);
      return documents
        .map((document) => ({ id: document.id, reason: faultOf(index, document) }))
        .filter(({ reason }) => reason);
    },
    async deleteWhere(index, filter) {
      const table = tables.get(index.name);
      if (table) await run(sql`delete from ${identifier(table.name)} as t where ${filterSql(table, filter)}`);
    },
    delete: (index, values) => engine.deleteWhere(index, { op: 'in', field: 'id', values }),
    clear: (index) => engine.deleteWhere(index, { op: 'and', filters: [] }),
  };
  return engine;
}

/** What stands for an index that does not exist. */
export const NO_ROWS = 'create table no_rows (id text)';

function cell({ field, json }: Column, document: SearchDocument): Sql | Scalar {
  const value = document[field.name];
  if (value === undefined) return sql`null`;
  if (field.type === 'int64[]') return `[${String(value)}]`;
  return json ? JSON.stringify(value) : (value as Scalar);
}

/** The application's validation. */
function faultOf({ fields }: IndexSchema, document: SearchDocument): string | undefined {
  const wrong = fields.find(({ name, type, optional }) => {
    const value = document[name];
    if (value === undefined) return !optional;
    return type === 'int32'
      ? value !== (Number(value) | 0)
      : type.endsWith('[]') && (value as unknown[]).includes(null);
  });
  return wrong && `The field '${wrong.name}' is no ${wrong.type}.`;
}
