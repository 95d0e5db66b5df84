import { ConfigurationError } from '../contracts/errors';
import { targetKeyOf } from '../orm/compat';
import { overlaps, targetOf } from '../orm/metadata';
import { SEPARATOR } from '../support/ids';
import { show, suggest } from '../support/options';
import { fieldSchema } from './field-schema';
import type { FieldMapping } from './fields';
import type { IndexMapping } from './index-mapping';
import { boundNatively, nativeReference } from './native-options';
import type { FieldOptions } from './options';
import { isList, pathText, rowPath, type Path } from './paths';

/** A field's tie to the documents of another index of the application. */
export interface Reference {
  readonly target: IndexMapping;
  /** Ends at the relation to the target's rows. */
  readonly path: Path;
}

/** The indexes of the application, which a field may reference. */
export interface ReferenceTargets {
  readonly ids: readonly string[];
  readonly prefix: string;
  get(owner: string, id: string): IndexMapping;
}

/** Makes a field that references an index of the application hold the ids of its documents. Any other stays as it is. */
export function resolveReference(mapping: IndexMapping, field: FieldMapping, targets: ReferenceTargets): FieldMapping {
  const { options, schema } = field;
  const owner = `${mapping.meta.className}.${field.name}`;
  const refuse = (problem: string): never => {
    throw new ConfigurationError(`${owner}: ${problem}`);
  };
  const id = referencedId(options, targets, refuse);
  if (id === undefined) return field;
  const target = targets.get(owner, id);

  const obstacle = targetObstacle(mapping, target);
  if (obstacle) refuse(`'${id}' cannot be referenced: ${obstacle}, or copy its fields in place of the reference.`);
  if (!schema.index || !schema.store || schema.stem || schema.locale)
    refuse("a reference is indexed and stored as it is. Remove 'index', 'store', 'stem' and 'locale'.");
  const path =
    relationPath(field, target) ??
    refuse(
      `a reference reads a relation to ${target.meta.className}, or its primary key. Name one in 'from', without 'value' or 'transform'.`,
    );

  // An engine may link a single value by its words, and take `a` for `A`. The items of a list are compared exactly.
  const [column, ...more] = target.keys.columns;
  const isWord = more.length === 0 && ['integer', 'bigint', 'uuid'].includes(column?.kind ?? '');
  const needed = isList(path) || !isWord ? 'string[]' : 'string';
  const type = options.type ?? needed;
  if (type !== needed && type !== 'string[]')
    refuse(`this reference is of type ${needed}, not ${type}. Remove 'type'.`);

  const native = boundNatively(options, target.schema().name);
  return {
    ...field,
    schema: fieldSchema(owner, { name: schema.name, type, optional: schema.optional }, { ...options, ...native }),
    serialize(value): string | undefined {
      const key = target.keys.keyOf(value);
      return key && target.ids.encode(key);
    },
    digits: undefined,
    reference: { target, path },
  };
}

/** The references among `fields`. A join names an index, and so only one may lead to each. */
export function referencesOf({ meta, fields }: IndexMapping): Reference[] {
  const referring = [...fields.values()].filter(({ reference }) => reference);
  for (const field of referring) {
    const first = referring.find(({ reference }) => reference?.target === field.reference?.target);
    if (first === field) continue;
    throw new ConfigurationError(
      `${meta.className}.${field.name}: '${first?.name}' references the same index, and a search joins by one field only. Keep one reference.`,
    );
  }
  return referring.flatMap(({ reference }) => reference ?? []);
}

function referencedId(
  options: FieldOptions,
  { ids, prefix }: ReferenceTargets,
  refuse: (problem: string) => never,
): string | undefined {
  const { reference } = options;
  if (reference && !ids.includes(reference)) refuse(`there is no index ${show(reference)}. ${suggest(reference, ids)}`);
  const native = nativeReference(options);
  if (native === undefined) return reference;
  for (const id of ids) {
    const name = [id, prefix + id].find((one) => (native + SEPARATOR).startsWith(one + SEPARATOR));
    if (name === undefined) continue;
    const rest = native.slice(name.length + 1);
    return rest === 'id' ? id : refuse(`a reference leads to a document's id, not to ${show(rest)}. Write '${id}.id'.`);
  }
  return undefined;
}

function targetObstacle({ engine }: IndexMapping, target: IndexMapping): string | undefined {
  if (target.engine !== engine) return "it is in another engine. Give both indexes the same 'engine'";
  if (target.options.split) return "it has several documents for a row. Reference an index without 'split'";
  if (target.customKey) return "its documents are not named by the primary key. Reference an index without 'key'";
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
