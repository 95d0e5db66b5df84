import type { EntityManager } from '@mikro-orm/core';
import { QueryError, type DocumentValue, type SearchDocument } from '@scout/core';
import { pluginOf, show, type IndexMapping } from '@scout/core/internal';
import { defineCommand } from '../command';
import { parseObject } from '../condition';
import { JSON_OPTION } from '../options';
import { number, print, printJson, toJson } from '../terminal/output';
import { table, type Column } from '../terminal/table';

const MAX_LIMIT = 10_000;

export const search = defineCommand({
  usage: 'scout:search <entity> [text]',
  description: 'Show the documents that a search finds',
  options: {
    limit: { type: 'number', requiresArg: true, describe: 'The most documents to show (15 by default)' },
    where: { type: 'string', requiresArg: true, describe: "A filter on the index's fields, in JSON" },
    unscoped: { type: 'boolean', describe: "Lift the index's scope" },
    json: JSON_OPTION,
  },

  async run({ em, scout, signal }, { limit = 15, where, unscoped, json }, [name = '', ...texts]) {
    if (texts.length > 1) {
      throw new QueryError(
        `scout:search takes one text, not ${texts.map(show).join(', ')}. Put several words in quotes, and see --help for the options.`,
      );
    }
    if (!Number.isInteger(limit) || limit < 0 || limit > MAX_LIMIT)
      throw new QueryError(`--limit takes a whole number from 0 to ${number(MAX_LIMIT)}.`);
    const mapping = indexOf(em, name);
    if (mapping.options.scope && !unscoped)
      throw new QueryError(`${name} has a 'scope', which needs a request. Add --unscoped to search everybody's rows.`);

    let query = scout.search(name, texts[0]).unscoped().limit(limit);
    if (where !== undefined) query = query.where(parseObject(where));
    const [documents, total] = await Promise.all([query.documents(), query.count()]);
    signal.throwIfAborted();

    if (json) return printJson({ total, documents });
    // A terminal that does not know its size reports 0.
    const { lines, leftOut } = table(columnsOf(mapping, documents), process.stdout.columns || Infinity);
    if (documents.length > 0) lines.forEach(print);
    print(`${number(documents.length)} of ${number(total)} ${total === 1 ? 'match' : 'matches'}.`);
    if (documents.length > 0 && leftOut.length > 0) print(`No room for ${leftOut.join(', ')}. --json shows all.`);
    if (total === 0 && !(await scout.search(mapping.id).unscoped().exists()))
      print(`The index is empty. To fill it, run scout:import ${mapping.id}.`);
  },
});

/** The index that `search(name)` reads: the nearest entity's only one, or else its one without a `name`. */
function indexOf(em: EntityManager, name: string): IndexMapping {
  const { mappings } = pluginOf(em).catalog.resolve(name);
  const nearest = mappings.filter(({ meta }) => meta === mappings[0].meta);
  const only = nearest.length > 1 ? nearest.find(({ options }) => options.name === undefined) : nearest[0];
  if (only) return only;
  throw new QueryError(`${name} has several indexes. Name one of them: ${nearest.map(({ id }) => id).join(', ')}.`);
}

/** The id, the mapped fields in their order, and what else the documents hold. */
function columnsOf({ fields }: IndexMapping, documents: readonly SearchDocument[]): Column[] {
  const stored = [...fields.values()].filter(({ name, schema }) => name !== 'id' && schema.store);
  const names = new Set(['id', ...stored.map(({ name }) => name), ...documents.flatMap(Object.keys)]);
  return [...names].map((name) => {
    const values = documents.map((document) => (Object.hasOwn(document, name) ? document[name] : null) ?? null);
    const isDate = fields.get(name)?.path?.at(-1)?.prop?.runtimeType === 'Date';
    return {
      heading: name,
      cells: values.map((value) => textOf(value, isDate)),
      alignRight: !isDate && values.some((value) => typeof value === 'number' || typeof value === 'bigint'),
    };
  });
}

function textOf(value: DocumentValue, isDate: boolean): string {
  if (value === null) return '';
  if (Array.isArray(value)) return value.map((item) => textOf(item, isDate)).join(', ');
  if (typeof value === 'object') return toJson(value);
  return (isDate && typeof value === 'number' && new Date(value).toJSON()) || String(value);
}
