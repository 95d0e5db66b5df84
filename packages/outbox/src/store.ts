import { randomUUID } from 'node:crypto';
import type { EntityManager } from '@mikro-orm/core';
import type { Claim, JobStore, NewEntry, ParkedEntry, ParkedSelection, QueueCounts, QueueScope } from '@scout/core';
import { chunks, isOverride, isTransient, jobId } from '@scout/core/internal';
import { joinSql, type Database, type Sql } from './database';
import { COLUMNS, readRow, writeRow, type Integer, type Row, type StoredRow } from './rows';
import { FORMAT } from './table';

/** Keeps an insert below MariaDB's limit on a packet. */
const ROWS_AT_ONCE = 10_000;

const POSITION = 'coalesce(root_id, id)';
const OVERRIDES = "('add', 'remove')";

/**
 * The outbox's statements. A transaction only appends, so a row may have many entries. No cursor is kept, so an entry
 * whose transaction commits late is found like any other. Those of a newer format are left to code that knows them.
 */
export class OutboxStore implements JobStore {
  /** Marks the entries of this process. */
  private readonly origin = randomUUID();

  constructor(
    private readonly em: EntityManager,
    private readonly db: Database,
    private readonly leaseMs: number,
  ) {}

  async add(entries: readonly NewEntry[], options?: { bulk?: boolean; transaction?: unknown }): Promise<void> {
    const { sql, now } = this.db.table;
    for (const some of chunks(entries, ROWS_AT_ONCE)) {
      const rows = some.map((entry) => writeRow(entry, options?.bulk ? undefined : this.origin, now));
      await this.db.run(
        joinSql([[`insert into ${sql} (${COLUMNS}) values`], joinSql(rows, ', ')]),
        options?.transaction,
      );
    }
  }

  /** No transaction is open when it returns. */
  async claim(scope: QueueScope, limit: number): Promise<Claim<Row> | undefined> {
    const lease = randomUUID();
    const entries = (await this.lease(scope, limit, lease)).map((row) => readRow(this.em, row));
    if (entries.length === 0) return undefined;
    const neighbours = await this.neighbours(entries, lease);
    const others = neighbours.filter(({ reason }) => reason === undefined);
    for (const index of new Set(entries.filter(({ job }) => isOverride(job)).map(({ job }) => job.index)))
      others.push(...(await this.firstOutside(index, lease)));
    const { now } = this.db.table;
    return {
      entries,
      others,
      renew: () => this.update(entries, `due_at = ${now} + ${this.leaseMs}`, lease),
      release: (rows, delay) => this.update(rows, `lease = null, due_at = ${now} + ${delay}`, lease),
      finish: async (done, added) => {
        const ran = new Set(done.map(({ job }) => jobId(job)));
        const parked = neighbours.filter(({ job, reason }) => reason !== undefined && ran.has(jobId(job)));
        // In this order a crash between the two repeats work, and loses none.
        await this.add(added);
        // A row whose lease has gone to another worker is that worker's to finish.
        await this.delete([...done, ...parked], ['(lease = ? or due_at is null)', lease]);
      },
    };
  }

  async mark(): Promise<number> {
    const [row] = await this.db.all<{ last: Integer | null }>([`select max(id) as last from ${this.db.table.sql}`]);
    return Number(row?.last ?? 0);
  }

  async holds(scope: QueueScope): Promise<boolean> {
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

  async listParked({ indexes, ids }: ParkedSelection, limit: number): Promise<ParkedEntry[]> {
    const numbers = ids?.filter((id) => /^\d{1,15}$/.test(id)).map(Number);
    if (numbers?.length === 0) return [];
    const from: Sql = [`select * from ${this.db.table.sql} where due_at is null and`];
    const chosen: Sql = numbers ? ['and id in (?)', numbers] : [''];
    const rows = await this.select(joinSql([from, this.within({ indexes }), chosen, [`order by id limit ${limit}`]]));
    return rows.map(({ id, job, position, reason = '', createdAt }) => ({
      id: String(id),
      job,
      position,
      reason,
      failedAt: new Date(createdAt),
    }));
  }

  removeParked(entries: readonly ParkedEntry[]): Promise<void> {
    return this.delete(entries, ['due_at is null']);
  }

  isTransient(error: Error): Promise<boolean> {
    return isTransient(this.em, error);
  }

  close(): Promise<void> {
    this.db.close();
    return Promise.resolve();
  }

  private async lease(scope: QueueScope, limit: number, lease: string): Promise<StoredRow[]> {
    const { sql, now, family } = this.db.table;
    // As a subquery the time is read once, and can bound a scan of the index.
    const due = joinSql([
      [`from ${sql} where due_at <= (select ${now}) and`],
      this.within(scope),
      [`order by due_at, id limit ${limit}`],
    ]);
    const take: Sql = [`update ${this.db.byId} set lease = ?, due_at = ${now} + ${this.leaseMs} where id in`, lease];
    if (family === 'postgresql') {
      const locked = joinSql([['with due as materialized (select id'], due, ['for update skip locked)']]);
      return this.db.all(joinSql([locked, take, ['(select id from due) returning *']]));
    }
    if (family === 'sqlite') {
      // SQLite has one writer at a time, so an idle worker only reads.
      return (await this.holds(scope)) ? this.db.all(joinSql([take, ['(select id'], due, [') returning *']])) : [];
    }
    return this.db.readCommitted(async (transaction) => {
      const found = await this.db.all<StoredRow>(joinSql([['select *'], due, ['for update skip locked']]), transaction);
      if (found.length > 0) await this.db.run(joinSql([take, ['(?)', idsOf(found)]]), transaction);
      return found;
    });
  }

  /** The other rows for the keys of a claim that bear on it: parked ones, and earlier overrides. */
  private neighbours(rows: readonly Row[], lease: string): Promise<Row[]> {
    const keys = [...new Set(rows.map(({ job }) => job.key))];
    const last = Math.max(...idsOf(rows));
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

  /** The first row of an index that is outside a claim and no override. Any may be for the same row as an override. */
  private firstOutside(index: string, lease: string): Promise<Row[]> {
    const outside: Sql = [`and action not in ${OVERRIDES} and coalesce(lease, '') <> ?`, lease];
    return this.select(
      joinSql([['select *'], this.live({ indexes: [index] }), outside, [`order by ${POSITION} limit 1`]]),
    );
  }

  private async select(sql: Sql): Promise<Row[]> {
    return (await this.db.all<StoredRow>(sql)).map((row) => readRow(this.em, row));
  }

  private update(rows: readonly Row[], set: string, lease: string): Promise<void> {
    return this.db.run([`update ${this.db.byId} set ${set} where id in (?) and lease = ?`, idsOf(rows), lease]);
  }

  private async delete(rows: readonly { id: Integer }[], condition: Sql): Promise<void> {
    if (rows.length === 0) return;
    const from = this.db.table.family === 'mysql' ? `o from ${this.db.byId}` : `from ${this.db.byId}`;
    await this.db.run(joinSql([[`delete ${from} where id in (?) and`, idsOf(rows)], condition]));
  }

  private live(scope: QueueScope): Sql {
    return joinSql([[`from ${this.db.table.sql} where due_at is not null and`], this.within(scope)]);
  }

  private within({ indexes, own, upTo }: QueueScope): Sql {
    const parts: Sql[] = [indexes.length > 0 ? [`format = ${FORMAT} and index_name in (?)`, indexes] : ['1 = 0']];
    if (own) parts.push(['origin = ?', this.origin]);
    if (upTo !== undefined) parts.push([`${POSITION} <= ${upTo}`]);
    return joinSql(parts, ' and ');
  }
}

const idsOf = (rows: readonly { id: Integer }[]): number[] => rows.map(({ id }) => Number(id));
