import type { EntityManager } from '@mikro-orm/core';
import type { DependencyGraph } from '@scout/core/internal';
import { FORMAT, TRIGGER, type OutboxTable } from '../table';
import type { Effect } from './effects';
import type { Table } from './tables';

/** What the triggers of one tenant, or of the default schema, are made from. */
export interface Scope {
  readonly em: EntityManager;
  readonly graph: DependencyGraph;
  readonly outbox: OutboxTable;
  readonly tenant: string | undefined;
  readonly tables: readonly Table[];
  effects(table: Table): readonly Effect[];
  /** The name of the trigger of `table` for an event. */
  name(table: Table, event: string): string;
}

/** A trigger that the mapping calls for. */
export interface Definition {
  readonly name: string;
  readonly table: Table;
  /** The statements that create or replace it. */
  readonly create: readonly string[];
  /** What its text in the database holds for as long as it is current. */
  readonly mark: string;
}

/** A trigger in the database. */
export interface Installed {
  readonly name: string;
  readonly schema?: string | null;
  /** Null when only its function is left. */
  readonly table: string | null;
  readonly text: string;
}

export interface Dialect {
  /** The outbox table, as a statement outside a trigger may name it. */
  readonly outbox: string;
  quote(...parts: (string | null | undefined)[]): string;
  define(table: Table): Definition[];
  drop(trigger: Pick<Installed, 'name' | 'schema'>): string;
  /** A query for the `Installed` triggers whose name begins with `scout`. */
  readonly list: string;
  /** Statements that do nothing when the table is absent, where the database has such. */
  ifPresent?(definition: Definition): string[];
}

/** Quotes a name that may have a schema. The ORM's own quoting would split a name at a dot. */
export function quoting(mark: string): Dialect['quote'] {
  return (...parts) =>
    parts.flatMap((part) => (part ? mark + part.replaceAll(mark, mark + mark) + mark : [])).join('.');
}

export function literal({ em }: Scope, text: string | undefined): string {
  return text === undefined ? 'null' : em.getPlatform().quoteValue(text);
}

/** The start of a statement that queues `effect`, up to where `from` or `where` would follow. */
export function enqueue(scope: Scope, outbox: string, { job, key }: Effect, keyJson: string): string {
  const texts = [job.index, job.schema, job.action, job.path, TRIGGER].map((text) => literal(scope, text));
  const values = [FORMAT, ...texts, key.length > 0 ? keyJson : "'[]'", scope.outbox.now, scope.outbox.now];
  const columns = 'format, index_name, schema_name, action, path, origin, row_key, created_at, due_at';
  return `insert into ${outbox} (${columns}) select ${values.join(', ')}`;
}

export function where(conditions: readonly string[]): string {
  return conditions.length > 0 ? ` where ${conditions.join(' and ')}` : '';
}
