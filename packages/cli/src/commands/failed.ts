import { QueryError, type ParkedFailure } from '@scout/core';
import { defineCommand } from '../command';
import { FORCE_OPTION, JSON_OPTION } from '../options';
import type { Session } from '../session';
import { outOfSight } from '../terminal/advice';
import { confirm } from '../terminal/confirm';
import { number, print, printJson, rowLabel, rows } from '../terminal/output';

export const failed = defineCommand({
  usage: 'scout:failed [entities..]',
  description: 'List, retry or clear the rows that could not be indexed',
  options: {
    retry: { type: 'boolean', describe: 'Queue them again' },
    clear: { type: 'boolean', describe: 'Forget them' },
    id: { type: 'string', requiresArg: true, describe: 'Only these failures: ids from the list, joined by commas' },
    limit: { type: 'number', requiresArg: true, describe: 'The most to list for each index (100 by default)' },
    force: FORCE_OPTION,
    json: JSON_OPTION,
  },

  async run(session, { retry, clear, id, limit, force, json }) {
    if (retry && clear) throw new QueryError('Give either --retry or --clear, not both.');
    const { scout, indexes } = session;
    const ids = id?.split(',').map((text) => text.trim());
    if (!retry && !clear) return list(session, { ids, limit }, json);
    if (clear && !ids) await confirm(session, 'forgets the failed rows of', force);
    let count = 0;
    for (const { name } of indexes)
      count += await (retry ? scout.retryFailures(name, { ids }) : scout.clearFailures(name, { ids }));
    if (json) printJson({ [retry ? 'retried' : 'cleared']: count });
    else print(retry ? `Queued ${rows(count)} again.` : `Cleared ${rows(count)}.`);
  },
});

async function list(
  { scout, indexes }: Session,
  options: { ids?: string[]; limit?: number },
  json?: boolean,
): Promise<void> {
  const failures: ParkedFailure[] = [];
  for (const { name } of indexes) failures.push(...(await scout.failures(name, options)));
  const all = await scout.status({ rows: false, engine: false });
  const counts = all.indexes.filter((status) => indexes.some(({ name }) => name === status.name));
  const total = counts.reduce((sum, status) => sum + status.failures, 0);
  if (json) return printJson({ total, failures });
  for (const failure of failures) {
    const { id, failedAt, index, reason } = failure;
    print(`${id}  ${failedAt.toISOString()}  ${rowLabel(failure)} in '${index}': ${reason}`);
  }
  print(
    total === 0
      ? (outOfSight(all) ?? 'No row has failed.')
      : `${number(failures.length)} of ${rows(total)} that failed. --retry queues them again.`,
  );
}
