import type { EntityManager, EntityMetadata, EntityProperty } from '@mikro-orm/core';
import type { Codec, Engine } from '../contracts/engine';
import { ConfigurationError, QueryError } from '../contracts/errors';
import type { Generations } from '../contracts/lifecycle';
import type { FieldSchema, IndexSchema, SearchDocument } from '../contracts/schema';
import type { IndexSettings } from '../contracts/settings';
import type { StateStore } from '../contracts/state-store';
import { keysOf, type KeyCodec } from '../orm/keys';
import { isEntity, metadataOf, overlaps, storedEntities, subclassesOf, tenantOf, unwrap } from '../orm/metadata';
import { decodePart, encodePart, SEPARATOR } from '../support/ids';
import { isPlainObject, show } from '../support/options';
import { conditionPaths } from './conditions';
import type { Declaration } from './declarations';
import type { AnySearchIndex } from './define';
import { internalField } from './field-schema';
import { FieldResolver, type FieldMapping } from './fields';
import { nativeOptions } from './native-options';
import { checkFieldName } from './option-rules';
import type { IndexOptions } from './options';
import { distinctPaths, pathText, resolvePath, type Path } from './paths';
import { propertyType } from './property-types';
import { referencesOf, resolveReference, type Reference, type ReferenceTargets } from './references';
import { resolveKey, resolveSoftDelete, type SoftDelete } from './row-options';
import { resolveSettings } from './settings';
import { SourceResolver, type DeclaredSource } from './sources';
import { coerce } from './values';

/** The row's key, where a document's id is not that key. */
export const KEY_FIELD = '__key';
/** The entity's class name, in an index that holds subclasses. */
export const TYPE_FIELD = '__type';
export const TRASHED_FIELD = '__soft_deleted';

const AS_IT_IS: Codec = { encode: (text) => text, decode: (text) => text };

/** The plugin's options that hold for every index. */
export interface MappingDefaults {
  readonly engine: Engine;
  readonly testEngine?: Engine;
  readonly state?: StateStore;
  readonly prefix?: string;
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
  readonly generations?: Generations;
  /** What processes share about the index. Absent when neither the plugin nor the engine has a store. */
  readonly stateStore?: StateStore;
  readonly keys: KeyCodec;
  /** Between the ids that core makes and those that the engine holds. */
  readonly ids: Codec;
  readonly fields: ReadonlyMap<string, FieldMapping>;
  /** Whether the application chose the fields, or left them to the defaults. */
  readonly declaresFields: boolean;
  readonly softDelete?: SoftDelete;
  readonly customKey?: EntityProperty;
  /** Whether documents carry `KEY_FIELD`. */
  readonly keyed: boolean;
  /** Whether documents carry `TYPE_FIELD`. */
  readonly typed: boolean;
  /** Whether `when`, `toDocument` or `split` is called with the entity. */
  readonly hasFunctions: boolean;
  /** Whether any function of the application is called to make a document, that of a field too. */
  readonly callsApplication: boolean;
  /** What is loaded to make a row's documents. */
  readonly reads: readonly Path[];
  /** What a `when` condition reads, in the database. */
  readonly watches: readonly Path[];
  readonly sources: readonly DeclaredSource[];
  readonly references: readonly Reference[];
  private readonly name: string;
  private readonly names: Codec;
  /** The engine that the application chose. A test has another in its place. */
  private readonly intended: Engine;
  private readonly settings: IndexSettings;
  private readonly schemas = new Map<string, IndexSchema>();

  constructor(
    private readonly em: EntityManager,
    declaration: Declaration,
    plugin: MappingDefaults,
    targets: ReferenceTargets,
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
    this.intended = options.engine ?? plugin.engine;
    this.engine = plugin.testEngine ?? this.intended;
    this.generations = this.engine.lifecycle ?? this.engine.generations;
    this.stateStore = plugin.state ?? this.engine.lifecycle?.notes;
    this.names = this.intended.encoding?.names ?? AS_IT_IS;
    this.ids = this.engine.encoding?.ids ?? AS_IT_IS;
    this.keys = keysOf(meta, em.getPlatform());
    this.declaresFields = declaration.fields.size > 0;
    this.softDelete = resolveSoftDelete(meta, options.softDelete, em.getPlatform());
    this.customKey = resolveKey(meta, options.key);
    this.settings = resolveSettings(meta.className, options, (row) => this.documentId(row));
    this.fields = this.resolveFields(resolver, declaration, targets);
    this.references = referencesOf(this);
    this.keyed = Boolean(this.customKey ?? options.split);
    this.typed = subclassesOf(storedEntities(em), meta).length > 0;
    // Making a schema has the engine validate it. A reference to an index of tenants shows only in a tenant's.
    this.schema();
    if (this.references.some(({ target }) => target.meta.schema === '*')) this.liveSchema('tenant');

    this.hasFunctions = typeof options.when === 'function' || Boolean(options.toDocument ?? options.split);
    this.callsApplication =
      this.hasFunctions || [...this.fields.values()].some(({ options }) => options.value ?? options.transform);
    const properties = [this.softDelete?.property, this.customKey?.name].filter((name) => name !== undefined);
    const reads = [
      ...[...this.fields.values()].flatMap(({ path, uses }) => (path ? [path, ...uses] : uses)),
      ...(this.hasFunctions || options.uses ? resolver.uses(`${meta.className} (uses)`, options.uses) : []),
      ...resolver.uses(meta.className, properties),
    ];
    this.reads = distinctPaths(reads);
    this.watches = conditionPaths(meta, isPlainObject(options.when) ? options.when : {}, [], (problem) => {
      throw new ConfigurationError(`${meta.className} (when): ${problem}`);
    });
    this.sources = (options.sources ?? []).map((source) => new SourceResolver(em, meta).resolve(source));
  }

  /** The path that a `related` job names. */
  relatedPath(text: string): Path {
    const declared = this.sources
      .flatMap(({ path, relations }) => [path, ...relations])
      .map((path) => path.slice(0, text.split('.').length))
      .find((path) => pathText(path) === text);
    return declared ?? resolvePath(this.meta, text, this.meta.className, this.em.getPlatform());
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
    const id = value == null || foreign ? undefined : customKey ? this.customId(value) : this.keys.keyOf(value);
    if (id !== undefined && (customKey || this.keys.accepts(id))) return this.ids.encode(id);
    const wanted = customKey
      ? `loaded ${meta.className}, or a value of its ${customKey.name}`
      : `flushed ${meta.className}, or its primary key`;
    throw new QueryError(
      `${isEntity(given) ? `This ${metadataOf(given).className}` : show(row)} names no document. Give a ${wanted}.`,
    );
  }

  /** The id for a value of the custom `key`, before the engine's encoding. */
  customId(value: unknown): string {
    return encodePart(coerce('string', propertyType(this.customKey, this.em.getPlatform()).serialize(value)) as string);
  }

  /** The key of the row that a stored document is of. */
  keyOf(document: SearchDocument): string {
    const key = document[KEY_FIELD];
    return typeof key === 'string' ? key : this.ids.decode(document.id);
  }

  /** The tenants that have this index in the engine; `undefined` is the default schema. */
  async tenants(): Promise<(string | undefined)[]> {
    const start = this.name + SEPARATOR;
    const listed = (await this.engine.list()).map((name) => this.names.decode(name));
    const own = listed.filter((name) => name === this.name || name.startsWith(start));
    return own.map((name) => (name === this.name ? undefined : decodePart(name.slice(start.length))));
  }

  private liveSchema(tenant?: string): IndexSchema {
    const referenced = ({ target }: Reference): IndexSchema => target.schema(tenantOf(this.em, target.meta, tenant));
    const schema = {
      name: this.names.encode(tenant === undefined ? this.name : this.name + SEPARATOR + encodePart(tenant)),
      fields: this.fieldSchemas(referenced),
      ...nativeOptions(this.options),
      ...(this.references.length > 0 && { references: this.references.map(referenced) }),
      ...this.settings,
    };
    this.intended.validate?.({ ...schema, entity: this.meta.className });
    return schema;
  }

  private fieldSchemas(referenced: (reference: Reference) => IndexSchema): FieldSchema[] {
    const fields = [...this.fields.values()].flatMap(({ schema, digits, reference }) => {
      if (reference) return { ...schema, reference: referenced(reference).name };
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
    targets: ReferenceTargets,
  ): Map<string, FieldMapping> {
    const fields = this.declaresFields
      ? [...declared].flatMap(([name, options]) =>
          // A member of an embeddable that is declared by itself keeps its own options.
          resolver.resolve(name, options).filter((field) => field.name === name || !declared.has(field.name)),
        )
      : resolver.defaults();
    const byName = new Map(fields.map((field) => [field.name, resolveReference(this, field, targets)]));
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
}
