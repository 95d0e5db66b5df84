/**
 * A write of very many rows reaches the queue as a few jobs that list their keys. Each is a `resync` whose `key` is
 * that list, so a worker that knows no lists syncs the whole index, and is right too.
 */
import type { Job, JobOutcome } from '../contracts/queue';
import { groupBy } from '../support/lists';

/** Fewer jobs go as they are. */
const PACK_FROM = 2000;

/** A list fits into a `text` column of MySQL. */
const MOST = { keys: 1000, characters: 30_000 };

/** The lists that one run turns into jobs. The others wait, so that the queue never takes all the rows at once. */
const LISTS_PER_RUN = 2;

export const isPacked = ({ action, key }: Job): boolean => action === 'resync' && key !== '';
const isPackable = ({ action }: Job): boolean => action === 'sync' || action === 'related';

export function pack(jobs: readonly Job[]): readonly Job[] {
  if (jobs.length < PACK_FROM) return jobs;
  const packed = jobs.filter((job) => !isPackable(job));
  for (const group of groupBy(jobs.filter(isPackable), (job) => `${job.index} ${job.path} ${job.schema}`).values()) {
    const [{ index, schema, path }] = group;
    let [keys, characters] = [[] as string[], 0];
    for (const [at, { key }] of group.entries()) {
      keys.push(key);
      characters += key.length + 1;
      if (keys.length < MOST.keys && characters < MOST.characters && at < group.length - 1) continue;
      packed.push({ index, schema, action: 'resync', key: keys.join(), ...(path !== undefined && { path }) });
      [keys, characters] = [[], 0];
    }
  }
  return packed;
}

function unpack({ index, schema, path, key: list }: Job): Job[] {
  const kind = path === undefined ? ({ action: 'sync' } as const) : ({ action: 'related', path } as const);
  return list.split(',').map((key) => ({ index, schema, ...kind, key }));
}

/** How many rows the lists among `jobs` name, by index. */
export function listedRows(jobs: readonly Job[]): [index: string, rows: number][] {
  const lists = groupBy(jobs.filter(isPacked), ({ index }) => index);
  return [...lists].map(([index, some]) => [index, some.reduce((sum, { key }) => sum + key.split(',').length, 0)]);
}

/** Runs the jobs that are not packed, and gives the rows of the others as jobs that carry them on. */
export async function unpacking(
  jobs: readonly Job[],
  run: (jobs: readonly Job[]) => Promise<JobOutcome>,
): Promise<JobOutcome> {
  const packed = jobs.filter(isPacked);
  if (packed.length === 0) return run(jobs);
  const { next, failures } = await run(jobs.filter((job) => !isPacked(job)));
  return {
    next: [...next, ...packed.slice(0, LISTS_PER_RUN).flatMap(unpack), ...packed.slice(LISTS_PER_RUN)],
    failures,
  };
}
