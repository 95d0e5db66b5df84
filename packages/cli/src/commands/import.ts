import { DocumentError, type ImportOptions } from '@scout/core';
import { defineCommand } from '../command';
import { parseCondition } from '../condition';
import type { NamedIndex, Session } from '../session';
import { confirm, FORCE } from '../terminal/confirm';
import { label, number, print, rowLabel, rows, warn } from '../terminal/output';
import { startProgress } from '../terminal/progress';

export const importRows = defineCommand({
  usage: 'scout:import [entities..]',
  description: 'Copy rows into their search indexes',
  options: {
    chunk: { type: 'number', requiresArg: true, describe: 'Rows read and sent at a time (500 by default)' },
    where: { type: 'string', requiresArg: true, describe: 'Only the rows that match this condition, in JSON' },
    fresh: { type: 'boolean', describe: 'Delete each index first, and make it anew from the mapping' },
    queue: { type: 'boolean', describe: "Leave the work to the queue's workers" },
    force: FORCE,
  },

  async run(session, { chunk, where, fresh, queue, force }) {
    const plan = session.indexes.map((index) => {
      const condition = where === undefined ? undefined : parseCondition(where, session.em, index.entity);
      return { index, options: { chunk, queue, where: condition } };
    });
    for (const { index, options } of plan) await rehearse(session, index, options);
    if (fresh) {
      const action = where === undefined ? 'deletes and refills' : 'leaves only the rows that match --where in';
      await confirm(session, action, force);
    }

    let failed = 0;
    for (const { index, options } of plan) failed += await importIndex(session, index, { ...options, fresh });
    if (failed > 0) throw new DocumentError(`${rows(failed)} could not be indexed.`);
  },
});

/** An import that is aborted from the start checks its options and tries its condition, and writes nothing. */
async function rehearse({ scout }: Session, { name }: NamedIndex, options: ImportOptions): Promise<void> {
  const signal = AbortSignal.abort();
  await scout.import(name, { ...options, signal }).catch((error: unknown) => {
    if (error !== signal.reason) throw error;
  });
}

/** Gives the number of rejected rows. They are named as they come, so that an import which is stopped loses none. */
async function importIndex(
  { scout, signal, quiet }: Session,
  index: NamedIndex,
  options: ImportOptions,
): Promise<number> {
  const progress = startProgress();
  const stopListening = scout.on('failed', (failure) => {
    progress.clear();
    warn(`Rejected ${rowLabel(failure)}: ${failure.reason}`);
  });
  const { imported, skipped, failed, queued } = await scout
    .import(index.name, { ...options, signal, onProgress: quiet ? undefined : (state) => progress.update(state) })
    .finally(() => {
      stopListening();
      progress.clear();
    });
  const others =
    (skipped > 0 ? `, skipped ${number(skipped)}` : '') + (failed > 0 ? `, rejected ${number(failed)}` : '');
  if (queued === undefined) print(`Imported ${rows(imported)} into ${label(index)}${others}.`);
  else print(`Queued ${rows(queued)} for ${label(index)}. scout:work imports them.`);
  return failed;
}
