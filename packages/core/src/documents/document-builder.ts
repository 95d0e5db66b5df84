import type { DocumentValue, SearchDocument } from '../contracts/schema';
import type { FieldMapping } from '../mapping/fields';
import { KEY_FIELD, TRASHED_FIELD, TYPE_FIELD, type IndexMapping } from '../mapping/index-mapping';
import { isList, isVirtual, readAll, readPath } from '../mapping/paths';
import { suppliedValue } from '../mapping/supplied';
import { describe } from '../mapping/values';
import { isEmbedded, isRelation, metadataOf, unwrap, type Entity } from '../orm/metadata';
import { encodePart, SEPARATOR } from '../support/ids';
import { FieldValues, type Fields } from './field-values';
import { ReadGuard } from './guard/read-guard';
import type { ValueCache } from './value-cache';

/** Whether code of the application gets hold of an entity or an embeddable to make the field. */
function exposesEntity({ path = [], options: { value, transform } }: FieldMapping): boolean {
  const last = path.at(-1)?.prop;
  const transformsWhole = transform && last && (isEmbedded(last) || isRelation(last));
  return Boolean(value ?? transformsWhole) || path.some(({ prop }) => prop && isVirtual(prop));
}

/** Makes the documents of one index. Live sync and import both come through here. */
export class DocumentBuilder {
  private readonly values: FieldValues;
  private readonly guard?: ReadGuard;

  constructor(
    private readonly mapping: IndexMapping,
    private readonly cache: ValueCache,
  ) {
    this.values = new FieldValues(mapping);
    if (mapping.hasFunctions || [...mapping.fields.values()].some(exposesEntity)) this.guard = new ReadGuard(mapping);
  }

  /** The row's documents: none when it is not to be indexed. */
  build(entity: Entity, key: string, force: boolean): Promise<SearchDocument[]> {
    const make = (): Promise<SearchDocument[]> => this.make(entity, key, force);
    return this.guard ? this.guard.run(entity, this.mapping.reads, make) : make();
  }

  /** The same for a mapping without functions, which has nothing to wait for. It may have getters. */
  buildPlain(entity: Entity, key: string): SearchDocument[] {
    if (!this.guard) return this.makePlain(entity, key);
    return this.guard.runSync(entity, this.mapping.reads, () => this.makePlain(entity, key));
  }

  private async make(entity: Entity, key: string, force: boolean): Promise<SearchDocument[]> {
    const { when, toDocument, split } = this.mapping.options;
    const own = this.ownFields(entity, key);
    if (!own) return [];
    if (!force && typeof when === 'function' && !(await this.attempt('when', () => when(entity)))) return [];

    const given = toDocument
      ? this.values.object('toDocument', await this.attempt('toDocument', () => toDocument(entity)))
      : {};
    const fields = Object.assign(
      await this.declared(entity, given, toDocument ? this.values.undeclared(given) : {}),
      own,
    );
    const id = this.id(entity, key);
    if (!split) return [this.values.complete(fields, id)];
    return this.sections(fields, id, await this.attempt('split', () => split(entity)));
  }

  private makePlain(entity: Entity, key: string): SearchDocument[] {
    const own = this.ownFields(entity, key);
    if (!own) return [];
    const fields = this.values.fill({}, (field) => this.read(field, entity));
    return [this.values.complete(Object.assign(fields, own), this.id(entity, key))];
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
      throw this.values.failure(customKey.name, "it is the index's key, and is null. Exclude such rows with 'when'.");
    return this.mapping.customId(value);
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
        this.values.put(fields, field, value);
      } catch (error) {
        throw this.values.blame(field.name, error);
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
    const compute = async (): Promise<DocumentValue> => this.values.convert(field, await value?.(entity));
    // The result is kept under the field's own `uses`, so it may not read what only other fields name.
    return this.cache.get(this.mapping, field, entity, () => this.guard?.run(entity, field.uses, compute) ?? compute());
  }

  private sections(base: Fields, id: string, parts: unknown): SearchDocument[] {
    if (!Array.isArray(parts)) throw this.values.failure('split', `it must return a list, not ${describe(parts)}.`);
    const documents = parts.map((item, position) => {
      const part = this.values.object('split', item);
      const fields = { ...base, ...this.values.undeclared(part) };
      this.values.fill(fields, (field) => (field.name === 'id' ? undefined : suppliedValue(part, field)));
      const name: unknown = (part as { id?: unknown }).id ?? position;
      if (typeof name !== 'string' && typeof name !== 'number' && typeof name !== 'bigint')
        throw this.values.failure('split', `a part's id is a string or a number, not ${describe(name)}.`);
      return this.values.complete(fields, id + SEPARATOR + encodePart(String(name)));
    });
    if (new Set(documents.map((document) => document.id)).size === documents.length) return documents;
    throw this.values.failure('split', 'two parts have the same id. Make them differ, or leave the ids out.');
  }

  private async attempt<T>(option: string, call: () => T | Promise<T>): Promise<T> {
    try {
      return await call();
    } catch (error) {
      throw this.values.blame(option, error);
    }
  }
}
