import type { QueryResult } from '@mikro-orm/core';
import type { Link } from '../mapping/dependencies';
import { targetKeyOf } from '../orm/compat';
import { isRaw } from '../orm/conditions';
import { conflictsOnAnyKey, isByKey } from '../orm/conflicts';
import { writtenProps, type Statement, type Write } from '../orm/hooks/statement';
import type { Entity } from '../orm/metadata';
import { sqlFamily } from '../orm/platform';
import type { RowReader } from '../orm/rows';
import { valueOf, type AffectedJobs, type Table } from './affected-jobs';
import { Cascades, tiesOf } from './cascades';
import { Effects } from './effects';
import { concerns } from './graph';
import type { Question, Touched, TouchedRows } from './touched-rows';

const NO_KEY = 'the database does not tell the keys that it gave';

/** Works out what one statement means for the indexes, and asks the database no more than that takes. */
export class Plan {
  readonly effects: Effects;
  /** Whether the statement can concern any document that no entity event tells of. */
  readonly matters: boolean;
  private readonly table: Table;
  private readonly props?: readonly string[];
  /** The ties that it may move. */
  private readonly links: readonly Link[];
  private readonly cascades: Cascades;
  private readonly setsKey: boolean;
  /** Absent when the statement's own arguments tell enough. */
  private readonly question?: Question;

  constructor(
    private readonly statement: Statement,
    private readonly affected: AffectedJobs,
    private readonly rows: RowReader,
    private readonly touched: TouchedRows,
  ) {
    const { kind, meta, db, silent, keys, ignores } = statement;
    const { links, sources } = affected.role(meta);
    const props = kind === 'update' || kind === 'upsert' ? writtenProps(statement) : undefined;
    this.table = { meta, schema: db.schema };
    this.effects = new Effects(affected);
    this.cascades = new Cascades(affected, rows, db, this.effects);
    this.props = kind === 'update' ? props : undefined;
    this.links = links.filter((link) => !props || link.props.some((name) => props.includes(name)));
    const byKey = kind === 'upsert' && this.upsertsByKey();
    this.setsKey = !byKey && meta.primaryKeys.some((name) => props?.includes(name));

    const changes = kind === 'update' || kind === 'upsert';
    const own = silent && sources.some((source) => (changes ? concerns(source, this.props) : source.path.length === 0));
    const referred = kind === 'delete' ? this.cascades.tablesOf(meta) : this.cascades.rekeyed(meta, props ?? []);
    const before = !ignores && (this.links.length > 0 || this.setsKey);
    this.matters = own || this.links.length > 0 || this.setsKey || referred.length > 0;
    const named = (keys !== undefined || byKey) && (kind !== 'delete' || referred.length === 0);
    if ((changes || kind === 'delete') && (before || ((own || referred.length > 0) && !named)))
      this.question = { foreignKeys: before ? tiesOf(affected, meta) : [], before, cascades: this.cascades };
  }

  /** Whether the write and the reads around it must share a transaction. */
  get needsTransaction(): boolean {
    return this.question !== undefined && this.touched.needsTransaction(this.statement, this.question);
  }

  /** Runs the write, and fills `effects`. */
  async run(write: Write): ReturnType<Write> {
    const { statement, question } = this;
    const touched = question ? await this.touched.of(statement, question, write) : { result: await write() };
    if (touched.doubt) this.effects.unknown(this.table, touched.doubt);
    else if (statement.kind === 'insert') this.inserted(touched.result);
    else if (statement.kind === 'clone') await this.cloned(touched.result);
    else if (statement.kind !== 'delete') await this.updated(touched);
    else if (!question) this.effects.add(this.namedKeys(touched), (keys) => this.affected.existence(this.table, keys));
    return touched.result;
  }

  /** Whether an upsert can only meet the rows whose keys it gives. */
  private upsertsByKey(): boolean {
    const { meta, data = [], form, where } = this.statement;
    const keyed = data.every((row) => this.rows.codec(meta).keyOf(row, form));
    return keyed && isByKey(meta, where?.()) && !conflictsOnAnyKey(this.rows.em, meta, data);
  }

  private namedKeys({ result }: Touched): readonly string[] {
    return result?.affectedRows === 0 ? [] : (this.statement.keys ?? []);
  }

  private inserted(result?: QueryResult): void {
    const { meta, data = [], form, silent } = this.statement;
    this.effects.add(data, (rows) => this.affected.ties(this.table, this.links, rows, form));
    if (!silent || !this.affected.role(meta).sources.some(({ path }) => path.length === 0)) return;
    const codec = this.rows.codec(meta);
    // MySQL returns no rows: its driver counts up from the first id, which holds only if it made them all.
    const counted = sqlFamily(this.rows.em) === 'mysql';
    const trusted =
      !counted || (meta.getPrimaryProps()[0]?.autoincrement && !data.some((row) => codec.keyOf(row, form)));
    const returned = data.length === 1 && !meta.compositePK && result?.insertId ? [result.insertId] : result?.rows;
    this.effects.add([...data.keys()], (positions) => {
      const keys = positions.map(
        (at) => codec.keyOf(data[at], form) ?? (trusted ? codec.keyOf(returned?.[at], 'database') : undefined),
      );
      return keys.includes(undefined)
        ? this.affected.unknown(this.table, NO_KEY)
        : this.affected.existence(this.table, keys as string[]);
    });
  }

  private async cloned(result?: QueryResult): Promise<void> {
    const { meta } = this.statement;
    const returned = result?.rows?.length ? result.rows : [result?.insertId || undefined];
    const keys = this.rows.keysIn(meta, returned as Entity[]);
    if (keys.length < (result?.affectedRows ?? 0)) return this.effects.unknown(this.table, NO_KEY);
    this.effects.add(keys, (some) => this.affected.existence(this.table, some));
    if (this.links.length > 0) this.tie(await this.reread(keys));
  }

  private async updated(touched: Touched): Promise<void> {
    const { kind, meta, db, data, form, silent } = this.statement;
    const { before = [], after } = touched;
    const keys = this.question ? await this.rows.keysInMany(meta, after ?? before) : this.namedKeys(touched);
    const all = kind === 'upsert' && !after ? [...keys, ...(await this.upsertedKeys(touched.result))] : keys;
    if (silent) this.effects.add(all, (some) => this.affected.change(this.table, some, this.props));

    this.tie(before);
    const computed = !data || data.some((row) => this.links.some(({ foreignKey }) => isRaw(valueOf(row, foreignKey))));
    if (after && this.question?.before) this.tie(after);
    else if (computed && !this.setsKey && this.links.length > 0) this.tie(await this.reread(all));
    else if (kind === 'upsert' || before.length > 0)
      this.effects.add(data ?? [], (rows) => this.affected.ties(this.table, this.links, rows, form));

    const moved = this.setsKey ? await this.move(before, after) : [];
    for (const referrer of this.cascades.rekeyed(meta, writtenProps(this.statement) ?? [])) {
      const open: Parameters<Cascades['update']>[2] = (tables) => this.touched.access(db, meta, tables);
      await this.cascades.update(referrer, targetKeyOf(referrer.foreignKey) ? all : moved, open);
    }
  }

  /** A row that gets another primary key is gone under the old one. Gives the old and the new keys of such rows. */
  private async move(before: readonly Entity[], after?: readonly Entity[]): Promise<string[]> {
    const { meta } = this.statement;
    const codec = this.rows.codec(meta);
    const newKeys = new Set(after ? await this.rows.keysInMany(meta, after) : this.keysAfter(before));
    const gone = before.filter((row) => !newKeys.has(codec.keyOf(row, 'database')));
    const oldKeys = new Set(await this.rows.keysInMany(meta, before));
    if (gone.length === 0) return [];
    await this.cascades.delete(meta, gone);
    if (newKeys.has(undefined)) this.effects.unknown(this.table, 'its primary key was set by raw SQL');
    const arrived = [...newKeys].filter((key): key is string => key !== undefined && !oldKeys.has(key));
    this.effects.add(arrived, (keys) => this.affected.change(this.table, keys));
    return [...this.rows.keysIn(meta, gone), ...arrived];
  }

  /** The keys that the statement gives its rows. It may set only a part of a composite key. */
  private keysAfter(rows: readonly Entity[]): (string | undefined)[] {
    const { meta, data = [], form } = this.statement;
    const codec = this.rows.codec(meta);
    const given = data.map((row) => codec.keyOf(row, form));
    const comparable = form === 'database' || codec.columns.every(({ prop }) => !prop.customType);
    const [only = {}] = data;
    const byName = Object.keys(only).every((name) => name in meta.properties);
    if (given.every(Boolean) || data.length > 1 || !comparable || !byName) return given;
    return rows.map((row) => codec.keyOf({ ...row, ...only }, 'database'));
  }

  /** The keys of an upsert's rows, where the database returns none. The ORM reads them back in the same way. */
  private async upsertedKeys(result?: QueryResult): Promise<string[]> {
    const { meta, db, data = [], form, where } = this.statement;
    if (this.affected.role(meta).sources.length === 0) return [];
    const given = data.flatMap((row) => this.rows.codec(meta).keyOf(row, form) ?? []);
    if (given.length === data.length) return given;
    const condition = where?.();
    const found = condition ? this.rows.keysIn(meta, await this.touched.select(meta, condition, db, [])) : [];
    // A row that has no value to conflict on was inserted, and the condition does not find it.
    const inserted = result?.rows?.length ? result.rows : [result?.insertId || undefined];
    return [...given, ...found, ...(found.length < data.length ? this.rows.keysIn(meta, inserted as Entity[]) : [])];
  }

  private reread(keys: readonly string[]): Promise<Entity[]> {
    const { meta, db } = this.statement;
    return this.touched.written(db, meta, keys, tiesOf(this.affected, meta));
  }

  private tie(rows: readonly Entity[]): void {
    if (this.links.length > 0)
      this.effects.add(rows, (some) => this.affected.ties(this.table, this.links, some, 'database'));
  }
}
