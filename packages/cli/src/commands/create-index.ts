import { defineCommand } from '../command';
import { label, print } from '../terminal/output';

export const createIndex = defineCommand({
  usage: 'scout:index [entities..]',
  description: 'Create the search indexes that are missing',

  async run({ scout, indexes, signal }) {
    for (const index of indexes) {
      signal.throwIfAborted();
      const created = await scout.createIndex(index.name);
      print(created ? `Created ${label(index)}.` : `${label(index)} exists already.`);
    }
  },
});
