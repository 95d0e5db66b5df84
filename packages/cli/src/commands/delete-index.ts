import { defineCommand } from '../command';
import { FORCE_OPTION, JSON_OPTION } from '../options';
import { confirm } from '../terminal/confirm';
import { label, print, printJson } from '../terminal/output';

export const deleteIndex = defineCommand({
  usage: 'scout:delete-index <entities..>',
  description: 'Delete search indexes with their documents',
  options: { force: FORCE_OPTION, json: JSON_OPTION },

  async run(session, { force, json }) {
    await confirm(session, 'deletes', force);
    const { scout, indexes } = session;
    const deleted = new Set<string>();
    scout.on('deleted', ({ index }) => deleted.add(index));
    await scout.deleteIndex(indexes.map(({ name }) => name));
    const results = indexes.map((index) => ({ ...index, deleted: deleted.has(index.index) }));
    for (const index of results) print(index.deleted ? `Deleted ${label(index)}.` : `${label(index)} does not exist.`);
    if (json) printJson({ indexes: results });
  },
});

export const deleteAllIndexes = defineCommand({
  usage: 'scout:delete-all-indexes',
  description: 'Delete every index that this application maps, and no other',
  options: { force: FORCE_OPTION, json: JSON_OPTION },

  async run(session, { force, json }) {
    await confirm(session, session.em.schema ? 'deletes' : 'deletes, for every tenant,', force);
    const indexes = await session.scout.deleteAllIndexes();
    for (const index of indexes) print(`Deleted ${label(index)}.`);
    if (indexes.length === 0) print('There is no index.');
    if (json) printJson({ indexes });
  },
});
