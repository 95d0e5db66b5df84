import { Cascades, type Reached } from './cascades';
import { enqueue, literal, quoting, where, type Definition, type Dialect, type Scope } from './dialect';
import type { KeyColumn } from './effects';
import { digest } from './names';
import { anyDiffers, rowStatements, type RowSyntax } from './rows';
import type { Table } from './tables';

const quote = quoting('`');

function keyText(row: string, { name, kind, type }: KeyColumn): string {
  const column = `${row}.${quote(name)}`;
  if (kind === 'binary') return `lower(hex(${column}))`;
  // A timestamp reads in the writer's time zone, and the ORM's connections have the server's.
  const utc = `timestamp '1970-01-01 00:00:00' + interval unix_timestamp(${column}) second`;
  const value = type.startsWith('timestamp') ? `convert_tz(${utc}, '+00:00', @@global.time_zone)` : column;
  return `convert(${kind === 'boolean' ? `${value} + 0` : value} using utf8mb4)`;
}

/** Triggers for each row, which also do the work of those that the actions of foreign keys do not fire. */
export function mariadb(scope: Scope): Dialect {
  const cascades = new Cascades(scope);
  const { name: outboxName, sql: outbox } = scope.outbox;

  function define(table: Table): Definition[] {
    // In a trigger, a name without a schema is one of the trigger's schema.
    const elsewhere = table.schema !== undefined && outbox === quote(outboxName);
    const target = elsewhere ? quote(scope.em.config.get('dbName'), outboxName) : outbox;

    function insert({ effect, rows: { alias, from, conditions } }: Reached): string {
      const key = `json_array(${effect.key.map((column) => keyText(alias, column)).join(', ')})`;
      const known = effect.key.map(({ name }) => `${alias}.${quote(name)} is not null`);
      const rows = `from ${from.join(', ') || 'dual'}${where([...conditions, ...known])}`;
      return `${enqueue(scope, target, effect, key)} ${rows}${effect.key.length > 0 ? '' : ' limit 1'}`;
    }

    const when = (condition: string, statements: string[]): string[] =>
      statements.length > 0 ? [`if ${condition} then ${statements.join('; ')}; end if`] : [];
    const own = (alias: string): Reached['rows'] => ({ alias, from: [], conditions: [] });

    const syntax: RowSyntax = {
      differs(column) {
        const [before, after] = [`old.${quote(column)}`, `new.${quote(column)}`];
        return `not (${before} <=> ${after} and cast(${before} as binary) <=> cast(${after} as binary))`;
      },
      queue(effect, row, conditions) {
        const statement = insert({ effect, rows: own(row) });
        return conditions.length > 0 ? when(conditions.join(' and '), [statement]).join() : statement;
      },
    };

    /** The rows that follow a changed key, by their keys before the change or after it. */
    const moved = (row: 'old' | 'new'): string[] =>
      cascades
        .pointingAt(table)
        .flatMap((key) => when(anyDiffers(syntax, key.referenced), cascades.ofUpdate(key, own(row)).map(insert)));

    const effects = scope.effects(table);
    const cutOff = cascades.ofDelete(table, own('old')).map(insert);
    const triggers = [
      ['insert', 'after insert', rowStatements(syntax, effects, 'insert')],
      ['rekey', 'before update', moved('old')],
      ['update', 'after update', [...rowStatements(syntax, effects, 'update'), ...moved('new')]],
      ['delete', 'before delete', [...rowStatements(syntax, effects, 'delete'), ...cutOff]],
    ] as const;

    return triggers.flatMap(([event, timing, statements]) => {
      if (statements.length === 0) return [];
      const name = scope.name(table, event);
      const body = [...new Set(statements)].join('; ');
      // The server does not give a trigger's text back as it was written.
      const mark = `/* ${digest(timing + body, 16)} */`;
      const head = `create or replace trigger ${quote(table.schema, name)} ${timing} on ${quote(table.schema, table.name)}`;
      const text = `${head} for each row begin ${mark} ${body}; end`;
      // Inside a string, the semicolons need no `delimiter`, which only the command-line client knows.
      return { name, table, mark, create: [`execute immediate '${text.replace(/['\\]/g, '$&$&')}'`] };
    });
  }

  const others = new Set(scope.tables.flatMap(({ schema }) => (schema ? literal(scope, schema) : [])));
  const list = (schema: string): string =>
    'select trigger_name as name, nullif(trigger_schema, database()) as `schema`, event_object_table as `table`, ' +
    `action_statement as text from information_schema.triggers where event_object_schema = ${schema} and trigger_name like 'scout%'`;

  return {
    outbox,
    quote,
    define,
    list: ['database()', ...others].map(list).join(' union all '),
    drop: ({ schema, name }) => `drop trigger if exists ${quote(schema, name)}`,
  };
}
