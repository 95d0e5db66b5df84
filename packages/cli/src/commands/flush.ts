import { defineCommand } from '../command';
import { confirm, FORCE } from '../terminal/confirm';
import { label, print } from '../terminal/output';

export const flush = defineCommand({
  usage: 'scout:flush <entities..>',
  description: 'Remove every document from search indexes',
  options: { force: FORCE },

  async run(session, { force }) {
    await confirm(session, 'removes every document from', force);
    await session.scout.flush(session.indexes.map(({ name }) => name));
    for (const index of session.indexes) print(`Flushed ${label(index)}.`);
  },
});
