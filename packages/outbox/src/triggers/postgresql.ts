import { enqueue, literal, quoting, where, type Definition, type Dialect, type Scope } from './dialect';
import { merge, resyncOf, type Effect } from './effects';
import type { Table } from './tables';

const quote = quoting('"');

/** The function has its owner's rights, and none of the writer's settings reach names or the text of values. */
const SETTINGS = [
  'security definer',
  'set search_path = pg_catalog, pg_temp',
  "set timezone = 'UTC'",
  "set datestyle = 'ISO, YMD'",
  'set extra_float_digits = 3',
].join(' ');

const TRANSITIONS = {
  insert: ' referencing new table as new_rows',
  update: ' referencing old table as old_rows new table as new_rows',
  delete: ' referencing old table as old_rows',
  truncate: '',
};

const LIST = `select p.proname as "name", n.nspname as "schema", c.relname as "table",
  case when t.tgenabled in ('O', 'A') then p.prosrc else '' end as "text"
  from pg_proc p join pg_namespace n on n.oid = p.pronamespace
  left join pg_trigger t on t.tgfoid = p.oid and t.tgname = p.proname left join pg_class c on c.oid = t.tgrelid
  where p.proname like 'scout%' and p.prorettype = 'trigger'::regtype`;

function dollarQuoted(text: string, tag = 'scout'): string {
  return text.includes(`$${tag}$`) ? dollarQuoted(text, `${tag}_`) : `$${tag}$ ${text} $${tag}$`;
}

/** As text, values of any type can be compared, and exactly. */
const asText = (column: string): string => `r.${quote(column)}::text collate "C"`;

/** The keys in a transition table, as `k0`, `k1` and so on, followed by the columns to compare. */
function select({ key }: Effect, rows: string, compared: readonly string[] = []): string {
  const parts = key.map(({ name, kind }, at) => {
    return `${kind === 'binary' ? `encode(r.${quote(name)}, 'hex')` : asText(name)} as k${at}`;
  });
  const columns = [...parts, ...compared.map((name, at) => `${asText(name)} as c${at}`)];
  return `select ${columns.join(', ') || '1'} from ${rows} r`;
}

/** The rows that an update changed, as they were and as they are. */
function changed(effect: Effect, table: Table): string {
  const { watched, key } = effect;
  if (!watched) return `${select(effect, 'old_rows')} union all ${select(effect, 'new_rows')}`;
  // With the primary key, two rows that trade values are seen to change.
  const compared = [...new Set([...table.primaryKey, ...watched])].filter((name) => !key.some((k) => k.name === name));
  const [before, after] = [select(effect, 'old_rows', compared), select(effect, 'new_rows', compared)];
  return `(${before} except ${after}) union all (${after} except ${before})`;
}

/** Triggers for each statement, which see all of its rows at once. */
export function postgresql(scope: Scope): Dialect {
  const { name: outboxName, sql } = scope.outbox;
  const outbox = sql === quote(outboxName) ? quote(scope.em.getPlatform().getDefaultSchemaName(), outboxName) : sql;

  function insert(effect: Effect, rows: string): string {
    const parts = effect.key.map((_, at) => `k${at}`);
    const keys = `select distinct ${parts.join(', ') || '1'} from (${rows}) r`;
    const start = enqueue(scope, outbox, effect, `json_build_array(${parts.join(', ')})::text`);
    return `${start} from (${keys}${where(parts.map((part) => `${part} is not null`))}) r`;
  }

  function definition(table: Table, event: keyof typeof TRANSITIONS, statements: string[]): Definition {
    const name = scope.name(table, event);
    const routine = `${quote(table.schema, name)}()`;
    const body = `begin ${[...statements, 'return null'].join('; ')}; end`;
    const on = `after ${event} on ${quote(table.schema, table.name)}${TRANSITIONS[event]}`;
    const create = [
      `create or replace function ${routine} returns trigger language plpgsql ${SETTINGS} as ${dollarQuoted(body)}`,
      `revoke all on function ${routine} from public`,
      `create or replace trigger ${quote(name)} ${on} for each statement execute function ${routine}`,
    ];
    return { name, table, create, mark: body };
  }

  return {
    outbox,
    quote,
    list: LIST,
    define(table) {
      const effects = scope.effects(table);
      if (effects.length === 0) return [];
      const all = (rows: string): string[] =>
        effects.filter(({ existence }) => existence).map((effect) => insert(effect, select(effect, rows)));
      const updates = effects.map((effect) => insert(effect, changed(effect, table)));
      const resyncs = merge(effects.map(({ job }) => resyncOf(job))).map((effect) =>
        enqueue(scope, outbox, effect, ''),
      );
      return [
        definition(table, 'insert', all('new_rows')),
        definition(table, 'update', updates),
        definition(table, 'delete', all('old_rows')),
        definition(table, 'truncate', resyncs),
      ];
    },
    // The trigger goes with its function, which outlives a dropped table.
    drop: ({ schema, name }) => `drop function if exists ${quote(schema, name)}() cascade`,
    ifPresent({ table, create }) {
      const present = `to_regclass(${literal(scope, quote(table.schema, table.name))}) is not null`;
      return [`do ${dollarQuoted(`begin if ${present} then ${create.join('; ')}; end if; end`)}`];
    },
  };
}
