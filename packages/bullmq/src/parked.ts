import type { ParkedJob, ParkedJobs, ParkedSelection } from '@scout/core';
import { chunks } from '@scout/core/internal';
import { decode } from './format';
import type { Link } from './link';
import { PAGE, type Store } from './store';

type Row = [id: string, job: string, reason: string, at: number];

export class Parked implements ParkedJobs {
  constructor(
    private readonly link: Link,
    private readonly store: Store,
  ) {}

  async list({ indexes, ids }: ParkedSelection, limit: number): Promise<ParkedJob[]> {
    const input = { ids: ids && [...new Set(ids)], limit: Math.min(limit, 2 ** 31) };
    const rows = await Promise.all(indexes.map((index) => this.link.script<Row[]>('listParked', index, input)));
    return rows
      .flat()
      .sort((a, b) => a[3] - b[3])
      .slice(0, limit)
      .map(([id, job, reason, at]) => ({ id, job: decode(job), reason, failedAt: new Date(at / 1000) }));
  }

  retry(selection: ParkedSelection): Promise<number> {
    return this.take(selection, true);
  }

  clear(selection: ParkedSelection): Promise<number> {
    return this.take(selection, false);
  }

  private async take({ indexes, ids }: ParkedSelection, retry: boolean): Promise<number> {
    let total = 0;
    for (const index of indexes) {
      // What is parked again meanwhile is not taken twice.
      const { now: before, failures } = await this.store.count(index);
      const pages = ids
        ? [...chunks(ids, PAGE)].map((page) => ({ ids: page }))
        : Array.from({ length: Math.ceil(failures / PAGE) }, () => ({ before, limit: PAGE }));
      for (const page of pages) {
        const taken = await this.link.script<number>('takeParked', index, { ...page, retry });
        if (retry && taken > 0) await this.store.schedule(index);
        total += taken;
      }
    }
    return total;
  }
}
