import type { ParkedJob, ParkedJobs, ParkedSelection } from '@scout/core';
import { joinSql, type Sql } from './database';
import type { Row } from './rows';
import { within, type Store } from './store';
import type { OutboxTable } from './table';

const PAGE = 1000;
const IS_PARKED: Sql = ['due_at is null'];

/** The rows that are never due. */
export class ParkedRows implements ParkedJobs {
  constructor(
    private readonly store: Store,
    private readonly table: OutboxTable,
    private readonly delivery: { origin: string; wake(): void },
  ) {}

  async list(selection: ParkedSelection, limit: number): Promise<ParkedJob[]> {
    const rows = await this.page(selection, limit);
    return rows.map(({ id, job, reason = '', createdAt }) => ({
      id: String(id),
      job,
      reason,
      failedAt: new Date(createdAt),
    }));
  }

  async retry(selection: ParkedSelection): Promise<number> {
    const { now } = this.table;
    const set: Sql = [
      `due_at = ${now}, created_at = ${now}, attempts = null, reason = null, origin = ?`,
      this.delivery.origin,
    ];
    const count = await this.each(selection, (rows) => this.store.update(rows, set, IS_PARKED));
    this.delivery.wake();
    return count;
  }

  clear(selection: ParkedSelection): Promise<number> {
    return this.each(selection, (rows) => this.store.delete(rows, IS_PARKED));
  }

  /** A row that is parked again meanwhile has a later id, and is not met twice. */
  private async each(selection: ParkedSelection, act: (rows: Row[]) => Promise<void>): Promise<number> {
    const last = await this.store.lastPosition();
    for (let count = 0; ;) {
      const rows = await this.page(selection, PAGE, [`id <= ${last}`]);
      if (rows.length === 0) return count;
      await act(rows);
      count += rows.length;
    }
  }

  private async page({ indexes, ids }: ParkedSelection, limit: number, ...more: Sql[]): Promise<Row[]> {
    const numbers = ids?.filter((id) => /^\d{1,15}$/.test(id)).map(Number);
    if (numbers?.length === 0) return [];
    const conditions = [IS_PARKED, within({ indexes }), ...more, ...(numbers ? [['id in (?)', numbers] as const] : [])];
    return this.store.select(
      joinSql([
        [`select * from ${this.table.sql} where`],
        joinSql(conditions, ' and '),
        [`order by id limit ${limit}`],
      ]),
    );
  }
}
