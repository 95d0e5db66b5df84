import type { ParkedEntry, ParkedSelection } from '@scout/core';
import { chunks } from '@scout/core/internal';
import type { RedisConnection } from './redis-connection';

/** Ids and jobs in one request. */
const PAGE = { ids: 10_000, jobs: 200 };

/** How the id of a parked row's BullMQ job begins. A number follows. */
export const parkedPrefix = (index: string): string => `row-${encodeURIComponent(index)}-`;

const prefixOf = (id: string): string => id.replace(/\d+$/, '');

/** Reads parked rows from BullMQ's list of failed jobs, so that what its own tools retry or remove is gone here too. */
export class FailedJobs {
  constructor(private readonly redis: RedisConnection) {}

  async count(indexes: readonly string[]): Promise<number[]> {
    const counts = new Map<string, number>();
    for await (const id of this.ids()) counts.set(prefixOf(id), (counts.get(prefixOf(id)) ?? 0) + 1);
    return indexes.map((index) => counts.get(parkedPrefix(index)) ?? 0);
  }

  async list({ indexes, ids }: ParkedSelection, limit: number): Promise<ParkedEntry[]> {
    const [prefixes, wanted] = [new Set(indexes.map(parkedPrefix)), ids && new Set(ids)];
    const [chosen, found] = [[] as string[], [] as ParkedEntry[]];
    for await (const id of this.ids())
      if (prefixes.has(prefixOf(id)) && (wanted?.has(id) ?? true) && chosen.push(id) >= limit) break;
    for (const page of chunks(chosen, PAGE.jobs)) {
      for (const failed of await this.redis.request(({ queue }) => Promise.all(page.map((id) => queue.getJob(id))))) {
        if (!failed?.data.job) continue;
        const { id = '', data, failedReason: reason, timestamp } = failed;
        found.push({ id, job: failed.data.job, position: data.position ?? 0, reason, failedAt: new Date(timestamp) });
      }
    }
    return found;
  }

  /** The oldest first. */
  private async *ids(): AsyncGenerator<string> {
    for (let start = 0; ; start += PAGE.ids) {
      const page = await this.redis.request(({ queue }) =>
        queue.getRanges(['failed'], start, start + PAGE.ids - 1, true),
      );
      yield* page;
      if (page.length < PAGE.ids) return;
    }
  }
}
