import { enqueue, quoting, where, type Dialect, type Scope } from './dialect';
import type { KeyColumn } from './effects';
import { ROW_EVENTS, rowStatements, type RowSyntax } from './rows';

const quote = quoting('`');

function keyText(row: string, { name, kind }: KeyColumn): string {
  const column = `${row}.${quote(name)}`;
  if (kind === 'binary') return `lower(hex(${column}))`;
  // A cast keeps only 15 digits of a real number.
  return kind === 'float' || kind === 'decimal' ? `trim(quote(${column}), '''')` : `cast(${column} as text)`;
}

/** Triggers for each row. The actions of foreign keys fire them too. */
export function sqlite(scope: Scope): Dialect {
  const outbox = scope.outbox.sql;
  const syntax: RowSyntax = {
    differs: (column) => `old.${quote(column)} is not new.${quote(column)} collate binary`,
    queue(effect, row, conditions) {
      const key = `json_array(${effect.key.map((column) => keyText(row, column)).join(', ')})`;
      const known = effect.key.map(({ name }) => `${row}.${quote(name)} is not null`);
      return enqueue(scope, outbox, effect, key) + where([...conditions, ...known]);
    },
  };
  const drop: Dialect['drop'] = ({ name }) => `drop trigger if exists ${quote(name)}`;

  return {
    outbox,
    quote,
    drop,
    list: "select name, tbl_name as `table`, sql as text from sqlite_master where type = 'trigger' and name like 'scout%'",
    define: (table) =>
      ROW_EVENTS.flatMap((event) => {
        const statements = rowStatements(syntax, scope.effects(table), event);
        if (statements.length === 0) return [];
        const name = scope.name(table, event);
        const mark = `after ${event} on ${quote(table.name)} for each row begin ${statements.join('; ')}; end`;
        return { name, table, mark, create: [drop({ name }), `create trigger ${quote(name)} ${mark}`] };
      }),
  };
}
