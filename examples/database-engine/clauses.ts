import { EngineError, type Filter, type SortKey } from 'mikro-orm-scout';
import { identifier, join, sql, type Sql } from './sql';
import type { Column, Table } from './table';

const COMPARISONS = { gt: sql`>`, gte: sql`>=`, lt: sql`<`, lte: sql`<=` };
const ORDER = { asc: sql`asc`, desc: sql`desc`, first: sql`nulls first`, last: sql`nulls last` };

/** Every statement calls the table `t`, which keeps its columns apart from those of `json_each`. */
export const columnSql = (name: string): Sql => identifier(`t.${name}`);

function columnOf(table: Table, field: string): Pick<Column, 'name' | 'json'> {
  const column = table.columns.find((candidate) => candidate.field.name === field);
  if (column) return column;
  if (field === 'id') return { name: table.key, json: false };
  throw new EngineError(`The table '${table.name}' has no column for the field '${field}'.`);
}

/** Each word must be in some field that has a weight. The score adds up the weights of the fields that hold one. */
export function textSql(table: Table, text: string): { matches: Sql; score: Sql } {
  if (text === '') return { matches: sql`true`, score: sql`0` };
  // A word is letters and digits, so it holds no `%` or `_` for LIKE to read as a pattern.
  const words = text.match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu);
  if (!words) return { matches: sql`false`, score: sql`0` };
  const searched = table.columns.filter(({ field }) => field.weight > 0);
  const scores = words.map((word) => {
    const weights = searched.map((column) => sql`iif(${contains(column, word)}, ${column.field.weight}, 0)`);
    return sql`(${join([0, ...weights], ' + ')})`;
  });
  return { matches: join(scores, ' and '), score: join(scores, ' + ') };
}

function contains({ name, json }: Column, word: string): Sql {
  const pattern = `%${word}%`;
  return json
    ? sql`exists (select 1 from json_tree(${columnSql(name)}) where type = 'text' and atom like ${pattern})`
    : sql`${columnSql(name)} like ${pattern}`;
}

export function filterSql(table: Table, filter: Filter): Sql {
  if ('filters' in filter) {
    const members = filter.filters.map((member) => filterSql(table, member));
    return sql`(${join([filter.op === 'and', ...members], filter.op === 'and' ? ' and ' : ' or ')})`;
  }
  if (!('field' in filter)) throw new EngineError(`The database engine has no '${filter.op}' filter.`);
  const { name, json } = columnOf(table, filter.field);
  const column = columnSql(name);
  const some = (test: Sql): Sql =>
    json ? sql`exists (select 1 from json_each(${column}) where value ${test})` : sql`${column} ${test}`;

  if ('value' in filter) return some(sql`${COMPARISONS[filter.op]} ${filter.value}`);
  switch (filter.op) {
    case 'null':
      return sql`${column} is null`;
    case 'notNull':
      return sql`${column} is not null`;
    case 'in':
      return some(sql`in (${join(filter.values)})`);
    case 'notIn':
      return sql`(${column} is not null and not ${some(sql`in (${join(filter.values)})`)})`;
    default:
      throw new EngineError(`The database engine has no '${filter.op}' filter.`);
  }
}

/** Relevance and then the key come last, so that ties keep one order from page to page. */
export function orderSql(table: Table, sort: readonly SortKey[]): Sql {
  const keys = sort.map(({ field, direction, nulls }) => {
    const value = field === '_score' ? sql`score` : columnSql(columnOf(table, field).name);
    return sql`${value} ${ORDER[direction]} ${ORDER[nulls]}`;
  });
  return join([...keys, sql`score desc`, columnSql(table.key)]);
}
