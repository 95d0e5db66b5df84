import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { ConfigurationError } from '../errors';
import { findMetadata } from '../orm/compat';
import { isKindOf, storedEntities, subclassesOf, type Entity } from '../orm/metadata';
import { is, isPlainObject, show } from '../support/options';
import { fieldMarks, indexMarks, lineage, type FieldMark } from './decorators';
import type { AnySearchIndex } from './define';
import { checkFieldOptions, checkIndexOptions } from './option-rules';
import type { FieldOptions, IndexOptions } from './options';

/** An index as the application declared it, by decorators or by `defineSearchIndex`. */
export interface Declaration {
  readonly meta: EntityMetadata;
  readonly options: IndexOptions;
  /** Empty when the default fields are wanted. */
  readonly fields: ReadonlyMap<string, FieldOptions>;
  readonly definition?: AnySearchIndex;
}

function optionFields(meta: EntityMetadata, options: IndexOptions): [string, FieldOptions][] {
  checkIndexOptions(meta.className, options);
  const entries = Object.entries(options.fields ?? {}).filter(([, field]) => field !== false && field !== undefined);
  if (options.fields && entries.length === 0) {
    throw new ConfigurationError(
      `${meta.className}: 'fields' names no field to index. List them, or leave the option out.`,
    );
  }
  return entries.map(([name, field]) => {
    if (field === true || isPlainObject(field)) return [name, field === true ? {} : field];
    throw new ConfigurationError(
      `${meta.className}.${name}: a field is true or an object of options, not ${show(field)}.`,
    );
  });
}

function markedField(meta: EntityMetadata, { property, options: marked }: FieldMark): [string, FieldOptions] {
  checkFieldOptions(`${meta.className}.${property}`, marked, { path: is.text, name: is.text });
  const { path, name, ...options } = marked;
  const source = path ? `${property}.${path}` : property;
  if (options.value || options.from) return [name ?? source, options];
  if (property in meta.properties) return [name ?? source, { ...options, from: source }];
  // A getter or method that the ORM does not map.
  const value = (entity: object): unknown => {
    const member = (entity as Entity)[property];
    return typeof member === 'function' ? (member as () => unknown).call(entity) : member;
  };
  return [name ?? source, { ...options, value }];
}

function decorated(all: readonly EntityMetadata[], meta: EntityMetadata): Declaration[] {
  const types = lineage(meta.class);
  const marked = types.find((type) => indexMarks(type).length > 0);
  const covers = (base: EntityMetadata): boolean =>
    base !== meta && isKindOf(meta, base) && lineage(base.class).includes(marked ?? {});
  const marks = types.toReversed().flatMap(fieldMarks);
  if (!marked) {
    const below = subclassesOf(all, meta).some((subclass) => indexMarks(subclass.class).length > 0);
    const [stray] = fieldMarks(meta.class);
    if (!stray || below) return [];
    throw new ConfigurationError(
      `${meta.className}.${stray.property} has @SearchField, but its class has no @Searchable. Add it.`,
    );
  }
  if (all.some(covers)) return [];
  // Under single-table inheritance the base's metadata holds the columns of its subclasses too.
  const inherited = subclassesOf(all, meta)
    .filter((subclass) => indexMarks(subclass.class).length === 0)
    .flatMap((subclass) => fieldMarks(subclass.class));
  const fields = [...inherited, ...marks].map((mark) => markedField(meta, mark));
  return indexMarks(marked).map((options) => ({
    meta,
    options,
    fields: new Map([...fields, ...optionFields(meta, options)]),
  }));
}

function defined(em: EntityManager, definition: AnySearchIndex): Declaration {
  const meta = findMetadata(em, definition.entity);
  if (!meta || !storedEntities(em).includes(meta)) {
    const name = (definition.entity as { name?: string } | undefined)?.name ?? show(definition.entity);
    throw new ConfigurationError(
      `defineSearchIndex: ${name} is not an entity with a table. Add it to the ORM's 'entities'.`,
    );
  }
  return { meta, options: definition.options, fields: new Map(optionFields(meta, definition.options)), definition };
}

export function findDeclarations(em: EntityManager, definitions: readonly AnySearchIndex[]): Declaration[] {
  const all = storedEntities(em);
  return [
    ...all.filter((meta) => meta.class).flatMap((meta) => decorated(all, meta)),
    ...definitions.map((definition) => defined(em, definition)),
  ];
}
