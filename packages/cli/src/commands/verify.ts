import { inspect } from 'node:util';
import { QueryError, ScoutError } from '@scout/core';
import { defineCommand } from '../command';
import { CHUNK_OPTION, JSON_OPTION } from '../options';
import { label, number, print, printJson, rows } from '../terminal/output';
import { watched } from '../terminal/work';

const KINDS = ['missing', 'stale', 'orphaned'] as const;

export const verify = defineCommand({
  usage: 'scout:verify [entities..]',
  description: 'Compare the content of every document with its row',
  options: {
    repair: { type: 'boolean', describe: 'Sync the rows that differ' },
    tolerance: {
      type: 'string',
      requiresArg: true,
      describe: 'Exit with 0 up to this many differences in an index, such as 10 or 0.1%',
    },
    grace: {
      type: 'number',
      requiresArg: true,
      describe: 'Milliseconds for which a row must stay different (1,000 by default)',
    },
    chunk: CHUNK_OPTION,
    json: JSON_OPTION,
  },

  async run(session, { repair, tolerance = '0', grace, chunk, json }) {
    const allowed = parseTolerance(tolerance);
    const indexes = [];
    for (const index of session.indexes) {
      const result = await watched(session, (watch) =>
        session.scout.verify(index.name, { repair, grace, chunk, ...watch }),
      );
      const found = result.missing + result.stale + result.orphaned;
      print(
        `${label(index)}: checked ${rows(result.checked)}, ${found === 0 ? 'all equal' : `${number(found)} different`}.`,
      );
      for (const kind of KINDS.filter((name) => result[name] > 0)) {
        const keys = result.samples[kind].map((key) => inspect(key, { breakLength: Infinity })).join(', ');
        print(`  ${number(result[kind])} ${kind}: ${keys}${result[kind] > result.samples[kind].length ? ', …' : ''}`);
      }
      if (repair && found > 0) print(`  Repaired ${number(result.repaired)}.`);
      indexes.push({ ...index, ...result, ok: found - result.repaired <= allowed(result.checked) });
    }
    const ok = indexes.every((index) => index.ok);
    if (json) printJson({ ok, indexes });
    if (!ok)
      throw new ScoutError(
        repair ? 'Some rows could not be repaired.' : 'The index differs from the database. Run scout:verify --repair.',
      );
  },
});

function parseTolerance(text: string): (checked: number) => number {
  if (/^\d+$/.test(text)) return () => Number(text);
  if (/^\d+(\.\d+)?%$/.test(text)) return (checked) => (checked * parseFloat(text)) / 100;
  throw new QueryError('--tolerance takes a whole number of rows, such as 10, or a share of them, such as 0.1%.');
}
