import { types, type EntityMetadata, type EntityProperty } from '@mikro-orm/core';
import { ConfigurationError, type FieldSchema, type IndexOptions, type IndexSchema } from 'mikro-orm-scout';

/** Where the documents of an index are: a row is a document, `key` holds its id, and each field has a column. */
export interface Table {
  readonly name: string;
  readonly key: string;
  readonly columns: readonly Column[];
}

export interface Column {
  readonly name: string;
  readonly field: FieldSchema;
  /** Whether it holds JSON, as a list or an object must. */
  readonly json: boolean;
}

/** Every other option changes which documents there are, or asks for a capability that the engine lacks. */
const HONOURED = ['name', 'fields', 'scope', 'engine'];

/** For each type of field, the types of column that hold its value as a document does. */
const COLUMN_TYPES: Record<string, RegExp> = {
  string: /^(text|varchar|char)\b/,
  int32: /^(integer|smallint|tinyint)\b/,
  int64: /^(integer|smallint|tinyint|bigint|datetime)\b/,
  float: /^(double|real|float|numeric|decimal)\b/,
  bool: /^integer\b/,
};

/** Finds the table and the columns of an index, and refuses a mapping that they cannot answer for. */
export function tableOf(meta: EntityMetadata, options: IndexOptions, index: IndexSchema): Table {
  function refuse(what: string, fix: string): never {
    throw new ConfigurationError(`${meta.className}: the database engine cannot search ${what}. ${fix}`);
  }

  function columnOf(field: FieldSchema): Column {
    // A document's `id` is text, so core offers the property `id` as the field `__id` too.
    const name = field.name === '__id' ? 'id' : field.name;
    const declared = options.fields?.[name];
    const computed = typeof declared === 'object' && (declared.from ?? declared.value ?? declared.transform);
    const column = computed ? undefined : plainColumn(meta.properties[name]);
    const scalar = COLUMN_TYPES[field.type];
    const json = column?.type === 'json';
    if (column && (json ? !scalar || !field.index : scalar?.test(column.type)))
      return { name: column.name, field, json };
    return refuse(`the field '${name}', which no column holds as ${field.type}`, "Leave it out of 'fields'.");
  }

  const other = 'Give this index another engine.';
  const option = Object.keys(options).find((name) => !HONOURED.includes(name));
  if (option) refuse(`an index with '${option}'`, `Remove the option; a condition on columns can go into 'scope'.`);
  if (meta.root !== meta || meta.discriminatorColumn) refuse('a hierarchy of entities', other);
  // Core escapes any other key to make an id of it.
  const [primary, ...more] = meta.getPrimaryProps();
  const key = plainColumn(primary);
  if (!key || more.length > 0 || !(/int/.test(key.type) || /^uuid/i.test(primary?.type ?? '')))
    refuse('a table whose primary key is not one integer or UUID', other);
  return { name: meta.tableName, key: key.name, columns: index.fields.map(columnOf) };
}

/** The one column of a property, unless a formula or a type of the application's stands between the two. */
function plainColumn(prop: EntityProperty | undefined): { name: string; type: string } | undefined {
  if (!prop || prop.persist === false || prop.formula || prop.fieldNames?.length !== 1) return undefined;
  if (prop.customType && !Object.values<unknown>(types).includes(prop.customType.constructor)) return undefined;
  const isOwn = ['scalar', 'm:1'].includes(prop.kind) || (prop.kind === '1:1' && prop.owner);
  return isOwn ? { name: String(prop.fieldNames[0]), type: String(prop.columnTypes[0]) } : undefined;
}
