import { RebuildError, type RebuildResult } from '@scout/core';
import { defineCommand, JSON_OPTION } from '../command';
import type { Session } from '../session';
import { label, print, printJson, rows } from '../terminal/output';
import { CHUNK_OPTION, CONCURRENCY_OPTION, others, watched, type Watched } from '../terminal/work';

export const SWAP_OPTIONS = {
  chunk: CHUNK_OPTION,
  'allow-failures': { type: 'boolean', describe: 'Swap although some rows could not be indexed' },
  json: JSON_OPTION,
} as const;

export const KEEP = {
  type: 'number',
  describe: 'How many earlier collections stay, for scout:rollback (1 by default)',
} as const;

export const rebuild = defineCommand({
  usage: 'scout:rebuild [entities..]',
  description: 'Fill a new collection and swap it in, while searches and writes go on',
  options: {
    ...SWAP_OPTIONS,
    concurrency: CONCURRENCY_OPTION,
    keep: KEEP,
    resume: { type: 'boolean', describe: 'Go on where a rebuild was interrupted' },
    abandon: { type: 'boolean', conflicts: 'resume', describe: 'Give up an interrupted rebuild, and start none' },
  },

  async run(session, { chunk, 'allow-failures': allowFailures, concurrency, keep, resume, abandon, json }) {
    const { scout } = session;
    if (!abandon)
      return swap(session, 'Rebuilt', json, (name, watch) =>
        scout.rebuild(name, { chunk, allowFailures, concurrency, keep, resume, ...watch }),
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

  run: (session, { chunk, 'allow-failures': allowFailures, to, json }) =>
    swap(session, 'Rolled back', json, (name, watch) =>
      session.scout.rollback(name, { chunk, allowFailures, to, ...watch }),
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
