import { RebuildError, type RebuildResult } from '@scout/core';
import { defineCommand } from '../command';
import { CONCURRENCY_OPTION, KEEP_OPTION, SWAP_OPTIONS } from '../options';
import type { Session } from '../session';
import { label, print, printJson, rows } from '../terminal/output';
import { others, watched, type Watched } from '../terminal/work';

export const rebuild = defineCommand({
  usage: 'scout:rebuild [entities..]',
  description: 'Fill a new collection and swap it in, while searches and writes go on',
  options: {
    ...SWAP_OPTIONS,
    concurrency: CONCURRENCY_OPTION,
    keep: KEEP_OPTION,
    resume: { type: 'boolean', describe: 'Go on where a rebuild was interrupted' },
    abandon: { type: 'boolean', conflicts: 'resume', describe: 'Give up an interrupted rebuild, and start none' },
  },

  async run(session, { chunk, 'allow-failures': allowFailures, force, concurrency, keep, resume, abandon, json }) {
    const { scout } = session;
    if (!abandon)
      return swap(session, 'Rebuilt', json, (name, watch) =>
        scout.rebuild(name, { chunk, allowFailures, force, concurrency, keep, resume, ...watch }),
      );
    const indexes = [];
    for (const index of session.indexes) {
      const abandoned = await scout.abandonRebuild(index.name);
      print(abandoned ? `Gave up the rebuild of ${label(index)}.` : `${label(index)} has no interrupted rebuild.`);
      indexes.push({ ...index, abandoned });
    }
    if (json) printJson({ indexes });
  },
});

export const rollback = defineCommand({
  usage: 'scout:rollback <entities..>',
  description: 'Repair the collection from before the last rebuild, and return to it',
  options: { ...SWAP_OPTIONS, to: { type: 'string', requiresArg: true, describe: 'Another of the kept collections' } },

  run: (session, { chunk, 'allow-failures': allowFailures, force, to, json }) =>
    swap(session, 'Rolled back', json, (name, watch) =>
      session.scout.rollback(name, { chunk, allowFailures, force, to, ...watch }),
    ),
});

async function swap(
  session: Session,
  verb: string,
  json: boolean | undefined,
  run: (name: string, watch: Watched) => Promise<RebuildResult>,
): Promise<void> {
  const results: object[] = [];
  try {
    for (const index of session.indexes) {
      const {
        indexes: [swapped],
        ...result
      } = await watched(session, (watch) => run(index.name, watch)).catch((error: unknown) => {
        if (error instanceof RebuildError) results.push({ ...index, error: error.message, failures: error.failures });
        throw error;
      });
      const kept =
        swapped?.previous && !swapped.removed.includes(swapped.previous) ? ` ${swapped.previous} is kept.` : '';
      print(
        `${verb} ${label(index)}: wrote ${rows(result.imported)}${others(result)}. It is now ${swapped?.collection}.${kept}`,
      );
      results.push({ ...index, ...swapped, ...result });
    }
  } finally {
    if (json) printJson({ indexes: results });
  }
}
