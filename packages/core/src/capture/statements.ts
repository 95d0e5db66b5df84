import type { EntityMetadata, QueryResult } from '@mikro-orm/core';
import type { Job } from '../contracts/queue';
import type { Link } from '../mapping/dependencies';
import type { Condition } from '../orm/conditions';
import type { ValueForm } from '../orm/keys';
import { isForeignKey, type Entity } from '../orm/metadata';
import { sqlFamily } from '../orm/platform';
import type { Place, RowReader } from '../orm/rows';
import { conflictsOnAnyKey, isByKey } from './conflicts';
import { concerns } from './graph';
import type { Impact } from './impact';
import { Lookahead } from './lookahead';

/** One write, as the driver is given it. */
export interface Statement {
  readonly kind: 'insert' | 'update' | 'upsert' | 'delete';
  readonly meta: EntityMetadata;
  readonly place: Place;
  /** The rows it is aimed at, in database values. For an upsert, those it may conflict with. */
  readonly where?: () => Condition | undefined;
  readonly data: readonly Entity[];
  readonly form: ValueForm;
  /** Whether no entity event will tell of the rows themselves. */
  readonly silent: boolean;
}

/** Gives a statement's jobs once it has run. */
export type Plan = (result?: QueryResult) => Job[];

/** The properties that `data` sets, or undefined when it names a column that belongs to none. */
function writtenProps(meta: EntityMetadata, data: readonly Entity[]): string[] | undefined {
  const names = [...new Set(data.flatMap((row) => Object.keys(row)))].map((name) =>
    name in meta.properties
      ? name
      : meta.props.find((prop) => (isForeignKey(prop) || !prop.targetMeta) && prop.fieldNames?.includes(name))?.name,
  );
  return names.includes(undefined) ? undefined : (names as string[]);
}

/** Works out what a statement means for the indexes. It queries only when the statement would destroy the answer. */
export class StatementPlanner {
  constructor(
    private readonly impact: Impact,
    private readonly rows: RowReader,
  ) {}

  async plan(statement: Statement): Promise<Plan> {
    if (statement.kind === 'insert') return (result) => this.inserted(statement, result);
    return statement.kind === 'delete' ? this.planDelete(statement) : this.planUpdate(statement);
  }

  /** Whether the statement may take rows out of documents that only the rows as they are now can name. */
  cutsTies({ kind, meta, data }: Statement): boolean {
    const { links, referrers } = this.impact.role(meta);
    if (kind === 'delete') return links.length > 0 || referrers.length > 0;
    return kind !== 'insert' && links.length > 0 && this.movedLinks(meta, writtenProps(meta, data)).length > 0;
  }

  /** The jobs of an upsert that has run. */
  async upserted(statement: Statement, result?: QueryResult): Promise<Job[]> {
    const { meta, place, data } = statement;
    const where = statement.where?.();
    if (!where) return this.inserted({ ...statement, silent: true }, result);
    const lookahead = new Lookahead(this.impact, this.rows, place);
    const found = this.rows.keysIn(meta, await lookahead.select(meta, where, 'latest'));
    // A row that has no value to conflict on was inserted, and the condition does not find it.
    const others = found.length < data.length ? this.rows.keysIn(meta, result?.rows ?? []) : [];
    return [...lookahead.jobs, ...this.impact.change({ meta, schema: place.schema }, [...found, ...others])];
  }

  private movedLinks(meta: EntityMetadata, props: readonly string[] | undefined): Link[] {
    return this.impact.role(meta).links.filter((link) => !props || link.props.some((name) => props.includes(name)));
  }

  private inserted({ meta, place, data, form, silent }: Statement, result?: QueryResult): Job[] {
    const table = { meta, schema: place.schema };
    const { links, sources } = this.impact.role(meta);
    const ties = this.impact.ties(table, links, data, form);
    if (!silent || !sources.some(({ path }) => path.length === 0)) return ties;
    const codec = this.rows.codec(meta);
    const given = data.map((row) => codec.keyOf(row, form));
    // MySQL returns no rows: its driver counts up from the first id, which holds only if it made them all.
    const counted = sqlFamily(this.rows.em) === 'mysql';
    const trusted = !counted || (!given.some(Boolean) && meta.getPrimaryProps()[0]?.autoincrement);
    const returned = data.length === 1 && !meta.compositePK && result?.insertId ? [result.insertId] : result?.rows;
    const keys = given.map((key, index) => key ?? (trusted ? codec.keyOf(returned?.[index], 'database') : undefined));
    return keys.includes(undefined)
      ? this.impact.unknown(table)
      : [...ties, ...this.impact.existence(table, keys as string[])];
  }

  private async planDelete(statement: Statement): Promise<Plan> {
    const { meta, place, where, silent } = statement;
    if (!silent && !this.cutsTies(statement)) return () => [];
    const lookahead = new Lookahead(this.impact, this.rows, place);
    const rows = await lookahead.select(meta, where?.() ?? {}, 'write');
    await lookahead.delete(meta, rows);
    return (result) => [...lookahead.jobs, ...this.missed(statement, rows, result)];
  }

  private async planUpdate(statement: Statement): Promise<Plan> {
    const { kind, meta, place, data, form, silent } = statement;
    const table = { meta, schema: place.schema };
    const role = this.impact.role(meta);
    const props = writtenProps(meta, data);
    const links = this.movedLinks(meta, props);
    const setsKey = meta.primaryKeys.some((name) => props?.includes(name));
    const unseen = silent || (kind === 'upsert' && conflictsOnAnyKey(this.rows.em, meta, data));
    const changes = unseen && role.sources.some((source) => concerns(source, props));
    if (links.length === 0 && !setsKey && !changes) return () => [];

    const where = statement.where?.();
    const byKey =
      kind === 'upsert' && data.every((row) => this.rows.codec(meta).keyOf(row, form)) && isByKey(meta, where);
    const lookahead = new Lookahead(this.impact, this.rows, place);
    const lock = links.length > 0 || setsKey ? 'write' : 'latest';
    const rows = where && !(byKey && links.length === 0) ? await lookahead.select(meta, where, lock) : [];

    // A row that gets another primary key is gone under the old one.
    const newKeys = new Set(setsKey ? this.keysAfter(statement, rows) : []);
    const moved = setsKey ? rows.filter((row) => !newKeys.has(this.rows.codec(meta).keyOf(row, 'database'))) : [];
    await lookahead.delete(meta, moved);
    const arrived = (): Job[] =>
      newKeys.has(undefined) ? this.impact.unknown(table) : this.impact.existence(table, [...newKeys] as string[]);

    return (result) => [
      ...lookahead.jobs,
      ...this.impact.ties(table, links, rows, 'database'),
      ...(kind === 'upsert' || rows.length > 0 ? this.impact.ties(table, links, data, form) : []),
      ...(unseen ? this.impact.change(table, this.rows.keysIn(meta, rows), props) : []),
      ...(silent && moved.length > 0 ? arrived() : []),
      ...(kind === 'update' ? this.missed(statement, rows, result) : []),
    ];
  }

  /** The keys that the statement gives its rows. It may set only a part of a composite key. */
  private keysAfter({ meta, data, form }: Statement, rows: readonly Entity[]): (string | undefined)[] {
    const codec = this.rows.codec(meta);
    const given = data.map((row) => codec.keyOf(row, form));
    const comparable = form === 'database' || codec.columns.every(({ prop }) => !prop.customType);
    const [only = {}] = data;
    const byName = Object.keys(only).every((name) => name in meta.properties);
    if (given.every(Boolean) || data.length > 1 || !comparable || !byName) return given;
    return rows.map((row) => codec.keyOf({ ...row, ...only }, 'database'));
  }

  /** Rows that came to match between the look and the write. */
  private missed({ meta, place }: Statement, seen: readonly Entity[], result?: QueryResult): Job[] {
    return (result?.affectedRows ?? 0) > seen.length ? this.impact.unknown({ meta, schema: place.schema }) : [];
  }
}
