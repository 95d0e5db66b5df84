import { ScoutError, type IndexStatus, type Status } from '@scout/core';
import { defineCommand } from '../command';
import { JSON_OPTION } from '../options';
import { outOfSight } from '../terminal/advice';
import { label, number, print, printJson } from '../terminal/output';
import { table } from '../terminal/table';

const count = (value: number | undefined): string => (value === undefined ? '-' : number(value));

const COLUMNS: Record<string, (index: IndexStatus) => string | number | undefined> = {
  index: ({ index }) => index,
  entity: ({ entity }) => entity,
  rows: ({ rows }) => rows,
  documents: ({ documents }) => documents,
  collection: ({ collection }) => collection ?? '-',
  schema: ({ schemaState }) => schemaState ?? '-',
  queued: ({ depth }) => depth,
  failed: ({ failures }) => failures,
};

export const status = defineCommand({
  usage: 'scout:status [entities..]',
  description: 'Show the rows, documents, collection, schema and queue of each index',
  options: {
    rows: { type: 'boolean', describe: '--no-rows does not count rows, which takes long in a large table' },
    json: JSON_OPTION,
  },

  async run(session, { rows, json }) {
    const all = await session.scout.status({ rows });
    const indexes = all.indexes.filter((index) => session.indexes.some(({ name }) => name === index.name));
    if (json) printJson({ ...all, indexes });
    else show(indexes, outOfSight(all) ?? backlog(all));
    const trouble = indexes.find(({ error }) => error)?.error;
    if (trouble) throw new ScoutError(trouble);
  },
});

function backlog({ queue, depth, oldestAge }: Status): string {
  const age = depth > 0 ? `, the oldest for ${number(oldestAge / 1000)} s` : '';
  return `The ${queue} queue holds ${number(depth)} ${depth === 1 ? 'job' : 'jobs'}${age}.`;
}

function show(indexes: readonly IndexStatus[], queue: string): void {
  const columns = Object.entries(COLUMNS).map(([heading, read]) => {
    const values = indexes.map(read);
    const cells = values.map((value) => (typeof value === 'string' ? value : count(value)));
    return { heading, cells, alignRight: values.every((value) => typeof value !== 'string') };
  });
  for (const line of table(columns, Infinity).lines) print(line);
  print(queue);
  if (indexes.some(({ schemaState }) => schemaState === 'missing' || schemaState === 'outdated'))
    print('Run scout:migrate for the indexes that are missing or outdated.');
  for (const index of indexes.filter(({ schemaState }) => schemaState === 'incomplete'))
    print(`${label(index)} has not been filled since it was created. Run scout:migrate.`);
  for (const { rebuild, ...index } of indexes) {
    if (!rebuild) continue;
    const state = rebuild.running ? 'is running' : 'was interrupted';
    print(`A rebuild of ${label(index)} ${state} at ${number(rebuild.done)} of ${number(rebuild.total)} rows.`);
  }
}
