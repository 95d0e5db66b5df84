import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { ConfigurationError } from '../contracts/errors';
import { findMetadata } from '../orm/compat';
import { discriminatorOf, isKindOf, noteBases, storedEntities, subclassesOf } from '../orm/metadata';
import { is, isPlainObject, show } from '../support/options';
import { fieldMarks, indexMarks, lineage, type FieldMark } from './decorators';
import type { AnySearchIndex } from './define';
import { fromMember } from './members';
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

/** Lays the `fields` option over the marked fields. `false` takes one out. */
function declaredFields(
  meta: EntityMetadata,
  options: IndexOptions,
  marked: [string, FieldOptions][] = [],
): Map<string, FieldOptions> {
  checkIndexOptions(meta.className, options);
  const fields = new Map(marked);
  for (const [name, field] of Object.entries(options.fields ?? {})) {
    if (field === false) fields.delete(name);
    else if (field === true || isPlainObject(field)) fields.set(name, field === true ? {} : (field as FieldOptions));
    else if (field !== undefined) {
      throw new ConfigurationError(
        `${meta.className}.${name}: a field is true or an object of options, not ${show(field)}.`,
      );
    }
  }
  if (!options.fields || fields.size > 0) return fields;
  throw new ConfigurationError(
    `${meta.className}: 'fields' names no field to index. List them, or leave the option out.`,
  );
}

function markedField(meta: EntityMetadata, { property, options: marked }: FieldMark): [string, FieldOptions] {
  checkFieldOptions(`${meta.className}.${property}`, marked, { path: is.text, name: is.text });
  const { path, name, ...options } = marked;
  const source = path ? `${property}.${path}` : property;
  if (options.value || options.from) return [name ?? source, options];
  if (Object.hasOwn(meta.properties, property)) return [name ?? source, { ...options, from: source }];
  return [name ?? source, fromMember(source, options)];
}

function markedFields(meta: EntityMetadata, type: object): [string, FieldOptions][] {
  const fields = fieldMarks(type).map((mark) => markedField(meta, mark));
  const [twice] = fields.find(([name], index) => fields.findIndex(([other]) => other === name) < index) ?? [];
  if (twice === undefined) return fields;
  throw new ConfigurationError(
    `${meta.className}.${twice}: two @SearchField make this field. Give one another 'name'.`,
  );
}

/** An index reads the columns of its own entity. Only the root of a single table has those of its subclasses too. */
function checkReach(meta: EntityMetadata, subclass: EntityMetadata): void {
  const mark = fieldMarks(subclass.class).find(
    ({ property }) => Object.hasOwn(subclass.properties, property) && !Object.hasOwn(meta.properties, property),
  );
  if (!mark) return;
  const { className } = subclass;
  const root = discriminatorOf(meta) ? `, or move that of ${meta.className} to ${meta.root.className}` : '';
  throw new ConfigurationError(
    `${className}.${mark.property} has @SearchField, but the index of ${meta.className} cannot read it. Give ${className} a @Searchable of its own${root}.`,
  );
}

function decorated(all: readonly EntityMetadata[], meta: EntityMetadata): Declaration[] {
  const types = lineage(meta.class);
  const marked = types.find((type) => indexMarks(type).length > 0);
  const covers = (base: EntityMetadata): boolean =>
    base !== meta && isKindOf(meta, base) && lineage(base.class).includes(marked ?? {});
  if (!marked) {
    const below = all.some((other) => lineage(other.class).includes(meta.class) && indexMarks(other.class).length > 0);
    const [stray] = fieldMarks(meta.class);
    if (!stray || below) return [];
    throw new ConfigurationError(
      `${meta.className}.${stray.property} has @SearchField, but its class has no @Searchable. Add it.`,
    );
  }
  if (all.some(covers)) return [];
  // Under single-table inheritance the base's metadata holds the columns of its subclasses too.
  const below = subclassesOf(all, meta).filter((subclass) => indexMarks(subclass.class).length === 0);
  for (const subclass of below) checkReach(meta, subclass);
  const fields = [...below.map((subclass) => subclass.class as object), ...types.toReversed()].flatMap((type) =>
    markedFields(meta, type),
  );
  return indexMarks(marked).map((options) => ({ meta, options, fields: declaredFields(meta, options, fields) }));
}

/** Marks on a class without a table would do nothing. */
function refuseMarks({ class: type, className, embeddable }: EntityMetadata): void {
  const [field] = fieldMarks(type);
  if (!field && indexMarks(type).length === 0) return;
  const owner = field ? `${className}.${field.property}` : className;
  const path = field ? `{ path: '${field.property}' }` : '';
  throw new ConfigurationError(
    embeddable
      ? `${owner}: an embeddable takes no marks. Put @SearchField(${path}) on the property that embeds it.`
      : `${owner}: a virtual entity has no rows to follow. Mark the entity behind it.`,
  );
}

function defined(em: EntityManager, definition: AnySearchIndex): Declaration {
  const meta = findMetadata(em, definition.entity);
  if (!meta || !storedEntities(em).includes(meta)) {
    const name = (definition.entity as { name?: string } | undefined)?.name ?? show(definition.entity);
    throw new ConfigurationError(
      `defineSearchIndex: ${name} is not an entity with a table. Add it to the ORM's 'entities'.`,
    );
  }
  return { meta, options: definition.options, fields: declaredFields(meta, definition.options), definition };
}

export function findDeclarations(em: EntityManager, definitions: readonly AnySearchIndex[]): Declaration[] {
  noteBases(em);
  for (const meta of [...em.getMetadata()] as EntityMetadata[]) {
    if (meta.class && (meta.embeddable || meta.virtual)) refuseMarks(meta);
  }
  const all = storedEntities(em).filter((meta) => meta.class);
  return [...all.flatMap((meta) => decorated(all, meta)), ...definitions.map((definition) => defined(em, definition))];
}
