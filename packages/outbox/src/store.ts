import { randomUUID } from 'node:crypto';
import type { EntityManager } from '@mikro-orm/core';
import type { QueueCounts } from '@scout/core';
import { chunks } from '@scout/core/internal';
import { joinSql, type Database, type Sql } from './database';
import { readRow, type Integer, type NewRow, type Row, type StoredRow } from './rows';
import { FORMAT } from './table';

/** Keeps an insert below MariaDB's limit on a packet. */
const ROWS_AT_ONCE = 10_000;

const COLUMNS =
  'format, index_name, schema_name, action, row_key, path, after_key, origin, root_id, attempts, reason, created_at, due_at';
const POSITION = 'coalesce(root_id, id)';
const OVERRIDES = "('add', 'remove')";

/** Which rows a delivery is about. Those of other indexes or a newer format are left to code that knows them. */
export interface Scope {
  readonly indexes: readonly string[];
  /** Only the rows of this process. */
  readonly origin?: string;
  /** Only the rows up to this position. */
  readonly upTo?: number;
}

/** Rows that one delivery holds, until their lease runs out. */
export interface Claim {
  readonly lease: string;
  readonly rows: readonly Row[];
}

/** The outbox's statements. No cursor is kept, so a row whose transaction commits late is found like any other. */
export class Store {
  constructor(
    private readonly em: EntityManager,
    private readonly db: Database,
    private readonly leaseMs: number,
  ) {}

  async insert(rows: readonly NewRow[], transaction?: unknown): Promise<void> {
    const { sql, now } = this.db.table;
    for (const some of chunks(rows, ROWS_AT_ONCE)) {
      const tuples = some.map(({ job, origin, position, attempts, reason, createdAt, delay = 0 }) => {
        const values = [
          job.index,
          job.schema,
          job.action,
          job.key,
          job.path,
          job.after,
          origin,
          position,
          attempts,
          reason,
        ];
        const due = reason === undefined ? `${now} + ${Math.round(delay)}` : 'null';
        const text = `(${FORMAT}, ${values.map((value) => (value === undefined ? 'null' : '?')).join(', ')}, ${createdAt ?? now}, ${due})`;
        return { text, values: values.filter((value) => value !== undefined) };
      });
      const text = `insert into ${sql} (${COLUMNS}) values ${tuples.map((tuple) => tuple.text).join(', ')}`;
      await this.db.run([text, ...tuples.flatMap((tuple) => tuple.values)], transaction);
    }
  }

  /** Takes the rows that have been due longest. No transaction is open when it returns. */
  async claim(scope: Scope, limit: number): Promise<Claim> {
    const { sql, now, family } = this.db.table;
    const lease = randomUUID();
    // As a subquery the time is read once, and can bound a scan of the index.
    const due = joinSql([
      [`from ${sql} where due_at <= (select ${now}) and`],
      within(scope),
      [`order by due_at, id limit ${limit}`],
    ]);
    const take: Sql = [`update ${this.db.byId} set lease = ?, due_at = ${now} + ${this.leaseMs} where id in`, lease];
    let stored: StoredRow[] = [];
    if (family === 'postgresql') {
      const locked = joinSql([['with due as materialized (select id'], due, ['for update skip locked)']]);
      stored = await this.db.all(joinSql([locked, take, ['(select id from due) returning *']]));
    } else if (family === 'mysql') {
      stored = await this.db.readCommitted(async (transaction) => {
        const found = await this.db.all<StoredRow>(
          joinSql([['select *'], due, ['for update skip locked']]),
          transaction,
        );
        if (found.length > 0)
          await this.db.run(joinSql([take, ['(?)', found.map(({ id }) => Number(id))]]), transaction);
        return found;
      });
    } else if (await this.holds(scope)) {
      // SQLite has one writer at a time, so an idle worker only reads.
      stored = await this.db.all(joinSql([take, ['(select id'], due, [') returning *']]));
    }
    return { lease, rows: stored.map((row) => readRow(this.em, row)) };
  }

  renew({ lease, rows }: Claim): Promise<void> {
    return this.update(rows, [`due_at = ${this.db.table.now} + ${this.leaseMs}`], ['lease = ?', lease]);
  }

  /** Gives rows back, to be due after `delay` milliseconds. */
  release({ lease, rows }: Claim, delay = 0): Promise<void> {
    return this.update(
      rows,
      [`lease = null, due_at = ${this.db.table.now} + ${Math.round(delay)}`],
      ['lease = ?', lease],
    );
  }

  /** Deletes rows that are done, and parked ones. One whose lease has gone to another worker is that worker's to finish. */
  remove({ lease, rows }: Claim): Promise<void> {
    return this.delete(rows, ['(lease = ? or due_at is null)', lease]);
  }

  async delete(rows: readonly Row[], condition: Sql): Promise<void> {
    if (rows.length === 0) return;
    const from = this.db.table.family === 'mysql' ? `o from ${this.db.byId}` : `from ${this.db.byId}`;
    await this.db.run(joinSql([[`delete ${from} where id in (?) and`, rows.map(({ id }) => id)], condition]));
  }

  /** The other rows for the keys of a claim that bear on it: parked ones, and earlier overrides. */
  async neighbours({ lease, rows }: Claim): Promise<Row[]> {
    const keys = [...new Set(rows.map(({ job }) => job.key))];
    const last = Math.max(...rows.map(({ id }) => id));
    const { sql } = this.db.table;
    return this.select([
      `select * from ${sql} where due_at is null and format = ${FORMAT} and row_key in (?) union all ` +
        `select * from ${sql} where action in ${OVERRIDES} and (id < ${last} or root_id is not null) and due_at is not null ` +
        `and format = ${FORMAT} and coalesce(lease, '') <> ? and row_key in (?)`,
      keys,
      lease,
      keys,
    ]);
  }

  /** The position of the first row of an index that is outside the claim and no override. */
  async firstOutside({ lease }: Claim, index: string): Promise<number> {
    const others: Sql = [`action not in ${OVERRIDES} and coalesce(lease, '') <> ?`, lease];
    const [row] = await this.db.all<{ first: Integer | null }>(
      joinSql([[`select min(${POSITION}) as first`], this.live({ indexes: [index] }), ['and'], others]),
    );
    return Number(row?.first ?? Infinity);
  }

  async lastPosition(): Promise<number> {
    const [row] = await this.db.all<{ last: Integer | null }>([`select max(id) as last from ${this.db.table.sql}`]);
    return Number(row?.last ?? 0);
  }

  /** Whether any row waits or runs. */
  async holds(scope: Scope): Promise<boolean> {
    return (await this.db.all(joinSql([['select id'], this.live(scope), ['limit 1']]))).length > 0;
  }

  async counts(): Promise<Map<string, QueueCounts>> {
    const { sql, now } = this.db.table;
    const rows = await this.db.all<{ index_name: string; total: Integer; depth: Integer; age: Integer | null }>([
      `select index_name, count(*) as total, count(due_at) as depth, ` +
        `${now} - min(case when due_at is not null then created_at end) as age from ${sql} group by index_name`,
    ]);
    return new Map(
      rows.map(({ index_name, total, depth, age }) => [
        index_name,
        { depth: Number(depth), oldestAge: Math.max(0, Number(age)), failures: Number(total) - Number(depth) },
      ]),
    );
  }

  async select(sql: Sql): Promise<Row[]> {
    return (await this.db.all<StoredRow>(sql)).map((row) => readRow(this.em, row));
  }

  async update(rows: readonly Row[], set: Sql, condition: Sql): Promise<void> {
    if (rows.length === 0) return;
    const ids = rows.map(({ id }) => id);
    await this.db.run(joinSql([[`update ${this.db.byId} set`], set, ['where id in (?) and', ids], condition]));
  }

  private live(scope: Scope): Sql {
    return joinSql([[`from ${this.db.table.sql} where due_at is not null and`], within(scope)]);
  }
}

export function within({ indexes, origin, upTo }: Scope): Sql {
  const parts: Sql[] = [indexes.length > 0 ? [`format = ${FORMAT} and index_name in (?)`, indexes] : ['1 = 0']];
  if (origin !== undefined) parts.push(['origin = ?', origin]);
  if (upTo !== undefined) parts.push([`${POSITION} <= ${upTo}`]);
  return joinSql(parts, ' and ');
}
