import { QueryError, type ImportOptions, type ImportResult } from '@scout/core';
import { defineCommand } from '../command';
import { parseCondition } from '../condition';
import { CHUNK_OPTION, CONCURRENCY_OPTION, FORCE_OPTION, JSON_OPTION } from '../options';
import type { Session } from '../session';
import { confirm } from '../terminal/confirm';
import { label, print, printJson, rows } from '../terminal/output';
import { failOnRejected, others, watched } from '../terminal/work';

export const importRows = defineCommand({
  usage: 'scout:import [entities..]',
  description: 'Copy rows into their search indexes',
  options: {
    chunk: CHUNK_OPTION,
    concurrency: CONCURRENCY_OPTION,
    where: { type: 'string', requiresArg: true, describe: 'Only the rows that match this condition, in JSON' },
    fresh: { type: 'boolean', describe: 'Delete each index first, and make it anew from the mapping' },
    resume: { type: 'boolean', describe: 'Go on where the same import was interrupted' },
    into: { type: 'string', requiresArg: true, describe: 'One physical collection, in place of the live one' },
    queue: { type: 'boolean', describe: "Leave the work to the queue's workers" },
    force: FORCE_OPTION,
    json: JSON_OPTION,
  },

  async run(session, { chunk, concurrency, where, fresh, resume, into, queue, force, json }) {
    const { scout, indexes, em } = session;
    if (into !== undefined && indexes.length > 1) throw new QueryError('--into takes one index. Name it.');
    const plan = indexes.map((index) => {
      const condition = where === undefined ? undefined : parseCondition(where, em, index.entity);
      return { index, options: { chunk, concurrency, resume, into, queue, where: condition } };
    });
    for (const { index, options } of plan) await rehearse(session, index.name, options);
    if (fresh) {
      const names = indexes.map(({ name }) => name);
      await rehearse(session, names, { resume, into, fresh });
      const action = where === undefined ? 'deletes and refills' : 'leaves only the rows that match --where in';
      await confirm(session, action, force);
      // Indexes that are joined can be deleted only together.
      await scout.deleteIndex(names, { keepAnalytics: true });
    }

    const results: ImportResult[] = [];
    for (const { index, options } of plan) {
      const result = await watched(session, (watch) => scout.import(index.name, { ...options, ...watch }));
      const target = label({ ...index, index: into ?? index.index });
      if (result.queued === undefined) print(`Imported ${rows(result.imported)} into ${target}${others(result)}.`);
      else print(`Queued ${rows(result.queued)} for ${target}. scout:work imports them.`);
      results.push({ ...index, ...result });
    }
    if (json) printJson({ indexes: results });
    failOnRejected(results.reduce((sum, { failed }) => sum + failed, 0));
  },
});

/** An import that is aborted from the start checks its options and tries its condition, and writes nothing. */
async function rehearse({ scout }: Session, target: string | string[], options: ImportOptions): Promise<void> {
  const signal = AbortSignal.abort();
  await scout.import(target, { ...options, signal }).catch((error: unknown) => {
    if (error !== signal.reason) throw error;
  });
}
