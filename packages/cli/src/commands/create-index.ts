import { defineCommand } from '../command';
import { JSON_OPTION } from '../options';
import { label, print, printJson } from '../terminal/output';

export const createIndex = defineCommand({
  usage: 'scout:index [entities..]',
  description: 'Create the search indexes that are missing',
  options: { json: JSON_OPTION },

  async run({ scout, indexes, signal }, { json }) {
    const results = [];
    for (const index of indexes) {
      signal.throwIfAborted();
      const created = await scout.createIndex(index.name);
      print(created ? `Created ${label(index)}.` : `${label(index)} exists already.`);
      results.push({ ...index, created });
    }
    if (json) printJson({ indexes: results });
  },
});
