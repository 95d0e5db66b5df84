import type { EntityManager, EntityMetadata, EntityProperty, Platform } from '@mikro-orm/core';
import type { Engine } from '../contracts/engine';
import type { FieldSchema, IndexSchema } from '../contracts/schema';
import type { IndexSettings } from '../contracts/settings';
import { ConfigurationError, QueryError } from '../errors';
import { columnKind } from '../orm/columns';
import type { Condition } from '../orm/compat';
import { keysOf, type KeyCodec } from '../orm/keys';
import {
  isEmbedded,
  isEntity,
  isRelation,
  metadataOf,
  overlaps,
  ownProperties,
  storedEntities,
  subclassesOf,
  tenantOf,
  unwrap,
} from '../orm/metadata';
import { decodePart, encodePart, SEPARATOR } from '../support/ids';
import { isPlainObject, show, suggest } from '../support/options';
import { conditionPaths } from './conditions';
import type { Declaration } from './declarations';
import type { AnySearchIndex } from './define';
import { customId } from './document-ids';
import { internalField } from './field-schema';
import { FieldResolver, type FieldMapping } from './fields';
import { checkFieldName } from './option-rules';
import type { IndexOptions } from './options';
import { pathText, type Path } from './paths';
import { referencesOf, resolveReference, type FindReferenced, type Reference } from './references';
import { resolveSettings } from './settings';
import { isNumberType } from './values';

/** The row's key, where a document's id is not that key. */
export const KEY_FIELD = '__key';
/** The entity's class name, in an index that holds subclasses. */
export const TYPE_FIELD = '__type';
export const TRASHED_FIELD = '__soft_deleted';

export interface SoftDelete {
  readonly property: string;
  readonly keep: boolean;
  /** Matches the trashed rows. */
  readonly trashed: Condition;
}

export const indexId = ({ meta, options }: Declaration): string => options.name ?? encodePart(meta.tableName);

/** One index of one entity, resolved against the ORM's metadata. Making it checks the whole declaration. */
export class IndexMapping {
  /** The name without prefix and tenant, as jobs carry it. */
  readonly id: string;
  readonly meta: EntityMetadata;
  readonly options: IndexOptions;
  readonly definition?: AnySearchIndex;
  readonly engine: Engine;
  readonly keys: KeyCodec;
  readonly fields: ReadonlyMap<string, FieldMapping>;
  /** Whether the application chose the fields, or left them to the defaults. */
  readonly declaresFields: boolean;
  readonly softDelete?: SoftDelete;
  readonly customKey?: EntityProperty;
  /** Whether documents carry `KEY_FIELD`. */
  readonly keyed: boolean;
  /** Whether documents carry `TYPE_FIELD`. */
  readonly typed: boolean;
  /** What is loaded to make a row's documents. */
  readonly reads: readonly Path[];
  /** What a `when` condition reads, in the database. */
  readonly watches: readonly Path[];
  readonly references: readonly Reference[];
  private readonly name: string;
  private readonly platform: Platform;
  private readonly settings: IndexSettings;
  private readonly schemas = new Map<string, IndexSchema>();

  constructor(
    private readonly em: EntityManager,
    declaration: Declaration,
    plugin: { engine: Engine; prefix?: string },
    find: FindReferenced,
  ) {
    const { meta, options } = declaration;
    if (meta.primaryKeys.length === 0) {
      throw new ConfigurationError(`${meta.className} has no primary key to name its documents by. Give it one.`);
    }
    const resolver = new FieldResolver(meta, options, em.getPlatform());
    this.meta = meta;
    this.options = options;
    this.definition = declaration.definition;
    this.id = indexId(declaration);
    this.name = (plugin.prefix ?? '') + this.id;
    this.engine = options.engine ?? plugin.engine;
    this.keys = keysOf(meta, em.getPlatform());
    this.declaresFields = declaration.fields.size > 0;
    this.softDelete = this.resolveSoftDelete(em);
    this.customKey = this.resolveKey();
    this.platform = em.getPlatform();
    this.settings = resolveSettings(meta.className, options, (row) => this.documentId(row));
    this.fields = this.resolveFields(resolver, declaration, find);
    this.references = referencesOf(this);
    this.keyed = Boolean(this.customKey ?? options.split);
    this.typed = subclassesOf(storedEntities(em), meta).length > 0;
    this.checkDefaultSort();
    this.checkEmbeddings();

    const functions = options.toDocument ?? options.split ?? (typeof options.when === 'function' || options.uses);
    const properties = [this.softDelete?.property, this.customKey?.name].filter((name) => name !== undefined);
    const reads = [
      ...[...this.fields.values()].flatMap(({ path, uses }) => (path ? [path, ...uses] : uses)),
      ...(functions ? resolver.uses(`${meta.className} (uses)`, options.uses) : []),
      ...resolver.uses(meta.className, properties),
    ];
    this.reads = [...new Map(reads.map((path) => [pathText(path), path])).values()];
    this.watches = conditionPaths(meta, isPlainObject(options.when) ? options.when : {}, [], (name, at, known) => {
      const where = [meta.className, ...at.map((step) => step.name)].join('.');
      throw new ConfigurationError(
        `${meta.className} (when): ${where} has no ${name.startsWith('$') ? 'operator' : 'property'} ${show(name)}. ${suggest(name, known)}`,
      );
    });
  }

  /** The index as the engine sees it, for one tenant, and with `collection` in that physical collection. */
  schema(tenant?: string, collection?: string): IndexSchema {
    const key = JSON.stringify([tenant, collection]);
    const schema =
      this.schemas.get(key) ??
      (collection === undefined ? this.liveSchema(tenant) : { ...this.schema(tenant), collection });
    this.schemas.set(key, schema);
    return schema;
  }

  /** The id of a row's document, from the entity, a reference, its primary key, or with a custom `key` its value. */
  documentId(row: unknown): string {
    const { customKey, meta } = this;
    const given = unwrap(row);
    const foreign = isEntity(given) && !overlaps(metadataOf(given), meta);
    const value = customKey && isEntity(given) ? unwrap(given[customKey.name]) : given;
    const id =
      value == null || foreign
        ? undefined
        : customKey
          ? customId(customKey, value, this.platform)
          : this.keys.keyOf(value);
    if (id !== undefined && (customKey || this.keys.accepts(id))) return id;
    const wanted = customKey
      ? `loaded ${meta.className}, or a value of its ${customKey.name}`
      : `flushed ${meta.className}, or its primary key`;
    throw new QueryError(
      `${isEntity(given) ? `This ${metadataOf(given).className}` : show(row)} names no document. Give a ${wanted}.`,
    );
  }

  /** The tenants that have this index in the engine; `undefined` is the default schema. */
  async tenants(): Promise<(string | undefined)[]> {
    const start = this.name + SEPARATOR;
    const names = (await this.engine.list()).filter((name) => name === this.name || name.startsWith(start));
    return names.map((name) => (name === this.name ? undefined : decodePart(name.slice(start.length))));
  }

  private liveSchema(tenant?: string): IndexSchema {
    return {
      name: tenant === undefined ? this.name : this.name + SEPARATOR + encodePart(tenant),
      fields: tenant === undefined ? this.fieldSchemas() : this.schema().fields,
      typesense: this.options.typesense,
      ...(this.references.length > 0 && {
        references: this.references.map(({ target }) => this.referenced(target, tenant)),
      }),
      ...this.settings,
    };
  }

  private referenced(target: IndexMapping, tenant?: string): IndexSchema {
    const own = tenantOf(this.em, target.meta, tenant);
    if (own === undefined || !this.engine.capabilities.has('joins')) return target.schema(own);
    throw new ConfigurationError(
      `${this.meta.className}: Typesense cannot reference the index '${target.id}' of the tenant ${show(own)}, whose name holds a dot. Separate the tenants with 'scope', or copy the fields in place of the reference.`,
    );
  }

  private fieldSchemas(): FieldSchema[] {
    const fields = [...this.fields.values()].flatMap(({ schema, digits }) => {
      const type = schema.type === 'float' ? 'string' : 'string[]';
      return digits ? [schema, internalField(digits, type, { optional: true })] : [schema];
    });
    if (this.keyed)
      fields.push({ ...internalField(KEY_FIELD, 'string'), ...(this.options.split && { distinct: true }) });
    if (this.typed) fields.push(internalField(TYPE_FIELD, 'string'));
    if (this.softDelete?.keep) fields.push(internalField(TRASHED_FIELD, 'bool'));
    return fields;
  }

  private resolveFields(
    resolver: FieldResolver,
    { fields: declared }: Declaration,
    find: FindReferenced,
  ): Map<string, FieldMapping> {
    const fields = this.declaresFields
      ? [...declared].flatMap(([name, options]) =>
          // A member of an embeddable that is declared by itself keeps its own options.
          resolver.resolve(name, options).filter((field) => field.name === name || !declared.has(field.name)),
        )
      : resolver.defaults();
    const byName = new Map(fields.map((field) => [field.name, resolveReference(this, field, find)]));
    // The document's id cannot be compared or sorted, so a primary key named `id` is a field as well.
    const { id } = this.meta.properties;
    if (!byName.has('id') && id?.primary && !id.hidden) {
      for (const field of resolver.resolve('id', {})) byName.set('id', field);
    }
    for (const { field: name } of this.settings.analytics?.counters ?? []) {
      const owner = `${this.meta.className}.${name}`;
      checkFieldName(owner, name);
      if (byName.has(name) || name === 'id')
        throw new ConfigurationError(`${owner}: a counter cannot have the name of a field. Choose another.`);
      const schema = internalField(name, 'int64', { optional: true, sort: true });
      byName.set(name, { name, schema, options: {}, uses: [], serialize: (value) => value });
    }
    return byName;
  }

  private ownScalar(option: string, name: string): EntityProperty {
    const scalars = ownProperties(this.meta).filter((prop) => !isRelation(prop) && !isEmbedded(prop));
    const prop = scalars.find((candidate) => candidate.name === name);
    if (prop) return prop;
    const fix = suggest(
      name,
      scalars.map((scalar) => scalar.name),
    );
    throw new ConfigurationError(
      `${this.meta.className}.${name}: '${option}' names no scalar property of the entity. ${fix}`,
    );
  }

  private resolveSoftDelete(em: EntityManager): SoftDelete | undefined {
    const option = this.options.softDelete;
    if (!option) return undefined;
    const { property, keep = false } = typeof option === 'string' ? { property: option } : option;
    const prop = this.ownScalar('softDelete', property);
    if (columnKind(prop, em.getPlatform()) === 'boolean') return { property, keep, trashed: { [property]: true } };
    if (prop.nullable) return { property, keep, trashed: { [property]: { $ne: null } } };
    throw new ConfigurationError(
      `${this.meta.className}.${property}: every row would count as trashed. Make it nullable, or use a boolean.`,
    );
  }

  private resolveKey(): EntityProperty | undefined {
    const { key } = this.options;
    if (key === undefined || (this.meta.primaryKeys.length === 1 && this.meta.primaryKeys[0] === key)) return undefined;
    const prop = this.ownScalar('key', key);
    const uniques = [...this.meta.uniques, ...this.meta.root.uniques];
    if (prop.unique || uniques.some(({ properties }) => String(properties) === key)) return prop;
    throw new ConfigurationError(
      `${this.meta.className}.${key}: a 'key' must be unique. Give the property unique: true.`,
    );
  }

  private checkEmbeddings(): void {
    const known = [...this.fields.keys(), ...(this.options.typesense?.fields ?? []).map(({ name }) => name)];
    for (const { name, schema } of this.fields.values()) {
      const unknown = schema.typesense?.embed?.from.find((source) => !known.includes(source));
      if (unknown === undefined) continue;
      throw new ConfigurationError(
        `${this.meta.className}.${name}: 'embed' reads ${show(unknown)}, which is no field of the index. ${suggest(unknown, known)}`,
      );
    }
  }

  private checkDefaultSort(): void {
    const name = this.options.typesense?.default_sorting_field;
    if (name === undefined || this.options.typesense?.fields?.some((field) => field.name === name)) return;
    const schema = this.fields.get(name)?.schema;
    if (
      schema?.name === name &&
      schema.sort &&
      !schema.optional &&
      (isNumberType(schema.type) || schema.type === 'string')
    )
      return;
    throw new ConfigurationError(
      `${this.meta.className}.${name}: default_sorting_field must name a sortable field of the index that is never null, other than id.`,
    );
  }
}
