import { ScoutError, type IndexMigration } from '@scout/core';
import { defineCommand } from '../command';
import { CONCURRENCY_OPTION, KEEP_OPTION, SWAP_OPTIONS } from '../options';
import { label, print, printJson, rows } from '../terminal/output';
import { failOnRejected, others, watched } from '../terminal/work';

const SIGNS = { add: '+', remove: '-', change: '~' };

const PLANS: Record<IndexMigration['action'], string> = {
  none: 'is up to date.',
  create: 'does not exist: create it and import its rows.',
  alter: 'differs: alter it in place.',
  backfill: 'differs: alter it in place, and write its rows again.',
  rebuild: 'differs: rebuild it.',
};

export const migrate = defineCommand({
  usage: 'scout:migrate [entities..]',
  description: 'Bring indexes in line with their mappings',
  options: {
    'dry-run': { type: 'boolean', describe: 'Only show the differences' },
    check: { type: 'boolean', describe: 'Only show them, and exit with 1 if there are any' },
    'keep-fields': { type: 'boolean', describe: 'Leave the fields that the mapping has lost, for old code' },
    concurrency: CONCURRENCY_OPTION,
    keep: KEEP_OPTION,
    ...SWAP_OPTIONS,
  },

  async run(session, { check, force, keep, chunk, concurrency, json, ...args }) {
    const { 'dry-run': dryRun, 'keep-fields': keepFields, 'allow-failures': allowFailures } = args;
    const { scout, signal } = session;
    const options = { keepFields, allowFailures, force, keep, chunk, concurrency, signal };
    const indexes: IndexMigration[] = [];
    for (const index of session.indexes) {
      const plan = await scout.migrate(index.name, { ...options, dryRun: true });
      for (const { action, changes } of plan.indexes) {
        const onlyRows = changes.length > 0 && changes.every(({ subject }) => subject === 'documents');
        print(`${label(index)} ${onlyRows ? 'is incomplete: write its rows.' : PLANS[action]}`);
        for (const { kind, subject, detail, needs } of changes)
          print(`  ${SIGNS[kind]} ${subject}${detail && `: ${detail}`} (${needs})`);
      }
      const applies = plan.changed && !dryRun && !check;
      const result = applies
        ? await watched(session, (watch) => scout.migrate(index.name, { ...options, ...watch }))
        : plan;
      for (const done of applies ? result.indexes : [])
        print(`Migrated ${label(index)}${done.rows ? `: wrote ${rows(done.rows.imported)}${others(done.rows)}` : ''}.`);
      indexes.push(...result.indexes);
    }
    const changed = indexes.some(({ action }) => action !== 'none');
    if (json) printJson({ changed, indexes });
    if (check && changed) throw new ScoutError('The indexes differ from their mappings. Run scout:migrate.');
    failOnRejected(indexes.reduce((sum, index) => sum + (index.rows?.failed ?? 0), 0));
  },
});
