import { defineCommand, JSON_OPTION } from '../command';
import { confirm, FORCE } from '../terminal/confirm';
import { label, print, printJson } from '../terminal/output';

export const deleteIndex = defineCommand({
  usage: 'scout:delete-index <entities..>',
  description: 'Delete search indexes with their documents',
  options: { force: FORCE },

  async run(session, { force }) {
    await confirm(session, 'deletes', force);
    const { scout, indexes } = session;
    const deleted = new Set<string>();
    scout.on('deleted', ({ index }) => deleted.add(index));
    await scout.deleteIndex(indexes.map(({ name }) => name));
    for (const index of indexes)
      print(deleted.has(index.index) ? `Deleted ${label(index)}.` : `${label(index)} does not exist.`);
  },
});

export const deleteAllIndexes = defineCommand({
  usage: 'scout:delete-all-indexes',
  description: 'Delete every index that this application maps, and no other',
  options: { force: FORCE, json: JSON_OPTION },

  async run(session, { force, json }) {
    await confirm(session, session.em.schema ? 'deletes' : 'deletes, for every tenant,', force);
    const indexes = await session.scout.deleteAllIndexes();
    for (const index of indexes) print(`Deleted ${label(index)}.`);
    if (indexes.length === 0) print('There is no index.');
    if (json) printJson({ indexes });
  },
});
