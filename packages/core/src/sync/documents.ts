import type { Platform } from '@mikro-orm/core';
import type { DocumentValue, SearchDocument } from '../contracts/schema';
import { DocumentError, toError } from '../errors';
import type { FieldMapping } from '../mapping/fields';
import { KEY_FIELD, TRASHED_FIELD, TYPE_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { isList, readAll, readPath } from '../mapping/paths';
import { propertyType } from '../mapping/property-types';
import { canonicalDecimal, coerce, isListType, toJson } from '../mapping/values';
import { metadataOf, unwrap, type Entity } from '../orm/metadata';
import { encodePart, SEPARATOR } from '../support/ids';
import { isPlainObject, show } from '../support/options';
import type { ValueCache } from './value-cache';

type Fields = Record<string, DocumentValue>;

/** A field's value in an object that a function returned, under its dotted name or nested. */
function lookUp(source: object, name: string): unknown {
  if (Object.hasOwn(source, name)) return (source as Entity)[name];
  const [head = '', ...rest] = name.split('.');
  if (rest.length === 0 || !Object.hasOwn(source, head)) return undefined;
  return readPath(
    (source as Entity)[head],
    rest.map((step) => ({ name: step })),
    (value) => value,
  );
}

/** Makes the documents of one index. Live sync and import both come through here. */
export class DocumentBuilder {
  constructor(
    private readonly mapping: IndexMapping,
    private readonly platform: Platform,
    private readonly cache: ValueCache,
  ) {}

  /** The row's documents: none when it is not to be indexed. */
  async build(entity: Entity, key: string, force: boolean): Promise<SearchDocument[]> {
    const { options, softDelete, keyed, typed } = this.mapping;
    const { when, toDocument, split } = options;
    const mark = softDelete && unwrap(entity[softDelete.property]);
    const trashed = mark != null && mark !== false;
    if (trashed && !softDelete?.keep) return [];
    if (!force && typeof when === 'function' && !(await this.guard('when', () => when(entity)))) return [];

    const given = toDocument ? this.object('toDocument', await this.guard('toDocument', () => toDocument(entity))) : {};
    const fields = { ...this.undeclared(given), ...(await this.declared(entity, given)) };
    if (keyed) fields[KEY_FIELD] = key;
    if (typed) fields[TYPE_FIELD] = metadataOf(entity).className;
    if (softDelete?.keep) fields[TRASHED_FIELD] = trashed;
    const id = this.id(entity, key);
    if (!split) return [this.complete(fields, id)];
    return this.sections(fields, id, await this.guard('split', () => split(entity)));
  }

  private id(entity: Entity, key: string): string {
    const { customKey } = this.mapping;
    if (!customKey) return key;
    const value = unwrap(entity[customKey.name]);
    if (value == null)
      throw this.failure(customKey.name, "it is the index's key, and is null. Exclude such rows with 'when'.");
    return encodePart(coerce('string', propertyType(customKey, this.platform).serialize(value)) as string);
  }

  private async declared(entity: Entity, given: object): Promise<Fields> {
    const fields: Fields = {};
    const { declaresFields, options } = this.mapping;
    for (const field of this.mapping.fields.values()) {
      // What `toDocument` leaves out stays out, unless the application declared it.
      const onlyGiven = options.toDocument && !declaresFields;
      let value = field.name === 'id' && field.path ? undefined : lookUp(given, field.name);
      try {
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

  private convert({ schema }: FieldMapping, value: unknown): DocumentValue {
    if (value == null) return null;
    if (!schema.index && schema.type.startsWith('object')) return toJson(value);
    const nested = Array.isArray(value) && isListType(schema.type) && schema.type !== 'geopoint[]';
    return coerce(schema.type, nested ? value.flat(Infinity) : value);
  }

  private put(fields: Fields, field: FieldMapping, value: unknown): void {
    const converted = this.convert(field, value);
    if (converted === null) return;
    fields[field.schema.name] = converted;
    if (field.digits)
      fields[field.digits] = Array.isArray(value) ? value.map(canonicalDecimal) : canonicalDecimal(value);
  }

  /** Keys that no field declares are stored as they are. */
  private undeclared(given: object): Fields {
    const declared = [...this.mapping.fields.keys()];
    const taken = (name: string): boolean =>
      name === 'id' || declared.some((field) => field === name || field.startsWith(`${name}.`));
    const entries = Object.entries(given).filter(([name, value]) => value != null && !taken(name));
    return Object.fromEntries(
      entries.map(([name, value]) => {
        if (name.startsWith('__'))
          throw this.failure(name, "names that begin with '__' are the plugin's. Choose another.");
        return [name, toJson(value)];
      }),
    );
  }

  private sections(base: Fields, id: string, parts: unknown): SearchDocument[] {
    if (!Array.isArray(parts)) throw this.failure('split', `it must return a list, not ${show(parts)}.`);
    const documents = parts.map((item, position) => {
      const part = this.object('split', item);
      const fields = { ...base, ...this.undeclared(part) };
      for (const field of this.mapping.fields.values()) {
        const value = field.name === 'id' ? undefined : lookUp(part, field.name);
        if (value === undefined) continue;
        delete fields[field.schema.name];
        try {
          this.put(fields, field, value);
        } catch (error) {
          throw this.failure(field.name, toError(error).message, error);
        }
      }
      return this.complete(fields, id + SEPARATOR + encodePart(String((part as { id?: string }).id ?? position)));
    });
    if (new Set(documents.map((document) => document.id)).size === documents.length) return documents;
    throw this.failure('split', 'two parts have the same id. Make them differ, or leave the ids out.');
  }

  private complete(fields: Fields, id: string): SearchDocument {
    for (const { name, schema } of this.mapping.fields.values()) {
      if (schema.optional || schema.name in fields || schema.typesense?.embed) continue;
      throw this.failure(name, 'the value is null, and the field is required. Set optional: true.');
    }
    return { ...fields, id };
  }

  private object(option: string, value: unknown): object {
    if (isPlainObject(value)) return value;
    throw this.failure(option, `it must give a plain object, not ${show(value)}.`);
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
