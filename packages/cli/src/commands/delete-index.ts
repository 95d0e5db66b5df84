import { defineCommand } from '../command';
import { confirm, FORCE } from '../terminal/confirm';
import { label, print } from '../terminal/output';

export const deleteIndex = defineCommand({
  usage: 'scout:delete-index <entities..>',
  description: 'Delete search indexes with their documents',
  options: { force: FORCE },

  async run(session, { force }) {
    await confirm(session, 'deletes', force);
    for (const index of session.indexes) {
      session.signal.throwIfAborted();
      const deleted = await session.scout.deleteIndex(index.name);
      print(deleted ? `Deleted ${label(index)}.` : `${label(index)} does not exist.`);
    }
  },
});
