import { EngineError, type DocumentValue, type FieldSchema, type SearchDocument } from 'mikro-orm-scout';
import { columnSql } from './clauses';
import { identifier, join, sql, type Sql } from './sql';
import type { Column, Table } from './table';

export type Row = Record<string, string | number | null>;

const stored = (table: Table): Column[] => table.columns.filter(({ field }) => field.store);

/** What to select of a row so that `documentOf` can read it. */
export function selectSql(table: Table): Sql {
  const values = stored(table).map((column, at) => sql`${valueSql(column)} as ${identifier(`c${at}`)}`);
  return join([sql`cast(${columnSql(table.key)} as text) as id`, ...values]);
}

export function documentOf(table: Table, row: Row): SearchDocument {
  const document: SearchDocument = { id: String(row.id) };
  for (const [at, { field }] of stored(table).entries()) {
    const selected = row[`c${at}`] ?? null;
    const value = typeof selected === 'string' ? (JSON.parse(selected) as DocumentValue) : selected;
    if (value === null) continue;
    const read = (one: DocumentValue): DocumentValue => typed(field, one);
    document[field.name] = Array.isArray(value) ? value.map(read) : read(value);
  }
  return document;
}

/** A number, or else JSON with 64-bit integers as strings. A driver would round those, and cut a text at a NUL. */
function valueSql({ name, field, json }: Column): Sql {
  const column = columnSql(name);
  if (field.type === 'int64[]')
    return sql`iif(${column} is null, null, (select json_group_array(cast(value as text)) from json_each(${column})))`;
  if (json) return column;
  return field.type === 'string' || field.type === 'int64' ? sql`json_quote(cast(${column} as text))` : column;
}

function typed({ name, type }: FieldSchema, value: DocumentValue): DocumentValue {
  if (type === 'bool') return Boolean(value);
  if (!type.startsWith('int64')) return value;
  if (typeof value !== 'string' || !/^-?\d+$/.test(value))
    throw new EngineError(`A row holds no integer for the field '${name}'. A date must be milliseconds since 1970.`);
  return Number.isSafeInteger(Number(value)) ? Number(value) : BigInt(value);
}
