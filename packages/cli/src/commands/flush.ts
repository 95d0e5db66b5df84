import { defineCommand } from '../command';
import { FORCE_OPTION, JSON_OPTION } from '../options';
import { confirm } from '../terminal/confirm';
import { label, print, printJson } from '../terminal/output';

export const flush = defineCommand({
  usage: 'scout:flush <entities..>',
  description: 'Remove every document from search indexes',
  options: { force: FORCE_OPTION, json: JSON_OPTION },

  async run(session, { force, json }) {
    await confirm(session, 'removes every document from', force);
    await session.scout.flush(session.indexes.map(({ name }) => name));
    for (const index of session.indexes) print(`Flushed ${label(index)}.`);
    if (json) printJson({ indexes: session.indexes });
  },
});
