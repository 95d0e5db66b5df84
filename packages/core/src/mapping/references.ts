import { ConfigurationError } from '../contracts/errors';
import { targetKeyOf } from '../orm/compat';
import { overlaps, targetOf } from '../orm/metadata';
import { SEPARATOR } from '../support/ids';
import { show } from '../support/options';
import { fieldSchema } from './field-schema';
import type { FieldMapping } from './fields';
import type { IndexMapping } from './index-mapping';
import { isList, pathText, rowPath, type Path } from './paths';

/** A field's tie to the documents of another index of the application. */
export interface Reference {
  readonly target: IndexMapping;
  /** Ends at the relation to the target's rows. */
  readonly path: Path;
}

/** Finds the index that a field's `reference` begins with, and what follows its name. */
export type FindReferenced = (owner: string, reference: string) => { target: IndexMapping; rest: string } | undefined;

/** Makes a field that references an index of the application hold the ids of its documents. Any other stays as it is. */
export function resolveReference(mapping: IndexMapping, field: FieldMapping, find: FindReferenced): FieldMapping {
  const { options, schema } = field;
  const { reference, cascade_delete: cascades, ...native } = options.typesense ?? {};
  const owner = `${mapping.meta.className}.${field.name}`;
  const found = reference === undefined ? undefined : find(owner, reference);
  if (!found) return field;
  const { target, rest } = found;
  const refuse = (problem: string): never => {
    throw new ConfigurationError(`${owner}: ${problem}`);
  };

  if (rest !== 'id') refuse(`a reference leads to a document's id, not to ${show(rest)}. Write '${target.id}.id'.`);
  const obstacle = targetObstacle(mapping, target);
  if (obstacle)
    refuse(`'${target.id}' cannot be referenced: ${obstacle}, or copy its fields in place of the reference.`);
  if (mapping.options.analytics?.counters)
    refuse(
      "Typesense deletes a document with the one it references, and its counters would be lost. Remove 'counters', or the reference.",
    );
  if (native.async_reference === false || cascades)
    refuse("a row is indexed whether or not the referenced one is. Remove 'async_reference' and 'cascade_delete'.");
  if (!schema.index || !schema.store || schema.stem || schema.locale)
    refuse("a reference is indexed and stored as it is. Remove 'index', 'store', 'stem' and 'locale'.");
  const path =
    relationPath(field, target) ??
    refuse(
      `a reference reads a relation to ${target.meta.className}, or its primary key. Name one in 'from', without 'value' or 'transform'.`,
    );

  // The server links a single value by its words, and would take `a` for `A`. It compares the items of a list exactly.
  const [column, ...more] = target.keys.columns;
  const isWord = more.length === 0 && ['integer', 'bigint', 'uuid'].includes(column?.kind ?? '');
  const needed = isList(path) || !isWord ? 'string[]' : 'string';
  const type = options.type ?? needed;
  if (type !== needed && type !== 'string[]')
    refuse(`this reference is of type ${needed}, not ${type}. Remove 'type'.`);

  const typesense = {
    ...native,
    reference: `${target.schema().name}.id`,
    async_reference: true,
    symbols_to_index: ['-'],
  };
  return {
    ...field,
    schema: fieldSchema(owner, { name: schema.name, type, optional: schema.optional }, { ...options, typesense }),
    serialize: (value) => target.keys.keyOf(value),
    digits: undefined,
    reference: { target, path },
  };
}

/** The references among `fields`. The server follows only one from a collection to another. */
export function referencesOf({ meta, fields }: IndexMapping): Reference[] {
  const referring = [...fields.values()].filter(({ reference }) => reference);
  for (const field of referring) {
    const first = referring.find(({ reference }) => reference?.target === field.reference?.target);
    if (first === field) continue;
    throw new ConfigurationError(
      `${meta.className}.${field.name}: '${first?.name}' references the same index, and Typesense joins by one field only. Keep one reference.`,
    );
  }
  return referring.flatMap(({ reference }) => reference ?? []);
}

function targetObstacle({ engine }: IndexMapping, target: IndexMapping): string | undefined {
  if (target.engine !== engine) return "it is in another engine. Give both indexes the same 'engine'";
  if (target.options.split) return "it has several documents for a row. Reference an index without 'split'";
  if (target.customKey) return "its documents are not named by the primary key. Reference an index without 'key'";
  if (target.meta.schema === '*')
    return "the name of a tenant's index holds a dot, which Typesense cannot reference. Separate the tenants with 'scope'";
  if (target.schema().name.includes(SEPARATOR))
    return "Typesense cannot reference a name with a dot. Change its 'name' or the 'prefix'";
  return undefined;
}

function relationPath({ path = [], options }: FieldMapping, { meta }: IndexMapping): Path | undefined {
  const row = rowPath(path);
  const relation = row.at(-1)?.prop;
  if (!relation || options.transform || !overlaps(targetOf(relation), meta)) return undefined;
  const rest = pathText(path.slice(row.length));
  const isKey = rest === '' ? !targetKeyOf(relation) : rest === String(meta.primaryKeys);
  return isKey ? row : undefined;
}
