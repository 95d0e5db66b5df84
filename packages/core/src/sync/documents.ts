import type { Platform } from '@mikro-orm/core';
import type { DocumentValue, SearchDocument } from '../contracts/schema';
import { DocumentError, toError } from '../errors';
import { customId } from '../mapping/document-ids';
import type { FieldMapping } from '../mapping/fields';
import { KEY_FIELD, TRASHED_FIELD, TYPE_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { isList, readAll, readPath } from '../mapping/paths';
import { suppliedValue, undeclaredEntries } from '../mapping/supplied';
import { canonicalDecimal, coerce, describe, isListType, itemsOf, toJson } from '../mapping/values';
import { metadataOf, unwrap, type Entity } from '../orm/metadata';
import { encodePart, SEPARATOR } from '../support/ids';
import { isPlainObject, suggest } from '../support/options';
import type { ValueCache } from './value-cache';

type Fields = Record<string, DocumentValue>;

/** Makes the documents of one index. Live sync and import both come through here. */
export class DocumentBuilder {
  constructor(
    private readonly mapping: IndexMapping,
    private readonly platform: Platform,
    private readonly cache: ValueCache,
  ) {}

  /** The row's documents: none when it is not to be indexed. */
  async build(entity: Entity, key: string, force: boolean): Promise<SearchDocument[]> {
    const { when, toDocument, split } = this.mapping.options;
    const own = this.ownFields(entity, key);
    if (!own) return [];
    if (!force && typeof when === 'function' && !(await this.guard('when', () => when(entity)))) return [];

    const given = toDocument ? this.object('toDocument', await this.guard('toDocument', () => toDocument(entity))) : {};
    const fields = Object.assign(await this.declared(entity, given, toDocument ? this.undeclared(given) : {}), own);
    const id = this.id(entity, key);
    if (!split) return [this.complete(fields, id)];
    return this.sections(fields, id, await this.guard('split', () => split(entity)));
  }

  /** The same for a mapping without functions, which has nothing to wait for. */
  buildPlain(entity: Entity, key: string): SearchDocument[] {
    const own = this.ownFields(entity, key);
    if (!own) return [];
    const fields: Fields = {};
    for (const field of this.mapping.fields.values()) {
      try {
        this.put(fields, field, this.read(field, entity));
      } catch (error) {
        throw this.failure(field.name, toError(error).message, error);
      }
    }
    return [this.complete(Object.assign(fields, own), this.id(entity, key))];
  }

  /** Gives a document that was made elsewhere the form of a built one, or throws where it does not fit the schema. */
  adopt(document: unknown): SearchDocument {
    const { keys, keyed, typed, softDelete, meta, options } = this.mapping;
    const entries = Object.entries(this.object('document', document));
    const own = Object.fromEntries(entries.filter(([name]) => name.startsWith('__')));
    const given: Record<string, unknown> = Object.fromEntries(entries.filter(([name]) => !name.startsWith('__')));
    const id = ['string', 'number', 'bigint'].includes(typeof given.id) ? String(given.id) : '';
    if (!/^[\w.~-]+$/.test(id)) throw this.failure('id', 'a document needs an id of letters, digits and _ . ~ -.');
    const key: unknown = keyed ? own[KEY_FIELD] : id;
    if (typeof key !== 'string')
      throw this.failure(KEY_FIELD, "this index has 'key' or 'split', so a document needs its row's key.");

    const fields = this.undeclared(given);
    const [unknown] = (options.toDocument ?? options.split ?? options.typesense?.fields) ? [] : Object.keys(fields);
    if (unknown !== undefined)
      throw this.failure(unknown, `the index has no such field. ${suggest(unknown, [...this.mapping.fields.keys()])}`);
    for (const field of this.mapping.fields.values()) {
      try {
        const isKey = field.name === 'id' && field.path?.[0]?.prop?.primary && !meta.compositePK && keys.accepts(key);
        const value: unknown = field.name === 'id' ? own[field.schema.name] : suppliedValue(given, field);
        this.put(
          fields,
          field,
          value ?? (isKey ? field.serialize(keys.primaryKey(key)) : field.name === 'id' ? id : null),
        );
      } catch (error) {
        throw this.failure(field.name, toError(error).message, error);
      }
    }
    if (keyed) fields[KEY_FIELD] = key;
    if (typed) fields[TYPE_FIELD] = typeof own[TYPE_FIELD] === 'string' ? own[TYPE_FIELD] : meta.className;
    if (softDelete?.keep) fields[TRASHED_FIELD] = own[TRASHED_FIELD] === true;
    return this.complete(fields, id);
  }

  /** The plugin's fields, or nothing for a trashed row that is not kept. */
  private ownFields(entity: Entity, key: string): Fields | undefined {
    const { softDelete, keyed, typed, keys } = this.mapping;
    keys.checkExact(key);
    const mark = softDelete && unwrap(entity[softDelete.property]);
    const trashed = mark != null && mark !== false;
    if (trashed && !softDelete?.keep) return undefined;
    const fields: Fields = {};
    if (keyed) fields[KEY_FIELD] = key;
    if (typed) fields[TYPE_FIELD] = metadataOf(entity).className;
    if (softDelete?.keep) fields[TRASHED_FIELD] = trashed;
    return fields;
  }

  private id(entity: Entity, key: string): string {
    const { customKey } = this.mapping;
    if (!customKey) return key;
    const value = unwrap(entity[customKey.name]);
    if (value == null)
      throw this.failure(customKey.name, "it is the index's key, and is null. Exclude such rows with 'when'.");
    return customId(customKey, value, this.platform);
  }

  private async declared(entity: Entity, given: object, fields: Fields): Promise<Fields> {
    const { declaresFields, options } = this.mapping;
    for (const field of this.mapping.fields.values()) {
      // What `toDocument` leaves out stays out, unless the application declared it.
      const onlyGiven = options.toDocument && !declaresFields;
      let value: unknown;
      try {
        if (options.toDocument && !(field.name === 'id' && field.path)) value = suppliedValue(given, field);
        if (value === undefined && field.options.value) value = await this.compute(field, entity);
        else if (value === undefined && (!onlyGiven || field.name === 'id')) value = this.read(field, entity);
        if (field.options.transform) value = await value;
        this.put(fields, field, value);
      } catch (error) {
        throw this.failure(field.name, toError(error).message, error);
      }
    }
    return fields;
  }

  private read({ path, serialize, options: { transform } }: FieldMapping, entity: Entity): unknown {
    if (!path) return undefined;
    const value = isList(path) ? readAll(entity, path).map(serialize) : readPath(entity, path, serialize);
    return transform && value != null ? transform(value) : value;
  }

  private compute(field: FieldMapping, entity: Entity): unknown {
    const { value, cache } = field.options;
    if (!cache) return value?.(entity);
    return this.cache.get(this.mapping, field, entity, async () => this.convert(field, await value?.(entity)));
  }

  private convert({ schema, options }: FieldMapping, given: unknown): DocumentValue {
    const value = unwrap(given);
    if (value == null) return null;
    if (!schema.index && schema.type.startsWith('object')) return toJson(value);
    const nested =
      Array.isArray(value) && isListType(schema.type) && schema.type !== 'geopoint[]' && value.some(Array.isArray);
    try {
      return coerce(schema.type, nested ? value.flat(Infinity) : value);
    } catch (error) {
      if (options.type) throw error;
      const fix = `Its property makes the field ${schema.type}. Give the field a 'type' that fits.`;
      throw new TypeError(`${toError(error).message}. ${fix}`, { cause: error });
    }
  }

  private put(fields: Fields, field: FieldMapping, value: unknown): void {
    const { schema, digits } = field;
    const converted = this.convert(field, value);
    if (converted === null) {
      // A part of a split row may clear what its document has.
      if (Object.hasOwn(fields, schema.name)) delete fields[schema.name];
      if (digits) delete fields[digits];
      return;
    }
    fields[schema.name] = converted;
    if (digits)
      fields[digits] = Array.isArray(converted)
        ? itemsOf(value).flatMap(itemsOf).map(canonicalDecimal)
        : canonicalDecimal(value);
  }

  /** Keys that no field declares are stored as they are. */
  private undeclared(given: object): Fields {
    const declared = [...this.mapping.fields.keys()];
    const entries = Object.entries(given).flatMap(([name, value]) => {
      if (name === 'id' || declared.includes(name)) return [];
      if (name.startsWith('__'))
        throw this.failure(name, "names that begin with '__' are the plugin's. Choose another.");
      try {
        return undeclaredEntries(name, toJson(value), declared);
      } catch (error) {
        throw this.failure(name, toError(error).message, error);
      }
    });
    return Object.fromEntries(entries);
  }

  private sections(base: Fields, id: string, parts: unknown): SearchDocument[] {
    if (!Array.isArray(parts)) throw this.failure('split', `it must return a list, not ${describe(parts)}.`);
    const documents = parts.map((item, position) => {
      const part = this.object('split', item);
      const fields = { ...base, ...this.undeclared(part) };
      for (const field of this.mapping.fields.values()) {
        try {
          const value = field.name === 'id' ? undefined : suppliedValue(part, field);
          if (value !== undefined) this.put(fields, field, value);
        } catch (error) {
          throw this.failure(field.name, toError(error).message, error);
        }
      }
      const name: unknown = (part as { id?: unknown }).id ?? position;
      if (typeof name !== 'string' && typeof name !== 'number' && typeof name !== 'bigint')
        throw this.failure('split', `a part's id is a string or a number, not ${describe(name)}.`);
      return this.complete(fields, id + SEPARATOR + encodePart(String(name)));
    });
    if (new Set(documents.map((document) => document.id)).size === documents.length) return documents;
    throw this.failure('split', 'two parts have the same id. Make them differ, or leave the ids out.');
  }

  private complete(fields: Fields, id: string): SearchDocument {
    for (const { name, schema } of this.mapping.fields.values()) {
      if (schema.optional || Object.hasOwn(fields, schema.name) || schema.typesense?.embed) continue;
      throw this.failure(name, 'the value is null, and the field is required. Set optional: true.');
    }
    fields.id = id;
    return fields as SearchDocument;
  }

  private object(option: string, value: unknown): object {
    if (isPlainObject(value)) return value;
    throw this.failure(option, `it must give a plain object, not ${describe(value)}.`);
  }

  private async guard<T>(option: string, call: () => T | Promise<T>): Promise<T> {
    try {
      return await call();
    } catch (error) {
      throw this.failure(option, toError(error).message, error);
    }
  }

  private failure(name: string, problem: string, cause?: unknown): DocumentError {
    return new DocumentError(`${this.mapping.meta.className}.${name}: ${problem}`, { cause });
  }
}
