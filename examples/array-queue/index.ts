import { durableQueue, type DurableQueueOptions, type JobStore, type Queue } from 'mikro-orm-scout';
import type { NewEntry, QueueEntry, QueueScope } from 'mikro-orm-scout';

interface Stored extends QueueEntry {
  readonly id: string;
  readonly reason?: string;
  dueAt: number;
  lease?: object;
}

const isOverride = ({ job }: QueueEntry): boolean => job.action === 'add' || job.action === 'remove';
const rowOf = ({ job }: QueueEntry): string => JSON.stringify([job.index, job.schema, job.key, job.path, job.after]);

/** The smallest store that keeps the contract: a list that only appends and deletes. A real one is a table or the like. */
export function arrayQueue(options: DurableQueueOptions = {}): Queue {
  let [list, serial] = [[] as Stored[], 0];
  const live = ({ indexes, upTo = Infinity }: QueueScope): Stored[] =>
    list.filter(({ job, position, reason }) => reason === undefined && indexes.includes(job.index) && position <= upTo);
  const parked = (indexes: readonly string[]): Stored[] =>
    list.filter(({ job, reason }) => reason !== undefined && indexes.includes(job.index));
  const remove = (matches: (entry: Stored) => boolean): void => void (list = list.filter((entry) => !matches(entry)));

  async function add(entries: readonly NewEntry[]): Promise<void> {
    for (const { delay = 0, ...entry } of entries) {
      const position = ++serial;
      list.push({
        id: `${position}`,
        position,
        createdAt: Date.now(),
        attempts: 0,
        dueAt: Date.now() + delay,
        ...entry,
      });
    }
  }

  const store = ({ indexes, lease: leaseMs }: { indexes: readonly string[]; lease: number }): JobStore => ({
    add,
    async claim(scope, limit) {
      const due = live(scope).filter(({ dueAt }) => dueAt <= Date.now());
      const [entries, lease] = [due.sort((a, b) => a.dueAt - b.dueAt).slice(0, limit), {}];
      if (entries.length === 0) return undefined;
      const held = (some: readonly Stored[]): Stored[] => some.filter((entry) => entry.lease === lease);
      const putOff = (some: readonly Stored[], delay: number, next?: object): void =>
        some.forEach((entry) => Object.assign(entry, { lease: next, dueAt: Date.now() + delay }));
      putOff(entries, leaseMs, lease);
      return {
        entries,
        others: live(scope).filter((other) => other.lease !== lease && (isOverride(other) || entries.some(isOverride))),
        renew: async () => putOff(held(entries), leaseMs, lease),
        release: async (some: readonly Stored[], delay) => putOff(held(some), delay),
        async finish(done: readonly Stored[], added) {
          const [gone, rows] = [new Set(held(done)), new Set(done.map(rowOf))];
          remove((entry) => gone.has(entry) || (entry.reason !== undefined && rows.has(rowOf(entry))));
          await add(added);
        },
      };
    },
    mark: async () => serial,
    holds: async (scope) => live(scope).length > 0,
    async counts() {
      const counts = indexes.map((index) => {
        const ages = live({ indexes: [index] }).map(({ createdAt }) => Date.now() - createdAt);
        return [
          index,
          { depth: ages.length, oldestAge: Math.max(0, ...ages), failures: parked([index]).length },
        ] as const;
      });
      return new Map(counts);
    },
    listParked: async ({ indexes, ids }, limit) =>
      parked(indexes)
        .filter(({ id }) => ids?.includes(id) ?? true)
        .slice(0, limit)
        .map(({ id, job, position, reason = '', dueAt }) => ({ id, job, position, reason, failedAt: new Date(dueAt) })),
    removeParked: async (entries) => remove(({ id }) => entries.some((entry) => entry.id === id)),
    close: async () => undefined,
  });

  return durableQueue({ ...options, name: 'array', store });
}
